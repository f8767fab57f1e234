// MARC-in-JSON and MARC as plain text, through marcjs. It needs Node's streams, so the site does not load this file.
import { Marc, Record as MarcjsRecord } from "marcjs";
import { type Field, isDataField, type MarcRecord } from "../../../model/record/marc.ts";

const asArray = (field: Field): string[] =>
  isDataField(field)
    ? [field.tag, field.ind1 + field.ind2, ...field.subfields.flatMap(({ code, value }) => [code, value])]
    : [field.tag, field.value];

const forMarcjs = ({ leader, fields }: MarcRecord): MarcjsRecord =>
  Object.assign(new MarcjsRecord(), { leader, fields: fields.map(asArray) });

/** Ready for `JSON.stringify`. */
export function toMarcJson(record: MarcRecord): object {
  const json = forMarcjs(record).mij();
  for (const [at, field] of record.fields.entries()) {
    // marcjs takes a data field without subfields for a control field.
    if (isDataField(field) && field.subfields.length === 0)
      json.fields[at] = { [field.tag]: { subfields: [], ind1: field.ind1, ind2: field.ind2 } };
  }
  return json;
}

/** A field on each line, for a person to read. */
export const toMarcText = (record: MarcRecord): string => Marc.format(forMarcjs(record), "Text");
