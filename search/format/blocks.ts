import type { Description } from "../../model/record/document.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import type { Hit, Matched } from "../api.ts";
import { ByteReader, ByteWriter, textOf } from "./bytes.ts";

/** The part of a hit that is text. The rest comes from its attributes and its number. */
export type Brief = Pick<Hit, "authors" | (typeof BRIEF_TEXTS)[number]>;

const BRIEF_TEXTS = [
  "id",
  "title",
  "scriptTitle",
  "parent",
  "edition",
  "place",
  "publisher",
  "date",
  "cover",
  "firstIsbn",
] as const;
const BRIEF_AUTHORS = 3;

/** Those responsible for the work first. */
export function namesInOrder({ names = [] }: UnionRecord): NonNullable<UnionRecord["names"]> {
  return names.length < 2 ? names : [...names.filter((name) => name.primary), ...names.filter((name) => !name.primary)];
}

/** The site's setting. Every search pays for what is in the briefs, so they hold only what its covers need. */
export type Covers = { provider?: string };

export function briefOf(record: UnionRecord, covers?: Covers): Brief {
  return {
    id: record.id,
    title: record.title,
    authors: [...new Set(namesInOrder(record).map(({ text }) => text))].slice(0, BRIEF_AUTHORS),
    scriptTitle: record.script?.title,
    date: record.year === undefined ? record.date : undefined,
    cover: covers && record.cover,
    firstIsbn: covers?.provider ? record.isbn?.[0] : undefined,
    edition: record.edition,
    place: record.places?.[0],
    publisher: record.publishers?.[0],
    parent: record.titles?.find(({ kind }) => kind === "parent")?.text,
  };
}

/** JSON, a list for each field. */
export function encodeBriefs(briefs: Brief[]): string {
  const texts = BRIEF_TEXTS.map((field) => briefs.map((brief) => brief[field] ?? ""));
  return JSON.stringify([
    ...texts.map((column) => (column.some(Boolean) ? column : [])),
    briefs.map(({ authors }) => authors),
  ]);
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

/** What a hit may quote to show why it matched. */
export type Contents = [kind: Extract<Matched, { text: string }>["kind"], text: string][];

/** Contents are often given in a general note. */
const LISTS_CONTENTS =
  /^(?:cont(?:iene|ient|ains|ents|[ée]m)\b|comprend|enth[aä]lt|sommario|segue|(?:with|con|avec|includes):)/i;

export function contentsOf(descriptions: Description[]): Contents {
  const texts = new Map<string, Contents[0][0]>();
  for (const { titles = [], notes = [] } of descriptions) {
    for (const { kind, text } of titles) texts.set(text, kind === "work" ? "contents" : "title");
    for (const { kind, text } of notes)
      if (kind === "contents" || LISTS_CONTENTS.test(text)) texts.set(text, "contents");
  }
  return Array.from(texts, ([text, kind]) => [kind, text]);
}

export const decodeContents = (bytes: Uint8Array): Contents[] => JSON.parse(textOf(bytes));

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
