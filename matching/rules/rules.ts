import type { Elements } from "../elements/elements.ts";
import { type Evidence, FOUND } from "../evidence.ts";
import { both, share } from "../text/words.ts";
import { extent } from "./extent.ts";
import { imprint } from "./imprint.ts";
import { ownEvidence } from "./materials.ts";
import { contributors, names } from "./names.ts";
import { parent, part } from "./part.ts";
import { edition, series, year } from "./publication.ts";
import type { Rule } from "./rule.ts";
import { title } from "./title.ts";

const material: Rule = (a, b) => {
  if (a.kind !== b.kind) return FOUND.otherType;
  return a.carrier === b.carrier ? undefined : FOUND.otherCarrier;
};

/** A disc lists its sound tracks in any order, and music is coded by its sung words, its title or its notes. */
const language: Rule = (a, b) => {
  const [x, y] = [a.languages, b.languages];
  if (!both(x, y) || x.includes(y[0]) || y.includes(x[0])) return undefined;
  if (a.kind !== "book" && a.kind !== "article" && share(x, y)) return undefined;
  return a.kind === "score" ? FOUND.otherLanguageCode : FOUND.otherLanguage;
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
  const agencies = a.schemes.filter((scheme) => b.schemes.includes(scheme));
  if (agencies.length === 0) return undefined;
  return agencies.every((scheme) => scheme === "oclc") ? FOUND.otherOclcNumber : FOUND.otherNumber;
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
  ownEvidence,
  listed("documentNumbers", undefined, FOUND.otherDocumentNumber),
  year,
  language,
  extent,
  edition,
  part,
  series,
  title,
  parent,
  names,
  contributors,
  imprint,
  reference,
  listed("fullTexts", FOUND.fullText, FOUND.otherFullText),
];
