// Decides which records `hide` takes out: those that a line has ever stood for, and every record merged with them.
import { MARKS } from "../../../project/ledger/ledger.ts";
import type { Partition } from "../../shared/disjoint-sets.ts";
import { listAt, listsByLabel } from "../../shared/lists.ts";
import type { Entered } from "../ledger/enter.ts";
import { NONE } from "../ledger/sources.ts";
import type { Finder } from "./finder.ts";
import type { Override } from "./overrides-file.ts";
import { referenceText } from "./references.ts";

export interface Hiding {
  finder: Finder;
  entered: Entered;
  clusters: Partition;
  apart: Map<number, number[]>;
  warn(message: string): void;
  /** A record as MEMBER:ID. */
  name(n: number): string;
}

/** The records that bear each of the marks that the `wanted` rows bear. */
function bearers({ rows }: Entered, wanted: number[], markOf: (row: number) => number): (row: number) => number[] {
  const byMark = new Map(wanted.map((row): [number, number[]] => [markOf(row), []]));
  byMark.delete(0);
  if (byMark.size > 0) for (let n = 0; n < rows.length; n++) byMark.get(markOf(rows[n]))?.push(n);
  return (row) => byMark.get(markOf(row)) ?? [];
}

/** Gives each hidden record the place of the line that hides it. */
export function hiddenRecords(
  lines: Override[],
  { finder, entered, clusters, apart, warn, name }: Hiding,
): Map<number, string> {
  const hidden = new Map<number, string>();
  const { sources, rows: rowOf } = entered;
  const together = listsByLabel(lines.length > 0 ? clusters.labels : [], clusters.count);
  const some = (records: number[]): string =>
    records.slice(0, 3).map(name).join(", ") + (records.length > 3 ? ` and ${records.length - 3} more` : "");
  const pinned = lines.map(({ records: [reference] }) => finder.rows(reference, "hide"));
  const alike = bearers(entered, pinned.flat(), (row) => sources.marks[row * MARKS]);
  const similar = bearers(entered, pinned.flat(), (row) => sources.looseMark[row]);
  const doubts = lines.map(({ place, records: [reference] }, line) => {
    const rows = pinned[line];
    const gone = rows.filter((row) => !sources.present[row]);
    const named = reference.kind === "isbn" ? finder.current(reference) : finder.recordsIn(rows.slice(0, 1));
    // With no hidden record left to be matched with, a new holder's record is known by its marks.
    const arrived = gone.length < rows.length ? [] : gone.flatMap(similar).filter((n) => sources.id[rowOf[n]] === NONE);
    const isOther = (n: number): boolean => !named.includes(n) && named.some((each) => apart.get(each)?.includes(n));
    const found = [...finder.recordsIn(rows), ...gone.flatMap(alike), ...arrived].filter((n) => !isOther(n));
    const all = new Set([...found, ...found.flatMap((n) => [...listAt(together, clusters.labels[n])])]);
    for (const n of all) if (!hidden.has(n)) hidden.set(n, place);
    const kept = rows.filter((row) => finder.recordsIn([row]).every((n) => all.has(n)));
    finder.pin(reference, "hide", [...new Set([...kept, ...[...all].map((n) => rowOf[n])])]);
    if (all.size === 0) {
      const mend = rows.length > 0 ? "It will be hidden if it returns." : "Correct it or remove it.";
      warn(`${place}: the catalogue has no record ${referenceText(reference)}, so this line hides nothing. ${mend}`);
    }
    return new Set(rows.flatMap(similar).filter((n) => ![...all].some((each) => apart.get(each)?.includes(n))));
  });
  doubts.forEach((records, line) => {
    const published = [...records].filter((n) => !hidden.has(n));
    if (published.length === 0) return;
    warn(
      `${lines[line].place}: the hidden record has the same title, author and year as ${some(published)}, ` +
        'which is published as another edition. Hide that too, or list the two under "separate".',
    );
  });
  // An overrides file that was lost or emptied must not undo a takedown unnoticed.
  const returned = finder.unpinnedFromHide().filter((n) => !hidden.has(n));
  if (returned.length > 0)
    warn(
      `No longer hidden, since "hide" has lost the line: ${some(returned)}. If that is a mistake, put it back before you deploy.`,
    );
  return hidden;
}
