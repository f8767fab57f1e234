// Chooses a record's character set and parses it. The setting wins; then valid UTF-8, which no other text is by
// chance; then whichever character set gives the likeliest words, with the declarations as hints.
import type { ReadingSettings } from "../../model/config/reading.ts";
import { encodingName } from "../../model/encodings.ts";
import type { Flavour, MarcRecord } from "../../model/record/marc.ts";
import type { FileContext, Finding } from "../../model/record/record.ts";
import { noteOnce, repaired, warning } from "../findings.ts";
import { type MarcParser, mapValues, type RecordText } from "../formats/syntax.ts";
import { cleanValues, hasUnusualValue, isUnusual, obeyEscapes } from "./clean.ts";
import { byteString, decodeCodePage, decodeUtf8, validUtf8 } from "./code-pages.ts";
import { declaredEncoding, declaredLanguage, declaredSets, hints } from "./declarations.ts";
import { describeDoubt, Evidence, isIso2022 } from "./guess.ts";
import { Iso2022Decoder } from "./iso2022.ts";
import { DESIGNATION, isLikeItsFile, recodeValues, sortWords } from "./legacy.ts";

export interface TextJob {
  bytes: Uint8Array;
  parse: MarcParser;
  /** Nothing, for a record that is not MARC. */
  flavourOf(marc: MarcRecord): Flavour | undefined;
  context: FileContext;
  settings: ReadingSettings;
}

export interface ReadText {
  marc: MarcRecord;
  flavour: Flavour | undefined;
  encoding: string;
  findings: Finding[];
}

const sourceOf = (bytes: Uint8Array, decode: RecordText["decode"]): RecordText => ({
  bytes,
  text: decode(bytes),
  decode,
});

function parsed(job: TextJob, source: RecordText, encoding: string): ReadText {
  const findings: Finding[] = [];
  const marc = job.parse(source, findings);
  return { marc, flavour: job.flavourOf(marc), encoding, findings };
}

const inCodePage = (job: TextJob, encoding: string): ReadText =>
  parsed(
    job,
    sourceOf(job.bytes, (bytes) => decodeCodePage(bytes, encoding)),
    encoding,
  );

let lastSetting: [label: string, name: string | undefined] | undefined;

function setting({ settings: { encoding }, context }: TextJob): string | undefined {
  // UTF-16 is stored as UTF-8.
  if (encoding === undefined || context.transcoded || context.format === "xlsx") return undefined;
  if (lastSetting?.[0] !== encoding) lastSetting = [encoding, encodingName(encoding)];
  return lastSetting[1]?.replace(/^utf-16.*/, "utf-8");
}

export function readText(job: TextJob): ReadText {
  const { bytes, context } = job;
  const given = setting(job);
  const text = validUtf8(bytes);
  const ascii = text?.length === bytes.length;
  let read: ReadText;
  if (text !== undefined && (ascii || !given || given === "utf-8")) {
    read = parsed(job, { bytes, text, decode: decodeUtf8 }, ascii ? "ascii" : "utf-8");
    // ISO 2709 escapes nothing, so one look at the whole record is enough.
    if (context.format === "iso2709" ? isUnusual(text, ascii) : hasUnusualValue(read.marc)) {
      mendEscapes(read, job);
      cleanValues(read.marc, true, read.findings);
    }
    if (ascii && context.format !== "marcxml" && text.includes("&#x")) expandReferences(read, job);
  } else {
    read = given ? inEncoding(job, given, false) : inGuessed(job);
    if (text !== undefined)
      read.findings.push(warning("encoding-setting", `The bytes are valid UTF-8, but "encoding" says ${given}.`));
    if (hasUnusualValue(read.marc)) {
      mendEscapes(read, job);
      cleanValues(read.marc, false, read.findings);
    }
  }
  if (!given && !ascii) checkDeclaration(read, job);
  return read;
}

function mendEscapes(read: ReadText, { context }: TextJob): void {
  const name = obeyEscapes(read.marc, read.flavour, read.findings);
  if (!name) return;
  if (read.encoding === "ascii" && context.format !== "marcxml" && context.format !== "json") read.encoding = name;
  else
    read.findings.push(
      repaired("leftover-escapes", `Escape sequences of ${name} were left in text that is otherwise ${read.encoding}.`),
    );
}

/** A MARC-8 record with references such as `&#x2019;` may be all ASCII. */
function expandReferences({ marc, flavour }: ReadText, { context: { format } }: TextJob): void {
  if ((format !== "iso2709" && format !== "mrk") || flavour !== "marc21" || marc.leader[9] !== " ") return;
  const decoder = new Iso2022Decoder({ name: "marc-8", decoded: true });
  for (const field of marc.fields) mapValues(field, (value) => decoder.decode(value).normalize());
}

function inEncoding(job: TextJob, encoding: string, guessed: boolean): ReadText {
  if (!isIso2022(encoding)) return inCodePage(job, encoding);
  const read = parsed(job, sourceOf(job.bytes, byteString), encoding);
  recodeValues(
    read.marc,
    { encoding, declaredSets: declaredSets(read.marc), asUtf8: undefined, guessed },
    read.findings,
  );
  return read;
}

function inGuessed(job: TextJob): ReadText {
  const { context } = job;
  // Nobody declares an unusual character set in XML by accident, as they do UTF-8 and Latin-1.
  const declared = typeof context.declared === "string" ? encodingName(context.declared) : undefined;
  if (declared && !/^utf|1252/.test(declared)) return inEncoding(job, declared, false);

  const source = sourceOf(job.bytes, byteString);
  const usual = context.encoding;
  if (typeof usual === "string" && isLikeItsFile(source.text, usual)) return inEncoding(job, usual, true);

  const read = parsed(job, source, "");
  const { marc, flavour, findings } = read;
  const { legacy, asUtf8, mostlyUtf8 } = sortWords(marc);
  const evidence = new Evidence().add(legacy, declaredLanguage(marc, flavour));
  const designated = DESIGNATION.test(source.text) && !asUtf8 && (flavour === "unimarc" ? "iso-5426" : "marc-8");
  const { encoding, doubt } = designated
    ? { encoding: designated, doubt: undefined }
    : evidence.guess([
        ...hints(marc, flavour, context),
        ["windows-1252", asUtf8 ? 6 : 0],
        ["marc-8", context.format === "iso2709" && source.text.includes("&#x") ? 20 : 0],
      ]);
  const doubts = doubt && !mostlyUtf8 ? [warning("encoding-uncertain", describeDoubt({ encoding, doubt }))] : [];
  if (!asUtf8 && !isIso2022(encoding) && legacy.length > 0) {
    const whole = inCodePage(job, encoding);
    whole.findings.push(...doubts);
    return whole;
  }
  recodeValues(marc, { encoding, declaredSets: declaredSets(marc), asUtf8, guessed: true }, findings);
  read.encoding = mostlyUtf8 && !designated ? "utf-8" : encoding;
  if (read.encoding === "utf-8")
    findings.push(repaired("invalid-utf8", "Some bytes of the record are not valid UTF-8."));
  else if (asUtf8) noteOnce(findings, repaired("mixed-encodings", `The record mixes ${encoding} with utf-8.`));
  findings.push(...doubts);
  return read;
}

function checkDeclaration({ marc, flavour, encoding, findings }: ReadText, { context }: TextJob): void {
  const declared = context.transcoded ? undefined : declaredEncoding(marc, flavour, context);
  if (declared && declared !== encoding) {
    findings.push(
      repaired("encoding-declaration", `The record is declared as ${declared}, but its bytes are ${encoding}.`),
    );
  }
}
