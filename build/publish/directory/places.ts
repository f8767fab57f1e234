import { slugOf } from "../../../model/directory/names.ts";
import { type Grouped, groupedBy, type Listing } from "./listing.ts";

/** A region or a province, and the libraries that lie in it or cover it. */
export interface Place extends Grouped<Listing> {
  path: string;
}

export interface Province extends Place {
  region?: Place;
}

export interface Places {
  regions: Place[];
  provinces: Province[];
}

const LONGEST_SLUG = 60;

export function placesOf(listings: readonly Listing[]): Places {
  const taken = new Set<string>();
  const pathOf = (folder: string, name: string): string => {
    const stem = `directory/${folder}/${[...slugOf(name)].slice(0, LONGEST_SLUG).join("") || "other"}`;
    let path = `${stem}/`;
    for (let n = 2; taken.has(path); n++) path = `${stem}-${n}/`;
    taken.add(path);
    return path;
  };
  const regions = groupedBy(listings, ({ regions }) => regions)
    .filter(({ name }) => name)
    .map((group) => ({ ...group, path: pathOf("regions", group.name) }));

  const provinces = groupedBy(listings, ({ provinces }) => provinces)
    .filter(({ name }) => name)
    .flatMap(({ name, items }): Province[] => {
      // Only a library that lies in a province says which region it is in. Two regions may have namesakes.
      const homes = regions.filter((region) =>
        items.some((item) => item.province === name && item.region === region.name),
      );
      if (homes.length < 2) return [{ name, items, region: homes[0], path: pathOf("provinces", name) }];
      return homes.map((region) => ({
        name,
        items: items.filter(({ regions }) => regions.length === 0 || regions.includes(region.name)),
        region,
        path: pathOf("provinces", `${name} ${region.name}`),
      }));
    });
  return { regions, provinces };
}
