// Other forms of a word, by its ending alone. The reader does not say which language a query is in, so every row is
// tried, and the catalogue's own words decide which of the forms exist.

/** Endings that take each other's place. A hyphen is no ending. */
const INFLECTIONS = [
  "- s es",
  "y ies",
  "f fe ves",
  "um on a",
  "a ae",
  "us i",
  "is es",
  "ex ix ices",
  "man men",
  "o a e i",
  "io i",
  "co ca go ga chi che ghi ghe ci gi",
  "cia gia ce ge",
  "- x",
  "al ale ales aux",
  "- e en er es n",
  "z ces",
  "ao oes",
  "- а я ы и у ю е о ь ов ев еи ои ом ем ам ах ами ии ия ию ыи ая ое ые ых ого",
];
const DERIVATIONS = [
  "- e s es ed ing ings er ers or ors ion ions ive ment ments al ally ly able ance ence ity ness",
  "y ies ied ying ic ics ical ically ist ists ian ians ial",
  "- e es ed ing ate ated ating ation ations ational",
  "- ic ics ical ically ism ist ists ize ized izing ization",
  "ant ance ent ence ency ently",
  "le ility",
];

const rowsOf = (rows: string[]): string[][] => rows.map((row) => row.split(" ").map((end) => end.replace("-", "")));

function formsBy(rows: string[][], shortestStem: number): (word: string) => string[] {
  return (word) => {
    const forms = new Set<string>();
    for (const endings of rows) {
      for (const ending of endings) {
        const stem = word.slice(0, word.length - ending.length);
        if (!word.endsWith(ending) || stem.length < shortestStem) continue;
        // English doubles a last consonant before an ending: "plan", "planning".
        const single = stem.replace(/([bdglmnprt])\1$/, "$1");
        const doubled = single.replace(/(?<=[aeiou])[bdglmnprt]$/, "$&$&");
        for (const other of endings) {
          forms.add(stem + other);
          if (/^(?:ed|ing)$/.test(ending)) forms.add(single + other);
          if (/^(?:ed|ing)$/.test(other)) forms.add(doubled + other);
        }
      }
    }
    forms.delete(word);
    return [...forms];
  };
}

/** Plurals, genders and cases. */
export const inflectionsOf = formsBy(rowsOf(INFLECTIONS), 3);
/** Words of the same family: "compress", "compressed", "compression". */
export const derivationsOf = formsBy(rowsOf(DERIVATIONS), 4);
