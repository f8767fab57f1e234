import { describe, expect, test } from "vitest";
import { mapIsis, mapMarc21, mapUnimarc, marc21, row, unimarc } from "../../support/mapping.ts";

const SBN = "001 IT\\ICCU\\LO1\\0000001";
const filing = ({ title, nonSort = 0 }) => [title, title.slice(nonSort)];

describe("the title", () => {
  test.each([
    ["$aMoby Dick, or, The whale /$cHerman Melville.", "Moby Dick, or, The whale"],
    ["$aMetropolis$h[videorecording] :$ba film /$cLang.", "Metropolis : a film"],
    ["$aWalden$blife in the woods", "Walden : life in the woods"],
    ["$aWorks.$nVolume 2,$pPoems.", "Works. Volume 2, Poems"],
    ["$aWorks$n2$pPoems", "Works. 2, Poems"],
    ["$aWho goes there?", "Who goes there?"],
    ["$aAnd then...", "And then..."],
    ["$aMade in the U.S.A.", "Made in the U.S.A."],
    ["$aThe story of Josef K.", "The story of Josef K."],
    ["$aA history of World War I.", "A history of World War I"],
    ["$aCare of the mentally ill.", "Care of the mentally ill"],
    ["$aSongs, ballads, etc. /", "Songs, ballads, etc."],
    ["$aProgramming in C++ /", "Programming in C++"],
    ["$aCafe\u0301   society\n:", "Café society"],
    ["$a<script>alert(1)</script>", "<script>alert(1)</script>"],
    ["$aPride &amp; prejudice &#x2265; R&D;", "Pride & prejudice ≥ R&D"],
    ["$aSonate n \u030a 11", "Sonate n° 11"],
    ["$aM*A*S*H", "M*A*S*H"],
    ["$aTwo solitudes. --", "Two solitudes"],
    ["$aThe *nix handbook", "The *nix handbook"],
  ])("of 245 %s is %s", (subfields, title) => expect(marc21(`245 00 ${subfields}`).title).toBe(title));

  test("in UNIMARC gets the punctuation that the format leaves out", () => {
    const document = unimarc(
      "200 1# $aStoria d'Italia$bTesto a stampa$edall'Unità$h2$iIl Novecento$fA. Rossi$ga cura di B. Neri",
    );
    expect(document).toMatchObject({
      title: "Storia d'Italia : dall'Unità. 2, Il Novecento",
      properLength: "Storia d'Italia".length,
      part: "2",
      responsibility: "A. Rossi ; a cura di B. Neri",
    });
  });

  test("keeps the colon before a subtitle in brackets", () => {
    expect(unimarc("200 1# $aLucrezio$e(un giudizio)").title).toBe("Lucrezio : (un giudizio)");
  });

  test("may be missing: the record is kept if it can be found some other way", () => {
    const named = mapMarc21(["245 00 $c", "100 1# $aVerga, Giovanni."]);
    expect(named.document.title).toBe("[…]");
    expect(named.findings.map(({ code }) => code)).toContain("missing-title");
    expect(marc21("245 00 $c", "130 0# $aBeowulf.").title).toBe("Beowulf");
    expect(mapMarc21(["245 00 $c"])).toMatchObject({
      kind: "rejected",
      findings: [{ level: "rejected", code: "missing-title" }],
    });
  });
});

describe("non-sort conventions are hidden in display and honoured in filing", () => {
  test.each([
    ["\u0098La \u009clocandiera", "La locandiera", "locandiera"],
    ["\u0098L'\u009camica geniale", "L'amica geniale", "amica geniale"],
    ["\u0098Der\u009c Prozess", "Der Prozess", "Prozess"],
    ["<<Il >>fu Mattia Pascal", "Il fu Mattia Pascal", "fu Mattia Pascal"],
    ["<<The>> waves", "The waves", "waves"],
    ["¬Der¬ Zauberberg", "Der Zauberberg", "Zauberberg"],
    ["Les |misérables", "Les misérables", "misérables"],
    ["L'@étranger", "L'étranger", "étranger"],
    ["Il *nome della *rosa", "Il nome della rosa", "nome della rosa"],
    ["Le*poesie", "Le poesie", "poesie"],
    ["*Decameron", "Decameron", "Decameron"],
    ["\u00982: Il \u009cpurgatorio", "2: Il purgatorio", "purgatorio"],
  ])("%s", (sent, title, filed) => expect(filing(unimarc(`200 1# $a${sent}`))).toEqual([title, filed]));

  test.each([
    "<<Il Caffè>> e i suoi lettori",
    "Lettere del signor ***",
    "*batteries not included",
    "Scrivere a info@example.org",
    "Annali <1972- >",
  ])("%s is text", (title) => expect(unimarc(`200 1# $a${title}`).title).toBe(title));

  test.each([
    ["14 $aThe waves", "waves"],
    ["13 $aThe waves", "waves"],
    ["14 $aHe\u0304 Odysseia", "Odysseia"],
    ["14 $aWaves of change", "Waves of change"],
    ["10 $aA is for alibi", "A is for alibi"],
    ["1# $aThe waves", "waves"],
  ])("the indicator of 245 %s", (field, filed) => expect(filing(marc21(`245 ${field}`))[1]).toBe(filed));

  test("with no mark, an article of the record's own language is skipped", () => {
    expect(filing(unimarc("101 0# $aITA", "200 1# $aI Malavoglia"))[1]).toBe("Malavoglia");
    expect(filing(row({ title: "I married a witch", language: "English" }))[1]).toBe("I married a witch");
    expect(filing(row({ title: "The waves" }))[1]).toBe("waves");
  });

  test("a source may name its own mark", () => {
    const { document } = mapUnimarc(["200 1# $aDelle *rime"], { source: { nonSortMark: "*" } });
    expect(filing(document)).toEqual(["Delle rime", "rime"]);
  });

  test("CDS/ISIS has angle brackets, and BnF a bar anywhere", () => {
    expect(filing(mapIsis(["024 <The> water cycle in the <20th=twentieth> century"]).document)).toEqual([
      "The water cycle in the 20th century",
      "water cycle in the 20th century",
    ]);
    expect(
      filing(unimarc("001 FRBNF300000010000001", "200 1# $aDi Mario Rossi. Il |primo libro, \\2e\\ suite")),
    ).toEqual(["Di Mario Rossi. Il primo libro, 2e suite", "primo libro, 2e suite"]);
  });
});

describe("SBN's stand-ins for brackets", () => {
  test("are mended across subfields", () => {
    const document = unimarc(
      SBN,
      "200 1# $aPoesie \\scelte!$f[a cura di! Anna Neri",
      "210 ## $a\\Milano$cSonzogno$d1893!",
    );
    expect(document).toMatchObject({
      title: "Poesie [scelte]",
      responsibility: "[a cura di] Anna Neri",
      places: ["Milano"],
      publishers: ["Sonzogno"],
      date: "[1893]",
    });
  });

  test("leave an exclamation alone, and restore one that became a bar", () => {
    expect(unimarc(SBN, "200 1# $aEra tempo!$ecommedia", "210 ## $cAvanti!")).toMatchObject({
      title: "Era tempo! : commedia",
      publishers: ["Avanti!"],
    });
    expect(unimarc(SBN, "200 1# $aCommedie. Tomo 1. -68.!").title).toBe("Commedie. Tomo 1. [-68.]");
    expect(unimarc(SBN, "200 1# $a[Aiuto!]").title).toBe("[Aiuto!]");
    expect(unimarc(SBN, "200 1# $aAddio giovinezza|").title).toBe("Addio giovinezza!");
  });
});

describe("other titles and scripts", () => {
  test("each has its kind", () => {
    const { titles, series } = marc21(
      "240 10 $aNome della rosa.$lEnglish",
      "246 31 $aLe nom de la rose",
      "246 30 $aRose",
      "490 1# $aHarvest books ;$vno. 12",
      "700 12 $aEco, Umberto.$tPostille.",
      "765 0# $tIl nome della rosa",
      "830 #0 $aHarvest books.",
    );
    expect(titles.map(({ kind, text }) => `${kind}: ${text}`)).toEqual([
      "parallel: Le nom de la rose",
      "uniform: Nome della rosa. English",
      "variant: Rose",
      "work: Postille",
      "original: Il nome della rosa",
    ]);
    expect(series).toEqual([{ title: "Harvest books", number: "no. 12" }]);
  });

  test("880 fields go with their twins", () => {
    const document = marc21(
      "100 1# $6880-01$aTolstoy, Leo,$d1828-1910.",
      "245 10 $6880-02$aVoĭna i mir /",
      "260 ## $6880-03$aMoskva :$bNauka,",
      "880 1# $6100-01/(N$aТолстой, Лев,$d1828-1910.",
      "880 10 $6245-02/(N$a\u200eВойна и мир /\u200e",
      "880 ## $6260-03/(N$aМосква :$bНаука,",
      "880 ## $6590-00$aслужебная пометка",
    );
    expect(document.names).toEqual([
      {
        text: "Tolstoy, Leo",
        kind: "person",
        dates: "1828-1910",
        primary: true,
        variants: ["Толстой, Лев"],
        script: "Толстой, Лев",
      },
    ]);
    expect(document.titles).toEqual([{ kind: "script", text: "Война и мир" }]);
    expect([document.places.at(-1), document.publishers.at(-1)]).toEqual(["Москва", "Наука"]);
    expect(JSON.stringify(document)).not.toContain("пометка");
  });

  test("so do UNIMARC's parallel fields", () => {
    const document = unimarc(
      "200 1# $6a01$7ba$aRashōmon",
      "200 1# $6a01$7da$a羅生門",
      "700 #1 $6a02$7ba$aAkutagawa$bRyūnosuke",
      "700 #1 $6a02$7da$a芥川$b龍之介",
    );
    expect(document).toMatchObject({
      title: "Rashōmon",
      titles: [{ kind: "script", text: "羅生門" }],
      names: [{ text: "Akutagawa, Ryūnosuke", variants: ["芥川, 龍之介"] }],
    });
  });
});

describe("linked records", () => {
  const SET = "461 #1 $1001IT\\ICCU\\LO1\\0000009$12001 $a\u0098Le \u009ccommedie$v3$1700 1$aGoldoni, Carlo";

  test("a volume that is only a number takes its set's title and author", () => {
    expect(unimarc(SBN, "200 0# $aTomo 3", SET)).toMatchObject({
      id: "IT\\ICCU\\LO1\\0000001",
      title: "Le commedie. Tomo 3",
      nonSort: 3,
      part: "Tomo 3",
      names: [{ text: "Goldoni, Carlo", primary: true }],
      relations: [{ kind: "set", id: "IT\\ICCU\\LO1\\0000009", title: "Le commedie", volume: "3" }],
    });
  });

  test("a volume with a title is led by its set's", () => {
    expect(unimarc("200 1# $a3: La locandiera", SET)).toMatchObject({
      title: "Le commedie. 3: La locandiera",
      nonSort: 3,
      ownTitleAt: 16,
      part: "3",
      titles: [{ kind: "parent", text: "Le commedie" }],
    });
    expect(unimarc("200 1# $a1984", SET).title).toBe("Le commedie. 3: 1984");
  });

  test("a numbered MARC 21 book with a 773 is a volume", () => {
    expect(marc21("245 10 $aThinkers.$nVol. 2", "773 0# $tThinkers$w9").relations).toMatchObject([
      { kind: "set", id: "9" },
    ]);
  });

  test("463 points down from a set and up from an article", () => {
    const link = "463 #1 $1001b2$12001 $aAtti del convegno$1210  $d1987";
    expect(unimarc("LDR 00000nam1 2200000   450 ", link).relations[0].kind).toBe("volume");
    expect(unimarc("LDR 00000naa2 2200000   450 ", link)).toMatchObject({
      type: "article",
      level: "part",
      year: 1987,
      relations: [{ kind: "host", id: "b2" }],
    });
  });

  test("standard subfields and embedded fields say the same", () => {
    const embedded = unimarc(
      "410 #0 $1001s1$12001 $aGli struzzi$v12",
      "454 #1 $12001 $aDer Prozess",
      "464 #1 $12001 $aLa tana$1700 1$aKafka$bFranz",
    );
    const standard = unimarc("410 #0 $0s1$tGli struzzi$v12", "454 #1 $tDer Prozess", "464 #1 $aKafka, Franz$tLa tana");
    expect(embedded).toEqual(standard);
    expect(embedded).toMatchObject({
      series: [{ title: "Gli struzzi", number: "12" }],
      names: [{ text: "Kafka, Franz" }],
    });
  });

  test("a MARC 21 link gives the other record's numbers, and never makes them this one's", () => {
    const document = marc21(
      "003 XX",
      "773 0# $tBulletin$gv. 3 (May 1979), p. 1-9$w(XX)77$x0028-0836",
      "776 08 $tTitle$w(OCoLC)55$z8845207056",
    );
    expect(document.relations).toEqual([
      {
        kind: "host",
        title: "Bulletin",
        id: "77",
        identifiers: [{ scheme: "issn", value: "0028-0836" }],
        volume: "v. 3 (May 1979), p. 1-9",
      },
      {
        kind: "other-format",
        title: "Title",
        identifiers: [
          { scheme: "oclc", value: "55" },
          { scheme: "isbn", value: "9788845207051" },
        ],
      },
    ]);
    expect([document.year, document.type, document.isbn, document.issn, document.identifiers]).toEqual([
      1979,
      "article",
      undefined,
      undefined,
      undefined,
    ]);
  });
});
