import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { rename } from "../../io/files/rename.ts";
import type { Project } from "../../model/project.ts";
import { FRESHNESS } from "../../model/site/offline.ts";
import { portableName, wrapPortable } from "../../model/site/portable.ts";
import { readLog } from "../../project/store/log.ts";

/** Writes the dates that move every night. They have a file of their own, so that no other file moves with them. */
export function writeFreshness(project: Project, site: string, portable = false): void {
  const members = project.config.members
    .filter(({ sources }) => sources.length > 0)
    .map(({ id }) => {
      const { succeeded, harvests } = readLog(project.store, id, 1);
      const harvested = succeeded === undefined ? undefined : new Date(succeeded).toISOString();
      return [id, { harvested, failing: harvests[0]?.failures.length ? true : undefined }];
    });
  const text = `${JSON.stringify({ version: 1, members: Object.fromEntries(members) })}\n`;
  replace(join(site, FRESHNESS), text);
  if (portable) replace(join(site, portableName(FRESHNESS)), wrapPortable(Buffer.from(text)));
}

/** The site may be in use, so the file is made beside it, where a killed run leaves nothing foreign in it. */
function replace(path: string, text: string): void {
  const site = dirname(path);
  const next = join(dirname(site), `.${basename(site)}.freshness`);
  try {
    if (existsSync(path) && readFileSync(path, "utf8") === text) return;
    writeFileSync(next, text, { flush: true });
    rename(next, path);
  } finally {
    rmSync(next, { force: true });
  }
}
