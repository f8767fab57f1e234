import type { Material } from "../../model/directory/interfaces.ts";
import { type OpacQuery, type Term, termsOf } from "../../model/opac/query.ts";
import { and, not, type Query } from "../../search/query/tree.ts";

const SERIALS: Query = { op: "code", index: "level", values: ["serial"] };
const BOOKS: Query = { op: "code", index: "type", values: ["book", "thesis"] };

const MATERIALS: Record<Material, Query[]> = {
  monographs: [BOOKS, not(SERIALS)],
  serials: [SERIALS],
  other: [not(BOOKS), not(SERIALS)],
};

function queryOfTerm({ field, value, years }: Term): Query {
  if (field === "isbn" || field === "dewey") return { op: "code", index: field, values: [value] };
  if (field !== "date") return { op: "words", index: field, text: value };
  return years ? { op: "year", ...years } : { op: "words", index: "all", text: value };
}

/** The same query for the union catalogue's own engine. */
export function unionQuery(query: OpacQuery, material?: Material): Query {
  return and(...termsOf(query).map(queryOfTerm), ...(material ? MATERIALS[material] : []));
}
