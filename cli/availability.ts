import { availabilityOf } from "../build/publish/directory/libraries.ts";
import { sampleRecords } from "../build/publish/directory/sample-links.ts";
import { checkAvailability } from "../live/check-availability.ts";
import type { Member } from "../model/config/member.ts";
import type { Project } from "../model/project.ts";
import { plain, print } from "./output.ts";

const VERDICTS = { ok: "will work", rotted: "will not work", unknown: "could not be checked" };

/** Tries the shelf status of those `members` that have it, and prints a line for each unless `quiet`. */
export async function tryAvailability(project: Project, members: Member[], sample: number, quiet?: boolean) {
  const services = members.flatMap((member) => {
    const service = availabilityOf(member);
    return service ? [{ member: member.id, service, records: sampleRecords(project, member, sample) }] : [];
  });
  const results = await checkAvailability(project, services);
  for (const { member, outcome, reason, url } of quiet ? [] : results) {
    await print(plain(`${member}: shelf status ${VERDICTS[outcome]}${reason ? ` (${reason})\n  ${url}` : "."}`));
  }
  if (results.some(({ outcome }) => outcome === "rotted")) process.exitCode = 1;
  return results.length > 0 ? results : undefined;
}
