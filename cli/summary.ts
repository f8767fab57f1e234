import type { BuildResult } from "../build/result.ts";
import type { HarvestOutcome } from "../project/store/outcome.ts";
import { count, plain, print, shortPath, table } from "./output.ts";

export const STATUS: Record<HarvestOutcome["status"], string> = {
  updated: "updated",
  unchanged: "unchanged",
  "not-due": "not due",
  failed: "FAILED",
  "held-back": "HELD BACK",
};

/** Prints what went wrong, and gives the exit status: 3 while there is still something to publish, or else 1. */
export function reportFailures(outcomes: readonly HarvestOutcome[], publishable: boolean): 0 | 1 | 3 {
  const failures = outcomes.flatMap(({ member, failures }) => failures.map(({ message }) => `${member}: ${message}`));
  for (const failure of failures) process.stderr.write(`Error: ${plain(failure)}\n`);
  if (failures.length === 0) return 0;
  return publishable ? 3 : 1;
}

export async function printHarvest(outcomes: readonly HarvestOutcome[]): Promise<void> {
  if (outcomes.length === 0) return print("No member has sources to harvest.");
  const rows = outcomes.map((each) => [
    each.member,
    STATUS[each.status],
    each.records,
    each.added,
    each.changed,
    each.removed,
  ]);
  await print(table(["Member", "Harvest", "Records", "Added", "Changed", "Removed"], rows));
}

export async function printBuild(result: BuildResult, outcomes?: readonly HarvestOutcome[]): Promise<void> {
  const columns = ["read", "published", "replaced", "deleted", "reported", "repairs"] as const;
  const members = new Set([...(outcomes ?? []), ...result.members].map(({ member }) => member));
  const rows = [...members].map((member) => {
    const summary = result.members.find((each) => each.member === member);
    const status = outcomes?.find((each) => each.member === member)?.status;
    return [member, ...columns.map((column) => summary?.[column] ?? 0), status ? STATUS[status] : ""];
  });
  const head = [
    "Member",
    ...columns.map((column) => column[0].toUpperCase() + column.slice(1)),
    outcomes ? "Harvest" : "",
  ];
  if (rows.length > 0) await print(`${table(head, rows)}\n`);
  if (result.members.some(({ reported, repairs }) => reported + repairs > 0)) {
    await print(`What was reported or repaired, record by record, is in ${shortPath(result.reports)}.`);
  }
  const records = `${count(result.records)} union record${result.records === 1 ? "" : "s"}`;
  const out = shortPath(result.out);
  await print(
    result.unchanged ? `Nothing has changed: ${out} is up to date, with ${records}.` : `Wrote ${records} to ${out}.`,
  );
}
