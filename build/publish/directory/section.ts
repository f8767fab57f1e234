import MiniSearch from "minisearch";
import type { Member } from "../../../model/config/member.ts";
import type { RegionMap } from "../../../model/directory/catalogue.ts";
import { CATEGORIES } from "../../../model/directory/categories.ts";
import { FINDER_OPTIONS } from "../../../model/directory/finder.ts";
import { DIRECTORY_PATH, METASEARCH_PATH } from "../../../model/directory/library.ts";
import { readLinkCheck, stillApplying } from "../../../project/directory/link-check.ts";
import type { Page, Section } from "../section.ts";
import { groupsOf, infoOpacPage } from "./info-opac.ts";
import { availabilityWarnings, metasearchOf, publishedLibraries } from "./libraries.ts";
import { groupedBy, type Listing, listingsOf } from "./listing.ts";
import { alphabetPages, categoryPath, kindPages, placePages } from "./lists.ts";
import { regionMap } from "./map.ts";
import { type Places, placesOf } from "./places.ts";
import { figuresOf, statisticsPage } from "./statistics.ts";

/** A directory of up to this many libraries lists them all on its first page. */
const FEW = 40;

/** The directory of libraries, and the page that sends one query to their OPACs. */
export const directorySection: Section = (context) => {
  const { config, store } = context.project;
  const check = stillApplying(readLinkCheck(store), config.members);
  const listings = listingsOf(context, check);
  const places = placesOf(listings);
  const { map, warnings } = regionMap(context.project);
  for (const warning of [...warnings, ...availabilityWarnings(config)]) context.reporter.warn(warning);

  context.writeData("libraries.json", JSON.stringify(publishedLibraries(config.members)));
  context.writeData("library-finder.json", finderIndex(config.members));
  context.writeData("metasearch.json", JSON.stringify(metasearchOf(config, context.corpus, listings, check)));
  context.writeData("region-map.json", JSON.stringify(map ?? null));

  const groups = groupsOf(config);
  const members = new Map(config.members.map((member) => [member.id, member]));
  const libraryPages = listings.flatMap((listing) => {
    const member = members.get(listing.id);
    return member ? [infoOpacPage(member, listing, { places, groups, check: check.get(member.id) })] : [];
  });
  return [
    ...indexPages(listings, places, map),
    ...placePages(places),
    ...kindPages(listings, places),
    ...alphabetPages(listings),
    statisticsPage(listings, places),
    ...libraryPages,
    {
      path: METASEARCH_PATH,
      template: "directory/metasearch.njk",
      title: { key: "metasearch.title" },
      script: "metasearch",
      searches: true,
      preload: ["metasearch.json"],
    },
  ];
};

function finderIndex(members: readonly Member[]): string {
  const index = new MiniSearch(FINDER_OPTIONS);
  index.addAll(
    members.map(({ id, name, city, province, region, covers, isil, codes }, position) => ({
      id: position,
      name,
      city,
      area: [province, region, ...Object.values(covers ?? {}).flat()].join(" "),
      codes: [id, isil, ...codes].join(" "),
    })),
  );
  return JSON.stringify(index);
}

/** Five steps of colour, from none to the most. The root keeps one large region from paling all the rest. */
function shadeOf(count: number, most: number): number {
  return count === 0 ? 0 : Math.ceil(4 * Math.sqrt(count / most));
}

function indexPages(listings: readonly Listing[], places: Places, map: RegionMap | undefined): Page[] {
  const most = Math.max(...places.regions.map(({ items }) => items.length));
  const shapes = map?.shapes.map(({ region: name, outline }) => {
    const region = places.regions.find((place) => place.name === name);
    return { region, outline, shade: shadeOf(region?.items.length ?? 0, most) };
  });
  const categories = CATEGORIES.map((id) => ({
    id,
    path: categoryPath(id),
    count: listings.filter((listing) => listing.categories.includes(id)).length,
  }));
  const provinces = groupedBy(places.provinces, ({ region }) => (region ? [region.name] : []));
  return [
    {
      path: DIRECTORY_PATH,
      template: "directory/home.njk",
      title: { key: "directory.title" },
      script: "directory",
      data: {
        tab: "regions",
        figures: figuresOf(listings, places),
        regions: places.regions,
        map: map && { ...map, shapes },
        few: listings.length <= FEW || places.regions.length === 0 ? listings : [],
        unplaced: listings.filter(({ regions }) => regions.length === 0).length,
      },
    },
    {
      path: "directory/provinces/",
      template: "directory/provinces.njk",
      title: { key: "pages.directory.provincesTitle" },
      data: { tab: "provinces", provinces },
    },
    {
      path: "directory/categories/",
      template: "directory/categories.njk",
      title: { key: "pages.directory.categoriesTitle" },
      data: { tab: "categories", categories },
    },
  ];
}
