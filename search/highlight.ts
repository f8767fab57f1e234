import { compoundsOf, tokensOf, UNSPACED } from "./text/analyse.ts";
import { isMask, maskTest } from "./text/masks.ts";

export interface Piece {
  text: string;
  marked: boolean;
}

const LETTER = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}\p{Cf}])`;
const WORDS = new RegExp(`${LETTER}+`, "gu");
/** Words that may also be indexed as one. */
const TIED = new RegExp(`(?:\\p{L}\\.)+\\p{L}(?!${LETTER})|${LETTER}+(?:['’‘‐&-]${LETTER}+)*`, "gu");
/** Each character of an unspaced script, with the one after it. */
const CHARACTERS = new RegExp(`([${UNSPACED}])(?=([${UNSPACED}]?))`, "gu");

/** Cuts a text into pieces, marking the words that a search matched. `marks` comes with the search's result. */
export function highlight(text: string, marks: readonly string[]): Piece[] {
  const masks = marks.filter(isMask).map(maskTest);
  const matches = (word: string): boolean =>
    compoundsOf(word)
      .flatMap(tokensOf)
      .some(({ term, span }) => marks.includes(term) || (span === 1 && masks.some((test) => test(term))));
  const marked = new Uint8Array(text.length);
  const mark = (at: number, piece: string): unknown => marked.fill(1, at, at + piece.length);

  for (const { 0: word, index } of text.matchAll(WORDS)) if (matches(word)) mark(index, word);
  for (const { 1: first, 2: second, index } of text.matchAll(CHARACTERS)) {
    for (const piece of [first, first + second]) if (marks.includes(compoundsOf(piece).join(""))) mark(index, piece);
  }
  for (const { 0: tied, index } of text.matchAll(TIED)) {
    const joined = compoundsOf(tied).flatMap(tokensOf);
    if (joined.some(({ term, span }) => span > 1 && marks.includes(term))) mark(index, tied);
  }

  const pieces: Piece[] = [];
  for (let from = 0, to = 0; from < text.length; from = to) {
    while (to < text.length && marked[to] === marked[from]) to++;
    pieces.push({ text: text.slice(from, to), marked: marked[from] === 1 });
  }
  return pieces;
}
