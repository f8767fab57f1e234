import type { Member } from "../../model/config/member.ts";
import type { MaterialType } from "../../model/record/document.ts";
import type { RetiredId, UnionRecord } from "../../model/record/union-record.ts";
import type { CorpusFiles } from "../normalize/open-corpus.ts";
import type { Lists } from "../shared/lists.ts";
import type { AssignedIds } from "./ledger/assign.ts";
import type { Links } from "./related/links.ts";

/** What merging found. Its arrays are shared memory, so it is cheap to send to a worker. */
export interface UnionFiles {
  corpus: CorpusFiles;
  /** The members that have records, for their OPAC links. */
  members: Member[];
  /** The sources of each union record, the best description first. */
  sources: Lists;
  links: Links;
  ids: AssignedIds;
  /** Each stands for all that a union record is made from. */
  cacheKeys: Float64Array;
  /** A file that holds this build's ledger. */
  ledger: string;
}

/** The union records, numbered from 0 and put together from their sources on demand. */
export interface UnionTable {
  /** For a job to open the same table on a worker. */
  readonly files: UnionFiles;
  readonly size: number;
  id(n: number): string;
  /** The number of the earliest edition of its work, whose id is the record's `work`. Costs no read. */
  work(n: number): number;
  record(n: number): UnionRecord;
  /** The same, and its line for a block of the index. */
  recordAndLine(n: number): { record: UnionRecord; line: string };
  /** Costs no read. Year, language and type are those of `record(n)`. */
  summary(n: number): { year?: number; language?: string; type: MaterialType };
  /** Costs no read. It is mostly the same for records with one profile in the index, and sorts by their members. */
  likeness(n: number): string;
  /** The numbers of its sources in the corpus. */
  documents(n: number): ArrayLike<number>;
  retired(): Iterable<RetiredId>;
  /** The ledger as this build leaves it: the bytes of its file. */
  ledger(): Uint8Array;
  close(): void;
}
