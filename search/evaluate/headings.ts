import { afterPrefix, HEADING, KEY_END, keyOfLevels, levelsOf } from "../format/keys.ts";
import type { HeadingQuery } from "../query/tree.ts";
import type { Dictionary } from "../site/dictionary.ts";
import type { Site } from "../site/site.ts";
import { writtenOut } from "../text/fold.ts";
import { DocSet } from "./doc-set.ts";
import type { Match } from "./match.ts";

/** The keys from one up to another that a query covers. A space sorts before "!", and `KEY_END` before a space. */
function rangeFor({ index, match }: HeadingQuery, levels: string[]): [string, string] {
  const [key, words] = [keyOfLevels(levels), levels.join(" ")];
  if (match === "prefix" || (index === "dewey" && (match === "start" || match === "under")))
    return [words, afterPrefix(words)];
  if (match === "start") return [words, `${words}!`];
  return match === "whole" ? [words, `${words} `] : [key, key + KEY_END];
}

/** Libraries give one person's dates in several ways, or not at all. Two sets of dates that share a year are one person's. */
async function withPerson(list: Dictionary, [name, dates]: string[], docs: DocSet): Promise<void> {
  const years = dates.split(" ");
  let hasNamesakes = false;
  await list.each(`${name} `, afterPrefix(`${name} `), ({ shard, k }) => {
    const [words, cut] = shard.keys[k].split(KEY_END);
    if (cut !== String(name.length)) return;
    if (
      words
        .slice(name.length + 1)
        .split(" ")
        .some((year) => years.includes(year))
    )
      docs.addPostings(shard, k);
    else hasNamesakes = true;
  });
  const undated = !hasNamesakes && (await list.find(name));
  if (undated) docs.addPostings(undated.shard, undated.k);
}

export async function matchHeading(site: Site, query: HeadingQuery): Promise<Match> {
  const docs = new DocSet(site.size);
  const levels = levelsOf(query.index, query.text);
  if (levels.length === 0) return { docs, evidence: [] };
  // A subject's key also lists the records that have a subdivision of it, without the bit.
  const mask = query.match === "under" ? undefined : HEADING.whole;
  const other = query.match === "exact" || query.match === "under" ? undefined : writtenOut(query.text);
  const list = await site.list(query.index);
  const add = (each: string[]): Promise<void> =>
    list.each(...rangeFor(query, each), ({ shard, k }) => docs.addPostings(shard, k, mask));
  const isPerson = query.index === "author" && query.match === "under" && levels.length === 2;
  await Promise.all([
    add(levels),
    other && add(levelsOf(query.index, other)),
    isPerson && withPerson(list, levels, docs),
  ]);
  const marks = query.index === "dewey" ? [] : `${levels.join(" ")}${query.match === "prefix" ? "*" : ""}`.split(" ");
  return { docs, evidence: [{ docs: docs.copy(), marks }] };
}
