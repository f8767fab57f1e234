import type { Command } from "commander";
import type { HarvestOptions } from "../../index.ts";
import { addCommand, addHarvestFlags } from "../options.ts";
import { createReporter } from "../progress.ts";
import { printHarvest, reportFailures } from "../summary.ts";

export function register(program: Command): void {
  const command = addCommand(program, "harvest [members...]", "Bring the store up to date", [
    "harvest",
    "harvest teatro --full",
    "harvest teatro --accept-removals",
  ]);
  addHarvestFlags(command)
    .option("--due", "of the named members, harvest only those whose schedule says so")
    .action(async (members: string[], options: HarvestOptions) => {
      const { harvest } = await import("../../index.ts");
      const outcomes = await harvest({
        ...options,
        ...(members.length > 0 && { members }),
        reporter: createReporter(),
      });
      process.exitCode = reportFailures(
        outcomes,
        outcomes.some(({ records }) => records > 0),
      );
      await printHarvest(outcomes);
    });
}
