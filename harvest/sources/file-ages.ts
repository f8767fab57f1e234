// Which of two files is the newer. Times alone cannot say: a checkout or a copy gives every file the same one.
import { datesInName, monthInName } from "./file-names.ts";

export interface AgedFile {
  name: string;
  /** Its time when its present content was first seen. */
  modified?: number;
  /** Counts the harvests that met new files, and says which of them met this content. */
  arrived?: number;
}

/** Above 0 if the first is newer, and 0 if that cannot be told. */
export type AgeOrder = (one: AgedFile, other: AgedFile) => number;

/** Files whose times are closer than this were put there together. */
const TOGETHER_MS = 60_000;

const sign = (one: string, other: string): number => Number(one > other) - Number(one < other);

function byDates(one: AgedFile, other: AgedFile): number {
  const [a, b] = [datesInName(one.name), datesInName(other.name)];
  if (!a || !b) return 0;
  const [dayFirst, monthFirst] = a.map((date, reading) =>
    sign(date.slice(0, b[reading].length), b[reading].slice(0, date.length)),
  );
  return dayFirst === monthFirst ? dayFirst : 0;
}

const byTimes: AgeOrder = (one, other) => (one.modified && other.modified ? one.modified - other.modified : 0);

/** By the dates in their names, then by their times, then by the harvests that first met them. */
export const byEvidence: AgeOrder = (one, other) =>
  byDates(one, other) ||
  (Math.abs(byTimes(one, other)) > TOGETHER_MS ? byTimes(one, other) : 0) ||
  (one.arrived ?? 0) - (other.arrived ?? 0);

/** The same, and then by what the names of these files suggest: months without a year, and running numbers. */
export function ageOrder(files: readonly AgedFile[]): AgeOrder {
  // The run of months starts after its longest gap, so January follows December.
  const months = [...new Set(files.map(({ name }) => monthInName(name)))].filter(Boolean).sort((a, b) => a - b);
  const gaps = months.map((month, index) => (month - (months.at(index - 1) as number) + 12) % 12);
  const start = months[gaps.indexOf(Math.max(...gaps))];
  const byMonths: AgeOrder = (one, other) => {
    const [a, b] = [monthInName(one.name), monthInName(other.name)];
    return a && b ? ((a - start + 12) % 12) - ((b - start + 12) % 12) : 0;
  };
  const byNumbers: AgeOrder = (one, other) => {
    const [a, b] = [one, other].map(({ name }) => datesInName(name)?.[0]);
    if (a && b && a !== b && a.length === b.length) return sign(a, b);
    const [x, y] = [one, other].map(({ name }) => name.toLowerCase().replace(/\d+/g, "0"));
    return x === y ? one.name.localeCompare(other.name, "en", { numeric: true, sensitivity: "base" }) : 0;
  };
  return (one, other) => byEvidence(one, other) || byMonths(one, other) || byNumbers(one, other);
}

export function newestFirst<File extends AgedFile>(files: readonly File[]): File[] {
  const order = ageOrder(files);
  return files.toSorted((a, b) => order(b, a) || byTimes(b, a) || sign(b.name, a.name));
}
