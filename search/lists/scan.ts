import type { Entry, ScanRequest, ScanResult } from "../api.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import { lowerBound } from "../format/bytes.ts";
import { afterPrefix, KEY_END, keyOfLevels, levelsOf } from "../format/keys.ts";
import { sharedLength } from "../format/shard.ts";
import { checkLength } from "../query/check.ts";
import { type HeadingIndex, WORD_INDEXES, type WordIndex } from "../query/tree.ts";
import type { Searcher } from "../searcher.ts";
import type { Dictionary } from "../site/dictionary.ts";
import { wordsOf } from "../text/analyse.ts";
import { ELIDED } from "../text/spellings.ts";
import { type EntryOf, headingEntries, mainSubjectEntries, wordEntries } from "./entries.ts";

const PAGE = 20;
const LONGEST_NAME = 5;
const END = afterPrefix("");

interface List {
  dictionary: Dictionary;
  entryOf: EntryOf;
  /** Keys below this are no part of the list. */
  floor: string;
}

type Keyed = { key: string; entry: Entry };

/** Up to `count` entries from `key` on, or those before it, the nearest first. */
async function walk({ dictionary, entryOf, floor }: List, key: string, step: 1 | -1, count: number): Promise<Keyed[]> {
  const start = key < floor ? floor : key;
  const indexes = step > 0 ? dictionary.indexesOf(start, END) : dictionary.indexesOf(floor, start).reverse();
  const found: Keyed[] = [];
  for await (const [shard] of dictionary.shards(indexes, 1)) {
    const { keys } = shard;
    for (let k = lowerBound(keys, start) - Number(step < 0); k >= 0 && k < keys.length && keys[k] >= floor; k += step) {
      const entry = entryOf(shard, k);
      if (entry && found.push({ key: keys[k], entry }) === count) return found;
    }
  }
  return found;
}

/** The word to open a dictionary at: the first, unless that is an elided article. */
function openingWord(text: string): string {
  const [first = "", second] = wordsOf(text);
  return second && ELIDED.has(first) ? second : first;
}

async function stemOf(word: string, language: string): Promise<string> {
  const { algorithmOf, stemmerOf } = await import("../text/stemmers.ts");
  const algorithm = algorithmOf(language.split("-")[0]);
  return (algorithm && word.slice(0, sharedLength(word, stemmerOf(algorithm)(word)))) || word;
}

/** The dictionaries that have a word, each with its count of records. */
async function dictionariesWith(
  searcher: Searcher,
  word: string,
  scope: DocSet | undefined,
): Promise<Map<WordIndex, number>> {
  const place = await searcher.site.words.find(word);
  const counts = WORD_INDEXES.map(
    (index) => [index, (place && wordEntries(index, scope)(place.shard, place.k)?.count) ?? 0] as const,
  );
  return new Map(counts.filter(([, count]) => count > 0));
}

/** Where a list of headings opens. A title is looked for without its article too, and a name with its surname first. */
async function openingKey(list: List, levels: string[], index: HeadingIndex): Promise<string> {
  const words = levels.join(" ");
  const next = async (key: string): Promise<string> => (await walk(list, key, 1, 1))[0]?.key ?? "";
  const key = keyOfLevels(levels);
  if (key !== words) return (await next(key)) === key ? key : words;
  if (index === "author" && !(await next(words)).startsWith(words)) {
    const parts = words.split(" ");
    for (let at = parts.length - 1; at > 0 && parts.length <= LONGEST_NAME; at--) {
      const filed = [...parts.slice(at), ...parts.slice(0, at)].join(" ");
      if ((await next(filed)).startsWith(filed)) return filed;
    }
  }
  const titles = index === "title" || index === "series";
  // A key that is there but not listed is a title with its article.
  const withArticle = titles && !(await next(words)).startsWith(words) && (await hasKeyFrom(list.dictionary, words));
  const rest = words.replace(/^\S+ /, "");
  return withArticle && (await next(rest)).startsWith(rest) ? rest : words;
}

async function hasKeyFrom(dictionary: Dictionary, prefix: string): Promise<boolean> {
  for await (const [{ keys }] of dictionary.shards(dictionary.indexesOf(prefix, afterPrefix(prefix)), 1)) {
    if (keys[lowerBound(keys, prefix)]?.startsWith(prefix)) return true;
  }
  return false;
}

/** One page of a list of headings or of a dictionary of words. */
export async function scan(searcher: Searcher, request: ScanRequest): Promise<ScanResult> {
  const { site } = searcher;
  const { list: name, from = "", cursor, limit = PAGE } = request;
  checkLength(from);
  const scope = await searcher.scoped(request.scope);
  const list: List =
    "words" in name
      ? { dictionary: site.words, entryOf: wordEntries(name.words, scope), floor: "0" }
      : {
          dictionary: await site.list(name.headings),
          entryOf:
            request.top && name.headings === "subject"
              ? mainSubjectEntries(scope)
              : headingEntries(name.headings, scope),
          floor: "",
        };

  let [sought, key] = ["", cursor?.slice(1) ?? ""];
  if (!cursor && "words" in name) {
    sought = openingWord(from);
    key = request.stem && sought ? await stemOf(sought, request.stem) : sought;
  } else if (!cursor && "headings" in name && from) {
    sought = key = await openingKey(list, levelsOf(name.headings, from), name.headings);
  }
  const before = cursor?.startsWith("<") ? limit : cursor ? 0 : Math.min(limit, request.before ?? 0);
  // One more on each side tells whether there is another page.
  const earlier = await walk(list, key, -1, before + 1);
  const shown = earlier.slice(0, before).reverse();
  const later = await walk(list, key, 1, limit - shown.length + 1);
  const page = [...shown, ...later].slice(0, limit);

  const elsewhere =
    "words" in name && sought ? await dictionariesWith(searcher, sought, scope) : new Map<WordIndex, number>();
  const found =
    "words" in name
      ? elsewhere.has(name.words)
      : sought !== "" && later[0]?.key.split(KEY_END)[0] === sought.split(KEY_END)[0];
  const following = later[page.length - shown.length];
  return {
    entries: await Promise.all(page.map(({ entry }) => withTrueCount(searcher, entry, request))),
    position: shown.length,
    found,
    ...(earlier.length > before && { previous: `<${page[0]?.key ?? key}` }),
    ...(following && { next: `>${following.key}` }),
    elsewhere: found
      ? []
      : [...elsewhere].filter(([index]) => index !== "all").map(([words, count]) => ({ words, count })),
  };
}

/** An entry's count is what its search finds: all the records of a see-reference's heading, and of a word's synonyms. */
async function withTrueCount(searcher: Searcher, entry: Entry, { scope }: ScanRequest): Promise<Entry> {
  if (!entry.see && !(entry.query.op === "words" && searcher.widens(entry.text))) return entry;
  return { ...entry, count: await searcher.count({ ask: { tree: entry.query }, scope }) };
}
