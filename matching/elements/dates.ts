import type { VirtualDocument } from "../../model/record/document.ts";

/** The years in which a record says that it may have been published, as one or two ranges. */
export type Dates = [from: number, to: number][];

const COPYRIGHT = /(?:©|℗|(?<![a-z])(?:c|p|cop|copyr|copyright)\.?) ?(\d{4})/i;
const DECADE = /(?<!\d)(1[4-9]\d?|20\d?)(-{1,2}|\.{1,2}|\?{1,2}|_{1,2}-?)(?![-\d])/;

/** The coded year, and the year as written, since either may be wrong. "[189-]" is a decade, and "1855?" about then. */
function rangesOf(year: number | undefined, date: string): Dates {
  if (year && date.length <= 6 && !date.includes("?") && date.includes(String(year))) return [[year, year]];
  const [, digits, blanks] = DECADE.exec(date) ?? [];
  const written = Number(/(?<!\d)\d{4}(?!\d)/.exec(date.replace(/.*i\. ?e\./, ""))?.[0]);
  if (blanks && !written) return [[Number(digits.padEnd(4, "0")), Number(digits.padEnd(4, "9"))]];
  const slack = /\?|\bca\b|circa/.test(date) ? 2 : 0;
  const ranges: Dates = year ? [[year - slack, year + slack]] : [];
  if (written && written !== year) ranges.push([written - slack, written + slack]);
  return ranges;
}

/** A book in Arabic letters that is dated before printing has a Hijri year, which may be lunar or solar. */
export function hijriRanges({ year = 0, title }: VirtualDocument): Dates {
  if (year < 1200 || year > 1450 || !/\p{sc=Arabic}/u.test(title)) return [];
  return [Math.floor(year * 0.970_224 + 621.577), year + 621].map((from) => [from, from + 1]);
}

export const copyrightOf = ({ date = "" }: VirtualDocument): number => Number(COPYRIGHT.exec(date)?.[1] ?? 0);

export function readDates(document: VirtualDocument): Dates {
  const hijri = hijriRanges(document);
  if (hijri.length > 0) return hijri;
  return document.period ? [document.period] : rangesOf(document.year, document.date ?? "");
}
