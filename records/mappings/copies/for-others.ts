// Bibliographic records that describe nothing, and exist only to carry the copies of other records.
import type { Holding } from "../../../model/record/document.ts";
import { dataFields, subfieldValue } from "../../../model/record/marc.ts";
import { type Reading, subfieldTexts } from "../reading.ts";

/** The title that Alma gives the host of works that are bound together, and those that cataloguers write. */
export const BOUND_VOLUME = /^\W*(host (bibliographic )?record|bound[ -]?with (host|record|item|volume))\b/i;

type Passed = { of: string; parts?: string[]; holdings: Holding[] };

/** A bound volume's copies are those of each work in it. */
function boundVolume({ record }: Reading, id: string, holdings: Holding[]): Passed | undefined {
  const numbers = dataFields(record, "774").flatMap((field) => subfieldTexts(field, "w"));
  // Whatever its title, a shelved book that lists other records and describes nothing itself is such a volume.
  const isShell =
    numbers.length > 1 &&
    record.leader[7] === "m" &&
    holdings.some(({ shelfmark }) => shelfmark) &&
    !record.fields.some(({ tag }) => /^(02|1|26|300|6)/.test(tag));
  if (!isShell && !BOUND_VOLUME.test(subfieldValue(dataFields(record, "245")[0], "a") ?? "")) return undefined;
  return { of: id, parts: numbers.map((number) => number.replace(/^\(.*?\)/, "")), holdings };
}

/** PMB exports the copies of each issue in a record of their own, which names the serial in 463. */
function issue({ record }: Reading, holdings: Holding[]): Passed | undefined {
  const link = dataFields(record, "463").find((field) => subfieldTexts(field, "9").includes("lnk:bull_expl"));
  const [of, number, date] = [..."0ve"].map((code) => link && subfieldTexts(link, code)[0]);
  const extent = number && date ? `${number} (${date})` : (number ?? date);
  return of ? { of, holdings: holdings.map((holding) => ({ ...holding, extent })) } : undefined;
}

export const copiesForOthers = (reading: Reading, id: string, holdings: Holding[]): Passed | undefined =>
  reading.schema === "marc21" ? boundVolume(reading, id, holdings) : issue(reading, holdings);
