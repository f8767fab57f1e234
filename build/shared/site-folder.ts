import { existsSync, mkdirSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { rename } from "../../io/files/rename.ts";
import { codeOf, SchedarioError, UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";

/** Lists what a build wrote, which is how the next one knows that it may replace the folder. */
const MARKER = "schedario.json";
/** File managers drop these into any folder that they show. On a USB stick, macOS writes `._NAME` beside each file. */
const LITTER = /^(\.DS_Store|Thumbs\.db|desktop\.ini|\._.*)$/i;
const WHOLLY = { recursive: true, force: true, maxRetries: 8 };

/** The output folder. A site is written beside it, then takes its place whole. */
export class SiteFolder {
  readonly path: string;
  readonly staging: string;
  #previous: string;

  constructor({ out, store }: Pick<Project, "out" | "store">) {
    if (`${store}${sep}`.startsWith(`${out}${sep}`)) {
      throw new UsageError(
        `The store ${store} lies inside the output folder, and would be published. Choose another --out.`,
      );
    }
    this.path = existsSync(out) ? realpathSync(out) : out;
    this.staging = join(dirname(this.path), `.${basename(this.path)}.schedario-new`);
    this.#previous = join(dirname(this.path), `.${basename(this.path)}.schedario-old`);
  }

  /** Clears up after a build that was killed, which may have been between the two renames of `swap`. */
  recover(): void {
    if (existsSync(this.#previous) && !existsSync(this.path)) rename(this.#previous, this.path);
    rmSync(this.#previous, WHOLLY);
    this.discard();
  }

  refuseForeignFiles(): void {
    const ours = new Set([MARKER, ...this.#written()]);
    const foreign = this.files().filter((file) => !ours.has(file));
    if (foreign.length === 0) return;
    const named = foreign.slice(0, 3).join(", ") + (foreign.length > 3 ? ` and ${foreign.length - 3} more` : "");
    throw new UsageError(
      `The output folder ${this.path} holds files that Schedario did not write (${named}). ` +
        "Move them away, or choose another folder with --out. Nothing was changed.",
    );
  }

  files(): string[] {
    try {
      return listFiles(this.path);
    } catch (error) {
      if (codeOf(error) === "ENOENT") return [];
      if (codeOf(error) !== "ENOTDIR") throw error;
      throw new UsageError(`The output folder ${this.path} is a file. Choose another folder with --out.`);
    }
  }

  begin(): void {
    mkdirSync(this.staging, { recursive: true });
  }

  /** Finishes the staged site. After this, only `swap` is left, and it needs no room on the disk. */
  seal(): void {
    const marker = { generator: "schedario", version: 1, files: listFiles(this.staging) };
    writeFileSync(join(this.staging, MARKER), `${JSON.stringify(marker)}\n`);
  }

  swap(): void {
    // The build took time, in which someone may have put a file there.
    this.refuseForeignFiles();
    try {
      if (existsSync(this.path)) rename(this.path, this.#previous);
    } catch (error) {
      if (codeOf(error) !== "EBUSY" && codeOf(error) !== "EXDEV") throw error;
      throw new SchedarioError(
        `${this.path} is a mount point or in use, and cannot be replaced. Give --out a folder inside it.`,
      );
    }
    try {
      rename(this.staging, this.path);
    } finally {
      this.recover();
    }
  }

  discard(): void {
    rmSync(this.staging, WHOLLY);
  }

  #written(): string[] {
    try {
      const marker = JSON.parse(readFileSync(join(this.path, MARKER), "utf8"));
      if (marker.generator === "schedario" && Array.isArray(marker.files)) return marker.files;
    } catch {
      // Without a readable marker, nothing there is known to be ours.
    }
    if (!existsSync(join(this.path, MARKER))) return [];
    throw new UsageError(
      `${join(this.path, MARKER)} is damaged or not Schedario's. Remove the folder, or choose another --out.`,
    );
  }
}

/** Every file below a folder, by its path from there, in order. */
export function listFiles(folder: string, prefix = ""): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !LITTER.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? listFiles(join(folder, entry.name), `${prefix}${entry.name}/`) : prefix + entry.name,
    )
    .sort();
}
