import { createReadStream } from "node:fs";
import { SchedarioError } from "../../model/errors.ts";
import { inMib, LIMITS, PastLimit } from "../../records/limits.ts";

const CHUNK_BYTES = 2 ** 18;

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Bytes that can be read more than once: a file, a response, a member of an archive. */
export interface Content {
  /** For messages. Never a path. */
  name: string;
  chunks(): Chunks;
  /** Where the bytes lie whole, which a zip file needs, since it is read from its end. */
  whole?: { path: string } | { bytes: Uint8Array };
}

/** The packing is damaged or stops early. What came before is sound, but the file is not whole. */
export class BrokenStream extends SchedarioError {}

export function fileContent(name: string, path: string): Content {
  return { name, whole: { path }, chunks: () => createReadStream(path, { highWaterMark: CHUNK_BYTES }) };
}

export function memoryContent(name: string, bytes: Uint8Array): Content {
  function* chunks(): Generator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) yield bytes.subarray(at, at + CHUNK_BYTES);
  }
  return { name, whole: { bytes }, chunks };
}

/** The first bytes, or as many as can be had. */
export async function headOf(content: Content, length: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of content.chunks()) {
      chunks.push(chunk.subarray(0, length));
      size += chunk.length;
      if (size >= length) break;
    }
  } catch (error) {
    if (!(error instanceof BrokenStream) || size === 0) throw error;
  }
  return Buffer.concat(chunks).subarray(0, length);
}

/** What one export may unpack to, over all its members and layers. */
export class Allowance {
  private readonly most: number;
  private used = 0;

  constructor(packedBytes: number) {
    this.most = Math.max(LIMITS.expansionFloor, LIMITS.expansion * packedBytes);
  }

  /** Bytes that are read twice are charged once. */
  meter(open: () => AsyncIterable<Uint8Array>): () => AsyncGenerator<Uint8Array> {
    let charged = 0;
    const charge = (read: number): void => {
      this.used += Math.max(0, read - charged);
      charged = Math.max(charged, read);
      if (this.used <= this.most) return;
      throw new PastLimit(
        `it unpacks to more than ${inMib(this.most)}, past the limit of ${LIMITS.expansion} times its own size. ` +
          "If it is a real export, unpack it and name the files themselves.",
      );
    };
    return async function* () {
      let read = 0;
      for await (const chunk of open()) {
        read += chunk.length;
        charge(read);
        yield chunk;
      }
    };
  }
}
