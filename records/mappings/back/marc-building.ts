import { type Description, type Relation, SUBDIVISION } from "../../../model/record/document.ts";
import type { DataField } from "../../../model/record/marc.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";

export type Exported = Description & Partial<UnionRecord>;
export type Piece = [code: string, value: string | undefined | false];

/** Subfields with no value are left out. */
export function field(tag: string, indicators: string, ...pieces: Piece[]): DataField {
  const subfields = pieces.flatMap(([code, value]) => (value ? { code, value } : []));
  return { tag, ind1: indicators[0], ind2: indicators[1], subfields };
}

export const each = (code: string, values: string[] = []): Piece[] => values.map((value) => [code, value]);

/** The title proper, and what follows it with the mark that leads to it. */
export function titleParts({ title, properLength = title.length }: Description): {
  proper: string;
  mark: string;
  rest: string;
} {
  const [, mark, rest] = /^\s*([:;=.,]?)\s*(.*)$/s.exec(title.slice(properLength)) as RegExpExecArray;
  return { proper: title.slice(0, properLength), mark, rest };
}

/** "284 p. : ill. ; 19 cm + 1 CD" as its four areas. */
export function extentParts(extent = ""): (string | undefined)[] {
  return (/^(.*?)(?: : (.*?))?(?: ; (.*?))?(?: \+ (.*))?$/s.exec(extent) as RegExpExecArray).slice(1);
}

export const yearDigits = (year: number | undefined, none: string): string => year?.toString().padStart(4, "0") ?? none;

/** A number with its agency in brackets, as 035 and the linking fields of both flavours have it. */
const AGENCIES: Record<string, string> = {
  oclc: "OCoLC",
  lccn: "DLC",
  bid: "ICCU",
  ppn: "PPN",
  dnb: "DE-101",
  zdb: "DE-600",
};

export function systemNumber({ scheme, value }: { scheme: string; value: string }): string | undefined {
  return scheme === "bnf" ? `FRBNF${value}` : AGENCIES[scheme] && `(${AGENCIES[scheme]})${value}`;
}

export function sourceNumbers({ sources = [] }: Exported): DataField[] {
  return sources.map(({ member, id }) => field("035", "  ", ["a", `(${member})${id}`]));
}

/** Who made the record, in 040 and 801. */
export const AGENCY = "Schedario";

/** A serial with no last year is current, unless its dates are closed or another title has taken its place. */
export function isCurrent({ level, endYear, date = "", relations = [] }: Description): boolean {
  const hasSuccessor = relations.some(({ label = "" }) => /^(continued-by|merged-|absorbed-by|split-into)/.test(label));
  return level === "serial" && !endYear && !hasSuccessor && !/\d\W*-\W*\d/.test(date);
}

export const LEVELS = { monograph: "m", serial: "s", part: "a", collection: "c" };

/** `codes` are the subfields of the volume, the ISBN and any other number. */
export function linkPieces({ title, volume, identifiers = [] }: Relation, codes: string): Piece[] {
  const standard: Record<string, string> = { issn: "x", isbn: codes[1] };
  const numbers = identifiers.map(
    (id): Piece => (standard[id.scheme] ? [standard[id.scheme], id.value] : [codes[2], systemNumber(id)]),
  );
  return [["t", title], [codes[0], volume], ...numbers];
}

export const subjectFields = ({ subjects = [] }: Description, tag: string, indicators: string): DataField[] =>
  subjects.map(({ text }) =>
    field(tag, indicators, ...text.split(SUBDIVISION).map((part, at): Piece => [at ? "x" : "a", part])),
  );

export const addressFields = ({ links = [] }: Description, labelCode: string): DataField[] =>
  links.map(({ url, label, fullText }) =>
    field("856", `${/^ftp/i.test(url) ? 1 : 4}${fullText ? 0 : 2}`, ["u", url], [labelCode, label]),
  );
