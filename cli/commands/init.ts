import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Command } from "commander";
import { packagePath } from "../../build/shared/package.ts";
import { UsageError } from "../../model/errors.ts";
import { DEFAULT_CONFIG, type FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { print, shortPath } from "../output.ts";
import { IGNORED, SAMPLE_EXPORT, SAMPLE_RECORDS, SCHEMA_FILE, STARTER_CONFIG } from "../starter.ts";
import { workflowFiles } from "../workflows/files.ts";

export function register(program: Command): void {
  addCommand(program, "init [dir]", "Write a commented configuration, a sample export and a scheduled workflow", [
    "init",
    "init my-consortium",
  ]).action(init);
}

function workflowsFor(config: string): Record<string, string> {
  const command = `npx schedario ${config === DEFAULT_CONFIG ? "" : `--config ${JSON.stringify(config)} `}`;
  return Object.fromEntries(
    Object.entries(workflowFiles()).map(([path, text]) => [path, text.split("npx schedario ").join(command)]),
  );
}

async function init(dir: string | undefined, options: FolderOptions): Promise<void> {
  const config = resolve(dir ?? ".", options.config ?? DEFAULT_CONFIG);
  const root = dirname(config);
  if (existsSync(config)) {
    throw new UsageError(
      `${shortPath(config)} already exists. Edit it, or give init another folder. Nothing was changed.`,
    );
  }
  const files: Record<string, string> = {
    [basename(config)]: STARTER_CONFIG,
    [SAMPLE_EXPORT]: SAMPLE_RECORDS,
    [SCHEMA_FILE]: readFileSync(packagePath(SCHEMA_FILE), "utf8"),
    ".gitignore": IGNORED,
    ...workflowsFor(basename(config)),
  };
  for (const [name, content] of Object.entries(files)) {
    const path = resolve(root, name);
    if (existsSync(path)) await print(`Kept your ${shortPath(path)}`);
    else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      await print(`Wrote ${shortPath(path)}`);
    }
  }
  const flag = config === resolve(DEFAULT_CONFIG) ? "" : ` --config ${shortPath(config)}`;
  await print(`\nNext: schedario run${flag} && schedario serve${flag}`);
}
