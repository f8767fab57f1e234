import { SearchError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { compoundsOf } from "../text/analyse.ts";
import { childrenOf, LOOKED_UP, type Query } from "./tree.ts";

export function checkLength(text: string): void {
  if (text.length > LIMITS.length) throw new SearchError({ code: "too-long", limit: LIMITS.length });
}

export function checkDepth(depth: number): void {
  if (depth > LIMITS.depth) throw new SearchError({ code: "too-deep", limit: LIMITS.depth });
}

/** A list of libraries or languages is tested in one pass, however long it is. */
function sizeOf(leaf: Query): number {
  if (leaf.op === "words") return compoundsOf(leaf.text).length;
  return leaf.op === "code" && LOOKED_UP.includes(leaf.index) ? leaf.values.length : 1;
}

/** Refuses a tree that passes a limit. It stops as soon as it knows, however often a set is repeated within it. */
export function checkLimits(root: Query): void {
  const pending = [root];
  let [terms, operators] = [0, 0];
  for (let query = pending.pop(); query; query = pending.pop()) {
    const children = childrenOf(query);
    if (query.op === "near" && !(query.distance >= 1 && query.distance <= LIMITS.distance)) {
      throw new SearchError({ code: "too-far", limit: LIMITS.distance });
    }
    if ("text" in query) checkLength(query.text);
    if (children.length) operators++;
    else terms += Math.max(1, sizeOf(query));
    if (Math.max(terms, children.length, operators / 2) > LIMITS.terms) {
      throw new SearchError({ code: "too-many-terms", limit: LIMITS.terms });
    }
    pending.push(...children);
  }
}
