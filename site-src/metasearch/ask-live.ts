import { type Answer, sruAnswer } from "../../model/opac/answer.ts";

export interface LiveAnswer extends Answer {
  /** Of the first few records. */
  titles?: string[];
}

/** How many records a catalogue is asked to send with its count. */
export const SAMPLE = 3;

/** A browser holds back further requests to one server, and their time must not run out while it does. */
const AT_ONCE_PER_SERVER = 6;

/** Sends all the requests in parallel, until the reader has `left`, and tells each answer as it arrives. */
export function askLive(
  requests: readonly { url: string; timeout: number }[],
  left: AbortSignal,
  tell: (url: string, answer: LiveAnswer) => void,
): void {
  const servers = new Map<string, Map<string, number>>();
  for (const { url, timeout } of requests) {
    const { origin } = new URL(url);
    servers.set(origin, (servers.get(origin) ?? new Map()).set(url, timeout));
  }
  for (const server of servers.values()) {
    const waiting = server.entries();
    Array.from({ length: AT_ONCE_PER_SERVER }, async () => {
      for (const [url, timeout] of waiting) if (!left.aborted) tell(url, await ask(url, timeout, left));
    });
  }
}

/** Sends one SRU request, without cookies or the page's address. It never rejects. */
async function ask(url: string, seconds: number, left: AbortSignal): Promise<LiveAnswer> {
  const ended = new AbortController();
  const end = () => ended.abort();
  const timer = setTimeout(end, seconds * 1000);
  left.addEventListener("abort", end);
  try {
    const options = { credentials: "omit", referrerPolicy: "no-referrer", cache: "no-store" } as const;
    const response = await fetch(url, { ...options, signal: ended.signal });
    const xml = decode(new Uint8Array(await response.arrayBuffer()), response.headers);
    const answer = sruAnswer(xml);
    return answer.outcome === "hits" ? { ...answer, titles: titlesIn(xml) } : answer;
  } catch {
    return { outcome: ended.signal.aborted ? "timed-out" : "unreachable" };
  } finally {
    clearTimeout(timer);
  }
}

/** `response.text()` would read any character set as UTF-8. */
function decode(bytes: Uint8Array, headers: Headers): string {
  const declarations = `${headers.get("content-type")} ${String.fromCharCode(...bytes.subarray(0, 200))}`;
  try {
    return new TextDecoder(/(?:charset|encoding)=["']?([\w-]+)/i.exec(declarations)?.[1], { fatal: true }).decode(
      bytes,
    );
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}

/** A server chooses its own schema: MARC 21, UNIMARC, Dublin Core or MODS. */
function titlesIn(xml: string): string[] {
  const records = new DOMParser().parseFromString(xml, "application/xml").querySelectorAll("recordData");
  return [...records].slice(0, SAMPLE).flatMap((record) => {
    const title = record.querySelector('[tag="245"] > [code="a"], [tag="200"] > [code="a"], title')?.textContent;
    return title?.replace(/[\u0088\u0089\u0098\u009c]|[\s/:;,=]+$/g, "").slice(0, 200) || [];
  });
}
