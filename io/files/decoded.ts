import { statSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { ReadingSettings } from "../../model/config/reading.ts";
import type { DecodedRecord, FileContext, RawRecord, ReadEvent } from "../../model/record/record.ts";
import { decodeRecord } from "../../records/decode.ts";
import { type ExportInput, readExport } from "./read-export.ts";

export interface InspectedRecord extends RawRecord {
  /** Nothing, for a deletion that is only an OAI-PMH header. */
  decoded: DecodedRecord | undefined;
  context: FileContext;
}

export type DecodedEvent =
  | Exclude<ReadEvent, { type: "records" }>
  | (Omit<Extract<ReadEvent, { type: "records" }>, "records"> & { records: InspectedRecord[] });

/** A pipe gives its bytes only once. */
async function rereadable(input: ExportInput): Promise<ExportInput> {
  if (!("path" in input) || !statSync(input.path, { throwIfNoEntry: false })?.isFIFO()) return input;
  return { name: input.name ?? input.path, bytes: await readFile(input.path) };
}

/**
 * Reads and decodes an export without a store. It is read twice, because a record's text can depend on what its
 * whole file shows, and must come out as a build would have it.
 */
export async function* readDecoded(source: ExportInput, settings: ReadingSettings): AsyncGenerator<DecodedEvent> {
  const input = await rereadable(source);
  const contexts: FileContext[] = [];
  for await (const event of readExport(input, settings)) if (event.type === "end") contexts.push(event.context);
  for await (const event of readExport(input, settings)) {
    if (event.type === "end") contexts.shift();
    if (event.type !== "records") {
      yield event;
      continue;
    }
    const [context] = contexts;
    const records = event.records.map((record): InspectedRecord => {
      const decoded = decodeRecord([record.bytes], context, settings);
      const bare = record.deleted && record.oaiIdentifier !== undefined && !("marc" in decoded);
      return { ...record, context, decoded: bare ? undefined : decoded };
    });
    yield { ...event, records };
  }
}
