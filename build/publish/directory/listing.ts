import type { Member } from "../../../model/config/member.ts";
import { placesCovered } from "../../../model/directory/choice.ts";
import { interfacesOf } from "../../../model/directory/interfaces.ts";
import { libraryPath } from "../../../model/directory/library.ts";
import { byName, plainWords } from "../../../model/directory/names.ts";
import { opacOf } from "../../../model/opac/opac.ts";
import { supportedFields } from "../../../model/opac/plan.ts";
import { OPAC_FIELDS, type OpacField } from "../../../model/opac/query.ts";
import type { LinkCheck } from "../../../project/directory/link-check.ts";
import type { SectionContext } from "../section.ts";

/** A library as the directory's lists and statistics see it. It holds nothing private. */
export interface Listing extends Pick<Member, "id" | "name" | "region" | "province" | "city" | "categories"> {
  path: string;
  /** Its own place first, then those that it covers. */
  regions: string[];
  provinces: string[];
  cities: string[];
  national: boolean;
  collective: boolean;
  /** It sends records. */
  harvested: boolean;
  /** How many union records it holds. */
  records: number;
  /** The indexes that its OPAC can be asked. With any, it is connected. */
  fields: OpacField[];
  software: string[];
  /** At the last check, one of its present interfaces or of its record links did not work. */
  rotted: boolean;
}

export const isConnected = ({ fields }: Listing): boolean => fields.length > 0;

/** Every library, in order of name and city. */
export function listingsOf({ project, holdings, members }: SectionContext, check: LinkCheck): Listing[] {
  const senders = new Set(members.filter(({ published }) => published > 0).map(({ member }) => member));
  const listings = project.config.members.map((member): Listing => {
    const { id, name, region, province, city, categories } = member;
    const opacs = interfacesOf(member).map(opacOf);
    const pages = opacs.filter(({ protocol = "web" }) => protocol === "web");
    const last = check.get(id);
    const fields = new Set(opacs.flatMap(supportedFields));
    return {
      ...{ id, name, region, province, city },
      categories: [...new Set(categories)],
      path: libraryPath(id),
      ...placesCovered(member),
      national: member.coverage === "national",
      collective: member.collective ?? false,
      harvested: senders.has(id),
      records: holdings.get(id) ?? 0,
      fields: OPAC_FIELDS.filter((field) => fields.has(field)),
      // SRU and Z39.50 are no software, so they stand only for a library that has nothing else.
      software: [...new Set((pages.length > 0 ? pages : opacs).map(({ label }) => label))],
      rotted: [...(last?.interfaces ?? []), ...(last?.records ?? [])].some(({ outcome }) => outcome === "rotted"),
    };
  });
  const keyed = listings.map((listing) => ({ listing, key: plainWords(listing.name) }));
  const order = (a: string, b: string) => Number(a > b) - Number(a < b);
  keyed.sort((a, b) => order(a.key, b.key) || byName(a.listing.city ?? "", b.listing.city ?? ""));
  return keyed.map(({ listing }) => listing);
}

export interface Grouped<Item> {
  /** Empty for the items that have none. */
  name: string;
  items: Item[];
}

/** Groups in alphabetical order, the nameless one last. An item goes under each of its names. */
export function groupedBy<Item>(items: readonly Item[], namesOf: (item: Item) => readonly string[]): Grouped<Item>[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const names = namesOf(item);
    for (const name of names.length > 0 ? names : [""]) {
      if (!groups.get(name)?.push(item)) groups.set(name, [item]);
    }
  }
  const sorted = [...groups].sort(([a], [b]) => Number(!a) - Number(!b) || byName(a, b));
  return sorted.map(([name, members]) => ({ name, items: members }));
}
