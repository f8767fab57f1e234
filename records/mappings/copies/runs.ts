// The run of a serial, from MARC 21's holdings fields: 866 to 868 in words, or 863 to 865 with the captions of 853 to 855.
import { type DataField, type Field, isDataField, subfieldValue } from "../../../model/record/marc.ts";
import { clean } from "../text.ts";

const WORDS: Record<string, Record<"supplements" | "indexes" | "gaps", string>> = {
  en: { supplements: "Supplements:", indexes: "Indexes:", gaps: "Gaps:" },
  it: { supplements: "Supplementi:", indexes: "Indici:", gaps: "Lacune:" },
  fr: { supplements: "Suppléments :", indexes: "Index :", gaps: "Lacunes :" },
};

/** A part of a run after its name, in the site's first language. */
export const labelled = (
  kind: keyof typeof WORDS.en,
  text: string | undefined,
  language: string,
): string | undefined => (text ? `${(WORDS[language] ?? WORDS.en)[kind]} ${text}` : undefined);

export function wholeRun([main, supplements, indexes]: (string | undefined)[], language: string): string | undefined {
  const parts = [main, labelled("supplements", supplements, language), labelled("indexes", indexes, language)];
  return parts.filter(Boolean).join("; ") || undefined;
}

/** The number of a field's holdings record, where Alma or Voyager gives it. A shorter one only orders the fields. */
export const holdingsNumber = ({ subfields }: DataField): string | undefined =>
  subfields.find(({ code, value }) => (code === "8" || code === "0") && /^\w{4}/.test(value))?.value.split(".")[0];

/** The fields that go with each 852: those that have its number, or else those that follow it. */
export function fieldsByLocation(fields: Field[]): Map<DataField, DataField[]> {
  const locations = fields.filter((field): field is DataField => field.tag === "852" && isDataField(field));
  const attached = new Map(locations.map((field) => [field, [] as DataField[]]));
  const numbered = new Map(locations.map((field) => [holdingsNumber(field), field]));
  numbered.delete(undefined);
  let current = locations[0];
  for (const field of locations.length > 0 ? fields : []) {
    if (!isDataField(field)) continue;
    if (field.tag === "852") current = field;
    if (!/^8(5[345]|6[3-8]|7[678])$/.test(field.tag)) continue;
    const number = numbered.size > 0 ? holdingsNumber(field) : undefined;
    attached.get((number ? numbered.get(number) : current) as DataField)?.push(field);
  }
  return attached;
}

const SEASONS = ["Spring", "Summer", "Autumn", "Winter"];

/** One end of a span, at the levels given: "v.1:no.2", or "1950:03". A caption in brackets is not shown. */
function numbering(span: Span, captions: DataField | undefined, codes: string, end: 0 | 1): string {
  const levels = [...codes].flatMap((code) => {
    const value = span[code]?.[end];
    const caption = (subfieldValue(captions, code) ?? "").trim().replace(/^[([].*|^\+/, "");
    if (!value) return [];
    const season = /season/.test(subfieldValue(captions, code) ?? "") && SEASONS[Number(value) - 21];
    return season || caption + (/\p{L}$/u.test(caption) ? " " : "") + value;
  });
  return levels.join(":");
}

/** By subfield, the first and the last value. The last of an open run is empty. */
type Span = Record<string, [first: string, last: string] | undefined>;

function spanOf({ subfields }: DataField): Span {
  const pairs = subfields.map(({ code, value }) => {
    const [first, last = first] = value.trim().split("-");
    return [code, [first.trim(), last.trim()]];
  });
  return Object.fromEntries(pairs);
}

/** Whether an issue is the next after a span, at the lowest level of their numbering. */
function follows(span: Span, next: Span): boolean {
  const [lowest, ...upper] = [..."fedcba"].filter((code) => span[code] || next[code]);
  const step = (code: string): number => Number(next[code]?.[0]) - Number(span[code]?.[1]);
  return !span.w && lowest !== undefined && step(lowest) === 1 && upper.every((code) => step(code) === 0);
}

function spanText(span: Span, captions: DataField | undefined): string {
  const [numbers, dates] = ["abcdef", "ijkl"].map((codes) => {
    const [first, last] = [numbering(span, captions, codes, 0), numbering(span, captions, codes, 1)];
    if (first === last) return first;
    // With one level, the caption stands once: "v.1-20".
    return `${first}-${first.includes(":") ? last : (span[codes[0]]?.[1] ?? last)}`;
  });
  return numbers && dates ? `${numbers} (${dates})` : numbers || dates;
}

function codedRun(fields: DataField[], unit: number): string {
  const sequence = (field: DataField): string | undefined => subfieldValue(field, "8")?.trim().split(".")[0];
  const spans: [Span, DataField | undefined][] = [];
  for (const field of fields.filter(({ tag }) => tag === `86${3 + unit}`)) {
    const patterns = fields.filter(({ tag }) => tag === `85${3 + unit}`);
    const captions = patterns.find((each) => sequence(each) === sequence(field)) ?? patterns[0];
    const span = spanOf(field);
    const [earlier, earlierCaptions] = spans.at(-1) ?? [];
    if (!earlier || earlierCaptions !== captions || !follows(earlier, span)) spans.push([span, captions]);
    else for (const code in span) earlier[code] = [earlier[code]?.[0] ?? "", span[code]?.[1] ?? ""];
  }
  // A comma stands for a gap, and a semicolon for a break in the numbering at which nothing is missing.
  const texts = spans.map(([span, captions]) => spanText(span, captions) + (span.w?.[0] === "n" ? ";" : ","));
  return texts
    .filter((text) => text.length > 1)
    .join(" ")
    .slice(0, -1);
}

/** The run that the fields of one location state, and their notes for the public. */
export function runIn(fields: DataField[], language: string): { extent?: string; notes: string[] } {
  if (fields.length === 0) return { notes: [] };
  const texts = (tags: RegExp, wanted: string): string[] =>
    fields.flatMap(({ tag, subfields }) =>
      tags.test(tag) ? subfields.flatMap(({ code, value }) => (code === wanted && clean(value)) || []) : [],
    );
  const units = [0, 1, 2].map((unit) => {
    const written = texts(new RegExp(`86${6 + unit}`), "a").map((run) => run.replace(/[,;]$/, ""));
    return [...written, codedRun(fields, unit)].filter(Boolean).join("; ");
  });
  return { extent: wholeRun(units, language), notes: [...new Set(texts(/86[3-8]/, "z"))] };
}
