import type { InspectedRecord } from "../io/files/decoded.ts";
import type { ReadingSettings } from "../model/config/reading.ts";
import type { VirtualDocument } from "../model/record/document.ts";
import type { FileContext, Finding, Format, Position, ReadEvent } from "../model/record/record.ts";
import { columnMeanings } from "../records/formats/sheets/column-headers.ts";
import { dialectOf } from "../records/formats/sheets/dialects.ts";
import type { SheetContext } from "../records/formats/sheets/spreadsheet.ts";
import { count, plain, table } from "./output.ts";

type FileEnd = Extract<ReadEvent, { type: "end" }>;
type Placed = { id?: string; oaiIdentifier?: string; position: Position };

const FORMAT_NAMES: Record<Format, string> = {
  iso2709: "ISO 2709",
  isis: "ISO 2709 from CDS/ISIS",
  marcxml: "MARCXML",
  aleph: "Aleph sequential",
  mrk: "MarcEdit mrk",
  json: "MARC-in-JSON",
  dc: "Dublin Core XML",
  mods: "MODS",
  ris: "RIS",
  bibtex: "BibTeX",
  csv: "CSV",
  xlsx: "Excel workbook (xlsx)",
};
const SCHEMA_NAMES = {
  marc21: "MARC 21",
  unimarc: "UNIMARC",
  isis: "CDS/ISIS tags",
  dc: "Dublin Core",
  row: "spreadsheet rows",
};
const SAMPLES = 3;
const UNRECOGNISED = "not recognised";

const encodingTitle = (name: string): string =>
  ({ "windows-1252": "Latin-1 (Windows-1252)", "iso-5426": "ISO 5426" })[name] ??
  name.toUpperCase().replace("WINDOWS", "Windows");

export function placeOf({ id, oaiIdentifier, position: { record, line, byte } }: Placed): string {
  const known = id ?? oaiIdentifier;
  return `record ${record} (${line === undefined ? `byte ${byte}` : `line ${line}`}${known ? `, id ${known}` : ""})`;
}

const tally = (counts: Map<string, number>, name: string): void => void counts.set(name, (counts.get(name) ?? 0) + 1);

function shares(counts: Map<string, number>): string {
  const ranked = [...counts].sort(([, a], [, b]) => b - a);
  return ranked.map(([name, records]) => (ranked.length > 1 ? `${name} (${count(records)})` : name)).join(", ");
}

/** What `inspect` says of one file, or of one entry of an archive. */
export class FileSummary {
  readonly name: string;
  unreadable = 0;
  records = 0;
  private deletions = 0;
  private pieces = 0;
  private shelved = 0;
  private readonly systems = new Map<string, number>();
  private readonly schemas = new Map<string, number>();
  private readonly encodings = new Map<string, number>();
  private readonly findings = new Map<string, { first: Finding; place: string; records: number }>();
  private readonly samples: string[] = [];

  constructor(name: string) {
    this.name = name;
  }

  count({ decoded, deleted, piece }: InspectedRecord): void {
    this.records++;
    this.deletions += Number(deleted);
    this.pieces += Number(piece > 0);
    if (!decoded) return;
    tally(this.schemas, SCHEMA_NAMES[decoded.schema] + ("kind" in decoded ? ` ${decoded.kind}` : ""));
    tally(this.encodings, encodingTitle(decoded.encoding));
  }

  note(finding: Finding, record: Placed): void {
    const key = `${finding.level} ${finding.code}`;
    const known = this.findings.get(key) ?? { first: finding, place: placeOf(record), records: 0 };
    known.records++;
    this.findings.set(key, known);
  }

  /** Titles with accents come first, since they show whether the character set is right. */
  sample({ title, names, year, holdings }: VirtualDocument, system?: string): void {
    tally(this.systems, system ?? UNRECOGNISED);
    this.shelved += Number(holdings.some(({ shelfmark }) => shelfmark));
    const line = [title.slice(0, 70), names?.[0]?.text, year].filter(Boolean).join(" / ");
    const dull = this.samples.findLastIndex((each) => !/[^ -~]/.test(each));
    if (this.samples.length < SAMPLES) this.samples.push(line);
    else if (dull > 0 && /[^ -~]/.test(line)) this.samples[dull] = line;
  }

  /** For standard error, when standard output is taken by the records. */
  warnings({ findings }: FileEnd): string[] {
    const ofRecords = [...this.findings.values()]
      .filter(({ first }) => first.level !== "rejected")
      .map(
        ({ first, place, records }) =>
          `${first.level}, ${first.code}: ${count(records)}, first in ${place}: ${first.message}`,
      );
    return [...findings.map(({ message }) => message), ...ofRecords].map((line) => `${this.name}: ${line}`);
  }

  describe({ context, findings }: FileEnd, settings: ReadingSettings): string {
    const among = Object.entries({
      deleted: this.deletions,
      "joined to an earlier one": this.pieces,
      unreadable: this.unreadable,
    })
      .filter(([, records]) => records > 0)
      .map(([what, records]) => `${count(records)} ${what}`);
    const onlyAscii = this.encodings.size === 1 && this.encodings.has("ASCII");
    const facts = [
      ["Format", FORMAT_NAMES[context.format] + separatorOf(context)],
      ["Flavour", /mods|ris|bibtex/.test(context.format) ? "" : shares(this.schemas)],
      ["Dialect", dialectOf((context as SheetContext).header ?? [])?.name ?? ""],
      ["System", [...this.schemas.keys()].some((name) => name.includes("MARC")) ? shares(this.systems) : ""],
      ["Encoding", shares(this.encodings) + (onlyAscii ? " (and so valid UTF-8)" : "")],
      ["Records", count(this.records + this.unreadable) + (among.length > 0 ? ` (${among.join(", ")})` : "")],
      ["Copies", this.shelved > 0 ? `a shelfmark in ${count(this.shelved)} of the records` : ""],
      ["Columns", columnsOf(context, settings)],
      ...this.samples.map((line, index) => [index === 0 ? "Samples" : "", line]),
      ...findings.map(({ message }) => ["Note", message]),
    ];
    const lines = facts.filter(([, value]) => value).map(([label, value]) => `${label.padEnd(10)}${plain(value)}`);
    const rows = [...this.findings]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, { first, place, records }]) => [records, first.level, first.code, `${place}: ${first.message}`]);
    if (rows.length > 0) lines.push("", ...table(["Count", "Level", "Finding", "The first"], rows).split("\n"));
    return `${plain(this.name)}\n${lines.map((line) => `  ${line}`.trimEnd()).join("\n")}\n`;
  }
}

function separatorOf({ format, delimiter }: FileContext): string {
  return format === "csv" ? `, separated by ${delimiter === "\t" ? "tabs" : `"${delimiter}"`}` : "";
}

function columnsOf(context: FileContext, settings: ReadingSettings): string {
  if (context.format !== "csv" && context.format !== "xlsx") return "";
  const { header } = context as SheetContext;
  return columnMeanings(header, settings)
    .flatMap((meaning, index) => (meaning ? `${header[index] || index + 1} → ${meaning}` : []))
    .join(", ");
}
