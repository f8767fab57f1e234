import { readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { seededRandom } from "../../../bench/random.ts";
import { randomMembers } from "../../search/random-catalogue.ts";
import { book, marc } from "../../support/marc.ts";
import { edition } from "../../support/merge.ts";
import { filesOf, indexed, tinySizes } from "../../support/search.ts";

const cacheOf = (root, folder = "") => join(root, "store-cache", folder);
const cached = (root, folder) => readdirSync(cacheOf(root, folder)).map((name) => join(cacheOf(root, folder), name));

/** Builds on what the last build left, and checks that a build without it gives the same bytes. */
async function nextBuild(root, members, options = {}) {
  const next = await indexed(members, { root, sizes: tinySizes, ...options });
  rmSync(cacheOf(root), { recursive: true });
  const afresh = await indexed(members, { root, sizes: tinySizes, ...options });
  expect(filesOf(next.site)).toEqual(filesOf(afresh.site));
  return next;
}

test("records that come, change and go, night after night, give the index of a first build", async () => {
  const random = seededRandom(5);
  const [usual, other] = [randomMembers(120, 1), randomMembers(120, 2)];
  const night = () =>
    Object.fromEntries(
      Object.entries(usual).map(([id, { records }]) => {
        const changed = (record, n) => (random() < 0.04 && other[id].records[n]) || record;
        return [id, records.filter(() => random() > 0.04).map(changed)];
      }),
    );
  const { root } = await indexed(night(), { sizes: tinySizes });
  for (let count = 0; count < 3; count++) await nextBuild(root, night());
});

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
  const { root } = await indexed(members(before), { sizes: tinySizes });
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
    { sizes: tinySizes },
  );
  expect(await listed(first)).toEqual([["Art history", 3]]);
  expect(await listed(await nextBuild(first.root, { a: [rare] }))).toEqual([["Art History", 1]]);
});

test("a new override is obeyed, though no record has changed", async () => {
  const members = { a: [edition("1")], b: [edition("2")] };
  const overriding = (text) => ({ config: { overrides: "overrides.yaml" }, files: { "overrides.yaml": text } });
  const { root, records } = await indexed(members, overriding(""));
  expect(records).toHaveLength(1);
  expect((await nextBuild(root, members, overriding("separate: [[a:1, b:2]]"))).records).toHaveLength(2);
});

test("batches without a change are not made again, and those that are out of use are removed", async () => {
  const members = randomMembers(300, 3);
  const { root } = await indexed(members, { sizes: tinySizes });
  const written = () => cached(root, "index").map((path) => `${path} ${statSync(path).mtimeMs}`);
  const before = written();
  members.a.records.push(book({ id: "new", title: "Entirely new", year: 1980 }));
  await indexed(members, { root, sizes: tinySizes });
  expect(written().filter((each) => before.includes(each)).length).toBeGreaterThan(before.length / 2);
  expect(written().length).toBeLessThanOrEqual(before.length + 1);
});

test("a damaged cache changes nothing, and each file of it is reported", async () => {
  const members = randomMembers(120, 4);
  const { root } = await indexed(members, { sizes: tinySizes });
  const batches = cached(root, "index").filter((path) => !path.endsWith("batches"));
  for (const path of [...batches, ...cached(root, "matches")]) {
    const bytes = readFileSync(path);
    bytes[bytes.length >> 1] ^= 1;
    writeFileSync(path, bytes);
  }
  members.a.records.pop();
  const warnings = [];
  await nextBuild(root, members, { warn: (message) => warnings.push(message) });
  for (const path of batches)
    expect(warnings.filter((message) => message.includes(`${path} was damaged`))).toHaveLength(1);
});
