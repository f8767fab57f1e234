import { simplify } from "../../matching/text/scripts.ts";

/** The blocks of the Han characters that have variants. */
const [FIRST_HAN, LAST_HAN] = [0x3400, 0x9fff];

/**
 * The traditional, simplified and Japanese shapes of each of the catalogue's characters that has several: those that
 * the catalogue has, then the others. The browser then needs no table of the whole script.
 */
export function variantSets(characters: string): [held: string, others: string][] {
  if (!characters) return [];
  const held = new Set(characters);
  const sets = new Map([...held].map((character): [string, [string, string]] => [simplify(character), ["", ""]]));
  for (let code = FIRST_HAN; code <= LAST_HAN; code++) {
    const character = String.fromCharCode(code);
    const set = sets.get(simplify(character));
    if (set) set[held.has(character) ? 0 : 1] += character;
  }
  return [...sets.values()].filter(([own, others]) => own.length + others.length > 1);
}
