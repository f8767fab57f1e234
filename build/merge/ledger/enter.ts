import { grownSources, type Ledger, MARKS } from "../../../project/ledger/ledger.ts";
import { cacheKeyWith } from "../../shared/cache-key.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { followMoves, isUnchanged } from "./moves.ts";
import { NONE, type Sources } from "./sources.ts";

export interface Entered {
  /** The ledger's source rows, brought up to date. An id is still that of the build before, or `NONE` in a new row. */
  sources: Ledger["sources"];
  /** The row of each record. */
  rows: Int32Array;
}

/** Should two records ever share a hash, the second takes the next one, in every build. */
function distinctHashes(hashes: Float64Array): { hashes: Float64Array; used: HashTable } {
  const used = new HashTable(hashes.length);
  const free = (hash: number): number => (used.get(hash) === NONE ? hash : free((hash + 1) % 2 ** 53));
  const take = (hash: number): number => {
    used.set(hash, 0);
    return hash;
  };
  return { hashes: hashes.map((hash) => take(free(hash))), used };
}

/** The row that bears each record's key, under its member's present id or a former one. */
function rowsByKey(before: Ledger["sources"], current: Sources, hashes: Float64Array): Int32Array {
  const table = new HashTable(before.hash.length);
  for (let row = 0; row < before.hash.length; row++) table.set(before.hash[row], row);
  const rows = new Int32Array(hashes.length).map((_, n) => table.get(hashes[n]));
  if (current.renamed.size === 0) return rows;
  const taken = new Uint8Array(before.hash.length);
  for (const row of rows) if (row !== NONE) taken[row] = 1;
  return rows.map((own, n) => {
    if (own !== NONE) return own;
    const former = current
      .formerHashes(n)
      .map((hash) => table.get(hash))
      .filter((row) => row !== NONE && !taken[row]);
    // The members that were joined may each have had this key, and so may a book that is new tonight.
    const row =
      former.find((each) => isUnchanged(before, each, current, n)) ??
      former.find((each) => before.present[each] && [0, current.looseMark[n]].includes(before.looseMark[each]));
    if (row !== undefined) taken[row] = 1;
    return row ?? NONE;
  });
}

/** Finds each record's row in the ledger, through any change of its key or of its member's id, or adds one. */
export function enterSources(before: Ledger, current: Sources): Entered {
  const { hashes, used } = distinctHashes(current.hash);
  let count = before.sources.hash.length;
  const known = followMoves(before, current, rowsByKey(before.sources, current, hashes));
  const rows = known.map((row) => (row === NONE ? count++ : row));
  const sources = grownSources(before.sources, count);
  sources.id.fill(NONE, before.sources.id.length);
  sources.present.fill(0);
  // A record that has gone gives up a key that another has now.
  sources.hash = sources.hash.map((hash, row) => (used.get(hash) === NONE ? hash : cacheKeyWith(hash, row)));
  rows.forEach((row, n) => {
    sources.hash[row] = hashes[n];
    sources.member[row] = current.member[n];
    sources.looseMark[row] = current.looseMark[n];
    sources.present[row] = 1;
    for (let mark = 0; mark < MARKS; mark++) sources.marks[row * MARKS + mark] = current.marks[n * MARKS + mark];
  });
  return { sources, rows };
}

/**
 * A new record takes the id of one that has gone, if they bear the same mark and no record of another edition does:
 * another member now sends the book, or duplicates were joined in a renumbering.
 */
export function recognise(sources: Ledger["sources"], clusterOfRow: Int32Array, idCount: number): void {
  const inUse = new Uint8Array(idCount);
  const arrived: number[] = [];
  const gone: number[] = [];
  sources.id.forEach((id, row) => {
    if (id === NONE) arrived.push(row);
    else if (sources.present[row]) inUse[id] = 1;
    else gone.push(row);
  });
  if (arrived.length === 0 || gone.length === 0) return;
  for (let mark = 0; mark < MARKS; mark++) {
    const markOf = (row: number): number => sources.marks[row * MARKS + mark];
    const orphans = gone.filter((row) => !inUse[sources.id[row]]);
    const strangers = arrived.filter((row) => sources.id[row] === NONE);
    const idWith = soleValues(orphans, markOf, (row) => sources.id[row]);
    const clusterWith = soleValues(strangers, markOf, (row) => clusterOfRow[row]);
    for (const row of strangers) {
      const id = idWith(markOf(row));
      if (id === NONE || clusterWith(markOf(row)) === NONE) continue;
      sources.id[row] = id;
      inUse[id] = 1;
    }
  }
}

/** Gives the value that all the rows with a mark agree on, or `NONE`. */
function soleValues(
  rows: number[],
  markOf: (row: number) => number,
  read: (row: number) => number,
): (mark: number) => number {
  const disputed = 2 ** 31 - 2;
  const table = new HashTable(rows.length);
  for (const row of rows) {
    const held = table.get(markOf(row));
    if (markOf(row) !== 0) table.set(markOf(row), held === NONE || held === read(row) ? read(row) : disputed);
  }
  return (mark) => (table.get(mark) === disputed ? NONE : table.get(mark));
}
