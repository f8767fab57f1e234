// Asks a library's own system whether its copies are on the shelf. The browser and `check` share these requests and readers.

export const AVAILABILITY_SYSTEMS = ["koha", "daia", "alma"] as const;

export interface AvailabilityService {
  system: (typeof AVAILABILITY_SYSTEMS)[number];
  url: string;
  /** How the system names a record, with `{id}` for the member's own id. */
  id?: string;
}

/** One copy or, from Alma, all those at one shelfmark. */
export interface ShelfItem {
  /** `reference`: on the shelf, but not for loan. */
  status: "available" | "reference" | "on-loan" | "unavailable" | "unknown";
  shelfmark?: string;
  location?: string;
  /** The system's code for the library that owns it. */
  branch?: string;
  /** When it should be back, as an ISO date. */
  due?: string;
  copies?: { available: number; total: number };
}

interface System {
  /** The system's id for a record, from the member's own id and the record's link into the OPAC. */
  idOf(id: string, link: string): string | undefined;
  request(url: string, id: string): string;
  /** It throws if the reply is not this system's. */
  read(reply: string): ShelfItem[];
}

const textOf = (value: unknown): string | undefined => (typeof value === "string" && value.trim()) || undefined;
const dayOf = (value: unknown): string | undefined => /^\d{4}-\d\d-\d\d/.exec(String(value))?.[0];
const withQuery = (url: string, query: string): string => `${url}${url.includes("?") ? "&" : "?"}${query}`;

function kohaItem(item: Record<string, unknown>): ShelfItem {
  const isSet = (...keys: string[]): boolean => keys.some((key) => Number(item[key]));
  // Below zero, Koha's "not for loan" means on order or in processing.
  const notForLoan = Number(item.effective_not_for_loan_status ?? item.not_for_loan_status);
  // Despite its name, this holds the day on which the loan ends.
  const due = dayOf(item.checked_out_date);
  const where = { shelfmark: textOf(item.callnumber), branch: textOf(item.home_library_id) };
  if (isSet("lost_status", "withdrawn") || notForLoan < 0) return { ...where, status: "unavailable" };
  if (due) return { ...where, status: "on-loan", due };
  if (isSet("damaged_status")) return { ...where, status: "unavailable" };
  return { ...where, status: notForLoan > 0 || isSet("restricted_status") ? "reference" : "available" };
}

interface DaiaItem {
  label?: string;
  department?: { id?: string; content?: string };
  storage?: { content?: string };
  available?: { service: string }[];
  unavailable?: { service: string; expected?: string }[];
}

function daiaItem({ label, department, storage, available = [], unavailable = [] }: DaiaItem): ShelfItem {
  // A service is named by a word, or by a URI that ends in it.
  const named = (name: string) => (each: { service: string }) => each.service.toLowerCase().split("#").pop() === name;
  const refused = [...unavailable.filter(named("loan")), ...unavailable.filter(named("presentation"))];
  const expected = refused.find((each) => each.expected)?.expected;
  const where = {
    shelfmark: textOf(label),
    location: textOf(storage?.content) ?? textOf(department?.content),
    branch: textOf(department?.id)?.split("/").pop(),
  };
  if (available.some(named("loan"))) return { ...where, status: "available" };
  if (available.some(named("presentation"))) return { ...where, status: "reference" };
  if (expected) return { ...where, status: "on-loan", due: dayOf(expected) };
  return { ...where, status: refused.length > 0 ? "unavailable" : "unknown" };
}

const ENTITIES: Record<string, string> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

/** `field` is the XML of one AVA field, which Alma adds for each holding. */
function almaItem(field: string): ShelfItem {
  const subfield = (code: string): string | undefined =>
    textOf(new RegExp(`code=["']${code}["'][^<>]*>([^<]*)`).exec(field)?.[1])?.replace(
      /&(lt|gt|quot|apos|amp);/g,
      (_, name: string) => ENTITIES[name],
    );
  const [total, out] = [Number(subfield("f")), Number(subfield("g") ?? 0)];
  const status = (["available", "unavailable"] as const).find((each) => each === subfield("e")) ?? "unknown";
  return {
    status,
    shelfmark: subfield("d"),
    location: subfield("c"),
    branch: subfield("b"),
    copies: total > 1 && status !== "unknown" ? { available: total - out, total } : undefined,
  };
}

const SYSTEMS: Record<AvailabilityService["system"], System> = {
  koha: {
    // A record's own id is often another agency's number, and would give another book's copies.
    idOf: (_, link) => /(?:biblionumber=|\/bib\/)(\d+)/.exec(link)?.[1],
    request: (url, id) => `${url.replace(/(\/api\/v1)?\/*$/, "")}/api/v1/public/biblios/${id}/items?_per_page=-1`,
    read: (reply) => JSON.parse(reply).map(kohaItem),
  },
  daia: {
    idOf: (id) => id,
    request: (url, id) => withQuery(url, `id=${id}&format=json`),
    read(reply) {
      const { document = [], error } = JSON.parse(reply) as { document?: { item?: DaiaItem[] }[]; error?: string };
      if (error) throw new Error(error);
      return document.flatMap(({ item = [] }) => item.map(daiaItem));
    },
  },
  alma: {
    idOf: (id, link) => /alma(99\d+)/.exec(link)?.[1] ?? /(?:^|:)(99\d{6,})$/.exec(id)?.[1],
    request: (url, id) =>
      withQuery(url, `version=1.2&operation=searchRetrieve&recordSchema=marcxml&query=alma.mms_id%3D${id}`),
    read(reply) {
      if (!/numberOfRecords/.test(reply) || /<([\w.-]+:)?diagnostic[\s>]/.test(reply)) throw new Error("not an answer");
      return Array.from(reply.matchAll(/tag=["']AVA["'].*?datafield>/gs), ([field]) => almaItem(field));
    },
  },
};

/** The address that gives the copies of a member's record, if the system's id for it is known. */
export function availabilityRequest(
  service: AvailabilityService,
  source: { id: string; url?: string },
): string | undefined {
  const { idOf, request } = SYSTEMS[service.system];
  const id = service.id ? service.id.split("{id}").join(source.id) : idOf(source.id, source.url ?? "");
  return id && request(service.url, encodeURIComponent(id));
}

export const readAvailability = ({ system }: AvailabilityService, reply: string): ShelfItem[] =>
  SYSTEMS[system].read(reply);
