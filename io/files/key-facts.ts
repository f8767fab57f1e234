// The little that keying a record needs to know of it, found without decoding it whole.
import { createHash } from "node:crypto";
import type { ReadingSettings } from "../../model/config/reading.ts";
import { shortHash } from "../../model/hash.ts";
import {
  controlValue,
  dataFields,
  type Field,
  type Flavour,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../model/record/marc.ts";
import type { DecodedRecord, FileContext, Finding, NamedValue } from "../../model/record/record.ts";
import { byteString } from "../../records/charsets/code-pages.ts";
import { decodeRecord } from "../../records/decode.ts";
import { alephSystemNumber } from "../../records/formats/marc/aleph.ts";
import { type Kind, kindOf, TELLING_TAGS } from "../../records/identify.ts";
import { flavourOf, parserFor } from "../../records/parsers.ts";
import type { FoundRecord } from "../../records/read.ts";

export interface KeyFacts {
  id: string | undefined;
  kind: Kind;
  deleted: boolean;
  /** Why there is no record here after all. */
  fault?: Finding;
  empty: boolean;
  /** A MARC record with control fields only, such as a server sends for one that it cannot parse. */
  bare: boolean;
  /** A hash for each of `ELEMENTS`, and 0 where the record has none. */
  hashes: number[];
  /** When it was last changed (005). */
  revised: number;
  /** The id of the record whose copies these are. */
  holdingsOf?: string;
}

/** The elements of a description that tell one publication from another. Pieces of one record agree in all that they both have. */
export const ELEMENTS = ["title", "imprint", "author", "number"] as const;

const IDENTITY: Record<DecodedRecord["schema"], Record<(typeof ELEMENTS)[number], string>> = {
  marc21: { title: "245", imprint: "250 260 264", author: "100 110 111", number: "020 022" },
  unimarc: { title: "200", imprint: "205 210 214", author: "700 710", number: "010 011" },
  isis: { title: "012 018 021 024", imprint: "025 026 062 064", author: "010 016 070", number: "030 031 032" },
  dc: { title: "title", imprint: "publisher date issued", author: "creator", number: "identifier" },
  row: { title: "title subtitle volume", imprint: "edition publisher year", author: "author", number: "isbn issn" },
};
/** For each schema, the element that a tag or column belongs to. */
const ELEMENT_OF = new Map(
  Object.entries(IDENTITY).map(([schema, tags]) => [
    schema,
    new Map(ELEMENTS.flatMap((element, index) => tags[element].split(" ").map((tag) => [tag, index]))),
  ]),
);
/** An authority record's heading stands for its title. */
const HEADING: Record<string, string | undefined> = { marc21: "1", unimarc: "2" };
const KEY_TAGS = ["001", "005", "DEL", "STA", ...TELLING_TAGS];

const textOf = (field: Field): string =>
  isDataField(field) ? field.subfields.map(({ value }) => value).join(" ") : field.value;

function entriesOf(record: DecodedRecord): NamedValue[] {
  return "values" in record
    ? record.values
    : record.marc.fields.map((field) => ({ name: field.tag, value: textOf(field) }));
}

/** Blind to case and punctuation, and 0 only for no text. */
function hashText(text: string, seed: number): number {
  const letters = text.toLowerCase().replace(/[^a-z0-9\x80-\uffff]+/g, "");
  return letters ? shortHash(letters, seed) : seed;
}

/** A copy of a string that does not keep the chunk that it was cut from in memory. */
const detached = (text: string): string => ` ${text}`.trimStart();

export class KeyFactsReader {
  private readonly context: FileContext;
  private readonly settings: ReadingSettings;
  private readonly idField: [tag: string, code: string] | undefined;
  private readonly tags: Record<Flavour, Set<string>>;

  constructor(context: FileContext, settings: ReadingSettings) {
    this.context = context;
    this.settings = settings;
    const field = settings.idField?.replace("$", "").padStart(3, "0");
    this.idField = field ? [field.slice(0, 3), field.slice(3)] : undefined;
    const tags = (flavour: Flavour): Set<string> =>
      new Set([...KEY_TAGS, ...(ELEMENT_OF.get(flavour)?.keys() ?? []), this.idField?.[0] ?? "001"]);
    this.tags = { marc21: tags("marc21"), unimarc: tags("unimarc") };
  }

  read(found: FoundRecord): KeyFacts {
    return this.glance(found) ?? this.factsOf(this.decode(found), found);
  }

  /** An id made from what the record describes. It stays the same through reordering, new copies and a new format. */
  madeId(found: FoundRecord): string {
    const record = this.decode(found);
    const entries = entriesOf(record);
    const elementOf = ELEMENT_OF.get(record.schema);
    const identity = entries.filter(({ name }) => elementOf?.has(name));
    const titled = identity.some(({ name }) => elementOf?.get(name) === 0);
    // Accented Latin letters are left out, so that a wrong guess at a code page, once mended, changes no id.
    const words = (titled ? identity : entries.filter(({ name }) => name !== "005")).map(
      ({ name, value }) =>
        name +
        value
          .normalize()
          .toLowerCase()
          .replace(/[^\p{L}\p{N}+#]|[\x80-\u036f]/gu, ""),
    );
    return `x${createHash("sha256").update(words.sort().join("\n")).digest("hex").slice(0, 15)}`;
  }

  private decode({ bytes }: FoundRecord): DecodedRecord {
    const context = this.context.bareNonSortMarks ? { ...this.context, bareNonSortMarks: false } : this.context;
    return decodeRecord([bytes], context, this.settings);
  }

  /** Enough for a bibliographic MARC record with a plain id, which nearly all are. */
  private glance(found: FoundRecord): KeyFacts | undefined {
    const { context, settings } = this;
    if (context.format === "csv" || context.format === "xlsx" || context.format === "isis") return undefined;
    const expected = settings.flavour ?? (context.flavour === "unimarc" ? "unimarc" : "marc21");
    const findings: Finding[] = [];
    const marc = parserFor(context, settings.flavour)(
      { bytes: found.bytes, text: found.text, decode: byteString },
      findings,
      this.tags[expected],
    );
    const schema = flavourOf(marc, context, settings.flavour);
    if (schema !== expected || kindOf(marc, schema) !== "bibliographic") return undefined;
    const facts = this.factsOf({ schema, kind: "bibliographic", marc, encoding: "", findings }, found);
    return facts.id && facts.hashes[0] && !/[^ -~]/.test(facts.id) ? facts : undefined;
  }

  private factsOf(record: DecodedRecord, found: FoundRecord): KeyFacts {
    const kind = "kind" in record ? record.kind : "bibliographic";
    const marc = "kind" in record ? record.marc : undefined;
    const elementOf = ELEMENT_OF.get(record.schema);
    const heading = kind === "authority" ? HEADING[record.schema] : undefined;
    const hashes = [0, 0, 0, 0];
    const add = (name: string, texts: { value: string }[]): void => {
      const element = heading ? (name[0] === heading ? 0 : undefined) : elementOf?.get(name);
      if (element !== undefined) for (const { value } of texts) hashes[element] = hashText(value, hashes[element]);
    };
    if ("values" in record) for (const each of record.values) add(each.name, [each]);
    else for (const field of record.marc.fields) add(field.tag, isDataField(field) ? field.subfields : [field]);
    const id = this.idOf(record, found)?.trim();
    return {
      id: id ? detached(id) : undefined,
      kind,
      deleted: marc !== undefined && isDeleted(marc, this.context),
      fault: record.findings.find(({ level }) => level === "rejected"),
      empty: ("values" in record ? record.values : record.marc.fields).length === 0 && record.schema !== "row",
      bare: marc !== undefined && !marc.fields.some(isDataField),
      hashes,
      revised: marc ? hashText(controlValue(marc, "005") ?? "", 0) : 0,
      holdingsOf: marc && kind === "holdings" ? controlValue(marc, "004")?.trim() : undefined,
    };
  }

  private idOf(record: DecodedRecord, found: FoundRecord): string | undefined {
    if ("values" in record) return record.values.find(({ name }) => name === "id")?.value;
    const { marc } = record;
    const valueAt = (tag: string, code = ""): string | undefined => {
      for (const field of marc.fields) {
        if (field.tag !== tag) continue;
        const value = !isDataField(field) ? field.value : code ? subfieldValue(field, code) : field.subfields[0]?.value;
        if (value?.trim()) return value;
      }
      return undefined;
    };
    if (this.idField) return valueAt(...this.idField);
    // CDS/ISIS has no control fields. LILACS, its best-known layout, keeps the id in tag 2.
    if (record.schema === "isis") return /LILACS/i.test(valueAt("004") ?? "") ? valueAt("002") : undefined;
    if (valueAt("001")) return valueAt("001");
    if (this.context.format === "aleph") return alephSystemNumber(found.text);
    // Koha leaves 001 alone, and writes its own number twice in 999.
    return /^\d+$/.test(valueAt("999", "c") ?? "") && valueAt("999", "c") === valueAt("999", "d")
      ? valueAt("999", "c")
      : undefined;
  }
}

function isDeleted(marc: MarcRecord, { format }: FileContext): boolean {
  if (marc.leader[5] === "d") return true;
  if (format !== "aleph") return false;
  return (
    subfieldValue(dataFields(marc, "DEL")[0], "a") === "Y" ||
    subfieldValue(dataFields(marc, "STA")[0], "a") === "DELETED"
  );
}
