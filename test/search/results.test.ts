import { beforeAll, describe, expect, test } from "vitest";
import { book } from "../support/marc.ts";
import { indexed } from "../support/search.ts";

let catalogue;
let engine;
beforeAll(async () => {
  const rose = {
    title: "Il nome della rosa",
    author: "Eco, Umberto",
    year: 1980,
    language: "ita",
    isbn: "8845207056",
    publisher: "Bompiani",
  };
  catalogue = await indexed(
    {
      a: {
        name: "Biblioteca civica di Forlì",
        isil: "IT-FC0018",
        records: [
          book({ id: "rose", ...rose, more: ["650 #0 $aMonasteries$vFiction", "852 ## $hN ECO 1"] }),
          book({
            id: "about",
            title: "Saggi su Il nome della rosa di Eco",
            author: "Giovannoli, Renato",
            year: 1999,
            language: "ita",
          }),
          book({ id: "notes", title: "Romanzi", year: 2010, more: ["500 ## $aCon Il nome della rosa di Umberto Eco"] }),
          book({ id: "report", title: "Annual report", year: 1950 }),
          book({ id: "reportOf", title: "Annual report :$bmines", year: 2001 }),
          book({ id: "form", title: "A pair", year: 2001 }),
        ],
      },
      b: [
        book({ id: "rose2", ...rose, more: ["500 ## $aPremio Strega"] }),
        book({ id: "pendulum", title: "Il pendolo di Foucault", author: "Eco, Umberto", year: 1988, language: "ita" }),
        book({
          id: "abbey",
          title: "The abbey",
          author: "Eco, Umberto",
          year: 1970,
          more: ["650 #0 $aMonasteries$vFiction"],
        }),
        book({ id: "reports", title: "Report on the annual fair", year: 2020 }),
      ],
      none: {},
    },
    { config: { groups: [{ id: "south", name: "The south", members: ["b"] }] } },
  );
  engine = catalogue.engine;
});

const idOf = (source) => catalogue.records.find(({ sources }) => sources.some(({ id }) => id === source)).id;
const titles = async (request) => (await engine.search(request)).hits.map(({ title }) => title);

describe("ranking", () => {
  test("title words with the author's surname put the book before books about it", async () => {
    expect(await titles({ ask: { box: "nome rosa eco" } })).toEqual([
      "Il nome della rosa",
      "Saggi su Il nome della rosa di Eco",
      "Romanzi",
    ]);
  });

  test("the whole title comes before the same title proper, and that before a longer title", async () => {
    expect(await catalogue.ranked("annual report")).toEqual(["report", "reportOf", "reports"]);
  });

  test("my library comes first, and the rest keep their order", async () => {
    expect(await catalogue.ranked("annual report", { prefer: "b" })).toEqual(["reports", "report", "reportOf"]);
  });

  test("more like this leaves the record out, and puts first what shares most with it", async () => {
    const like = await catalogue.ranked(`like:${idOf("rose")}`);
    expect(like[0]).toBe("abbey");
    expect(like.toSorted()).toEqual(["abbey", "about", "pendulum"]);
  });
});

test("a union record is found by the words of each source, and lists every library", async () => {
  const { hits } = await engine.search({ ask: { box: "strega monasteries" } });
  expect(hits).toMatchObject([
    { id: idOf("rose"), authors: ["Eco, Umberto"], publisher: "Bompiani", year: 1980, libraries: ["a", "b"] },
  ]);
});

test.each([
  ["library:a", 6],
  ["library:it-fc0018", 6],
  ['library:"civica forli"', 6],
  ["library:none", 0],
  ['group:"the south"', 4],
  ["language:Italian", 3],
  ["lingua:it", 3],
  ["type:Books", 9],
  ['shelfmark:"n eco 1"', 1],
  ["shelfmark:N.ECO*", 1],
  ["number:rose2", 1],
  ["eco 1980", 1],
])("%s finds %i", async (box, total) => {
  expect((await engine.search({ ask: { box }, limit: 0 })).total).toBe(total);
});

test("a scope that the catalogue lacks is an error, and a library without records is not", async () => {
  await expect(engine.search({ ask: { box: "" }, scope: { group: "north" } })).rejects.toMatchObject({
    problem: { code: "unknown-scope" },
  });
  expect((await engine.search({ ask: { box: "" }, scope: { library: "none" } })).total).toBe(0);
});

describe("ways out", () => {
  const ways = (ask, more) => engine.waysOut({ ask: typeof ask === "string" ? { box: ask } : ask, ...more });

  test.each([
    ["Il pnedolo di Foucault", "Il pendolo di Foucault"],
    ["xendolo fucault", "pendolo foucault"],
    ["author:Giovanoli", "author:giovannoli"],
    ["annualreport", "annual report"],
    ["pen dolo", "pendolo"],
    ["Report on the annual fairr", "Report on the annual fair"],
    ["fair mines", undefined],
    ["Report on the annual pair", "Report on the annual fair"],
    ["rosa 1981", undefined],
  ])("the spelling offered for %s is %s", async (box, text) => {
    expect((await ways(box)).find(({ kind }) => kind === "spelling")?.text).toBe(text);
  });

  test.each([
    ["abbeys", {}, { kind: "forms" }],
    ["title:giovannoli", {}, { kind: "index", index: "author", selection: { ask: { box: "author:giovannoli" } } }],
    ['"rosa nome"', {}, { kind: "any-order", total: 3 }],
    [{ ccl: "find TW rosa nome" }, {}, { kind: "any-order", selection: { ask: { ccl: "find TW/all rosa nome" } } }],
    ["pendolo eco zzzzzz", {}, { kind: "without-word", text: "zzzzzz", total: 1 }],
    ["pendolo year:1700", {}, { kind: "without-word", text: "year:1700" }],
    ["pendolo", { filters: [{ facet: "language", values: ["eng"] }] }, { kind: "without-filter", total: 1 }],
    ["pendolo", { scope: { library: "a" } }, { kind: "without-scope", total: 1 }],
  ])("%j %j is offered %j, and every way has the hits it says", async (ask, more, expected) => {
    const offered = await ways(ask, more);
    expect(
      offered.find(
        ({ kind, index, text }) => kind === expected.kind && index === expected.index && text === expected.text,
      ),
    ).toMatchObject(expected);
    for (const { selection, total } of offered) {
      expect(total).toBeGreaterThan(0);
      expect((await engine.search(selection)).total).toBe(total);
    }
  });
});

describe("suggestions", () => {
  const suggested = async (text, scope) =>
    (await engine.suggest(text, scope)).map(({ kind, text, count }) => `${kind}: ${text} (${count})`);

  test("complete the last word with what the other words allow, and offer headings", async () => {
    expect(await suggested("eco ro")).toEqual(["words: eco rosa (3)", "words: eco romanzi (1)"]);
    expect(await suggested("Eco, Umb")).toEqual(["words: Eco, Umberto (4)", "author: Eco, Umberto (3)"]);
    expect(await suggested("il pend")).toContain("title: Il pendolo di Foucault (1)");
  });

  test("keep within the scope", async () => {
    expect(await suggested("pend", { library: "a" })).toEqual([]);
  });
});
