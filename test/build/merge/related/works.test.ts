import { describe, expect, test } from "vitest";
import { author, edition, explained, imprint, merged, title } from "../../../support/merge.ts";

/** Books that are never one edition: their years are ten apart, and their publishers differ. */
const PUBLISHERS = ["Heron", "Gannet", "Plover", "Curlew", "Dunlin"];
const books = (...changes) =>
  changes.map((each, n) => {
    const year = 1950 + 10 * n;
    return edition("abcde"[n], {
      year,
      ...imprint(PUBLISHERS[n], year),
      ...(typeof each === "string" ? title(each) : each),
    });
  });
const worksOf = async (...changes) => (await merged({ m: books(...changes) })).works;
const anonymous = (text, more) => ({ 100: null, ...title(text), ...more });
const FILM = { LDR: "00000ngm a2200000 a 4500", 100: null, 300: null };

test.each([
  [
    "a genre or an edition's apparatus",
    "Le saunier",
    "Le saunier :$btragi-comédie en cinq actes",
    "Le saunier, texte intégral",
    "Le saunier :$b1637",
  ],
  ["an alternative title", "Candido", "Candido, ovvero Il sale", "Candido ossia L'arte del sale"],
  ["the author's name in the title", "Salt roads", "Helen Marsh's Salt roads"],
  ["one subtitle and none", "Salt roads", "Salt roads :$ba coastal history", "Salt roads : a costal history"],
  [
    "the author in other languages",
    { ...author("Platone"), ...title("Salt") },
    { ...author("Plato"), ...title("Salt") },
  ],
  ["a note of the original title", "Salt roads", { ...title("Le vie del sale"), 500: "## $aTit. orig.: Salt roads." }],
  [
    "an original title with a subtitle",
    "Salt :$bcoastal trade",
    { ...title("Il sale"), 765: "0# $tSalt : coastal trade" },
  ],
  [
    "the year in a government's number",
    ...[953, 954].map((n) =>
      anonymous("Digest of salt rules", { 110: "2# $aMine Office", "086": `0# $aL 1.6:R 11/${n}` }),
    ),
  ],
  ["an audiobook", "Salt roads", { ...title("Salt roads"), LDR: "00000nim a2200000 a 4500" }],
  ["generic words that name one book", "Guida al teatro", "Guida al teatro"],
  [
    "an anonymous classic's translators",
    anonymous("Beowulf /$ctranslated by Tom Hill"),
    anonymous("Beowulf", { 700: "1# $aDale, Ann$4trl" }),
  ],
  ["a link to a new title", { ...title("Salt roads"), 775: "08 $tWhite gold$wb" }, "White gold"],
])("editions are one work despite %s", async (_, ...changes) => {
  expect(await worksOf(...changes)).toHaveLength(1);
});

test.each([
  ["subtitles, and the bare title", "Portugal :$bpenal code", "Portugal :$bcivil code", "Portugal"],
  ["volumes, and the whole", "Salt roads.$nVol. 1", "Salt roads.$nVol. 2", "Salt roads"],
  ["named parts", "Salt roads.$pThe north", "Salt roads.$pThe south", "Salt roads"],
  ["a volume known by its contents", "Maschere", "Maschere :$bIl sale ; La palude"],
  ["a poem and one of its books", "Divina salina", "Divina salina :$bInferno"],
  [
    "reports that only a government's number tells apart",
    ...[53, 56].map((n) =>
      anonymous("Serious accident at a salt mine", { 110: "2# $aMine Office", "086": `0# $aL 38.2:M 56/${n}` }),
    ),
  ],
  ["years of a diary", "Diario :$b1935-1944", "Diario :$b1945-1950"],
  ["a book and its workbook", "Coastal chemistry", "Coastal chemistry :$bworkbook"],
  ["collections with a generic title", "Poems", "Poems"],
  [
    "selections under one uniform title",
    { ...title("Salt"), 240: "10 $aWorks.$kSelections" },
    { ...title("Tides"), 240: "10 $aWorks.$kSelections" },
  ],
  [
    "originals that share a title proper",
    ...["penal code", "taxes"].map((text) => ({ ...title(`Sale e ${text}`), 765: `0# $tPortugal : ${text}` })),
  ],
  [
    "two opuses",
    ...["III", "IV"].map((opus) => ({
      LDR: "00000ncm a2200000 a 4500",
      ...title(`Sinfonie a quattro. Opera ${opus}`),
    })),
  ],
  [
    "two sales",
    ...["June", "July"].map((month) =>
      anonymous("Welsh coastal art", { 110: "2# $aHarbour Auctions", 518: `## $aDate of sale: ${month} 3.` }),
    ),
  ],
  ["namesakes", "Coastal chemistry", { ...author("Marsh, Peter"), ...title("Coastal chemistry") }],
  ["a novel and its film", "Salt roads", { ...FILM, ...title("Salt roads") }],
  [
    "a film and its remake",
    { ...FILM, 700: "1# $aHale, Ines$4drt", ...title("Salt") },
    { ...FILM, 700: "1# $aRiva, Luca$4drt", ...title("Salt") },
  ],
  [
    "collective books",
    ...["Hill, Tom", "Dale, Ann"].map((name) =>
      anonymous("Coastal salt marsh ecology", { 650: "#0 $aSalt.", 700: `1# $a${name}` }),
    ),
  ],
  [
    "reports that link to their whole",
    anonymous("Salt census"),
    ...["Ohio", "Iowa"].map((state) => anonymous(`Salt census.$p${state}`, { 776: "08 $tSalt census$wa" })),
  ],
])("%s are different works", async (_, ...changes) => {
  expect(await worksOf(...changes)).toHaveLength(changes.length);
});

test("a work's id is that of its earliest edition, which lists them all", async () => {
  const { records, holding } = await merged({
    a: Array.from({ length: 40 }, (_, n) => edition(`e${n}`, { year: 1900 - 5 * n })),
  });
  const first = holding("a:e39");
  expect(records.filter(({ work }) => work !== first.id)).toEqual([]);
  expect([first.related.length, first.moreRelated]).toEqual([39, undefined]);
  expect(first.related[0]).toMatchObject({ kind: "other-edition", year: 1710, publisher: "Heron Books" });
});

describe("the overrides file", () => {
  const members = { m: books("Salt roads", "Salt roads", "Salt roads", "White gold") };

  test.each([
    ["sameWork: [[m:a, m:d]]", ["a b c d"]],
    ["separateWorks: [[m:b, m:a]]", ["a", "b c", "d"]],
    ["separateWorks: [[m:a, m:c]]\nsameWork: [[m:c, m:d]]", ["a b", "c d"]],
  ])("%j", async (overrides, works) => {
    expect((await merged(members, { overrides })).works).toEqual(works);
  });

  test("may not contradict itself", async () => {
    const overrides = "sameWork: [[m:a, m:d]]\nseparateWorks: [[m:a, m:d]]";
    await expect(merged(members, { overrides })).rejects.toThrow(/overrides.yaml.*Remove one/);
  });
});

test.each([
  ["m:b", undefined, true, "same author and title"],
  ["m:c", undefined, false, "subtitles, series or numbers differ"],
  ["m:d", undefined, false, "titles differ"],
  ["m:d", "sameWork: [[m:a, m:d]]", true, "overrides file joins"],
  ["m:b", "separateWorks: [[m:a, m:b]]", false, "overrides file keeps"],
])("explain compares the works of m:a and %s (%s)", async (other, overrides, same, reason) => {
  const members = { m: books("Salt :$bpenal code", "Salt :$bpenal code", "Salt :$bcivil code", "White gold") };
  expect((await explained(members, "m:a", other, { overrides })).work).toEqual({
    same,
    reason: expect.stringContaining(reason),
  });
});
