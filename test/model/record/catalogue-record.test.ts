import { expect, test } from "vitest";
import { toCatalogueRecord } from "../../../model/record/catalogue-record.ts";

const bare = {
  id: "a1",
  title: "Sidereus nuncius",
  type: "book",
  level: "monograph",
  sources: [{ member: "m", id: "1" }],
  holdings: [{ library: "m", source: 0 }],
};

test("what a record lacks is null or an empty list, never a missing key", () => {
  const record = JSON.parse(JSON.stringify(toCatalogueRecord(bare)));
  expect(record).toMatchObject({ authors: [], publisher: null, year: null, language: null, isbn: [], links: [] });
  expect(record.holdings).toEqual([{ library: "m" }]);
});

test("a printer is not an author", () => {
  const names = [{ text: "Galilei, Galileo" }, { text: "Baglioni, Tommaso", role: "prt" }];
  expect(toCatalogueRecord({ ...bare, names }).authors).toEqual(["Galilei, Galileo"]);
});
