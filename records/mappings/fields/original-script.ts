import { type DataField, type Field, type Flavour, isDataField, subfieldValue } from "../../../model/record/marc.ts";

/** The number that ties a field to its twin in another script: `880-02` and `245-02/(N` in MARC 21, `a02` in UNIMARC. */
export function linkNumber(field: DataField): string | undefined {
  const number = /^(?:\d{3}-|[a-z]?)(\d{2,})/.exec(subfieldValue(field, "6")?.trim() ?? "")?.[1];
  return Number(number) > 0 ? number : undefined;
}

/** Parts a record's fields from their twins in the original script, which get the tags that they stand for. */
export function splitScripts(fields: Field[], flavour: Flavour): { main: Field[]; script: DataField[] } {
  const main: Field[] = [];
  const script: DataField[] = [];
  const seen = new Set<string>();
  for (const field of fields) {
    if (!isDataField(field)) main.push(field);
    else if (flavour === "marc21") {
      if (field.tag !== "880") main.push(field);
      else script.push({ ...field, tag: subfieldValue(field, "6")?.trim().slice(0, 3) ?? field.tag });
    } else {
      // UNIMARC repeats the field under its own tag. A second title is a parallel one even without a link.
      const link = field.tag === "200" ? "title" : field.tag > "200" && linkNumber(field);
      const isTwin = link && seen.size === seen.add(field.tag + link).size;
      (isTwin ? script : main).push(field);
    }
  }
  // A record that is all in the original script has fields with no twin, and those are its main ones.
  const isAlone = ({ tag }: DataField): boolean => !main.some((field) => field.tag === tag);
  const alone = script.filter((field) => !linkNumber(field) && isAlone(field));
  return alone.length > 0
    ? { main: [...main, ...alone], script: script.filter((field) => !alone.includes(field)) }
    : { main, script };
}
