// The pages of an SRU or Z39.50 result set, which may change while it is being read.
import { SourceFailure } from "../../io/failure.ts";

/** A position of a result set: a record, or the server's reason for not sending it. */
export type Hit = { bytes: Uint8Array } | { message: string };

interface Page {
  /** The size of the result set at that moment. */
  total: number;
  hits: Hit[];
}

/** Up to `count` positions of a query's result set from `start`, counted from 1. */
export type FetchPage = (query: string, start: number, count: number) => Promise<Page>;

/** Records moved to other positions between two requests, so some may have been missed. */
export class Shifted extends SourceFailure {}

/** The page after position `end`, and as `last` what now stands at `end`. `count` includes that position. */
export async function pageAfter(
  fetchPage: FetchPage,
  query: string,
  end: number,
  count: number,
): Promise<Page & { last?: Hit }> {
  const { total, hits } = await fetchPage(query, end, count);
  if (hits.length !== 1) return { total, last: hits[0], hits: hits.slice(1) };
  // The server had room for only one record.
  return { ...(await fetchPage(query, end + 1, Math.max(1, count - 1))), last: hits[0] };
}

const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString("latin1");

/** By 001 where there is one, since some servers write the time or a copy's state into each record as they send it. */
function identityOf(bytes: Uint8Array): string {
  const text = latin1(bytes);
  if (!text.startsWith("<")) return text.startsWith("001", 24) ? text.split("\x1e", 2)[1] : text;
  return /tag=["']001["'][^<>]*>([^<]+)/.exec(text)?.[1] ?? text;
}

export function isSameHit(a: Hit, b: Hit): boolean {
  return "bytes" in a && "bytes" in b ? identityOf(a.bytes) === identityOf(b.bytes) : "bytes" in a === "bytes" in b;
}

/** A leader and nothing else, which Koha sends in place of a record that it cannot parse. */
export function isEmpty(bytes: Uint8Array): boolean {
  if (bytes.length > 2000) return false;
  const text = latin1(bytes);
  if (!text.startsWith("<")) return bytes.length <= 26;
  return !text.includes("<![CDATA[") && !text.replace(/<([\w.-]+:)?leader[^>]*>[^<]*|<[^<>]*>/g, "").trim();
}
