import { z } from "zod";
import { text, webUrl } from "../../../model/config/values.ts";
import { normalDewey } from "../../../model/record/dewey.ts";
import { MATERIAL_TYPES } from "../../../model/record/document.ts";
import { identifier, normalIsbn, normalIssn, qualifiedIdentifier } from "../../../model/record/identifiers.ts";
import { languageCode, languageNamed } from "../../../model/record/languages.ts";
import { parseReference, type Reference } from "./references.ts";

const SCHEMES = /^(oclc|lccn|bid|ppn|bnf|dnb|zdb|doi|ismn|ean|nbn:[^:\s]+)[:\s]\s*(.+)$/i;

/** "isbn:1-882926-62-5" in the form that records have it. An ISBN or an ISSN needs no prefix. */
function normalIdentifier(written: string): string | undefined {
  const [isbn, issn] = [normalIsbn(written), normalIssn(written)];
  if (isbn || issn) return isbn ? `isbn:${isbn}` : `issn:${issn}`;
  const [, scheme, value] = SCHEMES.exec(written) ?? [];
  const found = scheme ? identifier(scheme.toLowerCase(), value) : qualifiedIdentifier(written);
  return found && `${found.scheme}:${found.value}`;
}

/** Text that `read` accepts, as what it gives. */
const readBy = <Value>(read: (written: string) => Value | undefined, mend: string) =>
  text.refine((written) => read(written), mend).transform((written) => read(written) as Value);

const notIsbn = (reference?: Reference): Reference | undefined => (reference?.kind === "isbn" ? undefined : reference);
const record = readBy(
  (written) => notIsbn(parseReference(written)),
  'must be written MEMBER:ID, such as "teatro:1234", or be the id in a record\'s address',
);
const lines = z
  .array(z.array(record).min(2, "must list two records or more, such as [teatro:1234, civica:77]"))
  .default([]);

const hidden = z.strictObject({
  record: readBy(parseReference, "must be the id in a record's address, MEMBER:ID, or isbn: and a valid ISBN"),
  reason: text.optional(),
});

const texts = z.array(text);
const fields = {
  title: text,
  authors: texts,
  responsibility: text,
  edition: text,
  place: text,
  publisher: text,
  year: z.int().min(1, "must be a year, such as 1947").max(2999, "must be a year, such as 1947"),
  extent: text,
  language: readBy((name) => languageCode(name) ?? languageNamed(name), 'must be a language, such as "ita"'),
  type: z.enum(MATERIAL_TYPES),
  isbn: z.array(readBy(normalIsbn, "must be a valid ISBN")),
  issn: z.array(readBy(normalIssn, "must be a valid ISSN")),
  series: texts,
  subjects: texts,
  dewey: z.array(readBy(normalDewey, "must be a Dewey number, such as 853.914")),
  notes: texts,
  links: z.array(webUrl),
};

/** A line is for a heading or for a record, which `readOverrides` checks. */
const correction = z.strictObject({ heading: text, to: text, record, reason: text, ...fields }).partial();

export const overridesSchema = z.strictObject({
  merge: lines,
  separate: lines,
  sameWork: lines,
  separateWorks: lines,
  ignore: z
    .array(
      readBy(
        normalIdentifier,
        'must be a valid identifier, such as "isbn:1882926625", "oclc:12345" or "bid:LO10363088"',
      ),
    )
    .default([]),
  hide: z.array(hidden).default([]),
  correct: z.array(correction).default([]),
});
