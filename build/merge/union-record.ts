import type { Member } from "../../model/config/member.ts";
import type { Description, VirtualDocument } from "../../model/document.ts";
import { recordLink } from "../../model/opac/record-link.ts";
import type { RecordSource, UnionHolding, UnionRecord } from "../../model/union-record.ts";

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
] as const;

type Gathered = "titles" | "isbn" | "issn" | "identifiers" | "subjects" | "classifications" | "links" | "relations";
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
  relations: ({ kind, title, id }) => `${kind}:${title?.toLowerCase() ?? id}`,
};

function distinct<Value>(values: Value[], identity: (value: Value) => string): Value[] {
  const seen = new Set<string>();
  return values.filter((value) => seen.size < seen.add(identity(value)).size);
}

function descriptionOf(document: VirtualDocument): Description {
  const { id: _id, madeId: _madeId, linkId: _linkId, url: _url, holdings: _holdings, ...description } = document;
  return description;
}

function sourceOf({ member, document }: SourceRecord): RecordSource {
  const url = document.url ?? recordLink(member, document);
  return url ? { member: member.id, id: document.id, url } : { member: member.id, id: document.id };
}

function gather<Field extends Gathered>(field: Field, descriptions: Description[]): Item<Field>[] {
  return distinct(
    descriptions.flatMap((each): Item<Field>[] => each[field] ?? []),
    GATHERED[field],
  );
}

function bestOf(descriptions: Description[]): Description {
  const best = { ...descriptions[0] };
  for (const field of FILLED) {
    const value = descriptions.find((each) => each[field] !== undefined)?.[field];
    if (value !== undefined) Object.assign(best, { [field]: value });
  }
  for (const field of Object.keys(GATHERED) as Gathered[]) {
    const items = gather(field, descriptions);
    if (items.length > 0) Object.assign(best, { [field]: items });
  }
  return best;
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
  if (sources.length === 1) {
    const { document } = sources[0];
    const record = Object.assign(document, { sources: [sourceOf(sources[0])], id });
    // Most records have one source. Copying each, or deleting from it, would slow every later read of it.
    for (const field of ["madeId", "linkId", "url"] as const) if (record[field]) record[field] = undefined;
    return record;
  }
  const descriptions = sources.map(({ document }) => descriptionOf(document));
  return Object.assign(bestOf(descriptions), {
    id,
    sources: sources.map((source, index) => ({ ...sourceOf(source), description: descriptions[index] })),
    holdings: holdingsOf(sources),
  });
}
