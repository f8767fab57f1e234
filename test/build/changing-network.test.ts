// One consortium lives through a year of changes, and its site is checked after each.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { listFiles } from "../../build/shared/site-folder.ts";
import { build, openCatalogue } from "../../index.ts";
import { openEngine } from "../../search/engine.ts";
import { databasesOf } from "../../serve/databases.ts";
import { schedario } from "../support/cli.ts";
import { consortium } from "../support/harvest.ts";
import { book, marc, marcxml } from "../support/marc.ts";
import { sourcesOf } from "../support/network.ts";

const BOOKS = {
  memoir: {
    title: "Zanzibar confessions",
    author: "Quillon, Ada",
    year: 1988,
    isbn: "9780140449136",
    more: ["022 ## $a1234-5678"],
  },
  plays: { title: "Maschere nude", author: "PIRANDELLO L.", year: 1958 },
  stories: { title: "Novelle per un anno", author: "Pirandello, Luigi", year: 1956 },
  levi: { title: "Se questo è un uomo", author: "Levi, Primo", year: 1974 },
  locks: { title: "Locks and keys", author: "Nakhroff, Elias", year: 1931 },
  dam: { title: "The dam", author: "Nahrov, Ilia", year: 1960 },
  atlas: { title: "Atlas of the coast", author: "Marsh, Helen", year: 1990 },
  charts: { title: "Charts of the coast", author: "Marsh, Helen", year: 1991 },
  tides: { title: "Tide tables explained", author: "Hill, Tom", year: 2001 },
  hymns: { title: "Hymns for the parish", author: "Lamb, Edith", year: 1920 },
  late: { title: "A book that came late", author: "Neri, Anna", year: 2020 },
};
const exportOf = (books) =>
  marcxml(
    Object.entries(books).map(([id, name]) =>
      book({ id, publisher: "Heron", ...BOOKS[name], more: ["300 ## $a284 p.", BOOKS[name].more ?? []].flat() }),
    ),
  );
const REASON = "Court order 4711";

describe("a network that changes", { timeout: 180_000 }, () => {
  const member = (id, more) => ({ id, mirror: true, sources: [{ file: `${id}*.xml` }], ...more });
  const site = consortium(
    { members: [] },
    {
      "civica.xml": exportOf({ 1: "memoir", 2: "plays", 3: "levi", 4: "atlas", 5: "charts", 6: "locks" }),
      "teatro.xml": exportOf({ 1: "stories", 2: "memoir", 3: "atlas" }),
      "scuola.xml": exportOf({ 1: "dam" }),
      "chiesa.xml": exportOf({ 1: "hymns" }),
    },
  );
  const overrides = {};
  let members = ["civica", "teatro", "scuola", "chiesa"].map((id) => member(id));
  let [ids, records, catalogue] = [];
  const find = (name) => records.find(({ title }) => title === BOOKS[name].title);
  const total = async (query) => (await catalogue.search(query)).total;
  const command = (...args) => schedario(site.root, args);
  const report = (id) => readFileSync(`${site.store}-reports/quality/${id}.csv`, "utf8");
  const page = (path) => readFileSync(join(site.out, path), "utf8");

  function filesWith(folder, pattern) {
    return listFiles(folder).filter((file) => {
      const bytes = readFileSync(join(folder, file));
      return pattern.test((bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes).toString());
    });
  }

  /** Gives the warnings. Whatever has happened, no book has changed its id, and a hidden one is in no file. */
  async function night({ harvest = true, ...options } = {}) {
    site.configure({
      members,
      overrides: "overrides.yaml",
      quality: { publish: true },
      harvest: { maxRemovalFrom: 5 },
      site: { url: "https://example.org/" },
    });
    site.write({ "overrides.yaml": JSON.stringify(overrides) });
    if (harvest) await site.harvestAll(options);
    const warnings = [];
    await build({
      config: site.config,
      reporter: { task: () => ({ advance() {}, done() {} }), warn: (text) => warnings.push(text) },
    });
    catalogue = await openCatalogue(site.out);
    records = await site.published();
    ids ??= Object.fromEntries(records.map(({ title, id }) => [title, id]));
    for (const { title, id } of records) expect([title, id]).toEqual([title, ids[title] ?? id]);
    if (overrides.hide)
      expect(filesWith(site.out, new RegExp(`zanzibar|quillon|9780140449136|${REASON}`, "i"))).toEqual([]);
    return warnings;
  }
  const arrivals = () => Object.keys(BOOKS).filter((name) => page("new/feed.xml").includes(BOOKS[name].title));

  test("starts with the duplicates merged, and a doubtful heading in the report", async () => {
    expect(await night()).toEqual([]);
    expect(sourcesOf(find("memoir"))).toEqual(["civica:1", "teatro:2"]);
    expect(filesWith(site.out, /zanzibar/i).map((file) => file.split("/")[0])).toEqual(
      expect.arrayContaining(["data", "mirror", "new", "quality", "records"]),
    );
    expect(report("civica")).toContain('{ heading: ""PIRANDELLO L."", to: ""Pirandello, Luigi"" }');
  });

  test("hides a book, corrects a heading and a year, and forces and forbids merges", async () => {
    Object.assign(overrides, {
      hide: [{ record: "civica:1", reason: REASON }],
      correct: [
        { heading: "PIRANDELLO L.", to: "Pirandello, Luigi" },
        { record: "civica:3", year: 1947 },
      ],
      merge: [["civica:4", find("charts").id]],
      separate: [["civica:4", "teatro:3"]],
    });
    delete ids[BOOKS.atlas.title];
    delete ids[BOOKS.charts.title];
    site.write({ "scuola.xml": exportOf({ 1: "dam", 2: "late" }) });
    expect(await night()).toEqual([]);
    expect(await catalogue.record(ids[BOOKS.memoir.title])).toBeUndefined();
    expect([await total('author:"Pirandello, Luigi"'), find("levi").year, arrivals()]).toEqual([2, 1947, ["late"]]);
    expect(records.map((record) => sourcesOf(record).join(" "))).toEqual(
      expect.arrayContaining(["civica:4 civica:5", "teatro:3"]),
    );
    expect(report("civica")).toMatch(/corrected,.*1974.*1947/);
    expect((await site.export({ member: "civica", format: "original" })).toString()).toMatch(
      /Zanzibar.*PIRANDELLO L.*1974/s,
    );
    const { stdout } = await command("explain", `https://example.org/?record=${find("levi").id}`);
    expect(stdout).toMatch(/civica:3 .*\n.*Corrected \(overrides.yaml, line 1\): year "1974" to "1947"/);
  });

  test("unites headings by an authority file, and keeps both books of two sources with one id", async () => {
    const authority = marc(
      "LDR 00000nz  a2200000n  4500",
      "001 n1",
      "100 1# $aNahrov, Ilia",
      "400 1# $aNakhroff, Elias",
    );
    site.write({ "names.xml": marcxml([authority]), "annex.xml": exportOf({ 1: "tides" }) });
    members[2].sources.push({ file: "names.xml" }, { file: "annex.xml" });
    expect(await night()).toEqual([]);
    expect([find("locks").authors, await total("author:nakhroff")]).toEqual([["Nahrov, Ilia"], 2]);
    expect([find("dam"), find("tides")].map(sourcesOf)).toEqual([["scuola:1"], ["scuola:1"]]);
  });

  test("follows a member into a new system", async () => {
    site.write({
      "civica.xml": exportOf({ k1: "locks", k2: "charts", k3: "atlas", k4: "levi", k5: "plays", k6: "memoir" }),
    });
    const [{ failures }] = await site.harvestAll();
    expect(JSON.stringify(failures)).toMatch(/6 of 6 .*came back under new ids/);
    expect(await night({ acceptRemovals: true })).toEqual([]);
    expect(records.map((record) => sourcesOf(record).join(" "))).toEqual(
      expect.arrayContaining(["civica:k2 civica:k3", "teatro:3"]),
    );
    expect([sourcesOf(find("levi")), find("levi").year, arrivals()]).toEqual([["civica:k4"], 1947, ["tides", "late"]]);
  });

  test("keeps the book hidden from a new holder, and through a restore", async () => {
    site.write({ "backup.tar.gz": await site.export({ format: "backup" }) });
    for (const folder of [site.store, `${site.store}-cache`, site.out]) rmSync(folder, { recursive: true });
    await site.restore(join(site.root, "backup.tar.gz"));
    site.write({ "chiesa.xml": exportOf({ 1: "hymns", 2: "memoir" }) });
    expect(await night()).toEqual([]);
    expect(report("chiesa")).toMatch(/rejected,hidden,.*Zanzibar/);
  });

  test("renames one member and joins two, with no harvest", async () => {
    const count = records.length;
    const [civica, teatro, scuola, chiesa] = members;
    members = [
      { ...civica, id: "comune", formerly: ["civica"] },
      { ...teatro, formerly: ["scuola"], sources: [...teatro.sources, ...scuola.sources] },
      chiesa,
    ];
    expect(await night({ harvest: false })).toEqual(Array(2).fill(expect.stringContaining("has taken over")));
    expect([records.length, find("levi").year, arrivals()]).toEqual([count, 1947, ["tides", "late"]]);
    expect([await total("library:civica"), await total("library:scuola")]).toEqual([await total("library:comune"), 5]);
    const databases = await databasesOf(await openEngine((path) => readFile(join(site.out, path))));
    expect(["civica", "scuola"].map((id) => databases.get(id)?.name)).toEqual(["comune", "teatro"]);
    expect(page("libraries/civica/index.html")).toMatch(/url=\S*libraries\/comune\//);
    expect(page("libraries/scuola/index.html")).toMatch(/url=\S*libraries\/teatro\//);
    expect(await night()).toEqual([]);
    expect([records.length, arrivals()]).toEqual([count, ["tides", "late"]]);
  });

  test("warns when a member leaves, and then forgets it", async () => {
    expect(await command("forget", "chiesa")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("still a member"),
    });
    members.pop();
    expect(await night()).toEqual([
      expect.stringMatching(/^chiesa: .* 2 records .*formerly: \[chiesa\].*forget chiesa/),
    ]);
    expect(await command("forget", "chiesa")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/2 records.*backup/s),
    });
    for (const ending of ["", "-cache", "-reports"]) expect(filesWith(site.store + ending, /Hymns for/)).toEqual([]);
    expect(await night()).toEqual([]);
    expect([find("hymns"), existsSync(join(site.out, "libraries/chiesa"))]).toEqual([undefined, false]);
  });

  test("finds a fault of the overrides file before a run does", async () => {
    writeFileSync(join(site.root, "overrides.yaml"), "hid:\n  - comune:k1\n");
    expect(await command("check")).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/line 1: unknown key "hid"/),
    });
  });
});
