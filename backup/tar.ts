import { createReadStream, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import tar from "tar-stream";
import type { Bytes } from "./encryption.ts";

export type TarEntry = { name: string } & ({ path: string } | { text: string });

/** A tar.gz of texts and files, which must not change meanwhile. The same entries give the same bytes. */
export function tarGz(entries: readonly TarEntry[]): Bytes {
  const archive = tar.pack();
  const zipped = createGzip({ level: 3, chunkSize: 2 ** 18 });
  const mtime = new Date("2000-01-01T00:00:00Z");
  const fill = async (): Promise<void> => {
    for (const { name, ...entry } of entries) {
      if ("text" in entry) archive.entry({ name, mtime }, entry.text);
      else
        await pipeline(createReadStream(entry.path), archive.entry({ name, mtime, size: statSync(entry.path).size }));
    }
    archive.finalize();
  };
  Promise.all([fill(), pipeline(archive, zipped)]).catch((error) => zipped.destroy(error));
  return zipped;
}
