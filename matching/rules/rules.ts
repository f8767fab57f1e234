import { bothBeforeIsbns, type Elements } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { APPARATUS } from "../lexicon/titles.ts";
import { both, share } from "../text/words.ts";
import { extent, height, scale } from "./extent.ts";
import { imprint } from "./imprint.ts";
import { contributors, names } from "./names.ts";
import { parent, part } from "./part.ts";
import { edition, samePrinting, series, year } from "./publication.ts";
import type { Rule } from "./rule.ts";
import { title } from "./title.ts";

const material: Rule = (a, b) => {
  if (a.kind !== b.kind) return FOUND.otherType;
  if (a.carrier !== b.carrier) {
    const maybePrint = [a, b].every(({ carrier, carrierDisputed }) => carrier === "print" || carrierDisputed);
    return maybePrint && samePrinting(a, b) ? FOUND.disputedCarrier : FOUND.otherCarrier;
  }
  return a.extent.medium && b.extent.medium && a.extent.medium !== b.extent.medium ? FOUND.otherMedium : undefined;
};

const isAnnotated = ({ titles, responsibility }: Elements): boolean =>
  [...titles[0].words.slice(1), ...responsibility].some((word) => APPARATUS.has(word));

/** Cards had no language code. It was added later, and for a classic with notes in English it went either way. */
const language: Rule = (a, b) => {
  const [x, y] = [a.languages, b.languages];
  if (!both(x, y) || x.includes(y[0]) || y.includes(x[0])) return undefined;
  const inTwoLanguages = bothBeforeIsbns(a, b) && isAnnotated(a) && isAnnotated(b) && samePrinting(a, b);
  return inTwoLanguages ? FOUND.editorsLanguage : FOUND.otherLanguage;
};

const refersTo = (a: Elements, b: Elements): boolean =>
  a.others.some(
    (other) => (other === b.self && other !== a.self) || (b.numbers.includes(other) && !a.numbers.includes(other)),
  );

const reference: Rule = (a, b) => (refersTo(a, b) || refersTo(b, a) ? FOUND.namesOther : undefined);

function listed(
  field: "isbn" | "issn" | "fullTexts" | "documentNumbers",
  same: Evidence | undefined,
  other: Evidence,
): Rule {
  return (a, b) => (both(a[field], b[field]) ? (share(a[field], b[field]) ? same : other) : undefined);
}

const numbers: Rule = (a, b) => {
  if (share(a.numbers, b.numbers)) return FOUND.number;
  return share(a.schemes, b.schemes) ? FOUND.otherNumber : undefined;
};

/**
 * A comparison ends at the first objection that nothing can lift. So the identifiers come before any rule that can
 * find a bar, and the cheap rules before the dear ones.
 */
export const RULES: Rule[] = [
  material,
  numbers,
  listed("isbn", FOUND.isbn, FOUND.otherIsbn),
  listed("issn", FOUND.issn, FOUND.otherIssn),
  listed("documentNumbers", undefined, FOUND.otherDocumentNumber),
  year,
  language,
  extent,
  scale,
  edition,
  part,
  series,
  title,
  parent,
  names,
  contributors,
  imprint,
  height,
  reference,
  listed("fullTexts", FOUND.fullText, FOUND.otherFullText),
];
