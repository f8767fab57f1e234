import { expect, test } from "vitest";
import { book, iso2709, marc, marcxml } from "../../support/marc.ts";
import { read, titleOf } from "../../support/reading.ts";

const rosa = (more = [], changes = {}) =>
  book({ id: "1", title: "Il nome della rosa", author: "Eco, Umberto", more, ...changes });
const other = book({ id: "2", title: "Other" });
const copies = ({ lines }) => lines.filter((line) => line.startsWith("852")).map((line) => line.slice(9));

test.each([
  ["repeats the description", rosa(["852 ## $hB"])],
  ["has only the id", marc("001 1", "852 ## $hB")],
  ["has the id and the title", marc("001 1", "245 10 $aIl nome della rosa.", "852 ## $hB")],
])("a piece that %s is joined, even after other records", async (_, piece) => {
  for (const write of [iso2709, marcxml]) {
    const { records, keys } = await read(write([rosa(["852 ## $hA"]), other, piece]));
    expect([keys, copies(records[0]), records[0].codes]).toEqual([["1", "2"], ["A", "B"], ["joined-pieces"]]);
    expect(records[0].lines.filter((line) => /^(001|100)/.test(line))).toHaveLength(2);
  }
});

test.each([{ title: "Baudolino" }, { author: "Rossi, Mario" }, { year: 1999 }])(
  "a record with the same id but %j survives too",
  async (changes) => {
    const { records } = await read(iso2709([rosa(), rosa(["852 ## $hA"], changes), marc("001 1", "852 ## $hB")]));
    expect(records.map((record) => [record.id, copies(record)])).toEqual([
      ["1", []],
      ["1", ["A", "B"]],
    ]);
    expect(records[1].codes).toContain("repeated-id");
    expect((await read(marcxml([other, rosa(), rosa([], changes)]))).keys[2]).toBe(records[1].key);
  },
);

test("a newer version replaces, and a deletion deletes", async () => {
  const version = (time, shelfmark) => marc("001 1", `005 ${time}`, "245 10 $aRosa", `852 ## $h${shelfmark}`);
  expect((await read(iso2709([version("20200101", "A"), version("20210101", "B")]))).records.map(copies)).toEqual([
    ["B"],
  ]);
  const deletion = marc("LDR 00000dam a2200000 a 4500", "001 1");
  expect((await read(iso2709([rosa(), deletion]))).records).toMatchObject([{ key: "1", deleted: true }]);
  expect((await read(iso2709([deletion, rosa()]))).records).toMatchObject([{ key: "1", deleted: false }]);
});

test("a made id survives a new place, format, encoding and copy", async () => {
  const anonymous = (more) => rosa(more, { id: undefined, title: "La città" });
  const [{ key, id, codes }] = (await read(iso2709([anonymous()]))).records;
  // Ledgers hold made ids, so this value must never change.
  expect([key, id, codes]).toEqual(["xbb65e4ec478e8a2", undefined, ["missing-id"]]);
  expect((await read(marcxml([other, anonymous(["852 ## $hA"])]))).keys[1]).toBe(key);
  expect((await read(iso2709([anonymous(), anonymous()], "latin1"))).keys).toEqual([key, `${key}-2`]);
});

test("the id may come from another field", async () => {
  expect((await read(marcxml([rosa(["907 ## $xno$a.b123"])]), { idField: "907a" })).keys).toEqual([".b123"]);
  expect((await read(iso2709([rosa(["999 ## $c77$d77"], { id: undefined })]))).keys).toEqual(["77"]);
  expect((await read(iso2709([rosa([], { id: " Nº 1 " })]))).keys).toEqual(["Nº 1"]);
});

test("authorities and holdings do not take a book's key", async () => {
  const holdings = (id, of) => marc("LDR 00000nx  a2200000   4500", `001 ${id}`, `004 ${of}`, `852 ## $h${id}`);
  const authority = marc("LDR 00000nz  a2200000n  4500", "001 1", "100 1# $aEco, Umberto");
  const { records, keys } = await read(iso2709([rosa(), holdings("h", "1"), authority, holdings("1", "9")]));
  expect([keys, titleOf(records[0]), copies(records[0])]).toEqual([
    ["1", "auth:1", "hold:1"],
    "Il nome della rosa",
    ["h"],
  ]);
});
