import { describe, expect, test } from "vitest";
import { toDublinCore } from "../../../records/mappings/back/to-dc.ts";
import { toMarc } from "../../../records/mappings/back/to-marc.ts";
import { withoutPrivateFields } from "../../../records/mappings/private-fields.ts";
import { mapDecoded, mapValues } from "../../support/mapping.ts";
import { marc } from "../../support/marc.ts";

const BOOK = {
  id: "u1",
  title: "Il nome della rosa : romanzo",
  nonSort: 3,
  properLength: 18,
  responsibility: "Umberto Eco ; a cura di Anna Neri",
  titles: [
    { kind: "parallel", text: "Name of the rose" },
    { kind: "variant", text: "Rosa" },
  ],
  names: [
    { text: "Eco, Umberto", kind: "person", dates: "1932-2016", role: "aut", primary: true },
    { text: "Neri, Anna", kind: "person", role: "edt" },
    { text: "Università di Bologna", kind: "body" },
  ],
  edition: "2. ed.",
  places: ["Milano", "Roma"],
  publishers: ["Bompiani"],
  date: "stampa 1980",
  year: 1980,
  extent: "503 p. : ill. ; 22 cm",
  series: [{ title: "Tascabili", number: "33" }],
  subjects: [{ text: "Monasteri -- Italia" }],
  classifications: [
    { scheme: "dewey", number: "853.914", captions: ["Literature", "Italian and Romanian literature"] },
  ],
  notes: [
    { kind: "general", text: "Con indice" },
    { kind: "summary", text: "Un delitto in abbazia." },
  ],
  languages: ["ita", "lat"],
  country: "IT",
  type: "book",
  level: "monograph",
  carrier: "print",
  isbn: ["9788845207051"],
  identifiers: [
    { scheme: "oclc", value: "55" },
    { scheme: "bid", value: "RAV0332323" },
  ],
  links: [{ url: "https://example.org/1", label: "Testo", fullText: true }],
  holdings: [{ library: "home", location: "Sala A", shelfmark: "N ECO 1" }],
};

const BARE = {
  id: "u2",
  title: "Atti",
  type: "book",
  level: "monograph",
  carrier: "print",
  holdings: [{ library: "home" }],
};

describe.each(["marc21", "unimarc"])("a union record written as %s", (flavour) => {
  const again = (record) => mapDecoded({ schema: flavour, marc: toMarc(record, flavour) }).document;

  test.each([
    ["a full description", BOOK],
    ["a bare one", BARE],
    [
      "a serial",
      { ...BARE, type: "serial", level: "serial", issn: ["0028-0836"], date: "1950-1970", year: 1950, endYear: 1970 },
    ],
    ["a thesis online", { ...BARE, type: "thesis", carrier: "online" }],
    ["a map on microform", { ...BARE, type: "map", carrier: "microform", forms: ["microform"] }],
    ["a numbered part", { ...BARE, title: "Opere. 2", properLength: 5, part: "2" }],
    [
      "an article",
      {
        ...BARE,
        type: "article",
        level: "part",
        titles: [{ kind: "parent", text: "Rivista" }],
        relations: [{ kind: "host", title: "Rivista", volume: "p. 3" }],
      },
    ],
  ])("maps back to itself: %s", (_, record) => expect(again(record)).toEqual(record));

  test("has fixed fields of the right length, in tag order", () => {
    const { leader, fields } = toMarc({ ...BOOK, sources: [{ member: "home", id: "7" }] }, flavour);
    const tags = fields.map(({ tag }) => tag);
    expect(tags).toEqual(tags.toSorted());
    const fixed = fields.find(({ tag }) => tag === (flavour === "marc21" ? "008" : "100"));
    expect([leader.length, (fixed.value ?? fixed.subfields[0].value).length]).toEqual([
      24,
      flavour === "marc21" ? 40 : 36,
    ]);
    expect(fields).toContainEqual({ tag: "035", ind1: " ", ind2: " ", subfields: [{ code: "a", value: "(home)7" }] });
  });
});

test("MARC 21 gets its punctuation and its non-filing indicator", () => {
  const fields = toMarc(BOOK, "marc21").fields.filter(({ tag }) => tag === "245" || tag === "264");
  expect(fields).toEqual(
    marc(
      "245 13 $aIl nome della rosa :$bromanzo /$cUmberto Eco ; a cura di Anna Neri.",
      "264 #1 $aMilano ;$aRoma :$bBompiani,$cstampa 1980",
    ).fields,
  );
});

test("Dublin Core keeps what it has elements for", () => {
  const { document } = mapValues(
    "dc",
    toDublinCore(BOOK).map(({ name, value }) => [name, value]),
  );
  const { title, publishers, year, extent, subjects, classifications, languages, isbn } = BOOK;
  expect(document).toMatchObject({ title, publishers, year, extent, subjects, classifications, languages, isbn });
  expect(document.names.map(({ text, primary }) => [text, primary])).toEqual(
    BOOK.names.map(({ text, primary }) => [text, primary]),
  );
});

describe("a mirrored record loses what is private and nothing else", () => {
  test.each([
    [
      "marc21",
      [
        "001 a1",
        "020 ## $a8845207056",
        "245 10 $aTitle  /",
        "490 0# $aSeries",
        "650 #0 $aOpera",
        "852 ## $hA 1",
        "856 40 $uftp://example.org/a",
        "880 10 $6245-01$aЗаглавие",
      ],
      [
        "001 a1",
        "009 x",
        "020 ## $a8845207056$c9.99",
        "099 ## $ax",
        "245 10 $aTitle  /",
        "365 ## $b9.99",
        "490 0# $aSeries",
        "541 ## $ax",
        "583 ## $ax",
        "590 ## $ax",
        "650 #0 $aOpera$95",
        "852 ## $hA 1$xx$px",
        "856 40 $uftp://anna:x@example.org/a$kx$xx",
        "876 ## $c9.99",
        "880 10 $6245-01$aЗаглавие",
        "880 ## $6561-02$ax",
        "952 ## $gx",
        "AVA ## $dx",
      ],
    ],
    [
      "unimarc",
      ["010 ## $a8845207056", "200 1# $aTitolo", "461 #1 $1010  $a8845207056$12001 $aOpere", "852 ## $jA 1"],
      [
        "010 ## $a8845207056$dL. 9000",
        "200 1# $aTitolo",
        "345 ## $ax",
        "461 #1 $1010  $a8845207056$dL. 9000$1950  $dx$12001 $aOpere",
        "830 ## $ax",
        "852 ## $jA 1$xx",
        "899 ## $ax",
        "995 ## $px",
      ],
    ],
  ])("%s", (flavour, kept, sent) => expect(withoutPrivateFields(marc(sent), flavour)).toEqual(marc(kept)));
});
