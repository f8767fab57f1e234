import type { Sort } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { lowerBound } from "../format/bytes.ts";
import type { Site } from "../site/site.ts";

/** A sort key is one number: a rank, then the document's number, which puts the newest first among equals. */
const DOCS = 2 ** 25;
const LAST = 2 ** 27;

/** The documents of the `count` lowest ranks, in order. */
export function lowest(docs: Uint32Array, ranks: Uint32Array, count: number): number[] {
  const kept = new Float64Array(Math.min(docs.length, 2 * count + 256));
  let filled = 0;
  let bar = Number.POSITIVE_INFINITY;
  for (let at = 0; at < docs.length; at++) {
    const key = ranks[at] * DOCS + docs[at];
    if (key >= bar) continue;
    if (filled === kept.length) {
      bar = kept.sort()[count];
      filled = count;
    }
    kept[filled++] = key;
  }
  return Array.from(kept.subarray(0, filled).sort().subarray(0, count), (key) => key % DOCS);
}

/** The bits of a positive float rise with its value. What `preferred` lacks goes after all that it has. */
export function ranksOfScores(docs: Uint32Array, scores: Float32Array, preferred?: DocSet): Uint32Array {
  const ranks = new Uint32Array(scores.buffer);
  for (let at = 0; at < ranks.length; at++) {
    ranks[at] = LAST - 1 - (ranks[at] >>> 4) + (preferred && !preferred.has(docs[at]) ? LAST : 0);
  }
  return ranks;
}

export async function ranksOfSort(
  site: Site,
  docs: Uint32Array,
  sort: Exclude<Sort, "relevance">,
): Promise<Uint32Array> {
  const ranks = new Uint32Array(docs.length);
  if (sort === "newest") return ranks;
  ranks.fill(LAST);
  if (sort === "oldest") {
    const { years, yearStarts } = await site.layout();
    for (let at = 0; at < years.length; at++) {
      ranks.fill(years.length - at, lowerBound(docs, yearStarts[at]), lowerBound(docs, yearStarts[at + 1]));
    }
    return ranks;
  }
  const column = (await site.columns()).ranks[sort.startsWith("title") ? "title" : "author"];
  const descending = sort.endsWith("-desc");
  await column.each(docs, ({ starts, values }, firstDoc, from, to) => {
    for (let at = from; at < to; at++) {
      const row = docs[at] - firstDoc;
      if (starts[row + 1] > starts[row]) ranks[at] = descending ? LAST - 1 - values[starts[row]] : values[starts[row]];
    }
  });
  return ranks;
}
