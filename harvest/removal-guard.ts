import type { Member } from "../model/config/member.ts";
import type { Project } from "../model/project.ts";
import type { Changes } from "../project/store/outcome.ts";

export class HeldBack extends Error {}

/**
 * Gives the check that throws `HeldBack` if a harvest would remove too many of a member's `records`.
 * A source that went from some records to none (`emptied`) is suspect however small it was.
 */
export function removalGuard(
  { project, member, acceptRemovals }: { project: Project; member: Member; acceptRemovals: boolean },
  records: number,
  emptied: readonly string[],
): (changes: Changes) => void {
  const { maxRemoval, maxRemovalFrom } = project.config.harvest;
  const limit = member.maxRemoval ?? maxRemoval;
  return ({ removed }) => {
    const isGuarded = records >= maxRemovalFrom || emptied.length > 0;
    if (acceptRemovals || !isGuarded || 100 * removed <= limit * records) return;
    const cause = emptied.length > 0 ? `${emptied.join(" and ")} gave no records, and ` : "";
    throw new HeldBack(
      `held back: ${cause}the harvest would remove ${removed} of ${records} records, which is more than ${limit}%. ` +
        `The last good data stands. If the removal is meant, run: schedario harvest ${member.id} --accept-removals`,
    );
  };
}
