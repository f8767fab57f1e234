import { CATEGORIES } from "../../../model/directory/categories.ts";
import { METASEARCH_PATH } from "../../../model/directory/library.ts";
import { plainWords } from "../../../model/directory/names.ts";
import type { Page } from "../section.ts";
import { type Grouped, groupedBy, isConnected, type Listing } from "./listing.ts";
import type { Places } from "./places.ts";

/** A part of a list, under its own heading: a name as it stands, or the key of a translation. */
interface Part extends Grouped<Listing> {
  key?: string;
  path?: string;
}

interface List {
  tab: string;
  parts: Part[];
  /** The choice of catalogues that the metasearch opens with. */
  choice?: Record<string, string>;
}

/** A–Z is cut into pages of about this many libraries. */
const PAGE_SIZE = 200;

export const categoryPath = (category: string): string => `directory/categories/${category}/`;

function listPage(
  path: string,
  title: Page["title"],
  { parts, choice, ...rest }: List & Record<string, unknown>,
): Page {
  const items = new Set(parts.flatMap((part) => part.items));
  const isSearchable = [...items].some((item) => isConnected(item) || item.harvested || item.records > 0);
  const search =
    choice && isSearchable ? `${METASEARCH_PATH}?${new URLSearchParams(choice)}`.replace(/\?$/, "") : undefined;
  return {
    path,
    template: "directory/list.njk",
    bulk: true,
    title,
    data: { parts, total: items.size, search, ...rest },
  };
}

export function placePages({ regions, provinces }: Places): Page[] {
  const regionPages = regions.map((region) => {
    const own = provinces.filter((province) => province.region === region);
    const byCity = groupedBy(region.items, ({ city }) => (city ? [city] : [])).flatMap(({ items }) => items);
    const parts = groupedBy(byCity, (item) =>
      item.provinces.filter((name) => own.some((province) => province.name === name)),
    ).map((part) => ({ ...part, path: own.find(({ name }) => name === part.name)?.path }));
    const choice = { choose: "region", region: region.name };
    return listPage(region.path, { text: region.name }, { tab: "regions", kind: "region", parts, choice });
  });
  const provincePages = provinces.map(({ name, path, items, region }) => {
    const parts = groupedBy(items, ({ city, province }) => (city && province === name ? [city] : []));
    const choice = { choose: "selective", ...(region && { region: region.name }), province: name };
    return listPage(
      path,
      { key: "pages.directory.provinceOf", values: { name } },
      { tab: "provinces", parent: region, parts, choice },
    );
  });
  return [...regionPages, ...provincePages];
}

export function kindPages(listings: readonly Listing[], { regions }: Places): Page[] {
  const byRegion = (items: Listing[]): Part[] =>
    groupedBy(items, ({ region }) => (region ? [region] : [])).map((part) => ({
      ...part,
      path: regions.find(({ name }) => name === part.name)?.path,
    }));
  const categoryPages = CATEGORIES.flatMap((category) => {
    const items = listings.filter(({ categories }) => categories.includes(category));
    const list = { tab: "categories", parts: byRegion(items), choice: { choose: "selective", category } };
    return items.length > 0 ? [listPage(categoryPath(category), { key: `directory.category.${category}` }, list)] : [];
  });
  const shared = [
    { name: "", key: "pages.directory.national", items: listings.filter(({ national }) => national) },
    {
      name: "",
      key: "pages.directory.collective",
      items: listings.filter((item) => item.collective && !item.national),
    },
  ].filter(({ items }) => items.length > 0);
  const connected = byRegion(listings.filter(isConnected));
  return [
    ...categoryPages,
    listPage("directory/collective/", { key: "pages.directory.collectiveTitle" }, { tab: "collective", parts: shared }),
    listPage(
      "directory/connected/",
      { key: "pages.directory.connectedTitle" },
      { tab: "connected", lede: "pages.directory.connectedLede", parts: connected, choice: {} },
    ),
  ];
}

function initialOf({ name }: Listing): string {
  const [first = ""] = plainWords(name);
  return /\p{L}/u.test(first) ? first.toUpperCase() : "#";
}

/** Most libraries of a country may begin with the same word, so a letter can run over several pages. */
export function alphabetPages(listings: readonly Listing[]): Page[] {
  const count = Math.max(1, Math.ceil(listings.length / PAGE_SIZE));
  const size = Math.ceil(listings.length / count);
  const sheets = Array.from({ length: count }, (_, n) => {
    const items = listings.slice(n * size, (n + 1) * size);
    const parts = groupedBy(items, (item) => [initialOf(item)]);
    return { path: n === 0 ? "directory/a-z/" : `directory/a-z/${n + 1}/`, parts, first: items[0]?.name };
  });
  const letters = new Map<string, string>();
  for (const { path, parts } of sheets) {
    for (const [n, { name }] of parts.entries()) if (!letters.has(name)) letters.set(name, `${path}#part-${n + 1}`);
  }
  return sheets.map(({ path, parts }, n) => {
    const title = { key: `pages.directory.${n === 0 ? "alphabetTitle" : "alphabetPage"}`, values: { page: n + 1 } };
    return listPage(path, title, { tab: "alphabet", parts, sheets, letters: [...letters], total: listings.length });
  });
}
