import type { Target } from "../../model/mapping.ts";
import type { DataField, MarcRecord } from "../../model/record/marc.ts";
import type { DecodedRecord, Finding } from "../../model/record/record.ts";
import { type Conventions, withStandardMarks } from "./fields/non-sort.ts";
import { type Hit, rawValues, type Selection, takes } from "./select.ts";
import type { LibrarySystem } from "./tables/systems.ts";
import { element, tidy, trimPunctuation, withoutMarks } from "./text.ts";

/** One record while it is being mapped. */
export interface Reading {
  schema: DecodedRecord["schema"];
  /** MARC 21 or UNIMARC, whose subfields have agreed meanings. */
  isMarc: boolean;
  /** From the Italian national network, whose exports have habits of their own. */
  fromSbn: boolean;
  system?: LibrarySystem;
  /** The site's first language, for the few words that a mapping adds. */
  language: string;
  record: MarcRecord;
  hits: Selection;
  /** The same rules on the fields in the original script, if there are any. */
  scriptHits?: Selection;
  conventions: Conventions;
  findings: Finding[];
}

/** The ISBD punctuation that goes before a subfield when the record has not supplied it, by tag and code. */
const PUNCTUATION: Record<string, [RegExp, string][]> = {
  marc21: [
    [/^24[2567]b|^300b/, " : "],
    [/^300c/, " ; "],
    [/^300e/, " + "],
    [/^(24[0-7]|[178]30|440)[nplks]|^[1678]10b|^[678]..[tp]/, ". "],
    [/^245[fg]|^[167]00[cd]|^(130|24[03])[mr]|^502[cd]|^310b/, ", "],
  ],
  unimarc: [
    [/^(200|225|4..|5..)[eo]|^215c/, " : "],
    [/^200[ag]|^205g|^215d|^327.|^359./, " ; "],
    [/^200f/, " ; "],
    [/^205f/, " / "],
    [/^205d/, " = "],
    [/^215e/, " + "],
    [/^(200|225|4..|5..)[chiklm]|^(601|71.|791|910)b|^604t|^605[hiklm]/, ". "],
    [/^(205|326|600|70.|790|900)b|^328.|^500./, ", "],
  ],
  isis: [
    [/^030b/, " : "],
    [/^030c/, " ; "],
  ],
};

const separators = new Map(Object.keys(PUNCTUATION).map((schema) => [schema, new Map<string, Map<string, string>>()]));

export function separatorBefore(schema: string, tag: string, code: string): string {
  const byTag = separators.get(schema);
  if (!byTag) return " ";
  const known = byTag.get(tag)?.get(code);
  if (known) return known;
  const separator = PUNCTUATION[schema].find(([place]) => place.test(tag + code))?.[1] ?? " ";
  byTag.set(tag, (byTag.get(tag) ?? new Map()).set(code, separator));
  return separator;
}

/** Puts `value` after `text`, with `separator` unless one of the two brings punctuation of its own. */
export function append(text: string, separator: string, value: string): string {
  if (!text || !value) return text || value;
  const last = text[text.length - 1];
  const first = value[0];
  if (first === ",") return (last === "," ? text.slice(0, -1) : text) + value;
  if (first === "." && value[1] === " ") return last === "." ? text + value.slice(1) : text + value;
  if (separator === " " || ":;=/,".includes(last) || ":;=".includes(first)) return `${text} ${value}`;
  if (first === "(" && separator[0] !== " ") return `${text} ${value}`;
  if ((separator === ". " && ".?!".includes(last)) || (last === "+" && text.endsWith(" +"))) return `${text} ${value}`;
  return text + separator + value;
}

/** The chosen subfields as one text, still with its non-sort marks and its last punctuation. */
export function joined(reading: Pick<Reading, "schema">, hit: Hit, conventions?: Conventions): string {
  const { field, selector } = hit;
  if (selector.positions) return tidy(rawValues(hit).join(" "));
  let text = "";
  let previous = "";
  for (const { code, value } of field.subfields) {
    if (takes(selector, code)) {
      const piece = conventions ? withStandardMarks(tidy(value), conventions) : tidy(value);
      if (!text) {
        text = piece;
        previous = code;
        continue;
      }
      const namesPart = (previous === "n" && code === "p") || (previous === "h" && code === "i");
      const separator = namesPart ? ", " : separatorBefore(reading.schema, field.tag, code);
      const punctuated =
        reading.schema === "marc21" && separator === " : " && text.endsWith(".") && /[a-z]{3}\.$/.test(text);
      text = append(text, punctuated ? " " : separator, piece);
      previous = code;
    } else if (code === "h" && text && reading.schema === "marc21") {
      // The medium is left out, but the punctuation after it belongs to the title.
      const punctuation = /[:;=]$/.exec(value.trimEnd())?.[0];
      if (punctuation && !":;=".includes(text[text.length - 1])) text += ` ${punctuation}`;
    }
  }
  return text;
}

export function textOf(reading: Pick<Reading, "schema">, hit: Hit): string {
  return trimPunctuation(withoutMarks(joined(reading, hit)));
}

/** The fields that a rule finds, and after them their twins in the original script. */
export const inBothScripts = ({ hits, scriptHits }: Reading, target: Target): readonly Hit[] =>
  scriptHits ? hits(target).concat(scriptHits(target)) : hits(target);

/** One text for each field that the rule finds. */
export function texts(reading: Reading, target: Target): string[] {
  const found: string[] = [];
  for (const hit of reading.hits(target)) {
    const text = textOf(reading, hit);
    if (text) found.push(text);
  }
  return found;
}

/** One text for each subfield that the rule finds. */
export function values(reading: Reading, target: Target): string[] {
  const found: string[] = [];
  for (const raw of sentValues(reading, target)) {
    const value = element(raw);
    if (value) found.push(value);
  }
  return found;
}

/** Each subfield that the rule finds, as it was sent. */
export function sentValues(reading: Reading, target: Target): string[] {
  const found: string[] = [];
  for (const hit of reading.hits(target)) rawValues(hit, found);
  return found;
}

/** The values of a subfield, ready to show. */
export function subfieldTexts(field: DataField, codes: string): string[] {
  const found: string[] = [];
  for (const { code, value } of field.subfields) {
    const text = codes.includes(code || "_") && element(value);
    if (text) found.push(text);
  }
  return found;
}

/** The same rule on a run of the field's subfields. */
export function narrowed({ field, selector }: Hit, start: number, end?: number): Hit {
  const { tag, ind1, ind2, subfields } = field;
  return { field: { tag, ind1, ind2, subfields: subfields.slice(start, end) }, selector };
}

export const positionOf = ({ field }: Hit, code: string): number =>
  field.subfields.findIndex((each) => each.code === code);

/** Keeps the first of those that have the same key. */
export function distinct<T>(items: T[], keyOf: (item: T) => string = String): T[] {
  if (items.length < 2) return items;
  // Comparing a few keys costs less than hashing them.
  if (items.length <= 12) {
    const keys = items.map((item) => keyOf(item));
    return items.filter((_, index) => keys.indexOf(keys[index]) === index);
  }
  const seen = new Set<string>();
  return items.filter((item) => seen.size < seen.add(keyOf(item)).size);
}

export function warn(reading: Pick<Reading, "findings">, code: string, message: string): void {
  reading.findings.push({ level: "warning", code, message });
}
