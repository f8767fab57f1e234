import { type Command, InvalidArgumentError } from "commander";
import type { FolderOptions } from "../../project/folders.ts";
import type { NightOptions } from "../nightly/night.ts";
import { addCommand } from "../options.ts";
import { print } from "../output.ts";
import { createReporter } from "../progress.ts";
import { tuneV8 } from "../tune-v8.ts";

const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000 };

function duration(text: string): number {
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?(s|m|h)(?:ec(?:ond)?s?|in(?:ute)?s?|ours?)?$/.exec(text) ?? [];
  if (!(Number(amount) > 0)) throw new InvalidArgumentError("Write it with its unit, as 90s, 45m or 5h.");
  return Number(amount) * UNITS[unit];
}

export function register(program: Command): void {
  addCommand(program, "nightly", "Do all of a scheduled job: recover the store, harvest, build, back up and sum up", [
    "nightly --time-budget 5h",
    "nightly --accept-removals teatro",
    "nightly --no-harvest",
  ])
    .option("--time-budget <time>", "stop harvesting early enough to end within this time, such as 45m or 5h", duration)
    .option("--site <address>", "the site that readers have now (default: the output folder, or else site.url)")
    .option("--no-site", "there is no such site yet")
    .option("--full", "read every source again from its start")
    .option("--accept-removals <member...>", "apply these members' harvests even if they remove too many records")
    .option("--no-harvest", "build from the store as it is, as for an urgent takedown")
    .option("--reports <file>", "also write the quality reports to this file, encrypted with the backup's passphrase")
    .option("--member <id>", "for a job of its own: harvest only this member, and build nothing")
    .option("--hand-over <dir>", "with --member: where that job leaves the member's file")
    .option("--collect <dir>", "take the members' files from there, in place of harvesting")
    .option("--json", "print the summary as JSON")
    .action(async (options: FolderOptions & NightOptions & { json?: boolean }) => {
      const { loadProject } = await import("../../project/project.ts");
      const { runNight } = await import("../nightly/night.ts");
      const { summaryOf } = await import("../nightly/summary.ts");
      const project = await loadProject(options);
      tuneV8();
      const night = await runNight(project, options, createReporter());
      process.exitCode = night.status;
      await print(options.json ? JSON.stringify(night, null, 2) : summaryOf(night, options.member));
    });
}
