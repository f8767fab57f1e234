import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { isImmutable } from "../../../model/site/layout.ts";
import { portableName, STORAGE_PAGE, wrapPortable } from "../../../model/site/portable.ts";
import { listFiles } from "../../shared/site-folder.ts";
import type { SiteWriter } from "../site-writer.ts";
import { bundle } from "./bundles.ts";

/** Turns each data file into a script, which is all that a page opened from disk may load. */
export async function makePortable(site: SiteWriter): Promise<void> {
  const script = site.writeHashed("assets/storage.js", await bundle("runtime/storage-page.ts"));
  site.write(
    STORAGE_PAGE,
    `<!doctype html><meta charset="utf-8"><title>Schedario</title><script src="${script}"></script>\n`,
  );
  for (const path of listFiles(join(site.folder, "data"), "data/").filter(isImmutable)) {
    const file = join(site.folder, path);
    site.write(portableName(path), wrapPortable(readFileSync(file)));
    rmSync(file);
  }
}
