import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { UsageError } from "../model/errors.ts";
import { silentReporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { lastBuildPath } from "../project/folders.ts";
import { storedMembers } from "../project/store/database.ts";
import { adoptFormerMembers, forgetMember } from "../project/store/former-members.ts";
import { removeReport } from "./normalize/quality-report.ts";

/**
 * Deletes what is kept of a member that has left, but for the hashes in the ledger, by which its records' addresses
 * say that they were withdrawn. `heir` is a member that has absorbed it. The caller holds the store's lock.
 */
export function forget(project: Project, id: string): { records: number; heir?: string } {
  const { members } = project.config;
  if (members.some((member) => member.id === id && member.sources.length > 0)) {
    throw new UsageError(`"${id}" is still a member. Remove it or its sources from the configuration first.`);
  }
  const heir = members.find(({ formerly, sources }) => formerly?.includes(id) && sources.length > 0)?.id;
  // The heir must have the records before their file goes.
  if (heir) adoptFormerMembers(project, silentReporter);
  const stored = storedMembers(project.store);
  if (!stored.includes(id)) {
    if (heir)
      throw new UsageError(`"${id}" is now "${heir}", which is still a member. Nothing is kept under its old id.`);
    const left = stored.filter((each) => !members.some((member) => member.id === each));
    throw new UsageError(
      `The store has no member "${id}". ${left.length > 0 ? `Those that have left are: ${left.join(", ")}.` : "No member has left."}`,
    );
  }
  // The index's cache mixes the members' text. The store goes last, so that a run that is killed can be repeated.
  for (const entry of existsSync(project.cache) ? readdirSync(project.cache, { withFileTypes: true }) : [])
    if (entry.isDirectory()) rmSync(join(project.cache, entry.name), { recursive: true, force: true });
  rmSync(lastBuildPath(project), { force: true });
  removeReport(project, id);
  return { records: forgetMember(project, id), heir };
}
