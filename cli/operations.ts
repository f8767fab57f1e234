// Harvest, build and the two together, as both the package and the commands do them.

import { existsSync } from "node:fs";
import { buildSite } from "../build/build.ts";
import type { BuildResult } from "../build/result.ts";
import { SiteFolder } from "../build/shared/site-folder.ts";
import { withWorkers } from "../build/with-context.ts";
import { harvestMembers, type HarvestOptions as MembersOptions } from "../harvest/harvest.ts";
import type { Member } from "../model/config/member.ts";
import { type Reporter, silentReporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import type { FolderOptions } from "../project/folders.ts";
import { acceptLoss, idsOf, type LastSite, publishedRecords, readLastSite } from "../project/last-site.ts";
import { loadProject } from "../project/project.ts";
import { storeFile } from "../project/store/database.ts";
import type { HarvestOutcome } from "../project/store/outcome.ts";
import { withStoreLock } from "../project/with-lock.ts";

export interface HarvestOptions extends FolderOptions {
  /** The ids of the members to harvest. By default, all that are due. */
  members?: string[];
  /** Read every source again from its start. */
  full?: boolean;
  /** Apply a harvest that removes more records than the guard allows. */
  acceptRemovals?: boolean;
  /** Of the named members, harvest only those whose schedule says so. */
  due?: boolean;
  reporter?: Reporter;
}

export interface BuildOptions extends FolderOptions {
  /** Write a folder that works from disk, with no server. */
  portable?: boolean;
  /** Write a new base for the index, so that the site has no delta and no trace of withdrawn records. */
  compact?: boolean;
  /** How many worker threads to use; 0 for none. The site is the same for any number. */
  workers?: number;
  reporter?: Reporter;
}

/** Brings the store up to date. A source that fails is an outcome, not an exception. A string names the configuration. */
export async function harvest(given: HarvestOptions | string = {}): Promise<HarvestOutcome[]> {
  const options = typeof given === "string" ? { config: given } : given;
  const project = await loadProject(options);
  return withStoreLock(project, () =>
    withWorkers((threads) =>
      harvestGuarded(project, { ...options, threads, reporter: options.reporter ?? silentReporter }),
    ),
  );
}

/** Writes the site from the store. A string names the configuration. */
export async function build(given: BuildOptions | string = {}): Promise<BuildResult> {
  const options = typeof given === "string" ? { config: given } : given;
  const project = await loadProject({ ...options, orLastFiles: true });
  return withStoreLock(project, () => buildSite(project, { ...options, reporter: options.reporter ?? silentReporter }));
}

interface GuardedOptions extends MembersOptions {
  reporter: Reporter;
  /** The site that readers have, where that is not the one in the output folder. */
  lastSite?: LastSite;
}

/** Harvests with the last site as the measure of a member whose file was lost. The caller holds the store's lock. */
export async function harvestGuarded(project: Project, options: GuardedOptions): Promise<HarvestOutcome[]> {
  const { store, config } = project;
  const site = options.lastSite ?? (await recoverFromOutput(project, options));
  if (!site) return harvestMembers(project, options);
  const each = Object.fromEntries(
    config.members.map((member) => [
      member.id,
      { ...options.each?.[member.id], published: publishedRecords(site, member) },
    ]),
  );
  const outcomes = await harvestMembers(project, { ...options, each });
  for (const { member: id, failures } of outcomes) {
    const member = config.members.find((one) => one.id === id) as Member;
    if (failures.length === 0 && (options.acceptRemovals || each[id].acceptRemovals)) acceptLoss(store, site, member);
  }
  return outcomes;
}

/** Gives the site in the output folder, after taking from its mirror the members whose files are gone. */
async function recoverFromOutput(project: Project, { members, reporter }: GuardedOptions) {
  const site = readLastSite(project.out);
  const isGone = (member: Member): boolean =>
    member.sources.length > 0 &&
    (!members?.length || members.includes(member.id)) &&
    idsOf(member).every((id) => !existsSync(storeFile(project.store, id))) &&
    site?.manifest.members.some(({ id }) => idsOf(member).includes(id)) === true;
  const gone = project.config.members.filter(isGone);
  if (gone.length > 0) await (await import("../backup/recover.ts")).recoverMirrored(project, gone, reporter);
  return site;
}

/** Whether the harvests failed and left nothing at all to publish. */
export const leftNothing = (outcomes: readonly HarvestOutcome[]): boolean =>
  outcomes.some(({ failures }) => failures.length > 0) && outcomes.every(({ records }) => records === 0);

/** There is no `result` if failures left nothing to publish. The caller holds the store's lock. */
export function harvestAndBuild(
  project: Project,
  options: GuardedOptions & BuildOptions,
  onHarvested: (outcomes: HarvestOutcome[]) => void,
): Promise<{ outcomes: HarvestOutcome[]; result?: BuildResult }> {
  const site = new SiteFolder(project);
  site.recover();
  // Better said now than after an hour of harvesting.
  site.refuseForeignFiles();
  return withWorkers(async (pool) => {
    const outcomes = await harvestGuarded(project, { ...options, threads: pool });
    onHarvested(outcomes);
    return { outcomes, result: leftNothing(outcomes) ? undefined : await buildSite(project, { ...options, pool }) };
  });
}
