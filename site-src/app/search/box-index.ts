/** MAI's nine indexes, by their prefixes in the box. */
export const INDEXES = ["all", "title", "author", "subject", "year", "publisher", "isbn", "series", "dewey"] as const;
export type Index = (typeof INDEXES)[number];

const CODED = ["year", "isbn", "dewey"];

function isBalanced(text: string): boolean {
  let depth = 0;
  for (const sign of text) {
    if (sign === "(") depth++;
    if (sign === ")" && --depth < 0) return false;
  }
  return depth === 0;
}

/** The index beside the box is only a way to write a prefix, so that `q` alone says what was asked. */
export function withIndex(index: Index, typed: string): string {
  const text = typed.trim();
  if (index === "all" || !text) return text;
  if (CODED.includes(index)) return `${index}:"${text.replaceAll('"', "")}"`;
  return `${index}:(${isBalanced(text) ? text : text.replace(/[()]/g, " ").trim()})`;
}

export function withoutIndex(box: string): { index: Index; text: string } {
  const [, prefix, text] = /^(\w+):[("](.*)[)"]$/s.exec(box) ?? [];
  const index = INDEXES.find((each) => each === prefix);
  return index && withIndex(index, text) === box ? { index, text } : { index: "all", text: box };
}
