import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { seededRandom } from "../../../bench/random.ts";
import { FACETS, SORTS } from "../../../search/api.ts";
import { openEngine } from "../../../search/engine.ts";
import { GROUPS, randomMembers, WORDS } from "../../search/random-catalogue.ts";
import { book } from "../../support/marc.ts";
import { filesOf, indexed } from "../../support/search.ts";
import { deltaSizes, expectSameIndex, manifestOf, nightAndFull } from "./same-index.ts";

/** A record whose headings are written in several ways, and which merges and splits as its number changes. */
function oddRecord(id, random) {
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  return book({
    id,
    title: pick(
      "Salt roads",
      "SALT ROADS",
      "Sàlt roads",
      "中國 history",
      "国 war",
      "0 aardvark",
      `Zebra${id} dell'arte`,
    ),
    author: pick("Marsh, Helen", "MARSH, HELEN", "Müller, Anna", undefined),
    year: pick(1950, 1994, 1994, 2020, "uuuu"),
    language: pick("eng", "eng", "ger"),
    isbn: pick(undefined, undefined, "9788845207051"),
    more: [
      pick(undefined, "035 ## $a(OCoLC)77", "035 ## $a(OCoLC)78"),
      pick(undefined, "246 3# $aThe salt roads", "740 4# $aThe salt roads"),
      pick(undefined, "700 1# $aEco, Anna,$d1900-1980", "700 1# $aEco, Anna,$d1932-", "700 1# $aEco, Anna"),
      pick(undefined, undefined, "790 1# $aMoor, Winifred$zMarsh, Helen"),
      `650 #4 $a${pick("Art history", "Art History", "ART HISTORY", `Topic ${id}$xHistory`)}`,
      pick(undefined, `852 ## $hN ${id}`),
    ],
  });
}

/** What readers ask: the engine's own answers, as well as the files' contents, must not depend on the base. */
async function answers({ engine }, seed) {
  const random = seededRandom(seed);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const all = [];
  for (let round = 0; round < 14; round++) {
    const [a, b] = [pick(WORDS), pick(WORDS)];
    const box = pick([a, `${a} ${b}`, `"${a} ${b}"`, `${a.slice(0, 3)}*`, `*${a.slice(-3)}`, `${a} -${b}`, ""]);
    const scope = pick([undefined, undefined, { library: "b" }, { group: "north" }]);
    const request = { ask: { box }, scope, facets: FACETS, limit: 40, forms: random() < 0.3 };
    const misspelt = { ask: { box: `${a}${pick(["", "s", "x"])} ${b.slice(0, -1)}e` } };
    all.push(
      await engine.search(request),
      await engine.search({ ...request, sort: SORTS[round % SORTS.length], works: round % 2 === 0 }),
      await engine.search({ ...misspelt, best: true, works: true }),
      await engine.waysOut(misspelt),
      await engine.suggest(a.slice(0, 3), scope),
      await engine.scan({
        list: { headings: pick(["title", "author", "subject", "series"]) },
        from: a,
        before: 3,
        scope,
      }),
      await engine.scan({ list: { words: "all" }, from: b, before: 3 }),
      await engine.branches({ tree: pick(["dewey", "subject"]), parent: "", scope }),
    );
  }
  return all;
}

test.each([1, 2])(
  "base and delta answer as a full build does, over nights of random changes (seed %i)",
  async (seed) => {
    const random = seededRandom(seed);
    const [usual, other] = [randomMembers(70, seed), randomMembers(70, seed + 100)];
    const held = Object.fromEntries(Object.keys(usual).map((id) => [id, []]));
    const night = (share) =>
      Object.fromEntries(
        Object.entries(held).map(([id, records]) => {
          for (let n = 0; n < 45; n++) {
            if (random() >= share) continue;
            const record = n < 12 ? oddRecord(`x${n}`, random) : (random() < 0.8 ? usual : other)[id].records[n - 12];
            records[n] = random() < 0.25 ? undefined : record;
          }
          return [id, { ...usual[id], records: records.filter(Boolean) }];
        }),
      );
    const config = { groups: GROUPS };
    const first = await indexed(night(1), { config, sizes: deltaSizes });
    const { words } = await manifestOf(first);
    let deltas = 0;
    for (const [count, share] of [0.01, 0.05, 0.02, 0.1, 0.3, 0.05].entries()) {
      // A library that joins the directory takes the first number.
      const members = { ...night(share), ...(count > 2 && { 0: {} }) };
      const { next, full } = await nightAndFull(members, { root: first.root, config });
      await expectSameIndex(next, full);
      expect(await answers(next, count)).toEqual(await answers(full, count));
      const manifest = await manifestOf(next);
      if (manifest.delta) deltas++;
      if (count === 0) expect(manifest.words).toEqual(words);
    }
    expect(deltas).toBeGreaterThanOrEqual(4);
  },
  180_000,
);

const shelf = (count) =>
  Array.from({ length: count }, (_, n) => book({ id: `r${n}`, title: `Volume w${n}`, year: 1990 + (n % 7) }));
const secret = (...more) => book({ id: "secret", title: "Xylography", more });
const published = ({ site }) =>
  Object.entries(filesOf(site))
    .map(([path, text]) => (path.endsWith(".gz") ? gunzipSync(Buffer.from(text, "base64")) : ""))
    .join("");
const hiding = (text) => ({
  config: { overrides: "overrides.yaml" },
  files: { "overrides.yaml": text },
  sizes: deltaSizes,
});

test("a change leaves every file of the base as it was, and undoing it gives the first site again", async () => {
  const first = await indexed({ a: shelf(60) }, { sizes: deltaSizes });
  const options = { root: first.root, sizes: deltaSizes };
  const next = await indexed({ a: shelf(60).with(5, book({ id: "r5", title: "Retitled", year: 1950 })) }, options);
  const lasting = Object.entries(filesOf(first.site)).filter(
    ([path]) => !/manifest|attributes|works|layout/.test(path),
  );
  expect(filesOf(next.site)).toMatchObject(Object.fromEntries(lasting));
  expect(await next.found("retitled OR w5")).toEqual(["r5"]);
  expect(await next.found("w5")).toEqual([]);
  expect(filesOf((await indexed({ a: shelf(60) }, options)).site)).toEqual(filesOf(first.site));
});

test("a delta costs a first search no further round of requests", async () => {
  const { root } = await indexed({ a: shelf(60) }, { sizes: deltaSizes });
  const { load } = await indexed({ a: shelf(63).slice(1) }, { root, sizes: deltaSizes });
  const waiting = [];
  const engine = await openEngine((path) =>
    path.endsWith(".json") ? load(path) : new Promise((send) => waiting.push(() => send(load(path)))),
  );
  let [result, rounds] = [undefined, 0];
  engine.search({ ask: { box: '"volume w61" OR w7' }, facets: ["library", "year"] }).then((answer) => {
    result = answer;
  });
  while (!result) {
    await new Promise(setImmediate);
    if (waiting.length) rounds++;
    for (const send of waiting.splice(0)) send();
  }
  expect([result.total, rounds]).toEqual([2, 2]);
});

test("a base that lacks a dictionary, or whose records have all gone, still takes a delta", async () => {
  const { root } = await indexed({ a: shelf(3) }, { sizes: deltaSizes });
  const more = ["490 0# $aTravels", "082 04 $a910", "650 #4 $aSalt"];
  const { next, full } = await nightAndFull(
    { a: [book({ id: "n", title: "0 New", author: "Eco, Anna", more })] },
    { root },
  );
  expect((await manifestOf(next)).delta).toBeDefined();
  await expectSameIndex(next, full);
});

test.each([
  ["is hidden", { a: [secret(), ...shelf(20)] }, "hide: [a:secret]"],
  ["is withdrawn and hidden", { a: shelf(20) }, "hide: [a:secret]"],
  ["comes to be suppressed", { a: [secret("999 ## $ahide"), ...shelf(20)] }, ""],
  ["leaves with its member", { b: shelf(20) }, ""],
])("a record of the base that %s is in no published file", async (_, members, overrides) => {
  const suppressing = (members) =>
    Object.fromEntries(Object.entries(members).map(([id, records]) => [id, { records, suppress: ["999a=hide"] }]));
  const first = await indexed(suppressing({ a: [secret(), ...shelf(20)] }), hiding(""));
  expect(published(first)).toMatch(/xylography/i);
  const next = await indexed(suppressing(members), { ...hiding(overrides), root: first.root });
  expect(published(next)).not.toMatch(/xylography/i);
  const later = await indexed(suppressing({ ...members, c: shelf(1) }), { ...hiding(overrides), root: first.root });
  expect((await manifestOf(later)).delta).toBeDefined();
});

test.each([
  ["its list of files is damaged", "", "base"],
  ["a shard is damaged", "data/words"],
  ["a run is damaged", "runs", "title-0"],
  ["a block is missing", "data/records", undefined, rmSync],
])("a new base is written, with a warning, when %s", async (_, folder, name, remove) => {
  const { root } = await indexed({ a: shelf(20) }, { sizes: deltaSizes });
  const inside = join(root, "store-cache", "index", folder);
  const path = join(inside, name ?? readdirSync(inside)[0]);
  const bytes = readFileSync(path);
  bytes[bytes.length >> 1] ^= 1;
  if (remove) remove(path);
  else writeFileSync(path, bytes);
  const warnings = [];
  const { next, full } = await nightAndFull({ a: shelf(21) }, { root, warn: (message) => warnings.push(message) });
  expect(warnings).toEqual([expect.stringContaining(`${path} was damaged`)]);
  expect(filesOf(next.site)).toEqual(filesOf(full.site));
});

test("a new base is written when a night changes much, and when the deltas have added up to the base's size", async () => {
  const sizes = () => ({ ...deltaSizes(), largestDelta: 0.25 });
  const { root } = await indexed({ a: shelf(40) }, { sizes });
  const hasDelta = async (count) => "delta" in (await manifestOf(await indexed({ a: shelf(count) }, { root, sizes })));
  expect([await hasDelta(50), await hasDelta(51)]).toEqual([true, false]);
  let nights = 0;
  while (await hasDelta(60 + (nights % 2))) expect(++nights).toBeLessThan(12);
  expect(nights).toBeGreaterThan(1);
});
