import type { Library } from "../../../model/directory/library.ts";
import { knownItemLink } from "../../../model/opac/record-link.ts";
import type { UnionHolding, UnionRecord } from "../../../model/record/union-record.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { toReference } from "../../../records/citations/reference.ts";
import { t } from "../../i18n/text.ts";
import { compareText } from "../parts/labels.ts";

export type Libraries = ReadonlyMap<string, Library>;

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
  const copiesOf = new Map<string, UnionHolding[]>();
  for (const copy of record.holdings) copiesOf.set(copy.library, [...(copiesOf.get(copy.library) ?? []), copy]);
  const byPlace = ({ library: a }: Holder, { library: b }: Holder): number =>
    Number(!a.region) - Number(!b.region) ||
    compareText(a.region, b.region) ||
    compareText(a.city, b.city) ||
    compareText(a.name, b.name);
  return [...copiesOf]
    .map(([id, copies]) => {
      const library = libraries.get(id) ?? { id, name: id };
      return { library, copies, opacs: opacsOf(record, library, copies) };
    })
    .sort(byPlace);
}

export function resolverLink(resolver: string, record: UnionRecord): string {
  const base = resolver.replace(/#.*/, "").replace(/[?&]$/, "");
  return `${base}${base.includes("?") ? "&" : "?"}${toContextObject(record)}`;
}

/** Mail programs refuse a long address. */
const LONGEST_REFERENCE = 400;

export function mailLink(email: string, record: UnionRecord, copies: UnionHolding[]): string {
  const cut = (text: string, length: number): string => [...text].slice(0, length).join("");
  const { before, title, after } = toReference(record);
  const shelfmarks = copies.flatMap(({ shelfmark }) => shelfmark ?? []).slice(0, 5);
  const lines = [
    t("holdings.mailBody"),
    "",
    [before, cut(title, LONGEST_REFERENCE), cut(after, LONGEST_REFERENCE)].filter(Boolean).join(" "),
    ...(shelfmarks.length > 0 ? [`${t("holdings.shelfmark")}: ${shelfmarks.join("; ")}`] : []),
    `${t("record.id")}: ${record.id}`,
  ];
  const subject = t("holdings.mailSubject", { title: cut(record.title.replace(/\s+/g, " "), 80) });
  // A space in a mailto address is never a plus sign.
  const query = new URLSearchParams({ subject, body: lines.join("\r\n") }).toString().replaceAll("+", "%20");
  return `mailto:${encodeURIComponent(email).replace("%40", "@")}?${query}`;
}
