import { beforeAll, expect, test } from "vitest";
import { book } from "../support/marc.ts";
import { indexed, tinySizes } from "../support/search.ts";

const emma = (id, year, publisher, more) =>
  book({ id, title: "Emma", author: "Austen, Jane", year, publisher, ...more });
const harbour = (id, author, year) => book({ id, title: "Harbour", author, year, isbn: id === "held" && "8845207056" });

let catalogue;
beforeAll(async () => {
  const filler = Array.from({ length: 60 }, (_, n) =>
    book({ id: `f${n}`, title: `Emma's diary ${n}`, year: 1950 + n }),
  );
  catalogue = await indexed(
    {
      a: [
        emma("new", 2010, "Penguin"),
        emma("old", 1955, "Dent"),
        harbour("held", "Pike, Al", 1990),
        harbour("rare", "Roe, Bo", 2005),
        ...filler,
      ],
      b: [
        emma("italian", 1980, "Garzanti", { language: "ita", more: ["240 10 $aEmma.$lItalian"] }),
        harbour("held", "Pike, Al", 1990),
      ],
    },
    { sizes: tinySizes },
  );
});
const asked = { best: true, works: true };
const search = (box, more) => catalogue.engine.search({ ask: { box }, ...asked, ...more });
const idOf = (source) => catalogue.records.find(({ sources }) => sources[0].id === source).id;

test("a work is one hit, held wherever any edition is, and both counts are given", async () => {
  const { total, records, hits, facets } = await search("emma", { facets: ["library"] });
  expect([total, records]).toEqual([61, 63]);
  expect(hits[0]).toMatchObject({ title: "Emma", editions: 3 });
  expect(hits[0].libraries.toSorted()).toEqual(["a", "b"]);
  expect(facets.library).toEqual([
    { value: "a", count: 62 },
    { value: "b", count: 1 },
  ]);
  expect((await search("emma", { limit: 0 })).total).toBe(61);
  expect((await search("emma", { works: false })).total).toBe(63);
});

test.each([
  ["emma austen", {}, "new"],
  ["Austen, J. (1955). Emma. London: Dent.", {}, "old"],
  ["emma austen", { filters: [{ facet: "language", values: ["ita"] }] }, "italian"],
  ["emma austen", { prefer: "b" }, "italian"],
  ["emma austen", { sort: "oldest" }, "old"],
])("the edition shown for %s with %j is the one that fits", async (box, more, id) => {
  expect(await catalogue.ranked(box, { ...asked, ...more })).toEqual([id]);
});

test("the editions behind a hit are those that it counted, and work: finds them from any of them", async () => {
  const all = ["italian", "new", "old"];
  expect(await catalogue.found("emma", { best: true, work: idOf("new") })).toEqual(all);
  for (const source of all) expect(await catalogue.found(`work:${idOf(source)}`)).toEqual(all);
});

test("of two books with one title, the one that more libraries hold comes first", async () => {
  expect(await catalogue.ranked("harbour", asked)).toEqual(["held", "rare"]);
});
