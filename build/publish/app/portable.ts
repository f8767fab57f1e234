import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isImmutable } from "../../../model/site/layout.ts";
import { portableName, wrapPortable } from "../../../model/site/portable.ts";
import { listFiles } from "../../shared/site-folder.ts";
import type { SiteWriter } from "../site-writer.ts";

/** Turns each data file into a script, which is all that a page opened from disk may load. */
export function makePortable(site: SiteWriter): void {
  for (const path of listFiles(join(site.folder, "data"), "data/").filter(isImmutable)) {
    const file = join(site.folder, path);
    site.write(portableName(path), wrapPortable(readFileSync(file)));
    rmSync(file);
  }
}
