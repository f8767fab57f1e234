import type { UnionRecord } from "../../model/record/union-record.ts";
import { type Codes, codesOf, type Holders } from "../../search/format/attributes.ts";
import { type Brief, briefOf, type Contents, type Covers, contentsOf } from "../../search/format/blocks.ts";
import type { DictionaryName } from "../../search/format/manifest.ts";
import { HeadingInverter } from "./invert-headings.ts";
import { WordInverter } from "./invert-words.ts";
import type { Table } from "./table.ts";
import { descriptionsOf } from "./zone-texts.ts";

/** What the blocks hold of one document, besides its whole record. */
export interface Entry {
  brief: Brief;
  contents: Contents;
  codes: Codes;
  holders: Holders;
}

function holdersOf(record: UnionRecord, numbers: Map<string, number>): Holders {
  const ascending = (ids: string[]): number[] => {
    const found = ids.map((id) => numbers.get(id) ?? unknownLibrary(record, id));
    return found.length > 1 ? [...new Set(found)].sort((a, b) => a - b) : found;
  };
  const libraries = ascending(record.holdings.map(({ library }) => library));
  const members = ascending(record.sources.map(({ member }) => member));
  return { libraries, senders: members.filter((member) => !libraries.includes(member)) };
}

function unknownLibrary(record: UnionRecord, id: string): never {
  throw new Error(`Record ${record.id} names the library "${id}", which is not a member.`);
}

let threadsWords: WordInverter | undefined;

/** Turns the records of one batch into all that the index holds of them. A thread has one at a time. */
export class Inverter {
  readonly #words: WordInverter;
  readonly #headings = new HeadingInverter();
  readonly #covers?: Covers;
  readonly #libraries: Map<string, number>;

  /** `libraries` are ids by library number. */
  constructor(libraries: string[], covers?: Covers) {
    this.#covers = covers;
    threadsWords ??= new WordInverter();
    this.#words = threadsWords;
    this.#words.startBatch();
    this.#libraries = new Map(libraries.map((id, number) => [id, number]));
  }

  add(doc: number, record: UnionRecord): Entry {
    const descriptions = descriptionsOf(record);
    this.#words.add(doc, descriptions);
    this.#headings.add(doc, record, descriptions);
    return {
      brief: briefOf(record, this.#covers),
      contents: contentsOf(descriptions),
      codes: codesOf(record),
      holders: holdersOf(record, this.#libraries),
    };
  }

  tables(): [DictionaryName, Table][] {
    return Object.entries({ words: this.#words, ...this.#headings.postings }).map(([name, postings]) => [
      name as DictionaryName,
      postings.table(),
    ]);
  }
}
