import { type Opac, type OpacSettings, opacOf } from "./opac.ts";
import { type Clause, type Plan, planSearch } from "./plan.ts";
import { INDEX_KEYS, type OpacField, type OpacQuery, type Term } from "./query.ts";
import { address, encode, encodedConstants, fill, holesIn, withParameters } from "./url.ts";

export interface SearchLink {
  url: string;
  /** Fields whose words are searched anywhere in the record. */
  asKeywords: OpacField[];
  /** Fields that the OPAC cannot search. */
  leftOut: OpacField[];
  loosened?: Plan["loosened"];
}

/** MAI's converter: the address of a query in one OPAC, if it can search any of the fields. */
export function searchLink(settings: OpacSettings, query: OpacQuery): SearchLink | undefined {
  const opac = opacOf(settings);
  const plan = planSearch(opac, query);
  const template = plan.form.search;
  if (!template || plan.clauses.length === 0) return undefined;
  const url = template.includes("{clauses}")
    ? address(template, opac, { clauses: writeClauses(opac, plan) })
    : fillHoles(template, opac, plan.clauses);
  if (!url) return undefined;
  const limits = plan.dateLimit ? [fill(plan.dateLimit.template, dateValues(plan.dateLimit.term))] : [];
  if (opac.limit && opac.shape !== "expression") limits.push(opac.limit);
  return {
    url: withParameters(url, [...limits, ...tail(opac)]),
    asKeywords: plan.asKeywords,
    leftOut: plan.leftOut,
    loosened: plan.loosened,
  };
}

/** The link into the first of several interfaces that can take the query. */
export function firstSearchLink(interfaces: readonly OpacSettings[], query: OpacQuery): SearchLink | undefined {
  return interfaces.map((settings) => searchLink(settings, query)).find(Boolean);
}

/** The request that asks an SRU interface for its count and its first few records. */
export function sruRequest(settings: OpacSettings, query: OpacQuery, records: number): SearchLink | undefined {
  return searchLink({ ...settings, constants: { ...settings.constants, maximumRecords: String(records) } }, query);
}

function writeClauses(opac: Opac, { form, clauses }: Plan): string {
  const isExpression = opac.shape === "expression";
  const encoded = (text: string) => (isExpression ? text : encode(text, opac.encoding));
  const join = opac.join ?? (isExpression ? " and " : "&");
  const rows = clauses.map((clause, position) => {
    const n = position + (opac.firstRow ?? 1);
    const { index, value, years } = clause;
    let template = (index === "" ? form.keywords : form.clause) ?? "{index}={value}";
    // More servers know `=` for a phrase than `adj`.
    if (clause.phrase) template = template.replace(" all ", " = ");
    if (years && years.from !== years.to && opac.range) template = opac.range;
    return fill(position === 0 ? template : join + template, {
      ...dateValues(clause),
      n,
      previous: n - 1,
      index: encoded(index),
      value: encoded(value),
      phrase: encoded(value.includes(" ") ? `"${value}"` : value),
    });
  });
  if (!isExpression) return rows.join("");
  return encode(rows.join("") + (opac.limit ? join + opac.limit : ""), opac.encoding);
}

/** `before` and `after` are the years just outside the span. */
function dateValues({ value, years }: Term): Record<string, string | number> {
  return years ? { value, ...years, before: years.from - 1, after: years.to + 1 } : {};
}

/** A free template. A parameter whose holes are all empty vanishes. */
function fillHoles(template: string, opac: Opac, clauses: Clause[]): string | undefined {
  const values = Object.fromEntries(clauses.map(({ index, value }) => [index, encode(value, opac.encoding)]));
  const empty: string[] = [...INDEX_KEYS, "query"].filter((name) => !(name in values));
  const isEmpty = (part: string) => holesIn(part).length > 0 && holesIn(part).every((name) => empty.includes(name));
  const kept = template
    .replace(/<[^<>]*>/g, (part) => (isEmpty(part) ? "" : part))
    .replace(/(?<=[?&])[^?&#<>]*(&|(?=#|$))/g, (parameter) => (isEmpty(parameter) ? "" : parameter))
    .replace(/[?&](?=#|$)/, "");
  return address(kept, opac, { ...Object.fromEntries(empty.map((name) => [name, ""])), ...values });
}

/** MAI's URL tail: the constants that no template of the model names go at the end of a search. */
function tail(opac: Opac): string[] {
  // A template that is a full address is taken as it stands.
  if (/^http/i.test(opac.search ?? "") && !opac.search?.includes("{clauses}")) return [];
  const named = holesIn([opac.search, opac.one?.search, opac.record].join());
  return Object.entries(encodedConstants(opac))
    .filter(([name]) => !named.includes(name))
    .map(([name, value]) => `${encodeURIComponent(name)}=${value}`);
}
