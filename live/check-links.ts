import { setTimeout as sleep } from "node:timers/promises";
import PQueue from "p-queue";
import { parseAddress } from "../io/protocols/z3950/client.ts";
import type { Member } from "../model/config/member.ts";
import type { OpacInterface } from "../model/config/opac.ts";
import { interfacesOf } from "../model/directory/interfaces.ts";
import { type Answer, pageAnswer, sruAnswer } from "../model/opac/answer.ts";
import { homeOf, opacOf, protocolOf } from "../model/opac/opac.ts";
import { supportedFields } from "../model/opac/plan.ts";
import { sruRequest } from "../model/opac/search-link.ts";
import type { Task } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { interfaceKey, type LinkCheck, type MemberCheck, type Tried } from "../project/directory/link-check.ts";
import { ask, canAnswer, questionFor, withinTime } from "./ask.ts";
import { createFetchPage, type FetchedPage, type FetchPage } from "./fetch-page.ts";

export interface MemberLinks {
  member: Member;
  records: { id: string; url: string }[];
}

type Verdict = Omit<Tried, "url"> & { cors?: boolean };

const HOSTS_AT_ONCE = 8;
/** In milliseconds. A slower host is left alone for as long as its last answer took. */
const LEAST_PAUSE = 250;
/** A server that says one of these to a robot may well serve a reader. */
const TURNED_AWAY = new Set([401, 403, 429, 503]);
const TOO_MANY_REQUESTS = 429;

/** Tries each active interface and each given record link. */
export async function checkLinks(project: Project, members: readonly MemberLinks[], task?: Task): Promise<LinkCheck> {
  const visitor = new Visitor(project);
  const checked = new Date().toISOString();
  const counted = async <Result>(work: Promise<Result>) => work.finally(() => task?.advance(1));
  const results = members.map(async ({ member, records }): Promise<[string, MemberCheck]> => {
    const all = interfacesOf(member);
    const interfaces = all.map((settings) => counted(visitor.tryInterface(settings)));
    const links = records.map(async ({ id, url }) => {
      const settings = all.find((each) => protocolOf(each) !== "z3950" && url.startsWith(opacOf(each).url));
      return { id, url, ...(await counted(visitor.tryRecord(url, settings ?? {}))) };
    });
    return [member.id, { checked, interfaces: await Promise.all(interfaces), records: await Promise.all(links) }];
  });
  return new Map(await Promise.all(results));
}

/** A polite robot: it says who it is, asks a host one thing at a time and nothing twice, and stops when told. */
class Visitor {
  readonly #fetchPage: FetchPage;
  readonly #origin: string;
  readonly #slots = new PQueue({ concurrency: HOSTS_AT_ONCE });
  /** Each host's last request, with the pause that follows it. */
  readonly #turns = new Map<string, Promise<number>>();
  readonly #busy = new Set<string>();
  readonly #verdicts = new Map<string, Promise<Verdict>>();

  constructor(project: Project) {
    this.#fetchPage = createFetchPage(project);
    this.#origin = new URL(project.config.site.url ?? "https://catalogue.example").origin;
  }

  async tryInterface(settings: OpacInterface): Promise<MemberCheck["interfaces"][number]> {
    const key = interfaceKey(settings);
    const fields = supportedFields(opacOf(settings));
    const query = { [fields.includes("all") ? "all" : (fields[0] ?? "all")]: "history" };
    const protocol = protocolOf(settings);
    if (protocol === "z3950") {
      const { url } = opacOf(settings);
      const { host, port } = parseAddress(url);
      const search = async () => verdictOf(await ask(settings, query, this.#fetchPage));
      return { key, url, ...(await this.#inTurn(`${host}:${port}`, url, search)) };
    }
    const url =
      (protocol === "sru" ? sruRequest(settings, query, 0) : questionFor(settings, query))?.url ?? homeOf(settings);
    const verdict = await this.#visit(url, settings, ({ text, headers }) => {
      if (protocol === "web") return canAnswer(settings) ? verdictOf(pageAnswer(text, settings)) : { outcome: "ok" };
      const allowed = headers.get("access-control-allow-origin");
      return { ...verdictOf(sruAnswer(text)), cors: allowed === "*" || allowed === this.#origin };
    });
    return { key, url, ...verdict };
  }

  tryRecord(url: string, settings: OpacInterface): Promise<Verdict> {
    return this.#visit(url, settings, ({ text }) => {
      const answer = protocolOf(settings) === "sru" ? sruAnswer(text) : pageAnswer(text, { none: settings.none });
      return answer.outcome === "none" ? { outcome: "rotted", reason: "it finds no record" } : verdictOf(answer);
    });
  }

  #visit(url: string, settings: OpacInterface, judge: (page: FetchedPage) => Verdict): Promise<Verdict> {
    if (!URL.canParse(url)) return Promise.resolve({ outcome: "rotted", reason: "this is not a valid address" });
    const { host, pathname, search } = new URL(url);
    return this.#inTurn(host, url, async () => {
      const headers = protocolOf(settings) === "sru" ? { origin: this.#origin } : undefined;
      const page = await withinTime(settings.timeout, (signal) => this.#fetchPage(url, signal, headers));
      if ("outcome" in page) return verdictOf(page);
      if (page.status === TOO_MANY_REQUESTS) this.#busy.add(host);
      if (page.status >= 300) {
        return { outcome: TURNED_AWAY.has(page.status) ? "unknown" : "rotted", reason: `HTTP ${page.status}` };
      }
      // After a change of software, old addresses often lead to the front page, with a status of 200.
      const isLost =
        pathname + search !== "/" && url !== homeOf(settings) && page.url.pathname + page.url.search === "/";
      return isLost ? { outcome: "rotted", reason: "it redirects to the front page" } : judge(page);
    });
  }

  #inTurn(host: string, url: string, request: () => Promise<Verdict>): Promise<Verdict> {
    const known = this.#verdicts.get(url);
    if (known) return known;
    let pause = 0;
    const verdict = (this.#turns.get(host) ?? Promise.resolve(0)).then(async (wait): Promise<Verdict> => {
      if (this.#busy.has(host)) return { outcome: "unknown", reason: "not tried: the server asked for fewer requests" };
      await sleep(wait);
      return this.#slots.add(async () => {
        const started = performance.now();
        const result = await request();
        pause = Math.max(LEAST_PAUSE, performance.now() - started);
        return result;
      });
    });
    this.#turns.set(
      host,
      verdict.then(() => pause),
    );
    this.#verdicts.set(url, verdict);
    return verdict;
  }
}

function verdictOf({ outcome, message }: Answer): Verdict {
  if (outcome === "hits" || outcome === "none") return { outcome: "ok" };
  return { outcome: "rotted", reason: outcome === "unreachable" ? `unreachable: ${message}` : message };
}
