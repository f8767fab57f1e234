import type { DataField, Field, MarcRecord, Subfield } from "../../model/record/marc.ts";
import type { FileContext, Finding } from "../../model/record/record.ts";
import { noteOnce, repaired } from "../findings.ts";

/** A record's place in the text given to a splitter. */
export interface Cut {
  start: number;
  end: number;
  /** The record's bytes where they are not those of the file: SRU may send a record as an escaped string. */
  unpacked?: string;
  /** One of level `rejected` means that these bytes are no record. */
  findings?: Finding[];
  /** The record's end is missing. */
  partial?: boolean;
  /** Where it is not the line of the text: a workbook's row number. */
  line?: number;
  oaiIdentifier?: string;
  /** Its envelope says so. */
  deleted?: boolean;
  /** It goes with the cut before it: they share one OAI-PMH or SRU record. */
  continues?: boolean;
}

/** Finds the records of one file. It works on byte strings, one character for each byte. */
export interface Splitter {
  readonly context: FileContext;
  /** About the file as a whole. */
  readonly findings: Finding[];
  cutShort: boolean;
  /** The file is a catalogue even if it turns out to hold no record, as an empty `<collection>` is. */
  recognised?: boolean;
  /**
   * `text` starts at byte `offset` of the file, with what the call before did not use. `last`: there is no more.
   * Returns how much of `text` is finished with.
   */
  split(text: string, offset: number, last: boolean, cuts: Cut[]): number;
}

/** One record's bytes, with a way to read them. */
export interface RecordText {
  bytes: Uint8Array;
  /** All of `bytes`, decoded. */
  text: string;
  decode(bytes: Uint8Array): string;
}

/** With `only`, a parser may leave out the fields of other tags. */
export type MarcParser = (source: RecordText, findings: Finding[], only?: ReadonlySet<string>) => MarcRecord;

/** How many records it takes to know what is usual in a file. */
export const ENOUGH_RECORDS = 10;

const BLANK_LEADER = "00000n   a2200000   4500";

export function wholeLeader(leader: string | undefined, findings: Finding[]): string {
  if (leader?.length === 24) return leader;
  if (!leader?.trim()) {
    findings.push(repaired("missing-leader", "The record has no leader."));
    return BLANK_LEADER;
  }
  // A pretty-printer puts the leader on a line of its own, or trims the spaces at its ends.
  const bare = leader.slice(0, 200).replace(/^\s*\n\s*|\s*\n\s*$/g, "");
  if (bare.length !== 24) findings.push(repaired("bad-leader", `The leader has ${bare.length} characters, not 24.`));
  const placed = /^ {0,4}[a-z]{2}/.test(bare) ? `00000${bare.trimStart()}` : bare;
  return placed.padEnd(24).slice(0, 24);
}

/** One string for each tag. Parsing JSON interns short strings, so that they are compared by identity. */
export const NUMERIC_TAGS: string[] = JSON.parse(
  JSON.stringify(Array.from({ length: 1000 }, (_, tag) => String(tag).padStart(3, "0"))),
);

/** The tag that stands at `at`. */
export function sharedTag(text: string, at: number): string {
  const [hundreds, tens, units] = [
    text.charCodeAt(at) - 48,
    text.charCodeAt(at + 1) - 48,
    text.charCodeAt(at + 2) - 48,
  ];
  const numeric = hundreds >>> 0 < 10 && tens >>> 0 < 10 && units >>> 0 < 10;
  return numeric ? NUMERIC_TAGS[hundreds * 100 + tens * 10 + units] : text.slice(at, at + 3);
}

export function isControlTag(tag: string): boolean {
  return tag.charCodeAt(0) === 48 && tag.charCodeAt(1) === 48;
}

/** `body` is the indicators, then subfields that each start with `delimiter` and a code. */
export function parseField(tag: string, body: string, delimiter: string, findings: Finding[]): Field {
  let at = body.indexOf(delimiter);
  if (isControlTag(tag) ? at !== 2 && at !== 0 : at < 0 && tag > "999") return { tag, value: body };
  const field: DataField =
    at === 2
      ? { tag, ind1: body[0], ind2: body[1], subfields: [] }
      : mendHead(tag, at < 0 ? body : body.slice(0, at), findings);
  while (at >= 0) {
    const from = at + delimiter.length;
    at = body.indexOf(delimiter, from);
    const to = at < 0 ? body.length : at;
    if (to > from) field.subfields.push(subfieldAt(body, from, to));
  }
  return field;
}

function subfieldAt(body: string, from: number, to: number): Subfield {
  const width = (body.charCodeAt(from) & 0xfc00) === 0xd800 ? 2 : 1;
  return { code: width === 1 ? body[from] : body.slice(from, from + 2), value: body.slice(from + width, to) };
}

/** What stands before the first subfield is not two indicators. */
function mendHead(tag: string, head: string, findings: Finding[]): DataField {
  const indicators = head.length <= 2 ? head : (/^[\d #|\\]{2}/.exec(head)?.[0] ?? "");
  const rest = head.slice(indicators.length);
  const hasText = rest.trim().length > (indicators ? 1 : 0);
  if (hasText) {
    noteOnce(
      findings,
      repaired("missing-subfield-code", `Field ${tag} has text before any subfield. It is read as $a.`),
    );
  } else if (head.length !== 2)
    noteOnce(findings, repaired("bad-indicators", `Field ${tag} does not have two indicators.`));
  const subfields = hasText ? [{ code: "a", value: rest }] : [];
  return { tag, ind1: indicators[0] ?? " ", ind2: indicators[1] ?? " ", subfields };
}

/** Rewrites every value of a field in place. */
export function mapValues(field: Field, change: (value: string) => string): void {
  if ("subfields" in field) for (const subfield of field.subfields) subfield.value = change(subfield.value);
  else field.value = change(field.value);
}
