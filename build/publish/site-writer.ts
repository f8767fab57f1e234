import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { gzip as gzipAsync, gzipSync } from "node:zlib";

export type Content = string | Uint8Array;

export const contentHash = (content: Content): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 12);

/** This byte of a gzip header names the operating system, which would make the same site differ between machines. */
function anonymous(zipped: Uint8Array): Uint8Array {
  zipped[9] = 0xff;
  return zipped;
}

export const gzip = (content: Content): Uint8Array => anonymous(gzipSync(content));

/** Writes the site's files by their paths from its root. */
export class SiteWriter {
  readonly folder: string;
  #made = new Set<string>();

  constructor(folder: string) {
    this.folder = folder;
  }

  write(path: string, content: Content): void {
    const file = join(this.folder, path);
    if (!this.#made.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    this.#made.add(dirname(file));
    writeFileSync(file, content);
  }

  /** Returns the path, which has a hash of the contents before its ending. */
  writeHashed(path: string, content: Content): string {
    const hashed = path.replace(/(\.[^/]*)?$/, `-${contentHash(content)}$1`);
    this.write(hashed, content);
    return hashed;
  }

  writeData(name: string, content: Content): string {
    return this.writeHashed(`data/${name}.gz`, gzip(content));
  }

  /** As `writeData`, but zips on another thread. */
  async writeLargeData(name: string, content: Content): Promise<string> {
    // Output that fits one chunk is made in one go, without waiting for this thread's turn.
    return this.writeHashed(`data/${name}.gz`, anonymous(await promisify(gzipAsync)(content, { chunkSize: 2 ** 20 })));
  }
}
