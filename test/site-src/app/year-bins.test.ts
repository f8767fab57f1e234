import fc from "fast-check";
import { expect, test } from "vitest";
import { yearBins, yearRange } from "../../../site-src/app/results/year-bins.ts";

const counted = (years) => years.map((year) => ({ value: String(year), count: 1 }));

test.each([
  ["1990", [1990, 1990]],
  ["1990-1999", [1990, 1999]],
  ["1990-", [1990, undefined]],
  ["-1999", [undefined, 1999]],
  [null, [undefined, undefined]],
])("the filter %s", (filter, range) => expect(yearRange(filter)).toEqual(range));

test("every year is in one of at most ten bars, and choosing a bar finds what it counted", () => {
  const someYears = fc.uniqueArray(fc.integer({ min: 1, max: 9999 }), { minLength: 1 });
  fc.assert(
    fc.property(someYears, (unsorted) => {
      const years = counted(unsorted.sort((a, b) => a - b));
      const total = (bins) => bins.reduce((sum, { count }) => sum + count, 0);
      const bins = yearBins(years, null);
      expect(bins.length).toBeLessThanOrEqual(10);
      expect(total(bins)).toBe(years.length);
      for (const { from, to, count } of bins) expect(total(yearBins(years, `${from}-${to}`))).toBe(count);
    }),
  );
});
