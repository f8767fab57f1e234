import type { Ask, Selection } from "../api.ts";
import { toBox } from "../query/to-box.ts";
import { toCcl } from "../query/to-ccl.ts";
import { and, type Query } from "../query/tree.ts";

/** The same selection with another query, asked in the same way where that way can say it. */
export function asking(selection: Selection, tree: Query): Selection {
  if ("tree" in selection.ask) return { ...selection, ask: { tree } };
  const box = "box" in selection.ask ? toBox(tree) : undefined;
  return { ...selection, ask: box === undefined ? { ccl: toCcl(tree) } : { box } };
}

export function textOf(ask: Ask): string {
  return "box" in ask ? ask.box : "ccl" in ask ? ask.ccl : (toBox(ask.tree) ?? toCcl(ask.tree));
}

/** Phrases, headings and proximity as plain words. */
export function inAnyOrder(query: Query): Query {
  if (query.op === "near") return and(inAnyOrder(query.left), inAnyOrder(query.right));
  if (query.op === "and" || query.op === "or") return { op: query.op, of: query.of.map(inAnyOrder) };
  if (query.op === "words") return query.phrase ? { ...query, phrase: false } : query;
  if (query.op !== "heading" || query.index === "dewey") return query;
  const masked = query.match === "prefix";
  return { op: "words", index: query.index, text: masked ? `${query.text}*` : query.text, ...(masked && { masked }) };
}
