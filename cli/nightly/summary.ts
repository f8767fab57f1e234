import { count, plain, shortPath, table } from "../output.ts";
import { STATUS } from "../summary.ts";
import type { Night } from "./night.ts";

const MOST_WARNINGS = 100;

function list(heading: string, items: readonly string[], most = Infinity): string[] {
  if (items.length === 0) return [];
  const lines = items.slice(0, most).map((item) => `- ${plain(item).replaceAll("\n", "\n  ")}`);
  if (items.length > most) lines.push(`- and ${items.length - most} more, which are in the log`);
  return [`${heading}:\n${lines.join("\n")}`];
}

/** The night in a screenful, the outcome first. `handedOver` names the member of a job that only harvests. */
export function summaryOf({ harvests, build, backup, faults, warnings }: Night, handedOver?: string): string {
  const trouble = faults.length === 1 ? "1 fault" : `${faults.length || "no"} faults`;
  const site = build
    ? `${build.unchanged ? "is up to date" : "was built"}: ${count(build.records)} union records in ${shortPath(build.out)}`
    : "was NOT built, and stays as it was";
  const lines = [
    handedOver ? `The harvest of ${handedOver} had ${trouble}.` : `The night had ${trouble}. The site ${site}.`,
  ];
  if (backup) {
    const size = `${count(Math.ceil(backup.bytes / 1000))} kB`;
    lines.push(`The backup ${backup.name} (${size}) was written and verified. ${backup.to} has ${backup.kept} in all.`);
  }
  if (build?.members.some(({ reported, repairs }) => reported + repairs > 0)) {
    lines.push(`What was reported or repaired, record by record, is in ${shortPath(build.reports)}.`);
  }
  const rows = harvests.map(({ member, status, records, added, changed, removed }) => {
    const { published = "", reported = "" } = build?.members.find((each) => each.member === member) ?? {};
    return [member, STATUS[status], records, added, changed, removed, published, reported];
  });
  const head = ["Member", "Harvest", "Records", "Added", "Changed", "Removed", "Published", "Reported"];
  const members = rows.length > 0 ? [table(head, rows)] : [];
  return [lines.join("\n"), ...list("Faults", faults), ...members, ...list("Warnings", warnings, MOST_WARNINGS)].join(
    "\n\n",
  );
}
