import type { Scope, Suggestion } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { lowerBound } from "../format/bytes.ts";
import { afterPrefix } from "../format/keys.ts";
import type { Shard } from "../format/shard.ts";
import { LIMITS } from "../limits.ts";
import { countOf, headingEntries } from "../lists/entries.ts";
import { boxTokens } from "../query/box-tokens.ts";
import { toBox } from "../query/to-box.ts";
import type { Searcher } from "../searcher.ts";
import type { Dictionary } from "../site/dictionary.ts";
import { filingForm, isUnspaced } from "../text/analyse.ts";

const SHORTEST_WORD = 2;
const SHORTEST_HEADING = 3;
const MOST = { words: 4, title: 3, author: 3, subject: 2 };
/** A suggestion must cost little, so a long range is not read to its end. */
const MOST_READ = 1500;
/** Completions to try, when other words or a scope may rule some out. */
const MOST_TRIED = 12;

/** The keys that begin with `prefix`, the weightiest first. */
async function leading(
  dictionary: Dictionary,
  prefix: string,
  weigh: (shard: Shard, k: number) => number,
): Promise<[Shard, number][]> {
  const found: { shard: Shard; k: number; weight: number }[] = [];
  let read = 0;
  for await (const [shard] of dictionary.shards(dictionary.indexesOf(prefix, afterPrefix(prefix)), 2)) {
    for (let k = lowerBound(shard.keys, prefix); shard.keys[k]?.startsWith(prefix) && read < MOST_READ; k++, read++) {
      const weight = weigh(shard, k);
      if (weight) found.push({ shard, k, weight });
    }
    if (read === MOST_READ) break;
  }
  return found
    .sort((a, b) => b.weight - a.weight)
    .slice(0, MOST_TRIED)
    .map(({ shard, k }) => [shard, k]);
}

async function completions(searcher: Searcher, text: string, scope: Scope | undefined): Promise<Suggestion[]> {
  const [last = ""] = /[\p{L}\p{M}]+$/u.exec(text) ?? [];
  const prefix = filingForm(last);
  if (prefix.length < SHORTEST_WORD || isUnspaced(prefix) || /^(AND|OR|NOT)$/.test(last)) return [];
  const words = await leading(await searcher.site.list("vocabulary"), prefix, (shard, k) => Number(shard.texts[k]));
  const found: Suggestion[] = [];
  for (let at = 0; at < words.length && found.length < MOST.words; at += MOST.words) {
    const tried = words.slice(at, at + MOST.words).map(async ([shard, k]): Promise<Suggestion> => {
      const box = text + shard.keys[k].slice(prefix.length);
      return { kind: "words", text: box, box, count: await searcher.count({ ask: { box }, scope }) };
    });
    found.push(...(await Promise.all(tried)).filter(({ count }) => count > 0));
  }
  return found.sort((a, b) => b.count - a.count).slice(0, MOST.words);
}

async function headings(
  searcher: Searcher,
  kind: "title" | "author" | "subject",
  prefix: string,
  scope?: DocSet,
): Promise<Suggestion[]> {
  const list = await searcher.site.list(kind);
  const entryOf = headingEntries(kind, scope);
  const places = await leading(list, prefix, (shard, k) => countOf(shard, k, scope));
  const entries = places.slice(0, kind === "title" ? MOST.title : undefined).map(async ([shard, k]) => {
    if (shard.texts[k] || kind !== "title") return entryOf(shard, k);
    // A title that was typed with its article is listed without it.
    const listed = await list.find(shard.keys[k].replace(/^\S+ /, ""));
    return listed && entryOf(listed.shard, listed.k);
  });
  const found = new Map<string, Suggestion>();
  for (const entry of await Promise.all(entries)) {
    const box = entry && toBox(entry.query);
    if (entry && box && !found.has(box))
      found.set(box, { kind, text: entry.see ?? entry.text, count: entry.count, box });
  }
  return [...found.values()].slice(0, MOST[kind]);
}

/** The last word completed, then the titles, names and subjects that begin with what has been typed. */
export async function suggest(searcher: Searcher, typed: string, scope?: Scope): Promise<Suggestion[]> {
  const text = typed.trimStart();
  if (text.length > LIMITS.length / 10) return [];
  const prefix = filingForm(text) + (/\s$/.test(text) ? " " : "");
  const plain =
    prefix.length >= SHORTEST_HEADING && !text.includes("*") && boxTokens(text).every(({ kind }) => kind === "word");
  const listed = async (): Promise<Suggestion[]> => {
    const docs = await searcher.scoped(scope);
    const kinds = ["title", "author", "subject"] as const;
    return (await Promise.all(kinds.map((kind) => headings(searcher, kind, prefix, docs)))).flat();
  };
  return (
    await Promise.all([text.includes("*") ? [] : completions(searcher, text, scope), plain ? listed() : []])
  ).flat();
}
