// Whether two of one member's records describe the same book, whatever their formats. It only has to tell a revised or
// renumbered record from an unrelated one. Matching editions across members is far stricter, and is done in the build.
import { findIsbns } from "../../model/record/identifiers.ts";
import { isDataField } from "../../model/record/marc.ts";
import type { DecodedRecord } from "../../model/record/record.ts";
import type { Kind } from "../../records/identify.ts";

/** The title is as it was written, or empty. The other texts are folded words. */
export interface Description {
  kind: Kind;
  title: string;
  titleWords: string[];
  authorWords: string[];
  year: string;
  isbns: string[];
}

/** Where each element is found: a tag with its subfield, or a column or element. */
const PLACES: Record<DecodedRecord["schema"], Record<"title" | "author" | "year" | "isbn", RegExp>> = {
  marc21: { title: /^245a/, author: /^1[01][01]a/, year: /^26[04]c/, isbn: /^020a/ },
  unimarc: { title: /^200a/, author: /^7[01]0a/, year: /^21[04]d/, isbn: /^010a/ },
  isis: { title: /^0(12|18|24)/, author: /^0(10|16|70)/, year: /^0(26c|64)/, isbn: /^069/ },
  dc: { title: /^title$/, author: /^creator$/, year: /^(date|issued)$/, isbn: /^identifier$/ },
  row: { title: /^title$/, author: /^author$/, year: /^year$/, isbn: /^isbn$/ },
};
/** An authority record's heading stands for its title. */
const HEADINGS: Record<string, RegExp> = { marc21: /^1\d\da/, unimarc: /^2\d\da/ };

const wordsOf = (text = ""): string[] =>
  text
    .normalize("NFD")
    .replace(/[\p{M}\p{Cc}*]/gu, "")
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? [];

export function describe(record: DecodedRecord): Description {
  const kind = "kind" in record ? record.kind : "bibliographic";
  const values =
    "values" in record
      ? record.values
      : record.marc.fields.flatMap((field) =>
          isDataField(field)
            ? field.subfields.map(({ code, value }) => ({ name: field.tag + code, value }))
            : { name: field.tag, value: field.value },
        );
  const at = (place: RegExp): string[] => values.filter(({ name }) => place.test(name)).map(({ value }) => value);
  const places = PLACES[record.schema];
  const [written = ""] = at(kind === "authority" ? HEADINGS[record.schema] : places.title);
  const title = written
    .replace(/\p{Cc}/gu, "")
    .replace(/[\s/:;=,.]+$/, "")
    .trim();
  return {
    kind,
    title,
    titleWords: wordsOf(title.replace(/ [:/=] .*/, "")),
    authorWords: wordsOf(at(places.author)[0]).filter((word) => /^\p{L}{2}/u.test(word)),
    year: /\d{4}/.exec(at(places.year).join())?.[0] ?? "",
    isbns: at(places.isbn).flatMap(findIsbns),
  };
}

const share = <Item>(one: readonly Item[], other: readonly Item[]): number =>
  one.filter((item) => other.includes(item)).length;
const letterPairs = (words: readonly string[]): string[] =>
  [...words.join("")].map((letter, at, all) => letter + (all[at + 1] ?? ""));

/** `similar` is what a correction of the title would leave, but also what two books of one series have in common. */
export function compare(one: Description, other: Description): "same" | "similar" | "different" {
  if (one.kind !== other.kind) return "different";
  const [a, b] = [one.titleWords, other.titleWords];
  if (a.length === 0 || b.length === 0) return "similar";
  if (share(one.isbns, other.isbns) > 0) return "same";
  const hasOtherAuthor =
    one.authorWords.length > 0 && other.authorWords.length > 0 && share(one.authorWords, other.authorWords) === 0;
  const hasOtherYear = one.year !== "" && other.year !== "" && one.year !== other.year;
  if (a.join("") === b.join("")) return hasOtherAuthor ? (hasOtherYear ? "different" : "similar") : "same";
  if (hasOtherAuthor || hasOtherYear) return alike(letterPairs(a), letterPairs(b), 0.85) ? "similar" : "different";
  const telling = (words: string[]): string[] => words.filter((word) => word.length > 3 || /\d/.test(word));
  return alike(telling(a), telling(b), 0.5) || alike(letterPairs(a), letterPairs(b), 0.7) ? "similar" : "different";
}

/** Whether that much of the shorter list is in the longer. */
function alike(one: string[], other: string[], least: number): boolean {
  const [shorter, longer] = one.length < other.length ? [one, other] : [other, one];
  return shorter.length > 0 && share(shorter, longer) >= least * shorter.length;
}
