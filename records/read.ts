import type { ReadingSettings } from "../model/config/reading.ts";
import type { FileContext, Finding, Position } from "../model/record/record.ts";
import { byteString, bytesOf } from "./charsets/code-pages.ts";
import { rejected } from "./findings.ts";
import { splitterFor } from "./formats/detect.ts";
import type { Cut, Splitter } from "./formats/syntax.ts";
import { inMib, LIMITS } from "./limits.ts";

/** A record as it stands in its file. It has no key yet. */
export interface FoundRecord extends Pick<Cut, "partial" | "oaiIdentifier" | "deleted" | "continues"> {
  bytes: Uint8Array;
  /** The same as a byte string. It holds on to its whole chunk, so nothing cut from it may be kept. */
  text: string;
  position: Position;
  findings: Finding[];
}

/** How much of a file its format is judged by. */
const HEAD_BYTES = 65_536;
const NO_BYTES = new Uint8Array();
const TOO_LARGE = rejected("too-large", `The record is larger than the limit of ${inMib(LIMITS.recordBytes)}.`);

function joined(chunks: Uint8Array[], length: number): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const all = new Uint8Array(length);
  let at = 0;
  for (const chunk of chunks) {
    all.set(chunk, at);
    at += chunk.length;
  }
  return all;
}

/** Cuts the bytes of one file into records, whatever its format and however the bytes arrive. */
export class RecordReader {
  private readonly settings: ReadingSettings;
  private splitter: Splitter | undefined;
  private pending: Uint8Array[] = [];
  private pendingBytes = 0;
  private wanted = HEAD_BYTES;
  /** Of the first pending byte. */
  private offset = 0;
  /** A byte-order mark counts in positions, but splitters never see it. */
  private skipped = 0;
  private line = 1;
  private records = 0;
  /** The start of the record in hand was too large to keep, and has been reported. */
  private overflowed = false;

  constructor(settings: ReadingSettings) {
    this.settings = settings;
  }

  /** What is known of the file so far. */
  get file(): Pick<Splitter, "context" | "findings" | "cutShort" | "recognised"> {
    return this.splitter ?? { context: { format: "iso2709" } satisfies FileContext, findings: [], cutShort: false };
  }

  /** Throws a `SchedarioError`, which does not name the file, if it is no catalogue or goes past a limit. */
  push(chunk: Uint8Array): FoundRecord[] {
    this.pending.push(chunk);
    this.pendingBytes += chunk.length;
    return this.pendingBytes < this.wanted ? [] : this.split(false);
  }

  end(): FoundRecord[] {
    return this.split(true);
  }

  private split(last: boolean): FoundRecord[] {
    let bytes = joined(this.pending, this.pendingBytes);
    let text = byteString(bytes);
    if (!this.splitter) {
      this.skipped = /^(\xef\xbb\xbf){0,3}/.exec(text)?.[0].length ?? 0;
      [bytes, text] = [bytes.subarray(this.skipped), text.slice(this.skipped)];
      this.splitter = splitterFor(text.slice(0, HEAD_BYTES - 9), this.settings);
    }
    const cuts: Cut[] = [];
    let used = this.splitter.split(text, this.offset, last, cuts);
    const lineAt = this.lineCounter(text);
    const found: FoundRecord[] = [];
    for (const cut of cuts) {
      const remainder = this.overflowed && cut.start <= 0;
      this.overflowed = false;
      if (!remainder) found.push(this.record(cut, bytes, text, lineAt));
    }
    if (text.length - used > LIMITS.recordBytes) {
      if (!this.overflowed) found.push(this.record({ start: used, end: text.length }, bytes, text, lineAt));
      this.overflowed = true;
      used = text.length;
    }
    lineAt(used);
    this.offset += used;
    this.pending = used < bytes.length ? [bytes.subarray(used)] : [];
    this.pendingBytes = bytes.length - used;
    // Waiting for twice as much keeps the work linear when one record spans many chunks.
    this.wanted = Math.min(2 * this.pendingBytes, LIMITS.recordBytes + 1);
    return found;
  }

  /** Gives the line of each place in `text`, asked for in rising order. Nothing, for ISO 2709, which has no lines. */
  private lineCounter(text: string): (at: number) => number | undefined {
    if (this.file.context.format === "iso2709") return () => undefined;
    const lineEnd = text.includes("\n") ? "\n" : "\r";
    let next = text.indexOf(lineEnd);
    return (at) => {
      for (; next >= 0 && next < at; next = text.indexOf(lineEnd, next + 1)) this.line++;
      return this.line;
    };
  }

  private record(cut: Cut, bytes: Uint8Array, text: string, lineAt: (at: number) => number | undefined): FoundRecord {
    const start = Math.max(0, cut.start);
    const position: Position = { record: ++this.records };
    const line = cut.line ?? lineAt(start);
    if (cut.line === undefined) position.byte = this.skipped + this.offset + start;
    if (line !== undefined) position.line = line;
    const { partial, oaiIdentifier, deleted, continues, unpacked } = cut;
    if (cut.end - start > LIMITS.recordBytes)
      return { bytes: NO_BYTES, text: "", position, findings: [TOO_LARGE], oaiIdentifier };
    return {
      bytes: unpacked === undefined ? bytes.subarray(start, cut.end) : bytesOf(unpacked),
      text: unpacked ?? text.slice(start, cut.end),
      position,
      findings: cut.findings ?? [],
      partial,
      oaiIdentifier,
      deleted,
      continues,
    };
  }
}
