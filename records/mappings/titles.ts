import type { Description, Series, Title } from "../../model/document.ts";
import type { Target } from "../../model/mapping.ts";
import { linkedRecord } from "./linked-fields.ts";
import { type Filed, filed, NUMBER_PREFIX } from "./non-sort.ts";
import { append, joined, type Reading, subfieldTexts, texts, values } from "./reading.ts";
import type { Hit } from "./select.ts";
import { balanceBrackets, comparable, trimPunctuation } from "./text.ts";

const OTHER_TITLES: [Target, Title["kind"]][] = [
  ["parallelTitle", "parallel"],
  ["uniformTitle", "uniform"],
  ["originalTitle", "original"],
  ["variantTitle", "variant"],
  ["workTitle", "work"],
];

const VOLUME =
  "(?:vol(?:ume|umen)?|v|tom[eo]|tomus|tom|t|parte?|partie|pt|libro|livre|book|band|bd|teil|heft|fasc(?:icolo)?|no?|т|том|ч|часть|вып|кн)";
const ORDINAL =
  "(?:prim|second|terz|quart|quint|sest|settim|ottav|non|decim|undecim|duodecim)[oae]|premi[eè]re?|second|\\p{L}+ième";
const NUMBER = `(?:\\d[\\d./ ,[\\]-]*|[IVX]+|${ORDINAL})`;
const ONLY_NUMBER = new RegExp(
  `^[[<]?(?:${VOLUME}\\.? ?${NUMBER}|\\d{1,3}(?!\\d)[\\d./ ,[\\]-]*|${NUMBER} ${VOLUME})[\\]>:. ]*$`,
  "iu",
);
const LEADING_NUMBER = new RegExp(`^\\[?(?:${VOLUME}\\.? ?${NUMBER}|\\d{1,3}(?!\\d)[\\d./[\\]-]*)(?= : )`, "iu");

/** "Tomo 1" and "13" mean nothing without the title of their set. */
export function isOnlyNumber(title: string): boolean {
  return title.length < 30 && ONLY_NUMBER.test(title);
}

/** Which indicator counts the characters that filing skips. */
function nonFilingCount(reading: Reading, { field }: Hit): number | undefined {
  if (reading.schema === "marc21") {
    if (/^(130|[67]30|740)$/.test(field.tag)) return Number(field.ind1) || 0;
    if (field.tag === "245") return /\d/.test(field.ind2) ? Number(field.ind2) : undefined;
    return /^(222|24[023]|440|830)$/.test(field.tag) ? Number(field.ind2) || 0 : field.tag === "490" ? undefined : 0;
  }
  // UNIMARC leaves this indicator undefined, and Koha's French users count in it.
  return reading.schema === "unimarc" && field.tag === "200" ? Number(field.ind2) || undefined : undefined;
}

function titleOf(reading: Reading, hit: Hit, language?: string): Filed {
  return filed(joined(reading, hit, reading.conventions), nonFilingCount(reading, hit), language);
}

type MainTitle = Pick<Description, "title" | "nonSort" | "properLength" | "part">;

function properLength(reading: Reading, hit: Hit, title: string): number | undefined {
  const { field, selector } = hit;
  const proper =
    reading.isMarc && field.subfields.length > 1
      ? titleOf(reading, {
          field: {
            ...field,
            subfields: field.subfields.slice(0, 1 + field.subfields.findIndex(({ code }) => code === "a")),
          },
          selector,
        }).text
      : title;
  // Many records put the subtitle in the same subfield or cell.
  const colon = proper.indexOf(reading.isMarc ? " : " : ": ", 3);
  const length = colon > 0 ? proper.slice(0, colon).trimEnd().length : proper.length;
  return length > 0 && length < title.length ? length : undefined;
}

export function readTitle(reading: Reading, language?: string): MainTitle {
  const hit = reading.hits("title")[0] ?? reading.scriptHits?.("title")[0];
  const part = values(reading, "part").join(", ") || undefined;
  if (!hit) return { title: "", part };
  const { text, nonSort } = titleOf(reading, hit, language);
  let title = texts(reading, "subtitle").reduce((all, subtitle) => append(all, " : ", subtitle), text);
  if (!reading.isMarc && part && !` ${comparable(title)} `.endsWith(` ${comparable(part)} `)) {
    title = append(title, ". ", part);
  }
  const balanced = reading.fromSbn || title.startsWith("[") ? balanceBrackets(title) : title;
  const shift = balanced.startsWith(title) ? 0 : 1;
  const proper = properLength(reading, hit, text) ?? (title === text ? undefined : text.length);
  return { title: balanced, nonSort: nonSort && nonSort + shift, properLength: proper && proper + shift, part };
}

/** The number at the head of a volume's title: all of "Tomo 1", or the "4" of "4: Le tragedie". */
export function volumeNumber(title: string): string | undefined {
  const number = isOnlyNumber(title) ? title : (NUMBER_PREFIX.exec(title) ?? LEADING_NUMBER.exec(title))?.[0];
  return number && trimPunctuation(number.replace(/[[\]<>]/g, ""));
}

/** A volume with no title of its own is shown under its set's. */
export function withinSet(own: MainTitle, set: Title): MainTitle {
  const part = own.part ?? volumeNumber(own.title);
  if (own.title && !isOnlyNumber(own.title) && !LEADING_NUMBER.test(own.title)) return { ...own, part };
  const proper = set.text.split(/ [:/] /)[0];
  return {
    title: append(proper, ". ", own.title),
    nonSort: set.nonSort,
    properLength: own.title ? proper.length : undefined,
    part,
  };
}

export function readOtherTitles(reading: Reading, language?: string): Title[] {
  const titles: Title[] = [];
  for (const hit of reading.hits("title").slice(1)) titles.push({ kind: "variant", ...titleOf(reading, hit) });
  for (const [target, kind] of OTHER_TITLES) {
    for (const hit of reading.hits(target)) {
      // In a name heading, the number before $t is that of a meeting or a section.
      const start =
        reading.schema === "marc21" && /^7[01]/.test(hit.field.tag)
          ? hit.field.subfields.findIndex(({ code }) => code === "t")
          : 0;
      if (start < 0) continue;
      const field = start > 0 ? { ...hit.field, subfields: hit.field.subfields.slice(start) } : hit.field;
      const title = titleOf(reading, { ...hit, field }, kind === "variant" ? language : undefined);
      titles.push({ kind, ...title, text: title.text.replace(/^= ?/, "") });
    }
  }
  if (reading.scriptHits) {
    for (const target of ["title", "series", ...OTHER_TITLES.map(([each]) => each)] as const) {
      for (const hit of reading.scriptHits(target)) {
        if (/^7[01]/.test(hit.field.tag) && !hit.field.subfields.some(({ code }) => code === "t")) continue;
        titles.push({ kind: "script", ...titleOf(reading, hit) });
      }
    }
  }
  return titles;
}

function seriesIn(reading: Reading, hit: Hit, language?: string): Series[] {
  const { field } = hit;
  if (reading.schema === "unimarc" && field.tag === "410") {
    const { title, volume } = linkedRecord(reading, hit);
    return title ? [{ title: title.text, nonSort: title.nonSort, number: volume }] : [];
  }
  const start =
    /^[48][01]/.test(field.tag) && reading.schema === "marc21"
      ? field.subfields.findIndex(({ code }) => code === "t")
      : 0;
  if (start < 0) return [];
  // A 490 may hold a series and its subseries, each with a number.
  const groups = [{ ...field, subfields: field.subfields.slice(0, 0) }];
  for (const subfield of field.subfields.slice(start)) {
    const last = groups[groups.length - 1].subfields;
    if (subfield.code === "a" && last.some(({ code }) => code === "a"))
      groups.push({ ...field, subfields: [subfield] });
    else last.push(subfield);
  }
  return groups.map((group) => {
    const { text, nonSort } = titleOf(reading, { ...hit, field: group }, language);
    const inText = /^(.+?) ?; ?([^;]*\d[^;]*)$/.exec(text);
    const number = subfieldTexts(group, "v").find((each) => each !== "...");
    return { title: number || !inText ? text : inText[1], nonSort, number: number ?? inText?.[2] };
  });
}

export function readSeries(reading: Reading, language?: string): Series[] {
  const byTitle = new Map<string, Series>();
  const numbers = values(reading, "seriesNumber");
  for (const hit of reading.hits("series")) {
    for (const series of seriesIn(reading, hit, language)) {
      const key = comparable(series.title);
      const same = byTitle.get(key);
      if (same) same.number ??= series.number;
      else if (key) byTitle.set(key, { ...series, number: series.number ?? numbers[byTitle.size] });
    }
  }
  return [...byTitle.values()];
}
