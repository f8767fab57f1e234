// Harvest, build and the two together, as both the package and the commands do them.
import { buildSite } from "../build/build.ts";
import type { BuildResult } from "../build/result.ts";
import { SiteFolder } from "../build/shared/site-folder.ts";
import { withWorkers } from "../build/with-context.ts";
import { harvestMembers } from "../harvest/harvest.ts";
import { type Reporter, silentReporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import type { FolderOptions } from "../project/folders.ts";
import { loadProject } from "../project/project.ts";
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
      harvestMembers(project, { ...options, threads, reporter: options.reporter ?? silentReporter }),
    ),
  );
}

/** Writes the site from the store. A string names the configuration. */
export async function build(given: BuildOptions | string = {}): Promise<BuildResult> {
  const options = typeof given === "string" ? { config: given } : given;
  const project = await loadProject({ ...options, orLastFiles: true });
  return withStoreLock(project, () => buildSite(project, { ...options, reporter: options.reporter ?? silentReporter }));
}

/** There is no `result` if failures left nothing to publish. The caller holds the store's lock. */
export function harvestAndBuild(
  project: Project,
  options: HarvestOptions & BuildOptions & { reporter: Reporter },
  onHarvested: (outcomes: HarvestOutcome[]) => void,
): Promise<{ outcomes: HarvestOutcome[]; result?: BuildResult }> {
  // Better said now than after an hour of harvesting.
  new SiteFolder(project).refuseForeignFiles();
  return withWorkers(async (pool) => {
    const outcomes = await harvestMembers(project, { ...options, threads: pool });
    onHarvested(outcomes);
    const isBare = outcomes.some(({ failures }) => failures.length > 0) && outcomes.every(({ records }) => !records);
    return { outcomes, result: isBare ? undefined : await buildSite(project, { ...options, pool }) };
  });
}
