/** What one catalogue said when it was asked live. `error` is an answer that gives no count, such as a diagnostic. */
export interface Answer {
  outcome: "hits" | "none" | "unreachable" | "timed-out" | "error";
  /** A web page may show that there are hits, and not how many. */
  hits?: number;
  message?: string;
}

export const counted = (hits: number): Answer => ({ outcome: hits > 0 ? "hits" : "none", hits });

/** Some servers say this of the first record when there is none. */
const POSITION_OUT_OF_RANGE = "/61";

const ENTITIES: Readonly<Record<string, string>> = { lt: "<", gt: ">", quot: '"', apos: "'", amp: "&" };

function elementText(xml: string, name: string): string | undefined {
  const text = new RegExp(`<(?:[\\w.-]+:)?${name}(?:\\s[^<>]*)?>([^<]*)<`).exec(xml)?.[1];
  return text?.trim().replace(/&(lt|gt|quot|apos|amp);/g, (_, entity: string) => ENTITIES[entity]);
}

/** Reads the count of an SRU reply. A diagnostic is never taken for "no records". */
export function sruAnswer(xml: string): Answer {
  const count = elementText(xml, "numberOfRecords") ?? "";
  const hits = /^\d+$/.test(count) ? Number(count) : undefined;
  if (hits) return counted(hits);
  const start = xml.search(/<([\w.-]+:)?diagnostic[\s>]/);
  if (start < 0) return hits === 0 ? counted(0) : { outcome: "error", message: "the reply is not SRU" };
  const [uri, message, details] = ["uri", "message", "details"].map((name) => elementText(xml.slice(start), name));
  if (hits === 0 && uri?.endsWith(POSITION_OUT_OF_RANGE)) return counted(0);
  return { outcome: "error", message: [message || uri, details].filter(Boolean).join(": ").slice(0, 300) };
}

/** Reads a result page by an interface's patterns, which may describe its markup or only its text. */
export function pageAnswer(html: string, { hits, none }: { hits?: string; none?: string }): Answer {
  const text = html.replace(/<[^<>]*>|&nbsp;|&#160;/g, " ").replace(/\s+/g, " ");
  const find = (pattern?: string) =>
    pattern === undefined ? undefined : [html, text].map((each) => new RegExp(pattern, "i").exec(each)).find(Boolean);
  const digits = find(hits)
    ?.slice(1)
    .find(Boolean)
    ?.replace(/&#?\w+;|\D/g, "");
  if (digits) return counted(Number(digits));
  if (find(none)) return counted(0);
  if (hits === undefined) return { outcome: "hits" };
  return {
    outcome: "error",
    message: `the page does not match "hits"${none === undefined ? ', and "none" is not set' : ' or "none"'}`,
  };
}
