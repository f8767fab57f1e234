// What library systems mean by the terms that they send over Z39.50 and SRU, where that is more than they say.
import { findIsbns, normalIssn } from "../../model/record/identifiers.ts";
import { type Target, termQuery } from "./semantics.ts";
import { or, type Query } from "./tree.ts";

/** A longer term is no person's name. */
const MOST_NAME_WORDS = 6;

const code = (index: "isbn" | "number" | "dewey" | "shelfmark", value: string): Query => ({
  op: "code",
  index,
  values: [value],
});

/** As `termQuery`, with the other things that the term may mean after it. */
export function clientQuery(target: Target, text: string, options: Parameters<typeof termQuery>[2]): Query | undefined {
  const query = termQuery(target, text, options);
  if (!query) return undefined;
  const whole = text.replace(/\*$/, "");
  if (query.op === "code") {
    // Koha truncates every ISBN, though a whole one of ten digits does not begin the one of thirteen that is indexed.
    const isStandard = findIsbns(whole).length > 0 || normalIssn(whole) !== undefined;
    if (isStandard && (query.index === "isbn" || query.index === "number")) return or(query, code("isbn", whole));
    // The 001 of a record that goes out as its member sent it is that member's id.
    return query.index === "id" ? or(query, code("number", text)) : query;
  }
  const isInOrder = query.op === "heading" || (query.op === "words" && query.phrase);
  if (!isInOrder || query.index !== "author" || /[,*?]/.test(text)) return query;
  // "Luigi Pirandello" is filed as "Pirandello, Luigi", and any number of its words may be the surname.
  const words = text.trim().split(/\s+/);
  const cuts = words.length > MOST_NAME_WORDS ? [] : [...words.keys()].slice(1);
  return or(query, ...cuts.map((cut) => ({ ...query, text: [...words.slice(cut), ...words.slice(0, cut)].join(" ") })));
}

/** Beside a proximity operator, a name is taken as it was typed. */
export function asTyped(query: Query): Query {
  const [first] = query.op === "or" ? query.of : [];
  return first?.op === "words" && first.phrase ? first : query;
}

/** Bib-1's use 16 is the LC call number, but Koha sends Dewey numbers in it too. Any class or shelfmark may begin so. */
export function classNumberQuery(term: string): Query {
  const text = term.replace(/[*?]/g, " ").trim();
  const asClass: Query = /^\d[\d./']*$/.test(text)
    ? code("dewey", text)
    : {
        op: "words",
        index: "classification",
        text: `${text.replace(/[^\p{L}\d]+$/u, "")}*`,
        phrase: true,
        masked: true,
      };
  return or(asClass, code("shelfmark", `${text}*`));
}
