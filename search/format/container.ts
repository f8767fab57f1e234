import { SearchError } from "../errors.ts";
import { textOf } from "./bytes.ts";

/** Every data file is gzipped, and begins with its own name and the CRC-32 of the rest. */
export const NAME_LENGTH = 9;
export const HEADER_LENGTH = NAME_LENGTH + 4;

export type FileKind =
  "layout" | "words" | "positions" | "lists" | "briefs" | "records" | "profiles" | "ranks" | "headings";

export const pathOf = (kind: FileKind, name: string): string => `data/${kind}/${name}.gz`;

const isGzip = (bytes: Uint8Array): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** A host may unzip a file for us, or zip it a second time. */
export async function gunzipped(bytes: Uint8Array): Promise<Uint8Array> {
  let current = bytes;
  while (isGzip(current)) {
    const stream = new DecompressionStream("gzip");
    const writer = stream.writable.getWriter();
    // A fault shows on the reading side too.
    writer.write(current as Uint8Array<ArrayBuffer>).catch(() => {});
    writer.close().catch(() => {});
    current = new Uint8Array(await new Response(stream.readable).arrayBuffer());
  }
  return current;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** The content of a data file, once it has proved to be whole and to be the file that `path` names. */
export async function unpack(path: string, bytes: Uint8Array): Promise<Uint8Array> {
  const file = await gunzipped(bytes).catch(() => new Uint8Array());
  const content = file.subarray(HEADER_LENGTH);
  const named = file.length >= HEADER_LENGTH && path.endsWith(`/${textOf(file.subarray(0, NAME_LENGTH))}.gz`);
  // Unzipping has checked a CRC already.
  const whole = (): boolean =>
    isGzip(bytes) || new DataView(file.buffer, file.byteOffset).getUint32(NAME_LENGTH) === crc32(content);
  if (named && whole()) return content;
  throw new SearchError({ code: "file-damaged", path });
}
