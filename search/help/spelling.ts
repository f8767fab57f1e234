import { distance } from "fastest-levenshtein";
import { afterPrefix, backwards } from "../format/keys.ts";
import type { Site } from "../site/site.ts";

export interface Correction {
  /** A word, or two that were run together. */
  text: string;
  errors: number;
  count: number;
}

const LONGEST_END = 3;
/** In a shorter word, two errors make another word. */
const TWO_ERRORS_FROM = 6;

function isSwap(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** How many slips make `other` of `word`; 0 if it is the same, or too far off to be a correction. */
export function slipsBetween(word: string, other: string): number {
  const allowed = word.length >= TWO_ERRORS_FROM ? 2 : 1;
  if (Math.abs(other.length - word.length) > allowed || other === word || /[!-@]/.test(word + other)) return 0;
  const errors = isSwap(word, other) ? 1 : distance(word, other);
  return errors <= allowed ? errors : 0;
}

/**
 * The catalogue's words that are a slip away from `word`, the closest and commonest first. A slip spares one end of a
 * word, so only those that begin or end like it are compared. No number is ever offered.
 */
export async function corrections(site: Site, word: string): Promise<Correction[]> {
  const [forwards, reversed] = await Promise.all([site.list("vocabulary"), site.list("backwards")]);
  const end = (length: number): number => Math.max(1, Math.min(LONGEST_END, length));
  const start = word.slice(0, end(word.length >> 1));
  const ending = backwards(word.slice(-end((word.length - 1) >> 1)));
  const found = new Map<string, Correction>();
  const [heads, tails] = [new Map<string, number>(), new Map<string, number>()];
  const consider = (text: string, count: number): void => {
    if (word.startsWith(text)) heads.set(text, count);
    if (word.endsWith(text)) tails.set(text, count);
    const errors = slipsBetween(word, text);
    if (errors) found.set(text, { text, errors, count });
  };
  await Promise.all([
    forwards.each(start, afterPrefix(start), ({ shard, k }) => consider(shard.keys[k], Number(shard.texts[k]))),
    reversed.each(ending, afterPrefix(ending), ({ shard, k }) =>
      consider(backwards(shard.keys[k]), Number(shard.texts[k])),
    ),
  ]);
  // The ranges do not reach words shorter than the ends, such as "of"; searching tells whether such a split is right.
  for (let at = 1; at < word.length; at++) {
    const [head, tail] = [word.slice(0, at), word.slice(at)];
    const counts = [
      head.length < start.length ? Infinity : heads.get(head),
      tail.length < ending.length ? Infinity : tails.get(tail),
    ];
    const count = Math.min(...counts.map((each) => each ?? 0));
    if (count) found.set(`${head} ${tail}`, { text: `${head} ${tail}`, errors: 1.5, count });
  }
  if (word.length === 2) found.set(backwards(word), { text: backwards(word), errors: 1, count: 1 });
  return [...found.values()].sort((a, b) => a.errors - b.errors || b.count - a.count || (a.text < b.text ? -1 : 1));
}
