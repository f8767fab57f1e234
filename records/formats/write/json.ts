import { isDataField, type MarcRecord } from "../../../model/record/marc.ts";

export interface MarcJson {
  leader: string;
  fields: Record<string, string | { ind1: string; ind2: string; subfields: Record<string, string>[] }>[];
}

/** MARC-in-JSON, ready for `JSON.stringify`. */
export function toMarcJson({ leader, fields }: MarcRecord): MarcJson {
  return {
    leader,
    fields: fields.map((field) => ({
      [field.tag]: isDataField(field)
        ? {
            ind1: field.ind1,
            ind2: field.ind2,
            subfields: field.subfields.map(({ code, value }) => ({ [code]: value })),
          }
        : field.value,
    })),
  };
}
