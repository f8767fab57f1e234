// The blocks of the base and of the delta, read by today's document numbers.
import { decodeNumberLists, type NumberLists } from "../format/blocks.ts";
import { lowerBound, textOf } from "../format/bytes.ts";
import type { BlockTable } from "../format/manifest.ts";
import { type Renumbering, shifter } from "../format/renumbering.ts";
import { Blocks } from "./blocks.ts";
import { nameAt } from "./dictionary.ts";
import type { Files } from "./files.ts";

/** Blocks that are read for one document at a time. */
export type Rows<T> = Pick<Blocks<T>, "at">;

export function joinedRows<T>(base: Rows<T>, delta: Rows<T>, renumbering: () => Promise<Renumbering>): Rows<T> {
  return {
    async at(doc) {
      const stored = (await renumbering()).stored[doc];
      return stored < 0 ? delta.at(~stored) : base.at(stored);
    },
  };
}

interface Column {
  base: BlockTable;
  delta: BlockTable;
  /** The name of its file. */
  shift: string;
  renumbering: Renumbering;
}

let columns = 0;

/** Each of the base's blocks with its values shifted, its dead rows left out and the delta's rows put in. */
export function joinedColumn(files: Files, kind: "ranks" | "facets", column: Column): Blocks<NumberLists> {
  const { stored, ofDelta } = column.renumbering;
  const ranges = column.renumbering.ranges(column.base.sizes);
  const delta = Blocks.stored(files, kind, column.delta, decodeNumberLists);
  const key = `column ${columns++}`;
  const join = (index: number): Promise<NumberLists> =>
    files.keep(`${key} ${index}`, async (load) => {
      const { block, firstOld, from, to } = ranges[index];
      const firstNew = lowerBound(ofDelta, from);
      const [base, shifted, ...added] = await Promise.all([
        load(kind, nameAt(column.base.files, block)).then(decodeNumberLists),
        files.keep(`shift ${column.shift}`, async (load) =>
          shifter(JSON.parse(textOf(await load("layout", column.shift)))),
        ),
        ...Array.from({ length: lowerBound(ofDelta, to) - firstNew }, (_, at) => delta.at(firstNew + at)),
      ]);
      const starts = new Uint32Array(to - from + 1);
      const values: number[] = [];
      for (let doc = from; doc < to; doc++) {
        const isNew = stored[doc] < 0;
        const [lists, row] = isNew ? added[~stored[doc] - firstNew] : [base, stored[doc] - firstOld];
        for (let at = lists.starts[row]; at < lists.starts[row + 1]; at++)
          values.push(isNew ? lists.values[at] : shifted(lists.values[at]));
        starts[doc - from + 1] = values.length;
      }
      return { starts, values: Uint32Array.from(values) };
    });
  return new Blocks(
    ranges.map(({ from, to }) => to - from),
    join,
  );
}
