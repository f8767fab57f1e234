import iconv from "iconv-lite";
import type { ReadingSettings } from "../../model/config/reading.ts";
import { SchedarioError } from "../../model/errors.ts";
import type { ReadEvent, RejectedRecord } from "../../model/record/record.ts";
import { warning } from "../../records/findings.ts";
import { PastLimit } from "../../records/limits.ts";
import { type FoundRecord, RecordReader } from "../../records/read.ts";
import { BrokenStream, type Chunks } from "./content.ts";
import { type Batch, Keyer } from "./keys.ts";
import { Survey } from "./survey.ts";

/** The file holds no records. In an archive it is skipped, and otherwise it is an error. */
export class NoCatalogue extends SchedarioError {}

/** Small chunks are gathered, so that the survey has seen this much before any record gets a key. */
const BATCH_BYTES = 2 ** 18;
/** A file that has given only this much rubbish, and no record, is something else. */
const MOST_RUBBISH = 1000;

async function* asUtf8(chunks: Chunks, encoding: string): AsyncGenerator<Uint8Array> {
  const decoder = iconv.getDecoder(encoding as Parameters<typeof iconv.getDecoder>[0]);
  let halfPair = "";
  for await (const chunk of chunks) {
    const text = halfPair + decoder.write(Buffer.from(chunk));
    halfPair = /[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : "";
    yield Buffer.from(text.slice(0, text.length - halfPair.length));
  }
}

/** Reads one file that is not packed. `wide` names UTF-16 or UTF-32, which the store keeps as UTF-8. */
export async function* readFile(
  name: string,
  chunks: Chunks,
  wide: string | undefined,
  settings: ReadingSettings,
): AsyncGenerator<ReadEvent> {
  const reader = new RecordReader(wide ? { ...settings, encoding: "utf-8" } : settings);
  let stages: { survey: Survey; keyer: Keyer } | undefined;
  let started = false;
  let rubbish: RejectedRecord[] = [];
  let broken: string | undefined;

  const cut = (read: () => FoundRecord[]): FoundRecord[] => {
    try {
      return read();
    } catch (error) {
      if (broken && !started) throw new BrokenStream(broken);
      const noCatalogue = error instanceof SchedarioError && !started && !(error instanceof PastLimit);
      throw noCatalogue ? new NoCatalogue(error.message) : error;
    }
  };
  const keyed = (found: FoundRecord[], last: boolean): Batch => {
    const { context } = reader.file;
    if (wide) context.transcoded = wide;
    stages ??= { survey: new Survey(context, settings), keyer: new Keyer(context, settings) };
    stages.survey.take(found);
    return stages.keyer.take(found, last);
  };
  function* events({ records, rejected }: Batch, last: boolean): Generator<ReadEvent> {
    rubbish = rubbish.concat(rejected);
    if (!started) {
      started = records.length > 0 || reader.file.recognised === true;
      if (started) yield { type: "start", name };
      else if (last || rubbish.length > MOST_RUBBISH) throw refusal(reader, rubbish, broken);
    }
    if (started && records.length + rubbish.length > 0) yield { type: "records", records, rejected: rubbish.splice(0) };
  }

  let found: FoundRecord[] = [];
  let bytes = 0;
  try {
    for await (const chunk of wide ? asUtf8(chunks, wide) : chunks) {
      for (const record of cut(() => reader.push(chunk))) found.push(record);
      bytes += chunk.length;
      if (bytes < BATCH_BYTES || found.length === 0) continue;
      yield* events(keyed(found, false), false);
      [found, bytes] = [[], 0];
    }
  } catch (error) {
    if (!(error instanceof BrokenStream)) throw error;
    broken = error.message;
  }
  yield* events(keyed(found.concat(cut(() => reader.end())), true), true);

  const { context } = reader.file;
  const cutShort = reader.file.cutShort || broken !== undefined;
  const findings = [...reader.file.findings, ...(stages?.survey.findings ?? [])];
  if (cutShort)
    findings.push(
      warning("cut-short", `The file is not whole, so records may be missing: ${broken ?? "it stops before its end."}`),
    );
  yield { type: "end", name, context, cutShort, findings };
}

function refusal({ file }: RecordReader, [first]: RejectedRecord[], broken: string | undefined): SchedarioError {
  if (broken) return new BrokenStream(broken);
  if (first?.finding.code === "too-large" || first?.finding.code === "too-deep")
    return new PastLimit(`no record can be read. ${first.finding.message}`);
  const format =
    { iso2709: "ISO 2709", isis: "ISO 2709", marcxml: "XML", dc: "XML" }[file.context.format as string] ??
    file.context.format;
  if (first?.finding.code === "truncated")
    return new BrokenStream(`it is ${format} that is cut short within its first record.`);
  const reason = first ? ` At byte ${first.position.byte}: ${first.finding.message}` : "";
  return new NoCatalogue(`read as ${format}, it holds no catalogue records.${reason}`);
}
