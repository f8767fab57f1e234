import type { Command } from "commander";
import type { Restored } from "../../backup/restore.ts";
import { SchedarioError, UsageError } from "../../model/errors.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { print, shortPath, table } from "../output.ts";
import { createReporter } from "../progress.ts";

interface Options extends FolderOptions {
  member?: string[];
  list?: boolean;
  force?: boolean;
  ifPublished?: boolean;
}

export function register(program: Command): void {
  addCommand(program, "restore", "Rebuild a lost store, with the same record ids, from a backup or a published site", [
    "restore",
    "restore --list",
    "restore backup.tar.gz --member teatro --force",
    "restore https://catalogo.example.org/",
  ])
    .argument("[from]", "a backup's file or name, or a site's address or folder (default: the newest backup)")
    .option("--list", 'only list the backups at the place that "backup:" names')
    .option("--member <id...>", "restore only these members")
    .option("--force", "replace what the store already has")
    .option("--if-published", "for scheduled jobs: succeed if the site is not there yet, or the store lacks nothing")
    .action(async (from: string | undefined, options: Options) => {
      const { loadProject } = await import("../../project/project.ts");
      const { withStoreLock } = await import("../../project/with-lock.ts");
      const { configuredBackups, restoreStore } = await import("../../backup/restore.ts");
      const project = await loadProject({ ...options, optional: true });
      const reporter = createReporter();
      if (options.list) {
        for (const name of await (await configuredBackups(project, reporter)).list()) await print(name);
        return;
      }
      const restored = await withStoreLock(project, () =>
        restoreStore(project, from, { ...options, members: options.member, reporter }),
      );
      await report(restored, options, shortPath(project.store));
      const lacking = (
        options.member ?? project.config.members.filter(({ sources }) => sources.length > 0).map(({ id }) => id)
      ).filter((id) => !restored.members.some(({ member }) => member === id));
      if (lacking.length === 0) return;
      const words = `there are no records of ${lacking.join(", ")} to restore. They come back with the next harvest.`;
      if (options.member && !options.ifPublished) throw new SchedarioError(words);
      reporter.warn(words);
    });
}

async function report({ members, ledger }: Restored, options: Options, store: string): Promise<void> {
  const all = [...members, ...(ledger ? [ledger] : [])];
  if (all.length === 0) return print("There is nothing to restore from.");
  if (all.every(({ kept }) => kept) && !options.ifPublished) {
    throw new UsageError(`${store} already has all of this, and was not changed. Add --force to replace it.`);
  }
  const outcome = (kept: boolean): string => (kept ? "kept the store's own" : "restored");
  const rows = members.map(({ member, records, kept }) => [member, records, outcome(kept)]);
  if (rows.length > 0) await print(`${table(["Member", "Records", ""], rows)}\n`);
  if (ledger) await print(`The ledger of record ids: ${outcome(ledger.kept)}.`);
}
