import type { Effects } from "../project/store/apply.ts";
import type { MemberHarvest } from "./job.ts";

export class HeldBack extends Error {}

/** A renumbering of more than this percentage of a member is mentioned, even if it is let through. */
const NOTABLE_SHARE = 20;

/** The percentage of its records that a member may lose in one harvest. */
export function removalLimit({ project, member }: MemberHarvest): number {
  return member.maxRemoval ?? project.config.harvest.maxRemoval;
}

/**
 * Gives the check that throws `HeldBack` if a harvest would remove too many of a member's `stored` records or, if the
 * store has lost them, of those that were published. A source that gives none (`emptied`) is suspect however small it was.
 */
export function removalGuard(
  job: MemberHarvest,
  stored: number,
  emptied: readonly string[],
): (effects: Effects) => void {
  const { project, member, acceptRemovals, published = 0, reporter } = job;
  const limit = removalLimit(job);
  const records = stored || published;
  return ({ added, renumbered, returned, ...effects }) => {
    const removed = stored > 0 ? effects.removed : published - added;
    const isGuarded = records >= project.config.harvest.maxRemovalFrom || emptied.length > 0;
    if (acceptRemovals || !isGuarded || 100 * removed <= limit * records) {
      if (100 * renumbered > NOTABLE_SHARE * records) {
        reporter.warn(
          `${member.id}: ${renumbered} of ${records} records came back under new ids, as after a renumbering. They are not counted as new arrivals.`,
        );
      }
      return;
    }
    const cause = emptied.length > 0 ? `${emptied.join(" and ")} gave no records, and ` : "";
    const verdict = 2 * returned >= removed ? ", so it looks like a renumbering or a change of system" : "";
    throw new HeldBack(
      `held back: ${cause}the harvest would remove ${removed} of ${records} records, which is more than ${limit}%. ` +
        (returned > 0 ? `${returned} of the ${removed} came back under new ids${verdict}. ` : "") +
        (stored > 0 ? "The last good data stands. " : "The store no longer has them, so restore it from a backup. ") +
        `If the removal is meant, run: schedario harvest ${member.id} --accept-removals`,
    );
  };
}
