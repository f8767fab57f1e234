import type { Command } from "commander";
import { messageOf, SchedarioError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { count, plain, print } from "../output.ts";

export function register(program: Command): void {
  addCommand(program, "forget", "Delete a member that has left from the store, the cache and the reports", [
    "forget comunale",
  ])
    .argument("<member>", "the id of a member that is no longer configured")
    .action(async (id: string, options: FolderOptions) => {
      const { loadProject } = await import("../../project/project.ts");
      const { withStoreLock } = await import("../../project/with-lock.ts");
      const { forget } = await import("../../build/forget.ts");
      const project = await loadProject({ ...options, orLastFiles: true });
      const { records, heir } = await withStoreLock(project, async () => forget(project, id));
      const deleted = `Deleted ${id} (${count(records)} ${records === 1 ? "record" : "records"}) from the store, the cache and the reports.`;
      await print(
        `${deleted} ${heir ? `The records that ${heir} took over stay.` : 'Run "schedario build" and deploy, if the site still shows it.'}`,
      );
      await print(plain(await aboutBackups(project, id)));
    });
}

async function aboutBackups(project: Project, id: string): Promise<string> {
  const others = `Any archive made with "export --format backup" before now holds it${project.config.backup ? " too" : ""}, and so may a scheduler's cache.`;
  if (!project.config.backup) return `No "backup" is configured. ${others}`;
  const { backupsHolding } = await import("../../backup/generations.ts");
  try {
    const names = await backupsHolding(project, id);
    if (names.length === 0) return `None of the configured backups holds it. ${others.replace(" too", "")}`;
    const list = names.map((name) => `  ${name}\n`).join("");
    return `These backups still hold it, until newer ones replace them or you delete them:\n${list}${others}`;
  } catch (error) {
    if (!(error instanceof SchedarioError)) throw error;
    return `The backups could not be read, and may still hold it: ${messageOf(error)}`;
  }
}
