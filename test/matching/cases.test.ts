import { join } from "node:path";
import { expect, test } from "vitest";
import { toCatalogueRecord } from "../../model/record/catalogue-record.ts";
import { merged } from "../support/merge.ts";

const built = (name) => merged({ a: { file: join(import.meta.dirname, "fixtures", name) } });

test.each([
  ["manuscripts-distinct-merged.mrk", 2],
  ["auction-sales.mrk", 2],
  ["last-word-differs.mrk", 2],
  ["ojs-dc-two-issues-merged.xml", 2],
  ["subvolume-merges-with-volume.mrk", 4],
  ["abbreviated-host.mrk", 1],
  ["prepublication.mrk", 1],
  ["film-described-twice.mrk", 1],
])("%s makes %i records", async (name, count) => {
  expect((await built(name)).records).toHaveLength(count);
});

test.each([
  ["works-anonymous.mrk", ["an1 an2", "an3 an4"]],
  ["works-generic-title.mrk", ["ge1 ge2"]],
  ["works-shared-title-proper.mrk", ["w1", "w2", "w3"]],
  ["subvolume-merges-with-volume.mrk", ["set", "v1", "v3", "v31"]],
  ["ojs-dc-two-issues-merged.xml", [expect.stringMatching(/21$/), expect.stringMatching(/22$/)]],
])("%s makes the works %j", async (name, works) => {
  expect((await built(name)).works).toEqual(works);
});

test("a DVD, a Blu-ray and a 4K disc are three editions of one work", async () => {
  const { records, works } = await built("dvd-bluray-4k.mrk");
  expect(records.map((record) => toCatalogueRecord(record).forms)).toEqual([["dvd"], ["blu-ray"], ["4k"]]);
  expect(works).toEqual(["1 2 3"]);
  expect(records[0].related.map(({ kind }) => kind)).toEqual(["other-format", "other-format"]);
});

test("large print is another edition of the same work", async () => {
  const { records, works } = await built("large-print.mrk");
  expect(records.map((record) => toCatalogueRecord(record).forms)).toEqual([[], ...Array(3).fill(["large-print"])]);
  expect(works).toEqual(["1 2", "3", "4"]);
});

test("a volume's title is led by its set's", async () => {
  const { holding } = await built("volume-title-not-significant.mrk");
  const titles = ["Storia delle bonifiche. 3: Il Seicento", "Storia delle bonifiche. 4: A-G"];
  expect([holding("a:v3").title, holding("a:v4").title]).toEqual(titles);
  expect(holding("a:set").related.map(({ title }) => title)).toEqual(titles);
});

test("a set lists the parts of its volumes under them", async () => {
  const { holding } = await built("subvolume-merges-with-volume.mrk");
  expect(holding("a:set").related.map(({ title, depth }) => [title, depth])).toEqual([
    ["Storia delle bonifiche. 1", undefined],
    ["Storia delle bonifiche. 3: Il Seicento", undefined],
    ["Storia delle bonifiche. 3: Il Seicento. 1", 1],
  ]);
  expect(holding("a:v31").related.map(({ kind, id }) => [kind, id])).toEqual([
    ["set", holding("a:set").id],
    ["set", holding("a:v3").id],
  ]);
});

test("volumes are in the order of their numbers", async () => {
  const { holding } = await built("volumes-sort-as-text.mrk");
  const volumes = (set) => holding(set).related.map(({ volume }) => volume);
  expect([volumes("a:set"), volumes("a:r")]).toEqual([
    ["1", "2", "10"],
    ["Vol. IV", "Vol. V", "Vol. IX"],
  ]);
});
