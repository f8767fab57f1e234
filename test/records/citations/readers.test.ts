import { describe, expect, test } from "vitest";
import { creators } from "../../../records/citations/creators.ts";
import { host } from "../../../records/citations/host.ts";
import { toContextObject } from "../../../records/citations/openurl.ts";
import { pageCount } from "../../../records/citations/parts.ts";
import { toReference } from "../../../records/citations/reference.ts";
import { toRis } from "../../../records/citations/ris.ts";
import { toMarc } from "../../../records/mappings/back/to-marc.ts";
import { lint, READ_BACK } from "../../support/citations.ts";
import { fixedField, marc21 } from "../../support/mapping.ts";
import { needs, program } from "../../support/needs.ts";

const record = (type, year, ...lines) => ({
  ...marc21(`LDR 00000n${type} a2200000 i 4500`, fixedField({ 7: year }), ...lines),
  id: "r1",
});
const article = record(
  "ab",
  "1998",
  "100 1# $aRossi, Ada.",
  "245 10 $aTides of the lagoon /$cAda Rossi.",
  "773 0# $tJournal of invented waters$gVol. 12, no. 3 (1998), p. 45-67$x0000-0019",
);
const chapter = record(
  "aa",
  "2001",
  "100 1# $aBianchi, Ugo.",
  "245 12 $aA chapter on salt /$cUgo Bianchi.",
  "773 0# $7nnam$tEssays on the lagoon$dVenezia : Acqua, 2001$gp. 11-30$z9780000000002",
);
const edited = record("am", "1995", "245 00 $aCollected marsh papers /$cedited by Eva Neri.", "700 1# $aNeri, Eva.");
const score = record("cm", "1960", "100 1# $aVerdi, Lia.", "245 10 $aSonata della palude /$cLia Verdi.");
const serial = record("as", "1980", "245 00 $aMarsh quarterly.");
const byBody = record("am", "1999", "110 2# $aMarsh Museum (Chioggia, Italy)", "245 10 $aGuide to the rooms.");

describe.each(Object.entries(READ_BACK))("Citation.js reads from %s", (_, readBack) => {
  test("an article with its volume, issue and pages", () => {
    const item = readBack(article);
    expect(item).toMatchObject({
      type: "article-journal",
      "container-title": "Journal of invented waters",
      page: "45-67",
    });
    expect([item.volume, item.issue].map(String)).toEqual(["12", "3"]);
  });

  test("a chapter with its book", () => {
    expect(readBack(chapter)).toMatchObject({
      type: "chapter",
      "container-title": "Essays on the lagoon",
      page: "11-30",
    });
  });

  test("an editor as no author", () => {
    const { author, editor } = readBack(edited);
    expect([author, editor]).toEqual([undefined, [{ family: "Neri", given: "Eva" }]]);
  });

  test("a body as one name", () => {
    const [{ given, family, literal = family }] = readBack(byBody).author;
    expect([given || undefined, literal]).toEqual([
      undefined,
      expect.stringMatching(/^Marsh Museum \(Chioggia.* Italy\)/),
    ]);
  });
});

test("RIS has a comma only at the end of a body's name, since Zotero splits at the first", () => {
  expect(toRis(byBody)).toContain("AU  - Marsh Museum (Chioggia - Italy),\r\n");
});

test.each([
  [serial, { "rft.atitle": "Marsh quarterly" }],
  [score, { "rft.genre": "document", "rft.title": "Sonata della palude" }],
  [chapter, { "rft.genre": "bookitem", "rft.atitle": "A chapter on salt", "rft.btitle": "Essays on the lagoon" }],
  [article, { "rft.volume": "12", "rft.issue": "3", "rft.spage": "45", "rft.epage": "67" }],
])("COinS has each title where Zotero looks for it: %#", (cited, pairs) => {
  expect(Object.fromEntries(new URLSearchParams(toContextObject(cited)))).toMatchObject(pairs);
});

test.each([
  ["a cura di Eva Neri", "", "Neri", ""],
  ["Eva Neri, editor", "", "Neri", ""],
  ["Eva Neri (Hrsg.)", "", "Neri", ""],
  ["sous la direction d'Eva Neri et Ugo Bianchi", "", "Neri Bianchi", ""],
  ["Ugo Bianchi ; traduzione di Eva Neri", "Bianchi", "", "Neri"],
  ["a cura di Eva Neri, traduzione di Ugo Bianchi", "", "Neri", "Bianchi"],
  ["edited and translated by Eva Néri", "", "Neri", "Neri"],
  ["written and edited by Eva Neri", "Neri", "", ""],
  ["prefazione di Eva Neri", "", "", ""],
  ["Ugo Bianchi ; Eva Neri", "Bianchi", "", ""],
])("names with no role are placed by %j", (responsibility, ...expected) => {
  const names = ["Neri, Eva", "Bianchi, Ugo"].map((text) => ({ text, kind: "person" }));
  const lists = Object.values(creators({ names, responsibility }));
  expect(lists.map((list) => list.map(({ text }) => text.split(",")[0]).join(" "))).toEqual(expected);
});

test.each([
  ["12(1998),3, S. 45-67", "12 3 45 67"],
  ["12(3): 45-67", "12 3 45 67"],
  ["A. 12, n. 3-4 (mar. 1998), p. 45", "12 3-4 45 "],
  ["No. 7 (Jan. 15, 1998)", " 7  "],
  ["Anno XII, fasc. 2", "XII 2  "],
  ["15 gennaio 1998", "   "],
])("the place %j in a host is read", (volume, expected) => {
  const place = host({ relations: [{ kind: "host", title: "T", volume }] });
  expect([place.volume, place.issue, place.firstPage, place.lastPage].join(" ")).toBe(expected);
});

test("a volume is cited after its set, and has only its own pages", () => {
  const volume = { ...edited, title: "5: Commedie", relations: [{ kind: "set", title: "Opere" }] };
  expect(toReference(volume).title).toBe("Opere. 5: Commedie.");
  const extents = ["P. 729-1582 ; 20 cm", "XII, 729-1582 p.", "XII, 300 p. ; 20-25 cm"];
  expect(extents.map((extent) => pageCount({ extent }))).toEqual(["854", "854", "300"]);
});

test("a bibliography has the year that the other formats have", () => {
  expect(toReference({ ...edited, year: 1995, date: "2020" }).after).toBe("1995.");
  expect(toReference({ ...edited, year: 1995, date: "stampa 1995" }).after).toBe("stampa 1995.");
});

test("generated MARC names its maker, and codes a current serial and a microform as such", () => {
  const value = (cited, flavour, wanted) => {
    const field = toMarc(cited, flavour).fields.find(({ tag }) => tag === wanted);
    return field.value ?? field.subfields[0].value;
  };
  expect([value(serial, "marc21", "040"), value(serial, "unimarc", "801")]).toEqual(["Schedario", "Schedario"]);
  expect([value(serial, "marc21", "008").slice(6, 15), value(serial, "unimarc", "100").slice(8, 17)]).toEqual([
    "c19809999",
    "a19809999",
  ]);
  expect(value({ ...serial, date: "1980-199." }, "marc21", "008").slice(6, 15)).toBe("d1980uuuu");
  expect(value({ ...score, carrier: "microform" }, "unimarc", "106")).toBe("t");
});

needs("MARC::Lint", [program("marclint", "libmarc-lint-perl")], () => {
  test("passes generated MARC, whatever follows the title proper", () => {
    const titles = ["Opere. 2: Teatro", "Opere. 2. Teatro", "Opere, teatro", "Opere. Teatro", "Opere : perché?"].map(
      (title) => ({ ...edited, title, properLength: 5, part: "2", responsibility: undefined }),
    );
    expect(lint([article, chapter, edited, score, serial, byBody, ...titles])).toEqual([]);
  });
});
