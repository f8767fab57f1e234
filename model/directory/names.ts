/** Lower-case words without accents or punctuation, so that spellings of one name compare equal. */
export function plainWords(name: string): string {
  return name
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** A name as it stands in an address. */
export const slugOf = (name: string): string => plainWords(name).replaceAll(" ", "-");

/** An alphabetical order that is the same on every machine. */
export function byName(a: string, b: string): number {
  const [x, y] = [plainWords(a), plainWords(b)];
  return x === y ? Number(a > b) - Number(a < b) : x < y ? -1 : 1;
}

/** Articles and prepositions, which readers add to a name or leave out of it as they please. */
const LINKING_WORDS = new Set(
  "a al d da dal de degli dei del dell della delle des di du e en et i il in l la le les lo of the and at der die und von y".split(
    " ",
  ),
);

/** The words of what a reader typed that a name must have. A linking word counts only when there is no other. */
export function soughtWords(typed: string): string[] {
  const words = plainWords(typed).split(" ").filter(Boolean);
  const telling = words.filter((word) => !LINKING_WORDS.has(word));
  return telling.length > 0 ? telling : words;
}

/** Whether each word that was typed starts a word of `text`. */
export function hasWords(text: string, typed: string): boolean {
  const words = ` ${plainWords(text)}`;
  return soughtWords(typed).every((word) => words.includes(` ${word}`));
}
