import {
  type DataField,
  type Field,
  type Flavour,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../model/record/marc.ts";

/** Standard fields for staff: acquisition, price, provenance, processing, and fields carried over from other formats. */
const PRIVATE_FIELDS: Record<Flavour, RegExp> = {
  marc21: /^(350|361|365|366|541|542|561|583|584|667|88[67])$/,
  unimarc: /^(310|317|318|345|346|830|886)$/,
};

/** Prices, notes for staff, barcodes, vendors and passwords in fields that are otherwise public. */
const PRIVATE_SUBFIELDS: Record<Flavour, [RegExp, string][]> = {
  marc21: [
    [/^0(20|24|37)$/, "c"],
    [/^(526|857|86[3-8])$/, "x"],
    [/^852$/, "px"],
    [/^856$/, "klx"],
    [/^87[6-8]$/, "cdeprx"],
  ],
  unimarc: [
    [/^0(1[013567]|7[123])$/, "d"],
    [/^852$/, "mx"],
    [/^85[67]$/, "klx"],
  ],
};

/** Both formats keep every tag with a 9 in it for local use, but for MARC 21's 490. */
function isPublic(tag: string, flavour: Flavour): boolean {
  return (/^[0-8]{3}$/.test(tag) || (flavour === "marc21" && tag === "490")) && !PRIVATE_FIELDS[flavour].test(tag);
}

function publicPart(field: DataField, flavour: Flavour): DataField[] {
  const stands = flavour === "marc21" && field.tag === "880";
  let tag = stands ? (subfieldValue(field, "6")?.trim().slice(0, 3) ?? "") : field.tag;
  const subfields = field.subfields.flatMap(({ code, value }) => {
    // What follows a $1 is a whole embedded field, under that field's rules.
    if (flavour === "unimarc" && field.tag[0] === "4" && code === "1") tag = value.slice(0, 3);
    const hidden = PRIVATE_SUBFIELDS[flavour].find(([tags]) => tags.test(tag))?.[1] ?? "";
    if (!isPublic(tag, flavour) || code === "9" || /[A-Z]/.test(code) || (code && hidden.includes(code))) return [];
    return [{ code, value: value.replace(/\b((?:https?|s?ftp):\/\/)[^/\s@]*@/gi, "$1") }];
  });
  return subfields.length > 0 ? [{ ...field, subfields }] : [];
}

/** A record's standard fields as they were sent, less whatever is meant for staff only. */
export function withoutPrivateFields(record: MarcRecord, flavour: Flavour): MarcRecord {
  const fields = record.fields.flatMap((field): Field[] => {
    if (!isPublic(field.tag, flavour)) return [];
    return isDataField(field) ? publicPart(field, flavour) : [field];
  });
  return { leader: record.leader, fields };
}
