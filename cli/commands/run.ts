import type { Command } from "commander";
import type { BuildOptions, HarvestOptions } from "../../index.ts";
import { addCommand, addHarvestFlags } from "../options.ts";
import { createReporter } from "../progress.ts";
import { printBuild, reportFailures } from "../summary.ts";
import { tuneV8 } from "../tune-v8.ts";

export function register(program: Command): void {
  const description = "Harvest, then build. Each file given is a member, named after it, and needs no configuration";
  const command = addCommand(program, "run [files...]", description, [
    "run",
    "run a.mrc b.xml",
    "run --config consortium.yaml --out public",
  ]);
  addHarvestFlags(command).option("--portable", "write a folder that works from disk, with no server").action(run);
}

async function run(files: string[], options: HarvestOptions & BuildOptions): Promise<void> {
  const { loadProject, rememberFiles } = await import("../../project/project.ts");
  const { withStoreLock } = await import("../../project/with-lock.ts");
  const { harvestMembers } = await import("../../harvest/harvest.ts");
  const { buildSite } = await import("../../build/build.ts");
  const { SiteFolder } = await import("../../build/shared/site-folder.ts");
  const { withWorkers } = await import("../../build/with-context.ts");
  const project = await loadProject({ ...options, files });
  // Better said now than after an hour of harvesting.
  new SiteFolder(project).refuseForeignFiles();
  tuneV8();
  const reporter = createReporter();
  await withStoreLock(project, () =>
    withWorkers(async (pool) => {
      const outcomes = await harvestMembers(project, { ...options, reporter, threads: pool });
      const status = reportFailures(
        outcomes,
        outcomes.some(({ records }) => records > 0),
      );
      if (status !== 1) {
        const result = await buildSite(project, { ...options, reporter, pool });
        rememberFiles(project, files);
        await printBuild(result, outcomes);
      }
      process.exitCode = status;
    }),
  );
}
