import type { Description } from "../../../model/record/document.ts";
import { controlValue, dataFields, subfieldValue } from "../../../model/record/marc.ts";
import { plainDigits } from "../../../model/text/digits.ts";
import { distinct, type Reading, sentValues, values } from "../reading.ts";
import { balanceBrackets, trimPunctuation } from "../text.ts";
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
  const names = values(reading, target).map(unbracketed);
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
    .replace(/^.*\bi\. ?e\./, "")
    .replace(/[[\]]/g, "")
    .replace(/\bl(?=\d{3}\b)/, "1");
  const written = text.match(/(?<!\d)\d{4}(?=(?:[01]\d[0-3]\d)?(?!\d))/g)?.map(Number) ?? romanYear(text);
  const years = written.filter(isYear);
  const printed = years.filter((year) => year >= FIRST_PRINTING);
  if (printed.length > 0) return printed;
  const converted = gregorianYear(text);
  return converted && isYear(converted) ? [converted] : years;
}

/** The type of date and the second date of 008 or 100, by position. */
function codedDates({ schema, record }: Reading): { type: string; second: number } {
  if (schema === "marc21") {
    const fixed = controlValue(record, "008") ?? "";
    return { type: /[dikm]/.test(fixed.charAt(6)) ? "range" : "", second: Number(fixed.slice(11, 15)) };
  }
  const fixed = schema === "unimarc" ? (subfieldValue(dataFields(record, "100")[0], "a") ?? "").toLowerCase() : "";
  const type = /[bgl]/.test(fixed.charAt(8)) ? "range" : fixed.charAt(8) === "d" ? "single" : "";
  return { type, second: Number(fixed.slice(13, 17)) };
}

/** RDA leaves a serial's imprint undated unless the first issue was at hand, and notes when it began. */
function firstIssue({ schema, record }: Reading): string {
  const run = schema === "marc21" ? subfieldValue(dataFields(record, "362")[0], "a") : undefined;
  return /\bbegan\b[^;]*/i.exec(run ?? "")?.[0].replace(/ceased.*/i, "") ?? "";
}

type Imprint = Pick<Description, "places" | "publishers" | "date" | "year" | "endYear">;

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

  const [coded] = yearsIn(sentValues(reading, "year")[0] ?? "");
  const { type, second } = codedDates(reading);
  // Cataloguing forms fill UNIMARC's coded date with the day's, and nobody sees it to correct it.
  const contradicted =
    type === "single" && written[0] >= FIRST_PRINTING && !years.some((found) => found.includes(coded));
  const year = (contradicted ? undefined : coded) ?? written[0] ?? yearsIn(hostDate || firstIssue(reading))[0];
  const last =
    type === "range" ? second : written.length === 2 && /\d\]? ?[-–] ?\[?\d{4}\D*$/.test(date ?? "") ? written[1] : 0;
  const endYear = isYear(last) && last > year ? last : undefined;
  return { places, publishers, date, year, endYear };
}
