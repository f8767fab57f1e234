import type { Ask, Selection } from "../api.ts";
import { toBox } from "../query/to-box.ts";
import { toCcl } from "../query/to-ccl.ts";
import type { Query } from "../query/tree.ts";

/** The same selection with another query, asked in the same way where that way can say it. */
export function asking(selection: Selection, tree: Query): Selection {
  if ("tree" in selection.ask) return { ...selection, ask: { tree } };
  const box = "box" in selection.ask ? toBox(tree) : undefined;
  return { ...selection, ask: box === undefined ? { ccl: toCcl(tree) } : { box } };
}

export function textOf(ask: Ask): string {
  return "box" in ask ? ask.box : "ccl" in ask ? ask.ccl : (toBox(ask.tree) ?? toCcl(ask.tree));
}
