// Tries each member's shelf status as a reader's browser would, and says what stands in its way.
import PQueue from "p-queue";
import { type AvailabilityService, availabilityRequest, readAvailability } from "../model/directory/availability.ts";
import type { Project } from "../model/project.ts";
import type { Tried } from "../project/directory/link-check.ts";
import { withinTime } from "./ask.ts";
import { createFetchPage, type FetchedPage } from "./fetch-page.ts";

export interface MemberService {
  member: string;
  service: AvailabilityService;
  records: { id: string; url?: string }[];
}

type Verdict = Omit<Tried, "url">;

const MEMBERS_AT_ONCE = 4;

const failed = (reason: string): Verdict => ({ outcome: "rotted", reason });

const HOW_TO_ALLOW = {
  koha: "The library must set Koha's system preference AccessControlAllowOrigin to",
  daia: "The server must send the header Access-Control-Allow-Origin with",
  alma: "Put a proxy before it that sends the header Access-Control-Allow-Origin with",
};

/** No verdict means that the system answers well, but knows no copy of this record. */
function judge(page: FetchedPage, service: AvailabilityService, origin: string): Verdict | undefined {
  const { status, headers, text } = page;
  if (status === 404 && service.system === "koha" && text.startsWith("{")) return undefined;
  if (status >= 300) {
    const hint =
      service.system === "koha" && status < 404 ? ". Enable RESTPublicAPI and RESTPublicAnonymousRequests" : "";
    return { outcome: status === 429 || status === 503 ? "unknown" : "rotted", reason: `HTTP ${status}${hint}` };
  }
  if (![origin, "*"].includes(headers.get("access-control-allow-origin") ?? "")) {
    return failed(`it does not let browsers read its answers. ${HOW_TO_ALLOW[service.system]} ${origin} or *`);
  }
  try {
    return readAvailability(service, text).length > 0 ? { outcome: "ok" } : undefined;
  } catch {
    return failed(`its answer is not that of ${service.system}. Check availability.url`);
  }
}

/** Asks about one record after another, until an answer settles whether shelf status will work. */
export function checkAvailability(project: Project, members: MemberService[]): Promise<(Tried & { member: string })[]> {
  const fetchPage = createFetchPage(project);
  const { origin } = new URL(project.config.site.url ?? "https://catalogue.example");

  async function tryMember({ service, records }: MemberService): Promise<Tried> {
    const urls = records.flatMap((record) => availabilityRequest(service, record) ?? []);
    for (const url of urls) {
      const page = await withinTime(undefined, (signal) => fetchPage(url, signal, { origin }));
      const verdict = "outcome" in page ? failed(`${page.outcome}: ${page.message}`) : judge(page, service, origin);
      if (verdict) return { url, ...verdict };
    }
    const url = urls[0] ?? service.url;
    if (records.length === 0)
      return { url, outcome: "unknown", reason: "there is no record to ask about. Harvest first" };
    if (urls.length === 0)
      return { url, ...failed("the records do not have this system's own ids. Set availability.id") };
    return {
      url,
      ...failed(`it knows no copy of the ${urls.length} records tried. Check availability.id, or raise --sample`),
    };
  }

  return new PQueue({ concurrency: MEMBERS_AT_ONCE }).addAll(
    members.map((each) => async () => ({ member: each.member, ...(await tryMember(each)) })),
  );
}
