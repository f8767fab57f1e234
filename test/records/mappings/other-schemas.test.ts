import { describe, expect, test } from "vitest";
import { mapIsis, mapValues, row } from "../../support/mapping.ts";

describe("a spreadsheet row", () => {
  test("becomes a whole document", () => {
    const document = row({
      title: "Il nome della rosa",
      subtitle: "romanzo",
      author: "Eco, Umberto",
      translator: "Anna Neri",
      publisher: "Bompiani",
      year: "c1980",
      isbn: "88-452-0705-6; 9780804429573",
      subject: "Monasteri - Sec. 14.; Romanzi gialli",
      dewey: "4.6",
      language: "Italiano / latino",
      country: "Italia",
      series: "Tascabili",
      seriesNumber: "33",
      shelfmark: "N ECO 1",
    });
    expect(document).toMatchObject({
      title: "Il nome della rosa : romanzo",
      properLength: 18,
      names: [
        { text: "Eco, Umberto", primary: true },
        { text: "Anna Neri", role: "trl" },
      ],
      publishers: ["Bompiani"],
      year: 1980,
      isbn: ["9788845207051", "9780804429573"],
      subjects: [{ text: "Monasteri -- Sec. 14" }, { text: "Romanzi gialli" }],
      classifications: [{ scheme: "dewey", number: "004.6" }],
      languages: ["ita", "lat"],
      country: "IT",
      series: [{ title: "Tascabili", number: "33" }],
      type: "book",
      madeId: true,
      holdings: [{ library: "home", shelfmark: "N ECO 1" }],
    });
  });

  test.each([
    ["Fruttero, Carlo; Lucentini, Franco", ["Fruttero, Carlo", "Lucentini, Franco"]],
    ["Neil Gaiman, Terry Pratchett", ["Neil Gaiman", "Terry Pratchett"]],
    ["J.K. Rowling, Mary GrandPré", ["J.K. Rowling", "Mary GrandPré"]],
    ["Carlo Fruttero e Franco Lucentini", ["Carlo Fruttero", "Franco Lucentini"]],
    ["Calvino, Italo\nPavese, Cesare", ["Calvino, Italo", "Pavese, Cesare"]],
    ["García Márquez, Gabriel José", ["García Márquez, Gabriel José"]],
    ["Le Guin, Ursula Kroeber", ["Le Guin, Ursula Kroeber"]],
    ["Rossi Doria, Maria Grazia", ["Rossi Doria, Maria Grazia"]],
    ["James, Henry", ["James, Henry"]],
    ["King, Martin Luther, Jr.", ["King, Martin Luther, Jr."]],
    ["Twain, Mark, 1835-1910", ["Twain, Mark"]],
    ["Centro Studi e Ricerche Sociali", ["Centro Studi e Ricerche Sociali"]],
    ["AA.VV.", []],
    ["-", []],
  ])("with the authors %j", (author, names) =>
    expect((row({ author }).names ?? []).map(({ text }) => text)).toEqual(names),
  );

  test.each([
    ["DVD", "video"],
    ["Rivista", "serial"],
    ["audiolibro", "sound"],
    ["Tesi di laurea", "thesis"],
    ["Graphic novel", "book"],
    ["Picture book", "book"],
    ["Libro fotografico", "book"],
    ["whatever", "book"],
  ])("of the type %s is a %s", (type, expected) => expect(row({ type }).type).toBe(expected));

  test("keeps its volume number in the title", () => {
    expect(row({ title: "Opere", volume: "2" })).toMatchObject({ title: "Opere. 2", part: "2", properLength: 5 });
  });
});

test("Dublin Core sorts its identifiers by their looks", () => {
  const { document, findings } = mapValues("dc", {
    title: ["Tides of the Adriatic", "Maree dell'Adriatico"],
    creator: ["Neri, Anna", "Università di Pisa"],
    contributor: "Rossi, Ugo",
    date: "2011-03-01T16:04:04Z",
    type: ["text", "info:eu-repo/semantics/doctoralThesis"],
    format: "application/pdf",
    language: "en_US",
    subject: ["Tides", "info:eu-repo/classification/ddc/551"],
    identifier: ["https://example.org/handle/1", "urn:isbn:8845207056", "doi:10.1000/ABC", "local-77"],
  });
  expect(document).toMatchObject({
    title: "Tides of the Adriatic",
    titles: [{ text: "Maree dell'Adriatico" }],
    names: [{ text: "Neri, Anna", primary: true }, { kind: "body" }, { text: "Rossi, Ugo" }],
    date: "2011-03-01",
    year: 2011,
    type: "thesis",
    carrier: "online",
    languages: ["eng"],
    subjects: [{ text: "Tides" }],
    classifications: [{ number: "551" }],
    isbn: ["9788845207051"],
    identifiers: [{ scheme: "doi", value: "10.1000/abc" }],
    links: [{ url: "https://example.org/handle/1" }],
  });
  expect([document.extent, findings]).toEqual([undefined, []]);
});

describe("CDS/ISIS", () => {
  test("has a default for the standard CDS tags", () => {
    const lines = [
      "024 Soils of the delta",
      "026 ^aParis^bUnesco^c-1965",
      "030 ^a224 p.^billus.",
      "044 Studies^v20",
      "069 Paper on: <soils><deltas>",
      "070 Franco, C.M.",
      "071 Unesco",
    ];
    expect(mapIsis(lines).document).toMatchObject({
      title: "Soils of the delta",
      names: [
        { text: "Franco, C.M.", primary: true },
        { text: "Unesco", kind: "body" },
      ],
      places: ["Paris"],
      publishers: ["Unesco"],
      year: 1965,
      extent: "224 p. : illus.",
      series: [{ title: "Studies", number: "20" }],
      subjects: [{ text: "soils" }, { text: "deltas" }],
    });
  });

  test("knows LILACS and VINITI by their own fields", () => {
    const lilacs = [
      "006 as",
      "010 Lima, Ana^1Universidade^pBrasil",
      "012 Febre amarela^ipt",
      "030 Rev. saúde",
      "040 Pt",
      "065 20090000",
    ];
    expect(mapIsis(lilacs).document).toMatchObject({
      title: "Febre amarela",
      names: [{ text: "Lima, Ana" }],
      type: "article",
      year: 2009,
      languages: ["por"],
    });
    expect(mapIsis(["001 Иванов И. И.%Петров П. П.", "007 2005", "021 О трении"]).document).toMatchObject({
      title: "О трении",
      year: 2005,
      names: [{}, {}],
    });
  });

  test("takes any other database's tags from its source", () => {
    const lines = [
      "010 Il gattopardo^sromanzo",
      "020 ^cTomasi di Lampedusa^nGiuseppe",
      "030 1958",
      "090 N 12",
      "050 prezzo 12",
    ];
    expect(mapIsis(lines).findings).toMatchObject([
      { level: "rejected", message: expect.stringContaining('"mapping"') },
    ]);
    const mapping = { title: "010_", subtitle: "010s", author: "020cn", date: "030", shelfmark: "090" };
    const { document } = mapIsis(lines, { source: { mapping } });
    expect(document.notes).toBeUndefined();
    expect(document).toMatchObject({
      title: "Il gattopardo : romanzo",
      names: [{ text: "Tomasi di Lampedusa, Giuseppe" }],
      year: 1958,
      holdings: [{ shelfmark: "N 12" }],
    });
  });
});
