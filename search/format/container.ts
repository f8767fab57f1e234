import { crc32 } from "../../model/crc32.ts";
import { type Bytes, isZipped, unzip } from "../../model/site/unzip.ts";
import { SearchError } from "../errors.ts";
import { textOf } from "./bytes.ts";
import type { DictionaryName } from "./manifest.ts";

/** Every data file is gzipped, and begins with its own name and the CRC-32 of the rest. */
export const NAME_LENGTH = 9;
export const HEADER_LENGTH = NAME_LENGTH + 4;

export type FileKind =
  | DictionaryName
  | "layout"
  | "positions"
  | "briefs"
  | "contents"
  | "works"
  | "records"
  | "attributes"
  | "ranks"
  | "facets";

export const pathOf = (kind: FileKind, name: string): string => `data/${kind}/${name}.gz`;

/** The content of a data file, once it has proved to be whole and to be the file that `path` names. */
export async function unpack(path: string, bytes: Uint8Array): Promise<Uint8Array> {
  const file = await unzip(bytes as Bytes).catch(() => new Uint8Array());
  const content = file.subarray(HEADER_LENGTH);
  const named = file.length >= HEADER_LENGTH && path.endsWith(`/${textOf(file.subarray(0, NAME_LENGTH))}.gz`);
  // Unzipping has checked a CRC already.
  const whole = (): boolean =>
    isZipped(bytes as Bytes) || new DataView(file.buffer, file.byteOffset).getUint32(NAME_LENGTH) === crc32(content);
  if (named && whole()) return content;
  throw new SearchError({ code: "file-damaged", path });
}
