import { beforeAll, expect, test, vi } from "vitest";
import { personQuery } from "../../search/query/links.ts";
import { toBox } from "../../search/query/to-box.ts";
import { book } from "../support/marc.ts";
import { indexed } from "../support/search.ts";

const by = (id, name, dates) =>
  book({ id, title: `Book ${id}`, more: [`100 1# $a${name}${dates ? `,$d${dates}` : ""}`] });
const shared = { title: "Work : a history", author: "Suzman, James", isbn: "8845207056" };
const old = [
  book({ id: "shared", ...shared }),
  by("elder", "Carpani, Giuseppe", "1683-1762"),
  by("younger", "Carpani, Giuseppe", "1752-1825"),
  by("either", "Carpani, Giuseppe"),
  by("living", "Goldoni, Carlo", "1707-"),
  by("dead", "Goldoni, Carlo", "1707-1793"),
  by("undated", "Goldoni, Carlo"),
  book({ id: "son", title: "Camille", more: ["100 1# $aDumas, Alexandre,$cfils"] }),
  book({ id: "father", title: "Kean", more: ["100 1# $aDumas, Alexandre,$cpère"] }),
  by("carlsen", "Carlsen, Ida"),
];

let catalogue;
beforeAll(async () => {
  const members = (...more) => ({
    a: { records: [...old, ...more], formerly: ["was"] },
    b: [book({ id: "shared", ...shared })],
  });
  vi.useFakeTimers({ toFake: ["Date"], now: new Date("2026-11-30T12:00Z") });
  const { root } = await indexed(members());
  vi.setSystemTime(new Date("2026-12-02T12:00Z"));
  catalogue = await indexed(members(book({ id: "new", title: "Apollo 11" })), { root });
  vi.useRealTimers();
});

test.each([
  ["holders:2", ["shared"]],
  ["holders:>1", ["shared"]],
  ["holders:2-5", ["shared"]],
  ["history holders:<=1", []],
  ["apollo holders:1", ["new"]],
  ["added:2026-12", ["new"]],
  ["added:>2026-11-30", ["new"]],
  ["added:>=2026-12-03", []],
  ["added:2026-12-01..2027", ["new"]],
  ["history added:<2026-12", ["shared"]],
  ["Work: a history", ["shared"]],
  ["apollo library:was", ["new"]],
])("%s", async (box, ids) => {
  expect(await catalogue.found(box)).toEqual(ids);
  expect(await catalogue.found(box, { best: true })).toEqual(ids);
});

test("a command takes the same limits, and says when one is miswritten", async () => {
  expect(await catalogue.found({ ccl: "find NHLD <2 and DADD >2026-11" })).toEqual(["new"]);
  await expect(catalogue.found({ ccl: "find DADD 2026-13" })).rejects.toThrow("a date as 2026-12");
});

test("a member's former id is a scope", async () => {
  expect(await catalogue.found("apollo", { scope: { library: "was" } })).toEqual(["new"]);
});

test("a bare number in a command is a word, even when a set has that number", async () => {
  const sets = { 11: { op: "words", index: "all", text: "carpani" } };
  expect(await catalogue.found({ ccl: "find apollo and 11", sets })).toEqual(["new"]);
  for (const set of ["s11", "#11", "set=11"])
    expect(await catalogue.found({ ccl: `find ${set}`, sets })).toHaveLength(3);
});

test("the link of a person leaves out a namesake's books, and keeps those that date the name otherwise", async () => {
  const linked = (text, dates) => catalogue.found(toBox(personQuery({ text, dates })), { best: true });
  expect(await linked("Carpani, Giuseppe", "1683-1762")).toEqual(["elder"]);
  expect(await linked("Dumas, Alexandre", "fils")).toEqual(["son"]);
  expect(await linked("Goldoni, Carlo", "1707-1793")).toEqual(["dead", "living", "undated"]);
});

test("the list of authors opens at a name that is typed with its forename first", async () => {
  const { entries, position } = await catalogue.engine.scan({ list: { headings: "author" }, from: "Carlo Goldoni" });
  expect(entries[position].text).toMatch(/^Goldoni, Carlo/);
});
