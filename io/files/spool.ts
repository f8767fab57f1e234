import { mkdtempSync, rmSync } from "node:fs";
import { open } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Chunks } from "./content.ts";

/** Temporary files for what must be read out of order. They are numbered: a member's name never becomes a path. */
export class Spool {
  private folder: string | undefined;
  private files = 0;

  newPath(): string {
    this.folder ??= mkdtempSync(join(tmpdir(), "schedario-"));
    return join(this.folder, String(++this.files));
  }

  /** If the chunks fail, those before the failure are in the file. */
  async keep(chunks: Chunks, path: string = this.newPath()): Promise<string> {
    const file = await open(path, "w");
    try {
      for await (const chunk of chunks) await file.appendFile(chunk);
    } finally {
      await file.close();
    }
    return path;
  }

  remove(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
