import type { MemberSummary } from "./normalize/corpus.ts";

export interface BuildResult {
  /** The site's folder. */
  out: string;
  /** The folder of the reports for staff. */
  reports: string;
  /** How many union records the site has. */
  records: number;
  members: MemberSummary[];
  /** Nothing had changed, so only the harvest dates were written. */
  unchanged: boolean;
}
