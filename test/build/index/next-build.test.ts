import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { randomMembers } from "../../search/random-catalogue.ts";
import { book, marc } from "../../support/marc.ts";
import { edition } from "../../support/merge.ts";
import { indexed } from "../../support/search.ts";
import { deltaSizes, expectSameIndex, nightAndFull } from "./same-index.ts";

const cacheOf = (root, folder = "") => join(root, "store-cache", folder);
const cached = (root, folder) => readdirSync(cacheOf(root, folder)).map((name) => join(cacheOf(root, folder), name));

/** Builds on what the last build left, and checks that a build without it answers alike. */
async function nextBuild(root, members, options = {}) {
  const { next, full } = await nightAndFull(members, { root, ...options });
  await expectSameIndex(next, full);
  return next;
}

const filler = Array.from({ length: 8 }, (_, n) => book({ id: `f${n}`, title: `Filler ${n}`, year: 1994 }));
const authority = (...lines) =>
  marc("LDR 00000nz  a2200000n  4500", "001 auth", "008 001106n| azannaabn          |a aaa      ", lines);
const holdings = (shelfmark) => marc("LDR 00000nx  a2200000un 4500", "001 h1", "004 1", `852 ## $h${shelfmark}`);
const about = (id, subject) => book({ id, title: `Book ${id}`, year: 1994, more: [`650 #4 $a${subject}`] });

test.each([
  [
    "another record gives its author a variant",
    [book({ id: "2", title: "Tides", author: "Marsh, Helen" })],
    [book({ id: "2", title: "Tides", author: "Marsh, Helen", more: ["790 1# $aMoor, Winifred$zMarsh, Helen"] })],
    "Winifred",
  ],
  [
    "an authority file gives its subject a variant",
    [authority("150 ## $aSalt")],
    [authority("150 ## $aSalt", "450 ## $aHalite")],
    "Halite",
  ],
  ["its separate holdings record changes", [holdings("OLD 1"), filler[0]], [holdings("NEW 7"), filler[0]], "NEW 7"],
  [
    "another edition of it is corrected",
    [edition("2", { year: 2003, 245: "14 $aThe salt roads of the northern coast :$ba jorney" })],
    [edition("2", { year: 2003, 245: "14 $aThe salt roads of the northern coast :$ba journey" })],
    "a journey",
  ],
])("a record that has not changed itself follows when %s", async (_, before, after, words) => {
  const members = (first) => ({ a: [...first, ...filler.slice(1), edition("1", { 650: "#4 $aSalt" })] });
  const { root } = await indexed(members(before), { sizes: deltaSizes });
  const { engine, records } = await nextBuild(root, members(after));
  const { record } = await engine.record(records.find(({ sources }) => sources[0].id === "1").id);
  expect(JSON.stringify(record)).toContain(words);
});

test("a heading is listed as most records write it, and in another way once those have gone", async () => {
  const listed = async ({ engine }) =>
    (await engine.scan({ list: { headings: "subject" }, from: "a" })).entries.map(({ text, count }) => [text, count]);
  const rare = about("1", "Art History");
  const first = await indexed(
    { a: [rare, about("2", "Art history"), about("3", "Art history")] },
    { sizes: deltaSizes },
  );
  expect(await listed(first)).toEqual([["Art history", 3]]);
  expect(await listed(await nextBuild(first.root, { a: [rare] }))).toEqual([["Art History", 1]]);
});

test("a new override is obeyed, though no record has changed", async () => {
  const members = { a: [edition("1")], b: [edition("2")] };
  const overriding = (text) => ({ config: { overrides: "overrides.yaml" }, files: { "overrides.yaml": text } });
  const { root, records } = await indexed(members, { ...overriding(""), sizes: deltaSizes });
  expect(records).toHaveLength(1);
  expect((await nextBuild(root, members, overriding("separate: [[a:1, b:2]]"))).records).toHaveLength(2);
});

test("a damaged cache of matches changes nothing", async () => {
  const members = randomMembers(120, 4);
  const { root } = await indexed(members, { sizes: deltaSizes });
  for (const path of cached(root, "matches")) {
    const bytes = readFileSync(path);
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(path, bytes);
  }
  members.a.records.pop();
  await nextBuild(root, members);
});
