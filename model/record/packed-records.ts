// Virtual documents and union records as lines of JSON, with their descriptions packed.
import type { VirtualDocument } from "./document.ts";
import { DESCRIPTION, flag, given, HOLDING, type Packing, packAll, unpackAll } from "./packed-description.ts";
import type { RecordSource, RelatedRecord, UnionHolding, UnionRecord } from "./union-record.ts";

/** A line feed follows the description, so that `packedIn` can take it from the line without parsing it. */
export function documentLine(document: VirtualDocument): string {
  const { id, madeId, linkId, url, holdings } = document;
  const own = JSON.stringify([id, madeId ? 1 : 0, linkId ?? 0, url ?? 0, packAll(holdings, HOLDING)]);
  return `[${JSON.stringify(DESCRIPTION.pack(document))}\n,${own.slice(1)}`;
}

export const packedIn = (line: string): string => line.slice(1, line.lastIndexOf("\n"));

export function readDocumentLine(line: string): VirtualDocument {
  const p = JSON.parse(line);
  const document = DESCRIPTION.unpack(p[0]) as VirtualDocument;
  document.id = p[1];
  document.madeId = flag(p[2]);
  document.linkId = given(p[3]);
  document.url = given(p[4]);
  document.holdings = p[5].map(HOLDING.unpack);
  return document;
}

const SOURCE: Packing<RecordSource> = {
  pack: ({ member, id, url, description }) => [member, id, url ?? 0, description ? DESCRIPTION.pack(description) : 0],
  unpack: (p) => ({
    member: p[0],
    id: p[1],
    url: given(p[2]),
    description: p[3] ? DESCRIPTION.unpack(p[3]) : undefined,
  }),
};

const UNION_HOLDING: Packing<UnionHolding> = {
  pack: (holding) => [HOLDING.pack(holding), holding.source ?? 0],
  unpack: (p) => ({ ...HOLDING.unpack(p[0]), source: given(p[1]) }),
};

const RELATED: Packing<RelatedRecord> = {
  pack: ({ kind, id, title, year, language, volume, depth, publisher, edition, forms, label }) =>
    [kind, id, title, year, language, volume, depth, publisher, edition, forms, label].map((value) => value ?? 0),
  unpack: (p) => ({
    kind: p[0],
    id: p[1],
    title: p[2],
    year: given(p[3]),
    language: given(p[4]),
    volume: given(p[5]),
    depth: given(p[6]),
    publisher: given(p[7]),
    edition: given(p[8]),
    forms: given(p[9]),
    label: given(p[10]),
  }),
};

/** `packed` is its description as JSON, where that is at hand. */
export function recordLine(record: UnionRecord, packed: string = JSON.stringify(DESCRIPTION.pack(record))): string {
  const own = JSON.stringify([
    record.id,
    packAll(record.sources, SOURCE),
    packAll(record.holdings, UNION_HOLDING),
    packAll(record.related, RELATED),
    record.moreRelated ?? 0,
    record.work === record.id ? 0 : (record.work ?? 0),
  ]);
  return `[${packed},${own.slice(1)}`;
}

export function readRecordLine(line: string): UnionRecord {
  const p = JSON.parse(line);
  return Object.assign(DESCRIPTION.unpack(p[0]), {
    id: p[1],
    sources: p[2].map(SOURCE.unpack),
    holdings: p[3].map(UNION_HOLDING.unpack),
    related: unpackAll(p[4], RELATED),
    moreRelated: given(p[5]),
    work: p[6] || p[1],
  });
}
