import type { Readable } from "node:stream";
import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { messageOf, SchedarioError } from "../../model/errors.ts";
import { decodePlainText } from "../../records/charsets/plain-text.ts";
import { LIMITS, PastLimit } from "../../records/limits.ts";
import { type Allowance, BrokenStream, type Content } from "./content.ts";
import { inflate } from "./gzip.ts";

const STORED = 0;
const DEFLATED = 8;

export const isZip = (head: Buffer): boolean => /^PK(\x03\x04|\x05\x06)/.test(head.toString("latin1", 0, 4));

export interface Zip {
  members: Content[];
  close(): void;
}

async function* unpacked(zip: ZipFile, entry: Entry): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted()) throw new BrokenStream("it is protected by a password. Unpack it first.");
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw new BrokenStream(
      `it is packed by method ${entry.compressionMethod}, which Schedario cannot undo. Unpack it first.`,
    );
  }
  const packed = await new Promise<Readable>((done, fail) =>
    zip.openReadStream(entry, { decodeFileData: false }, (error, stream) =>
      error ? fail(new BrokenStream(`the zip file is damaged (${error.message}).`)) : done(stream),
    ),
  );
  let checksum = 0;
  for await (const chunk of entry.compressionMethod === STORED ? packed : inflate(packed)) {
    checksum = crc32(chunk, checksum);
    yield chunk;
  }
  // yauzl leaves this check to its caller.
  if (checksum !== entry.crc32) throw new BrokenStream("its checksum in the zip file is wrong, so it is damaged.");
}

export async function openZip(whole: NonNullable<Content["whole"]>, allowance: Allowance): Promise<Zip> {
  const { default: yauzl } = await import("yauzl");
  // Names are left undecoded, or yauzl would refuse the whole file for one that is not a safe path.
  const options = { autoClose: false, decodeStrings: false, lazyEntries: true };
  let zip: ZipFile | undefined;
  try {
    zip = await ("path" in whole
      ? yauzl.openPromise(whole.path, options)
      : yauzl.fromBufferPromise(Buffer.from(whole.bytes.buffer, whole.bytes.byteOffset, whole.bytes.length), options));
    const opened = zip;
    if (zip.entryCount > LIMITS.archiveMembers)
      throw new PastLimit(`it has more than the limit of ${LIMITS.archiveMembers} members.`);
    const members: Content[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = decodePlainText(entry.fileNameRaw).text.replaceAll("\\", "/");
      if (!name.endsWith("/")) members.push({ name, chunks: allowance.meter(() => unpacked(opened, entry)) });
    }
    return { members, close: () => opened.close() };
  } catch (error) {
    zip?.close();
    if (error instanceof SchedarioError) throw error;
    throw new BrokenStream(`the zip file is damaged or cut short (${messageOf(error).replace(/\. .*|\.$/s, "")}).`);
  }
}
