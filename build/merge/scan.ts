import type { Job } from "../../io/workers/pool.ts";
import { WORK_KEYS } from "../../matching/profile/profile.ts";
import { hash } from "../../model/hash.ts";
import { MARKS } from "../../project/ledger/ledger.ts";
import { type CorpusFiles, openCorpus } from "../normalize/open-corpus.ts";
import { AT } from "../normalize/packed-profile.ts";
import type { BuildContext } from "../shared/context.ts";

/** The profiles of a run of records, as columns. */
export interface Columns {
  /** Of each record's member and key. */
  hash: Float64Array;
  /** See `Corpus`. */
  cacheKeys: Float64Array;
  marks: Uint32Array;
  fullness: Float32Array;
  /** Pairs of a record and a key. */
  keys: Uint32Array;
  /** `WORK_KEYS` to a record. */
  works: Float64Array;
  spans: Uint16Array;
  /** Pairs of a record and a name. */
  names: Float64Array;
  /** Triples of a record, a kind of link, and the name of the other record. */
  links: Float64Array;
}

interface Range {
  corpus: CorpusFiles;
  from: number;
  to: number;
  /** The hashes of the identifiers to ignore. */
  ignored: number[];
}

const RANGE = 8192;

function scanRange({ corpus: files, from, to, ignored }: Range): Columns {
  const corpus = openCorpus(files);
  const skipped = new Set(ignored.flatMap((name) => [name, name >>> 0]));
  const counts = (value: number): boolean => skipped.size === 0 || !skipped.has(value);
  const [hashes, cacheKeys, works] = [1, 1, WORK_KEYS].map((each) => new Float64Array(each * (to - from)));
  const marks = new Uint32Array((to - from) * MARKS);
  const spans = new Uint16Array(2 * (to - from));
  const fullness = new Float32Array(to - from);
  const [keys, names, links]: number[][] = [[], [], []];
  try {
    for (let n = from, row = 0; n < to; n++, row++) {
      cacheKeys[row] = corpus.cacheKey(n);
      const packed = corpus.profile(n);
      hashes[row] = packed[AT.hash];
      fullness[row] = packed[AT.fullness];
      for (let at = 0; at < WORK_KEYS; at++) works[WORK_KEYS * row + at] = packed[AT.works + at];
      for (let at = 0; at < 2; at++) spans[2 * row + at] = packed[AT.span + at];
      for (let at = 0; at < MARKS; at++) marks[MARKS * row + at] = packed[AT.marks + at];
      let at = AT.keys;
      for (const end = at + packed[AT.keyCount]; at < end; at++) if (counts(packed[at])) keys.push(n, packed[at]);
      for (const end = at + packed[AT.nameCount]; at < end; at++) if (counts(packed[at])) names.push(n, packed[at]);
      for (; at < packed.length; at += 2) links.push(n, packed[at], packed[at + 1]);
    }
  } finally {
    corpus.close();
  }
  return {
    hash: hashes,
    cacheKeys,
    marks,
    fullness,
    keys: new Uint32Array(keys),
    works,
    spans,
    names: new Float64Array(names),
    links: new Float64Array(links),
  };
}

export const scanJob: Job<Range, Columns> = { module: import.meta.url, name: "scanJob", run: scanRange };

/** Reads every record's profile, once. */
export async function scan(
  context: BuildContext,
  corpus: CorpusFiles,
  identifiers: Iterable<string>,
): Promise<Columns> {
  const opened = openCorpus(corpus);
  const { size } = opened;
  opened.close();
  const ignored = Array.from(identifiers, (identifier) => hash(identifier));
  const ranges = Array.from({ length: Math.ceil(size / RANGE) }, (_, index) => ({
    corpus,
    from: index * RANGE,
    to: Math.min(size, (index + 1) * RANGE),
    ignored,
  }));
  const parts: Columns[] = [];
  for await (const part of context.pool.map(scanJob, ranges)) parts.push(part);
  const joined = <Column extends Columns[keyof Columns]>(
    name: keyof Columns,
    Kind: new (length: number) => Column,
  ): Column => {
    const whole = new Kind(parts.reduce((sum, part) => sum + part[name].length, 0));
    let offset = 0;
    for (const part of parts) {
      whole.set(part[name], offset);
      offset += part[name].length;
    }
    return whole;
  };
  return {
    hash: joined("hash", Float64Array),
    cacheKeys: joined("cacheKeys", Float64Array),
    marks: joined("marks", Uint32Array),
    fullness: joined("fullness", Float32Array),
    keys: joined("keys", Uint32Array),
    works: joined("works", Float64Array),
    spans: joined("spans", Uint16Array),
    names: joined("names", Float64Array),
    links: joined("links", Float64Array),
  };
}
