import { SearchError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { type CclToken, failAt, type Index } from "./ccl-tokens.ts";
import { termQuery } from "./semantics.ts";
import { EVERYTHING, not, or, type Proximate, type Query } from "./tree.ts";

/** The query for one term in one index. Several words are a phrase, as in AMICUS. */
function inIndex({ target, modifiers }: Index, relation: CclToken | undefined, term: CclToken): Query {
  const sign = relation?.text ?? "=";
  if ("year" in target) return termQuery(target, sign + term.text) ?? failAt("bad-year", term);
  if ("code" in target && (target.code === "holders" || target.code === "added") && sign !== "<>")
    return termQuery(target, (relation?.text.replace(/^=/, "") ?? "") + term.text) ?? failAt("bad-range", term);
  if (relation && sign !== "=" && sign !== "<>") failAt("bad-relation", relation);
  if ("words" in target && target.words === "all" && /^[?*]$/.test(term.text)) return EVERYTHING;
  // "?" stands for any letters, and "#" within a word for one.
  const text = term.text.replaceAll("?", "*").replace(/(?<=\p{L}#*)#|#(?=#*\p{L})/gu, "?");
  const phrase = modifiers.includes("phrase") || (!modifiers.includes("all") && /\s/.test(text.trim()));
  let query = termQuery(target, text, { phrase, masked: true }) ?? failAt("bad-truncation", term);
  const match = modifiers.find((each) => each === "whole" || each === "exact" || each === "under");
  if (query.op === "heading" && query.match === "start" && match) query = { ...query, match };
  if (query.op === "words" && modifiers.includes("forms")) query = { ...query, forms: true };
  return sign === "<>" ? not(query) : query;
}

/** Several indexes on one term are alternatives. */
export function termIn(indexes: Index[], relation: CclToken | undefined, term: CclToken): Query {
  return or(...indexes.map((index) => inIndex(index, relation, term)));
}

/** Each alternative on the left near each on the right. */
export function nearQuery(left: Query, right: Query, operator: CclToken, distance: number): Query {
  const sides = (query: Query): Proximate[] => {
    if (query.op === "or") return query.of.flatMap(sides);
    return query.op === "words" || query.op === "near" ? [query] : failAt("bad-proximity", operator);
  };
  const [lefts, rights] = [sides(left), sides(right)];
  if (lefts.length * rights.length > LIMITS.terms)
    throw new SearchError({ code: "too-many-terms", limit: LIMITS.terms });
  const ordered = /^within/i.test(operator.text);
  return or(...lefts.flatMap((left) => rights.map((right): Query => ({ op: "near", left, right, distance, ordered }))));
}
