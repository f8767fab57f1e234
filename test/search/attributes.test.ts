import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeAttributes, encodeAttributes } from "../../search/format/attributes.ts";

const numbers = fc.subarray([0, 1, 2, 9, 10, 300, 4000]);
const attributes = fc.record({
  codes: fc.record({
    type: fc.constantFrom("book", "map"),
    level: fc.constant("monograph"),
    online: fc.boolean(),
    country: fc.constantFrom("", "IT"),
    languages: fc.subarray(["ita", "lat"]),
  }),
  holders: fc.record({ libraries: numbers, senders: numbers }),
});

test("every document gets its attributes back, whether that recurs, runs on or is its alone", () => {
  const column = fc.array(fc.tuple(fc.nat(7), fc.integer({ min: 1, max: 200 })), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(fc.array(attributes, { minLength: 8, maxLength: 8 }), column, (kinds, runs) => {
      const docs = runs.flatMap(([kind, length]) => Array(length).fill(kinds[kind]));
      const [codes, holders] = ["codes", "holders"].map((part) => docs.map((doc) => doc[part]));
      const read = decodeAttributes(encodeAttributes(codes, holders));
      expect(Array.from(read.codesOf, (kind) => read.codes[kind])).toEqual(codes);
      expect(Array.from(read.holdersOf, (kind) => read.holders[kind])).toEqual(holders);
    }),
    { seed: 1, numRuns: 40 },
  );
});
