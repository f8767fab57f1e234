import type { ReadingSettings } from "../../model/config/reading.ts";
import { SchedarioError } from "../../model/errors.ts";
import type { ReadEvent } from "../../model/record.ts";

/** A file on disk, which messages call `name` if one is given, or a response held in memory. */
export type ExportInput = { path: string; name?: string } | { name: string; bytes: Uint8Array };

/** Reads an export of any format, packed or not. Throws a `SchedarioError` if it is no catalogue. */
// biome-ignore lint/correctness/useYield: the signature comes first
export async function* readExport(input: ExportInput, _settings: ReadingSettings): AsyncGenerator<ReadEvent> {
  throw new SchedarioError(`${input.name}: no reader yet`);
}
