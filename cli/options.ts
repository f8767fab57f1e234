import { type Command, InvalidArgumentError } from "commander";
import { DEFAULT_CONFIG } from "../project/folders.ts";

/** Adds a command with the flags that all of them take, and its examples for `--help`. */
export function addCommand(program: Command, usage: string, description: string, examples: readonly string[]): Command {
  return program
    .command(usage)
    .description(description)
    .option("--config <file>", `the configuration (default: ${DEFAULT_CONFIG})`)
    .option("--store <dir>", "the store (default: store/ beside the configuration)")
    .option("--out <dir>", "the site (default: dist/ beside the configuration)")
    .addHelpText("after", `\nExamples:\n${examples.map((example) => `  schedario ${example}`).join("\n")}`);
}

export function wholeNumber(most: number = Number.MAX_SAFE_INTEGER): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) <= most) return Number(value);
    const range = most === Number.MAX_SAFE_INTEGER ? "" : ` from 0 to ${most}`;
    throw new InvalidArgumentError(`Give a whole number${range}.`);
  };
}

export function addHarvestFlags(command: Command): Command {
  return command
    .option("--full", "read every source again from its start")
    .option("--accept-removals", "apply a harvest that was held back for removing too many records");
}
