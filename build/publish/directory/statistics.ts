import { CATEGORIES } from "../../../model/directory/categories.ts";
import { OPAC_FIELDS } from "../../../model/opac/query.ts";
import type { Page } from "../section.ts";
import { groupedBy, isConnected, type Listing } from "./listing.ts";
import { categoryPath } from "./lists.ts";
import type { Places } from "./places.ts";

/** One bar, labelled by a name as it stands or by the key of a translation. */
interface Bar {
  name?: string;
  key?: string;
  path?: string;
  count: number;
}

/** `whole` is what shares are of, and `full` the count that fills the chart's width. */
function chart(id: string, bars: Bar[], whole: number, full = Math.max(...bars.map(({ count }) => count))): object[] {
  if (!bars.some(({ count }) => count > 0)) return [];
  const sized = bars.map((bar) => {
    const share = (100 * bar.count) / whole;
    return { ...bar, share: Number(share.toFixed(share < 1 ? 1 : 0)), width: ((100 * bar.count) / full).toFixed(1) };
  });
  return [{ id, whole, bars: sized }];
}

const largestFirst = (bars: Bar[]): Bar[] => bars.sort((a, b) => b.count - a.count);

export function figuresOf(listings: readonly Listing[], { regions }: Places): Record<string, number> {
  return {
    libraries: listings.length,
    regions: regions.length,
    connected: listings.filter(isConnected).length,
    holding: listings.filter(({ harvested, records }) => harvested || records > 0).length,
  };
}

export function statisticsPage(listings: readonly Listing[], places: Places): Page {
  const connected = listings.filter(isConnected);
  const unstated = (count: number): Bar[] =>
    count > 0 && count < listings.length ? [{ key: "pages.directory.unstated", count }] : [];

  const categories = CATEGORIES.map((category) => {
    const count = listings.filter(({ categories }) => categories.includes(category)).length;
    return { key: `directory.category.${category}`, path: count > 0 ? categoryPath(category) : undefined, count };
  });
  const regions = places.regions.map(({ name, path, items }) => ({ name, path, count: items.length }));
  const withOpac = listings.filter(({ software }) => software.length > 0);
  const software = groupedBy(withOpac, ({ software }) => software).map(({ name, items }) => ({
    ...(name ? { name } : { key: "pages.directory.unstated" }),
    count: items.length,
  }));
  const indexes = OPAC_FIELDS.map((field) => ({
    key: `directory.field.${field}`,
    count: connected.filter(({ fields }) => fields.includes(field)).length,
  }));

  const without = (key: "categories" | "regions") => unstated(listings.filter((item) => item[key].length === 0).length);
  const charts = [
    ...chart("category", [...largestFirst(categories), ...without("categories")], listings.length),
    ...chart("region", [...largestFirst(regions), ...without("regions")], listings.length),
    ...chart("software", largestFirst(software), withOpac.length),
    ...chart("index", indexes, connected.length, connected.length),
  ];
  return {
    path: "directory/statistics/",
    template: "directory/statistics.njk",
    title: { key: "pages.directory.statisticsTitle" },
    data: { tab: "statistics", charts, figures: figuresOf(listings, places) },
  };
}
