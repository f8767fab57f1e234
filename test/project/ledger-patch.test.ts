import { expect, test } from "vitest";
import { seededRandom } from "../../bench/random.ts";
import { decodeLedger, packLedger, partsOfLedger } from "../../project/ledger/file.ts";
import { blankLedger, ID_VALUES } from "../../project/ledger/ledger.ts";

/** The same rows for any `size`, with other marks in every `changed`th. */
function ledgerOf(size, { changed = Number.POSITIVE_INFINITY, pins = 0 } = {}) {
  const random = seededRandom(1);
  const ledger = blankLedger(size, size, pins);
  for (let row = 0; row < size; row++) {
    ledger.sources.hash[row] = Math.floor(random() * 2 ** 53);
    ledger.sources.marks[3 * row] = random() * 2 ** 32 * ((row + 1) % changed === 0 ? 0.5 : 1);
    ledger.sources.id[row] = ledger.ids.anchor[row] = row;
    ledger.sources.present[row] = 1;
    ledger.ids.value[row] = ledger.sources.hash[row] % ID_VALUES;
  }
  ledger.pins.hash.fill(7);
  return ledger;
}

const first = packLedger(ledgerOf(3000, { pins: 3 }));

test("a ledger that differs little keeps the first part of its file, night after night", () => {
  let file = first;
  for (const ledger of [ledgerOf(3010, { changed: 500, pins: 5 }), ledgerOf(3020, { changed: 300 })]) {
    file = packLedger(ledger, file);
    const [kept, patch] = partsOfLedger(file);
    expect(Buffer.compare(kept, first)).toBe(0);
    expect(patch.length).toBeLessThan(first.length / 20);
    expect(decodeLedger(file, "file")).toEqual(ledger);
  }
});

test("a ledger that differs much is written whole", () => {
  const ledger = ledgerOf(4000);
  expect(Buffer.compare(packLedger(ledger, first), packLedger(ledger))).toBe(0);
});

test("damage to a patch is noticed", () => {
  const file = packLedger(ledgerOf(3010), first);
  const flipped = Buffer.from(file);
  flipped[first.length + 30] ^= 1;
  for (const bytes of [flipped, file.subarray(0, -1), file.subarray(0, first.length + 1)])
    expect(() => decodeLedger(bytes, "file")).toThrow(/file: the ledger of record ids is damaged/);
});
