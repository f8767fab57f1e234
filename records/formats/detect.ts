import type { ReadingSettings } from "../../model/config/reading.ts";
import { SchedarioError } from "../../model/errors.ts";
import type { Format } from "../../model/record/record.ts";
import { IsisSplitter, looksLikeIsis } from "./isis.ts";
import { JsonSplitter } from "./json-splitter.ts";
import { LineSplitter } from "./lines.ts";
import { ALEPH, looksLikeAleph } from "./marc/aleph.ts";
import { Iso2709Splitter, looksLikeIso2709 } from "./marc/iso2709.ts";
import { MRK } from "./marc/mrk.ts";
import { BibtexSplitter, looksLikeBibtex } from "./references/bibtex.ts";
import { looksLikeRis, RisSplitter } from "./references/ris.ts";
import { SheetSplitter } from "./sheets/spreadsheet.ts";
import type { Splitter } from "./syntax.ts";
import { XmlSplitter } from "./xml/splitter.ts";

const AS_MARC = "Export the records as MARC 21 or UNIMARC.";
const xmlRoot = (root: string): RegExp => new RegExp(`^\\s*(<[?!][^<]*){0,20}<${root}[\\s>]`, "i");

/** Files that get sent by mistake, or in a format that is not read, by their first bytes. */
const OTHER_FILES: [RegExp, string][] = [
  [/^%PDF/, "it is a PDF document, not a catalogue."],
  [/^\xd0\xcf\x11\xe0/, "it is an old Excel (.xls) or Word file, or one with a password. Save it as .xlsx or CSV."],
  [/^.{4}Standard (Jet|ACE) DB/s, "it is an Access database. Export its table as .xlsx or CSV."],
  [/^SQLite format 3/, "it is an SQLite database. Export its table as CSV."],
  [
    /^(BZh\d1AY|\xfd7zXZ|7z\xbc\xaf|Rar!\x1a|\x28\xb5\x2f\xfd)/,
    "it is packed in a way that Schedario cannot open. Use gzip, zip or tar.gz.",
  ],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "it is an image, not a catalogue."],
  [/^(### )?\d{5}[a-z]M2\.0|^\s*<.{0,1000}?(<datensatz |mabxml)/s, `it is MAB2. ${AS_MARC}`],
  [
    /^(.{0,500}?[\n\x1d\x1e])?00[1-3][@A-X] [$\x1f\x9f\x83]|^\s*<.{0,3000}?(xmlns\S+picaXML|tag="003@"|id="003@")/s,
    `it is PICA+. ${AS_MARC}`,
  ],
  [/^(.{0,500}\n)?0500 [A-Z][a-zA-Z]+\s.{0,2000}\n4000 /s, `it is PICA3. ${AS_MARC}`],
  [xmlRoot("(\\w+:)?ONIXMessage"), `it is ONIX, the book trade's format. ${AS_MARC}`],
  [xmlRoot("(\\w+:)?ead"), `it is EAD, an archive's finding aid. ${AS_MARC}`],
  [xmlRoot("(ss:)?Workbook"), "it is Excel's old XML format. Save it as .xlsx or CSV."],
  [xmlRoot("office:document"), "it is an OpenDocument file. Save the catalogue as .xlsx or CSV."],
  [/^.{0,100}<xml>\s*<records>\s*<record>\s*<(database|source-app|rec-number)/s, "it is EndNote's XML. Export RIS."],
  [/^\s*%0 \w[^\n]*\n%[A-Z\d] /, "it is EndNote's tagged text. Export RIS."],
  [/^\s*PMID- \d/, "it is in PubMed's own format. Export RIS or CSV."],
  [/^\{\\rtf/, "it is an RTF document. Save the catalogue as .xlsx or CSV."],
  [/^[\x03\x30\x83\x8b\xf5].[\x01-\x0c][\x01-\x1f].{28}[A-Z]\w{0,9}\0/s, "it is a dBase table. Save it as CSV."],
  [/^((--|\/\*|SET |DROP ).{0,4000}?)?CREATE TABLE /s, "it is an SQL dump. Export its table as CSV."],
  [/^version https:\/\/git-lfs/, "it is a Git LFS pointer, not the export itself. Fetch it with git lfs pull."],
];

/** In the order in which they are tried. A spreadsheet is whatever text is left. */
const SIGNS: [Format, (head: string) => boolean][] = [
  ["marcxml", (head) => /^\s*<[?!A-Za-z]/.test(head) && !/^[^\n]{0,200}\d{24}/.test(head)],
  ["json", (head) => /^\s*(\[\s*(\{|\]\s*$)|\{\s*("|\w+\s*:))/.test(head)],
  ["isis", looksLikeIsis],
  ["iso2709", looksLikeIso2709],
  ["mrk", (head) => /^ *=(LDR|000|001|245|200) /m.test(head.slice(0, 4000))],
  ["aleph", looksLikeAleph],
  ["ris", looksLikeRis],
  ["bibtex", looksLikeBibtex],
  // A server's script may print a warning before its records.
  ["json", (head) => /^\s*\{?\s*"(leader|fields)"\s*:/m.test(head.slice(0, 4000))],
  ["marcxml", (head) => /<\?xml |<(\w+:)?(leader|controlfield)[ >]/.test(head.slice(0, 4000))],
];

function detectFormat(head: string): Format {
  if (!/[^\s\0]/.test(head)) throw new SchedarioError("it is empty.");
  const other = OTHER_FILES.find(([signature]) => signature.test(head));
  if (other) throw new SchedarioError(other[1]);
  const format = SIGNS.find(([, shows]) => shows(head))?.[0];
  if (format) return format;
  const start = head.slice(0, 4000);
  if (start.replace(/[^\0-\x08\x10-\x19]/g, "").length > start.length / 50 + 1) {
    throw new SchedarioError("it is binary data in no format that Schedario reads. See docs/formats.md.");
  }
  return /^\d{5}[a-z]{2}[^,;\t|\n]*$/.test(start) ? "iso2709" : "csv";
}

/** `head` is the start of the file as a byte string. Errors go on from "cannot read FILE: ". */
export function splitterFor(head: string, settings: ReadingSettings): Splitter {
  const format = settings.format ?? detectFormat(head);
  switch (format) {
    case "iso2709":
      return looksLikeIsis(head) && /^[^\x1d]{80}\r?\n/.test(head) ? new IsisSplitter() : new Iso2709Splitter();
    case "isis":
      return new IsisSplitter();
    case "marcxml":
    case "dc":
    case "mods":
      return new XmlSplitter();
    case "mrk":
      return new LineSplitter(MRK);
    case "aleph":
      return new LineSplitter(ALEPH);
    case "ris":
      return new RisSplitter();
    case "bibtex":
      return new BibtexSplitter();
    case "json":
      return new JsonSplitter();
    case "csv":
    case "xlsx":
      return new SheetSplitter(head, format, settings);
  }
}
