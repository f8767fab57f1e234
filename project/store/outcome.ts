import type { FailureKind } from "../../model/errors.ts";
export interface Failure {
  kind: FailureKind | "held-back";
  /** The source's address, without credentials. */
  source?: string;
  /** A whole sentence or two: the class, the place, the server's own words and the mend. */
  message: string;
}

export interface Changes {
  added: number;
  changed: number;
  removed: number;
}

export const NO_CHANGES: Changes = { added: 0, changed: 0, removed: 0 };

export interface HarvestOutcome extends Changes {
  member: string;
  /** `failed`: at least one source did, and its last good data stands. `held-back`: nothing was applied. */
  status: "updated" | "unchanged" | "not-due" | "failed" | "held-back";
  /** How many records the store now has in use. */
  records: number;
  /** Not empty exactly when the status is `failed` or `held-back`. */
  failures: Failure[];
}
