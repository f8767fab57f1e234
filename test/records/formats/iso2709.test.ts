import { describe, expect, test } from "vitest";
import { toIso2709 } from "../../../records/formats/write/iso2709.ts";
import { book, iso2709, marc } from "../../support/marc.ts";
import { bytes, linesOf, read, titleOf } from "../../support/reading.ts";

const books = ["a", "b", "c"].map((id) =>
  book({ id, title: `Title ${id}`, author: "Eco, Umberto", more: ["500 ## $aA note"] }),
);
const [first, middle, last] = books.map((record) => iso2709([record]).toString("latin1"));
const around = (damaged) => read(bytes(first + damaged + last));
const at = (index, text) => middle.slice(0, index) + text + middle.slice(index + text.length);

describe("damage that loses nothing", () => {
  test.each([
    ["a length one short", at(0, String(middle.length - 1).padStart(5, "0")), "leader-length"],
    [
      "a length that takes in the next record",
      at(0, String(middle.length + last.length).padStart(5, "0")),
      "leader-length",
    ],
    ["a length of zeros", at(0, "00000"), "leader-length"],
    ["a length of blanks", at(0, "     "), "leader-length"],
    ["a length of letters", at(0, "9e999"), "leader-length"],
    ["a wrong base address", at(12, "00030"), "directory"],
    ["a wrong field length", at(27, "0099"), "directory"],
    ["letters in the directory", at(39, "xxxxxxxxx"), "directory"],
    ["a leader that lost a byte", middle.slice(0, 18) + middle.slice(19), "bad-leader"],
    ["no record terminator", middle.slice(0, -1), "record-terminator"],
    ["no last field terminator", `${middle.slice(0, -2)}\x1d`, "leader-length"],
    ["a field terminator lost", middle.replace("Umberto\x1e", "Umberto"), "directory"],
  ])("%s", async (_, damaged, code) => {
    const { records, rejected, cutShort } = await around(damaged);
    expect(records.map(({ lines }) => lines)).toEqual(books.map((record) => linesOf({ marc: record })));
    expect(records[1].codes).toContain(code);
    expect([records[0].codes, records[2].codes, rejected, cutShort]).toEqual([[], [], [], false]);
  });

  test.each(["\n", "\r\n", "\0".repeat(2048), "   ", "\x1d", "\x1a", "\xef\xbb\xbf"])(
    "padding of %j",
    async (padding) => {
      const { keys, findings, rejected } = await read(bytes([first, middle, last, ""].join(padding)));
      expect([keys, rejected, findings.map(({ code }) => code)]).toEqual([["a", "b", "c"], [], ["padding"]]);
    },
  );

  test("a file converted to UTF-8 with its old lengths", async () => {
    const latin1 = iso2709([book({ id: "a", title: "Città è così", author: "Niccolò" }), books[1]], "latin1");
    const { records } = await read(latin1.toString("latin1"));
    expect(records.map(titleOf)).toEqual(["Città è così", "Title b"]);
  });

  test("a directory in another order than its fields", async () => {
    const entries = middle.slice(24, middle.indexOf("\x1e")).match(/.{12}/g);
    const { records } = await around(at(24, entries.toReversed().join("")));
    expect([records[1].lines, records[1].codes]).toEqual([linesOf({ marc: books[1] }).toReversed(), []]);
  });

  test("terminators within a field, where the lengths are right", async () => {
    const { records } = await read(iso2709([book({ id: "a", title: "One\x1d\x1e two" }), books[1]]));
    expect(records.map(titleOf)).toEqual(["One two", "Title b"]);
  });

  test("a record and a field that are longer than the format allows", async () => {
    const items = Array.from({ length: 4000 }, (_, index) => `852 ## $hShelf number ${index} of many`);
    const large = book({ id: "b", title: "Large", more: [`505 0# $a${"word ".repeat(3000)}end`, ...items] });
    const { records, keys } = await around(
      iso2709([large])
        .toString("latin1")
        .replace(/^\d{6}/, "99999"),
    );
    expect(keys).toEqual(["a", "b", "c"]);
    expect(records[1].lines).toEqual(linesOf({ marc: large }));
    expect(records[1].codes).toContain("oversized-record");
  });

  test("fields without indicators or subfield codes", async () => {
    const fields = [...books[1].fields, { tag: "520", value: "  Bare text" }, { tag: "650", value: "\x1faCats" }];
    const { records } = await read(iso2709([{ ...books[1], fields }]));
    expect(records[0].lines.slice(-2)).toEqual(["520 ## $aBare text", "650 ## $aCats"]);
    expect(records[0].codes).toEqual(["missing-subfield-code", "bad-indicators"]);
  });
});

describe("damage that loses something says so", () => {
  test("rubbish between records is rejected with its place", async () => {
    const { keys, rejected } = await around("This is not MARC at all\x1d");
    expect(keys).toEqual(["a", "c"]);
    expect(rejected).toMatchObject([
      { position: { record: 2, byte: first.length }, finding: { code: "not-a-record" } },
    ]);
  });

  test("a line before the first record is noted", async () => {
    const { keys, findings } = await read(bytes(`Export of 3 May\n${first}`));
    expect([keys, findings[0].code]).toEqual([["a"], "stray-bytes"]);
  });

  test("a record that stops where the next begins keeps its whole fields", async () => {
    const { records, cutShort } = await around(middle.slice(0, -6));
    expect(records[1].lines).toEqual(linesOf({ marc: books[1] }).slice(0, -1));
    expect(records[1].codes).toEqual(expect.arrayContaining(["truncated", "lost-fields"]));
    expect([records.length, cutShort]).toEqual([3, false]);
  });

  test("every cut within the last record is seen, and gives no half field", async () => {
    const whole = linesOf({ marc: books[1] });
    for (let length = 1; length < middle.length - 1; length++) {
      const { records, rejected, cutShort } = await read(bytes(first + middle.slice(0, length)));
      expect([length, cutShort, records.length + rejected.length]).toEqual([length, true, 2]);
      expect(whole).toEqual(expect.arrayContaining(records[1]?.lines ?? []));
    }
  });
});

describe("the fields decide what a record is", () => {
  const unimarc = ["100 ## $a19970924d1954    |||||itac50      ba", "101 0# $aita", "200 1# $aTeatro"];
  test.each([
    ["marc21 bibliographic", ["LDR 00000nz  a2200000   450 ", "245 10 $aTitle"]],
    ["marc21 bibliographic", ["LDR 00000ny  a2200000   4500", "245 10 $aTitle", "852 ## $bMain"]],
    ["marc21 authority", ["100 1# $aTwain, Mark", "400 1# $aClemens, Samuel", "670 ## $aSource"]],
    ["marc21 holdings", ["004 b1", "852 ## $bMain"]],
    ["unimarc bibliographic", unimarc],
    ["unimarc bibliographic", ["LDR 00000nx   2200000   450 ", ...unimarc]],
    ["unimarc authority", ["100 ## $a19991014aitaa50      ba0", "200 #1 $aSvevo$b, Italo"]],
  ])("%s from %j", async (expected, lines) => {
    const [{ schema, kind }] = (await read(iso2709([marc("001 x", lines)]))).records;
    expect(`${schema} ${kind}`).toBe(expected);
  });
});

describe("writing", () => {
  test("a field or record past the format's limits is split, and nothing is lost", async () => {
    const note = "Caffè è ".repeat(4000);
    const items = Array.from({ length: 4000 }, (_, index) => `852 ## $hShelf number ${index} of many`);
    const { records, raw } = await read(
      toIso2709(
        book({ id: "a", title: "Large", more: [`505 0# $a${note.replace(/è /g, (word, at) => word + at)}`, ...items] }),
      ),
    );
    expect(raw.length).toBeGreaterThan(1);
    expect(records.map(({ codes }) => codes)).toEqual([["joined-pieces"]]);
    const lines = (tag) => records[0].lines.filter((line) => line.startsWith(tag));
    expect(
      lines("505")
        .map((line) => line.slice(9))
        .join("")
        .replace(/\d/g, ""),
    ).toBe(note);
    expect(lines("852")).toEqual(items);
  });
});
