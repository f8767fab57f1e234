import { readSync } from "node:fs";
import { hash } from "../../model/hash.ts";
import { type Holding, MATERIAL_TYPES } from "../../model/record/document.ts";
import type { Finding } from "../../model/record/record.ts";
import type { Authority } from "../../records/mappings/fields/authority.ts";
import type { Mapped } from "../../records/mappings/mapper.ts";
import { codesLine, codesOf } from "../../search/format/attributes.ts";
import type { Corpus } from "./corpus.ts";
import { looseMarkOf } from "./packed-profile.ts";

/** What a record gives besides its document. Most give nothing. */
export interface Extras {
  findings?: Finding[];
  /** For the quality report. */
  title?: string;
  url?: string;
  authorities?: Authority[];
  holdings?: { of: string; parts?: string[]; copies: Holding[] };
  /** The library system that it was recognised as coming from. */
  system?: string;
  /** The places in `settingsToMatch` of the settings that matched it. */
  matched?: number[];
  /** The libraries' `codes` that its copies bear. */
  codes?: string[];
}

/** A record's entry in its member's pack is these, one after the other: a text, three lists of doubles, then JSON. */
const SECTIONS = { key: 0, profile: 1, lookups: 2, nameForms: 3, abridged: 4, document: 5, extras: 6 };
export type NumberSection = "profile" | "lookups" | "nameForms";
export type TextSection = Exclude<keyof typeof SECTIONS, NumberSection>;

const KINDS: Mapped["kind"][] = ["bibliographic", "authority", "holdings", "rejected"];

/** Where each number stands in a row, in bytes. */
const AT = {
  cacheKey: 0,
  idHash: 8,
  firstSeen: 16,
  offset: 24,
  ends: 32,
  year: 60,
  language: 62,
  type: 64,
  kind: 65,
  codes: 66,
  others: 68,
  looseMark: 70,
};
export const ROW_BYTES = 74;

const packLanguage = (code: string): number => Number.parseInt(code, 36);

/** The few numbers that are kept in memory for each record. */
export class Rows {
  readonly size: number;
  readonly bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.size = bytes.length / ROW_BYTES;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** `cacheKey` is a hash of all that the entry was made from, and `idHash` of the record's id. */
  number(row: number, name: "cacheKey" | "idHash" | "firstSeen" | "offset"): number {
    return this.#view.getFloat64(row * ROW_BYTES + AT[name], true);
  }

  setNumber(row: number, name: "cacheKey" | "idHash" | "firstSeen" | "offset", value: number): void {
    this.#view.setFloat64(row * ROW_BYTES + AT[name], value, true);
  }

  kind(row: number): Mapped["kind"] {
    return KINDS[this.bytes[row * ROW_BYTES + AT.kind]];
  }

  summary(row: number): ReturnType<Corpus["summary"]> {
    const at = row * ROW_BYTES;
    const language = this.#view.getUint16(at + AT.language, true);
    return {
      year: this.#view.getUint16(at + AT.year, true) || undefined,
      language: language ? language.toString(36) : undefined,
      type: MATERIAL_TYPES[this.bytes[at + AT.type]],
    };
  }

  likeness(row: number, name: "codes" | "others"): number {
    return this.#view.getUint16(row * ROW_BYTES + AT[name], true);
  }

  looseMark(row: number): number {
    return this.#view.getUint32(row * ROW_BYTES + AT.looseMark, true);
  }

  /** `ends` are those of the sections, counted from the start of the entry. */
  describe(row: number, member: string, mapped: Mapped, ends: number[]): void {
    const at = row * ROW_BYTES;
    this.bytes[at + AT.kind] = KINDS.indexOf(mapped.kind);
    for (const [section, end] of ends.entries()) this.#view.setUint32(at + AT.ends + 4 * section, end, true);
    if (mapped.kind !== "bibliographic") return;
    const { year, languages, type, holdings } = mapped.document;
    let others = 0;
    for (const { library } of holdings) if (library !== member) others ^= hash(library);
    this.#view.setUint16(at + AT.others, others, true);
    this.#view.setUint16(at + AT.codes, hash(codesLine(codesOf(mapped.document))), true);
    this.#view.setUint32(at + AT.looseMark, looseMarkOf(mapped.document), true);
    this.#view.setUint16(at + AT.year, year ?? 0, true);
    this.#view.setUint16(at + AT.language, languages ? packLanguage(languages[0]) : 0, true);
    this.bytes[at + AT.type] = MATERIAL_TYPES.indexOf(type);
  }

  copy(row: number, from: Rows, fromRow: number): void {
    this.bytes.set(from.bytes.subarray(fromRow * ROW_BYTES, (fromRow + 1) * ROW_BYTES), row * ROW_BYTES);
  }

  entryLength(row: number): number {
    return this.#end(row, SECTIONS.extras);
  }

  /** One section of a row's entry, from the open pack. */
  read(pack: number, row: number, section: TextSection): string {
    const length = this.#load(pack, row, SECTIONS[section]);
    return scratch.toString("utf8", 0, length);
  }

  /** The same for a list of numbers. It is good until the next read. */
  numbers(pack: number, row: number, section: NumberSection): Float64Array {
    const length = this.#load(pack, row, SECTIONS[section]);
    return new Float64Array(scratch.buffer, 0, length / 8);
  }

  extras(pack: number, row: number): Extras {
    const text = this.read(pack, row, "extras");
    return text ? JSON.parse(text) : {};
  }

  #load(pack: number, row: number, section: number): number {
    const start = section === 0 ? 0 : this.#end(row, section - 1);
    const length = this.#end(row, section) - start;
    if (scratch.length < length) scratch = Buffer.allocUnsafeSlow(length);
    if (length > 0) readSync(pack, scratch, 0, length, this.number(row, "offset") + start);
    return length;
  }

  #end(row: number, section: number): number {
    return this.#view.getUint32(row * ROW_BYTES + AT.ends + 4 * section, true);
  }
}

let scratch = Buffer.allocUnsafeSlow(1 << 16);

export function sharedRows(count: number): Rows {
  return new Rows(new Uint8Array(new SharedArrayBuffer(count * ROW_BYTES)));
}
