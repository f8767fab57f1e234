import { execFileSync, spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import { readList } from "../../cli/list-file.ts";
import { marcEntries } from "../../records/lists/marc-list.ts";
import { textEntries } from "../../records/lists/text-list.ts";
import { compareList } from "../../search/compare/compare.ts";
import { rowOf } from "../../search/compare/row.ts";
import { openSite } from "../../serve/site.ts";
import { consortium } from "../support/harvest.ts";
import { book, iso2709, marc, marcxml } from "../support/marc.ts";
import { xlsx } from "../support/reading.ts";

const rose = {
  title: "Il nome della rosa",
  author: "Eco, Umberto",
  publisher: "Bompiani",
  year: 1980,
  isbn: "8845207056",
};
const tides = { title: "Tides of the lagoon :$ba history", author: "Rossi, Ada", publisher: "Heron Press", year: 1998 };
const copy = (shelfmark, more = "") => `952 ## $aX$bX$o${shelfmark}$p${shelfmark}$yBK${more}`;
const made = consortium(
  { members: ["a", "b"].map((id) => ({ id, sources: [{ file: `${id}.mrc` }] })) },
  {
    "a.mrc": iso2709([
      book({ id: "101", ...rose, more: [copy("N 1"), copy("N 2")] }),
      book({
        id: "102",
        ...tides,
        isbn: "9780000000002",
        more: ["035 ## $a(OCoLC)ocm00055501", "024 7# $a10.1000/tides$2doi", copy("T 1")],
      }),
      book({ id: "103", title: "Poesie", author: "Neri, Eva", publisher: "Acqua", year: 1950 }),
      book({ id: "105", title: "Ugo Verdi, the years 1950-1960", author: "Verdi, Ugo", year: 1960 }),
      book({ id: "104", title: "Marsh quarterly", more: ["022 ## $a0028-0836"] }),
    ]),
    "b.mrc": iso2709([
      book({ id: "7", ...rose }),
      book({ id: "8", ...tides, isbn: "9780000000002", more: [copy("T 9", "$7-1")] }),
    ]),
  },
);
let engine;
beforeAll(async () => {
  await made.run();
  engine = await openSite(made.out);
});

async function rowsOf(entries, library) {
  const rows = [];
  for await (const batch of compareList(engine, entries)) rows.push(...batch.map((each) => rowOf(each, library)));
  return rows;
}
const [SAME, OTHER, UNSURE, NOT, UNREADABLE] = [
  "same edition",
  "other edition only",
  "unsure",
  "not held",
  "unreadable",
];

test.each([
  ["88-452-0705-6 (pbk.)", SAME],
  ["ISBN 978 88 452 0705 1", SAME],
  ["0028-0836", SAME],
  ["(OCoLC)55501", SAME],
  ["OCLC 55501", SAME],
  ["https://doi.org/10.1000/TIDES", SAME],
  ["(OCoLC)103", NOT],
  ["103", UNSURE],
  ["9780151446476", NOT],
  ["9788845207052", UNREADABLE],
  ["9.78885E+12", UNREADABLE],
  ["???", UNREADABLE],
  ["Eco, U. (1980). Il nome della rosa. Milano: Bompiani.", SAME],
  ["Rossi, Ada. Tides of the Lagoon: A History. Heron Press, 1998.", SAME],
  ["umberto eco il nome della rosa 1980", SAME],
  ["Ada Rossi, Tides of the lagon, 1998", SAME],
  ["Tides of the lagoons by Ada Rossi (1998)", SAME],
  ["Eco, Umberto. Il nome della rosa. Milano: La nave di Teseo, 2020.", OTHER],
  ["Il nome della rosa, Eco, 9780151446476", OTHER],
  ["Verdi, U. (1960). Ugo Verdi, the years 1950-1960.", SAME],
  ["Verdi, U. (1999). Ugo Verdi, the years 1950-1960.", OTHER],
  ["Eco, Umberto. Il nome della rosa", UNSURE],
  ["Eco, Umberto. Postille a Il nome della rosa. Bompiani, 1980", UNSURE],
  ["Eco, Umberto. Il pendolo di Foucault. Bompiani, 1980.", NOT],
  ["Bianchi, Ugo. Poesie. Acqua, 1950.", NOT],
])("%s is %s", async (line, result) => {
  const [, row] = await rowsOf(textEntries(`9780151446476\n${line}`));
  expect(row).toMatchObject({ given: line, result });
});

test("a copy on order elsewhere does not hide a last copy", async () => {
  expect(await rowsOf(textEntries("8845207056, 9780000000002"), "a")).toMatchObject([
    { libraries: ["a", "b"], copies: 3, isLast: false, shelfmarks: ["N 1", "N 2"] },
    { libraries: ["a"], copies: 1, isLast: true, shelfmarks: ["T 1"] },
  ]);
});

describe("a file gives a row for each entry, in order", () => {
  const TABLE = [
    ["Titolo", "Autore", "Anno", "ISBN"],
    ["Il nome della rosa", "Umberto Eco", "2012", ""],
    ["", "", "", "8845207056"],
    ["Poesie", "Ugo Bianchi", "1950", ""],
    ["Un altro libro", "", "", "8845207056"],
    ["Poesie", "Eva Neri", "1950", ""],
  ];
  const RECORDS = [
    book({ id: "1", ...rose, isbn: undefined, year: 2012 }),
    book({ id: "2", ...rose }),
    book({ id: "3", title: "Poesie", author: "Bianchi, Ugo", year: 1950 }),
    book({ id: "4", title: "Un altro libro", isbn: rose.isbn }),
    marc("LDR 00000nam0 2200000   450", "001 5", "200 1# $aPoesie", "210 ## $cAcqua$d1950", "700 #1 $aNeri$bEva"),
  ];
  const EXPECTED = [OTHER, SAME, NOT, UNSURE, SAME];
  const resultsOf = async (entries) => (await rowsOf(entries)).map(({ result }) => result);

  test.each([
    ["list.csv", `Doni del 2026\r\n${TABLE.map((cells) => cells.join(";")).join("\r\n")}`],
    ["list.txt", Buffer.from(`\ufeff${TABLE.map((cells) => cells.join("\t")).join("\n")}`, "utf16le")],
    ["list.xlsx", xlsx({ Doni: TABLE })],
    ["list.mrc", iso2709(RECORDS)],
    ["list.xml", marcxml(RECORDS)],
  ])("%s", async (name, content) => {
    made.write({ [name]: content });
    expect(await resultsOf(await readList(join(made.root, name)))).toEqual(EXPECTED);
  });

  test.each([iso2709, marcxml])("as a browser reads MARC: %#", async (write) => {
    expect(await resultsOf(marcEntries(write(RECORDS).toString()))).toEqual(EXPECTED);
  });
});

test("the command prints CSV, and refuses a library that the site lacks", () => {
  const args = [
    resolve(import.meta.dirname, "../../bin/schedario.js"),
    "compare",
    "-",
    "--config",
    made.config,
    "--library",
  ];
  const csv = execFileSync("node", [...args, "a"], { input: "ISBN\n9780000000002\n=1+1\n", stdio: "pipe" });
  expect(parse(csv, { columns: true })).toMatchObject([
    {
      entry: "1",
      result: SAME,
      title: "Tides of the lagoon : a history",
      holders: "1",
      libraries: "a",
      copies: "1",
      last_copy: "yes",
    },
    { entry: "2", result: NOT, holders: "0", last_copy: "" },
  ]);
  expect(spawnSync("node", [...args, "nobody"], { input: "" }).status).toBe(2);
});
