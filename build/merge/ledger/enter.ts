import { blankLedger, type Ledger, MARKS } from "../../../project/ledger/ledger.ts";
import { HashTable } from "../../shared/hash-table.ts";

/** The source records of this build, by their numbers in the corpus. */
export interface Sources {
  hash: Float64Array;
  marks: Uint32Array;
}

export const NONE = -1;

/**
 * The ledger's source rows brought up to date, and the row of each record. A row's id is still the one from the
 * build before, or `NONE` for a new record.
 */
export function enterSources(
  before: Ledger["sources"],
  current: Sources,
): { sources: Ledger["sources"]; rows: Int32Array } {
  const known = before.hash.length;
  const rows = new Int32Array(current.hash.length);
  const table = new HashTable(known + rows.length);
  const taken = new Uint8Array(known + rows.length);
  const hashes = new Float64Array(known + rows.length);
  hashes.set(before.hash);
  for (let row = 0; row < known; row++) table.set(hashes[row], row);
  let count = known;
  for (let n = 0; n < rows.length; n++) {
    let hash = current.hash[n];
    let row = table.get(hash);
    // Should two records ever share a hash, the second takes the next one, in every build.
    while (row !== NONE && taken[row]) {
      hash = (hash + 1) % 2 ** 53;
      row = table.get(hash);
    }
    if (row === NONE) {
      row = count++;
      hashes[row] = hash;
      table.set(hash, row);
    }
    taken[row] = 1;
    rows[n] = row;
  }
  const { sources } = blankLedger(count, 0);
  sources.hash.set(hashes.subarray(0, count));
  sources.present.set(taken.subarray(0, count));
  sources.id.fill(NONE).set(before.id);
  sources.marks.set(before.marks);
  for (let n = 0; n < rows.length; n++) {
    for (let mark = 0; mark < MARKS; mark++) sources.marks[rows[n] * MARKS + mark] = current.marks[n * MARKS + mark];
  }
  return { sources, rows };
}

/**
 * A new record takes over from one that has gone, if they bear the same mark and no record of another edition does:
 * its library has renumbered its catalogue, or has corrected a spreadsheet row that has no id.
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
