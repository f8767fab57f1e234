import type { Description, Form, Holding, Relation } from "./document.ts";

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
  /** A volume's number in its set, or an article's place in its host. */
  volume?: string;
  /** For a volume of a volume, how many stand between it and the set that lists it. */
  depth?: number;
  publisher?: string;
  edition?: string;
  forms?: Form[];
  /** How a record of the kind `related` is related: see `Relation`. */
  label?: string;
}

/** One edition: the best description that its sources give, and all that they hold. */
export interface UnionRecord extends Description {
  /** Permanent. Lower-case letters and digits. */
  id: string;
  /** The id of the earliest edition of its work, which may be its own. Every record of a build has one. */
  work?: string;
  sources: RecordSource[];
  holdings: UnionHolding[];
  /** In the order in which to show them. The record whose id is `work` lists every edition, and the others the nearest. */
  related?: RelatedRecord[];
  /** How many more records are related than `related` lists. */
  moreRelated?: number;
}

/** An id that was once published and names no record now. With no successor, its record was withdrawn. */
export interface RetiredId {
  id: string;
  successor?: string;
}
