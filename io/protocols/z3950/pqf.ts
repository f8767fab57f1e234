import { UsageError } from "../../../model/errors.ts";
import { type Attribute, BIB1, type Operator, type Rpn, type RpnQuery } from "./rpn.ts";

const ATTRIBUTE_SETS: Record<string, string> = {
  bib1: BIB1,
  exp1: "1.2.840.10003.3.2",
  gils: "1.2.840.10003.3.5",
  bib2: "1.2.840.10003.3.18",
  idxpath: "1.2.840.10003.3.1000.81.2",
};

/** A term in quotes, whatever it holds. */
export function quotePqf(term: string): string {
  return `"${term.replace(/["\\]/g, "\\$&")}"`;
}

/** Reads YAZ's prefix query format: `@and @attr 1=4 "il nome" @attr 1=1003 eco`. */
export function parsePqf(query: string): RpnQuery {
  const tokens = [...query.matchAll(/"(?:\\.|[^"\\])*"|\{[^}]*\}|\S+/gs)];
  let at = 0;
  const fail = (wanted: string): never => {
    const token = tokens[at - 1];
    const place = token ? `at character ${token.index + 1}, not ${token[0]}` : "at its end";
    throw new UsageError(`The query ${query} needs ${wanted} ${place}. An example: @attr 1=4 "il nome della rosa"`);
  };
  const next = (wanted: string): string => tokens[at++]?.[0] ?? fail(wanted);
  const number = (wanted: string): number =>
    /^\d{1,9}$/.test(next(wanted)) ? Number(tokens[at - 1][0]) : fail(wanted);
  const attributeSet = (name: string): string =>
    /^[0-2](\.\d{1,9})+$/.test(name)
      ? name
      : (ATTRIBUTE_SETS[name.toLowerCase().replace("-", "")] ?? fail("an attribute set"));
  const unquote = (token: string): string => {
    if (/^["{]/.test(token) && !/^(".*"|\{.*\})$/s.test(token)) fail("a closed quotation");
    return token.replace(/^["{](.*)["}]$/s, "$1").replace(/\\(.)/gs, "$1");
  };

  const attribute = (): Attribute => {
    const first = next("an attribute");
    const set = first.includes("=") ? undefined : attributeSet(first);
    const [, type, value] = /^(\d{1,9})=(.+)$/s.exec(unquote(set ? next("an attribute") : first)) ?? fail("TYPE=VALUE");
    return {
      ...(set && { attributeSet: set }),
      type: Number(type),
      value: /^\d{1,9}$/.test(value)
        ? { kind: "numeric", value: Number(value) }
        : { kind: "complex", value: { list: [{ kind: "string", value }] } },
    };
  };
  const proximity = (): Operator => {
    const exclusion = next("an exclusion") === "1";
    const [distance, ordered, relation] = [number("a distance"), number("0 or 1") === 1, number("a relation")];
    const kind = /^[p2]/.test(next("k or p")) ? "private" : "known";
    return { kind: "prox", value: { exclusion, distance, ordered, relation, unit: { kind, value: number("a unit") } } };
  };
  // Attributes before an operator hold for both of its operands, unless one sets the same type again.
  const structure = (attributes: Attribute[]): Rpn => {
    const token = next("a term");
    if (token === "@attr") {
      const added = attribute();
      return structure([...attributes.filter(({ type }) => type !== added.type), added]);
    }
    if (token === "@and" || token === "@or" || token === "@not" || token === "@prox") {
      const operator = token === "@prox" ? proximity() : ({ kind: token.slice(1), value: null } as Operator);
      return { kind: "operation", value: { left: structure(attributes), right: structure(attributes), operator } };
    }
    if (token === "@set")
      return { kind: "operand", value: { kind: "resultSet", value: unquote(next("a set's name")) } };
    if (token.startsWith("@")) fail("@attr, @and, @or, @not, @prox, @set or a term");
    const term = { kind: "general", value: unquote(token) } as const;
    return { kind: "operand", value: { kind: "term", value: { attributes, term } } };
  };

  let set = BIB1;
  if (tokens[0]?.[0] === "@attrset") {
    at = 1;
    set = attributeSet(next("an attribute set"));
  }
  const rpn = structure([]);
  if (at++ < tokens.length) fail("to end (put quotes around several words)");
  return { attributeSet: set, rpn };
}
