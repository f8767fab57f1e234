// The base is a whole index of one night. It is kept in the cache, which the nightly job restores, with all that later
// builds need in order to publish it again and to tell what has changed since.
import { createHash } from "node:crypto";
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { crc32 } from "node:zlib";
import { textOf } from "../../search/format/bytes.ts";
import { type Columns, FORMAT_VERSION, type Manifest, type ShardTable } from "../../search/format/manifest.ts";
import { damagedCache, doublesOf, readCacheFile, writeCacheFile } from "../shared/cache-file.ts";
import { listFiles } from "../shared/site-folder.ts";
import type { Run } from "./runs.ts";
import type { List } from "./segment.ts";
import type { Sizes } from "./sizes.ts";

export interface Base {
  /** By document. While its cache key stays the same, a record need not be read to compare its digest. */
  ids: Float64Array;
  cacheKeys: Float64Array;
  digests: Float64Array;
  /** A hash of the member and key of each source record that it has. */
  sources: Float64Array;
  /** The blocks that its batches made, and how many documents go into each published file. */
  attributes: Uint8Array[];
  attributeFiles: number[];
  libraries: string[];
  /** Hashes of the settings that it was made under. A base that has any which today's build lacks is given up. */
  settings: number[];
  /** Hashes of the lines of `hide` that it obeys. */
  hidden: number[];
  sizes: Sizes;
  manifest: Pick<Manifest, "words" | "blocks" | "columns" | "lists">;
  columns: Columns;
  /** The tables of the lists that give a facet. */
  facetLists: Record<"author" | "subject", ShardTable>;
  /** The lists' postings, with every way of writing a heading, which the published shards do not keep. */
  runs: Record<List, Run[]>;
  retired: Run;
  retiredHash: string;
  han: string;
  /** The size of its published files, and that of the deltas written since. `last` tells the last delta. */
  bytes: number;
  spent: number;
  last: number;
  /** The checksum of each of its files, by path within its folder. */
  files: Record<string, number>;
}

const STATE = "base";
const RUNS = "runs";

let code: string | undefined;

/**
 * A digest of the code that turns records into index files. A release that changes none of it keeps the base, and one
 * that does cannot mix two ways of analysing text.
 */
export function indexCode(): string {
  if (code) return code;
  const hash = createHash("sha256").update(`${FORMAT_VERSION} ${process.versions.unicode}`);
  for (const name of ["build/index", "search/format", "search/text", "search/query", "model/record"]) {
    const folder = join(import.meta.dirname, "../..", name);
    for (const file of listFiles(folder)) if (!file.endsWith(".d.ts")) hash.update(readFileSync(join(folder, file)));
  }
  code = hash.digest("hex");
  return code;
}

export class BaseFolder {
  readonly #path: string;
  readonly #warn: (message: string) => void;
  readonly runs: string;

  constructor(cache: string, warn: (message: string) => void = () => {}) {
    this.#path = join(cache, "index");
    this.#warn = warn;
    this.runs = join(this.#path, RUNS);
  }

  read(): Base | undefined {
    const sections = readCacheFile(join(this.#path, STATE), this.#warn);
    if (!sections || textOf(sections[0]) !== indexCode()) return undefined;
    const [, head, sources, ids, cacheKeys, digests, ...attributes] = sections;
    const numbers = Object.entries({ sources, ids, cacheKeys, digests }).map(([name, each]) => [name, doublesOf(each)]);
    const base: Base = { ...JSON.parse(textOf(head)), ...Object.fromEntries(numbers), attributes };
    // The cache may have been restored in another place.
    for (const run of [...Object.values(base.runs).flat(), base.retired]) run.path = join(this.runs, run.path);
    return base;
  }

  /** Checks every file, and copies the published ones into the site. Returns whether all were whole. */
  stage(base: Base, staging: string): boolean {
    for (const [file, checksum] of Object.entries(base.files)) {
      let bytes: Buffer | undefined;
      try {
        bytes = readFileSync(join(this.#path, file));
      } catch {}
      if (!bytes || crc32(bytes) !== checksum) {
        this.#warn(damagedCache(join(this.#path, file)));
        return false;
      }
      if (!file.startsWith(RUNS)) writeFileSync(join(staging, file), bytes);
    }
    return true;
  }

  /** Makes room for a new base. */
  clear(): void {
    this.remove();
    mkdirSync(this.runs, { recursive: true });
  }

  remove(): void {
    // Without this file, what a crash leaves of the rest counts for nothing.
    rmSync(join(this.#path, STATE), { recursive: true, force: true });
    rmSync(this.#path, { recursive: true, force: true });
  }

  /** Takes a copy of the index files that are in the site so far, and notes the checksums of all that it then holds. */
  copyFrom(staging: string): Pick<Base, "files" | "bytes"> {
    const files: Base["files"] = {};
    let bytes = 0;
    for (const file of listFiles(join(staging, "data"), "data/")) {
      mkdirSync(dirname(join(this.#path, file)), { recursive: true });
      copyFileSync(join(staging, file), join(this.#path, file));
    }
    for (const file of listFiles(this.#path)) {
      const content = readFileSync(join(this.#path, file));
      files[file] = crc32(content);
      if (!file.startsWith(RUNS)) bytes += content.length;
    }
    return { files, bytes };
  }

  write({ sources, ids, cacheKeys, digests, attributes, ...rest }: Base): void {
    const head = JSON.stringify(rest, (key, value) => (key === "path" ? basename(value) : value));
    const texts = [indexCode(), head].map((text) => Buffer.from(text));
    writeCacheFile(join(this.#path, STATE), [...texts, sources, ids, cacheKeys, digests, ...attributes]);
  }
}
