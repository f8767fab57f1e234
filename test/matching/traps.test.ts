import { describe, expect, test } from "vitest";
import { edition, merged, unimarcEdition } from "../support/merge.ts";

const ISBN = "## $a9780140449136";
const OTHER_ISBN = "## $a9780199536221";
const THIRD_ISBN = "## $a9788845207051";
const OCLC = "## $a(OCoLC)12345";
const title = (text) => ({ 245: `10 $a${text}` });
/** Too little to merge on, so that only an identifier can do it. */
const BARE = { 100: null, 260: null, 300: null, year: "    ", ...title("Saltmarsh") };

const clustersOf = async (...records) =>
  (await merged(Object.fromEntries(records.map((record, index) => ["abcdef"[index], [record]])))).clusters;
const pair = (a, b, both = {}) => clustersOf(edition("1", { ...both, ...a }), edition("2", { ...both, ...b }));
const ONE = ["a:1 b:2"];
const TWO = ["a:1", "b:2"];

describe("known false merges", () => {
  test("a publisher reuses an ISBN", async () => {
    expect(await pair({}, title("Gardens of the southern hills"), { "020": ISBN })).toEqual(TWO);
  });

  test("a set that lists every volume's ISBN does not bridge the volumes", async () => {
    const volume = (id, isbn) => edition(id, { "020": isbn, 245: `14 $aThe salt roads.$nVolume ${id}` });
    const set = edition("3", { "020": [ISBN, OTHER_ISBN], 245: "14 $aThe salt roads", 300: "## $a2 v." });
    expect(await clustersOf(volume("1", ISBN), volume("2", OTHER_ISBN), set)).toEqual(["a:1", "b:2", "c:3"]);
  });

  test("a set with no extent does not bridge volumes that have no numbers", async () => {
    const volume = (id, isbn, pages) => edition(id, { "020": isbn, 300: `## $a${pages} p.` });
    const set = edition("3", { "020": [ISBN, OTHER_ISBN], 300: null });
    expect(await clustersOf(volume("1", ISBN, 284), volume("2", OTHER_ISBN, 512), set)).toEqual(["a:1", "b:2", "c:3"]);
  });

  test("one volume is not its set", async () => {
    expect(await pair({}, { 300: "## $a3 v. ;$c22 cm." }, { "020": ISBN })).toEqual(TWO);
  });

  test("two large-print volumes share an ISBN, and only 461 $v numbers them", async () => {
    const volume = (id, number) =>
      unimarcEdition(id, { "010": ISBN, 106: "## $ad", 461: `#0 $tThe salt roads of the northern coast$v${number}` });
    expect(await clustersOf(volume("1", 1), volume("2", 2), volume("3", 2))).toEqual(["a:1", "b:2 c:3"]);
  });

  test("a volume of collected works is not the whole", async () => {
    expect(await pair(title("Collected works"), title("Collected works.$nVol. 4"), { "035": OCLC })).toEqual(TWO);
  });

  test.each([
    ["Saltmarsh.$n1", "Saltmarsh.$n2"],
    ["Saltmarsh (Part 1)", "Saltmarsh (Part 2)"],
    ["Saltmarsh [1]", "Saltmarsh [2]"],
    ["Saltmarsh / 1", "Saltmarsh / 2"],
    ["Saltmarsh", "Saltmarsh (2)"],
    ["Saltmarsh", "Saltmarsh / 2"],
    ["Saltmarsh", "Saltmarsh, book two"],
    ["Saltmarsh", "Saltmarsh II"],
    ["Saltmarsh :$bparte prima", "Saltmarsh :$bparte seconda"],
    ["Saltmarsh", "Saltmarsh :$bZweiter Band"],
    ["Saltmarsh. Part A", "Saltmarsh. Part B"],
    ["盐之路 第一卷", "盐之路 第二卷"],
  ])("the part number in %j and %j", async (a, b) => {
    expect(await pair(title(a), title(b), { "020": ISBN })).toEqual(TWO);
  });

  test("a printed book's record also has the ISBN of the e-book", async () => {
    const ebook = { "020": OTHER_ISBN, form: "o", 300: "## $a1 online resource (xii, 284 p.)" };
    expect(await pair({ "020": [ISBN, OTHER_ISBN] }, ebook)).toEqual(TWO);
  });

  test("a link alone does not make a printed book electronic", async () => {
    const link = { 856: "41 $uhttps://example.org/salt.pdf" };
    const ebook = edition("3", { ...link, form: "o", 300: "## $a1 online resource (xii, 284 p.)" });
    expect(await clustersOf(edition("1"), edition("2", link), ebook)).toEqual(["a:1 b:2", "c:3"]);
  });

  test.each(["Frontmatter", "Annual report", "Relazione annuale", "Inhaltsverzeichnis"])(
    "the generic title %j",
    async (text) => {
      expect(await pair({}, {}, { ...title(text), 100: null, 300: "## $a12 p." })).toEqual(TWO);
    },
  );

  test("the uniform title Bible neither merges nor links", async () => {
    const bible = (id, text) => edition(id, { 100: null, 130: "0# $aBible.$lEnglish.", ...title(text) });
    const { records } = await merged({ a: [bible("1", "The family Bible")], b: [bible("2", "Good news for all")] });
    expect(records.map(({ related }) => related)).toEqual([undefined, undefined]);
  });

  test("journals whose titles begin alike, and namesakes with different ISSNs", async () => {
    const journal = (id, subject, issn) =>
      edition(id, {
        LDR: "00000nas a2200000 a 4500",
        100: null,
        300: "## $av.",
        "022": issn && `## $a${issn}`,
        ...title(`European journal of ${subject}`),
      });
    const journals = [
      journal("1", "physics", "0143-0807"),
      journal("2", "physiology"),
      journal("3", "philosophy"),
      journal("4", "physics", "0966-8373"),
    ];
    expect(await clustersOf(...journals)).toEqual(["a:1", "b:2", "c:3", "d:4"]);
  });

  test("a variant title that is used like a subject", async () => {
    expect(await pair({}, title("Gardens of the southern hills"), { 246: "3# $aLocal history collection" })).toEqual(
      TWO,
    );
  });
});

describe("known missed merges", () => {
  test("a reprint or co-edition has a new ISBN", async () => {
    expect(await pair({ "020": ISBN }, { "020": THIRD_ISBN })).toEqual(ONE);
  });

  test("but a new ISBN counts against thin records", async () => {
    expect(await pair({ "020": ISBN }, { "020": THIRD_ISBN }, { 260: null, 300: null })).toEqual(TWO);
  });

  test("ISBN-10 against ISBN-13", async () => {
    expect(await pair({}, {}, BARE)).toEqual(TWO);
    expect(await pair({ "020": "## $a0-14-044913-2 (pbk.)" }, { "020": ISBN }, BARE)).toEqual(ONE);
  });

  test.each(["(OCoLC)ocm00012345", "(OCoLC)ocn000012345", "(OCoLC)0012345"])("the OCLC number %s", async (number) => {
    expect(await pair({ "035": OCLC }, { "035": `## $a${number}` }, BARE)).toEqual(ONE);
  });

  test("accents on one side", async () => {
    const a = { 100: "1# $aBrontë, Émilie.", ...title("Éléments de géométrie") };
    expect(await pair(a, { 100: "1# $aBronte, Emilie.", ...title("Elements de geometrie") })).toEqual(ONE);
  });
});
