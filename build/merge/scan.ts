import type { BuildContext } from "../context.ts";
import { type CorpusFiles, openCorpus } from "../normalize/open-corpus.ts";
import type { Job } from "../workers/pool.ts";
import { MARKS } from "./ledger/ledger.ts";
import type { MatchProfile } from "./profile.ts";
import { hash } from "./tables/hash.ts";

/** The profiles of a run of records, as columns. */
export interface Columns {
  /** Of each record's member and key. */
  hash: Float64Array;
  marks: Uint32Array;
  fullness: Float32Array;
  /** Pairs of a record and a key. */
  keys: Uint32Array;
  /** Two to a record: see `MatchProfile`. */
  works: Float64Array;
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

export function sourceHash(member: string, key: string): number {
  return hash(key, hash(member));
}

/** A record's id names it only within its member. */
export function idName(member: string, idHash: number): number {
  return hash(member, idHash);
}

function scanRange({ corpus: files, from, to, ignored }: Range): Columns {
  const corpus = openCorpus(files);
  const skipped = new Set(ignored.flatMap((name) => [name, name >>> 0]));
  const hashes = new Float64Array(to - from);
  const marks = new Uint32Array((to - from) * MARKS);
  const fullness = new Float32Array(to - from);
  const [keys, works, names, links]: number[][] = [[], [], [], []];
  try {
    for (let n = from; n < to; n++) {
      const profile = corpus.profile(n) as MatchProfile;
      const member = corpus.member(n);
      hashes[n - from] = sourceHash(member, corpus.key(n));
      fullness[n - from] = profile.fullness;
      profile.marks.forEach((mark, index) => {
        // Only the first mark is sure enough to hold from one member to another.
        marks[(n - from) * MARKS + index] = index === 0 || mark === 0 ? mark : hash(member, mark) >>> 0;
      });
      for (const key of profile.keys) if (!skipped.has(key)) keys.push(n, key);
      works.push(...profile.works);
      profile.names.forEach((name, index) => {
        if (!skipped.has(name)) names.push(n, index === 0 ? idName(member, name) : name);
      });
      for (let at = 0; at < profile.links.length; at += 3) {
        const [kind, local, name] = profile.links.slice(at, at + 3);
        links.push(n, kind, local ? idName(member, name) : name);
      }
    }
  } finally {
    corpus.close();
  }
  return {
    hash: hashes,
    marks,
    fullness,
    keys: new Uint32Array(keys),
    works: new Float64Array(works),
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
    marks: joined("marks", Uint32Array),
    fullness: joined("fullness", Float32Array),
    keys: joined("keys", Uint32Array),
    works: joined("works", Float64Array),
    names: joined("names", Float64Array),
    links: joined("links", Float64Array),
  };
}
