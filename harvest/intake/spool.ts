import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import type { Chunks } from "./content.ts";

/** Temporary files for what must be read out of order. They are numbered: a member's name never becomes a path. */
export class Spool {
  private folder: string | undefined;
  private files = 0;

  /** Returns the file's path. */
  async keep(chunks: Chunks): Promise<string> {
    this.folder ??= mkdtempSync(join(tmpdir(), "schedario-"));
    const path = join(this.folder, String(++this.files));
    await pipeline(chunks, createWriteStream(path));
    return path;
  }

  remove(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
