// A description as lists of values without their names. As JSON that is shorter and quicker to read, and
// every description that is unpacked has the same shape, which keeps the code that uses it fast.
// It is kept only in the cache and the index, which are made afresh by each release.
import type {
  Classification,
  Description,
  Holding,
  Identifier,
  Link,
  Name,
  Note,
  Relation,
  Series,
  Subject,
  Title,
} from "./document.ts";

// biome-ignore lint/suspicious/noExplicitAny: each place has its own type, which the result of `unpack` checks
export type Packed = any[];

/** With every key, so that the compiler misses none that is added to the type. */
export type Whole<T> = { [Key in keyof Required<T>]: T[Key] };

/** What is left out is packed as 0, which is shorter than null. */
export interface Packing<T> {
  pack(value: T): Packed;
  unpack(packed: Packed): Whole<T>;
}

export const packAll = <T>(values: T[] | undefined, { pack }: Packing<T>): Packed[] | 0 => values?.map(pack) ?? 0;

export const unpackAll = <T>(packed: Packed[] | 0, { unpack }: Packing<T>): T[] | undefined =>
  packed ? (packed.map(unpack) as T[]) : undefined;

export const given = <T>(value: T | 0): T | undefined => (value === 0 ? undefined : value);
export const flag = (value: number): true | undefined => value === 1 || undefined;

/** Values that few records have. They stand last, and take no room unless one of them is given. */
const rare = (...values: unknown[]): unknown[] =>
  values.slice(0, values.findLastIndex((value) => value !== undefined) + 1).map((value) => value ?? 0);

const TITLE: Packing<Title> = {
  pack: ({ kind, text, nonSort, former }) => [kind, text, nonSort ?? 0, ...rare(former)],
  unpack: (p) => ({ kind: p[0], text: p[1], nonSort: given(p[2]), former: given(p[3]) }),
};

const NAME_KINDS: Name["kind"][] = ["person", "body", "meeting"];

const NAME: Packing<Name> = {
  pack: ({ text, kind, primary, dates, role, authority, variants, aliases, script }) => [
    text,
    NAME_KINDS.indexOf(kind),
    primary ? 1 : 0,
    dates ?? 0,
    role ?? 0,
    authority ?? 0,
    variants ?? 0,
    ...rare(aliases, script),
  ],
  unpack: (p) => ({
    text: p[0],
    kind: NAME_KINDS[p[1]],
    primary: flag(p[2]),
    dates: given(p[3]),
    role: given(p[4]),
    authority: given(p[5]),
    variants: given(p[6]),
    aliases: given(p[7]),
    script: given(p[8]),
  }),
};

const SERIES: Packing<Series> = {
  pack: ({ title, nonSort, number }) => [title, nonSort ?? 0, number ?? 0],
  unpack: (p) => ({ title: p[0], nonSort: given(p[1]), number: given(p[2]) }),
};

const SUBJECT: Packing<Subject> = {
  pack: ({ text, authority, variants }) => [text, authority ?? 0, variants ?? 0],
  unpack: (p) => ({ text: p[0], authority: given(p[1]), variants: given(p[2]) }),
};

const CLASSIFICATION: Packing<Classification> = {
  pack: ({ scheme, number, captions }) => [scheme, number, captions ?? 0],
  unpack: (p) => ({ scheme: p[0], number: p[1], captions: given(p[2]) }),
};

const NOTE: Packing<Note> = {
  pack: ({ kind, text }) => [kind === "general" ? 0 : kind, text],
  unpack: (p) => ({ kind: p[0] || "general", text: p[1] }),
};

const IDENTIFIER: Packing<Identifier> = {
  pack: ({ scheme, value }) => [scheme, value],
  unpack: (p) => ({ scheme: p[0], value: p[1] }),
};

const LINK: Packing<Link> = {
  pack: ({ url, label, fullText, note }) => [url, label, fullText ? 1 : 0, ...rare(note)],
  unpack: (p) => ({ url: p[0], label: p[1], fullText: flag(p[2]), note: given(p[3]) }),
};

const RELATION: Packing<Relation> = {
  pack: ({ kind, title, id, identifiers, volume, label }) => [
    kind,
    title ?? 0,
    id ?? 0,
    packAll(identifiers, IDENTIFIER),
    volume ?? 0,
    ...rare(label),
  ],
  unpack: (p) => ({
    kind: p[0],
    title: given(p[1]),
    id: given(p[2]),
    identifiers: unpackAll(p[3], IDENTIFIER),
    volume: given(p[4]),
    label: given(p[5]),
  }),
};

export const HOLDING: Packing<Holding> = {
  pack: ({ library, location, shelfmark, extent, note, onOrder, notForLoan }) => [
    library,
    location ?? 0,
    shelfmark ?? 0,
    extent ?? 0,
    note ?? 0,
    onOrder ? 1 : 0,
    ...rare(notForLoan),
  ],
  unpack: (p) => ({
    library: p[0],
    location: given(p[1]),
    shelfmark: given(p[2]),
    extent: given(p[3]),
    note: given(p[4]),
    onOrder: flag(p[5]),
    notForLoan: given(p[6]),
  }),
};

export const DESCRIPTION: Packing<Description> = {
  pack: (d) => [
    d.title,
    d.nonSort ?? 0,
    d.properLength ?? 0,
    d.part ?? 0,
    d.responsibility ?? 0,
    packAll(d.titles, TITLE),
    packAll(d.names, NAME),
    d.edition ?? 0,
    d.places ?? 0,
    d.publishers ?? 0,
    d.date ?? 0,
    d.year ?? 0,
    d.endYear ?? 0,
    d.extent ?? 0,
    packAll(d.series, SERIES),
    packAll(d.subjects, SUBJECT),
    packAll(d.classifications, CLASSIFICATION),
    packAll(d.notes, NOTE),
    d.languages ?? 0,
    d.country ?? 0,
    d.type,
    d.level,
    d.carrier ?? 0,
    d.isbn ?? 0,
    d.issn ?? 0,
    packAll(d.identifiers, IDENTIFIER),
    packAll(d.links, LINK),
    packAll(d.relations, RELATION),
    d.keywords ?? 0,
    ...rare(
      d.shortIsbn,
      d.forms,
      d.ownTitleAt,
      d.publisherNumbers,
      d.cover,
      d.script,
      d.period,
      d.unique,
      d.prepublication,
      d.minutes,
      d.scale,
      d.titleVariants,
    ),
  ],
  unpack: (p) => ({
    title: p[0],
    nonSort: given(p[1]),
    properLength: given(p[2]),
    part: given(p[3]),
    responsibility: given(p[4]),
    titles: unpackAll(p[5], TITLE),
    names: unpackAll(p[6], NAME),
    edition: given(p[7]),
    places: given(p[8]),
    publishers: given(p[9]),
    date: given(p[10]),
    year: given(p[11]),
    endYear: given(p[12]),
    extent: given(p[13]),
    series: unpackAll(p[14], SERIES),
    subjects: unpackAll(p[15], SUBJECT),
    classifications: unpackAll(p[16], CLASSIFICATION),
    notes: unpackAll(p[17], NOTE),
    languages: given(p[18]),
    country: given(p[19]),
    type: p[20],
    level: p[21],
    carrier: given(p[22]),
    isbn: given(p[23]),
    issn: given(p[24]),
    identifiers: unpackAll(p[25], IDENTIFIER),
    links: unpackAll(p[26], LINK),
    relations: unpackAll(p[27], RELATION),
    keywords: given(p[28]),
    shortIsbn: given(p[29]),
    forms: given(p[30]),
    ownTitleAt: given(p[31]),
    publisherNumbers: given(p[32]),
    cover: given(p[33]),
    script: given(p[34]),
    period: given(p[35]),
    unique: given(p[36]),
    prepublication: given(p[37]),
    minutes: given(p[38]),
    scale: given(p[39]),
    titleVariants: given(p[40]),
  }),
};
