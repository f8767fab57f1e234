import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { listFiles } from "../../build/shared/site-folder.ts";

/** Each file of a folder with a digest of its bytes. */
export function snapshot(folder) {
  const digest = (file) =>
    createHash("sha1")
      .update(readFileSync(join(folder, file)))
      .digest("hex");
  return Object.fromEntries(listFiles(folder).map((file) => [file, digest(file)]));
}
