import type { Level, MaterialType } from "../../model/document.ts";
import type { UnionRecord } from "../../model/union-record.ts";
import type { Hit } from "../api.ts";
import { ByteReader, ByteWriter, textOf } from "./bytes.ts";

/** The part of a hit that is text. The rest comes from its profile and its number. */
export type Brief = Pick<Hit, "id" | "title" | "authors" | "edition" | "place" | "publisher" | "parent">;

const BRIEF_TEXTS = ["id", "title", "parent", "edition", "place", "publisher"] as const;
const BRIEF_AUTHORS = 3;

/** Those responsible for the work first. */
export function namesInOrder({ names = [] }: UnionRecord): NonNullable<UnionRecord["names"]> {
  return names.length < 2 ? names : [...names.filter((name) => name.primary), ...names.filter((name) => !name.primary)];
}

export function briefOf(record: UnionRecord): Brief {
  return {
    id: record.id,
    title: record.title,
    authors: [...new Set(namesInOrder(record).map(({ text }) => text))].slice(0, BRIEF_AUTHORS),
    edition: record.edition,
    place: record.places?.[0],
    publisher: record.publishers?.[0],
    parent: record.titles?.find(({ kind }) => kind === "parent")?.text,
  };
}

/** JSON, a list for each field. */
export function encodeBriefs(briefs: Brief[]): string {
  const texts = BRIEF_TEXTS.map((field) => briefs.map((brief) => brief[field] ?? ""));
  return JSON.stringify([...texts, briefs.map(({ authors }) => authors)]);
}

export function decodeBriefs(bytes: Uint8Array): Brief[] {
  const columns: string[][] = JSON.parse(textOf(bytes));
  return (columns.pop() as unknown as string[][]).map((authors, row) => {
    const brief: Brief = { id: "", title: "", authors };
    BRIEF_TEXTS.forEach((field, column) => {
      if (columns[column][row]) brief[field] = columns[column][row];
    });
    return brief;
  });
}

export interface Traits {
  type: MaterialType;
  level: Level;
  online: boolean;
  country: string;
  languages: string[];
}

/** Library numbers, ascending. */
export interface Holders {
  libraries: number[];
  /** Members that sent the record but hold no copy. */
  senders: number[];
}

/** What the cheap facets count, for a run of documents. Neighbours mostly share it, so each kind is kept once. */
export interface Profiles {
  traits: Traits[];
  holders: Holders[];
  traitsOf: Uint32Array;
  holdersOf: Uint32Array;
}

export function traitsOf(record: UnionRecord): Traits {
  return {
    type: record.type,
    level: record.level,
    online: record.carrier === "online" || Boolean(record.links?.some((link) => link.fullText)),
    country: record.country ?? "",
    languages: [...new Set(record.languages)],
  };
}

/** Each distinct value's first index, and each value's number among those. */
function numbered(values: string[]): { firsts: number[]; numbers: number[] } {
  const seen = new Map<string, number>();
  const firsts: number[] = [];
  const numbers = values.map((value, index) => {
    if (!seen.has(value)) seen.set(value, firsts.push(index) - 1);
    return seen.get(value) as number;
  });
  return { firsts, numbers };
}

export function encodeProfiles(traits: Traits[], holders: Holders[]): Uint8Array {
  const lines = traits.map((each) => [each.type, each.level, +each.online, each.country, ...each.languages].join("|"));
  const kinds = numbered(lines);
  const sets = numbered(holders.map(({ libraries, senders }) => `${libraries}|${senders}`));
  const writer = new ByteWriter();
  writer.lines(kinds.firsts.map((index) => lines[index]));
  writer.varint(sets.firsts.length);
  for (const index of sets.firsts) writer.ascending(holders[index].libraries);
  for (const index of sets.firsts) writer.ascending(holders[index].senders);
  writer.varint(traits.length);
  for (const { numbers } of [kinds, sets]) {
    // 0 stands for the next one that has not been used yet, which is far the commonest case among widely held books.
    let next = 0;
    for (const number of numbers) {
      writer.varint(number === next ? 0 : number + 1);
      if (number === next) next++;
    }
  }
  return writer.finish();
}

export function decodeProfiles(bytes: Uint8Array): Profiles {
  const reader = new ByteReader(bytes);
  const traits = reader.lines().map((line): Traits => {
    const [type, level, online, country, ...languages] = line.split("|");
    return { type: type as MaterialType, level: level as Level, online: online === "1", country, languages };
  });
  const libraries = Array.from({ length: reader.varint() }, () => reader.ascending());
  const holders = libraries.map((each) => ({ libraries: each, senders: reader.ascending() }));
  const count = reader.varint();
  const column = (): Uint32Array => {
    const numbers = new Uint32Array(count);
    for (let i = 0, next = 0; i < count; i++) numbers[i] = (reader.varint() || ++next) - 1;
    return numbers;
  };
  return { traits, holders, traitsOf: column(), holdersOf: column() };
}

/** For each of a run of documents, some numbers: its rank in a sort, or its headings' places in their list. */
export interface NumberLists {
  starts: Uint32Array;
  values: Uint32Array;
}

export function encodeNumberLists({ starts, values }: NumberLists, from: number, to: number): Uint8Array {
  const writer = new ByteWriter();
  writer.varint(to - from);
  for (let doc = from; doc < to; doc++) writer.varint(starts[doc + 1] - starts[doc]);
  for (let i = starts[from]; i < starts[to]; i++) writer.varint(values[i]);
  return writer.finish();
}

export function decodeNumberLists(bytes: Uint8Array): NumberLists {
  const reader = new ByteReader(bytes);
  const starts = new Uint32Array(reader.varint() + 1);
  for (let doc = 1; doc < starts.length; doc++) starts[doc] = starts[doc - 1] + reader.varint();
  const values = new Uint32Array(starts[starts.length - 1]);
  for (let i = 0; i < values.length; i++) values[i] = reader.varint();
  return { starts, values };
}
