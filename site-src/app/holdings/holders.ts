import type { Library } from "../../../model/directory/library.ts";
import { knownItemLink } from "../../../model/opac/record-link.ts";
import type { UnionHolding, UnionRecord } from "../../../model/record/union-record.ts";
import { groupBy } from "../parts/group-by.ts";
import { compareText } from "../parts/labels.ts";
import type { Libraries } from "./distance.ts";

export interface Holder {
  library: Library;
  copies: UnionHolding[];
  /** The record in the library's OPAC, or in that of the collective catalogue that lists its copies. */
  opacs: { url: string; collective?: true }[];
}

function opacsOf(record: UnionRecord, library: Library, copies: UnionHolding[]): Holder["opacs"] {
  const own = record.sources.flatMap(({ member, url }) => (member === library.id && url ? url : []));
  if (own.length > 0) return [...new Set(own)].map((url) => ({ url }));
  const searched = library.opac && knownItemLink(library.opac, record);
  if (searched) return [{ url: searched }];
  const listing = new Set(copies.map(({ source = 0 }) => record.sources[source]));
  return [...listing].flatMap(({ url }) => (url ? { url, collective: true } : []));
}

/** The libraries that hold a record, by region, city and name. Those with no region come last. */
export function holdersOf(record: UnionRecord, libraries: Libraries): Holder[] {
  const byPlace = ({ library: a }: Holder, { library: b }: Holder): number =>
    Number(!a.region) - Number(!b.region) ||
    compareText(a.region, b.region) ||
    compareText(a.city, b.city) ||
    compareText(a.name, b.name);
  return groupBy(record.holdings, ({ library }) => library)
    .map(([id, copies]) => {
      const library = libraries.get(id) ?? { id, name: id };
      return { library, copies, opacs: opacsOf(record, library, copies) };
    })
    .sort(byPlace);
}
