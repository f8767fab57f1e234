import type { Command } from "commander";
import type { MemberStatus } from "../../harvest/status.ts";
import { messageOf, SchedarioError } from "../../model/errors.ts";
import type { FolderOptions } from "../../project/folders.ts";
import { addCommand } from "../options.ts";
import { plain, print, shortPath, table } from "../output.ts";

const STATES: Record<MemberStatus["state"], string> = {
  ok: "ok",
  failed: "FAILED",
  "held-back": "HELD BACK",
  "never-harvested": "never harvested",
  damaged: "DAMAGED",
};

export function register(program: Command): void {
  addCommand(program, "status", "Show how each member's harvests are going", [
    "status",
    "status --verify",
    "status --json",
  ])
    .option("--json", "print JSON")
    .option("--verify", "also check the ledger, and every stored record against its checksum")
    .action(async (options: FolderOptions & { json?: boolean; verify?: boolean }) => {
      const { loadProject } = await import("../../project/project.ts");
      const { memberStatuses } = await import("../../harvest/status.ts");
      const project = await loadProject({ ...options, optional: true });
      const verified = options.verify ?? false;
      const members = memberStatuses(project, verified);
      if (members.length === 0 && !project.file) await loadProject(options);
      const problems = [
        ...members.flatMap((member) => member.problems),
        ...(verified ? (await import("../../project/last-site.ts")).lostMembers(project) : []),
        ...(verified ? await ledgerProblems(project.store) : []),
      ];
      if (options.json) await print(JSON.stringify({ members, verified, problems }, null, 2));
      else await printMembers(members, project.file !== undefined);
      if (problems.length > 0) throw new SchedarioError(`${problems.join("\n")}\nSee "schedario restore --help".`);
      if (verified && !options.json)
        await print(`\n${shortPath(project.store)} is whole: every record matches its checksum.`);
    });
}

async function ledgerProblems(store: string): Promise<string[]> {
  const { readLedger } = await import("../../project/ledger/file.ts");
  try {
    readLedger(store);
    return [];
  } catch (error) {
    return [messageOf(error)];
  }
}

async function printMembers(members: readonly MemberStatus[], hasConfig: boolean): Promise<void> {
  if (members.length === 0) return print("No member has sources to harvest.");
  const rows = members.map(({ id, state, configured, lastSuccess, ageSeconds, records, changes }) => [
    id,
    STATES[state] + (hasConfig && !configured ? " (not configured)" : ""),
    lastSuccess ? minute(lastSuccess) : "never",
    ageSeconds === null ? "" : age(ageSeconds),
    records,
    changes?.added ?? 0,
    changes?.changed ?? 0,
    changes?.removed ?? 0,
  ]);
  await print(table(["Member", "State", "Last success (UTC)", "Age", "Records", "Added", "Changed", "Removed"], rows));
  for (const { id, state, lastError } of members) {
    if (!lastError) continue;
    await print(
      `\n${id}, ${minute(lastError.time)}${state === "ok" ? " (since mended)" : ""}: ${plain(lastError.message)}`,
    );
  }
}

const minute = (time: string): string => time.slice(0, 16).replace("T", " ");

function age(seconds: number): string {
  if (seconds < 3600) return `${Math.floor(seconds / 60)} min`;
  return seconds < 48 * 3600 ? `${Math.floor(seconds / 3600)} h` : `${Math.floor(seconds / 86_400)} days`;
}
