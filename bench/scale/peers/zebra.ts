import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const CONFIG = resolve(import.meta.dirname, "../../../../shared/peers/zebra/zebra.cfg");

/** Prepares an empty Zebra database in `folder`, and gives the command that indexes MARC 21 exports into it. */
export function zebraIndexing(folder: string, exports: string): string[] {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "zebra.cfg"), readFileSync(CONFIG));
  return ["zebraidx", "-v", "fatal", "-d", "Default", "update", exports];
}
