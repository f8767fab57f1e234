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
