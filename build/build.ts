import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { findLastBuild, fingerprintInputs, rememberBuild } from "./last-build.ts";
import { writeFreshness } from "./publish/freshness.ts";
import type { BuildResult } from "./result.ts";
import { SiteFolder } from "./shared/site-folder.ts";
import { type ContextOptions, withBuildContext } from "./with-context.ts";

/** Writes the site from the store. The caller holds the store's lock. */
export async function buildSite(project: Project, options: Omit<ContextOptions, "staging">): Promise<BuildResult> {
  const site = new SiteFolder(project);
  site.recover();
  site.refuseForeignFiles();
  const inputs = fingerprintInputs(project, options.portable ?? false);
  const last = findLastBuild(project, site, inputs);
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
