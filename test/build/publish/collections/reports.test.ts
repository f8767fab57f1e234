import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { readGrowth } from "../../../../project/store/growth.ts";
import { consortium } from "../../../support/harvest.ts";
import { book, iso2709 } from "../../../support/marc.ts";

const at = (time) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
afterAll(() => vi.useRealTimers());

const word = (n) => [...String(n)].map((digit) => "bcdfglmnpr"[digit] + "aeiou"[digit % 5]).join("");
const shelf = (from, to, more = () => []) =>
  Array.from({ length: to - from }, (_, index) => from + index).map((n) =>
    book({
      id: `r${n}`,
      title: `Storia di ${word(n)}`,
      author: `${word(n)}ni, Ada`,
      publisher: "Acqua",
      year: 1950 + (n % 40),
      language: n % 3 ? "ita" : "fre",
      more: [n % 2 && `082 04 $a${(n % 9) + 1}53`, ...more(n)],
    }),
  );
const copyOf = (n) => [
  `952 ## $aX$bX$oS ${n}$p${n}$yBK`,
  ...(n === 8 ? ["020 ## $a8845207056", "020 ## $a9780000000002"] : []),
];
const onOrder = (n) => (n === 8 ? ["020 ## $a8845207056", "952 ## $aX$bX$oO$p1$yBK$7-1"] : []);

const config = (site) => ({
  site: { url: "https://example.org/", recordPages: 15, ...site },
  harvest: { keepVersions: 0 },
  members: ["a", "b"].map((id) => ({ id, city: `Town ${id}`, sources: [{ file: `${id}.mrc` }] })),
  groups: [{ id: "g", name: "Group", members: ["b"] }],
});
const made = consortium(config(), { "a.mrc": iso2709(shelf(0, 10, copyOf)), "b.mrc": iso2709(shelf(7, 14, onOrder)) });
const read = (path, root = made.out) => readFileSync(join(root, path), "utf8");
const rows = (text) => parse(text, { columns: true, bom: true });
const chart = (html, name) =>
  rows(
    decodeURIComponent(new RegExp(`href="data:text/csv;charset=utf-8,([^"]*)" download="${name}.csv"`).exec(html)[1]),
  );
let firstPages;

beforeAll(async () => {
  at("2026-10-05T02:00Z");
  await made.run();
  firstPages = readdirSync(join(made.out, "records"));
  at("2026-11-05T02:00Z");
  made.write({ "b.mrc": iso2709([...shelf(7, 14, onOrder), ...shelf(20, 23)]) });
  await made.harvestAll();
  at("2026-12-05T02:00Z");
  made.write({
    "a.mrc": iso2709([...shelf(0, 10, copyOf), ...shelf(100, 230)]),
    "b.mrc": iso2709([...shelf(7, 14, onOrder), ...shelf(20, 22)]),
  });
  await made.run();
}, 240_000);

test("each chart agrees with a count made from the export", async () => {
  const published = await made.published();
  const values = {
    class: ({ dewey }) => dewey[0] && `${dewey[0][0]}00`,
    decade: ({ year }) => String(year - (year % 10)),
    language: ({ language }) => language,
    type: ({ type }) => type,
  };
  for (const library of [undefined, "a", "b"]) {
    const html = read(library ? `collections/libraries/${library}/index.html` : "collections/index.html");
    const held = published.filter(
      ({ holdings }) => !library || holdings.some((copy) => copy.library === library && !copy.onOrder),
    );
    for (const [name, valueIn] of Object.entries(values)) {
      const counts = {};
      for (const value of held.map(valueIn).filter(Boolean)) counts[value] = (counts[value] ?? 0) + 1;
      expect(Object.fromEntries(chart(html, name).map((row) => [row[name], Number(row.records)]))).toEqual(counts);
    }
    const classed = held.filter(values.class).length;
    expect(html).toContain(`Covers ${Math.round((1000 * classed) / held.length) / 10}% of the records (${classed})`);
  }
  expect(chart(read("collections/libraries/b/index.html"), "overlap")).toEqual([{ library: "a", shared: "2" }]);
});

test("a last copy is listed in spite of one on order elsewhere, with every ISBN, its id and its shelfmark", async () => {
  const { sources } = (await made.published()).find(({ isbn }) => isbn.length > 0);
  expect(sources).toHaveLength(2);
  expect(rows(read("collections/unique/a.csv"))).toContainEqual(
    expect.objectContaining({ id: "r8", isbn: "9788845207051 | 9780000000002", shelfmarks: "S 8", copies: "1" }),
  );
});

test("growth outlives the history of records, and a backup carries it", async () => {
  const expected = [
    { month: "2026-10", added: 0, removed: 0, records: 7 },
    { month: "2026-11", added: 3, removed: 0, records: 10 },
    { month: "2026-12", added: 0, removed: 1, records: 9 },
  ];
  expect(chart(read("collections/index.html"), "growth").map(Object.values).join(" ")).toBe(
    "2026-10,0,0,17 2026-11,3,0,20 2026-12,130,1,149",
  );
  const restored = consortium(config(), { "backup.tar.gz": await made.export({ format: "backup" }) });
  await restored.restore(join(restored.root, "backup.tar.gz"));
  expect(readGrowth(restored.store, "b")).toEqual(expected);
});

test("arrivals are all listed: by month, by library and by group, each with a feed", () => {
  const count = (path, mark = "?record=") => read(path).split(mark).length - 1;
  expect([count("new/index.html"), count("new/2026-12/index.html"), count("new/2026-11/index.html")]).toEqual([
    130, 130, 2,
  ]);
  expect(read("new/index.html")).toContain("2 earlier arrivals are in the monthly lists");
  expect(["libraries/a", "libraries/b", "groups/g"].map((scope) => count(`new/${scope}/feed.xml`, "<entry>"))).toEqual([
    130, 2, 2,
  ]);
  expect(read("new/groups/g/feed.xml")).toContain('href="https://example.org/new/groups/g/feed.xml"');
  expect(
    rows(read("new/libraries/b/2026-11.csv"))
      .map(({ id }) => id)
      .sort(),
  ).toEqual(["r20", "r21"]);
  expect(read("libraries/a/index.html")).toMatch(/new\/libraries\/a\/.*collections\/libraries\/a\//s);
});

test("over site.recordPages, the pages that there were stay", () => {
  const pages = readdirSync(join(made.out, "records"));
  expect([firstPages.length, pages.length]).toEqual([14, 15]);
  expect(pages).toEqual(expect.arrayContaining(firstPages));
  expect(read("sitemap.xml").match(/\/records\//g)).toHaveLength(15);
});

test("private reports lie beside the store, and the site has no trace of them", async () => {
  made.configure(config({ reports: "private" }));
  await made.build();
  expect(existsSync(join(made.out, "collections"))).toBe(false);
  expect(read("libraries/a/index.html")).not.toContain("collections/");
  const reports = join(made.root, "store-reports/collections");
  expect(read("index.html", reports)).toContain('href="../collections/libraries/a/index.html"');
  expect(chart(read("libraries/a/index.html", reports), "type")).toEqual([{ type: "book", records: "140" }]);
  expect(rows(read("unique/a.csv", reports))).toHaveLength(138);
}, 120_000);
