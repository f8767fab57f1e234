import { findIsbns, identifier, normalBid, normalIssn, qualifiedIdentifier } from "../../model/record/identifiers.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import type { Query } from "../query/tree.ts";

/** A number of a list, and how to look it up. */
export interface ListNumber {
  query: Query;
  isbn?: string;
  /** Whether a record that the query finds has it as this kind of number. Members' own ids share its index. */
  isOf(record: UnionRecord): boolean;
  /** It does not say what kind of number it is. */
  bare?: true;
}

export type NumberFault = "check-digit" | "rounded";

const code = (index: "isbn" | "number" | "id", value: string): Query => ({ op: "code", index, values: [value] });

function hasIdentifier(record: UnionRecord, value: string, scheme?: string): boolean {
  return [record, ...record.sources.map(({ description }) => description)].some((each) =>
    each?.identifiers?.some((id) => id.value === value && id.scheme === (scheme ?? id.scheme)),
  );
}

export function readNumber(text: string): ListNumber[] | NumberFault {
  if (/^\d[.,]\d+e\+?\d+$/i.test(text)) return "rounded";
  const named =
    identifier("doi", text) ?? qualifiedIdentifier(text) ?? (normalBid(text) ? identifier("bid", text) : undefined);
  if (named)
    return [{ query: code("number", named.value), isOf: (record) => hasIdentifier(record, named.value, named.scheme) }];
  const isbns = findIsbns(text);
  if (isbns.length > 0) return isbns.map((isbn) => ({ query: code("isbn", isbn), isbn, isOf: () => true }));
  const issn = normalIssn(text);
  const digits = text.replace(/^is[bs]n\S*?(?=[\s:\d])|[\s:\p{Pd}]/giu, "");
  const isWrittenAsIssn = /^(issn\W*)?\d{4}\p{Pd}\d{3}[\dx]$/iu.test(text);
  const standard: ListNumber[] = issn ? [{ query: code("isbn", issn), isOf: () => true }] : [];
  if (issn && isWrittenAsIssn) return standard;
  const ean = identifier("ean", digits.length === 13 ? digits : "")?.value;
  if (ean) return [{ query: code("number", ean), isOf: (record) => hasIdentifier(record, ean) }];
  if (isWrittenAsIssn || /^isbn/i.test(text) || /^97[89]\d{8,11}$|^\d{9}[\dx]$/i.test(digits)) return "check-digit";
  // A spreadsheet drops the zeros that begin an ISBN.
  const padded = /^\d{7,8}[\dx]$/i.test(digits) ? findIsbns(digits.padStart(10, "0")) : [];
  return [
    ...standard,
    ...padded.map((isbn): ListNumber => ({ query: code("isbn", isbn), isOf: () => true })),
    { query: code("id", text), isOf: () => true },
    { query: code("number", text), isOf: (record) => hasIdentifier(record, text), bare: true },
  ];
}
