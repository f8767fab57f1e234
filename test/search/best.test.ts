import { beforeAll, describe, expect, test } from "vitest";
import { highlight } from "../../search/highlight.ts";
import { Searcher } from "../../search/searcher.ts";
import { Site } from "../../search/site/site.ts";
import { book } from "../support/marc.ts";
import { indexed, tinySizes } from "../support/search.ts";

const books = (rows) => rows.map(([id, title, author, ...more]) => book({ id, title, author, more }));
const many = (count, make) =>
  Array.from({ length: count }, (_, n) => make(n, String.fromCharCode(97 + (n % 26)).repeat(4 + (n > 25))));

const records = [
  ...books([
    ["heights", "Wuthering Heights", "Brontë, Emily"],
    ["pride", "Pride and prejudice", "Austen, Jane"],
    ["inn", "La locandiera", "Goldoni, Carlo"],
    ["aboutInn", "Lettura de La locandiera", "Rossi, Ada", "500 ## $aSulla commedia di Carlo Goldoni"],
    ["act", "Voting Rights Act", "Hale, Ann"],
    ["ballot", "The right to act : voting in the colonies", "Hale, Bob"],
    ["hamlet", "Hamlet", "Shakespeare, William"],
    ["aboutHamlet", "Shakespeare : Hamlet", "Cantor, Paul", "600 10 $aShakespeare, William.$tHamlet"],
    ["mirandolina", "Mirandolina", "Goldoni, Carlo"],
    ["life", "Vita di Goldoni", "Bini, Ugo", "600 10 $aGoldoni, Carlo"],
    ["masks", "Maschere nude", "Pirandello, Luigi", "505 0# $aEnrico IV -- Sei personaggi in cerca d'autore -- Liolà"],
    ["mountain", "La montagna incantata", "Mann, Thomas", "240 10 $aDer Zauberberg"],
    ["abbey", "The abbey", "Lunn, Eve", "650 #0 $aMonasteries"],
    ["tide", "Tidewater", "Moss, Una"],
    ["inSeries", "Salt marshes", "Moss, Val", "490 0# $aTidewater"],
    ["database", "Database design", "Codd, Ed"],
    ["dataBank", "Data bank security", "Codd, Flo"],
    ["sharp", "Prelude in C♯ minor", "Rachmaninoff, Sergei"],
    ["natural", "Prelude in C minor", "Chopin, Frédéric"],
    ["flat", "Sonata in B flat major", "Schubert, Franz"],
    ["old", "Historia vniuersale", "Bugati, Gaspare"],
    ["korea", "한국 역사", "김, 철수"],
    ["orwell", "Nineteen eighty-four", "Orwell, George"],
    ["leagues", "20,000 leagues under the sea", "Verne, Jules"],
    ["crime", "Преступление и наказание", "Достоевский, Федор"],
    ["library", "Library : an unquiet history", "Battles, Matthew"],
    ["times", "The Times", "Walter, John"],
  ]),
  ...many(30, (n, word) => book({ id: `time${n}`, title: `Time and ${word}`, author: `${word}, Al` })),
  ...many(25, (n, word) => book({ id: `river${n}`, title: `River ${word}`, author: `${word}, Bo` })),
  ...many(25, (n, word) => book({ id: `rivers${n}`, title: `${word} of the great rivers`, author: `${word}, Cy` })),
];

const members = { a: records, b: books([["other", "Pride and power", "Nash, Di"]]) };

let catalogue;
beforeAll(async () => {
  catalogue = await indexed(members, { sizes: tinySizes });
});
const best = (box, more) => catalogue.ranked(box, { best: true, ...more });
const search = (box, more) => catalogue.engine.search({ ask: { box }, best: true, ...more });

const KNOWN = [
  ["wuthering hights", "heights"],
  ["tihe and aaaa", "time0"],
  ["vuthering", "heights"],
  ["pride and prejudise by austen", "pride"],
  ["the prides and prejudise, by Jane Austin", "pride"],
  ["Austen, J. (1813). Pride and prejudice (2nd ed.). London: Egerton. https://doi.org/10.1000/182", "pride"],
  ["AUSTEN, J. PRIDE AND PREJUDICE. LONDON, 1813", "pride"],
  ["Jane Austen, *Pride and Prejudice* (London: Egerton, 1813), 45", "pride"],
  ["Library: An Unquiet History by Matthew Battles", "library"],
  ["la locandiera di Carlo Goldoni", "inn"],
  ["voting right act", "act"],
  ["hamlet shakespeare", "hamlet"],
  ["Shakespeare: Hamlet", "aboutHamlet"],
  ["tidewater", "tide"],
  ["data base design", "database"],
  ["databank security", "dataBank"],
  ["prelude c sharp minor", "sharp"],
  ["prelude C# minor", "sharp"],
  ["prelude in do diesis minore", "sharp"],
  ["prelude in c minor", "natural"],
  ["sonata B♭ major", "flat"],
  ["sonata Bb major", "flat"],
  ["historia universale", "old"],
  ["한국역사", "korea"],
  ["1984", "orwell"],
  ["twenty thousand leagues", "leagues"],
  ["dostoyevsky", "crime"],
  ["Dostoevskij prestuplenie", "crime"],
  ["title:(wuthering hights)", "heights"],
];

test.each(KNOWN)("%s finds its book first", async (box, id) => {
  expect((await best(box))[0]).toBe(id);
});

test.each([
  '"wuthering hights"',
  "wuthering AND hights",
  "title:austen",
  "pride author:brontë",
  "wuthering hights year:1900",
  "pride prejudise NOT austen",
  "zzyzx",
  "qwerty zxcvb pride",
  "9788845207051 (v. 1)",
])("%s finds nothing", async (box) => {
  expect(await best(box)).toEqual([]);
});

test("the answers do not depend on where the shards are cut", async () => {
  const whole = await indexed(members);
  for (const box of [...KNOWN.map(([box]) => box), "river", "rivers", "time", "tide"])
    expect(await whole.ranked(box, { best: true }), box).toEqual(await best(box));
});

test("in a large catalogue a citation loads only its leading words, and finds the same book", async () => {
  const loads = async (box, thrifty) => {
    const searcher = new Searcher(await Site.open(catalogue.load, 2 ** 24), thrifty);
    const { terms } = (await searcher.find({ ask: { box }, best: true })).run;
    return { ...(await searcher.search({ ask: { box }, best: true })), hasThe: terms.words("the").length > 0 };
  };
  for (const [box] of KNOWN)
    expect((await loads(box, true)).hits[0].id, box).toBe((await loads(box, false)).hits[0].id);
  const cited = "Verne, J. 20,000 leagues under the sea. Translated by a lady of the town. London: Hetzel, 1870";
  const [thrifty, whole] = [await loads(cited, true), await loads(cited, false)];
  expect([thrifty.hasThe, whole.hasThe]).toEqual([false, true]);
  expect(thrifty.hits.map(({ title }) => title)).toEqual(["20,000 leagues under the sea"]);
  expect(thrifty.loosened.without).toContain("hetzel");
  expect((await loads("20,000 leagues under the sea", true)).loosened).toBeUndefined();
});

test("without `best`, and in a command, matching stays exact, and aliases are in no list", async () => {
  for (const box of ["wuthering hights", "universale", "universal*", "dostoevski*", "1984"])
    expect(await catalogue.found(box)).toEqual([]);
  expect(await best({ ccl: "find wuthering and hights" })).toEqual([]);
  const { entries } = await catalogue.engine.scan({ list: { words: "all" }, limit: 1000 });
  expect(entries.filter(({ text }) => /[!+.]/.test(text))).toEqual([]);
});

test("an author's books come before books about the author", async () => {
  expect((await best("goldoni")).slice(0, 2).sort()).toEqual(["inn", "mirandolina"]);
});

describe("near matches", () => {
  test("come after the records that have every word", async () => {
    expect(await best("prelude in c minor")).toEqual(["natural", "sharp"]);
    const ids = await best("great river", { limit: 100 });
    expect(ids.toSorted()).toEqual(many(25, (n) => `rivers${n}`).sort());
  });

  test("do not flood a good answer or its facets", async () => {
    expect(await search("river", { facets: ["library"] })).toMatchObject({
      total: 25,
      facets: { library: [{ count: 25 }] },
    });
    const ids = await best("The Times");
    expect(ids[0]).toBe("times");
    expect(ids.length).toBeLessThanOrEqual(6);
  });

  test("are sought within the scope", async () => {
    expect(await best("pride and powers", { scope: { library: "b" } })).toEqual(["other"]);
    expect(await best("wuthering hights", { scope: { library: "b" } })).toEqual([]);
  });

  test("are owned up to, and their words are marked", async () => {
    const { loosened, marks, hits } = await search("pride and prejudise by austen");
    expect(loosened).toEqual({ exact: 0, changed: [{ from: "prejudise", to: "prejudice" }], without: ["by"] });
    expect(highlight(hits[0].title, marks).at(-1)).toEqual({ text: "prejudice", marked: true });
    expect((await search("wuthering heights")).loosened).toBeUndefined();
  });

  test("fill pages that follow on from each other", async () => {
    const all = await best("time");
    const pages = await Promise.all([0, 7, 14, 21, 28].map((offset) => best("time", { offset, limit: 7 })));
    expect(pages.flat()).toEqual(all);
  });
});

test.each([
  ["pirandello sei personaggi", { kind: "contents", text: "Sei personaggi in cerca d'autore" }],
  ["zauberberg", { kind: "title", text: "Der Zauberberg" }],
  ["Monasteries", { kind: "subject", words: ["Monasteries"] }],
  ["wuthering heights 2000", undefined],
])("the hit for %s says why it matched", async (box, matched) => {
  expect((await search(box)).hits[0].matched).toEqual(matched);
});

test("the exact search suggests no other small word for one that a record lacks", async () => {
  const ways = await catalogue.engine.waysOut({ ask: { box: "Pride and prejudice by Austen" } });
  expect(ways.map(({ kind }) => kind)).not.toContain("spelling");
  expect(ways).toContainEqual(expect.objectContaining({ kind: "without-word", text: "by" }));
});
