import type { Project } from "../model/project.ts";
import { storedMembers } from "../project/store/database.ts";
import { type HarvestLog, readLog } from "../project/store/log.ts";
import { storedId } from "../project/store/open-member.ts";
import type { Changes, Failure } from "../project/store/outcome.ts";
import type { StoreCounts } from "../project/store/types.ts";
import { memberProblems, openingFault } from "../project/store/verify.ts";
import { nextDue } from "./schedule.ts";

/** As `status --json` prints it. Keys may be added; none is ever renamed. Times are ISO 8601, in UTC. */
export interface MemberStatus {
  id: string;
  name: string;
  /** Whether the configuration gives it sources. If not, it only has a file in the store. */
  configured: boolean;
  state: "ok" | "failed" | "held-back" | "never-harvested" | "damaged";
  /** When the last harvest began in which every source was complete. */
  lastSuccess: string | null;
  ageSeconds: number | null;
  lastAttempt: string | null;
  /** Null for a member that is harvested at every run. */
  nextDue: string | null;
  records: number;
  counts: StoreCounts | null;
  /** What the last harvest did. */
  changes: Changes | null;
  /** The latest in the log, even if harvests have succeeded since. */
  lastError: (Failure & { time: string }) | null;
  /** What is wrong with its file. */
  problems: string[];
}

const iso = (time: number): string => new Date(time).toISOString();

/** The configured members that have sources, then any others that have a file in the store. */
export function memberStatuses({ config, store }: Project, verify: boolean): MemberStatus[] {
  const harvested = config.members.filter(({ sources }) => sources.length > 0);
  const configured = new Map(harvested.map((each) => [storedId(store, each), each]));
  return [...new Set([...configured.keys(), ...storedMembers(store)])].map((id) => {
    const member = configured.get(id);
    const problems = memberProblems(store, id, { deep: verify });
    const log: HarvestLog = problems.length > 0 && openingFault(store, id) ? { harvests: [] } : readLog(store, id);
    const { succeeded, counts, harvests } = log;
    const last = harvests.at(0);
    const failed = harvests.find(({ failures }) => failures.length > 0);
    const trouble = last?.status === "failed" || last?.status === "held-back" ? last.status : undefined;
    return {
      id: member?.id ?? id,
      name: member?.name ?? id,
      configured: member !== undefined,
      state: problems.length > 0 ? "damaged" : (trouble ?? (counts ? "ok" : "never-harvested")),
      lastSuccess: succeeded ? iso(succeeded) : null,
      ageSeconds: succeeded ? Math.max(0, Math.round((Date.now() - succeeded) / 1000)) : null,
      lastAttempt: last ? iso(last.started) : null,
      nextDue: member?.schedule && succeeded && !trouble ? iso(nextDue(member.schedule, succeeded)) : null,
      records: counts?.live ?? 0,
      counts: counts ?? null,
      changes: last ? { added: last.added, changed: last.changed, removed: last.removed } : null,
      lastError: failed
        ? {
            ...failed.failures[0],
            message: failed.failures.map(({ message }) => message).join(" "),
            time: iso(failed.started),
          }
        : null,
      problems,
    };
  });
}
