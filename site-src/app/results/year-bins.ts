import type { FacetValue } from "../../../search/api.ts";

interface YearBin {
  from: number;
  to: number;
  count: number;
}

/** No more bars than a finger can tell apart in a narrow column. */
const MOST = 10;
const WIDTHS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1000];

/** The ends of a year filter. An open end is `undefined`. */
export function yearRange(filter: string | null): [from?: number, to?: number] {
  const [from, to = from] = (filter ?? "").split("-").map((end) => (/^\d+$/.test(end) ? end : ""));
  return [from ? Number(from) : undefined, to ? Number(to) : undefined];
}

/** Years in round spans. Only those within the filter count, so choosing a bar opens it into finer ones. */
export function yearBins(years: FacetValue[], filter: string | null): YearBin[] {
  const [low = 0, high = 9999] = yearRange(filter);
  const counted = years
    .map(({ value, count }) => ({ year: Number(value), count }))
    .filter(({ year }) => year >= low && year <= high);
  if (counted.length === 0) return [];
  const [first, last] = [counted[0].year, counted[counted.length - 1].year];
  const barsAt = (width: number): number => Math.floor(last / width) - Math.floor(first / width) + 1;
  const width = WIDTHS.find((each) => barsAt(each) <= MOST) as number;
  const start = first - (first % width);
  const bins = Array.from({ length: barsAt(width) }, (_, n) => ({
    from: Math.max(start + n * width, first),
    to: Math.min(start + (n + 1) * width - 1, last),
    count: 0,
  }));
  for (const { year, count } of counted) bins[Math.floor((year - start) / width)].count += count;
  return bins;
}
