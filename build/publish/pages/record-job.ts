import { createRequire } from "node:module";
import type { Job } from "../../../io/workers/pool.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import type { PageSettings } from "../../../model/site/layout.ts";

export interface RecordBatch {
  /** The compiled `site-src/runtime/record-page.tsx`. */
  renderer: string;
  records: UnionRecord[];
  /** For each record, its cover from the owner's folder. */
  covers: (string | undefined)[];
  settings: PageSettings;
}

export interface RenderedRecord {
  body: string;
  linkedData: string;
}

function renderRecords({ renderer, records, covers, settings }: RecordBatch): RenderedRecord[] {
  const { renderRecord } = createRequire(import.meta.url)(renderer);
  return records.map((record, n) => renderRecord(record, settings, covers[n]));
}

export const recordJob: Job<RecordBatch, RenderedRecord[]> = {
  module: import.meta.url,
  name: "recordJob",
  run: renderRecords,
};
