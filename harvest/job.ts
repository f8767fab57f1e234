import type { Member } from "../model/config/member.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import type { NamedSource } from "../project/source-identity.ts";
import type { ResolvedSource } from "../project/source-secrets.ts";

export type JobSource = NamedSource & { resolved: ResolvedSource };

/** One member's share of a harvest. But for its reporter, it can be sent to another thread. */
export interface MemberHarvest {
  project: Project;
  member: Member;
  sources: JobSource[];
  full: boolean;
  /** Leave the member alone if its schedule says so. */
  onlyIfDue: boolean;
  acceptRemovals: boolean;
  /** How many records the last site had of the member. The removal guard goes by this if the store has none. */
  published?: number;
  /** The time, in milliseconds since 1970, at which a source that has not ended fails. */
  deadline?: number;
  /** The same for the members that one command harvests. */
  run: string;
  reporter: Reporter;
}
