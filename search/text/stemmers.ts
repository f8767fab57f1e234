import snowball from "snowball-stemmers";

/** Snowball's algorithms, by ISO 639-2/B and 639-1 code. */
// biome-ignore format: a table
const ALGORITHMS: Record<string, string> = {
  "ara ar": "arabic", "arm hy": "armenian", "baq eu": "basque", "cat ca": "catalan", "cze cs": "czech",
  "dan da": "danish", "dut nl": "dutch", "eng en": "english", "fin fi": "finnish", "fre fr": "french",
  "ger de": "german", "gle ga": "irish", "hun hu": "hungarian", "ita it": "italian", "nor nob nno no nb": "norwegian",
  "por pt": "portuguese", "rum ro": "romanian", "rus ru": "russian", "slv sl": "slovene", "spa es": "spanish",
  "swe sv": "swedish", "tam ta": "tamil", "tur tr": "turkish",
};

/** The stemmers look for endings with marks that folding has taken off, so these are put back. */
const UNFOLDED: Record<string, (word: string) => string> = {
  russian: (word) => word.replace(/(?<=[аеиоуыя])и$/, "й"),
  french: (word) =>
    word
      .replace(/(?<=...)ee(s?)$/, "ée$1")
      .replace(/(?<=...)ite(s?)$/, "ité$1")
      .replace(/iere(s?)$/, "ière$1"),
  italian: (word) => word.replace(/(?<=....)ita$/, "ità"),
  spanish: (word) => word.replace(/cion$/, "ción"),
  portuguese: (word) => word.replace(/cao$/, "ção").replace(/coes$/, "ções"),
};

type Stemmer = (word: string) => string;

export const algorithmOf = (language: string): string | undefined =>
  Object.entries(ALGORITHMS).find(([codes]) => codes.split(" ").includes(language))?.[1];

/** Takes folded words. */
export function stemmerOf(algorithm: string): Stemmer {
  const stemmer = snowball.newStemmer(algorithm);
  return (word) => stemmer.stem(UNFOLDED[algorithm]?.(word) ?? word);
}
