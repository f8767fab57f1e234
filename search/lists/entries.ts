import { SUBDIVISION } from "../../model/record/document.ts";
import type { Entry } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { HEADING, KEY_END, readHeading } from "../format/keys.ts";
import type { Shard } from "../format/shard.ts";
import { INDEX_MASKS, JOINED } from "../format/zones.ts";
import { exactHeading, subjectQuery } from "../query/links.ts";
import type { HeadingIndex, WordIndex } from "../query/tree.ts";

/** What a list shows for a key, if it shows it at all. */
export type EntryOf = (shard: Shard, k: number) => Entry | undefined;

/** How many of a key's documents lie in the scope and have any bit of `mask`. Without a mask, any posting counts. */
export function countOf({ starts, docs, masks }: Shard, k: number, scope: DocSet | undefined, mask?: number): number {
  let count = 0;
  for (let p = starts[k]; p < starts[k + 1]; p++) {
    if ((mask === undefined || masks[p] & mask) && (!scope || scope.has(docs[p]))) count++;
  }
  return count;
}

export function wordEntries(index: WordIndex, scope: DocSet | undefined): EntryOf {
  const mask = INDEX_MASKS[index];
  return (shard, k) => {
    const { keys, starts, docs, masks, norms } = shard;
    // Words that were only ever run together ("dellarte") are not listed.
    for (let p = starts[k]; p < starts[k + 1]; p++) {
      if (!(masks[p] & mask) || norms[p] & JOINED || (scope && !scope.has(docs[p]))) continue;
      return { text: keys[k], count: countOf(shard, k, scope, mask), query: { op: "words", index, text: keys[k] } };
    }
    return undefined;
  };
}

export function headingEntries(index: HeadingIndex, scope: DocSet | undefined): EntryOf {
  return (shard, k) => {
    const count = shard.texts[k] ? countOf(shard, k, scope, HEADING.whole) : 0;
    if (count === 0) return undefined;
    const { heading, dates, see, nonSort } = readHeading(shard.texts[k]);
    if (see) return { text: heading, count, see, query: exactHeading(index, see) };
    const text = dates ? `${heading.split(SUBDIVISION)[0]}, ${dates}` : heading;
    return { text, count, query: exactHeading(index, heading.slice(nonSort).trim()) };
  };
}

export function mainSubjectEntries(scope: DocSet | undefined): EntryOf {
  return (shard, k) => {
    const count = shard.keys[k].includes(KEY_END) ? 0 : countOf(shard, k, scope);
    return count ? { text: shard.texts[k], count, query: subjectQuery(shard.texts[k]) } : undefined;
  };
}
