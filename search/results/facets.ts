import type { FacetName, Facets, FacetValue } from "../api.ts";
import { codeValues } from "../evaluate/codes.ts";
import type { Codes, Holders } from "../format/attributes.ts";
import { lowerBound, rangeOf } from "../format/bytes.ts";
import { readHeading } from "../format/keys.ts";
import type { HeadingColumn } from "../format/manifest.ts";
import { startsOf } from "../site/blocks.ts";
import type { Site } from "../site/site.ts";
import { lowest } from "./order.ts";

const LEADING = 20;

interface Tally {
  codes: [Codes, number][];
  holders: [Holders, number][];
}

/** How many of the documents have each set of codes and of holders. */
async function tallyAttributes(site: Site, docs: Uint32Array): Promise<Tally> {
  const tally: Tally = { codes: [], holders: [] };
  await (await site.layout()).attributes.each(docs, (attributes, firstDoc, from, to) => {
    const count = <T>(kinds: T[], kindOf: Uint32Array, into: [T, number][]): void => {
      const counts = new Uint32Array(kinds.length);
      for (let at = from; at < to; at++) counts[kindOf[docs[at] - firstDoc]]++;
      for (let kind = 0; kind < kinds.length; kind++) if (counts[kind]) into.push([kinds[kind], counts[kind]]);
    };
    count(attributes.codes, attributes.codesOf, tally.codes);
    count(attributes.holders, attributes.holdersOf, tally.holders);
  });
  return tally;
}

function largestFirst(counts: Iterable<[string, number]>): FacetValue[] {
  const values = [...counts].filter(([, count]) => count > 0).map(([value, count]) => ({ value, count }));
  return values.sort((a, b) => b.count - a.count || (a.value < b.value ? -1 : 1));
}

/** For each library number, the numbers of the values that it counts towards. */
async function holderValues(site: Site, name: FacetName): Promise<{ values: string[]; of: number[][] }> {
  const { libraries, groups } = await site.layout();
  if (name === "library") return { values: libraries, of: libraries.map((_, number) => [number]) };
  const of = libraries.map((): number[] => []);
  if (name === "group") {
    groups.forEach(([, members], group) => {
      for (const member of members) of[member].push(group);
    });
    return { values: groups.map(([id]) => id), of };
  }
  const regions = new Map((await site.directory()).libraries.map(({ id, region }) => [id, region]));
  const values = [...new Set(regions.values())].filter((region) => region !== undefined);
  libraries.forEach((id, number) => {
    const region = regions.get(id);
    if (region) of[number].push(values.indexOf(region));
  });
  return { values, of };
}

async function holderFacet(site: Site, name: FacetName, tallied: Promise<Tally>): Promise<FacetValue[]> {
  const [{ values, of }, { holders }] = await Promise.all([holderValues(site, name), tallied]);
  const counts = new Uint32Array(values.length);
  // A record counts once for a group, however many of its libraries hold it.
  const countedFor = new Int32Array(values.length).fill(-1);
  holders.forEach(([{ libraries, senders }, count], at) => {
    for (const library of name === "group" && senders.length ? [...libraries, ...senders] : libraries) {
      for (const value of of[library]) {
        if (countedFor[value] !== at) counts[value] += count;
        countedFor[value] = at;
      }
    }
  });
  return largestFirst(values.map((value, at) => [value, counts[at]]));
}

async function yearFacet(site: Site, docs: Uint32Array): Promise<FacetValue[]> {
  const { years, yearStarts } = await site.layout();
  const counted = years.map(([year], at) => {
    return { value: String(year), count: lowerBound(docs, yearStarts[at + 1]) - lowerBound(docs, yearStarts[at]) };
  });
  return counted.filter(({ count }) => count > 0).reverse();
}

async function headingFacet(site: Site, name: HeadingColumn, docs: Uint32Array): Promise<FacetValue[]> {
  const [list, columns] = await Promise.all([site.list(name), site.columns()]);
  const firstKeys = startsOf(list.table.sizes ?? []);
  const counts = new Uint32Array(firstKeys[firstKeys.length - 1]);
  await columns.headings[name].each(docs, ({ starts, values }, firstDoc, from, to) => {
    for (let at = from; at < to; at++) {
      const row = docs[at] - firstDoc;
      for (let i = starts[row]; i < starts[row + 1]; i++) counts[values[i]]++;
    }
  });
  const keys = counts.map((_, key) => key).filter((key) => counts[key] > 0);
  const ranks = keys.map((key) => docs.length - counts[key]);
  const leading = lowest(keys, ranks, LEADING).map(async (key) => {
    const index = rangeOf(firstKeys, key);
    const { texts } = await list.shard(index);
    return { value: readHeading(texts[key - firstKeys[index]]).heading, count: counts[key] };
  });
  return Promise.all(leading);
}

/** Exact counts. `docsFor` gives each facet its documents; those that share a list share one pass over it. */
export async function countFacets(
  site: Site,
  names: readonly FacetName[],
  docsFor: (name: FacetName) => Uint32Array,
): Promise<Facets> {
  const tallies = new Map<Uint32Array, Promise<Tally>>();
  const count = async (name: FacetName): Promise<FacetValue[]> => {
    const docs = docsFor(name);
    if (name === "year") return yearFacet(site, docs);
    if (name === "author" || name === "subject") return headingFacet(site, name, docs);
    const tally = tallies.get(docs) ?? tallyAttributes(site, docs);
    tallies.set(docs, tally);
    const valuesOf = codeValues(name);
    if (!valuesOf) return holderFacet(site, name, tally);
    const counts = new Map<string, number>();
    for (const [codes, count] of (await tally).codes) {
      for (const value of valuesOf(codes)) counts.set(value, (counts.get(value) ?? 0) + count);
    }
    return largestFirst(counts);
  };
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await count(name)])));
}
