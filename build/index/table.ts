import type { Shard } from "../../search/format/shard.ts";
import type { IntList } from "./int-list.ts";

/** A shard in the making. The places of key `k` are the bytes from `placeStarts[k]` up to `placeStarts[k + 1]`. */
export interface Table extends Shard {
  placeStarts: Uint32Array;
  places: Uint8Array;
}

/** Of two ways to write a heading, one with diacritics beats one without, and any beats one in capitals. */
export function betterText(current: string, candidate: string): string {
  if (current === candidate || !candidate) return current;
  if (!current) return candidate;
  const merit = (text: string): number => Number(text !== text.toUpperCase()) * 2 + Number(/[^\t -~]/.test(text));
  return merit(candidate) > merit(current) ? candidate : current;
}

/** Postings as they were met: each is a key's number, a document, a mask with the fit above it, and its end in `places`. */
export const LOGGED = 4;

/** Sorts a log of postings by key. `used` lists the numbers of the keys that are to be in the table. */
export function tableOf(
  names: { keys: string[]; texts?: string[] },
  used: number[],
  log: IntList,
  logged: Uint8Array = new Uint8Array(),
): Table {
  used.sort((a, b) => (names.keys[a] < names.keys[b] ? -1 : 1));
  // For each key, side by side: first how many postings and bytes it has, then where the next ones go.
  const next = new Uint32Array(names.keys.length * 2);
  const { values, length } = log;
  for (let at = 0, end = 0; at < length; end = values[at + 3], at += LOGGED) {
    next[values[at] * 2]++;
    next[values[at] * 2 + 1] += values[at + 3] - end;
  }
  const [starts, placeStarts] = [new Uint32Array(used.length + 1), new Uint32Array(used.length + 1)];
  used.forEach((key, k) => {
    starts[k + 1] = starts[k] + next[key * 2];
    placeStarts[k + 1] = placeStarts[k] + next[key * 2 + 1];
    next[key * 2] = starts[k];
    next[key * 2 + 1] = placeStarts[k];
  });
  const count = length / LOGGED;
  const table: Table = {
    keys: used.map((key) => names.keys[key]),
    texts: used.map((key) => names.texts?.[key] ?? ""),
    starts,
    placeStarts,
    docs: new Uint32Array(count),
    masks: new Uint8Array(count),
    fits: new Uint8Array(count),
    places: new Uint8Array(logged.length),
  };
  scatter(values, length, logged, next, table);
  return table;
}

function scatter(values: Int32Array, length: number, logged: Uint8Array, next: Uint32Array, table: Table): void {
  const { docs, masks, fits, places } = table;
  for (let at = 0, from = 0; at < length; at += LOGGED) {
    const key = values[at] * 2;
    const to = next[key]++;
    docs[to] = values[at + 1];
    masks[to] = values[at + 2];
    fits[to] = values[at + 2] >> 8;
    let place = next[key + 1];
    for (const end = values[at + 3]; from < end; from++) places[place++] = logged[from];
    next[key + 1] = place;
  }
}

/** A table of keys that have no postings. They must be in order. */
export function bareTable(keys: string[], texts: string[]): Table {
  const [starts, none] = [new Uint32Array(keys.length + 1), new Uint8Array()];
  return { keys, texts, starts, placeStarts: starts, docs: new Uint32Array(), masks: none, fits: none, places: none };
}
