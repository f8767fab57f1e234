import type { ListName, Sort } from "../../search/api.ts";
import { asTyped, clientQuery } from "../../search/query/copy-cataloguing.ts";
import { listOf, SEMANTICS, type Target, yearQuery } from "../../search/query/semantics.ts";
import { and, EVERYTHING, not, or, type Proximate, type Query } from "../../search/query/tree.ts";
import { Refusal } from "../refusal.ts";
import { type Clause, CONTEXT_SETS, type Combination, type CqlNode, type SortKey } from "./cql.ts";

/** They ask for what the engine does anyway, but for `unmasked`, which is obeyed. */
const MODIFIERS = ["relevant", "ignorecase", "ignoreaccents", "word", "masked", "unmasked", "number", "isodate"];
const EXACT = ["==", "exact"];
const MATCHING = ["=", "scr", "all", "any", "adj", ...EXACT];

/** An index's words or code come first, then its list of headings if it has one. */
function targetsOf(index: string): Target[] {
  const prefix = /^([^.]*)\./.exec(index)?.[1];
  if (prefix !== undefined && !Object.hasOwn(CONTEXT_SETS, prefix)) throw new Refusal(15, prefix);
  const named = (name: string): boolean => (prefix ? name : name.replace(/^\w+\./, "")).toLowerCase() === index;
  const targets = SEMANTICS.filter(({ cql, box }) => cql.some(named) || (!prefix && box.includes(index)));
  if (targets.length === 0) throw new Refusal(16, index);
  return targets.map(({ target }) => target);
}

function readTerm({ term, modifiers }: Clause): { text: string; masked: boolean; first: boolean; last: boolean } {
  const literal = modifiers.some(({ name }) => name === "unmasked");
  const pieces: string[] = term.trim().match(/\\.|./gs) ?? [];
  const first = !literal && pieces[0] === "^" && Boolean(pieces.shift());
  const last = !literal && pieces.at(-1) === "^" && Boolean(pieces.pop());
  if (!literal && pieces.includes("^")) throw new Refusal(32, term);
  const masked = !literal && pieces.some((piece) => piece === "*" || piece === "?");
  // Beside real masks, an escaped one has to become the punctuation that it is.
  const text = pieces
    .map((piece) => (masked && /^\\[*?]$/.test(piece) ? " " : piece.replace(/^\\(?=.)/s, "")))
    .join("");
  return { text, masked, first, last };
}

function dateQuery(relation: string, text: string): Query {
  const years = text.trim().split(/\s+/);
  let written: string;
  if (relation === "within") written = years.length === 2 ? years.join("-") : "";
  else if (relation === "any") written = years.join(",");
  else if (["<", "<=", ">", ">=", "<>"].includes(relation)) written = relation + text;
  else if (MATCHING.includes(relation)) written = text;
  else throw new Refusal(19, relation);
  const query = yearQuery(written);
  if (!query) throw new Refusal(36, text);
  return query;
}

function clauseQuery(clause: Clause): Query {
  const { index, relation } = clause;
  if (/^(cql\.)?allrecords$/.test(index)) return EVERYTHING;
  const targets = targetsOf(index);
  const unknown = clause.modifiers.find(({ name }) => !MODIFIERS.includes(name));
  if (unknown) throw new Refusal(20, unknown.name);
  const { text, masked, first, last } = readTerm(clause);
  if (!text.trim()) throw new Refusal(27, index);
  if ("year" in targets[0]) return dateQuery(relation, text);
  if (relation === "<>") return not(clauseQuery({ ...clause, relation: "==" }));
  if (!MATCHING.includes(relation)) throw new Refusal(19, relation);
  if (last && !first) throw new Refusal(32, clause.term);

  const whole = EXACT.includes(relation) || last;
  const target = whole || first ? (targets.find((each) => "headings" in each) ?? targets[0]) : targets[0];
  if ((whole || first) && "words" in target) throw new Refusal(first ? 31 : 22, `${index} ${relation}`);
  if (first && (relation === "any" || relation === "all")) throw new Refusal(32, clause.term);
  // CQL reads several words after "=" as a phrase. With no index named, the choice is the server's: as in the box.
  const phrase = relation === "adj" || (relation === "=" && index !== "cql.serverchoice");
  const one = (term: string): Query => {
    const query = clientQuery(target, term, { phrase, masked, whole });
    if (!query) throw new Refusal(49, clause.term);
    return query;
  };
  const words = text.split(/\s+/).filter(Boolean);
  if (relation === "any") return or(...words.map(one));
  return relation === "all" && "code" in target ? and(...words.map(one)) : one(text);
}

function nearQuery({ modifiers, left, right }: Combination): Query {
  let [distance, ordered] = [1, false];
  for (const { name, comparison, value = "" } of modifiers) {
    if (name === "ordered" || name === "unordered") ordered = name === "ordered";
    else if (name === "unit") {
      if (value.toLowerCase() !== "word") throw new Refusal(42, value);
    } else if (name === "distance") {
      if (!/^\d+$/.test(value)) throw new Refusal(41, value);
      if (comparison !== "<" && comparison !== "<=" && !(comparison === "=" && value === "1"))
        throw new Refusal(40, `${comparison}`);
      distance = Number(value) - (comparison === "<" ? 1 : 0);
    } else throw new Refusal(46, name);
  }
  const side = (node: CqlNode): Proximate => {
    const query = "operator" in node ? cqlQuery(node) : asTyped(cqlQuery(node));
    if (query.op !== "words" && query.op !== "near") throw new Refusal(39, "prox joins words of a word index");
    return query;
  };
  return { op: "near", left: side(left), right: side(right), distance, ordered };
}

export function cqlQuery(node: CqlNode): Query {
  if (!("operator" in node)) return clauseQuery(node);
  if (node.operator === "prox") return nearQuery(node);
  if (node.modifiers.length > 0) throw new Refusal(46, node.modifiers[0].name);
  const [left, right] = [cqlQuery(node.left), cqlQuery(node.right)];
  return node.operator === "or" ? or(left, right) : and(left, node.operator === "not" ? not(right) : right);
}

/** Where a scan clause opens: the words of the index, or with an exact relation its headings. */
export function cqlScan(node: CqlNode): { list: ListName; from: string } {
  if ("operator" in node) throw new Refusal(10, "scanClause", "A scan clause has no operator");
  const targets = targetsOf(node.index);
  if (!MATCHING.includes(node.relation)) throw new Refusal(19, node.relation);
  const target = EXACT.includes(node.relation) ? targets.find((each) => "headings" in each) : targets[0];
  const list = target && listOf(target);
  if (!list) throw new Refusal(target ? 16 : 22, `${node.index} ${node.relation}`);
  return { list, from: readTerm(node).text };
}

/** Ascending, then descending, by the name that the semantics table has first for an index. */
export const SORT_ORDERS: Record<string, [Sort, Sort] | undefined> = {
  title: ["title", "title-desc"],
  author: ["author", "author-desc"],
  year: ["oldest", "newest"],
};

export function cqlSort(keys: readonly SortKey[]): Sort {
  if (keys.length > 1) throw new Refusal(84, 1);
  if (keys.length === 0 || /^(\w+\.)?(relevance|score)$/.test(keys[0].index)) return "relevance";
  const [{ index, modifiers }] = keys;
  const [target] = targetsOf(index);
  const orders = SORT_ORDERS[SEMANTICS.find((row) => row.target === target)?.box[0] ?? ""];
  if (!orders) throw new Refusal(88, index);
  for (const { name } of modifiers) {
    if (["ascending", "descending", "ignorecase", "ignoreaccents"].includes(name)) continue;
    throw new Refusal(name.startsWith("missing") ? 92 : name === "respectcase" ? 91 : 82, name);
  }
  return orders[modifiers.some(({ name }) => name === "descending") ? 1 : 0];
}
