import { SUBDIVISION } from "../../model/document.ts";
import type { Entry } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { HEADING, KEY_END, readHeading } from "../format/keys.ts";
import { INDEX_MASKS, JOINED } from "../format/segments.ts";
import type { Shard } from "../format/shard.ts";
import { exactHeading, subjectQuery } from "../query/links.ts";
import type { HeadingIndex, WordIndex } from "../query/tree.ts";
import { filingForm } from "../text/analyse.ts";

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
    const { keys, starts, docs, masks, fits } = shard;
    // Words that were only ever run together ("dellarte") are not listed.
    for (let p = starts[k]; p < starts[k + 1]; p++) {
      if (!(masks[p] & mask) || fits[p] & JOINED || (scope && !scope.has(docs[p]))) continue;
      return { text: keys[k], count: countOf(shard, k, scope, mask), query: { op: "words", index, text: keys[k] } };
    }
    return undefined;
  };
}

/** A title without the article that filing skips. */
function filedPart(title: string, key: string): string {
  for (let at = 0; at < title.length; at++) {
    if (/[\p{L}\p{N}]/u.test(title[at]) && filingForm(title.slice(at)) === key) return title.slice(at);
  }
  return key;
}

export function headingEntries(index: HeadingIndex, scope: DocSet | undefined): EntryOf {
  return (shard, k) => {
    const count = shard.texts[k] ? countOf(shard, k, scope, HEADING.whole) : 0;
    if (count === 0) return undefined;
    const { heading, dates, see } = readHeading(shard.texts[k]);
    if (see) return { text: heading, count, see, query: exactHeading(index, see) };
    const text = dates ? `${heading.split(SUBDIVISION)[0]}, ${dates}` : heading;
    const filed = index === "title" || index === "series" ? filedPart(heading, shard.keys[k]) : heading;
    return { text, count, query: exactHeading(index, filed) };
  };
}

export function mainSubjectEntries(scope: DocSet | undefined): EntryOf {
  return (shard, k) => {
    const count = shard.keys[k].includes(KEY_END) ? 0 : countOf(shard, k, scope);
    return count ? { text: shard.texts[k], count, query: subjectQuery(shard.texts[k]) } : undefined;
  };
}
