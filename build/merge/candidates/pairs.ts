import { lowerBound } from "../../../search/format/bytes.ts";
import { openCorpus } from "../../normalize/open-corpus.ts";
import { countOf, type Lists, listAt } from "../../shared/lists.ts";
import { alike, type Candidate, compare, readCandidate } from "./candidate.ts";
import type { Batch, PairJob } from "./remembered.ts";

/** In a bucket too large to compare every pair, each description meets this many of its neighbours in sorted order. */
const WINDOW = 12;

/** Calls `visit` on the pairs worth comparing. Their number grows with the size of the bucket, not with its square. */
export function eachPair(bucket: Candidate[], visit: (a: Candidate, b: Candidate) => void): void {
  let distinct = bucket;
  let window = bucket.length;
  if (bucket.length > 2 * WINDOW) {
    const groups = alike(bucket);
    for (const group of groups) for (let at = 1; at < group.length; at++) visit(group[0], group[at]);
    distinct = groups.map(([first]) => first);
    window = WINDOW;
  }
  for (let i = 0; i < distinct.length; i++) {
    for (let j = i + 1; j < distinct.length && j <= i + window; j++) visit(distinct[i], distinct[j]);
  }
}

/** For each list of a batch, the places in it of the pairs that `pairsIn` finds. */
export function placesOfPairs(
  { corpus: files, constraints, lists }: Batch,
  pairsIn: (candidates: Candidate[], found: (a: Candidate, b: Candidate) => void) => void,
): Lists {
  const corpus = openCorpus(files);
  const read = new Map<number, Candidate>();
  const candidate = (n: number): Candidate => {
    if (!read.has(n)) read.set(n, readCandidate(corpus, n, constraints));
    return read.get(n) as Candidate;
  };
  const starts = new Int32Array(lists.starts.length);
  const places: number[] = [];
  try {
    for (let index = 0; index < countOf(lists); index++) {
      // A list is in the order of the corpus.
      const list = listAt(lists, index);
      pairsIn(Array.from(list, candidate), (a, b) => places.push(lowerBound(list, a.n), lowerBound(list, b.n)));
      starts[index + 1] = places.length;
    }
  } finally {
    corpus.close();
  }
  return { starts, items: Int32Array.from(places) };
}

function findMatches(batch: Batch): Lists {
  // Two records often share several keys.
  const met = new Map<Candidate, Set<number>>();
  return placesOfPairs(batch, (bucket, found) =>
    eachPair(bucket, (a, b) => {
      const known = met.get(a);
      if (!known?.has(b.n)) {
        if (compare(a, b).outcome !== "match") return;
        met.set(a, (known ?? new Set()).add(b.n));
      }
      found(a, b);
    }),
  );
}

export const matchJob: PairJob = { module: import.meta.url, name: "matchJob", run: findMatches };
