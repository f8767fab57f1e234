import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { readCandidate } from "../../build/merge/candidates/candidate.ts";
import { editionsOf } from "../../build/merge/candidates/clusters.ts";
import { eachPair } from "../../build/merge/candidates/pairs.ts";
import { readExtent } from "../../matching/elements/extent.ts";
import { judge } from "../../matching/verdict.ts";
import { marc } from "../support/marc.ts";
import { edition, imprint, merged, pages, statement, title, unimarcEdition } from "../support/merge.ts";

const ISBN = "## $a9780140449136";
const IDENTIFIED = { "020": ISBN, "035": "## $a(OCoLC)12345" };
const old = (changes) => ({ year: 1890, ...changes });
const ANNOTATED = { 245: "14 $aThe salt odes /$cedited with notes by Tom Hill." };
const STONE = { 100: "1# $aStone, Peter.", 245: "14 $aThe salt roads of the northern coast" };
const isMerged = async (a, b, both = {}) =>
  (await merged({ a: [edition("1", { ...both, ...a })], b: [edition("2", { ...both, ...b })] })).records.length === 1;

describe("one edition", () => {
  test("merges across flavours and a spreadsheet, with no identifier", async () => {
    const { clusters } = await merged({
      a: [edition("1"), edition("2")],
      b: [unimarcEdition("3")],
      c: "id;titolo;autore;editore;anno\n4;THE SALT ROADS OF THE NORTHERN COAST;Helen Marsh;Heron;1994\n",
    });
    expect(clusters).toEqual(["a:1 a:2 b:3 c:4"]);
  });

  test("merges by a BID in either spelling", async () => {
    const bare = { 200: "1# $aSaltmarsh", 210: null, 215: null, 700: null, 801: "#3 $aIT$bICCU" };
    const { clusters } = await merged({
      a: [unimarcEdition("IT\\ICCU\\LO1\\0363088", bare)],
      b: [unimarcEdition("LO10363088", bare)],
    });
    expect(clusters).toHaveLength(1);
  });

  test.each([
    ["a subtitle is left out", title("Salt roads :$ba history of the trade"), title("Salt roads")],
    ["the subtitle is not set apart", title("Salt roads :$ba history"), title("Salt roads, a history")],
    [
      "the title is cut short",
      title("Salt roads of the coast and the men who made them"),
      title("Salt roads of the coast ..."),
    ],
    ["a word has a slip", title("Salt roads of the nothern coast"), {}],
    ["words are joined", title("The sea-side to-day"), title("Seaside today")],
    ["and is a sign", title("Salt & silver"), title("Salt and silver")],
    ["a number is spelt out", title("Salt in the 19th century"), title("Salt in the nineteenth century")],
    ["the part is written in two ways", title("Salt roads.$nVol. II"), title("Salt roads, 2")],
    ["the edition is in two languages", statement("2nd ed."), statement("Seconda edizione")],
    ["only one says that it is the first", statement("1st ed."), {}],
    ["the extent is in two languages", pages("XII, 284 S."), pages("284, [2] pages")],
    [
      "the author is romanized in two ways",
      { 100: "1# $aDostoevskij, Fëdor", ...title("Salt") },
      { 100: "1# $aDostoyevsky, Fyodor", ...title("Salt") },
    ],
    ["one has no year", { year: "    ", 260: "## $aLondon :$bHeron" }, {}],
    [
      "one is romanized",
      title("Соляные дороги"),
      { 245: "10 $6880-01$aSoli͡anye dorogi", 880: "10 $6245-01$aСоляные дороги" },
    ],
    ["it is a co-edition with the same year and pages", {}, { 260: "## $aNew York :$bGannet Press,$c1994." }],
    ["a year is a guess", { year: "199u", 260: "## $aLondon :$bHeron,$c[199-?]" }, {}],
    ["a printing gives the first one's copyright year", { year: 1997, ...imprint("Heron", "1997, c1994") }, {}],
    [
      "the subtitles are in another order",
      title("Salt :$bOhio roads : Iowa trade"),
      title("Salt :$bIowa trade : Ohio roads"),
    ],
    ["a word has lost its first letter", title("The salt roads of the orthern coast"), {}],
    ["a set was counted before it was complete", { ...imprint("Heron", "1994-"), ...pages("2 v.") }, pages("5 v.")],
    [
      "a set's title has its first number",
      { ...title("Salt roads.$n1"), ...pages("3 v.") },
      { ...title("Salt roads"), ...pages("3 v.") },
    ],
    ["an edition statement has a date", statement("Rev. Sept. 4, 1994"), statement("2nd ed., rev.")],
    ["an old card is garbled", { year: 1890, ...title("Northern coast salt roads") }, { year: 1890 }],
    ["an offprint's pages follow an unnumbered one", pages("p. [1], 32-70"), pages("p. 32-70")],
    ["plates come before the pages", pages("[1] col. leaf of plates, 284 p."), { year: 1995 }],
    ["a card counts only the leaves before the text", pages("3 p. l."), {}],
    ["a volume's number was typed as a letter", title("Salt roads, vol. l. Ohio"), title("Salt roads, vol. 1. Ohio")],
    ["an ISBN vouches for a reprint", { "020": ISBN, year: 1996 }, { "020": ISBN }],
  ])("merges when %s", async (_, a, b) => {
    expect(await isMerged(a, b)).toBe(true);
  });

  test.each([
    ["a publisher goes by its initials", imprint("Presses universitaires de France"), imprint("PUF"), { 300: null }],
    [
      "open sets begin a year apart",
      imprint("Heron", "1994-"),
      { year: 1995, ...imprint("Heron", "1995-") },
      pages("v."),
    ],
    ["the initials have stops", imprint("U.T.E.T."), imprint("UTET"), { 300: null }],
    [
      "a set has a slip in its first word",
      title("Nortern salt merchants"),
      title("Northern salt merchants"),
      pages("3 v."),
    ],
    [
      "a generic title goes on to name its author",
      title("Proceedings"),
      title("Proceedings of the Salt Congress"),
      { 100: null, 111: "2# $aSalt Congress" },
    ],
  ])("merges on little else when %s", async (_, a, b, both) => {
    expect(await isMerged(a, b, both)).toBe(true);
  });

  test("is not shown by title and author alone", async () => {
    const sheet = 'id,title,author\n1,The salt roads of the northern coast,"Marsh, Helen"\n';
    expect((await merged({ a: sheet, b: sheet, c: [edition("1")] })).records).toHaveLength(3);
  });

  test("is not shown by local ids that happen to be equal", async () => {
    const bare = { 100: null, 260: null, 300: null, year: "    " };
    expect((await merged({ a: [edition("1", bare)], b: [edition("1", bare)] })).records).toHaveLength(2);
  });
});

test.each([
  ["editions", statement("2nd ed."), statement("3. ed. riveduta")],
  ["a first and a revised edition", statement("1st ed."), statement("Rev. ed.")],
  ["named editions", statement("Teacher's ed."), statement("Student ed.")],
  ["languages", {}, { language: "ita" }],
  ["print and microfiche", {}, { form: "b" }],
  ["print and large print", {}, { form: "d" }],
  ["a book and a recording", {}, { LDR: "00000nim a2200000 a 4500" }],
  ["far-off years", {}, { year: 2004 }],
  ["far-off extents", {}, pages("512 p.")],
  ["years in the title", title("Salt statistics, 1993"), title("Salt statistics, 1994")],
  ["places in the title", title("Salt roads of Gambia"), title("Salt roads of Zambia")],
  ["places in the subtitle", title("Salt roads :$bOhio"), title("Salt roads :$bIowa")],
  ["a place and a longer one", title("Salt roads of Virginia"), title("Salt roads of West Virginia")],
  ["letters in the title", title("Salt and vitamin A"), title("Salt and vitamin E")],
  [
    "places in an old title",
    { year: 1890, ...title("History of the salt roads of Austria") },
    { year: 1890, ...title("History of the salt roads of Australia") },
  ],
  ["places a letter apart in an old title", old(title("Salt roads of Iceland")), old(title("Salt roads of Ireland"))],
  ["years that overlap in the title", title("Salt lectures :$b1931-1932"), title("Salt lectures :$b1932-1933")],
  ["the two directions of a dictionary", title("English-Italian salt terms"), title("Italian-English salt terms")],
  [
    "old titles that share only a formula",
    old(title("The gannet, a new country dance for two violins")),
    old(title("The heron, a new country dance for two violins")),
  ],
  [
    "an old classic that is coded for its text, and for its notes",
    old({ ...ANNOTATED, language: "lat" }),
    old(ANNOTATED),
  ],
  ["old books of 234 and 284 pages", old(pages("xii, 234 p.")), old()],
  ["printings of an old edition six years apart", old(statement("5th ed.")), { ...statement("5th ed."), year: 1896 }],
  ["old books in two languages", old(), old({ language: "fre" })],
  ["an old book and its microfilm", old(), old({ form: "a" })],
  ["old books of 200 and 350 pages", old(pages("200 p.")), old(pages("350 p."))],
  ["old books of 284 and 384 pages", old(), old(pages("xii, 384 p."))],
  ["old sets of two and three volumes", old(pages("2 v.")), old(pages("3 v."))],
  ["old printings that name no edition", old(), { year: 1896 }],
  ["printings of an old edition decades apart", old(statement("5th ed.")), { ...statement("5th ed."), year: 1920 }],
  ["far-off printings with one copyright year", {}, { year: 2004, ...imprint("Heron", "2004, c1994") }],
  ["a work and its supplement", title("Salt roads"), title("Salt roads :$bsupplement")],
])("%s stay apart, whatever identifiers they share", async (_, a, b) => {
  expect(await isMerged(a, b, IDENTIFIED)).toBe(false);
});

test.each([
  ["authors", {}, { 100: "1# $aStone, Peter.", 245: "14 $aThe salt roads of the northern coast" }],
  ["publishers, with no pages to go by", {}, { 260: "## $aNew York :$bGannet Press,$c1994.", 300: null }],
  ["years", {}, { year: 1996 }],
  ["authors of old books", { year: 1890, ...STONE }, { year: 1890 }],
  ["years, where one names an edition", {}, { ...statement("Library ed."), year: 1995 }],
  ...[
    ["Town of Easton", "Town of Weston"],
    ["Regiment 12", "Regiment 21"],
  ].map((bodies) => [
    `bodies (${bodies})`,
    ...bodies.map((body) => ({
      100: null,
      110: `2# $a${body}`,
      ...title("Rules of good order"),
      260: `## $b${body},$c1994`,
      300: null,
    })),
  ]),
  ["translators", { 700: "1# $aRossi, Anna,$etranslator." }, { 700: "1# $aBianchi, Luca,$4trl" }],
  ["control numbers, with no pages to go by", { "035": "## $a(OCoLC)1" }, { "035": "## $a(OCoLC)2", 300: null }],
  ["editions a year apart, one of them unnamed", {}, { ...statement("2nd ed."), year: 1995 }],
  ["numbers in one series", { 490: "0# $aCoast studies ;$v4" }, { 490: "0# $aCoast studies ;$v5" }],
  [
    "authors of old books, with pages that are only close",
    { year: 1890 },
    { year: 1890, ...STONE, ...pages("286 p.") },
  ],
  [
    "authors of old books whose titles are only alike",
    { year: 1890 },
    { year: 1890, ...STONE, ...title("Northern coast salt roads") },
  ],
  [
    "volumes of an old set and the set",
    { year: 1890, ...title("Salt.$n1") },
    { year: 1890, ...title("Salt"), ...pages("3 v.") },
  ],
  ["years of a yearly series", { 490: "0# $aCoast lecture ;$v1993" }, { 490: "0# $aCoast lecture ;$v1989" }],
  ["a title and a longer one", title("Dune"), title("Dune messiah")],
])("different %s stay apart when no identifier joins them", async (_, a, b) => {
  expect(await isMerged(a, b)).toBe(false);
});

describe("a name in common does not make one edition of", () => {
  const score = (id, composer, changes = {}) =>
    unimarcEdition(id, {
      LDR: "00000ncm0 2200000   450 ",
      year: 1796,
      200: "1# $aHymne des sauniers de la côte$fparoles de Jeanne Marais",
      215: "## $a2 p.",
      700: `#1 $a${composer}$4230`,
      702: "#1 $aMarais$bJeanne$4520",
      ...changes,
    });
  const countOf = async (a, b) => (await merged({ a: [a], b: [b] })).records.length;

  test("two composers' settings of one poem", async () => {
    expect(await countOf(score("1", "Roche$bPaul"), score("2", "Roche$bPaul"))).toBe(1);
    expect(await countOf(score("1", "Roche$bPaul"), score("2", "Vidal$bLouis"))).toBe(2);
  });

  test("two songs whose titles differ late", async () => {
    const song = (id, feast) =>
      score(id, "Roche$bPaul", { 200: `1# $aChant républicain des sauniers pour la fête ${feast}, à une voix` });
    expect(await countOf(song("1", "du sel"), song("2", "des marées"))).toBe(2);
  });

  test.each([
    ["a story and its adaptation", "The salt knight,Helen Marsh", "The salt knight,Peter Stone; Helen Marsh"],
    ["a comic's first issue and its first volume", "Brine #1,Helen Marsh", '"Brine, Vol. 1",Helen Marsh'],
  ])("%s, in thin rows", async (_, first, second) => {
    const { records } = await merged({ a: `id,title,author,year\n1,${first},2012\n2,${second},2012\n` });
    expect(records).toHaveLength(2);
  });
});

test.each([
  ["xi, 339 leaves : ill. (some col.) ; 28 cm", 339],
  ["1 online resource (45 pages)", 45],
  ["xxxiii, 434, [16] p. of plates : ill.", 434],
  ["xvii, 337, maps ; 22 cm", 337],
  ["8 + 789 p.", 789],
  ["120 p. + 1 atlas (300 p.)", 120],
  ["1 p.l., p. 167-176", 176],
  ["257 (i.e. 144) p.", 144],
])("%j is %i pages", (text, count) => {
  expect(readExtent(text).pages).toBe(count);
});

describe("a cluster", () => {
  const thin = (id) =>
    marc(`001 ${id}`, "100 1# $aMarsh, Helen.", "245 14 $aThe salt roads of the northern coast", "260 ## $c1994");

  test("is not bridged by a record that fits two editions, which joins neither", async () => {
    const { clusters } = await merged({
      a: [edition("1", statement("2nd ed.")), edition("2", statement("3rd ed."))],
      b: [edition("3", statement("2nd ed.")), thin("4")],
      c: [thin("5")],
    });
    expect(clusters).toEqual(["a:1 b:3", "a:2", "b:4 c:5"]);
  });

  test("takes such a record when its evidence is clearly better", async () => {
    const { clusters } = await merged({
      a: [edition("1", { "020": ISBN }), edition("2", pages("512 p."))],
      b: [edition("3", { "020": ISBN, 300: null })],
    });
    expect(clusters).toEqual(["a:1 b:3", "a:2"]);
  });

  test("is found among many records with one title", async () => {
    const reports = (prefix) =>
      Array.from({ length: 150 }, (_, n) =>
        edition(`${prefix}${n}`, title(`Report on the salt roads of the coast.$nNo. ${n + 1}`)),
      );
    const members = { a: reports("x"), b: reports("y") };
    const { clusters } = await merged(members);
    expect(clusters).toEqual(Array.from({ length: 150 }, (_, n) => `a:x${n} b:y${n}`).sort());
  });
});

describe("for any records", () => {
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const documents = fc.record({
    title: fc.constantFrom(
      "Salt roads",
      "Salt roads : a history",
      "The salt raods",
      "Salt roads. 2",
      "Salt roads of Ohio",
      "Poems",
      "Roads salt",
    ),
    year: maybe(1994, 1994, 1995, 1997, 1890, 1890),
    extent: maybe("284 p.", "286 p.", "300 p.", "320 p.", "2 v."),
    edition: maybe(undefined, "1st ed.", "2nd ed."),
    publishers: maybe(["Heron"], ["Gannet"], ["Heron", "Gannet"]),
    names: maybe([{ text: "Marsh, Helen", kind: "person", primary: true }], [{ text: "Helen Marsh", kind: "body" }]),
    isbn: maybe(["9780140449136"], ["9780199536221"]),
  });
  const candidatesOf = (list) => {
    const corpus = {
      member: () => "m",
      document: (n) => ({ ...list[n], id: String(n), type: "book", level: "monograph" }),
    };
    return list.map((_, n) => readCandidate(corpus, n, { ignored: new Set(), apart: new Map() }));
  };

  test("a verdict is the same in either order", () => {
    const symmetric = fc.property(documents, documents, (...pair) => {
      const [a, b] = candidatesOf(pair).map(({ elements }) => elements);
      expect(judge(a, b, true)).toEqual(judge(b, a, true));
    });
    fc.assert(symmetric, { seed: 5, numRuns: 600 });
  });

  test("editions hold no conflict, and do not depend on order", () => {
    const lists = fc.array(documents, { minLength: 8, maxLength: 30 }).chain((list) => {
      const candidates = candidatesOf(list);
      return fc.tuple(fc.constant(candidates), fc.shuffledSubarray(candidates, { minLength: list.length }));
    });
    const numbers = (editions) => editions.map((each) => String(each.map(({ n }) => n).sort())).sort();
    const sound = fc.property(lists, ([candidates, shuffled]) => {
      const editions = editionsOf(candidates);
      expect(numbers(editionsOf(shuffled))).toEqual(numbers(editions));
      const outcomes = editions.flatMap((each) =>
        each.flatMap((a, at) => each.slice(at + 1).map((b) => judge(a.elements, b.elements).outcome)),
      );
      expect(outcomes).not.toContain("conflict");
    });
    fc.assert(sound, { seed: 5, numRuns: 60 });
  });

  test("a bucket's comparisons grow with its size, not with its square", () => {
    let comparisons = 0;
    eachPair(
      candidatesOf(Array.from({ length: 3000 }, (_, n) => ({ title: "Annual report", extent: `${n % 1500} p.` }))),
      () => comparisons++,
    );
    expect(comparisons).toBeLessThan(3000 * 12);
  });
});
