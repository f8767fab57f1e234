import type { Description, Holding, Relation } from "./document.ts";

export interface RecordSource {
  member: string;
  id: string;
  /** The record in the member's OPAC. */
  url?: string;
  /** The source's own description. Left out when the union record has one source, and so says the same. */
  description?: Description;
}

export interface UnionHolding extends Holding {
  /** Which of the record's `sources` lists this copy; the first, if left out. */
  source?: number;
}

/** Another union record that is linked to this one but not merged with it. */
export interface RelatedRecord {
  kind: Relation["kind"];
  id: string;
  title: string;
  year?: number;
  language?: string;
  volume?: string;
}

/** One edition: the best description that its sources give, and all that they hold. */
export interface UnionRecord extends Description {
  /** Permanent. Lower-case letters and digits. */
  id: string;
  sources: RecordSource[];
  holdings: UnionHolding[];
  related?: RelatedRecord[];
  /** How many more records are related than `related` lists. */
  moreRelated?: number;
}

/** An id that was once published and names no record now. With no successor, its record was withdrawn. */
export interface RetiredId {
  id: string;
  successor?: string;
}
