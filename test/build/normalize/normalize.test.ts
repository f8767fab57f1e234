import { existsSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { describe, expect, test } from "vitest";
import { normalize } from "../../../build/normalize/normalize.ts";
import { openCorpus } from "../../../build/normalize/open-corpus.ts";
import { withBuildContext } from "../../../build/with-context.ts";
import { silentReporter } from "../../../model/progress.ts";
import { books, consortium, deletion } from "../../support/harvest.ts";
import { book, iso2709, marc, marcxml } from "../../support/marc.ts";

/** Harvests and normalizes, and reads the whole corpus back. */
async function normalized(site, { workers = 0, release, warn = () => {} } = {}) {
  await site.harvestAll({ acceptRemovals: true });
  const reporter = { ...silentReporter, warn };
  return withBuildContext(await site.project(), { reporter, workers }, async (context) => {
    const { corpus: files, members } = await normalize({ ...context, release: release ?? context.release });
    const corpus = openCorpus(structuredClone(files));
    const entries = Array.from({ length: corpus.size }, (_, n) => ({
      member: corpus.member(n),
      key: corpus.key(n),
      summary: corpus.summary(n),
      profile: [...corpus.profile(n)],
      firstSeen: corpus.firstSeen(n),
      document: corpus.document(n),
    }));
    corpus.close();
    return { members, entries, documents: entries.map(({ document }) => document) };
  });
}

const cacheFile = (site, name) => join(`${site.store}-cache`, "documents", name);
const reportFile = (site, name) => join(`${site.store}-reports`, "quality", name);
const reportRows = (site) => parse(readFileSync(reportFile(site, "m.csv")), { columns: true, bom: true });
const packSize = (site) => statSync(cacheFile(site, "m.pack")).size;

describe("the corpus", () => {
  test("is in order of member and key, and the same for any number of workers", async () => {
    const members = [
      { id: "z", sources: [{ file: "z.mrc" }] },
      { id: "listed" },
      { id: "a", sources: [{ file: "a.mrc" }] },
    ];
    const site = consortium(
      { members },
      {
        "z.mrc": iso2709(books(2100)),
        "a.mrc": iso2709([book({ id: "x", title: "Éclair", year: 1999, language: "fre" })]),
      },
    );
    const alone = await normalized(site);
    expect(alone.entries).toHaveLength(2101);
    expect(alone.entries[0]).toMatchObject({
      member: "a",
      key: "x",
      summary: { year: 1999, language: "fre", type: "book" },
      document: { title: "Éclair" },
    });
    const keys = alone.entries.slice(1).map(({ key }) => key);
    expect(keys).toEqual(keys.toSorted());
    expect(alone.entries.every(({ key, document }) => key === document.id)).toBe(true);
    rmSync(`${site.store}-cache`, { recursive: true });
    expect(await normalized(site, { workers: 2 })).toEqual(alone);
  }, 60_000);

  test("accounts for every record that was read", async () => {
    const [first, second, ...rest] = books(6);
    const site = consortium(
      { members: [{ id: "m", suppress: ["245a = Title 3"], sources: [{ file: "*.mrc" }] }] },
      {
        "1.mrc": iso2709([first, second, ...rest, marc("001 empty", "500 ## $aOnly a note")]),
        "2.mrc": iso2709([book({ id: "r1", title: "Second thoughts" }), deletion(second)]),
      },
    );
    const { members, documents } = await normalized(site);
    expect(members).toMatchObject([{ read: 9, published: 4, replaced: 2, deleted: 1, reported: 2 }]);
    expect(documents.map(({ title }) => title)).toEqual(["Second thoughts", "Title 4", "Title 5", "Title 6"]);
    expect(reportRows(site).filter(({ level }) => level === "rejected")).toMatchObject([
      { member: "m", code: "missing-title", id: "empty", file: "1.mrc", record: "7" },
      { code: "suppressed", id: "r3", title: "", file: "1.mrc", record: "3" },
    ]);
  });
});

describe("the cache", () => {
  const start = async () => {
    const site = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(40)) });
    return { site, first: await normalized(site) };
  };

  test("spares the records that have not changed, and still reports where they now stand", async () => {
    const wrong = book({ id: "w", title: "Wrong", isbn: "8845207057" });
    const site = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709([wrong, ...books(40)]) });
    await normalized(site);
    const before = packSize(site);
    site.write({ "a.mrc": iso2709([...books(39), book({ id: "r40", title: "Changed" }), wrong]) });
    const { entries } = await normalized(site);
    expect(packSize(site) - before).toBeGreaterThan(0);
    expect(packSize(site) - before).toBeLessThan((2 * before) / 41);
    expect(reportRows(site)).toMatchObject([{ code: "bad-isbn", id: "w", title: "Wrong", record: "41" }]);
    rmSync(`${site.store}-cache`, { recursive: true });
    expect((await normalized(site)).entries).toEqual(entries);
  });

  test("is not used after a change of rules, of the directory or of release", async () => {
    const site = consortium([{ file: "a.mrc" }], {
      "a.mrc": iso2709([book({ id: "1", title: "T", more: ["590 ## $aLocal", "852 ## $aXY$hA 1"] })]),
    });
    await normalized(site);
    const sources = [{ file: "a.mrc", mapping: { note: "590a" } }];
    site.configure(sources);
    expect((await normalized(site)).documents[0].notes).toMatchObject([{ text: "Local" }]);
    site.configure({
      members: [
        { id: "m", sources },
        { id: "other", codes: ["XY"] },
      ],
    });
    expect((await normalized(site)).documents[0].holdings).toEqual([{ library: "other", shelfmark: "A 1" }]);

    const index = readFileSync(cacheFile(site, "m.index"));
    await normalized(site, { release: "next" });
    expect(readFileSync(cacheFile(site, "m.index"))).not.toEqual(index);
  });

  const rewrite = (name, change) => (site) =>
    writeFileSync(cacheFile(site, name), change(readFileSync(cacheFile(site, name), "latin1")), "latin1");
  test.each([
    ["a letter of its pack is changed", rewrite("m.pack", (text) => text.replaceAll("Title 7", "Tytle 7"))],
    ["part of its pack is zeros", rewrite("m.pack", (text) => "\0".repeat(500) + text.slice(500))],
    ["its index is empty", rewrite("m.index", () => "")],
    ["its index is cut short", (site) => truncateSync(cacheFile(site, "m.index"), 900)],
    ["its pack is cut short", (site) => truncateSync(cacheFile(site, "m.pack"), 100)],
    ["its pack is gone", (site) => rmSync(cacheFile(site, "m.pack"))],
  ])("is made again, with one warning, if %s", async (_, damage) => {
    const { site, first } = await start();
    const warnings = [];
    const warn = (message) => warnings.push(message);
    damage(site);
    expect(await normalized(site, { warn })).toEqual(first);
    site.write({ "a.mrc": iso2709(books(39)) });
    await normalized(site, { warn });
    await normalized(site, { warn });
    expect(warnings).toEqual([expect.stringMatching(/m\.(pack|index) was damaged, and is made again/)]);
  });

  test("writes a lost report again", async () => {
    const { site, first } = await start();
    rmSync(`${site.store}-reports`, { recursive: true });
    expect(await normalized(site)).toEqual(first);
    expect(existsSync(reportFile(site, "m.csv"))).toBe(true);
  });

  test("does not grow without end", async () => {
    const { site } = await start();
    const size = packSize(site);
    for (const title of ["Aaaaa", "Bbbbb", "Ccccc", "Ddddd", "Eeeee"]) {
      site.write({ "a.mrc": iso2709(books(40, { title })) });
      await normalized(site);
    }
    expect(packSize(site)).toBeLessThan(3.5 * size);
  });
});

describe("authority records", () => {
  const authority = (id, ...lines) =>
    marc("LDR 00000nz  a2200000n  4500", `001 ${id}`, "008 001106n| azannaabn          |a aaa      ", lines);
  const by = (id, ...more) => book({ id, title: `Book ${id}`, more });

  /** The authority file is one member's, and the books another's. */
  async function variantsOf(authorities, records, pick = ({ names }) => names) {
    const members = ["names", "m"].map((id) => ({ id, sources: [{ file: `${id}.xml` }] }));
    const site = consortium({ members }, { "names.xml": marcxml(authorities), "m.xml": marcxml(records) });
    const { documents } = await normalized(site);
    return documents.map((document) => pick(document)?.[0].variants ?? pick(document)?.[0].aliases ?? []);
  }

  test("give a pseudonym to all of an author's works, found by number, heading or variant", async () => {
    const twain = authority(
      "n79021164",
      "100 1# $aTwain, Mark,$d1835-1910",
      "400 1# $aТвен, Марк",
      "500 1# $wr$iReal identity:$aClemens, Samuel",
      "500 1# $wr$iSpouse:$aClemens, Olivia",
    );
    const records = [
      by("1", "100 1# $aTwain, M.$0http://id.loc.gov/authorities/names/n79021164"),
      by("2", "100 1# $aTWAIN, Mark."),
      by("3", "100 1# $aClemens, Samuel"),
      by("4", "100 1# $aTwain, Mark,$d1970-"),
      by("5", "100 1# $aVerdi, Giuseppe$0n79021164"),
    ];
    expect(await variantsOf([twain], records)).toEqual([
      ["Твен, Марк", "Clemens, Samuel", "Twain, M."],
      ["Твен, Марк", "Clemens, Samuel"],
      ["Twain, Mark", "Твен, Марк"],
      [],
      [],
    ]);
  });

  test("keep namesakes apart", async () => {
    const namesakes = [
      authority("a", "100 1# $aDumas, Alexandre,$d1802-1870", "400 1# $aDumas père"),
      authority("b", "100 1# $aDumas, Alexandre,$d1824-1895", "400 1# $aDumas fils"),
    ];
    const records = [by("1", "100 1# $aDumas, Alexandre,$d1824-1895"), by("2", "100 1# $aDumas, Alexandre")];
    expect(await variantsOf(namesakes, records)).toEqual([["Dumas fils"], []]);
  });

  test("in UNIMARC serve MARC 21 records, and subjects too", async () => {
    const unimarc = (id, ...lines) =>
      marc("LDR 00000nx   2200000   450 ", `001 ${id}`, "100 ## $a19991014aitaa50      ba0", lines);
    const authorities = [
      unimarc("1", "210 02 $aUnited Nations", "410 02 $aONU"),
      unimarc("2", "250 ## $aCinema", "450 ## $aSettima arte"),
    ];
    expect(await variantsOf(authorities, [by("1", "110 2# $aUnited Nations.")])).toEqual([["ONU"]]);
    expect(await variantsOf(authorities, [by("1", "650 #4 $aCinema$xStoria")], ({ subjects }) => subjects)).toEqual([
      ["Settima arte"],
    ]);
  });

  test("are not needed where one record gives the variant", async () => {
    const sbn = (id, ...lines) =>
      marc(
        "LDR 00000nam0 2200000   450 ",
        `001 IT\\ICCU\\LO1\\000000${id}`,
        `200 1# $aLibro ${id}`,
        "700 #1 $aSvevo, Italo$3IT\\ICCU\\CFIV\\000001",
        lines,
      );
    const found = await variantsOf(
      [sbn(1, "790 #1 $aSchmitz, Ettore$zSvevo, Italo"), sbn(2)],
      [by("1", "100 1# $aSvevo, Italo,$d1861-1928.")],
    );
    expect(found).toEqual([["Schmitz, Ettore"], ["Schmitz, Ettore"], ["Schmitz, Ettore"]]);
  });

  test("are counted, and never displace a book that has the same number", async () => {
    const files = {
      "1.mrc": iso2709([by("7", "100 1# $aOrwell, George")]),
      "2.mrc": iso2709([authority("7", "100 1# $aOrwell, George", "400 1# $aBlair, Eric")]),
    };
    const { members, documents } = await normalized(consortium([{ file: "*.mrc" }], files));
    expect(members).toMatchObject([{ read: 2, published: 2, authorityRecords: 1 }]);
    expect(documents).toMatchObject([{ id: "7", names: [{ variants: ["Blair, Eric"] }] }]);
  });
});

test("separate holdings records go to their books, or into the report", async () => {
  const holdings = (id, of, location) =>
    marc("LDR 00000nx  a22000001n 4500", `001 ${id}`, `004 ${of}`, `852 0# ${location}`);
  const members = [
    { id: "m", sources: [{ file: "*.mrc" }] },
    { id: "branch", codes: ["BR"] },
  ];
  const site = consortium(
    { members },
    {
      "books.mrc": iso2709(books(3)),
      "holdings.mrc": iso2709([
        holdings("h1", "r1", "$hA 1"),
        holdings("r3", "r1", "$hA 2"),
        holdings("h3", "r2", "$bBR$hB 1"),
        holdings("h4", "r9", "$hC 1"),
      ]),
    },
  );
  const result = await normalized(site);
  expect(result.documents.map((document) => document.holdings)).toEqual([
    [
      { library: "m", shelfmark: "A 1" },
      { library: "m", shelfmark: "A 2" },
    ],
    [{ library: "branch", shelfmark: "B 1" }],
    [{ library: "m" }],
  ]);
  expect(result.members).toMatchObject([{ read: 7, published: 6, reported: 1, holdingsRecords: 3 }]);
  expect(reportRows(site)).toMatchObject([
    { level: "rejected", code: "orphan-holdings", id: "h4", file: "holdings.mrc", record: "4" },
  ]);
});
