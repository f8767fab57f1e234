import { createGunzip, createInflateRaw, type Gunzip } from "node:zlib";
import { messageOf } from "../../model/errors.ts";
import { BrokenStream, type Chunks } from "./content.ts";

/** Packed bytes are fed in slices, since one slice may unpack to a thousand times its size. */
const SLICE_BYTES = 2 ** 15;
const OPTIONS = { chunkSize: 2 ** 18 };

export const gunzip = (packed: Chunks): AsyncGenerator<Uint8Array> => unpack(packed, () => createGunzip(OPTIONS));
export const inflate = (packed: Chunks): AsyncGenerator<Uint8Array> => unpack(packed, () => createInflateRaw(OPTIONS));

/** Not `pipeline`, which on an error throws away output that it has not yet passed on. */
async function* unpack(packed: Chunks, create: () => Gunzip): AsyncGenerator<Uint8Array> {
  const stream = create();
  const output: Uint8Array[] = [];
  let failure: unknown;
  let settle = (): void => {};
  stream.on("data", (chunk: Uint8Array) => output.push(chunk));
  stream.on("error", (error) => {
    failure = error;
  });
  stream.on("close", () => settle());
  const feed = (slice?: Uint8Array): Promise<void> =>
    new Promise((done) => {
      settle = done;
      if (stream.closed) done();
      else if (slice) stream.write(slice, () => done());
      else stream.end();
    });
  try {
    reading: for await (const chunk of packed) {
      for (let at = 0; at < chunk.length; at += SLICE_BYTES) {
        // The next slice is unpacked on another thread while this one's records are read.
        const ready = output.splice(0);
        const fed = feed(chunk.subarray(at, at + SLICE_BYTES));
        yield* ready;
        await fed;
        if (stream.destroyed) break reading;
      }
    }
    await feed();
    yield* output;
  } finally {
    stream.destroy();
  }
  if (failure) throw new BrokenStream(`its packing is damaged or cut short (${messageOf(failure)}).`);
}
