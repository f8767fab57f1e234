import { readRecordLine } from "../../model/record/packed-records.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { type Bytes, unzipJson } from "../../model/site/unzip.ts";
import type { Engine, Load } from "../api.ts";
import { SearchError } from "../errors.ts";
import { type Attributes, decodeAttributes } from "../format/attributes.ts";
import {
  type Brief,
  type Contents,
  decodeBriefs,
  decodeContents,
  decodeNumberLists,
  type NumberLists,
} from "../format/blocks.ts";
import { textOf } from "../format/bytes.ts";
import type { FileKind } from "../format/container.ts";
import { numberKeys } from "../format/keys.ts";
import {
  type BlockTable,
  type Columns,
  type Delta,
  type DictionaryName,
  eachColumn,
  FORMAT_VERSION,
  type HitBlocks,
  type Layout,
  type ListDictionary,
  MANIFEST_PATH,
  type Manifest,
  type NumberColumns,
  type ShardTable,
} from "../format/manifest.ts";
import { Renumbering, type StoredRenumbering } from "../format/renumbering.ts";
import { Blocks, startsOf } from "./blocks.ts";
import { Dictionary, storedShards } from "./dictionary.ts";
import { Files, type LoadFile, loadOrFail } from "./files.ts";
import { joinedColumn, joinedRows, type Rows } from "./joined-blocks.ts";
import { joinedShards } from "./joined-shards.ts";

interface OpenLayout extends Omit<Layout, "attributes" | "works"> {
  /** The first document of each of `years`, then the first without a year. */
  yearStarts: Uint32Array;
  briefs: Rows<Brief[]>;
  attributes: Blocks<Attributes>;
  contents: Rows<Contents[]>;
  works: Blocks<NumberLists>;
}

interface OpenColumns extends NumberColumns<Blocks<NumberLists>> {
  /** A record is parsed only when it is asked for. */
  records: Rows<string[]>;
}

async function readManifest(load: Load): Promise<Manifest> {
  const bytes = await loadOrFail(load, MANIFEST_PATH);
  const manifest = await unzipJson<Manifest | null>(bytes as Bytes).catch(() => null);
  const found = manifest?.version;
  if (typeof found === "number" && found !== FORMAT_VERSION) {
    throw new SearchError({ code: "other-version", found, expected: FORMAT_VERSION });
  }
  if (!manifest?.words) throw new SearchError({ code: "file-damaged", path: MANIFEST_PATH });
  return manifest;
}

/** The index of one build. Where it has a delta, the engine sees here what a full build would give. */
export class Site {
  readonly manifest: Manifest;
  readonly size: number;
  readonly words: Dictionary;
  readonly #files: Files;

  private constructor(manifest: Manifest, files: Files) {
    this.manifest = manifest;
    this.size = manifest.records;
    this.#files = files;
    this.words = this.#dictionary("words", manifest.words, manifest.delta?.words);
  }

  static async open(load: Load, memory: number): Promise<Site> {
    return new Site(await readManifest(load), new Files(load, memory));
  }

  #json<Stored, Open>(name: string, open: (stored: Stored) => Open): Promise<Open> {
    return this.#files.read("layout", name, (bytes) => open(JSON.parse(textOf(bytes))));
  }

  /** A table of the base and, if there is a delta, the same of that. They are loaded together. */
  #tables<Table>(load: LoadFile, nameIn: (segment: Manifest | Delta) => string): Promise<[base: Table, delta?: Table]> {
    const read = async (segment: Manifest | Delta) => JSON.parse(textOf(await load("layout", nameIn(segment))));
    return Promise.all([read(this.manifest), this.manifest.delta && read(this.manifest.delta)]);
  }

  readonly #renumbering = (): Promise<Renumbering> =>
    this.#json((this.manifest.delta as Delta).renumbering, (stored: StoredRenumbering) => Renumbering.read(stored));

  #dictionary(name: DictionaryName, base: ShardTable, delta?: ShardTable): Dictionary {
    const files = this.#files;
    return new Dictionary(
      delta ? joinedShards(files, name, base, delta, this.#renumbering) : storedShards(files, name, base),
    );
  }

  #rows<T>(kind: FileKind, decode: (bytes: Uint8Array) => T, base: BlockTable, delta?: BlockTable): Rows<T> {
    const stored = (table: BlockTable): Blocks<T> => Blocks.stored(this.#files, kind, table, decode);
    return delta ? joinedRows(stored(base), stored(delta), this.#renumbering) : stored(base);
  }

  layout(): Promise<OpenLayout> {
    return this.#files.keep("layout", async (load) => {
      const [bytes, [base, delta]] = await Promise.all([
        load("layout", this.manifest.layout),
        this.#tables<HitBlocks>(load, ({ blocks }) => blocks),
        this.manifest.delta && this.#renumbering(),
      ]);
      const layout: Layout = JSON.parse(textOf(bytes));
      return {
        ...layout,
        briefs: this.#rows("briefs", decodeBriefs, base.briefs, delta?.briefs),
        contents: this.#rows("contents", decodeContents, base.contents, delta?.contents),
        yearStarts: startsOf(layout.years.map(([, count]) => count)),
        attributes: Blocks.stored(this.#files, "attributes", layout.attributes, decodeAttributes),
        works: Blocks.stored(this.#files, "works", layout.works, decodeNumberLists),
      };
    });
  }

  columns(): Promise<OpenColumns> {
    const files = this.#files;
    const open = (renumbering: Renumbering | undefined, base: Columns, delta?: Columns): OpenColumns => {
      const numbers = eachColumn((kind, of) =>
        renumbering && delta?.shifts
          ? joinedColumn(files, kind, { base: of(base), delta: of(delta), shift: of(delta.shifts), renumbering })
          : Blocks.stored(files, kind, of(base), decodeNumberLists),
      );
      const lines = (bytes: Uint8Array): string[] => textOf(bytes).split("\n");
      return { ...numbers, records: this.#rows("records", lines, base.records, delta?.records) };
    };
    return files.keep("columns", async (load) => {
      const [renumbering, [base, delta]] = await Promise.all([
        this.manifest.delta && this.#renumbering(),
        this.#tables<Columns>(load, ({ columns }) => columns),
      ]);
      return open(renumbering, base, delta);
    });
  }

  directory(): ReturnType<Engine["libraries"]> {
    return this.#json(this.manifest.libraries, (stored: Awaited<ReturnType<Engine["libraries"]>>) => stored);
  }

  /** For a Han character, the other shapes of it that the catalogue has. */
  async variants(): Promise<Map<string, string[]>> {
    if (!this.manifest.variants) return new Map();
    return this.#json(this.manifest.variants, (sets: [held: string, others: string][]) => {
      const entries = sets.flatMap(([held, others]) =>
        [...(held + others)].map((shape): [string, string[]] => [shape, [...held].filter((each) => each !== shape)]),
      );
      return new Map(entries);
    });
  }

  list(name: ListDictionary): Promise<Dictionary> {
    return this.#files.keep(name, async (load) =>
      this.#dictionary(name, ...(await this.#tables<ShardTable>(load, ({ lists }) => lists[name]))),
    );
  }

  async record(doc: number): Promise<UnionRecord> {
    const [lines, row] = await (await this.columns()).records.at(doc);
    return readRecordLine(lines[row]);
  }

  /** The document that has this id or has taken it over. */
  async documentOf(id: string): Promise<number | "withdrawn" | "unknown"> {
    const place = await (await this.list("numbers")).find(numberKeys.id(id.trim().toLowerCase()));
    if (!place) return "unknown";
    const { shard, k } = place;
    if (shard.starts[k + 1] > shard.starts[k]) return shard.docs[shard.starts[k]];
    return shard.texts[k] ? this.documentOf(shard.texts[k]) : "withdrawn";
  }
}
