import { ID_VALUES, type Ledger } from "../../../project/ledger/ledger.ts";
import type { Partition } from "../../shared/disjoint-sets.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { listAt, listsByLabel, sharedIntegers } from "../../shared/lists.ts";
import { type Entered, recognise } from "./enter.ts";
import { NONE } from "./sources.ts";

export interface AssignedIds {
  /** The id of each cluster. */
  values: Float64Array;
  /** The ids that name no cluster now, and for each the cluster that it leads to, or -1 if it is withdrawn. */
  retired: { values: Float64Array; successors: Int32Array };
}

/** Gives each cluster its permanent id. Given its own result and the same records, it changes nothing. */
export function assignIds(before: Ledger, entered: Entered, clusters: Partition): { ids: AssignedIds; ledger: Ledger } {
  const known = before.ids.value.length;
  const { rows } = entered;
  const sources = { ...entered.sources, id: entered.sources.id.slice() };
  const clusterOfRow = new Int32Array(sources.id.length).fill(NONE);
  for (let n = 0; n < rows.length; n++) clusterOfRow[rows[n]] = clusters.labels[n];
  recognise(sources, clusterOfRow, known);

  const heirs = heirsOf(before, sources.id, clusterOfRow);
  const idOf = chooseIds(before, heirs, clusters.count);
  const values = new Float64Array(known + idOf.filter((id) => id === NONE).length);
  const anchors = new Int32Array(values.length).fill(NONE);
  values.set(before.ids.value);
  anchors.set(before.ids.anchor);
  const mint = minter(values, known);
  // An id in use is anchored to a record that is there, so that one which comes back cannot carry it off.
  const anchor = (id: number, row: number): void => {
    if (anchors[id] === NONE || clusterOfRow[anchors[id]] === NONE) anchors[id] = row;
  };
  for (const row of rows)
    if (before.sources.present[row] && sources.id[row] === idOf[clusterOfRow[row]]) anchor(sources.id[row], row);
  for (const row of rows) {
    const cluster = clusterOfRow[row];
    if (idOf[cluster] === NONE) idOf[cluster] = mint(sources.hash[row]);
    anchor(idOf[cluster], row);
  }
  sources.id = sources.id.map((id, row) => {
    const cluster = clusterOfRow[row] === NONE ? heirs[id] : clusterOfRow[row];
    return cluster === NONE ? id : idOf[cluster];
  });

  const retired: number[] = [];
  for (let id = 0; id < known; id++) if (heirs[id] === NONE || idOf[heirs[id]] !== id) retired.push(id);
  const successors = sharedIntegers(retired.length);
  successors.set(retired.map((id) => heirs[id]));
  return {
    ids: {
      values: sharedDoubles(idOf, values),
      retired: { values: sharedDoubles(retired, values), successors },
    },
    ledger: { sources, ids: { value: values, anchor: anchors }, pins: before.pins },
  };
}

/** The same ids once some clusters are withdrawn. `numbers` has each cluster's new number, or `NONE`. */
export function withdraw({ values, retired }: AssignedIds, numbers: Int32Array): AssignedIds {
  const [kept, gone]: number[][] = [[], []];
  for (const [cluster, number] of numbers.entries()) (number === NONE ? gone : kept).push(cluster);
  const all = Float64Array.from([...retired.values, ...gone.map((cluster) => values[cluster])]);
  const successors = sharedIntegers(all.length).fill(NONE);
  successors.set(retired.successors.map((cluster) => (cluster === NONE ? NONE : numbers[cluster])));
  return { values: sharedDoubles(kept, values), retired: { values: sharedDoubles([...all.keys()], all), successors } };
}

/** The cluster that each id leads to: its anchor's or, if that has gone, where most of its last companions are. */
function heirsOf(before: Ledger, lastIds: Int32Array, clusterOfRow: Int32Array): Int32Array {
  const anchors = before.ids.anchor;
  const companions = listsByLabel(lastIds, anchors.length);
  return anchors.map((anchor) => {
    if (clusterOfRow[anchor] !== NONE) return clusterOfRow[anchor];
    const last = lastIds[anchor];
    if (clusterOfRow[anchors[last]] !== NONE) return clusterOfRow[anchors[last]];
    const votes = new Map<number, number>();
    let heir = NONE;
    for (const row of listAt(companions, last)) {
      const cluster = clusterOfRow[row];
      if (cluster === NONE) continue;
      // One that stayed outweighs any number that come back.
      const count = (votes.get(cluster) ?? 0) + (before.sources.present[row] ? lastIds.length : 1);
      votes.set(cluster, count);
      if (count > (votes.get(heir) ?? 0)) heir = cluster;
    }
    return heir;
  });
}

/** Of the ids that lead to a cluster it keeps the oldest, and one that was in use before one that was not. */
function chooseIds(before: Ledger, heirs: Int32Array, clusterCount: number): Int32Array {
  const wasInUse = new Uint8Array(heirs.length);
  before.sources.id.forEach((id, row) => {
    wasInUse[id] |= before.sources.present[row];
  });
  const idOf = new Int32Array(clusterCount).fill(NONE);
  heirs.forEach((cluster, id) => {
    if (cluster !== NONE && (idOf[cluster] === NONE || wasInUse[id] > wasInUse[idOf[cluster]])) idOf[cluster] = id;
  });
  return idOf;
}

/** New ids come from a source record's hash, so that builds on different machines agree. None is ever used twice. */
function minter(values: Float64Array, known: number): (hash: number) => number {
  const used = new HashTable(values.length);
  for (let id = 0; id < known; id++) used.set(values[id], id);
  let next = known;
  return (hash) => {
    let value = hash % ID_VALUES;
    // A long stride, so that the two halves of a split do not get ids that look alike.
    while (used.get(value) !== NONE) value = (value + 347_922_205_179_541) % ID_VALUES;
    used.set(value, next);
    values[next] = value;
    return next++;
  };
}

function sharedDoubles(rows: ArrayLike<number>, values: Float64Array): Float64Array {
  const picked = new Float64Array(new SharedArrayBuffer(rows.length * Float64Array.BYTES_PER_ELEMENT));
  for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at]];
  return picked;
}
