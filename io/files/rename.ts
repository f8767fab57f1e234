import { renameSync } from "node:fs";
import { codeOf } from "../../model/errors.ts";

/** In milliseconds, about five seconds in all. */
const PAUSES = [10, 50, 100, 250, 500, 1000, 1000, 2000];

/** Renames a file or folder. On Windows that fails for a moment while a virus scanner or an indexer has it open. */
export function rename(from: string, to: string): void {
  for (const pause of PAUSES) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!/^(EPERM|EACCES|EBUSY)$/.test(codeOf(error) ?? "")) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}
