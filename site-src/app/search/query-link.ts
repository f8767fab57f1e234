import { toBox } from "../../../search/query/to-box.ts";
import { toCcl } from "../../../search/query/to-ccl.ts";
import type { Query } from "../../../search/query/tree.ts";
import { href } from "../address.ts";

/** The address of a search for a tree, written for the box wherever the box can say it. */
export function queryLink(query: Query, scope?: string | null): string {
  const q = toBox(query);
  return href({ ...(q === undefined ? { ccl: toCcl(query) } : { q }), in: scope || undefined });
}
