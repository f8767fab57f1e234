import type { Description } from "../../../model/record/document.ts";
import { controlValue, dataFields, subfieldValue } from "../../../model/record/marc.ts";
import { plainDigits } from "../../../model/text/digits.ts";
import { repaired } from "../../findings.ts";
import { distinct, inBothScripts, type Reading, sentValues, values } from "../reading.ts";
import { rawValues } from "../select.ts";
import { balanceBrackets, element, trimPunctuation } from "../text.ts";
import { gregorianYear, withEra } from "./calendars.ts";

/** Fixed, because a build never looks at the clock. It keeps out 9999 and the years of most other calendars. */
const LAST_YEAR = 2100;
const FIRST_PRINTING = 1450;

const UNKNOWN =
  /^(s\.? ?[lned]\.?(\W+s\.? ?n\.?)?|n\.? ?[pd]\.?|б\.? ?[миг]\.?|o\.? ?[oj]\.?|sine (loco|nomine)|unknown|-+|\?)$|not identified| non (identifi|indicat)|nicht ermittelbar/i;

/** Brackets say where the cataloguer found a name, and are no part of it. */
function unbracketed(text: string): string {
  if (!/[[\]()<]/.test(text)) return text;
  const bare = text
    .replace(/ ?\[(etc|ecc|et al|u\. ?a)\.?(\]|$)|[[\]]/g, "")
    .replace(/^\((?=[^)]*\)?$)(.*?)\)?$|^([^(]*)\)$|^<([^<>]*)>$/, "$1$2$3");
  return trimPunctuation(bare.trim());
}

function imprintNames(reading: Reading, target: "place" | "publisher"): string[] {
  const names = inBothScripts(reading, target).flatMap((hit) =>
    rawValues(hit).map((name) => unbracketed(element(name))),
  );
  return distinct(names.filter((name) => name && !UNKNOWN.test(name)));
}

const ROMAN: Record<string, number> = { M: 1000, D: 500, C: 100, L: 50, X: 10, V: 5, I: 1 };

function romanYear(date: string): number[] {
  const numerals = /\bM[. ]?[DCM][MDCLXVI. ]*(?![a-z])/.exec(date)?.[0].replace(/[. ]/g, "") ?? "";
  const digits = [...numerals].map((numeral) => ROMAN[numeral]);
  return [digits.reduce((sum, digit, index) => sum + (digit < digits[index + 1] ? -digit : digit), 0)];
}

const isYear = (year: number): boolean => year >= 1000 && year <= LAST_YEAR;

/** The years in a date as written, the likeliest first: a correction in "1697 [i.e. 1679]", and no Hijri year. */
function yearsIn(date: string): number[] {
  if (date.length <= 4 && Number(date) >= 0) return isYear(Number(date)) ? [Number(date)] : [];
  const plain = /^[[c©]?(\d{4})[\]-]?$/.exec(date);
  if (plain) return yearsIn(plain[1]);
  const text = plainDigits(date)
    .replace(/^.*\bi\.? ?e\./, "")
    .replace(/[[\]]/g, "")
    .replace(/\bl(?=\d{3}\b)/, "1");
  const written = text.match(/(?<!\d)\d{4}(?=(?:[01]\d[0-3]\d)?(?!\d))/g)?.map(Number) ?? romanYear(text);
  const years = written.filter(isYear);
  const printed = years.filter((year) => year >= FIRST_PRINTING);
  if (printed.length > 0) return printed;
  const converted = gregorianYear(text);
  return converted && isYear(converted) ? [converted] : years;
}

interface CodedDates {
  type: "range" | "single" | "uncertain" | "";
  first: string;
  second: string;
  /** The last year in which the record was made or changed, if it says. */
  catalogued: number;
}

/** The dates of 008 or 100, by position. */
function codedDates({ schema, record, isMarc }: Reading): CodedDates {
  if (!isMarc) return { type: "", first: "", second: "", catalogued: 0 };
  const changed = Number(controlValue(record, "005")?.slice(0, 4)) || 0;
  if (schema === "marc21") {
    const fixed = controlValue(record, "008") ?? "";
    const code = fixed.charAt(6);
    const type = /[dikm]/.test(code) ? "range" : code === "q" ? "uncertain" : "";
    const entered = /^\d\d/.test(fixed) ? Number(`${fixed < "68" ? 20 : 19}${fixed.slice(0, 2)}`) : 0;
    return { type, first: fixed.slice(7, 11), second: fixed.slice(11, 15), catalogued: Math.max(changed, entered) };
  }
  const fixed = (subfieldValue(dataFields(record, "100")[0], "a") ?? "").toLowerCase();
  const code = fixed.charAt(8);
  const type = /[bgl]/.test(code) ? "range" : /[d ]/.test(code) ? "single" : code === "f" ? "uncertain" : "";
  const catalogued = Math.max(changed, Number(fixed.slice(0, 4)) || 0);
  return { type, first: fixed.slice(9, 13), second: fixed.slice(13, 17), catalogued };
}

const BEFORE_CHRIST = /\d\W{0,3}(B\.? ?C\b|BCE\b|a\. ?C\b|av(ant|\.)? ?J\.?-?C\b|v\. ?Chr\b)/;
/** A span of fewer years than this is filed under its first. */
const DECADE = 9;

/** The years that "[192-?]", "[18--]", "19.." or "[between 1900 and 1999]" may mean. */
function periodIn(date: string): [number, number] | undefined {
  const [, from, to] = /\b(?:between|[ft]ra(?: il)?|entre|zwischen) (\d{3,4})\D{2,8}(\d{3,4})/i.exec(date) ?? [];
  if (from) return Number(to) - Number(from) >= DECADE ? [Number(from), Number(to)] : undefined;
  const known = /^\D*(1\d\d|20\d)(?:[-.?ux_]|0'?s)(?![\d-])|^\D*(1\d|20)[-.?ux_]{2}/i
    .exec(date)
    ?.slice(1)
    .find(Boolean);
  return known && !/\d{4}(?!'?s)/.test(date) ? [Number(known.padEnd(4, "0")), Number(known.padEnd(4, "9"))] : undefined;
}

function codedPeriod({ type, first, second }: CodedDates): [number, number] | undefined {
  const [from, to] = [
    first.replace(/[u.x?-]/g, "0"),
    (type === "uncertain" ? second : first).replace(/[u.x?-]/g, "9"),
  ].map(Number);
  return /^\d\d/.test(first) && from > 0 && to - from >= DECADE && to <= LAST_YEAR ? [from, to] : undefined;
}

/** Why the imprint's year is to be believed, and not the coded one. */
function contradiction(
  coded: number,
  written: number[],
  { type, second, catalogued }: CodedDates,
): "usual" | "impossible" | undefined {
  if (!(written[0] >= FIRST_PRINTING) || written.includes(coded)) return undefined;
  // Cataloguing forms fill UNIMARC's coded date with the day's, and nobody sees it to correct it.
  if (type === "single") return "usual";
  const isReversed = type === "" && written[0] === Number(second) && written[0] > coded;
  const isFuture = catalogued > 0 && coded > catalogued + 1 && written[0] < coded;
  return isReversed || isFuture || coded < FIRST_PRINTING ? "impossible" : undefined;
}

/** RDA leaves a serial's imprint undated unless the first issue was at hand, and notes when it began. */
function firstIssue({ schema, record }: Reading): string {
  const run = schema === "marc21" ? subfieldValue(dataFields(record, "362")[0], "a") : undefined;
  return /\bbegan\b[^;]*/i.exec(run ?? "")?.[0].replace(/ceased.*/i, "") ?? "";
}

type Imprint = Pick<Description, "places" | "publishers" | "date" | "year" | "endYear" | "period">;

/** `hostDate` is what the record says of the date of its host, which an article often leaves it to. */
export function readImprint(reading: Reading, hostDate = ""): Imprint {
  const places = imprintNames(reading, "place");
  const dates = values(reading, "date");
  // SBN files a date that stands alone in the imprint as its place.
  if (dates.length === 0 && /^\D{0,8}\d{4}\D{0,2}$/.test(places.at(-1) ?? "")) dates.push(...places.splice(-1));
  const publishers = imprintNames(reading, "publisher");
  const years = dates.map((each) => yearsIn(withEra(each, [...places, ...publishers])));
  const dated = years.findIndex((found) => found.length > 0);
  const written = years[dated] ?? [];
  const text = dates[dated] ?? dates.find((each) => !UNKNOWN.test(unbracketed(each)));
  const date =
    !text || text.length === 4
      ? text
      : balanceBrackets(text.replace(/^(\d{4}-\d\d-\d\d)T[\d:.]+Z?$|^([^(]*)\)$/, "$1$2"));

  const fixed = codedDates(reading);
  if (BEFORE_CHRIST.test(date ?? "")) return { places, publishers, date };
  // A year before 1000 is mostly a slip, so it counts only where the code and the imprint agree on it.
  const early =
    /^0[1-9]\d\d$/.test(fixed.first) && date?.includes(fixed.first.slice(1)) && written.length === 0
      ? Number(fixed.first)
      : undefined;
  let coded: number | undefined = yearsIn(sentValues(reading, "year")[0] ?? "")[0] ?? early;
  const period =
    periodIn(date ?? "") ??
    (early && /\bca\b|circa|\?/.test(date ?? "")
      ? [early, early]
      : written.length === 0 && fixed.type !== "range"
        ? codedPeriod(fixed)
        : undefined);
  if (period && (coded ?? period[0]) === period[0]) return { places, publishers, date, period };

  const doubt = coded && contradiction(coded, [...written, ...years.flat()], fixed);
  if (doubt === "impossible")
    reading.findings.push(
      repaired("coded-year", `The coded year ${coded} cannot be right, so the imprint's ${written[0]} is used.`),
    );
  if (doubt) coded = undefined;
  const year = coded ?? written[0] ?? yearsIn(hostDate || firstIssue(reading))[0];
  const last =
    fixed.type === "range"
      ? Number(fixed.second)
      : written.length === 2 && /\d\]? ?[-–] ?\[?\d{4}\D*$/.test(date ?? "")
        ? written[1]
        : 0;
  const endYear = isYear(last) && last > year ? last : undefined;
  return { places, publishers, date, year, endYear };
}
