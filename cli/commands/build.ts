import type { Command } from "commander";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { createReporter } from "../progress.ts";
import { printBuild } from "../summary.ts";
import { tuneV8 } from "../tune-v8.ts";

export function register(program: Command): void {
  addCommand(program, "build", "Write the site from the store, without using the network", [
    "build",
    "build --portable --out /media/usb/catalogue",
  ])
    .option("--portable", "write a folder that works from disk, with no server")
    .option("--compact", "write a new base for the index, with no trace of withdrawn records")
    .action(async (options: FolderOptions & { portable?: boolean; compact?: boolean }) => {
      tuneV8();
      const { build } = await import("../operations.ts");
      await printBuild(await build({ ...options, reporter: createReporter() }));
    });
}
