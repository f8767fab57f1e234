import { CSV_HEADER, toCsvRow } from "../../../records/citations/csv.ts";
import type { SearchRequest } from "../../../search/api.ts";
import { engine } from "../../runtime/engine.ts";
import { saveFile } from "../parts/save-file.ts";

const BATCH = 2000;

/** Saves every record that a search finds, each edition in its own row. */
export async function downloadAll(request: SearchRequest): Promise<void> {
  // Without a byte-order mark, Excel reads a CSV file in the system's own character set.
  const parts = ["\ufeff", CSV_HEADER];
  for (let offset = 0, total = 1; offset < total; offset += BATCH) {
    const page = await engine.fetch({ ...request, works: false, offset, limit: BATCH });
    parts.push(page.records.map(toCsvRow).join(""));
    total = page.total;
  }
  saveFile("results.csv", "text/csv", parts);
}
