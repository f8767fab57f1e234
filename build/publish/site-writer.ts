import { createHash } from "node:crypto";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";

export type Content = string | Uint8Array;

export const contentHash = (content: Content): string =>
  createHash("sha256").update(content).digest("hex").slice(0, 12);

export function gzip(content: Content): Uint8Array {
  const zipped = gzipSync(content);
  // This byte of the header names the operating system, which would make the same site differ between machines.
  zipped[9] = 0xff;
  return zipped;
}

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
}
