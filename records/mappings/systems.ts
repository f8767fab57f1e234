import type { Condition } from "../../model/mapping.ts";
import { dataFields, type MarcRecord, subfieldValue } from "../../model/record/marc.ts";
import type { Reading } from "./reading.ts";
import { valuesAt } from "./select.ts";
import { clean } from "./text.ts";

/** Koha's own number for a record, which its exports put in 999 $c, or in UNIMARC in 090 $9. */
function kohaNumber({ schema, record }: Reading): string | undefined {
  if (schema === "unimarc") return /^\d+$/.exec(subfieldValue(dataFields(record, "090")[0], "9") ?? "")?.[0];
  const field = dataFields(record, "999").find(({ subfields }) => subfields.every(({ code }) => "cd".includes(code)));
  return /^\d+$/.exec(subfieldValue(field, "c") ?? "")?.[0];
}

/** The number by which the exporting system's OPAC knows the record, where the shape of a local field gives it away. */
export function systemId(reading: Reading): string | undefined {
  if (!reading.isMarc) return undefined;
  const sierra = (): string | undefined =>
    /^\.(b\d{7,}[\dx])$/.exec(subfieldValue(dataFields(reading.record, "907")[0], "a")?.trim() ?? "")?.[1];
  return kohaNumber(reading) ?? sierra();
}

export function meets({ selectors, operator, value }: Condition, record: MarcRecord): boolean {
  const fields = [{ tag: "LDR", value: record.leader }, ...record.fields];
  const found = valuesAt(selectors, fields).map((text) => clean(text).toLowerCase());
  if (operator === "!=") return !found.includes(value);
  return found.some((text) => (operator === "=" ? text === value : text.includes(value)));
}

/** Why the record must not be published, if it must not. */
export function suppression(reading: Reading, conditions: (Condition & { text: string })[]): string | undefined {
  const met = conditions.find((condition) => meets(condition, reading.record));
  if (met) return `Suppressed by the rule "${met.text}".`;
  const hidden =
    reading.schema === "marc21" && subfieldValue(dataFields(reading.record, "942")[0], "n")?.trim() === "1";
  return hidden && kohaNumber(reading) ? "Suppressed in the library's own Koha (942 $n)." : undefined;
}
