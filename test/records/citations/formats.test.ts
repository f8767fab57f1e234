import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { toBibtex } from "../../../records/citations/bibtex.ts";
import { creators } from "../../../records/citations/creators.ts";
import { toCslItem } from "../../../records/citations/csl.ts";
import { CSV_HEADER, csvLine, toCsvRow } from "../../../records/citations/csv.ts";
import { toIsbd } from "../../../records/citations/isbd.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { toReference } from "../../../records/citations/reference.ts";
import { toRis } from "../../../records/citations/ris.ts";

const person = (text, more = {}) => ({ text, kind: "person", ...more });

const rose = {
  id: "r1",
  type: "book",
  level: "monograph",
  title: "The name of the rose",
  responsibility: "Umberto Eco ; translated by William Weaver",
  names: [person("Eco, Umberto", { primary: true }), person("Weaver, William", { role: "trl" })],
  edition: "1st ed.",
  places: ["San Diego"],
  publishers: ["Harcourt"],
  year: 1983,
  extent: "502 p. ; 24 cm",
  series: [{ title: "Harvest books", number: "12" }],
  subjects: [{ text: "Monasteries -- Fiction" }],
  notes: [{ kind: "general", text: "A Helen and Kurt Wolff book" }],
  languages: ["eng"],
  isbn: ["9780151446476"],
  sources: [{ member: "north", id: "7" }],
  holdings: [{ library: "north", shelfmark: "N ECO 1" }],
};

const article = {
  id: "a1",
  type: "article",
  level: "part",
  title: "On tides",
  names: [{ text: "Smith, Jones and Company", kind: "body", primary: true }],
  year: 1999,
  identifiers: [{ scheme: "doi", value: "10.1000/a_b" }],
  relations: [{ kind: "host", title: "Sea notes", volume: "4" }],
};

const anyText = fc.string({ unit: fc.constantFrom(..."ab {}\\%&=+-@,;\"'\r\n\t#$_~^é", "\nER  - \n"), minLength: 1 });

describe("who is cited as an author", () => {
  const authorsOf = (record) => creators(record).authors.map(({ text }) => text);
  const names = [person("Kernighan, Brian", { primary: true }), person("Ritchie, Dennis"), person("Marra, Vincenzo")];

  test("a name with no role is an author only if the first statement of responsibility has it", () => {
    const responsibility = "Brian Kernighan, Dennis Ritchie ; traduzione di Vincenzo Marra";
    expect(authorsOf({ names, responsibility })).toEqual(["Kernighan, Brian", "Ritchie, Dennis"]);
  });

  test("an editor stays an editor, even when entered first", () => {
    const found = creators({ names: [person("Rossi, Ada", { primary: true, role: "edt" })] });
    expect(found).toMatchObject({ authors: [], editors: [{ text: "Rossi, Ada" }] });
  });
});

describe("RIS", () => {
  test("a book", () => {
    expect(toRis({ ...rose, url: "https://example.org/?record=r1" }).split("\r\n")).toEqual([
      "TY  - BOOK",
      "ID  - r1",
      "TI  - The name of the rose",
      "AU  - Eco, Umberto",
      "A4  - Weaver, William",
      "T2  - Harvest books",
      "M1  - 12",
      "ET  - 1st ed.",
      "CY  - San Diego",
      "PB  - Harcourt",
      "PY  - 1983",
      "SP  - 502",
      "SN  - 9780151446476",
      "LA  - eng",
      "KW  - Monasteries -- Fiction",
      "UR  - https://example.org/?record=r1",
      "ER  - ",
      "",
      "",
    ]);
  });

  test("no title adds a line", () => {
    const lines = (title) => toRis({ ...rose, title }).split(/[\r\n]+/).length;
    fc.assert(fc.property(anyText, (title) => lines(title) === lines("a")));
  });
});

describe("BibTeX", () => {
  test("an article by a body whose name holds the separators", () => {
    expect(toBibtex(article)).toBe(
      [
        "@article{smithjonesandcompany1999-a1,",
        "  author = {{Smith, Jones and Company}},",
        "  title = {{On tides}},",
        "  journal = {Sea notes},",
        "  volume = {4},",
        "  year = {1999},",
        "  doi = {10.1000/a_b}",
        "}\n\n",
      ].join("\n"),
    );
  });

  test("no title unbalances the braces or leaves a sign that TeX acts on", () => {
    fc.assert(
      fc.property(anyText, (title) => {
        const [, written] = /^ {2}title = \{\{(.*)\}\},$/m.exec(toBibtex({ ...rose, title }));
        expect(written.replace(/\\text[a-z]+\{\}|\\[&%$#_]/g, "")).not.toMatch(/[\\{}&%$#_~^]/);
      }),
    );
  });
});

test("CSL-JSON splits a person's name and keeps a body's whole", () => {
  expect(toCslItem(rose)).toMatchObject({
    type: "book",
    author: [{ family: "Eco", given: "Umberto" }],
    translator: [{ family: "Weaver", given: "William" }],
    issued: { "date-parts": [[1983]] },
    "number-of-pages": "502",
  });
  expect(toCslItem(article)).toMatchObject({
    type: "article-journal",
    author: [{ literal: "Smith, Jones and Company" }],
    "container-title": "Sea notes",
  });
});

describe("CSV", () => {
  test("a row lines up with the header", () => {
    expect(parse(CSV_HEADER + toCsvRow(rose), { columns: true })).toMatchObject([
      {
        id: "r1",
        authors: "Eco, Umberto | Weaver, William",
        year: "1983",
        sources: "north:7",
        holdings: "north: N ECO 1",
      },
    ]);
  });

  test("any text reads back as one cell, and never as a formula", () => {
    fc.assert(
      fc.property(anyText, (text) => {
        const [[, cell, last]] = parse(csvLine(["first", text, -1]));
        expect([text, `'${text}`]).toContain(cell);
        expect(cell).not.toMatch(/^\s*[=+\-@]/);
        expect(last).toBe("-1");
      }),
    );
  });
});

describe("OpenURL", () => {
  const read = (record) => Object.fromEntries(new URLSearchParams(toContextObject(record)));

  test("each kind of publication takes its own format", () => {
    expect(read(rose)).toMatchObject({
      ctx_ver: "Z39.88-2004",
      rft_val_fmt: "info:ofi/fmt:kev:mtx:book",
      "rft.au": "Eco, Umberto",
      "rft.isbn": "9780151446476",
      "rft.date": "1983",
    });
    expect(read(article)).toMatchObject({
      rft_val_fmt: "info:ofi/fmt:kev:mtx:journal",
      rft_id: "info:doi/10.1000/a_b",
      "rft.atitle": "On tides",
      "rft.jtitle": "Sea notes",
      "rft.aucorp": "Smith, Jones and Company",
    });
  });

  test("any title stays one value", () => {
    fc.assert(fc.property(anyText, (title) => read({ ...rose, title })["rft.btitle"] === title));
  });
});

test("ISBD sets the areas in order and doubles no full stop", () => {
  expect(toIsbd(rose)).toEqual([
    "The name of the rose / Umberto Eco ; translated by William Weaver. — 1st ed. — San Diego : Harcourt, 1983. — 502 p. ; 24 cm. — (Harvest books ; 12).",
    "A Helen and Kurt Wolff book.",
    "ISBN 9780151446476.",
  ]);
});

test("a reference leaves out what the record lacks", () => {
  expect(toReference(rose)).toEqual({
    before: "Eco, Umberto.",
    title: "The name of the rose.",
    after: "1st ed. San Diego : Harcourt, 1983. Harvest books ; 12. ISBN 9780151446476.",
  });
  expect(toReference({ title: "Why?" })).toEqual({ before: "", title: "Why?", after: "" });
});
