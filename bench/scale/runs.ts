import { createHash } from "node:crypto";
import { readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../../build/shared/package.ts";
import { listFiles } from "../../build/shared/site-folder.ts";
import type { Corpus } from "./corpus.ts";
import { type FolderSize, type Measured, measure, sizeOf } from "./measure.ts";

export interface Runs {
  first: Measured;
  unchanged: Measured;
  changed: Measured;
  site: FolderSize;
  /** How many files, the harvest dates aside, the run with nothing changed wrote again. */
  touched: number;
  /** The share of the site's bytes that differ after 1% of the records changed. */
  rewritten: number;
}

/** Three whole `run`s of the compiled command: the first, one with nothing changed, and one after 1% changed. */
export async function measureRuns(corpus: Corpus): Promise<Runs> {
  const inside = (name: string): string => join(corpus.folder, name);
  const dist = inside("dist");
  const run = async (): Promise<Measured> => {
    const measured = await measure([process.execPath, packagePath("lib/cli/main.js"), "run"], corpus.folder);
    if (measured.failure) throw new Error(measured.stderr);
    return measured;
  };
  const use = (exports: string): void => {
    rmSync(inside("exports"), { force: true });
    symlinkSync(exports, inside("exports"));
  };
  const state = () =>
    new Map(
      listFiles(dist).map((file) => {
        const { size, ctimeMs } = statSync(join(dist, file));
        return [
          file,
          {
            size,
            ctimeMs,
            hash: createHash("sha1")
              .update(readFileSync(join(dist, file)))
              .digest("hex"),
          },
        ];
      }),
    );

  for (const name of ["store", "store-cache", "store-reports", "dist"])
    rmSync(inside(name), { recursive: true, force: true });
  use(corpus.first);
  const first = await run();
  const [site, before] = [sizeOf(dist), state()];
  const unchanged = await run();
  const touched = [...state()].filter(
    ([file, { ctimeMs }]) => file !== "freshness.json" && ctimeMs !== before.get(file)?.ctimeMs,
  );
  use(corpus.changed);
  // The nightly job restores the store and its cache, but no site.
  rmSync(dist, { recursive: true });
  const changed = await run();
  const differing = [...state()].filter(([file, { hash }]) => hash !== before.get(file)?.hash);
  const rewritten = differing.reduce((sum, [, { size }]) => sum + size, 0) / sizeOf(dist).bytes;
  return { first, unchanged, changed, site, touched: touched.length, rewritten };
}
