// The Cranfield collection, read in place: its documents as a spreadsheet, its queries, and nDCG against its judgments.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";

const read = (folder: string, name: string): string => gunzipSync(readFileSync(join(folder, `${name}.gz`))).toString();

/** Each entry's fields by their letters. */
function entriesOf(text: string): Record<string, string>[] {
  return text
    .split(/^(?=\.I )/m)
    .map((entry) =>
      Object.fromEntries(
        entry.split(/^\.(?=[ITABW]\b)/m).map((field) => [field[0], field.slice(1).replace(/\s+/g, " ").trim()]),
      ),
    );
}

export function cranfieldCsv(folder: string): string {
  const quoted = (cell = ""): string => `"${cell.replaceAll('"', '""')}"`;
  const rows = entriesOf(read(folder, "cran.all.1400")).map(({ I, T, A, W }) => [I, T, A, W].map(quoted).join(","));
  return ["id,title,author,abstract", ...rows].join("\n");
}

export interface Topic {
  text: string;
  /** The ids of the documents of grades 1 to 4. */
  relevant: Set<string>;
}

export function cranfieldTopics(folder: string): Topic[] {
  const topics = entriesOf(read(folder, "cran.qry")).map(({ W }) => ({ text: W, relevant: new Set<string>() }));
  for (const line of read(folder, "cranqrel").trim().split("\n")) {
    const [query, document, grade] = line.trim().split(/\s+/).map(Number);
    if (grade >= 1 && grade <= 4) topics[query - 1].relevant.add(String(document));
  }
  return topics;
}

/** At 10, with every relevant document worth the same. */
export function ndcg(ids: string[], relevant: Set<string>): number {
  const gain = (hits: boolean[]): number =>
    hits.slice(0, 10).reduce((sum, hit, at) => sum + Number(hit) / Math.log2(at + 2), 0);
  return gain(ids.map((id) => relevant.has(id))) / gain([...relevant].map(() => true));
}
