// Corrections of a query's words, as further readings of them.
import { afterPrefix } from "../format/keys.ts";
import { type Correction, corrections, slipsBetween } from "../help/spelling.ts";
import type { Site } from "../site/site.ts";
import { isUnspaced } from "../text/analyse.ts";
import type { Keyword, Reading } from "./keywords.ts";
import { type Sought, STEM } from "./look-up.ts";

/** Each may cost a shard. */
const MOST_CORRECTIONS = 3;

/** A number is never corrected, nor a word so short that any other is a slip away. */
export const mayBeMisspelt = ({ word, small, silent }: Keyword): boolean =>
  !small && !silent && word.length >= 3 && !/\d/.test(word) && !isUnspaced(word);

/** No record has it in any form. */
export const isUnknown = ({ found }: Sought): boolean => found.every(({ reading }) => reading.kind === "guess");

/** The words a slip away that begin alike, which as a rule lie in the word's own shard. */
async function neighbours({ words }: Site, word: string): Promise<Correction[]> {
  const found: Correction[] = [];
  const start = word.slice(0, Math.max(STEM, word.length >> 1));
  await words.each(start, afterPrefix(start), ({ shard: { keys, starts }, k }) => {
    const errors = slipsBetween(word, keys[k]);
    if (errors) found.push({ text: keys[k], errors, count: starts[k + 1] - starts[k] });
  });
  return found.sort((a, b) => a.errors - b.errors || b.count - a.count);
}

interface Suspicion {
  /** The catalogue has the word, which is then probably meant, so its corrections are only guesses. */
  known: boolean;
  /** There is no other word to tell which of several close corrections is meant. */
  alone: boolean;
  /** Search the whole vocabulary, which costs a round of requests. */
  widely: boolean;
}

/** The keyword with its corrections. */
export async function respelt(site: Site, keyword: Keyword, { known, alone, widely }: Suspicion): Promise<Keyword> {
  if (!mayBeMisspelt(keyword) || (!widely && keyword.word.length <= STEM)) return keyword;
  const all = await (widely ? corrections : neighbours)(site, keyword.word);
  const tried = new Set(keyword.readings.map(({ pattern }) => pattern));
  const readings = all
    .filter(({ text, errors }) => !tried.has(text) && (!known || errors < 2))
    .map(({ text, errors }, rank, [first]): Reading => {
      const pattern = text.includes(" ") ? { all: text.split(" ") } : text;
      return {
        pattern,
        kind: !known && (rank === 0 || (!alone && errors === first.errors)) ? "spelling" : "guess",
        when: rank < MOST_CORRECTIONS ? "always" : "never",
      };
    });
  const own = keyword.readings.map(
    (reading): Reading => (widely && reading.when === "suspect" ? { ...reading, when: "always" } : reading),
  );
  return { ...keyword, readings: [...own, ...readings] };
}
