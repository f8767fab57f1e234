// A base's files never change, so the numbers in them are those of its own night. These turn them into today's.
import { rangeOf } from "./bytes.ts";

/** Lists of numbers are stored as the steps between them, which are small. */
const stepsOf = (values: ArrayLike<number>): number[] =>
  Array.from(values, (value, at) => value - (values[at - 1] ?? 0));

function sumsOf(steps: number[]): Int32Array {
  const sums = Int32Array.from(steps);
  for (let at = 1; at < sums.length; at++) sums[at] += sums[at - 1];
  return sums;
}

export type StoredRenumbering = [baseSize: number, dead: number[], places: number[]];

/** Today's documents are the base's less the dead ones, in their order, with the delta's put in between. */
export class Renumbering {
  /** The base's documents that were removed or changed, ascending. */
  readonly dead: Int32Array;
  /** Today's number of each of the base's documents, or -1. */
  readonly ofBase: Int32Array;
  /** Today's number of each of the delta's, ascending. */
  readonly ofDelta: Int32Array;
  /** For each of today's documents, its number in the base, or `~` its number in the delta. */
  readonly stored: Int32Array;

  constructor(baseSize: number, dead: Int32Array, places: Int32Array) {
    this.dead = dead;
    this.ofDelta = places;
    this.ofBase = new Int32Array(baseSize);
    this.stored = new Int32Array(baseSize - dead.length + places.length);
    for (const doc of dead) this.ofBase[doc] = -1;
    for (let at = 0; at < places.length; at++) this.stored[places[at]] = ~at;
    for (let old = 0, doc = 0; old < baseSize; old++) {
      if (this.ofBase[old] < 0) continue;
      while (this.stored[doc] < 0) doc++;
      this.ofBase[old] = doc;
      this.stored[doc++] = old;
    }
  }

  static read([baseSize, dead, places]: StoredRenumbering): Renumbering {
    return new Renumbering(baseSize, sumsOf(dead), sumsOf(places));
  }

  toJSON(): StoredRenumbering {
    return [this.ofBase.length, stepsOf(this.dead), stepsOf(this.ofDelta)];
  }

  /** Today's run of documents for each of the base's blocks that has any, with the delta's that fall in it. */
  ranges(blockSizes: readonly number[]): { block: number; firstOld: number; from: number; to: number }[] {
    const { ofBase, stored } = this;
    let [end, to] = [0, 0];
    const ranges = blockSizes.map((size, block) => {
      const [firstOld, from] = [end, to];
      end += size;
      let next = end;
      while (next < ofBase.length && ofBase[next] < 0) next++;
      to = next < ofBase.length ? ofBase[next] : stored.length;
      return { block, firstOld, from, to };
    });
    return ranges.filter(({ from, to }) => from < to);
  }
}

/** A rank or a heading's place in its list moves as others come and go: from each of `starts` on, by so much. */
export type Shift = [starts: number[], amounts: number[]];

/** `values` has today's value for each of the base's, or -1 where no document has it any more. */
export function shiftTo(values: Int32Array): Shift {
  const [starts, amounts] = [[0], [0]];
  values.forEach((value, old) => {
    if (value < 0 || value - old === amounts.at(-1)) return;
    if (old > 0) starts.push(old);
    amounts[starts.length - 1] = value - old;
  });
  return [stepsOf(starts), stepsOf(amounts)];
}

export function shifter(shift: Shift): (old: number) => number {
  const [starts, amounts] = shift.map(sumsOf);
  return (old) => old + amounts[rangeOf(starts, old)];
}
