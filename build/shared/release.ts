import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { isCompiled, packagePath } from "./package.ts";
import { listFiles } from "./site-folder.ts";

let digest: string | undefined;

/** A digest of Schedario's own code. The version number would miss an install from git, or a change in a checkout. */
export function release(): string {
  if (digest) return digest;
  const hash = createHash("sha256").update(readFileSync(packagePath("package.json")));
  for (const folder of isCompiled
    ? ["lib", "site-src"]
    : ["model", "search", "records", "matching", "io", "project", "build", "site-src"]) {
    for (const file of listFiles(packagePath(folder))) {
      if (!file.endsWith(".d.ts")) hash.update(file).update(readFileSync(packagePath(folder, file)));
    }
  }
  digest = hash.digest("hex").slice(0, 16);
  return digest;
}
