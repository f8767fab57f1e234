// The tables of a library's report, or the network's, ready for the template.
import { deweyCaption } from "../../../model/record/dewey.ts";
import type { MonthOfGrowth } from "../../../project/store/growth.ts";
import { readGrowth } from "../../../project/store/growth.ts";
import { csvLine } from "../../../records/citations/csv.ts";
import type { Language } from "../languages.ts";
import { BREAKDOWNS } from "./tally.ts";

/** A longer table would not fit a page. The CSV has every row. */
const MOST_ROWS = { class: 10, decade: 15, language: 10, type: 15, growth: 24 };

export const percent = (part: number, whole: number): number =>
  whole === 0 ? 0 : Math.round((1000 * part) / whole) / 10;

/** A chart's CSV is in its link, since a file for each would pass a host's limit in a large network. */
export const csvLink = (rows: (string | number)[][]): string =>
  `data:text/csv;charset=utf-8,${encodeURIComponent(`\ufeff${rows.map(csvLine).join("")}`)}`;

const languageNames = new Map<string, Intl.DisplayNames>();

function labelOf(name: string, value: string, { language, t, has }: Language): string {
  if (name === "class") return `${value} ${deweyCaption(value[0], language)}`;
  if (name === "decade") return `${value}–${Number(value) + 9}`;
  if (has(`codes.${name}.${value}`)) return t(`codes.${name}.${value}`);
  if (!languageNames.has(language))
    languageNames.set(language, new Intl.DisplayNames([language, "en"], { type: "language" }));
  const known = (/^[a-z]{3}$/.test(value) && languageNames.get(language)?.of(value)) || value;
  return known[0].toUpperCase() + known.slice(1);
}

/** `values` count records by a breakdown's name and a value, joined by a space. */
export function breakdownCharts(values: Map<string, number>, records: number, language: Language): object[] {
  return (Object.keys(BREAKDOWNS) as (keyof typeof BREAKDOWNS)[]).map((name) => {
    const all = [...values].flatMap(([key, count]) =>
      key.startsWith(`${name} `) ? { value: key.slice(name.length + 1), count } : [],
    );
    // The latest decades are shown, and of anything else the largest.
    all.sort(
      (a, b) =>
        (name === "decade" ? Number(b.value) - Number(a.value) : b.count - a.count) || (a.value < b.value ? -1 : 1),
    );
    const shown = all.slice(0, MOST_ROWS[name]);
    if (name === "class" || name === "decade")
      for (const list of [all, shown]) list.sort((a, b) => Number(a.value) - Number(b.value));
    const total = (rows: typeof all): number => rows.reduce((sum, { count }) => sum + count, 0);
    const covered = total(all);
    const rows = shown.map(({ value, count }) => ({ label: labelOf(name, value, language), count }));
    const count = covered - total(shown);
    if (count > 0 && name === "decade")
      rows.unshift({ label: language.t("pages.collections.before", { year: shown[0].value }), count });
    else if (count > 0) rows.push({ label: language.t("pages.collections.others"), count });
    return {
      name,
      covered,
      coverage: percent(covered, records),
      rows: rows.map((row) => ({ ...row, percent: percent(row.count, covered) })),
      csv: csvLink([[name, "records"], ...all.map(({ value, count }) => [value, count])]),
    };
  });
}

export interface Growth {
  rows: (MonthOfGrowth & { percent: number })[];
  csv: string;
}

/** Dates a report. The day of the build would change every report every night. */
export function lastMonthOf(growth: Growth | undefined, { language }: Language): string | undefined {
  const month = growth?.rows.at(-1)?.month;
  return month && new Date(month).toLocaleDateString(language, { month: "long", year: "numeric", timeZone: "UTC" });
}

/** The members' growth, added up. */
export function growthChart(store: string, members: readonly string[]): Growth | undefined {
  const growths = members.map((member) => readGrowth(store, member));
  const months = [...new Set(growths.flat().map(({ month }) => month))].sort();
  const rows = months.map((month): MonthOfGrowth => {
    const sum = { month, added: 0, removed: 0, records: 0 };
    for (const last of growths.flatMap((growth) => growth.findLast((each) => each.month <= month) ?? [])) {
      sum.records += last.records;
      if (last.month === month)
        Object.assign(sum, { added: sum.added + last.added, removed: sum.removed + last.removed });
    }
    return sum;
  });
  if (rows.length === 0) return undefined;
  const most = Math.max(...rows.map(({ records }) => records));
  return {
    rows: rows.slice(-MOST_ROWS.growth).map((row) => ({ ...row, percent: percent(row.records, most) })),
    csv: csvLink([
      ["month", "added", "removed", "records"],
      ...rows.map(({ month, added, removed, records }) => [month, added, removed, records]),
    ]),
  };
}
