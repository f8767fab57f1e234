import type { Member } from "../../model/config/member.ts";
import { recordLink } from "../../model/opac/record-link.ts";
import type { Description, VirtualDocument } from "../../model/record/document.ts";
import { DESCRIPTION } from "../../model/record/packed-description.ts";
import type { RecordSource, UnionHolding, UnionRecord } from "../../model/record/union-record.ts";
import type { Partition } from "../shared/disjoint-sets.ts";
import { type Lists, listAt, listsByLabel } from "../shared/lists.ts";

interface SourceRecord {
  member: Member;
  document: VirtualDocument;
}

/** Where the best description lacks one of these, the next that has it gives it. */
const FILLED = [
  "responsibility",
  "names",
  "edition",
  "places",
  "publishers",
  "date",
  "year",
  "extent",
  "series",
  "notes",
  "languages",
  "country",
  "carrier",
  "cover",
  "script",
  "minutes",
  "scale",
  "publisherNumbers",
] as const;

type Gathered =
  "titles" | "isbn" | "issn" | "identifiers" | "subjects" | "classifications" | "links" | "relations" | "forms";
type Item<Field extends Gathered> = NonNullable<Description[Field]>[number];

/** These lists are gathered from every source. Each has what makes two of its items the same. */
const GATHERED: { [Field in Gathered]: (item: Item<Field>) => string } = {
  titles: ({ text }) => text.toLowerCase(),
  isbn: (isbn) => isbn,
  issn: (issn) => issn,
  identifiers: ({ scheme, value }) => `${scheme}:${value}`,
  subjects: ({ text }) => text.toLowerCase(),
  classifications: ({ scheme, number }) => `${scheme}:${number}`,
  links: ({ url }) => url,
  forms: (form) => form,
  relations: ({ kind, title, id }) => `${kind}:${title?.toLowerCase() ?? id}`,
};

function distinct<Value>(values: Value[], identity: (value: Value) => string): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(identity(value)).size);
}

/** Uses the document up. A copy, or a deletion, would change its shape and slow every later read of it. */
function descriptionOf(document: Partial<VirtualDocument>): Description {
  document.id = document.madeId = document.linkId = document.url = document.holdings = undefined;
  return document as Description;
}

function sourceOf({ member, document }: SourceRecord): RecordSource {
  const url = document.url ?? recordLink(member, document);
  return { member: member.id, id: document.id, url, description: undefined };
}

function gather<Field extends Gathered>(field: Field, descriptions: Description[]): Item<Field>[] | undefined {
  const items: Item<Field>[] = [];
  for (const description of descriptions) for (const item of description[field] ?? []) items.push(item as Item<Field>);
  return items.length > 0 ? distinct(items, GATHERED[field]) : undefined;
}

function bestOf(descriptions: Description[]): Description {
  // A spread would give the copy a shape of its own.
  const best: Partial<Record<keyof Description, unknown>> = DESCRIPTION.unpack(DESCRIPTION.pack(descriptions[0]));
  for (const field of FILLED) best[field] ??= descriptions.find((each) => each[field] !== undefined)?.[field];
  if (!best.year) best.period ??= descriptions.find(({ period }) => period)?.period;
  for (const field of Object.keys(GATHERED) as Gathered[]) best[field] = gather(field, descriptions);
  return best as Description;
}

/** A copy that two sources both list, as two exports of one network do, is still one copy. */
function holdingsOf(sources: SourceRecord[]): UnionHolding[] {
  const listed = new Set<string>();
  return sources.flatMap(({ document }, source) => {
    const identities = document.holdings.map(({ library, location, shelfmark, extent, note, onOrder }) =>
      [library, location, shelfmark, extent, note, onOrder].join("\n"),
    );
    const fresh = document.holdings.filter((_, index) => !listed.has(identities[index]));
    for (const identity of identities) listed.add(identity);
    return source === 0 ? fresh : fresh.map((holding) => ({ ...holding, source }));
  });
}

/** `sources` come best first. Their documents are used up. */
export function unionRecord(id: string, sources: SourceRecord[]): UnionRecord {
  const own = sources.map(sourceOf);
  const holdings = sources.length === 1 ? sources[0].document.holdings : holdingsOf(sources);
  const descriptions = sources.map(({ document }) => descriptionOf(document));
  if (sources.length > 1) for (const [index, source] of own.entries()) source.description = descriptions[index];
  const record = (sources.length === 1 ? descriptions[0] : bestOf(descriptions)) as UnionRecord;
  record.id = record.work = id;
  record.holdings = holdings;
  record.sources = own;
  record.related = record.moreRelated = undefined;
  return record;
}

/** The sources of each union record, the fullest description first. */
export function bestFirst({ labels, count }: Partition, fullness: Float32Array): Lists {
  const sources = listsByLabel(labels, count);
  for (let n = 0; n < count; n++) {
    if (sources.starts[n + 1] - sources.starts[n] > 1)
      listAt(sources, n).sort((a, b) => fullness[b] - fullness[a] || a - b);
  }
  return sources;
}
