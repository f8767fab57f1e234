// What the forgiving search makes of phrases and numbers, which it never loosens word by word.
import { identifier } from "../../model/record/identifiers.ts";
import { compact } from "../format/keys.ts";
import { mapLeaves, or, type Query, type WordsQuery } from "../query/tree.ts";

const LONGEST_NAME = 4;

/** A name in quotation marks is filed with its surname first: "david sandell" is "Sandell, David". */
function asFiled(leaf: WordsQuery): Query[] {
  const words = leaf.text.trim().split(/\s+/);
  if (!leaf.phrase || !["all", "author"].includes(leaf.index) || words.length > LONGEST_NAME) return [];
  if (leaf.text.includes(",")) return [];
  const turned = (at: number): string => [...words.slice(at), ...words.slice(0, at)].join(" ");
  return words.slice(1).map((_, at) => ({ ...leaf, index: "author", text: turned(at + 1) }));
}

const shelfmarksFrom = (values: string[]): Query => ({
  op: "code",
  index: "shelfmark",
  values: values.map((value) => value.replace(/\*?$/, "*")),
});

function alternativesTo(leaf: Query): Query[] {
  if (leaf.op === "words") return asFiled(leaf);
  if (leaf.op === "heading")
    return leaf.index === "author" && leaf.match === "exact" ? [{ ...leaf, match: "under" }] : [];
  if (leaf.op !== "code") return [];
  if (leaf.index === "shelfmark") return [shelfmarksFrom(leaf.values)];
  if (leaf.index !== "number") return [];
  const normal = (value: string): string[] =>
    ["oclc", "lccn"].flatMap((scheme) => identifier(scheme, value)?.value ?? []);
  return [{ ...leaf, values: leaf.values.flatMap(normal) }];
}

/** The same query, which also finds a name as it is filed or dated, a shelfmark by its beginning and a number in its normal form. */
export const widened = (query: Query): Query => mapLeaves(query, (leaf) => or(leaf, ...alternativesTo(leaf)));

/** A few short runs of letters and figures may be a shelfmark that was typed with no prefix. */
export function asShelfmark(text: string): Query | undefined {
  const isLike = /\d/.test(text) && !/\p{Ll}{5}|[:="*]/u.test(text) && text.trim().split(/\s+/).length < 8;
  return isLike && compact(text).length > 3 ? shelfmarksFrom([text.trim()]) : undefined;
}
