import type { Command } from "commander";
import type { BuildOptions, HarvestOptions } from "../operations.ts";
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
  const { harvestAndBuild, leftNothing } = await import("../operations.ts");
  const project = await loadProject({ ...options, files });
  tuneV8();
  let status = 0;
  const { outcomes, result } = await withStoreLock(project, () =>
    harvestAndBuild(project, { ...options, reporter: createReporter() }, (outcomes) => {
      status = reportFailures(outcomes, !leftNothing(outcomes));
    }),
  );
  process.exitCode = status;
  if (!result) return;
  rememberFiles(project, files);
  await printBuild(result, outcomes);
}
