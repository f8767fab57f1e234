import { pipeline, Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { SourceFailure, serverWords } from "../failure.ts";

/** Enough of an answer to tell what it is, and to quote it. */
export const HEAD_BYTES = 16_384;

export async function whole(body: AsyncIterable<Buffer>): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of body) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Goes by the first bytes, because some servers compress without saying so, and some say so without compressing. */
export async function* unzipped(body: Readable): AsyncGenerator<Buffer> {
  const chunks: AsyncIterator<Buffer> = body[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* rejoined(): AsyncGenerator<Buffer> {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const isGzip = head[0] === 0x1f && head[1] === 0x8b;
  yield* isGzip ? pipeline(Readable.from(rejoined()), createGunzip({ chunkSize: 1 << 17 }), () => {}) : rejoined();
}

export async function startOf(body: AsyncIterable<Buffer>): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of body) {
      start = Buffer.concat([start, chunk]);
      if (start.length >= HEAD_BYTES) break;
    }
  } catch {
    // The HTTP status is reported even if its body cannot be read.
  }
  return start.toString();
}

/** A sign-in form or a maintenance notice, sent with 200 in place of what was asked for. */
export function refuseWebPage(start: Buffer): void {
  const text = start.toString("utf8", 0, HEAD_BYTES);
  const first = /^\s*(?:(?:<\?[^>]*>|<!--[^>]*-->)\s*)*<(!doctype\s+html|html|head|body|h1|br|p|div)[\s>/]/i;
  if (!first.test(text)) return;
  throw new SourceFailure("protocol", `the server sent an HTML page in place of records: "${serverWords(text)}".`, {});
}
