import type { Target } from "../../../model/mapping.ts";
import type { Description, Series, Title } from "../../../model/record/document.ts";
import {
  append,
  inBothScripts,
  joined,
  narrowed,
  positionOf,
  type Reading,
  subfieldTexts,
  texts,
  values,
} from "../reading.ts";
import { type Hit, takes } from "../select.ts";
import { balanceBrackets, comparable, trimPunctuation, withoutMarks } from "../text.ts";
import { linkedRecord } from "./linked-fields.ts";
import { type Filed, filed } from "./non-sort.ts";
import { namesRelatedWork } from "./relation-labels.ts";

const OTHER_TITLES: [Target, Title["kind"]][] = [
  ["parallelTitle", "parallel"],
  ["uniformTitle", "uniform"],
  ["originalTitle", "original"],
  ["formerTitle", "variant"],
  ["variantTitle", "variant"],
  ["workTitle", "work"],
];

const IN_SCRIPT: Target[] = ["title", ...OTHER_TITLES.map(([target]) => target)];

/** Which indicator counts the characters that filing skips. */
function nonFilingCount(reading: Reading, { field }: Hit): number | undefined {
  if (reading.schema === "marc21") {
    if (field.tag === "245") return field.ind2 >= "0" && field.ind2 <= "9" ? Number(field.ind2) : undefined;
    if (/^(130|[67]30|740)$/.test(field.tag)) return Number(field.ind1) || 0;
    return /^(222|24[023]|440|830)$/.test(field.tag) ? Number(field.ind2) || 0 : field.tag === "490" ? undefined : 0;
  }
  // UNIMARC leaves this indicator undefined, and Koha's French users count in it.
  return reading.schema === "unimarc" && field.tag === "200" ? Number(field.ind2) || undefined : undefined;
}

function titleOf(reading: Reading, hit: Hit, language?: string): Filed {
  return filed(joined(reading, hit, reading.conventions), nonFilingCount(reading, hit), language);
}

type MainTitle = Pick<Description, "title" | "nonSort" | "properLength" | "part" | "ownTitleAt">;

function properLength(reading: Reading, hit: Hit, title: string): number | undefined {
  const end = positionOf(hit, "a") + 1;
  const hasMore =
    reading.isMarc && hit.field.subfields.some(({ code }, index) => index >= end && takes(hit.selector, code));
  const proper = hasMore
    ? trimPunctuation(withoutMarks(joined(reading, narrowed(hit, 0, end), reading.conventions)))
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

const NAME_AND_TITLE = new Set(["400", "410", "411", "700", "710", "711", "800", "810", "811"]);

/** In a name heading, the title begins at $t: a number before that is a meeting's or a section's. */
function titlePart(reading: Reading, hit: Hit): Hit | undefined {
  if (reading.schema !== "marc21" || !NAME_AND_TITLE.has(hit.field.tag)) return hit;
  const start = positionOf(hit, "t");
  return start < 0 ? undefined : narrowed(hit, start);
}

export function readOtherTitles(reading: Reading, language?: string): Title[] {
  const titles: Title[] = [];
  const add = (hits: readonly Hit[], kind: Title["kind"], former?: true): void => {
    for (const hit of hits) {
      const part = titlePart(reading, hit);
      if (!part || (kind === "work" && namesRelatedWork(reading, hit.field))) continue;
      const { text, nonSort } = titleOf(reading, part, kind === "variant" ? language : undefined);
      titles.push(text.startsWith("= ") ? { kind, text: text.slice(2) } : { kind, text, nonSort, former });
    }
  };
  add(reading.hits("title").slice(1), "variant");
  for (const [target, kind] of OTHER_TITLES) add(reading.hits(target), kind, target === "formerTitle" || undefined);
  if (reading.scriptHits) for (const target of IN_SCRIPT) add(reading.scriptHits(target), "script");
  return titles;
}

function oneSeries(reading: Reading, hit: Hit, language?: string): Series {
  const { text, nonSort } = titleOf(reading, hit, language);
  const number = subfieldTexts(hit.field, "v").find((each) => each !== "...");
  const cut = number ? -1 : text.lastIndexOf(";");
  const inText = cut > 0 ? text.slice(cut + 1).trim() : "";
  return /\d/.test(inText)
    ? { title: text.slice(0, cut).trimEnd(), nonSort, number: inText }
    : { title: text, nonSort, number };
}

function seriesIn(reading: Reading, whole: Hit, language?: string): Series[] {
  if (reading.schema === "unimarc" && whole.field.tag === "410") {
    const { title, volume } = linkedRecord(reading, whole);
    return title ? [{ title: title.text, nonSort: title.nonSort, number: volume }] : [];
  }
  const hit = titlePart(reading, whole);
  if (!hit) return [];
  // A 490 may hold a series and its subseries, each with a number.
  const found: Series[] = [];
  const { subfields } = hit.field;
  let start = Math.max(0, positionOf(hit, "a"));
  for (let end = start + 1; end < subfields.length; end++) {
    if (subfields[end].code !== "a") continue;
    found.push(oneSeries(reading, narrowed(hit, start, end), language));
    start = end;
  }
  found.push(oneSeries(reading, found.length > 0 ? narrowed(hit, start) : hit, language));
  return found;
}

export function readSeries(reading: Reading, language?: string): Series[] {
  const found: Series[] = [];
  const numbers = values(reading, "seriesNumber");
  for (const hit of inBothScripts(reading, "series")) {
    for (const series of seriesIn(reading, hit, language)) {
      const same = found.find(({ title }) => isSameTitle(title, series.title));
      series.number ??= numbers[found.length];
      if (same) same.number ??= series.number;
      else if (series.title) found.push(series);
    }
  }
  return found;
}

/** A series is often given twice, as printed and as filed, with another capital or comma. */
function isSameTitle(a: string, b: string): boolean {
  return a === b || (Math.abs(a.length - b.length) < 6 && comparable(a) === comparable(b));
}
