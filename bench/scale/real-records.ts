import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { readExport } from "../../io/files/read-export.ts";
import type { MarcRecord } from "../../model/record/marc.ts";
import type { RawRecord } from "../../model/record/record.ts";
import { decodeRecord } from "../../records/decode.ts";

const DATA = resolve(import.meta.dirname, "../../../shared/data/marc21");

/** MARC 21 only, since that is what Zebra's stock configuration indexes. */
const SETS = [
  "gpo-monthly-new/*",
  "gpo-states/*",
  "gpo-monthly-changed/*",
  "met-watson/*",
  "gpo-lawlib-twins/*utf8*",
  "uva/uva_*",
];

/** The first `count` real bibliographic records. */
export async function* realRecords(count: number): AsyncGenerator<MarcRecord> {
  let given = 0;
  for (const path of SETS.flatMap((set) => globSync(set, { cwd: DATA, absolute: true }).sort())) {
    let raws: RawRecord[] = [];
    for await (const event of readExport({ path }, {})) {
      if (event.type === "records") raws.push(...event.records);
      if (event.type !== "end") continue;
      for (const { bytes, piece, deleted } of raws) {
        const decoded = decodeRecord([bytes], event.context, {});
        if (piece > 0 || deleted || decoded.schema !== "marc21" || decoded.kind !== "bibliographic") continue;
        yield decoded.marc;
        if (++given === count) return;
      }
      raws = [];
    }
  }
  throw new Error(`${DATA} gave ${given} records, not ${count}.`);
}
