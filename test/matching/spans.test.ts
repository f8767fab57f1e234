import { expect, test } from "vitest";
import { bucketsOf } from "../../build/merge/candidates/buckets.ts";
import { elementsOf } from "../../matching/elements/elements.ts";
import { spanOf } from "../../matching/rules/publication.ts";
import { judge } from "../../matching/verdict.ts";

const book = {
  id: "1",
  title: "The salt roads of the northern coast",
  names: [{ text: "Marsh, Helen", kind: "person", primary: true }],
  publishers: ["Heron"],
  extent: "284 p.",
  type: "book",
  level: "monograph",
  holdings: [],
};
const identifiers = [{ scheme: "oclc", value: "7" }];

test("no two records match whose spans of years lie apart", () => {
  const documents = [1930, 1931, 1933, 1934, 1939, 1940, 1952].flatMap((year) =>
    [`${year}`, `[${year}?]`, `${year}, c1930`, "[193-]", `1930 [i.e. ${year}]`].flatMap((date) =>
      [{}, { edition: "2nd ed." }, { identifiers }, { identifiers, level: "serial" }].map((more) => ({
        ...book,
        year,
        date,
        ...more,
      })),
    ),
  );
  const records = documents.map((document) => ({
    elements: elementsOf("m", document, new Set()),
    span: spanOf(document),
  }));
  const apart = records.flatMap((a) =>
    records.filter((b) => a.span[1] < b.span[0]).map((b) => judge(a.elements, b.elements)),
  );
  expect(apart.length).toBeGreaterThan(1000);
  expect(apart.filter(({ outcome }) => outcome !== "conflict")).toEqual([]);
});

test.each([
  ["is cut where the years leave a gap", [1990, 1950, 1992, 1951, 1970], ["0 2", "1 3"]],
  ["stays whole if one record has no year", [1990, undefined, 1950], ["0 1 2"]],
])("a bucket %s", (_, years, expected) => {
  const keys = Uint32Array.from(years.flatMap((_, n) => [n, 77]));
  const spans = Uint16Array.from(years.flatMap((year) => spanOf({ ...book, year })));
  expect(Array.from(bucketsOf(keys, spans), (bucket) => bucket.join(" ")).sort()).toEqual(expected);
});
