import { SIGNED_LETTER, SIGNS } from "../text/aliases.ts";
import { compoundsOf, isUnspaced, partsOf } from "../text/analyse.ts";
import { plainForm } from "../text/fold.ts";
import { ELIDED } from "../text/spellings.ts";

/** One word of a query or of a title. Each character of an unspaced script is a word. */
export interface TypedWord {
  /** Without case and accents. */
  word: string;
  /** The compound that it is part of, and its place there. */
  compound: string;
  part: number;
  /** The run of characters between spaces that holds it, as written. */
  written: string;
  /** "&", an elided article or a possessive "s": a word of the title that is not looked up. */
  silent: boolean;
  /** It was written as a sign: the "sharp" of "C#". */
  sign: boolean;
}

/** Marks a sign's word on its way through the analyser, which would drop the sign. */
const SIGN = "0sign";

export function typedWords(text: string): TypedWord[] {
  return text.split(/\s+/).flatMap((written) => {
    const spelt = written.replace(SIGNED_LETTER, (_, letter, sign) => `${letter} ${SIGN}${SIGNS[sign]} `);
    return compoundsOf(spelt).flatMap((marked) => {
      const compound = marked.replace(SIGN, "");
      const parts = partsOf(compound);
      const isSilent = (word: string, part: number): boolean =>
        word === "&" ||
        (!isUnspaced(compound) &&
          (part === 0 ? ELIDED.has(word) && compound.startsWith(`${word}'`) : word === "s" && compound.endsWith("'s")));
      return parts.map((word, part) => ({
        word: word === "&" ? "and" : plainForm(word),
        compound,
        part,
        written,
        silent: isSilent(word, part),
        sign: marked !== compound,
      }));
    });
  });
}
