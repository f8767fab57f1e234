import type { ReadingSettings } from "../model/config/reading.ts";
import type { DecodedRecord, FileContext } from "../model/record.ts";

/** Decodes a stored record, joining its pieces. */
export function decodeRecord(_pieces: Uint8Array[], context: FileContext, _settings: ReadingSettings): DecodedRecord {
  throw new Error(`No decoder for ${context.format} yet`);
}
