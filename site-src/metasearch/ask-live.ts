import { type Answer, sruAnswer } from "../../model/opac/answer.ts";

export interface LiveAnswer extends Answer {
  /** Of the first few records. */
  titles?: string[];
}

/** How many records a catalogue is asked to send with its count. */
export const SAMPLE = 3;

/** Sends one SRU request, without cookies or the page's address. It never rejects. */
export async function askLive(url: string, seconds: number, left: AbortSignal): Promise<LiveAnswer> {
  const ended = new AbortController();
  const end = () => ended.abort();
  const timer = setTimeout(end, seconds * 1000);
  left.addEventListener("abort", end);
  try {
    const options = { credentials: "omit", referrerPolicy: "no-referrer", cache: "no-store" } as const;
    const response = await fetch(url, { ...options, signal: ended.signal });
    const xml = await response.text();
    const answer = sruAnswer(xml);
    return answer.outcome === "hits" ? { ...answer, titles: titlesIn(xml) } : answer;
  } catch {
    return { outcome: ended.signal.aborted ? "timed-out" : "unreachable" };
  } finally {
    clearTimeout(timer);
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
