import type { VirtualDocument } from "../../model/record/document.ts";

/** When a record says that it was published. */
export interface Dating {
  /** The years in which it may have been, as one or two ranges. */
  dates: [from: number, to: number][];
  /** The year of copyright, where the record gives one. */
  copyright: number;
  /** The record was made while the set was still appearing: "1943-". */
  open: boolean;
}

const DECADE = /(?<!\d)(1[4-9]\d?|20\d?)(-{1,2}|\.{1,2}|\?{1,2}|_{1,2}-?)(?![-\d])/;
const COPYRIGHT = /(?:©|(?<![a-z])(?:c|cop|copyr|copyright)\.?) ?(\d{4})/i;

/** The coded year, and the year as written, since either may be wrong. "[189-]" is a decade, and "1855?" about then. */
function rangesOf(year: number | undefined, date: string): Dating["dates"] {
  if (year && date.length <= 6 && !date.includes("?") && date.includes(String(year))) return [[year, year]];
  const [, digits, blanks] = DECADE.exec(date) ?? [];
  const written = Number(/(?<!\d)\d{4}(?!\d)/.exec(date.replace(/.*i\. ?e\./, ""))?.[0]);
  if (blanks && !written) return [[Number(digits.padEnd(4, "0")), Number(digits.padEnd(4, "9"))]];
  const slack = /\?|\bca\b|circa/.test(date) ? 2 : 0;
  const ranges: Dating["dates"] = year ? [[year - slack, year + slack]] : [];
  if (written && written !== year) ranges.push([written - slack, written + slack]);
  return ranges;
}

/** A book in Arabic letters that is dated before printing has a Hijri year, which may be lunar or solar. */
export function hijriRanges({ year = 0, title }: VirtualDocument): Dating["dates"] {
  if (year < 1200 || year > 1450 || !/\p{sc=Arabic}/u.test(title)) return [];
  return [Math.floor(year * 0.970_224 + 621.577), year + 621].map((from) => [from, from + 1]);
}

export function readDates(document: VirtualDocument): Dating {
  const { year, date = "" } = document;
  const hijri = hijriRanges(document);
  const bare = date.length <= 4;
  return {
    dates: hijri.length > 0 ? hijri : rangesOf(year, date),
    copyright: bare ? 0 : Number(COPYRIGHT.exec(date)?.[1] ?? 0),
    open: !bare && /\d{4}\]? ?-[\s\].]*$/.test(date),
  };
}
