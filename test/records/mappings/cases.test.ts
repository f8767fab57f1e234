import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { readDecoded } from "../../../io/files/decoded.ts";
import { joinPieces } from "../../../records/join.ts";
import { createMapper } from "../../../records/mappings/mapper.ts";
import { withoutPrivateFields } from "../../../records/mappings/private-fields.ts";
import { schedario } from "../../support/cli.ts";
import { folder, writeFiles } from "../../support/folder.ts";

const pathOf = (name) => resolve(import.meta.dirname, "cases", name.includes(".") ? name : `${name}.mrk`);

/** Each record of a case, mapped: its document's keys, with `kind`, `system`, `codes` and its decoded `marc`. */
async function read(name) {
  const byKey = new Map();
  for await (const event of readDecoded({ path: pathOf(name) }, {})) {
    for (const record of event.records ?? []) byKey.set(record.key, [...(byKey.get(record.key) ?? []), record]);
  }
  const map = createMapper();
  return [...byKey.values()].map((pieces) => {
    const decoded = joinPieces(pieces.map(({ decoded }) => decoded));
    const { document, findings, ...rest } = map(decoded, pieces[0]);
    return JSON.parse(
      JSON.stringify({ ...rest, ...document, codes: findings.map(({ code }) => code), marc: decoded.marc }),
    );
  });
}
const column = async (name, pick) => (await read(name)).map(typeof pick === "string" ? (each) => each[pick] : pick);
const copies = (name) => column(name, ({ holdings }) => holdings?.map(({ library, ...copy }) => copy));
const names = (name) => column(name, ({ names = [] }) => names.map(({ text }) => text));

describe("what a library hides is left out and reported", () => {
  test.each([
    ["folio-suppressed-999t", "FOLIO", [["suppressed"], []]],
    ["koha-942n", "Koha", [["suppressed"], ["suppressed"], ["suppressed"], []]],
    ["sierra-945-998", "Sierra", [[], ["suppressed"]]],
    ["koha-all-items-withdrawn", "Koha", [["not-held"], ["not-held"]]],
  ])("%s", async (name, system, codes) => {
    const kinds = codes.map(({ length }) => (length ? "rejected" : "bibliographic"));
    expect(await read(name)).toMatchObject(codes.map((each, n) => ({ system, codes: each, kind: kinds[n] })));
  });

  test.each([
    ["folio-suppressed-999t", 1, "marc21", /DARK/, "Visible"],
    ["notes-private", 0, "marc21", /SECRET|PUBLICOWNER/, "Closed until 2040"],
    ["unimarc-donor-702", 0, "unimarc", /ZPRIV/, "Levi"],
  ])("%s, in the record and in the mirror", async (name, n, flavour, secret, kept) => {
    const { marc, ...document } = (await read(name))[n];
    for (const published of [document, withoutPrivateFields(marc, flavour)]) {
      expect(JSON.stringify(published)).not.toMatch(secret);
      expect(JSON.stringify(published)).toContain(kept);
    }
  });
});

test.each([
  ["sierra-945-998", { location: "mnfic", shelfmark: "823.9 SIE" }],
  ["folio-952-items", { location: "Main Library, Stacks", shelfmark: "QA76 .F6" }],
  ["symphony-items-in-949", { location: "SPECCOL, AMER-LIT", shelfmark: "AP2.L6 1870" }],
  ["symphony-mfhd-stale-004", { location: "SPECCOL", shelfmark: "AP2 .Q3", extent: "v.1-20" }],
  ["alma-ave-portfolio", { location: "Big Journal Archive", extent: "Available from 1880 volume: 1" }],
  ["mfhd-853-863-run", { location: "PER", shelfmark: "TC1 .J6", extent: "v.1-20 (1950-1969), v.25-40 (1974-1989)" }],
  [
    "pmb-serial-run-in-950",
    {
      location: "Bibliothèque de Rive, Réserve",
      shelfmark: "P EST",
      extent: "no 1 (1990)-no 60 (2015)",
      note: "Gaps: no 12 manque",
    },
  ],
])("%s has its one copy", async (name, copy) => {
  expect((await copies(name))[0]).toEqual([copy]);
});

test("a bound volume's copy goes to its parts, and an issue's to its serial", async () => {
  const files = ["bound-with-773-host.mrk", "pmb-serial-run-in-950.mrk"];
  const root = folder(Object.fromEntries(files.map((name) => [name, readFileSync(pathOf(name))])));
  const members = files.map((file, n) => ({ id: `m${n}`, name: `M${n}`, sources: [{ file }] }));
  writeFiles(root, { "schedario.yaml": JSON.stringify({ site: { title: "T" }, members }) });
  expect((await schedario(root, ["run"])).status).toBe(0);
  const { stdout } = await schedario(root, ["export", "--format", "jsonl"]);
  const held = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .map(({ title, holdings }) => [title, ...holdings.map(({ shelfmark, extent }) => extent ?? shelfmark)]);
  expect(held.sort()).toEqual([
    ["Cahiers de l'estuaire", "no 1 (1990)-no 60 (2015)", "42 (mars 2011)"],
    ["Ode to rain", "Pam 77"],
    ["Ode to snow", "Pam 77"],
  ]);
}, 120_000);

describe("links", () => {
  test("contents, blurbs and covers are no full text", async () => {
    const records = await read("link-toc-in-z");
    expect(records.map(({ links }) => links?.[0].fullText)).toEqual(Array(9).fill(undefined));
    expect(records.map(({ links }) => links?.length ?? 0)).toEqual([1, 1, 1, 1, 0, 1, 1, 1, 1]);
    expect(records[4].cover).toBe("https://example.org/covers?id=5");
  });

  test.each([
    ["link-two-856-coverage-note", "Read online", "Access for Northfield University members only"],
    ["alma-ave-portfolio", "Big Journal Archive", "Available from 1880 volume: 1"],
  ])("%s keeps its note", async (name, label, note) => {
    expect((await read(name))[0].links).toMatchObject([{ label, note, fullText: true }]);
  });
});

test.each([
  ["ebook-as-computer-file", Array(2).fill({ type: "book", carrier: "online", forms: ["ebook"] })],
  ["unimarc-empty-328-thesis", [{ type: "book" }]],
  ["manuscript-score-typed-manuscript", [{ type: "score", unique: true, codes: [] }]],
  ["unimarc-leader-says-authority", [{ type: "book", publishers: ["Éditions du Talus"], year: 2000 }]],
  ["ojs-marcxml-is-software.xml", [{ type: "article", languages: ["ita"], year: 2017 }]],
  ["reprint-dates-reversed", [{ year: 2012, codes: ["coded-year"] }]],
  ["title-single-angle-nonsort", [{ title: "Die Kunst des Wehrbaus", nonSort: 4 }]],
  [
    "pmb-serial-run-in-950",
    [
      { issn: ["1234-5679"], codes: ["missing-year"] },
      { kind: "holdings", of: "8" },
    ],
  ],
  [
    "pmb-series-number-and-keywords",
    [
      {
        series: [{ title: "Les enquêtes de Miro", number: "3" }],
        subjects: ["phare", "mer", "enquête", "Phares"].map((text) => ({ text })),
      },
    ],
  ],
])("%s is understood", async (name, expected) => {
  expect(await read(name)).toMatchObject(expected);
});

test("an audiobook is told from music", async () => {
  expect(await column("audiobook-vs-music", "forms")).toEqual([["audiobook"], undefined]);
});

test("a date before Christ or an uncertain one is no year", async () => {
  expect(await column("date-bc", "year")).toEqual([undefined, undefined, 1958]);
  expect(await column("date-decade-and-before-1000", ({ year, date, period }) => [year, date, period])).toEqual([
    [undefined, "[192-?]", [1920, 1929]],
    [undefined, "[ca. 850]", [850, 850]],
    [undefined, "[between 1900 and 1999]", [1900, 1999]],
  ]);
});

test("names are those of this work's makers", async () => {
  expect(await names("names-700j-follower")).toEqual([
    ["Zurra, Fermo de (Follower of)"],
    ["Nolan, Yvo"],
    ["Beet, Ludo"],
  ]);
  expect(await names("same-id-fields-out-of-order.xml")).toEqual([["Keats, John"], ["Dickinson, Emily"]]);
  expect(await names("names-related-work-as-author")).toEqual([["Wright, Pat"], []]);
  expect(await column("names-related-work-as-author", ({ titles, relations }) => [titles, relations])).toEqual([
    [undefined, [{ kind: "related", label: "Parody of", title: "Austen, Jemima. Sense and sediment" }]],
    [undefined, [{ kind: "related", label: "Commentary on", title: "Dante, Aldo. Glass bell" }]],
  ]);
});

test("both scripts are kept", async () => {
  expect(await read("880-names-imprint-series-hidden")).toMatchObject([
    {
      script: { title: "طواحين النيل : دراسة", responsibility: "سليم نهري" },
      names: [{ text: "Nahrī, Salīm", script: "نهري، سليم" }],
      publishers: ["Dār al-Sāqiyah", "دار الساقية"],
    },
    {
      script: { edition: "第1版" },
      places: ["Jinan", "濟南"],
      series: [{}, { title: "水利叢書. 河部", number: "103" }],
    },
    { title: "טחנות הרמב״ם : מחקר", names: [{ text: "נהרי, דן" }], publishers: ["הוצאת הגל"], year: 1990 },
  ]);
});

test("earlier and later titles are labelled", async () => {
  const name = "serial-earlier-later-unlabelled";
  expect(await column(name, ({ relations }) => relations.map(({ label }) => label).join(" "))).toEqual([
    "continued-by",
    "continues merged-with merged-into",
    "formed-from formed-from",
    "continued-by",
    "continues",
  ]);
  expect((await column(name, "titles")).flat().filter(Boolean)).toMatchObject([{ former: true }, { former: true }]);
});
