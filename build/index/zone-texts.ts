import type { Description } from "../../model/record/document.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import type { Zone } from "../../search/format/zones.ts";

/** A union record is found by its own words and by those of each of its sources. */
export function descriptionsOf(record: UnionRecord): Description[] {
  const descriptions: Description[] = [record];
  for (const { description } of record.sources) if (description) descriptions.push(description);
  return descriptions;
}

/** `weight` is how many times each word counts. */
type Add = (text: string | undefined, weight?: number) => void;

function addAll(texts: string[] | undefined, add: Add): void {
  if (texts) for (const text of texts) add(text);
}

/** What goes into each zone but the title, one heading or note at a time. */
export const ZONE_TEXTS: Record<Exclude<Zone, "title">, (description: Description, add: Add) => void> = {
  author({ names = [] }, add) {
    for (const { text, dates, primary, variants, aliases } of names) {
      add(dates ? `${text} ${dates}` : text, primary ? 2 : 1);
      addAll(variants, add);
      addAll(aliases, add);
    }
  },
  otherTitle({ titles = [], titleVariants }, add) {
    for (const { text } of titles) add(text);
    addAll(titleVariants, add);
  },
  subject({ subjects = [] }, add) {
    for (const { text, variants } of subjects) {
      add(text);
      addAll(variants, add);
    }
  },
  series({ series = [] }, add) {
    for (const { title, number } of series) add(number ? `${title} ${number}` : title);
  },
  publisher({ publishers }, add) {
    addAll(publishers, add);
  },
  classification({ classifications = [] }, add) {
    for (const { number, captions } of classifications) {
      add(number);
      addAll(captions, add);
    }
  },
  notes({ script, responsibility, edition, part, places, year, notes = [], keywords }, add) {
    add(responsibility);
    add(edition);
    add(script?.responsibility);
    add(script?.edition);
    add(part);
    addAll(places, add);
    add(year?.toString());
    for (const { text } of notes) add(text);
    addAll(keywords, add);
  },
};
