import { type CorpusFiles, openCorpus } from "../../normalize/open-corpus.ts";
import type { Job } from "../../workers/pool.ts";
import { countOf, type Lists, listAt } from "../tables/lists.ts";
import { alike, type Candidate, type Constraints, compare, readCandidate } from "./candidate.ts";

/** Records to work on: blocks, or groups of matches. */
export interface Batch {
  corpus: CorpusFiles;
  constraints: Constraints;
  lists: Lists;
}

/** In a block too large to compare every pair, each description meets this many of its neighbours in sorted order. */
const WINDOW = 12;

/** Calls `visit` on the pairs worth comparing. Their number grows with the size of the block, not with its square. */
export function eachPair(block: Candidate[], visit: (a: Candidate, b: Candidate) => void): void {
  let distinct = block;
  let window = block.length;
  if (block.length > 2 * WINDOW) {
    const groups = alike(block);
    for (const group of groups) for (let at = 1; at < group.length; at++) visit(group[0], group[at]);
    distinct = groups.map(([first]) => first);
    window = WINDOW;
  }
  for (let i = 0; i < distinct.length; i++) {
    for (let j = i + 1; j < distinct.length && j <= i + window; j++) visit(distinct[i], distinct[j]);
  }
}

/** The matching pairs of records in a batch of blocks. */
function findMatches({ corpus: files, constraints, lists }: Batch): Int32Array {
  const corpus = openCorpus(files);
  const read = new Map<number, Candidate>();
  const candidate = (n: number): Candidate => {
    if (!read.has(n)) read.set(n, readCandidate(corpus, n, constraints));
    return read.get(n) as Candidate;
  };
  // Two records often share several keys.
  const met = new Map<Candidate, Set<number>>();
  const matches: number[] = [];
  try {
    for (let block = 0; block < countOf(lists); block++) {
      eachPair(Array.from(listAt(lists, block), candidate), (a, b) => {
        const [first, second] = a.n < b.n ? [a, b] : [b, a];
        const known = met.get(first);
        if (known?.has(second.n) || compare(a, b).outcome !== "match") return;
        met.set(first, (known ?? new Set()).add(second.n));
        matches.push(a.n, b.n);
      });
    }
  } finally {
    corpus.close();
  }
  return Int32Array.from(matches);
}

export const matchJob: Job<Batch, Int32Array> = { module: import.meta.url, name: "matchJob", run: findMatches };
