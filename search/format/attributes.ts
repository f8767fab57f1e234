import type { Form, Level, MaterialType } from "../../model/record/document.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";

/** A record's coded data. */
export interface Codes {
  type: MaterialType;
  level: Level;
  online: boolean;
  country: string;
  languages: string[];
  forms?: Form[];
  /** The years that an uncertain date spans. */
  period?: [from: number, to: number];
}

/** Library numbers, ascending. */
export interface Holders {
  libraries: number[];
  /** Members that sent the record but hold no copy. */
  senders: number[];
}

/** What the cheap facets count, for a run of documents. Neighbours mostly share it, so each kind is kept once. */
export interface Attributes {
  codes: Codes[];
  holders: Holders[];
  codesOf: Uint32Array;
  holdersOf: Uint32Array;
}

export function codesOf(record: Omit<UnionRecord, "id" | "sources" | "holdings">): Codes {
  return {
    type: record.type,
    level: record.level,
    online: record.carrier === "online" || Boolean(record.links?.some((link) => link.fullText)),
    country: record.country ?? "",
    languages: [...new Set(record.languages)],
    forms: record.forms,
    period: record.period,
  };
}

export const codesLine = ({ type, level, online, country, languages, forms, period }: Codes): string =>
  `${type}|${level}|${+online}|${country}|${forms ?? ""}|${period ?? ""}${languages.length ? "|" : ""}${languages.join("|")}`;

/** Sorts as the libraries' numbers do. */
const holdersKey = ({ libraries, senders }: Holders): string =>
  String.fromCharCode(...libraries.map((number) => number + 1), 0, ...senders);

/**
 * Writes a column as runs, and returns its kinds. Those that recur come first, sorted, and a run names one by the step
 * from the last: documents are in nearly the same order, so steps are small. 0 is the next kind that occurs only once.
 */
function writeColumn<Kind>(writer: ByteWriter, column: Kind[], keyOf: (kind: Kind) => string): Kind[] {
  const runs: { key: string; length: number }[] = [];
  const kinds = new Map<string, { kind: Kind; runs: number }>();
  column.forEach((kind, doc) => {
    const last = runs[runs.length - 1];
    const key = doc > 0 && kind === column[doc - 1] ? last.key : keyOf(kind);
    if (key === last?.key) last.length++;
    else {
      runs.push({ key, length: 1 });
      kinds.set(key, { kind, runs: (kinds.get(key)?.runs ?? 0) + 1 });
    }
  });
  const keys = [...kinds.keys()];
  const recurring = keys.filter((key) => kinds.get(key)?.runs !== 1).sort();
  const numbers = new Map(recurring.map((key, number) => [key, number]));
  writer.varint(recurring.length);
  writer.varint(runs.length);
  let last = 0;
  for (const { key } of runs) {
    const number = numbers.get(key);
    writer.varint(number === undefined ? 0 : 1 + ((number - last + recurring.length) % recurring.length));
    last = number ?? last;
  }
  for (const { length } of runs) writer.varint(length);
  return [...recurring, ...keys.filter((key) => !numbers.has(key))].map((key) => kinds.get(key)?.kind as Kind);
}

function readColumn(reader: ByteReader, count: number): Uint32Array {
  const recurring = reader.varint();
  const steps = Array.from({ length: reader.varint() }, () => reader.varint());
  const column = new Uint32Array(count);
  let [doc, last, next] = [0, 0, recurring];
  for (const step of steps) {
    if (step > 0) last = (last + step - 1) % recurring;
    const number = step > 0 ? last : next++;
    for (const end = doc + reader.varint(); doc < end; doc++) column[doc] = number;
  }
  return column;
}

/** One of each for every document. */
export function encodeAttributes(codes: Codes[], holders: Holders[]): Uint8Array {
  const writer = new ByteWriter();
  writer.varint(codes.length);
  const kinds = writeColumn(writer, codes, codesLine);
  const sets = writeColumn(writer, holders, holdersKey);
  writer.lines(kinds.map(codesLine));
  writer.varint(sets.length);
  for (const { libraries } of sets) writer.ascending(libraries);
  for (const { senders } of sets) writer.ascending(senders);
  return writer.finish();
}

export function decodeAttributes(bytes: Uint8Array): Attributes {
  const reader = new ByteReader(bytes);
  const count = reader.varint();
  const [codesOf, holdersOf] = [readColumn(reader, count), readColumn(reader, count)];
  const codes = reader.lines().map((line): Codes => {
    const [type, level, online, country, forms, period, ...languages] = line.split("|");
    return {
      type: type as MaterialType,
      level: level as Level,
      online: online === "1",
      country,
      languages,
      ...(forms && { forms: forms.split(",") as Form[] }),
      ...(period && { period: period.split(",").map(Number) as [number, number] }),
    };
  });
  const libraries = Array.from({ length: reader.varint() }, () => reader.ascending());
  const holders = libraries.map((each) => ({ libraries: each, senders: reader.ascending() }));
  return { codes, holders, codesOf, holdersOf };
}
