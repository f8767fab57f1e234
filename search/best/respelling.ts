// Corrections of a query's words, as further readings of them.
import { rangeOf } from "../format/bytes.ts";
import { type Correction, corrections, slipsBetween } from "../help/spelling.ts";
import type { Site } from "../site/site.ts";
import { isUnspaced } from "../text/analyse.ts";
import type { Keyword, Reading } from "./keywords.ts";
import type { Sought } from "./look-up.ts";

/** Each may cost a shard. */
const MOST_CORRECTIONS = 3;

/** A number is never corrected, nor a word so short that any other is a slip away. */
export const mayBeMisspelt = ({ word, small }: Keyword): boolean =>
  !small && word.length >= 3 && !/\d/.test(word) && !isUnspaced(word);

/** No record has it in any form. */
export const isUnknown = ({ found }: Sought): boolean => found.every(({ reading }) => reading.kind === "guess");

/** The words a slip away in the word's own shard, which is at hand. A slip late in a word leaves it there. */
async function neighbours({ words }: Site, word: string): Promise<Correction[]> {
  if (words.table.from.length === 0) return [];
  const { keys, starts } = await words.shard(rangeOf(words.table.from, word));
  const found = keys.flatMap((text, k) => {
    const errors = slipsBetween(word, text);
    return errors ? { text, errors, count: starts[k + 1] - starts[k] } : [];
  });
  return found.sort((a, b) => a.errors - b.errors || b.count - a.count);
}

/**
 * The keyword with its corrections. `widely` they come from the whole vocabulary, which costs a round of requests.
 * A word that the catalogue has is probably meant, so its corrections are only guesses.
 */
export async function respelt(site: Site, keyword: Keyword, known: boolean, widely: boolean): Promise<Keyword> {
  if (!mayBeMisspelt(keyword)) return keyword;
  const all = await (widely ? corrections : neighbours)(site, keyword.word);
  const tried = new Set(keyword.readings.map(({ pattern }) => pattern));
  const readings = all
    .filter(({ text, errors }) => !tried.has(text) && (!known || errors < 2))
    .map(({ text }, rank): Reading => {
      const pattern = text.includes(" ") ? { all: text.split(" ") } : text;
      return {
        pattern,
        kind: rank === 0 && !known ? "spelling" : "guess",
        when: rank < MOST_CORRECTIONS ? "always" : "never",
      };
    });
  const own = keyword.readings.map(
    (reading): Reading => (widely && reading.when === "suspect" ? { ...reading, when: "always" } : reading),
  );
  return { ...keyword, readings: [...own, ...readings] };
}
