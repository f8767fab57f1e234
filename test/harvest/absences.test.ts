import { describe, expect, test } from "vitest";
import { faultServer, sruDiagnostic } from "../support/faults.ts";
import { books, consortium, titlesOf } from "../support/harvest.ts";
import { marc, marcxml } from "../support/marc.ts";

const EMPTY = '<record xmlns="http://www.loc.gov/MARC21/slim"/>';
const ALL = books(8);
const without = (...places) => ALL.filter((_, place) => !places.includes(place));

async function harvested(kind, settings = {}) {
  const server = await faultServer([...ALL]);
  const made = consortium([{ ...server.sources[kind], retries: 0, ...settings }]);
  await made.harvest();
  return { server, made };
}

describe("a record that a server cannot send keeps its last good version", () => {
  test.each([
    ["oai", "an empty record", { ...ALL[2], xml: EMPTY }],
    ["oai", "only its id", marc("001 r3")],
    ["sru", "only its id", marc("001 r3")],
    ["sru", "an empty record", EMPTY],
    ["sru", "a diagnostic", sruDiagnostic(64, "Record temporarily unavailable")],
  ])("%s, %s", async (kind, _, broken) => {
    const { server, made } = await harvested(kind);
    server.records[2] = broken;
    for (const full of [true, false, true]) {
      expect(await made.harvest({ full })).toMatchObject({ status: "unchanged", records: 8 });
      expect(made.warnings.splice(0).join()).toMatch(/last good version of 1 record stays \(r3\)/);
    }
    expect(await made.titles()).toEqual(titlesOf(ALL));
    expect(await made.withStore((store) => store.header("r3").findings)).toMatchObject([{ code: "last-good-version" }]);
    const { read, ...fates } = await made.counts();
    expect(Object.values(fates).reduce((a, b) => a + b)).toBe(read);

    server.records = without(2);
    expect(await made.harvest({ full: true })).toMatchObject({ removed: 1, records: 7 });
  });

  test("and the server can still delete others meanwhile", async () => {
    const { server, made } = await harvested("sru");
    server.records[2] = sruDiagnostic(64);
    await made.harvest();
    server.records.pop();
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf(without(7)));
  });

  test("also on the night when another is mended", async () => {
    const { server, made } = await harvested("sru");
    for (const broken of [2, 5]) {
      server.records = ALL.with(broken, sruDiagnostic(64));
      expect((await made.harvest()).records).toBe(8);
    }
  });

  test("until the removal is accepted", async () => {
    const { server, made } = await harvested("sru");
    server.records[2] = sruDiagnostic(64);
    expect((await made.harvest({ acceptRemovals: true })).records).toBe(8);
    expect((await made.harvest({ acceptRemovals: true })).records).toBe(7);
    expect((await made.harvest()).records).toBe(7);
  });
});

test.each([false, true])("a repository whose every record is rejected has failed (good data: %s)", async (hasData) => {
  const server = await faultServer([...ALL]);
  const made = consortium([{ ...server.sources.oai, retries: 0 }]);
  if (hasData) await made.harvest();
  server.records = ALL.map((record) => ({ ...record, xml: EMPTY }));
  const { status, records, failures } = await made.harvest({ full: true });
  expect([status, records]).toEqual(["failed", hasData ? 8 : 0]);
  expect(failures[0].message).toContain("none of its 8 records can be read");
});

test("an empty record in a file does not hold up the file's deletions", async () => {
  const made = consortium([{ file: "a.xml" }], { "a.xml": marcxml(ALL) });
  await made.harvest();
  made.write({ "a.xml": marcxml([...without(2, 5, 6), marc("001 r3")]) });
  await made.harvest();
  expect(await made.titles()).toEqual(titlesOf(without(5, 6)));
});
