export type Flavour = "marc21" | "unimarc";

export interface Subfield {
  code: string;
  value: string;
}

export interface ControlField {
  tag: string;
  value: string;
}

export interface DataField {
  /** Not always digits: Alma has `AVA`. */
  tag: string;
  ind1: string;
  ind2: string;
  subfields: Subfield[];
}

export type Field = ControlField | DataField;

/** Decoded but otherwise as sent: order, spaces and non-sort marks stay, because holdings are cut by position. */
export interface MarcRecord {
  leader: string;
  fields: Field[];
}

export function isDataField(field: Field): field is DataField {
  return "subfields" in field;
}

export function controlValue(record: MarcRecord, tag: string): string | undefined {
  for (const field of record.fields) if (field.tag === tag && !isDataField(field)) return field.value;
  return undefined;
}

export function dataFields(record: MarcRecord, tag: string): DataField[] {
  return record.fields.filter((field): field is DataField => field.tag === tag && isDataField(field));
}

export function subfieldValue(field: DataField | undefined, code: string): string | undefined {
  return field?.subfields.find((subfield) => subfield.code === code)?.value;
}
