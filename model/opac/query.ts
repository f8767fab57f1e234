/** MAI's nine indexes. `isbn` takes an ISSN too. */
export const OPAC_FIELDS = [
  "title",
  "author",
  "subject",
  "date",
  "publisher",
  "isbn",
  "series",
  "dewey",
  "all",
] as const;
export type OpacField = (typeof OPAC_FIELDS)[number];

/** Words for any of the nine indexes, all of which must match. */
export type OpacQuery = Partial<Record<OpacField, string>>;

/** An OPAC's indexes: most keep ISSNs apart from ISBNs. */
export const INDEX_KEYS = [...OPAC_FIELDS, "issn"] as const;
export type IndexKey = (typeof INDEX_KEYS)[number];

export interface Term {
  field: OpacField;
  key: IndexKey;
  value: string;
  /** Set when a date is a year or a span of years. */
  years?: { from: number; to: number };
  /** Its words must stand together. */
  phrase?: true;
}

/** The fields that were filled in. */
export function termsOf(query: OpacQuery): Term[] {
  return OPAC_FIELDS.flatMap((field): Term[] => {
    // A lone surrogate cannot be percent-encoded, and a control character means nothing to an OPAC.
    const value = (query[field] ?? "")
      .normalize("NFC")
      .replace(/[\p{Cc}\p{Cs}\s]+/gu, " ")
      .trim();
    if (!value) return [];
    if (field === "isbn") return [standardNumber(value)];
    const span = field === "date" ? /^(\d{4})(?: ?[-–/] ?(\d{4}))?$/.exec(value) : null;
    if (!span) return [{ field, key: field, value }];
    const [from, to] = [Number(span[1]), Number(span[2] ?? span[1])].sort((a, b) => a - b);
    return [{ field, key: field, value: from === to ? span[1] : `${from}-${to}`, years: { from, to } }];
  });
}

function standardNumber(value: string): Term {
  const digits = value.replace(/^IS[BS]N:?|[\s\p{Pd}]/giu, "").toUpperCase();
  if (/^\d{7}[\dX]$/.test(digits)) {
    return { field: "isbn", key: "issn", value: `${digits.slice(0, 4)}-${digits.slice(4)}` };
  }
  return { field: "isbn", key: "isbn", value: /^(\d{9}[\dX]|\d{13})$/.test(digits) ? digits : value };
}
