import { expect, test } from "vitest";
import { schedario } from "../support/cli.ts";
import { folder } from "../support/folder.ts";
import { book, iso2709, marc } from "../support/marc.ts";
import { bytes } from "../support/reading.ts";

const latin1 = (...records) => iso2709(records, "latin1");
const root = folder({
  "export.mrc": Buffer.concat([
    latin1(
      book({ id: "a", title: "La città è così", author: "Eco, Umberto", isbn: "8845207056" }),
      marc("001 a", "852 ## $hN 1"),
    ),
    bytes("rubbish\x1d"),
    latin1(book({ title: "Senza numero" })),
  ]),
  "books.csv": bytes("T\xf8i mu\x9aket\xfd\xf8i;Dumas\n"),
  "notes.txt": "Nothing here",
});
const inspect = (...args) => schedario(root, ["inspect", ...args]);
const lines = ({ stdout }) =>
  stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

test("says what a file is and what is wrong with it", async () => {
  const { status, stdout } = await inspect("export.mrc");
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /ISO 2709.*MARC 21.*Latin-1.*4 \(1 joined to an earlier one, 1 unreadable\).*La città è così/s,
  );
  expect(stdout).toMatch(/1 +rejected +not-a-record +record 3 \(byte \d+\)/);
});

test("--json prints records as they would be published, and reports the rest on standard error", async () => {
  const result = await inspect("export.mrc", "--json");
  expect(lines(result)).toMatchObject([
    {
      id: "a",
      title: "La città è così",
      authors: ["Eco, Umberto"],
      isbn: ["9788845207051"],
      holdings: [{ shelfmark: "N 1" }],
    },
    { title: "Senza numero" },
  ]);
  expect(result.stderr).toMatch(/record 3 \(byte \d+\): These bytes are no MARC record/);
});

test("--marc prints each record of the file as MARC-in-JSON", async () => {
  const records = lines(await inspect("export.mrc", "--marc"));
  expect(records).toHaveLength(3);
  expect(records[1].fields).toEqual([{ "001": "a" }, { 852: { ind1: " ", ind2: " ", subfields: [{ h: "N 1" }] } }]);
});

test("--encoding and --columns say how to read", async () => {
  const result = await inspect("books.csv", "--json", "--encoding", "cp1250", "--columns", "title=1,author=B");
  expect(lines(result)).toMatchObject([{ title: "Tři mušketýři", authors: ["Dumas"] }]);
});

test.each([
  [["missing.mrc"], 2, "no file missing.mrc"],
  [["export.mrc", "--encoding", "klingon"], 2, "Name a character set"],
  [["notes.txt"], 1, "Cannot read notes.txt: it is in no format"],
])("%j fails clearly", async (args, status, message) => {
  expect(await inspect(...args)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(message) });
});
