import type { Site } from "../site/site.ts";
import type { DocSet } from "./doc-set.ts";
import type { Slot, Vocabulary } from "./plan.ts";
import type { Terms } from "./terms.ts";

/** What the parts of one query share. */
export interface Evaluation {
  site: Site;
  terms: Terms;
  synonyms: Vocabulary["synonyms"];
}

/** What ranks a record: a word in some zones, or having a heading. `marks` are the heading's words. */
export type Evidence = (Slot & { mask: number }) | { docs: DocSet; marks: string[] };

export interface Match {
  /** The caller's to change. */
  docs: DocSet;
  evidence: Evidence[];
}
