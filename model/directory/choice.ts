import type { Catalogue } from "./catalogue.ts";
import { plainWords } from "./names.ts";

/** MAI's keys of selection. A catalogue must meet each that is given, by any of its values. */
export interface Criteria {
  regions?: readonly string[];
  provinces?: readonly string[];
  cities?: readonly string[];
  categories?: readonly string[];
}

type Placed = Pick<Catalogue, "regions" | "provinces" | "cities" | "categories">;

export function meets(catalogue: Placed, criteria: Criteria): boolean {
  return (["regions", "provinces", "cities", "categories"] as const).every((key) => {
    const wanted = criteria[key]?.map(plainWords) ?? [];
    return wanted.length === 0 || catalogue[key].some((value) => wanted.includes(plainWords(value)));
  });
}

/** A library's own place first, then those that its catalogue covers. */
export function placesCovered(member: {
  region?: string;
  province?: string;
  city?: string;
  covers?: Partial<Omit<Placed, "categories">>;
}): Omit<Placed, "categories"> {
  const withOwn = (own: string | undefined, others: string[] = []) => [...new Set(own ? [own, ...others] : others)];
  return {
    regions: withOwn(member.region, member.covers?.regions),
    provinces: withOwn(member.province, member.covers?.provinces),
    cities: withOwn(member.city, member.covers?.cities),
  };
}
