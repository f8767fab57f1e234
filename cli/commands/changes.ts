import type { Command } from "commander";
import type { ChangesOptions } from "../changes.ts";
import { addCommand } from "../options.ts";
import { write } from "../output.ts";
import { createReporter } from "../progress.ts";
import { moment } from "./export.ts";

export function register(program: Command): void {
  addCommand(program, "changes", "Show the records that harvests have added, changed and removed", [
    "changes",
    "changes --member teatro --since 2026-12-01",
    "changes --json",
  ])
    .option(
      "--since <date>",
      "from the start of that day (UTC), or from that date and time (default: the last harvest that changed any)",
      (text) => moment(text, "00:00:00.000"),
    )
    .option("--member <id>", "only this member")
    .option("--json", "print JSON")
    .action(async (options: ChangesOptions) => {
      const { changeChunks } = await import("../changes.ts");
      for await (const chunk of changeChunks(options, createReporter())) await write(chunk);
    });
}
