import { join } from "node:path";
import { expect, test } from "vitest";
import { documentsOf } from "../../../support/published-as.ts";
import { read } from "../../../support/reading.ts";

const fixture = (name) => ({ path: join(import.meta.dirname, "fixtures", name) });

test.each([
  ["private-note-headers.csv", [{ title: "Lessico famigliare", notes: [] }]],
  ["babelio-note-is-rating.csv", [{ title: "La marée", year: 2009, notes: [] }]],
  ["backslash-before-quote.csv", [{ title: 'G\\"odel, Escher, Bach', names: ["Hofstadter, Douglas"] }, {}, {}]],
  ["isbn-thousands-spaces.csv", [{ isbn: ["9788845207051"], year: 1980 }, {}, {}, { isbn: ["9788806219291"] }]],
  [
    "kbart-title-url.tsv",
    [{ id: "B1", title: "A history of tides", year: 2008, carrier: "online", urls: ["https://example.org/b/1"] }],
  ],
  [
    "zotero-article-volume.csv",
    [
      {
        title: "Sleep in eels",
        type: "article",
        host: ["Journal of Weirs", "vol. 31, no. 2, p. 54-60"],
        doi: "10.1000/xyz1",
        notes: ["About eels."],
      },
    ],
  ],
  [
    "calibre-pubdate-html.csv",
    [{ year: 2008, notes: ["A fine book."], subjects: ["Fiction", "Sea stories"], names: ["Reed, Ada", "Mira Toll"] }],
  ],
  ["librarything-publication.tsv", [{ publishers: ["Heron Press"], extent: "300 pages", shelfmarks: ["FIC REE"] }]],
  [
    "dspace-dotted-headers.csv",
    [{ names: ["Reed, Ada", "Toll, Mira"], year: 2019, type: "thesis", urls: ["https://example.org/handle/123/5"] }],
  ],
  ["slims-angle-bracket-lists.csv", [{ names: ["Hira, Andi", "Sari, Dewi"], shelfmarks: ["813 HIR s"], year: 2018 }]],
  [
    "two-title-columns.csv",
    [
      { title: "I mulini della valle", type: "article", host: ["Quaderni vallivi", "p. 7-17"] },
      { title: "Le fornaci", host: ["Acque e mestieri", "p. 40-52"] },
      { title: "I traghetti", host: ["Acque e mestieri", "p. 90-99"] },
    ],
  ],
  [
    "headers-portuguese.csv",
    [{ publishers: ["Garça"], shelfmarks: ["T234m"], notes: ["Estudo dos moinhos."], subjects: ["Moinhos"] }],
  ],
  [
    "excel-merged-cells-and-hyperlink.xlsx",
    [
      ...Array(3).fill({ names: ["Tarvisi, Nora"], shelfmarks: ["A 1"] }),
      { names: ["Belcastri, Ugo"], urls: ["https://example.org/faro"] },
    ],
  ],
])("%s", async (name, expected) => {
  expect(await documentsOf(fixture(name))).toMatchObject(expected);
});

test.each([
  ["abbreviated", "Aut.;Tit.;Casa ed.;Anno di pubblic.;Collocaz."],
  ["from a database", "biblio.author;biblio.title;biblioitems.publishercode;biblio.copyrightdate;items.itemcallnumber"],
  ["Dutch", "Auteur;Titel;Uitgever;Jaar van uitgave;Signatuur"],
  ["Polish", "Autor;Tytuł;Wydawnictwo;Rok wydania;Sygnatura"],
  ["Russian", "Автор;Название;Издательство;Год издания;Шифр"],
  ["Spanish, where the editor publishes", "Autor;Título;Editor;Año;Signatura"],
])("headers may be %s", async (_, header) => {
  expect(await documentsOf(`${header}\nReed, Ada;The ebb;Heron;2006;R 1\n`)).toMatchObject([
    { names: ["Reed, Ada"], title: "The ebb", publishers: ["Heron"], year: 2006, shelfmarks: ["R 1"] },
  ]);
});

test("a private column is published once it is named", async () => {
  const [{ notes }] = await documentsOf(fixture("private-note-headers.csv"), { columns: { note: "Note (interne)" } });
  expect(notes).toEqual(["Dono della sig.ra Bianchi"]);
});

test("Goodreads keeps the series out of the title, and the reader's review out of the catalogue", async () => {
  const file =
    "Book Id,Title,Author,Author l-f,ISBN13,Year Published,My Review,Private Notes\n" +
    '7,"The ebb (Tides, #2)",Ada Reed,"Reed, Ada","=""9780306406157""",2006,Dull,Lent out\n';
  expect(await documentsOf(file)).toMatchObject([
    { title: "The ebb", series: [{ title: "Tides", number: "2" }], names: ["Reed, Ada"], year: 2006, notes: [] },
  ]);
});

test("KBART gives a serial's coverage beside its link, and a printed one is not online", async () => {
  const file = [
    "publication_title\tprint_identifier\tdate_first_issue_online\tnum_first_vol_online\tdate_last_issue_online\ttitle_url",
    "Weirs\t1234-5679\t1950-01-01\t3\t1969\thttps://example.org/w",
    "Locks\t\t1980\t\t\tPrint issues",
  ].join("\n");
  const [online, printed] = await documentsOf(`${file}\n`);
  expect(online).toMatchObject({ type: "serial", issn: ["1234-5679"], links: [{ note: "v. 3 (1950)-1969" }] });
  expect([printed.type, printed.carrier, printed.urls]).toEqual(["serial", undefined, []]);
});

test("a Koha report has a row for each copy, and a lost copy is reported", async () => {
  const file = "biblionumber,title,itemcallnumber,itemlost\n1,The ebb,R 1,0\n1,The ebb,R 2,1\n1,The ebb,R 3,0\n";
  expect(await documentsOf(file)).toMatchObject([{ id: "1", shelfmarks: ["R 1", "R 3"] }]);
  expect((await read(file)).rejected).toMatchObject([{ finding: { code: "not-held" } }]);
});

test("a heading between rows is reported, and is no author", async () => {
  const { records, rejected } = await read("Autore;Titolo;Anno\nRAGAZZI;;\nReed, Ada;The ebb;2006\n");
  expect([records.length, rejected[0].finding.code]).toEqual([1, "banner-row"]);
});

test("a date's day number is mended, and pages that became a date are reported", async () => {
  expect(await documentsOf("Title,Journal,Year,Pages\nEels,Weirs,39448,17-Jul\n")).toMatchObject([
    { year: 2008, host: ["Weirs"], codes: ["day-number", "ruined-number"] },
  ]);
});

test("a list of periodicals takes their titles, and a book among chapters takes its own", async () => {
  expect(await documentsOf("Rivista;ISSN\nQuaderni vallivi;1234-5679\n")).toMatchObject([
    { title: "Quaderni vallivi" },
  ]);
  expect(
    await documentsOf("Chapter title,Book title,ISBN\n,Water,0306406152\nSluices,Water,0306406152\n"),
  ).toMatchObject([
    { title: "Water", type: "book", isbn: ["9780306406157"] },
    { title: "Sluices", type: "article", relations: [{ identifiers: [{ value: "9780306406157" }] }] },
  ]);
});

test.each([
  ["MAB2", fixture("mab2-read-as-csv.dat")],
  ["MAB2", "### 00200nM2.01200024      h\n001 1\n331 Weirs\n"],
  ["PICA", "001@ $0a\n003@ $0123\n021A $aWeirs\n"],
  ["PICA", '<collection xmlns="info:srw/schema/5/picaXML-v1.0"><record><datafield tag="003@"/></record></collection>'],
  ["ONIX", '<?xml version="1.0"?>\n<ONIXMessage release="3.0"><Product/></ONIXMessage>'],
  [".xls", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["EndNote", "%0 Book\n%T Weirs\n"],
  ["no format", "title = Weirs\nThis is a letter.\nIt has some lines\nof plain text\n"],
  [
    "no title column",
    "Dear colleagues, hello\nplease give the\ntitle, author\nof each book\nthat you hold\nby Friday\n",
  ],
])("a file is refused with the words %s", async (words, file) => {
  await expect(read(file)).rejects.toThrow(words);
});
