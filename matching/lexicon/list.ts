import { romanize } from "../../search/text/alphabets.ts";
import { fold, plainForm } from "../../search/text/fold.ts";

/** The words of a list as matching meets them: folded, and romanized as well if they are Cyrillic or Greek. */
export function words(text: string): ReadonlySet<string> {
  const listed = text.trim().split(/\s+/);
  return new Set([...listed, ...listed.map(romanize)].map((word) => plainForm(fold(word))));
}

/** Every word of each row, with the first of that row. */
export function byFirst(rows: string[]): ReadonlyMap<string, string> {
  return new Map(rows.flatMap((row) => [...words(row)].map((word): [string, string] => [word, row.split(" ", 1)[0]])));
}
