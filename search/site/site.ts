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
import { numberKeys } from "../format/keys.ts";
import {
  type Columns,
  FORMAT_VERSION,
  type HeadingColumn,
  type Layout,
  type ListDictionary,
  MANIFEST_PATH,
  type Manifest,
  type RankColumn,
} from "../format/manifest.ts";
import { Blocks, startsOf } from "./blocks.ts";
import { Dictionary } from "./dictionary.ts";
import { Files, loadOrFail } from "./files.ts";

interface OpenLayout extends Omit<Layout, "briefs" | "attributes" | "contents" | "works"> {
  /** The first document of each of `years`, then the first without a year. */
  yearStarts: Uint32Array;
  briefs: Blocks<Brief[]>;
  attributes: Blocks<Attributes>;
  contents: Blocks<Contents[]>;
  works: Blocks<NumberLists>;
}

interface OpenColumns {
  /** A record is parsed only when it is asked for. */
  records: Blocks<string[]>;
  ranks: Record<RankColumn, Blocks<NumberLists>>;
  headings: Record<HeadingColumn, Blocks<NumberLists>>;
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

/** The index of one build, as its files give it. */
export class Site {
  readonly manifest: Manifest;
  readonly size: number;
  readonly words: Dictionary;
  readonly #files: Files;

  private constructor(manifest: Manifest, files: Files) {
    this.manifest = manifest;
    this.size = manifest.records;
    this.words = new Dictionary(files, "words", manifest.words);
    this.#files = files;
  }

  static async open(load: Load, memory: number): Promise<Site> {
    return new Site(await readManifest(load), new Files(load, memory));
  }

  #json<Stored, Open>(name: string, open: (stored: Stored) => Open): Promise<Open> {
    return this.#files.read("layout", name, (bytes) => open(JSON.parse(textOf(bytes))));
  }

  layout(): Promise<OpenLayout> {
    return this.#json(this.manifest.layout, (layout: Layout) => ({
      ...layout,
      yearStarts: startsOf(layout.years.map(([, count]) => count)),
      briefs: new Blocks(this.#files, "briefs", layout.briefs, decodeBriefs),
      attributes: new Blocks(this.#files, "attributes", layout.attributes, decodeAttributes),
      contents: new Blocks(this.#files, "contents", layout.contents, decodeContents),
      works: new Blocks(this.#files, "works", layout.works, decodeNumberLists),
    }));
  }

  columns(): Promise<OpenColumns> {
    return this.#json(this.manifest.columns, ({ records, ranks, headings }: Columns) => {
      const rank = (name: RankColumn) => new Blocks(this.#files, "ranks", ranks[name], decodeNumberLists);
      const list = (name: HeadingColumn) => new Blocks(this.#files, "facets", headings[name], decodeNumberLists);
      return {
        records: new Blocks(this.#files, "records", records, (bytes) => textOf(bytes).split("\n")),
        ranks: { title: rank("title"), author: rank("author") },
        headings: { author: list("author"), subject: list("subject") },
      };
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
    return this.#json(
      this.manifest.lists[name],
      (table: Manifest["words"]) => new Dictionary(this.#files, name, table),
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
