import { copyFileSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { assignIds } from "../../../build/merge/ledger/assign.ts";
import { enterSources } from "../../../build/merge/ledger/enter.ts";
import { sourceHash } from "../../../build/normalize/packed-profile.ts";
import { DisjointSets } from "../../../build/shared/disjoint-sets.ts";
import { MANIFEST } from "../../../model/site/layout.ts";
import { lastBuildPath } from "../../../project/folders.ts";
import { decodeLedger, ledgerPath, packLedger, sameLedger } from "../../../project/ledger/file.ts";
import { blankLedger } from "../../../project/ledger/ledger.ts";
import { folder, writeFiles } from "../../support/folder.ts";
import { edition, merged } from "../../support/merge.ts";

const salt = (id, changes) => edition(id, changes);
const garden = (id) => edition(id, { 245: "10 $aGardens of the southern hills", 300: "## $a120 p." });
const consortium = () => {
  const root = folder();
  return (members) => merged(members, { root });
};

describe("an id", () => {
  test("is the same on another machine", async () => {
    const members = { a: [salt("1"), garden("2")], b: [salt("7")] };
    const [first, second] = [await merged(members), await merged({ b: members.b, a: members.a.toReversed() })];
    expect(second.records.map(({ id }) => id)).toEqual(first.records.map(({ id }) => id));
    expect(first.records[0].id).toMatch(/^[a-z][a-z0-9]{9}$/);
  });

  test("survives a correction, a member joining and its first member leaving", async () => {
    const build = consortium();
    const { id } = (await build({ m: [salt("1", { 245: "10 $aWrong title", year: 1949 })] })).holding("m:1");
    expect((await build({ m: [salt("1")] })).holding("m:1").id).toBe(id);
    expect((await build({ a: [salt("5")], m: [salt("1")] })).holding("a:5").id).toBe(id);
    const last = await build({ a: [salt("5")] });
    expect([last.holding("a:5").id, last.retired]).toEqual([id, []]);
  });

  test("leads to its successor after a merge, and comes back after a split", async () => {
    const build = consortium();
    const older = (await build({ b: [salt("1")] })).holding("b:1").id;
    const apart = { a: [salt("2", { year: 1960 })], b: [salt("1")] };
    const younger = (await build(apart)).holding("a:2").id;
    const together = await build({ a: [salt("2")], b: [salt("1")] });
    expect([together.holding("a:2").id, together.retired]).toEqual([older, [{ id: younger, successor: older }]]);
    const split = await build(apart);
    expect([split.holding("b:1").id, split.holding("a:2").id, split.retired]).toEqual([older, younger, []]);
  });

  test("is withdrawn with its record, is not given to another, and returns with it", async () => {
    const build = consortium();
    const { id } = (await build({ a: [salt("1")] })).holding("a:1");
    expect((await build({ a: [garden("2")] })).retired).toEqual([{ id }]);
    expect((await build({ a: [salt("1"), garden("2")] })).holding("a:1").id).toBe(id);
  });

  test("survives a library's renumbering its catalogue", async () => {
    const build = consortium();
    const before = await build({ a: [salt("1"), garden("2")] });
    const after = await build({ a: [garden("n1"), salt("n2")] });
    expect([after.holding("a:n2").id, after.holding("a:n1").id]).toEqual([
      before.holding("a:1").id,
      before.holding("a:2").id,
    ]);
  });

  test("survives corrections to a spreadsheet row that has no id", async () => {
    const build = consortium();
    const idOf = async (row) => {
      const { records } = await build({ a: `title,author,year,pages\n${row}\nGardens,"Hill, Tom",1950,90\n` });
      return records.find(({ title }) => title !== "Gardens").id;
    };
    const id = await idOf('The slat roads,"Marsh, Helen",1949,284');
    expect(await idOf('The salt roads,"Marsh, Helen",1949,284')).toBe(id);
    expect(await idOf('The salt roads,"Marsh, Helen",1994,284')).toBe(id);
  });
});

describe("the ledger's file", () => {
  const members = { a: [salt("1"), garden("2")], b: [salt("7")] };

  test("is not written again when nothing changed", async () => {
    const build = consortium();
    const path = ledgerPath((await build(members)).project.store);
    const { ino, mtimeMs } = statSync(path);
    await build(members);
    expect(statSync(path)).toMatchObject({ ino, mtimeMs });
  });

  test.each(["out", "cache"])("is missed aloud when the %s folder shows an earlier build", async (place) => {
    const build = consortium();
    const { project, warnings } = await build(members);
    expect(warnings).toEqual([]);
    writeFiles(project[place], { [place === "out" ? MANIFEST : basename(lastBuildPath(project))]: "{}" });
    expect((await build(members)).warnings).toEqual([]);
    rmSync(ledgerPath(project.store));
    expect((await build(members)).warnings).toEqual([expect.stringMatching(/ids\.ledger was missing.*restore/)]);
  });

  const rewritten = (change) => (bytes) => gzipSync(change(gunzipSync(bytes)));
  test.each([
    ["empty", () => "", /is damaged/],
    ["cut short", (bytes) => bytes.subarray(0, -5), /is damaged/],
    ["changed in one bit", (bytes) => bytes.map((byte, at) => (at === 40 ? byte ^ 1 : byte)), /is damaged/],
    ["another kind of file", () => gzipSync("some other file, which is long enough"), /another kind of file/],
    ["short of a row", rewritten((body) => body.subarray(0, -4)), /its length is wrong/],
    ["pointing at no row", rewritten((body) => body.fill(9, body.length - 28, body.length - 24)), /rows that it lacks/],
    ["from a newer release", rewritten((body) => body.fill(3, 16, 17)), /newer Schedario.*Upgrade/],
  ])("stops the build, and is left alone, when it is %s", async (_, damage, message) => {
    const build = consortium();
    const path = ledgerPath((await build(members)).project.store);
    const damaged = Buffer.from(damage(readFileSync(path)));
    writeFileSync(path, damaged);
    await expect(build(members)).rejects.toThrow(message);
    expect(readFileSync(path)).toEqual(damaged);
  });

  test("of format 1 still gives the ids that it gave", async () => {
    // In it, b:7 was published first, a:1 was later merged with it, and a:3 was withdrawn.
    const root = folder({ "store/.keep": "" });
    copyFileSync(join(import.meta.dirname, "fixtures/format-1.ledger"), join(root, "store/ids.ledger"));
    const { records, retired } = await merged(members, { root });
    expect({ ids: records.map(({ id }) => id), retired }).toEqual({
      ids: ["mp7gtjgfmj", "g2kvvbdg3e"],
      retired: [{ id: "jrdebyfq3w", successor: "mp7gtjgfmj" }, { id: "b0jk7xfz96" }],
    });
  });
});

describe("an id never passes to another book when numbers are used again", () => {
  /** Builds books that are each `[key, surest mark, loose mark]`. */
  function night(ledger, books) {
    const sources = {
      hash: Float64Array.from(books, ([key]) => sourceHash("m", String(key))),
      marks: Uint32Array.from(books.flatMap(([, surest]) => [surest, 0, 0])),
      member: Uint32Array.from(books, () => 1),
      looseMark: Uint32Array.from(books, ([, , loose]) => loose),
      renamed: new Map(),
    };
    return assignIds(ledger, enterSources(ledger, sources), new DisjointSets(books.length).partition());
  }
  const shelf = (describe) => Array.from({ length: 20 }, (_, n) => describe(n));
  /** For each book, the book that had its id before, or -1. */
  function formerOwners(before, after, format) {
    const first = night(blankLedger(0, 0), before);
    if (format === 1) for (const column of ["member", "looseMark"]) first.ledger.sources[column].fill(0);
    return [...night(first.ledger, after).ids.values].map((id) => first.ids.values.indexOf(id));
  }

  test.each([4, 14])("in a ledger of format 1, which has no mark of %i undated books", (undated) => {
    const books = (shift) => shelf((n) => [(n + shift) % 20, n < undated ? 0 : n + 1, n + 1]);
    expect(formerOwners(books(0), books(1), 1)).toEqual(shelf((n) => (n < undated ? -1 : n)));
    expect(formerOwners(books(0), books(0), 1)).toEqual(shelf((n) => n));
  });

  test("but a corrected record keeps its id on a night when duplicates were joined", () => {
    const before = shelf((n) => [n, n + 1, n + 1]);
    const after = shelf((n) => [n, ...Array(2).fill(n < 3 ? n + 18 : n === 3 ? 100 : n + 1)]).slice(0, 17);
    expect(formerOwners(before, after, 2)).toEqual(shelf((n) => n).slice(0, 17));
  });

  test("in a part of the catalogue, some of whose books are also described anew", () => {
    const before = shelf((n) => [n, n + 1, n + 1]);
    const after = shelf((n) => [n < 6 ? (n + 1) % 6 : n, ...Array(2).fill(n < 2 ? n + 100 : n + 1)]);
    expect(formerOwners(before, after, 2)).toEqual(shelf((n) => (n < 2 ? -1 : n)));
  });
});

test("over any history of clusters, ids follow their records and a second build changes nothing", () => {
  const SOURCES = 8;
  const state = fc.array(fc.option(fc.nat(4), { freq: 3 }), { minLength: SOURCES, maxLength: SOURCES });
  const histories = fc.property(fc.array(state, { maxLength: 12 }), (history) => {
    let ledger = blankLedger(0, 0);
    const published = new Set();
    let last = [];
    for (const editions of history) {
      const present = editions.flatMap((edition, source) => (edition === null ? [] : [source]));
      const sets = new DisjointSets(present.length);
      for (const [n, source] of present.entries())
        sets.join(
          n,
          present.findIndex((other) => editions[other] === editions[source]),
        );
      const clusters = sets.partition();
      const sources = {
        hash: Float64Array.from(present, (source) => sourceHash("m", String(source))),
        marks: Uint32Array.from(present.flatMap((source) => [source % 2 ? editions[source] + 1 : 0, 0, 0])),
        member: Uint32Array.from(present, (source) => source + 1),
        looseMark: Uint32Array.from(present, (source) => source + 1),
        renamed: new Map(),
      };
      const assign = () => assignIds(ledger, enterSources(ledger, sources), clusters);
      const { ids, ledger: next } = assign();
      ledger = decodeLedger(packLedger(next), "ledger");
      const again = assign();
      expect([again.ids, sameLedger(again.ledger, next)]).toEqual([ids, true]);

      const leadsTo = new Map([...ids.values].map((id, cluster) => [id, cluster]));
      for (const [at, id] of ids.retired.values.entries()) leadsTo.set(id, ids.retired.successors[at]);
      for (const id of ids.values) published.add(id);
      expect([...ids.values, ...ids.retired.values].sort()).toEqual([...published].sort());
      const now = [...ids.values].map((id, cluster) => ({
        id,
        holds: present.filter((_, n) => clusters.labels[n] === cluster),
      }));
      for (const { id, holds } of last) {
        const left = holds.filter((source) => present.includes(source));
        if (left.length > 0) expect(now[leadsTo.get(id)].holds.some((source) => left.includes(source))).toBe(true);
        const unchanged = now.find((record) => String(record.holds) === String(holds));
        if (unchanged) expect(unchanged.id).toBe(id);
      }
      last = now;
    }
  });
  fc.assert(histories, { seed: 5, numRuns: 200 });
});
