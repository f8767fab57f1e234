import { membersOfGroup } from "../../../model/config/group.ts";
import type { Member } from "../../../model/config/member.ts";
import type { OpacInterface } from "../../../model/config/opac.ts";
import type { Config } from "../../../model/config/schema.ts";
import type { AvailabilityService } from "../../../model/directory/availability.ts";
import type { Catalogue, CatalogueSection, Metasearch } from "../../../model/directory/catalogue.ts";
import {
  byPriority,
  DEFAULT_TIMEOUT,
  interfacesOf,
  isActive,
  sectionsOf,
} from "../../../model/directory/interfaces.ts";
import type { Library } from "../../../model/directory/library.ts";
import { inLinkOrder, type OpacSettings, opacOf, protocolOf } from "../../../model/opac/opac.ts";
import { interfaceKey, type LinkCheck } from "../../../project/directory/link-check.ts";
import type { Corpus } from "../../normalize/corpus.ts";
import type { Listing } from "./listing.ts";

/** The keys that a browser needs to write a search. Naming them keeps private notes, and any later key, at home. */
const SEARCH_KEYS = [
  ...["product", "url", "constants", "indexes", "confirmed", "encoding", "missing"],
  ...["search", "shape", "clause", "keywords", "join", "firstRow", "year", "years", "range", "limit"],
  ...["record", "reserved", "escaped", "operators", "capitalOperators"],
];

function published(settings: OpacInterface): OpacSettings {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => SEARCH_KEYS.includes(key)));
}

const takesSearches = (settings: OpacInterface): boolean => opacOf(settings).search !== undefined;

/** A member's way to tell what is on the shelf. A Koha needs no address beside that of its OPAC. */
export function availabilityOf(member: Member): AvailabilityService | undefined {
  const given = member.availability === "koha" ? { system: member.availability, url: undefined } : member.availability;
  const web = interfacesOf(member).find((settings) => protocolOf(settings) === "web");
  const url = given && (given.url ?? (web && opacOf(web).url));
  return url ? { ...given, url } : undefined;
}

/** Settings with which shelf status can never show. */
export function availabilityWarnings({ site, members }: Config): string[] {
  return members.flatMap((member) => {
    const service = availabilityOf(member);
    const warning = (text: string): string[] => [`${member.id}: shelf status will not show: ${text}`];
    if (!member.availability) return [];
    if (!service) return warning('it has no address. Set "opac", or give "availability" a "url".');
    if (member.sources.length === 0) return warning('it sends no records. Set "availability" on the member that does.');
    const isPlain = /^http:\/\/(?!localhost|127\.)/i.test(service.url) && !site.url?.startsWith("http:");
    return isPlain ? warning(`browsers let no https page ask ${service.url}. Give its https address.`) : [];
  });
}

/** Ten metres are enough, and keep the file small. */
const rounded = (degrees: number | undefined): number | undefined => degrees && Math.round(degrees * 1e4) / 1e4;

/** `libraries.json` */
export function publishedLibraries(members: readonly Member[]): Library[] {
  const showsStatus = members.some(({ availability }) => availability);
  return members.map((member) => {
    const { id, name, isil, address, city, province, region, email, phone, request, codes } = member;
    const opac = interfacesOf(member).find((settings) => protocolOf(settings) === "web" && takesSearches(settings));
    return {
      ...{ id, name, isil, address, city, province, region, email, phone, request },
      latitude: rounded(member.latitude),
      longitude: rounded(member.longitude),
      opac: opac && published(opac),
      availability: availabilityOf(member),
      codes: showsStatus && codes.length > 0 ? codes : undefined,
    };
  });
}

/** For each library, the other members whose records list its copies. */
function listersOf(corpus: Corpus): Map<string, Set<string>> {
  const listers = new Map<string, Set<string>>();
  const collective = new Set<string>();
  for (let n = 0; n < corpus.size; n++) if (corpus.likeness(n, "others")) collective.add(corpus.member(n));
  for (let n = 0; n < corpus.size; n++) {
    const member = corpus.member(n);
    if (!collective.has(member)) continue;
    for (const { library } of corpus.abridged(n).holdings) {
      if (library !== member) listers.set(library, (listers.get(library) ?? new Set<string>()).add(member));
    }
  }
  return listers;
}

export function metasearchOf(
  config: Config,
  corpus: Corpus,
  listings: readonly Listing[],
  check: LinkCheck,
): Metasearch {
  const listers = listersOf(corpus);
  const members = new Map(config.members.map((member) => [member.id, member]));
  const catalogues = listings.flatMap((listing): Catalogue[] => {
    const { id, name, regions, provinces, cities, categories } = listing;
    const sections = searchableSections(members.get(id) ?? {}, check.get(id));
    const harvested = listing.harvested || listing.records > 0 || undefined;
    if (!harvested && sections.length === 0) return [];
    const listedIn = sections.length === 0 && listers.has(id) ? [...(listers.get(id) ?? [])] : undefined;
    return [{ id, name, regions, provinces, cities, categories, harvested, listedIn, sections }];
  });
  const groups = config.groups.map(({ id, name, description }) => ({
    ...{ id, name, description },
    members: membersOfGroup(config.groups, id),
  }));
  return { catalogues, groups };
}

function searchableSections(member: Partial<Member>, check: ReturnType<LinkCheck["get"]>): CatalogueSection[] {
  const answersBrowsers = (settings: OpacInterface) =>
    settings.cors ?? check?.interfaces.find(({ key }) => key === interfaceKey(settings))?.cors;
  return sectionsOf(member).flatMap(({ name, materials, complete, interfaces }) => {
    const links = inLinkOrder(interfaces.filter(isActive).filter(takesSearches).sort(byPriority));
    if (links.length === 0) return [];
    const sru = links.find((settings) => protocolOf(settings) === "sru" && answersBrowsers(settings));
    const live = sru && { ...published(sru), timeout: sru.timeout ?? DEFAULT_TIMEOUT };
    return [{ name, materials, complete, links: links.map(published), live }];
  });
}
