import { SchedarioError } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { type LastSite, ledgerOfSite, lostMembers, readLastSite } from "../project/last-site.ts";
import { adoptLedger } from "../project/ledger/adopt.ts";
import { adoptFormerMembers } from "../project/store/former-members.ts";
import { BaseFolder } from "./index/base.ts";
import { findLastBuild, fingerprintInputs, rememberBuild } from "./last-build.ts";
import { writeFreshness } from "./publish/freshness.ts";
import type { BuildResult } from "./result.ts";
import { SiteFolder } from "./shared/site-folder.ts";
import { type ContextOptions, withBuildContext } from "./with-context.ts";

interface SiteOptions extends Omit<ContextOptions, "staging"> {
  /** The site that readers have, where that is not the one in the output folder. */
  lastSite?: LastSite;
  compact?: boolean;
}

/** Writes the site from the store. The caller holds the store's lock. */
export async function buildSite(project: Project, options: SiteOptions): Promise<BuildResult> {
  const site = new SiteFolder(project);
  site.recover();
  site.refuseForeignFiles();
  adoptFormerMembers(project, options.reporter);
  protectLastSite(project, options);
  const inputs = fingerprintInputs(project, options.portable ?? false);
  if (options.compact) new BaseFolder(project.cache).remove();
  const last = options.compact ? undefined : findLastBuild(project, site, inputs);
  if (last) {
    for (const warning of last.warnings) options.reporter.warn(warning);
    writeFreshness(project, site.path, options.portable);
    return { ...last.result, unchanged: true };
  }

  const warnings: string[] = [];
  const reporter: Reporter = {
    task: (label, details) => options.reporter.task(label, details),
    warn(message) {
      warnings.push(message);
      options.reporter.warn(message);
    },
  };
  // Loaded only now, because an unchanged site needs none of it.
  const { runStages } = await import("./stages.ts");
  try {
    site.begin();
    const counts = await withBuildContext(project, { ...options, reporter, staging: site.staging }, async (context) => {
      const { saveLedger, ...counts } = await runStages(context);
      writeFreshness(project, site.staging, options.portable);
      site.seal();
      // The ledger goes first: an id that was recorded but never published does no harm, and the reverse would.
      saveLedger();
      site.swap();
      return counts;
    });
    const result = { out: project.out, reports: project.reports, ...counts, unchanged: false };
    rememberBuild(project, site, { inputs, result, warnings });
    return result;
  } finally {
    site.discard();
  }
}

/** The new site must keep every record id of the last one, and may not lack a member that the store has merely lost. */
function protectLastSite(project: Project, { lastSite, reporter }: SiteOptions): void {
  const local = readLastSite(project.out);
  const ledger = local && ledgerOfSite(local, project.store);
  if (ledger && adoptLedger(project.store, ledger, project.out)) {
    reporter.warn(`The store's ledger of record ids was missing or out of date. It was recovered from ${project.out}.`);
  }
  const lost = lostMembers(project, lastSite ?? local);
  if (lost.length > 0) throw new SchedarioError(`${lost.join("\n")}\nThe site was left as it is.`);
}
