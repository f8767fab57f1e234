import { beforeAll, describe, expect, test } from "vitest";
import { toBox } from "../../search/query/to-box.ts";
import { book, marc } from "../support/marc.ts";
import { indexed, tinySizes } from "../support/search.ts";
import { randomMembers } from "./random-catalogue.ts";

let engine;
let found;
beforeAll(async () => {
  const dumas = (id, dates) => book({ id, title: `Roman ${id}`, more: [`100 1# $aDumas, Alexandre,$d${dates}`] });
  const about = (id, subject, dewey) =>
    book({ id, title: `Saggio ${id}`, more: [`650 #0 $a${subject}`, `082 04 $a${dewey}`] });
  const rose = book({
    id: "rose",
    title: "x",
    author: "Eco, Umberto,$d1932-2016",
    publisher: "Bompiani",
    more: ["490 0# $aI grandi tascabili"],
  });
  Object.assign(
    rose.fields.find(({ tag }) => tag === "245"),
    { ind2: "3", subfields: [{ code: "a", value: "Il nome della rosa" }] },
  );
  ({ engine, found } = await indexed({
    a: [
      rose,
      dumas("pere", "1802-1870"),
      dumas("fils", "1824-1895"),
      book({ id: "plain", title: "Libraries", author: "BOLL, HEINRICH" }),
      book({ id: "twain", title: "The library", author: "Twain, Mark" }),
      marc("LDR 00000nz  a2200000n  4500", "001 n1", "100 1# $aTwain, Mark", "400 1# $aClemens, Samuel"),
      about("s1", "Art$xHistory$y20th century", "709.04"),
      about("s2", "Art$xHistory", "709"),
      about("s3", "Art history", "853.914"),
    ],
    b: [
      book({ id: "island", title: "L'isola del giorno prima", author: "Eco, Umberto" }),
      book({ id: "accent", title: "Librarians", author: "Böll, Heinrich" }),
      about("s4", "Art$zItaly", "853.912"),
    ],
  }));
});

const lines = ({ entries }) => entries.map(({ text, count, see }) => `${text}${see ? ` > ${see}` : ""} (${count})`);

describe("lists of headings", () => {
  test("names have their diacritics and dates, their see-references, and their namesakes apart", async () => {
    expect(lines(await engine.scan({ list: { headings: "author" } }))).toEqual([
      "Böll, Heinrich (2)",
      "Clemens, Samuel > Twain, Mark (1)",
      "Dumas, Alexandre (2)",
      "Dumas, Alexandre, 1802-1870 (1)",
      "Dumas, Alexandre, 1824-1895 (1)",
      "Eco, Umberto, 1932-2016 (2)",
      "Twain, Mark (1)",
    ]);
    expect(await found({ ccl: "find AU clemens" })).toEqual(["twain"]);
    expect(await found("author:clemens")).toEqual(["twain"]);
  });

  test("one library's list has its own headings and counts", async () => {
    const list = await engine.scan({ list: { headings: "author" }, scope: { library: "b" } });
    expect(lines(list)).toEqual(["Böll, Heinrich (1)", "Eco, Umberto, 1932-2016 (1)"]);
  });

  test.each(["nome della", "Il nome della"])(
    "a title files without its article, and is found from %s",
    async (from) => {
      expect(lines(await engine.scan({ list: { headings: "title" }, from, limit: 1 }))).toEqual([
        "Il nome della rosa (1)",
      ]);
      expect(await found({ ccl: `find TI ${from}` })).toEqual(["rose"]);
    },
  );

  test.each(["author", "title", "subject", "series", "dewey"])(
    "each %s leads to as many records as it says",
    async (headings) => {
      const { entries } = await engine.scan({ list: { headings }, limit: 100 });
      expect(entries.length).toBeGreaterThan(0);
      for (const { query, count, text } of entries) expect((await found(toBox(query))).length, text).toBe(count);
    },
  );

  test("a list can open with entries before the place", async () => {
    const list = await engine.scan({ list: { headings: "author" }, from: "ECO umberto", before: 1, limit: 2 });
    expect(list).toMatchObject({ position: 1, found: true });
    expect(lines(list)).toEqual(["Dumas, Alexandre, 1824-1895 (1)", "Eco, Umberto, 1932-2016 (2)"]);
  });
});

describe("dictionaries of words", () => {
  test("open at the stem", async () => {
    const list = await engine.scan({ list: { words: "title" }, from: "library", stem: "en", limit: 3 });
    expect(lines(list)).toEqual(["librarians (1)", "libraries (1)", "library (1)"]);
    expect(list.found).toBe(true);
  });

  test("point to the dictionary that has the word", async () => {
    const list = await engine.scan({ list: { words: "title" }, from: "Bompiani" });
    expect(list).toMatchObject({ found: false, elsewhere: [{ words: "publisher", count: 1 }] });
  });

  test("leave out words that were only run together", async () => {
    expect(lines(await engine.scan({ list: { words: "title" }, from: "lis", limit: 1 }))).toEqual(["nome (1)"]);
  });
});

describe("trees", () => {
  const branches = async (tree, parent, scope) =>
    (await engine.branches({ tree, parent, scope })).map(
      ({ label, count, leaf }) => `${label} (${count})${leaf ? "" : " +"}`,
    );

  test("Dewey goes down a digit at a time", async () => {
    expect(await branches("dewey", "")).toEqual(["700 (2) +", "800 (2) +"]);
    expect(await branches("dewey", "853.91")).toEqual(["853.912 (1)", "853.914 (1)"]);
    expect(await branches("dewey", "", { library: "b" })).toEqual(["800 (1) +"]);
    expect(await engine.branches({ tree: "dewey", parent: "8" })).toMatchObject([
      { value: "85", caption: expect.stringContaining("Italian") },
    ]);
  });

  test("subjects go down a subdivision at a time, and Art history is not Art -- History", async () => {
    expect(lines(await engine.scan({ list: { headings: "subject" }, top: true }))).toEqual([
      "Art (3)",
      "Art history (1)",
    ]);
    expect(await branches("subject", "")).toEqual(["Art (3) +", "Art history (1)"]);
    expect(await branches("subject", "Art")).toEqual(["History (2) +", "Italy (1)"]);
    expect(await branches("subject", "Art -- History")).toEqual(["20th century (1)"]);
    expect(await branches("subject", "Art history")).toEqual([]);
  });
});

test("paging forwards and backwards across shards gives the whole list, each entry once", async () => {
  const { engine } = await indexed(randomMembers(80, 7), { sizes: tinySizes });
  for (const request of [{ list: { headings: "title" } }, { list: { words: "all" }, scope: { library: "c" } }]) {
    const { entries } = await engine.scan({ ...request, limit: 10_000 });
    expect(entries.length).toBeGreaterThan(40);
    let page = await engine.scan({ ...request, limit: 7 });
    expect(page.previous).toBeUndefined();
    const forwards = [page.entries];
    while (page.next) {
      page = await engine.scan({ ...request, limit: 7, cursor: page.next });
      forwards.push(page.entries);
    }
    const backwards = [page.entries];
    while (page.previous) {
      page = await engine.scan({ ...request, limit: 7, cursor: page.previous });
      backwards.unshift(page.entries);
    }
    expect(forwards.flat()).toEqual(entries);
    expect(backwards).toEqual(forwards);
  }
});
