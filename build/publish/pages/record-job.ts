import { createRequire } from "node:module";
import type { Job } from "../../../io/workers/pool.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import type { PageSettings } from "../../../model/site/layout.ts";

export interface RecordBatch {
  /** The compiled `site-src/runtime/record-page.tsx`. */
  renderer: string;
  records: UnionRecord[];
  settings: PageSettings;
}

export interface RenderedRecord {
  body: string;
  linkedData: string;
}

function renderRecords({ renderer, records, settings }: RecordBatch): RenderedRecord[] {
  const { renderRecord } = createRequire(import.meta.url)(renderer);
  return records.map((record) => renderRecord(record, settings));
}

export const recordJob: Job<RecordBatch, RenderedRecord[]> = {
  module: import.meta.url,
  name: "recordJob",
  run: renderRecords,
};
