import { appendFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Command } from "commander";
import { packagePath } from "../../build/shared/package.ts";
import { UsageError } from "../../model/errors.ts";
import { DEFAULT_CONFIG, type FolderOptions, missingConfig } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { print, shortPath } from "../output.ts";
import { IGNORED, SAMPLE_EXPORT, SAMPLE_RECORDS, SCHEMA_FILE, STARTER_CONFIG } from "../starter.ts";

export function register(program: Command): void {
  addCommand(program, "init [dir]", "Write a commented configuration, a sample export and a scheduled workflow", [
    "init",
    "init my-consortium",
    "init --upgrade",
  ])
    .option("--upgrade", "in a project that exists: replace its copy of Schedario with this one")
    .action(init);
}

async function init(dir: string | undefined, options: FolderOptions & { upgrade?: boolean }): Promise<void> {
  const config = resolve(dir ?? ".", options.config ?? DEFAULT_CONFIG);
  const root = dirname(config);
  if (options.upgrade && !existsSync(config)) throw missingConfig(shortPath(config));
  if (!options.upgrade && existsSync(config)) {
    throw new UsageError(
      `${shortPath(config)} already exists. Edit it, give init another folder, or add --upgrade. Nothing was changed.`,
    );
  }
  const { ownPackage, VENDORED_PACKAGE, workflowFiles } = await import("../workflows/files.ts");
  const release = { [SCHEMA_FILE]: readFileSync(packagePath(SCHEMA_FILE)), [VENDORED_PACKAGE]: await ownPackage() };
  const workflows = Object.entries(workflowFiles(basename(config)));
  // A project that uses one of the two workflows has deleted the other.
  const hasWorkflow = options.upgrade && workflows.some(([name]) => existsSync(resolve(root, name)));
  const files: Record<string, string | Buffer> = {
    ...(!options.upgrade && { [basename(config)]: STARTER_CONFIG, [SAMPLE_EXPORT]: SAMPLE_RECORDS }),
    ...release,
    ...(!hasWorkflow && Object.fromEntries(workflows)),
  };
  for (const [name, content] of Object.entries(files)) {
    const path = resolve(root, name);
    if (existsSync(path) && !(name in release)) await print(`Kept your ${shortPath(path)}`);
    else {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content);
      await print(`Wrote ${shortPath(path)}`);
    }
  }
  await ignorePrivateFiles(resolve(root, ".gitignore"), options.upgrade ?? false);
  const flag = config === resolve(DEFAULT_CONFIG) ? "" : ` --config ${shortPath(config)}`;
  if (hasWorkflow) await print("\nYour workflows were kept. For this release's own, delete them and run this again.");
  else if (!options.upgrade) await print(`\nNext: schedario run${flag} && schedario serve${flag}`);
}

/** Adds the lines that the file lacks. An upgrade leaves `exports/` alone, since the job may read it from git. */
async function ignorePrivateFiles(path: string, isUpgrade: boolean): Promise<void> {
  const own = existsSync(path) ? readFileSync(path, "utf8") : undefined;
  const has = new Set(own?.split(/\r?\n/));
  const lines = IGNORED.split("\n").filter(
    (line) => !(line && has.has(line)) && !(isUpgrade && /^!?exports/.test(line)),
  );
  if (!lines.some((line) => /^[^#]/.test(line))) return;
  appendFileSync(path, (own ? "\n" : "") + lines.join("\n"));
  await print(`${own === undefined ? "Wrote" : "Added to your"} ${shortPath(path)}`);
}
