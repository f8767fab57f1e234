import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { openCatalogue, UsageError } from "../../index.ts";
import { schedario } from "../support/cli.ts";
import { folder } from "../support/folder.ts";
import { book, iso2709, marc, marcxml } from "../support/marc.ts";
import { snapshot } from "../support/snapshot.ts";

const rosa = book({
  id: "1",
  title: "Il nome della rosa /",
  author: "Eco, Umberto.",
  year: 1980,
  language: "ita",
  publisher: "Bompiani",
  isbn: "88-452-0705-6",
});
const citta = marc(
  "001 c1",
  "100 ## $a20200101d1972    u  y0itay50      ba",
  "101 0# $aita",
  "200 1# $a\u0098Le \u009ccittà invisibili",
  "700 #1 $aCalvino$bItalo",
);
const exports = { "a.mrc.gz": gzipSync(iso2709([rosa])), "b [1].xml": marcxml([citta]) };
const CONFIG = "members:\n  - { id: a, name: A, sources: [{ file: a.mrc.gz }] }\n";

describe("files alone, with no configuration", () => {
  const root = folder(exports);

  test("become members named after them, with a summary each", async () => {
    const { status, stdout, stderr } = await schedario(root, ["run", "a.mrc.gz", "b [1].xml"]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^a +1 +1 +0 +0 +0 +0 +updated\nb-1 +1 +1 +0 +0 +0 +0 +updated$/m);
    expect(stderr).not.toMatch(/[\r\p{Cc}]\[/u);
  });

  test("can be searched, with records in the promised form", async () => {
    const { total, hits } = JSON.parse((await schedario(root, ["search", "ROSA", "eco", "--json"])).stdout);
    expect(total).toBe(1);
    expect(hits[0]).toMatchObject({
      title: "Il nome della rosa",
      authors: ["Eco, Umberto"],
      publisher: "Bompiani",
      year: 1980,
      language: "ita",
      type: "book",
      isbn: ["9788845207051"],
      issn: [],
      series: [],
      subjects: [],
      dewey: [],
      links: [],
      sources: [{ member: "a", id: "1" }],
      holdings: [{ library: "a" }],
    });
    expect((await schedario(root, ["search", "citta"])).stdout).toContain(
      "1.  Le città invisibili\n    Calvino, Italo",
    );
  });

  test("take commands, with earlier sets as operands", async () => {
    const { stdout } = await schedario(root, ["search", "--ccl", "find LA ita; find AW eco; find s1 not s2", "--json"]);
    expect(JSON.parse(stdout).hits.map(({ title }) => title)).toEqual(["Le città invisibili"]);
    expect((await schedario(root, ["search", "--ccl", "scan AU d"])).stdout).toMatch(/1 {2}Eco, Umberto/);
    const wrong = await schedario(root, ["search", "--ccl", "find (rosa"]);
    expect([wrong.status, wrong.stderr]).toEqual([2, expect.stringContaining("\n  find (rosa\n       ^")]);
  });

  test("answer a program's commands as the command line does", async () => {
    const catalogue = await openCatalogue(join(root, "dist"));
    const titles = async (ccl) => (await catalogue.search(ccl, { ccl: true })).hits.map(({ title }) => title);
    for (const ccl of ["find LA ita; find AW eco; find s1 not s2;", "LA ita; author=eco; (s1 not s2)"]) {
      expect(await titles(ccl)).toEqual(["Le città invisibili"]);
    }
    expect(await titles("find TW nome; della rosa")).toEqual(["Il nome della rosa"]);
    expect(await titles('find TW "nome; find citta"')).toEqual([]);
    await expect(titles("find (rosa")).rejects.toThrow(UsageError);
    for (const options of [{ limit: -1 }, { offset: 1.5 }, { sort: "year" }]) {
      await expect(catalogue.search("rosa", options)).rejects.toThrow(UsageError);
    }
  });

  test("can be explained and built again", async () => {
    writeFileSync(join(root, "none.xml"), marcxml([]));
    expect((await schedario(root, ["run", "none.xml"])).stderr).toContain("the sources hold none");
    const explained = await schedario(root, ["explain", "a:1", "b-1:c1", "--json"]);
    expect(JSON.parse(explained.stdout).merged).toBe(false);
    expect((await schedario(root, ["build"])).stdout).toContain("2 union records");
  });

  test("are found by a folder flag that stands before the command", async () => {
    const { stdout } = await schedario(folder(), ["--out", join(root, "dist"), "search", "rosa", "--json"]);
    expect(JSON.parse(stdout).total).toBe(1);
  });
});

test("init writes a project that runs, and never overwrites one", async () => {
  const root = folder();
  expect((await schedario(root, ["init", "mine"])).status).toBe(0);
  expect((await schedario(join(root, "mine"), ["run"])).stdout).toContain("Wrote 4 union records to dist.");
  writeFileSync(join(root, "mine/schedario.yaml"), "# edited");
  expect((await schedario(root, ["init", "mine"])).status).toBe(2);
  expect(readFileSync(join(root, "mine/schedario.yaml"), "utf8")).toBe("# edited");
});

test("init's workflows name a configuration that is not the default one", async () => {
  const root = folder();
  await schedario(root, ["init", "--config", "rete.yaml"]);
  const workflow = readFileSync(join(root, ".github/workflows/schedario.yml"), "utf8");
  expect(workflow).toContain('.bin/schedario --config "rete.yaml" nightly');
});

test.each([
  ["an empty configuration", { "schedario.yaml": "# members:\n" }, ["run"], 2, /schedario\.yaml is empty/],
  ["no configuration", {}, ["run"], 2, /schedario\.yaml does not exist.*schedario init/],
  ["a bad configuration", { "schedario.yaml": "membres: []" }, ["run"], 2, /schedario\.yaml, line 1.*"members"/],
  ["an unknown flag", {}, ["build", "--fast"], 2, /unknown option '--fast'/],
  ["an unknown member", { "schedario.yaml": CONFIG }, ["harvest", "b"], 2, /"b"/],
  ["a missing file", {}, ["run", "gone.mrc"], 1, /gone\.mrc/],
  ["a file that is no catalogue", { "letter.mrc": "Dear colleague\n" }, ["run", "letter.mrc"], 1, /letter\.mrc/],
  ["building before harvesting", { "schedario.yaml": CONFIG }, ["build"], 1, /schedario harvest/],
  ["a mistyped --config", {}, ["search", "x", "--config", "gone.yaml"], 2, /gone\.yaml does not exist/],
  ["exporting to a folder", {}, ["export", "--format", "csv", "--output", "."], 2, /is a folder/],
  [
    "exporting what a member without sources sent",
    { "schedario.yaml": "members: [{ id: a, name: A }]" },
    ["export", "--format", "original", "--member", "a"],
    2,
    /a has no sources/,
  ],
  ["searching before building", {}, ["search", "x"], 1, /no built site.*schedario run/],
])("%s gets one message and its exit status", async (_, files, args, expected, message) => {
  const root = folder(files);
  const { status, stdout, stderr } = await schedario(root, args);
  expect([status, stdout, stderr]).toEqual([expected, "", expect.stringMatching(message)]);
  expect(stderr.match(/^error/gim)).toHaveLength(1);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(existsSync(join(root, "dist"))).toBe(false);
});

test("a source that fails leaves its last good data in the site, with status 3", async () => {
  const root = folder({ ...exports, "schedario.yaml": CONFIG });
  await schedario(root, ["run"]);
  const before = snapshot(join(root, "dist/data"));
  writeFileSync(join(root, "a.mrc.gz"), "<html>Maintenance</html>");
  const { status, stdout } = await schedario(root, ["run"]);
  expect([status, stdout]).toEqual([3, expect.stringMatching(/^a +1 +1 .*FAILED$/m)]);
  expect(snapshot(join(root, "dist/data"))).toEqual(before);
});
