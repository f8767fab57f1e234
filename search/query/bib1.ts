import type { ListName } from "../api.ts";
import { classNumberQuery, clientQuery } from "./copy-cataloguing.ts";
import { listOf, SEMANTICS, type Target, termQuery } from "./semantics.ts";
import { EVERYTHING, not, type Query } from "./tree.ts";

/** Values by attribute type: 1 use, 2 relation, 3 position, 4 structure, 5 truncation, 6 completeness. */
export type Attributes = Record<number, number | string | undefined>;

/** A Bib-1 diagnostic and its additional information. */
export interface Diagnostic {
  diagnostic: number;
  detail: string;
}

const [USE, RELATION, POSITION, STRUCTURE, TRUNCATION, COMPLETENESS] = [1, 2, 3, 4, 5, 6];
const CALL_NUMBER = 16;
const RELATIONS: Record<number, string> = { 1: "<", 2: "<=", 3: "", 4: ">=", 5: ">", 6: "<>" };

/** For each type, the values that are supported and the diagnostic for any other. */
const SUPPORTED: Record<number, { values: number[]; diagnostic: number }> = {
  [RELATION]: { values: [1, 2, 3, 4, 5, 6, 102, 103], diagnostic: 117 },
  [POSITION]: { values: [1, 3], diagnostic: 119 },
  [STRUCTURE]: { values: [1, 2, 3, 4, 5, 6, 101, 102, 105, 106, 107, 108, 109], diagnostic: 118 },
  // 0 is no value of the standard, but Evergreen sends it for none.
  [TRUNCATION]: { values: [0, 1, 2, 3, 100, 101, 104], diagnostic: 120 },
  [COMPLETENESS]: { values: [1, 2, 3], diagnostic: 122 },
};

/** Each kind of truncation, rewritten with the masks of the query tree. */
const MASKS: Record<number, (term: string) => string> = {
  1: (term) => `${term.replace(/[*?]/g, " ").trim()}*`,
  2: (term) => `*${term.replace(/[*?]/g, " ").trim()}`,
  3: (term) => `*${term.replace(/[*?]/g, " ").trim()}*`,
  101: (term) => term.replace(/[*?]/g, " ").replaceAll("#", "*"),
  104: (term) => term.replaceAll("*", " ").replaceAll("?", "*").replaceAll("#", "?"),
};

function unsupported(attributes: Attributes): Diagnostic | undefined {
  for (const [type, value] of Object.entries(attributes)) {
    if (value === undefined || Number(type) === USE) continue;
    const rule = SUPPORTED[Number(type)];
    if (!rule) return { diagnostic: 113, detail: type };
    if (!rule.values.includes(Number(value))) return { diagnostic: rule.diagnostic, detail: String(value) };
  }
  return undefined;
}

function targetOf(attributes: Attributes, heading: boolean): Target | Diagnostic {
  const use = attributes[USE] ?? 1016;
  const name = String(use).toLowerCase();
  const targets = SEMANTICS.filter((row) => row.bib1.includes(Number(use)) || row.box.includes(name)).map(
    (row) => row.target,
  );
  if (targets.length === 0) return { diagnostic: 114, detail: String(use) };
  if (!heading) return targets[0];
  // A code is always a whole field, but a word index without a list of headings cannot tell where its fields begin.
  const target = targets.find((each) => "headings" in each) ?? targets.find((each) => !("words" in each));
  return target ?? { diagnostic: 123, detail: String(use) };
}

const isWhole = (attributes: Attributes): boolean => Number(attributes[COMPLETENESS]) > 1;

/** The query for one operand of a type-1 query, or the diagnostic that says why there is none. */
export function bib1Query(attributes: Attributes, term: string): Query | Diagnostic {
  const refusal = unsupported(attributes);
  if (refusal) return refusal;
  const relation = Number(attributes[RELATION] ?? 3);
  if (String(attributes[USE]).toUpperCase() === "_ALLRECORDS") return EVERYTHING;
  if (Number(attributes[USE]) === CALL_NUMBER && relation === 3) return classNumberQuery(term);
  const target = targetOf(attributes, Number(attributes[POSITION]) === 1 || isWhole(attributes));
  if ("diagnostic" in target) return target;
  if (relation === 103) {
    const anywhere = "words" in target && target.words === "all";
    return anywhere ? EVERYTHING : "year" in target ? { op: "year" } : { diagnostic: 117, detail: "103" };
  }
  const mask = MASKS[Number(attributes[TRUNCATION])];
  const text = mask ? mask(term) : term;
  if ("year" in target)
    return termQuery(target, (RELATIONS[relation] ?? "") + text) ?? { diagnostic: 126, detail: term };
  if (![3, 6, 102].includes(relation)) return { diagnostic: 117, detail: String(relation) };
  const phrase = [1, 108].includes(Number(attributes[STRUCTURE]));
  const query = clientQuery(target, text, { phrase, masked: Boolean(mask), whole: isWhole(attributes) });
  if (!query) return { diagnostic: 120, detail: String(attributes[TRUNCATION]) };
  return relation === 6 ? not(query) : query;
}

/** The list that a Scan with these attributes opens. */
export function bib1List(attributes: Attributes): ListName | Diagnostic {
  const heading = Number(attributes[POSITION]) === 1 || Number(attributes[STRUCTURE]) === 1 || isWhole(attributes);
  const target = unsupported(attributes) ?? targetOf(attributes, heading);
  if ("diagnostic" in target) return target;
  return listOf(target) ?? { diagnostic: 114, detail: String(attributes[USE]) };
}
