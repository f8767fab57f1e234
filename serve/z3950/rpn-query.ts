import { type AttributesPlusTerm, BIB1, type Operator, type Rpn, type RpnQuery } from "../../io/protocols/z3950/rpn.ts";
import type { ListName } from "../../search/api.ts";
import { type Attributes, bib1List, bib1Query, type Diagnostic } from "../../search/query/bib1.ts";
import { asTyped } from "../../search/query/copy-cataloguing.ts";
import { and, not, or, type Proximate, type Query } from "../../search/query/tree.ts";
import { Refusal } from "../refusal.ts";

const WORD = 2;
const [LESS, AT_MOST, EQUAL] = [1, 2, 3];

function orRefuse<T extends object>(result: T | Diagnostic): T {
  if ("diagnostic" in result) throw new Refusal(result.diagnostic, result.detail);
  return result;
}

function readTerm({ attributes, term }: AttributesPlusTerm, defaultSet: string): [Attributes, string] {
  const values: Attributes = {};
  for (const { attributeSet = defaultSet, type, value } of attributes) {
    if (attributeSet !== BIB1) throw new Refusal(121, attributeSet);
    if (value.kind === "complex" && value.value.list.length !== 1) throw new Refusal(246, type);
    const given = value.kind === "numeric" ? value.value : value.value.list[0].value;
    if (values[type] !== undefined && values[type] !== given) throw new Refusal(123, type);
    values[type] = given;
  }
  if (attributes.length === 0 && defaultSet !== BIB1) throw new Refusal(121, defaultSet);
  if (term.kind === "other") throw new Refusal(229, term.value.tag);
  return [values, String(term.value)];
}

function near(operator: Extract<Operator, { kind: "prox" }>["value"], left: Query, right: Query): Query {
  const { exclusion, distance, ordered, relation, unit } = operator;
  if (unit.kind !== "known" || unit.value !== WORD) throw new Refusal(132, unit.value);
  if (exclusion) throw new Refusal(110, "prox with exclusion");
  if (relation !== LESS && relation !== AT_MOST && !(relation === EQUAL && distance === 1))
    throw new Refusal(131, relation);
  const side = (query: Query): Proximate => {
    if (query.op !== "words" && query.op !== "near") throw new Refusal(201, "prox joins words of a word index");
    return query;
  };
  return {
    op: "near",
    left: side(left),
    right: side(right),
    distance: distance - (relation === LESS ? 1 : 0),
    ordered,
  };
}

/** A type-1 query as the engine's tree. `setNamed` gives an earlier result set. */
export function rpnQuery({ attributeSet, rpn }: RpnQuery, setNamed: (name: string) => Query, maxDepth: number): Query {
  const translate = (node: Rpn, depth: number): Query => {
    if (depth > maxDepth) throw new Refusal(6, maxDepth);
    if (node.kind === "operand") {
      const operand = node.value;
      if (operand.kind === "other") throw new Refusal(245, "resultAttr");
      return operand.kind === "resultSet"
        ? setNamed(operand.value)
        : orRefuse(bib1Query(...readTerm(operand.value, attributeSet)));
    }
    const { operator } = node.value;
    const [left, right] = [translate(node.value.left, depth + 1), translate(node.value.right, depth + 1)];
    if (operator.kind === "prox") {
      const side = (query: Query, { kind }: Rpn): Query => (kind === "operand" ? asTyped(query) : query);
      return near(operator.value, side(left, node.value.left), side(right, node.value.right));
    }
    return operator.kind === "or" ? or(left, right) : and(left, operator.kind === "not" ? not(right) : right);
  };
  return translate(rpn, 0);
}

export function rpnScan(start: AttributesPlusTerm, attributeSet: string = BIB1): { list: ListName; from: string } {
  const [attributes, from] = readTerm(start, attributeSet);
  return { list: orRefuse(bib1List(attributes)), from };
}
