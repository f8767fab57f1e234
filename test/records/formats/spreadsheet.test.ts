import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { read, titleOf, xlsx } from "../../support/reading.ts";

const rows = [
  ["Titolo", "Autore", "Anno", "ISBN", "Collocazione"],
  ["La città; perché, più", "Calvino, Italo", "1972", "9788845207051", "N CAL 1"],
  ['Il "caso" è chiuso', "Brontë, Emily", "1997", "0439023483", "N BRO 2"],
];
const expected = rows
  .slice(1)
  .map((row) => ["title", "author", "year", "isbn", "shelfmark"].map((name, index) => `${name}: ${row[index]}`));
const csv = (delimiter = ",", table = rows, end = "\n") =>
  table
    .map(
      (row) =>
        row
          .map((cell) => (cell.includes(delimiter) || cell.includes('"') ? `"${cell.replaceAll('"', '""')}"` : cell))
          .join(delimiter) + end,
    )
    .join("");
const headed = (...header) => csv(",", [header, ...rows.slice(1)]);
const clean = await read(csv());

test.each([
  ...[",", ";", "\t", "|", "^"].map((delimiter) => [`the separator ${JSON.stringify(delimiter)}`, csv(delimiter)]),
  ["Excel's sep= line", `sep=;\r\n${csv(";", rows, "\r\n")}`],
  ["old Mac line ends", csv(",", rows, "\r")],
  ["no last line end", csv().trimEnd()],
  ["a byte-order mark", `\ufeff${csv()}`],
  ...["utf-16le", "utf-16be", "utf-32le"].map((encoding) => [
    encoding,
    iconv.encode(csv("\t"), encoding, { addBOM: true }),
  ]),
  ...["windows-1252", "cp850"].map((encoding) => [encoding, iconv.encode(csv(";"), encoding)]),
  ["UTF-8 encoded twice", iconv.decode(Buffer.from(csv()), "windows-1252")],
  ["English headers in any case", headed(" TITLE ", "Author(s)", "publicationYear", "ISBN-13", "Call_Number")],
  [
    "longer Italian headers",
    headed("Titolo dell'opera", "Autore/i", "Anno di pubblicazione", "Codice ISBN", "Segnatura"),
  ],
  [
    "headers in two languages",
    headed("Titolo / Title", "Autore / Author", "Anno / Year", "Cod. a barre ISBN", "Collocazione fisica"),
  ],
  ["a title above the header, and blank rows", `Catalogo 2024,,,,\n\n${csv().replaceAll("\n", "\n,,,,\n\n")}`],
  ["spaces after the separator", csv().replace(/,(?! )/g, ", ")],
  ["a header repeated", csv(",", [rows[0], rows[1], rows[0], rows[2]])],
  ["a ruled line and a row of totals", `${csv()}-----\nTotale:,,3969,,\n`],
  ["years in other notations", csv().replace("1972", "1.972E+03").replace("1997", "１９９７")],
  ["years as decimals", csv(";").replace("1972", "1972.0").replace("1997", "1.997,00")],
  ["an ISBN without its leading zero", csv().replace("0439023483", "439023483.0")],
  ["ISBNs guarded as text", csv("\t").replace("0439023483", '="0439023483"').replace("9788", "'9788")],
  ["an ISBN in scientific notation with every digit", csv().replace("9788845207051", "9.788845207051E+12")],
  ["quotation marks that are not doubled", csv().replaceAll('""', '"')],
  [
    "an Excel workbook",
    xlsx({
      Note: [["Compilato da", "noi"]],
      Libri: [["Catalogo"], [], ...rows.map((row) => row.map((cell) => Number(cell) || cell))],
    }),
  ],
])("%s gives the same records and ids as a clean file", async (_, file) => {
  const { records, keys, cutShort } = await read(file);
  expect(records.map(({ lines }) => lines)).toEqual(expected);
  expect([keys, cutShort]).toEqual([clean.keys, false]);
});

test.each(["9.78E+12", "9,78885E+12", "9.78884520705e+12", "9788850000000"])(
  "the ISBN %s is reported, not guessed",
  async (isbn) => {
    const [record] = (await read(`title;isbn\nRosa;${isbn}\n`)).records;
    expect([record.lines, record.codes]).toEqual([["title: Rosa"], ["ruined-isbn"]]);
  },
);

test("the ids made for rows never change, since ledgers hold them", () => {
  expect(clean.keys).toEqual(["x1800993197348bc", "x4d9d62335a68070"]);
});

test("a stray quotation mark costs no other row", async () => {
  const { records } = await read('title,author\n"Unclosed,A\n"Il nome" della rosa,B\n12" single,C\n"Two\nlines",D\n');
  expect(records.map(titleOf)).toEqual(['"Unclosed', '"Il nome" della rosa', '12" single', "Two\nlines"]);
});

test("rows of one book are its copies, and other rows move no id", async () => {
  const { records } = await read(csv(",", [rows[0], rows[2], rows[1], rows[2].with(4, "N BRO 3")]));
  expect(records.map(({ key }) => key)).toEqual(clean.keys.toReversed());
  expect(records[0].lines).toEqual([...expected[1], "shelfmark: N BRO 3"]);
});

test("names in two columns are joined, and unused columns are named", async () => {
  const { records, findings } = await read(
    "ID;Cognome;Nome;Titolo;Data;Anno;Prezzo\n7.0;Eco;Umberto;Baudolino;3/5/2020;2000;12\n",
  );
  expect([records[0].key, records[0].lines]).toEqual([
    "7",
    ["id: 7", "author: Eco, Umberto", "title: Baudolino", "year: 2000"],
  ]);
  expect(findings[0].message).toMatch(/"Data", "Prezzo"/);
});

test("columns are mapped by header, letter or number", async () => {
  const lines = ["title: Baudolino", "author: Eco"];
  expect((await read("Cosa;Chi\nBaudolino;Eco\n", { columns: { title: "cosa", author: "B" } })).records).toMatchObject([
    { lines },
  ]);
  expect((await read("Baudolino;Eco\n", { columns: { title: 1, author: "2" } })).records).toMatchObject([{ lines }]);
  expect(
    (await read("Cosa;Chi\nBaudolino;Eco\n", { columns: { title: 1, author: 2 }, header: true })).records,
  ).toMatchObject([{ lines }]);
  await expect(read("Cosa;Chi\nBaudolino;Eco\n")).rejects.toThrow(/no title column.*"Cosa", "Chi".*columns/);
  await expect(read("Titolo;Chi\nx;y\n", { columns: { author: "Who" } })).rejects.toThrow(
    /columns.author names "Who".*"Chi"/,
  );
});

test("a row with cells to spare is reported, and a file that stops in a row is cut short", async () => {
  expect((await read("title,author\nWar, and peace,Tolstoy\n")).records[0].codes).toEqual(["extra-cells"]);
  const many = `title,author,year\n${Array.from({ length: 20 }, (_, index) => `Book ${index},Someone,2000\n`).join("")}`;
  for (const cut of [`${many}Half a ti`, 'title\nWhole\n"Half a ti']) {
    const { cutShort, records, rejected } = await read(cut);
    expect([cutShort, rejected.length, records.map(titleOf).includes("Half a ti")]).toEqual([true, 1, false]);
  }
});

test("a workbook's sheets are files, with row numbers and dates as Excel shows them", async () => {
  const book = xlsx({
    A: [["Title", "Date"], [], ["Two\nlines", { date: 35_796 }], ["Next", { date: 1997 }]],
    B: [["Titolo"], ["Altro"]],
    C: [],
  });
  const { records, files, skipped } = await read(book);
  expect(records.map(({ lines, position }) => [position.line, ...lines])).toEqual([
    [3, "title: Two\nlines", "year: 1998-01-01"],
    [4, "title: Next", "year: 1997"],
    [2, "title: Altro"],
  ]);
  expect([...files, ...skipped].map(({ name }) => name)).toEqual(["export/A", "export/B", "export/C"]);
  expect((await read(book, { sheet: "b" })).records.map(titleOf)).toEqual(["Altro"]);
  await expect(read(book, { sheet: "D" })).rejects.toThrow('no sheet called "D"');
});
