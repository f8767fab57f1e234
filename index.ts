import { buildSite } from "./build/build.ts";
import type { BuildResult } from "./build/result.ts";
import { withWorkers } from "./build/with-context.ts";
import { harvestMembers } from "./harvest/harvest.ts";
import { type Reporter, silentReporter } from "./model/progress.ts";
import type { FolderOptions } from "./project/folders.ts";
import { loadProject } from "./project/project.ts";
import type { HarvestOutcome } from "./project/store/outcome.ts";
import { withStoreLock } from "./project/with-lock.ts";

export type { MemberSummary } from "./build/normalize/corpus.ts";
export { SchedarioError, UsageError } from "./model/errors.ts";
export type { CatalogueRecord } from "./model/record/catalogue-record.ts";
export { type Catalogue, openCatalogue, type SearchOptions, type SearchResult } from "./serve/catalogue.ts";
export type { BuildResult, FolderOptions, HarvestOutcome, Reporter };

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
