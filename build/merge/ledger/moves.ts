// Finds the records that a member has renumbered, by their marks. A new system may give out new numbers, or give the
// old numbers to other books, so a key alone does not say which record is which.
import { type Ledger, MARKS } from "../../../project/ledger/ledger.ts";
import { cacheKeyWith } from "../../shared/cache-key.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { listAt, listsByLabel } from "../../shared/lists.ts";
import { NONE, type Sources } from "./sources.ts";

type Marked = Pick<Sources, "marks" | "looseMark">;
type Mark = (table: Marked, at: number) => number;

const surest: Mark = ({ marks }, at) => marks[at * MARKS];
const loose: Mark = ({ looseMark }, at) => looseMark[at];
/** The last two are those of a record without an id, whose key changes whenever it is corrected. */
const LESS_SURE: Mark[] = [loose, ({ marks }, at) => marks[at * MARKS + 1], ({ marks }, at) => marks[at * MARKS + 2]];

/** Whether record `n` is still described as the ledger's row has it. */
export function isUnchanged(before: Ledger["sources"], row: number, current: Sources, n: number): boolean {
  if (surest(before, row) !== surest(current, n)) return false;
  return surest(current, n) !== 0 || loose(before, row) === 0 || loose(before, row) === loose(current, n);
}

/** The rows and the records that share each key. A key of 0 is none. */
function* groups(rows: number[], rowKeys: number[], records: number[], keys: number[]): Generator<number[][]> {
  const labels = new HashTable(keys.length);
  let count = 0;
  for (const key of keys) if (key !== 0 && labels.get(key) < 0) labels.set(key, count++);
  const [rowLists, recordLists] = [rowKeys, keys].map((all) =>
    listsByLabel(
      all.map((key) => labels.get(key)),
      count,
    ),
  );
  for (let label = 0; label < count; label++) {
    if (listAt(rowLists, label).length === 0) continue;
    yield [
      Array.from(listAt(rowLists, label), (at) => rows[at]),
      Array.from(listAt(recordLists, label), (at) => records[at]),
    ];
  }
}

/** For each new or changed record, the row of its own member that bears its marks and that no unchanged record has. */
function findByMarks(before: Ledger["sources"], current: Sources, byKey: Int32Array): Int32Array {
  const found = byKey.map((row, n) => (row !== NONE && isUnchanged(before, row, current, n) ? row : NONE));
  const taken = new Uint8Array(before.hash.length);
  for (const row of found) if (row !== NONE) taken[row] = 1;
  const take = (n: number, row: number): void => {
    found[n] = row;
    taken[row] = 1;
  };
  function search(mark: Mark, byMember: boolean): void {
    const [rows, records]: number[][] = [[], []];
    // A less sure mark counts only for a record that was there at the last build.
    for (let row = 0; row < taken.length; row++)
      if (!taken[row] && byMember === (before.member[row] !== 0) && (mark === surest || before.present[row]))
        rows.push(row);
    if (rows.length === 0) return;
    for (let n = 0; n < found.length; n++) if (found[n] === NONE) records.push(n);
    const key = (value: number, member: number): number => value && cacheKeyWith(value, member);
    const rowKeys = rows.map((row) =>
      key(mark(before, row), current.renamed.get(before.member[row]) ?? before.member[row]),
    );
    const keys = records.map((n) => key(mark(current, n), byMember ? current.member[n] : 0));
    for (const [alike, bearers] of groups(rows, rowKeys, records, keys)) {
      const own = new Set(alike);
      for (const n of bearers) if (own.has(byKey[n])) take(n, byKey[n]);
      const [left, open] = [alike.filter((row) => !taken[row]), bearers.filter((n) => found[n] === NONE)];
      const recent = left.some((row) => before.present[row]) ? left.filter((row) => before.present[row]) : left;
      // Records that are described wholly alike can only be paired in their order.
      if (recent.length === open.length && (open.length === 1 || mark === surest))
        for (const [at, n] of open.entries()) take(n, recent[at]);
    }
  }
  search(surest, true);
  // Format 1 did not record a row's member.
  search(surest, false);
  for (const mark of LESS_SURE) search(mark, true);
  return found;
}

/** Format 1 has no mark at all of a record with an id but no year or ISBN, so only its key says which book it is. */
const isUnmarked = (before: Ledger["sources"], row: number): boolean =>
  [surest, ...LESS_SURE].every((mark) => mark(before, row) === 0);

/** What became of one member's records. The last three count those whose keys the ledger knows. */
interface Tally {
  records: number;
  moved: number;
  /** Recognised under the key that it had. */
  stayed: number;
  /** Recognised under a key that another record had, with its old key still in use, unlike a duplicate's. */
  reused: number;
  unrecognised: number;
}

const hasNewSystem = ({ moved, records }: Tally): boolean => moved > 1 && 2 * moved >= records;

/** Whether a record that is not recognised is likely to be another book than its key's. Two may only have swapped. */
const distrustsKeys = (tally: Tally): boolean =>
  hasNewSystem(tally) || (tally.reused > 2 && tally.reused >= Math.min(tally.stayed, tally.unrecognised));

/** The row of each record, or `NONE` for a new one. `byKey` has the rows that their keys alone would give. */
export function followMoves({ sources: before, pins }: Ledger, current: Sources, byKey: Int32Array): Int32Array {
  const found = findByMarks(before, current, byKey).map((row) =>
    row !== NONE && isUnmarked(before, row) ? NONE : row,
  );
  const [keyed, moved] = [new Uint8Array(before.hash.length), new Uint8Array(before.hash.length)];
  for (const row of byKey) if (row !== NONE) keyed[row] = 1;
  const tallies = new Map<number, Tally>();
  for (const member of new Set(current.member))
    tallies.set(member, { records: 0, moved: 0, stayed: 0, reused: 0, unrecognised: 0 });
  const tallyOf = (n: number): Tally => tallies.get(current.member[n]) as Tally;
  found.forEach((row, n) => {
    const tally = tallyOf(n);
    tally.records++;
    if (byKey[n] !== NONE) {
      if (row === NONE) tally.unrecognised++;
      else if (row === byKey[n]) tally.stayed++;
      else if (keyed[row]) tally.reused++;
    }
    if (row === NONE || row === byKey[n]) return;
    moved[row] = 1;
    if (before.present[row]) tally.moved++;
  });
  const pinned = new Set(pins.row);
  const taken = new Uint8Array(before.hash.length);
  const rows = found.map((row, n) => {
    if (row === NONE) return NONE;
    // One record that takes another's description is more likely a correction than a renumbering.
    const mayLeaveKey = !keyed[row] || tallyOf(n).moved > 1 || pinned.has(row);
    const mayTakeOther = byKey[n] === NONE || moved[byKey[n]] === 1 || pinned.has(row);
    if (row !== byKey[n] && !distrustsKeys(tallyOf(n)) && !(mayLeaveKey && mayTakeOther)) return NONE;
    taken[row] = 1;
    return row;
  });
  return rows.map((row, n) =>
    row !== NONE || byKey[n] === NONE || taken[byKey[n]] || distrustsKeys(tallyOf(n)) ? row : byKey[n],
  );
}
