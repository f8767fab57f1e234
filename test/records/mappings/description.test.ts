import { describe, expect, test } from "vitest";
import { fixedField, mapMarc21, mapUnimarc, marc21, unimarc } from "../../support/mapping.ts";

const codes = ({ findings }) => findings.map(({ code }) => code);

describe("names", () => {
  test.each([
    [
      "100 1# $aEliot, T. S.$q(Thomas Stearns),$d1888-1965,$eauthor.",
      { text: "Eliot, T. S.", dates: "1888-1965", role: "aut", primary: true, variants: ["Eliot, Thomas Stearns"] },
    ],
    ["100 0# $aFrancis,$cof Assisi, Saint,$d1182-1226.", { text: "Francis, of Assisi, Saint", dates: "1182-1226" }],
    ["100 1# $aKing, Martin Luther,$cJr.,$d1929-1968.", { text: "King, Martin Luther, Jr." }],
    [
      "700 1# $aWeaver, William,$d1923-2013,$etr.$0http://id.loc.gov/authorities/names/n50003047",
      { text: "Weaver, William", role: "trl", authority: "n50003047" },
    ],
    ["110 1# $aItaly.$bMinistero della cultura.", { text: "Italy. Ministero della cultura", kind: "body" }],
    ["711 2# $aWorld Congress$n(3rd :$d1990 :$cRome)", { text: "World Congress (3rd : 1990 : Rome)", kind: "meeting" }],
  ])("%s", (line, name) => expect(marc21(line).names).toMatchObject([name]));

  test.each([
    ["700 #1 $aEco$bUmberto$f1932-2016$4070", { text: "Eco, Umberto", dates: "1932-2016", role: "aut", primary: true }],
    ["700 #1 $aEco$b, Umberto$f <1932-2016>", { text: "Eco, Umberto", dates: "1932-2016" }],
    [
      "700 #1 $aRossi, Franco <1953- >$3IT\\ICCU\\LO1V\\140629",
      { text: "Rossi, Franco", dates: "1953-", authority: "LO1V140629" },
    ],
    ["700 #1 $aDe_Filippo, Eduardo$3CCFIV000123", { text: "De Filippo, Eduardo", authority: "CFIV000123" }],
    ["700 #1 $aGoethe, Johann Wolfgang : von", { text: "Goethe, Johann Wolfgang von" }],
    ["702 #1 $aMénard$bJean-François$f1948-....$4730", { text: "Ménard, Jean-François", dates: "1948-", role: "trl" }],
    ["710 02 $aTeatro alla Scala$cMilano$bMuseo", { text: "Teatro alla Scala (Milano). Museo", kind: "body" }],
    ["710 12 $aCongresso di storia$d3$f1990$eRoma", { text: "Congresso di storia (3 ; 1990 ; Roma)", kind: "meeting" }],
  ])("UNIMARC %s", (line, name) => expect(unimarc(line).names).toMatchObject([name]));

  test("a former owner or donor is no author", () => {
    expect(marc21("700 1# $aRich, Ann,$edonor.").names).toBeUndefined();
    expect(unimarc("702 #1 $aRicco$bUgo$4390").names).toBeUndefined();
  });

  test("SBN's variants go to the heading that they name, and a local 900 is left alone", () => {
    const mapped = mapUnimarc([
      "700 #1 $aSvevo, Italo <1861-1928>",
      "712 02 $aSocietà italiana autori ed editori",
      "790 #1 $aSchmitz$b, Ettore$zSvevo, Italo <1861-1928>",
      "910 02 $aSIAE$zSocietà italiana autori ed editori",
      "900 ## $aordinato da Maria",
    ]);
    expect(mapped.document.names.map(({ variants }) => variants)).toEqual([["Schmitz, Ettore"], ["SIAE"]]);
    expect(mapped.authorities).toHaveLength(2);
    expect(JSON.stringify(marc21("100 1# $aSvevo, Italo", "790 1# $aSecret, Donor", "910 ## $asecret"))).not.toMatch(
      /secret/i,
    );
  });
});

describe("the imprint", () => {
  test.each([
    [[fixedField({ 7: "1980" }), "260 ## $c1981, c1979."], 1980],
    [[fixedField({ 7: "19uu" }), "264 #4 $c©1997", "264 #1 $c[1998?]"], 1998],
    [[fixedField({ 7: "    " }), "264 #4 $c©1997"], 1997],
    [[fixedField({ 7: "9999" }), "260 ## $c1697 [i.e. 1679]"], 1679],
    [["260 ## $c1385 [2006]"], 2006],
    [["260 ## $c5745 [1984 or 1985]"], 1984],
    [["260 ## $c١٩٦٣"], 1963],
    [["260 ## $c昭和36.3"], 1961],
    [["260 ## $cHeisei 元"], 1989],
    [["260 ## $c民國65年"], 1976],
    [["260 ## $c단기4288"], 1955],
    [["260 ## $cพ.ศ. 2530"], 1987],
    [["260 ## $aกรุงเทพฯ :$c๒๕๔๙"], 2006],
    [["260 ## $aLondon :$c2549"], undefined],
    [["260 ## $c१९७८"], 1978],
    [['260 ## $cתשל"ו'], 1976],
    [['260 ## $cתש"ם'], 1980],
    [["260 ## $cShōwa 36 [1962]"], 1962],
    [["260 ## $cM.DCC.LXXXIX."], 1789],
    [["260 ## $cl974"], 1974],
    [["362 1# $aBegan with: v. 1 (1949); ceased with 1960."], 1949],
    [["362 1# $aCeased with 1960."], undefined],
    [["260 ## $c[198-?]"], undefined],
  ])("%j gives the year %s", (lines, year) => {
    const mapped = mapMarc21(lines);
    expect(mapped.document.year).toBe(year);
    expect(codes(mapped).includes("missing-year")).toBe(year === undefined);
  });

  test("UNIMARC's coded date gives way to a written one that contradicts it", () => {
    expect(unimarc("100 ## $a20061219D1966    |||u0ITAa01030506ba", "210 ## $d[19..]").year).toBe(1966);
    expect(unimarc("100 ## $a20061219d2006    u  y0frey50      ba", "210 ## $dimpr. 1954")).toMatchObject({
      year: 1954,
      date: "impr. 1954",
    });
    expect(unimarc("100 ## $a19850426b19761999u  y0frey50      ba")).toMatchObject({ year: 1976, endYear: 1999 });
  });

  test("the publisher is preferred to the printer, and 'not identified' is nobody", () => {
    const document = marc21(
      "264 #3 $aVerona :$bStamperia,",
      "264 #1 $a[Chicago, Ill.] ;$aLondon :$bWiley & Co.,$c2001.",
    );
    expect([document.places, document.publishers]).toEqual([["Chicago, Ill.", "London"], ["Wiley & Co."]]);
    const unknown = marc21("260 ## $a[S.l. :$bs.n.,$c1993]", "264 #1 $b[publisher not identified]");
    expect([unknown.places, unknown.publishers, unknown.date]).toEqual([undefined, undefined, "[1993]"]);
  });

  test("languages and countries become ISO codes", () => {
    expect(marc21(fixedField({ 15: "nyu", 35: "mul" }), "041 1# $aengfre$hrus")).toMatchObject({
      languages: ["eng", "fre"],
      country: "US",
    });
    expect(["gw ", "sz ", "enk", "au ", "xx "].map((code) => marc21(fixedField({ 15: code })).country)).toEqual([
      "DE",
      "CH",
      "GB",
      "AT",
      undefined,
    ]);
    expect(unimarc("101 1# $aITA$cFRE", "102 ## $ait")).toMatchObject({ languages: ["ita"], country: "IT" });
  });
});

describe("what a record is", () => {
  const leader = (code) => `LDR 00000n${code} a2200000 a 4500`;

  test.each([
    [[], "book monograph print"],
    [[leader("as")], "serial serial print"],
    [[leader("cm")], "score monograph print"],
    [[leader("jm")], "sound monograph"],
    [["502 ## $aThesis (Ph. D.)"], "thesis monograph print"],
    [["502 ## $aOriginally presented as the author's thesis"], "book monograph print"],
    [[fixedField({ 23: "o" })], "book monograph online"],
    [["245 00 $aTitle$h[electronic resource]", "007 cr ||||"], "book monograph online"],
    [["300 ## $a200 p.", "007 cr ||||", "856 41 $uhttps://example.org/copy"], "book monograph print"],
    [["300 ## $a3 microfiches"], "book monograph microform"],
    [["250 ## $aLarge print ed."], "book monograph large-print"],
    [["336 ## $atext", "336 ## $atwo-dimensional moving image", "300 ## $a90 p. +$e1 DVD"], "book monograph print"],
    // From here on the leader is wrong.
    [["336 ## $btdi"], "video monograph"],
    [["245 00 $aTitle$h[sound recording]"], "sound monograph"],
    [[leader("mm"), "336 ## $atext", "338 ## $aonline resource"], "book monograph online"],
    [["022 ## $a0028-0836", "310 ## $aWeekly"], "serial serial print"],
    [[leader("as"), "020 ## $a8845207056", "300 ## $a503 p."], "book monograph print"],
    [[leader("aa"), "020 ## $a8845207056", "300 ## $a503 p."], "book monograph print"],
    [[leader("  "), "336 ## $anotated music"], "score monograph print"],
  ])("%j is a %s", (lines, expected) => {
    const { type, level, carrier } = marc21(...lines);
    expect([type, level, carrier].join(" ").trim()).toBe(expected);
  });

  test("UNIMARC's letters are its own", () => {
    expect(unimarc("LDR 00000nbm0").type).toBe("manuscript");
    expect(unimarc("LDR 00000nls0", "135 ## $adr")).toMatchObject({ type: "serial", carrier: "online" });
    expect(unimarc("200 1# $aSonates$bMusique imprimée").type).toBe("score");
    expect(unimarc("001 IT\\ICCU\\BVEE\\000001", "105 ## $a    ma   ||||").type).toBe("book");
  });

  test("a correction is reported", () => {
    expect(codes(mapMarc21(["336 ## $btdi"]))).toContain("leader-type");
  });
});

describe("subjects, classes, numbers, notes and links", () => {
  test("subdivisions are joined in one way, however they were sent", () => {
    const texts = (document) => document.subjects.map(({ text }) => text);
    expect(
      texts(
        marc21(
          "600 10 $aVerdi, Giuseppe,$d1813-1901$xCriticism.",
          "651 #0 $aItaly$xHistory$y1849-1870.",
          "653 ## $aopera$alibretti",
        ),
      ),
    ).toEqual(["Verdi, Giuseppe, 1813-1901 -- Criticism", "Italy -- History -- 1849-1870", "opera", "libretti"]);
    expect(
      texts(
        unimarc(
          "001 IT\\ICCU\\LO1\\0000001",
          "606 ## $aTeatro - Francia - 1900 - 1950",
          "600 #1 $aVerdi$bGiuseppe$f1813-1901$xCritica",
        ),
      ),
    ).toEqual(["Teatro -- Francia -- 1900 - 1950", "Verdi, Giuseppe (1813-1901) -- Critica"]);
  });

  test("a Dewey number has its captions, in the site's language", () => {
    const { document } = mapUnimarc(["676 ## $a853.914$cNarrativa italiana, 1945-", "675 ## $a821.131.1"], {
      language: "it",
    });
    expect(document.classifications).toEqual([
      {
        scheme: "dewey",
        number: "853.914",
        captions: ["Letteratura", "Letteratura italiana e romena", "Narrativa italiana, 1945-"],
      },
      { scheme: "udc", number: "821.131.1" },
    ]);
  });

  test("a wrong ISBN is reported without its price, and still finds the book", () => {
    const mapped = mapMarc21([
      "020 ## $a8845207057 : L. 12000",
      "020 ## $a340013818 (pbk.)",
      "020 ## $a(v. 1)",
      "020 ## $z9780804429573",
    ]);
    expect(mapped.document).toMatchObject({ isbn: ["9780340013816"], keywords: ["8845207057", "9780804429573"] });
    expect(mapped.findings.filter(({ code }) => code === "bad-isbn")).toHaveLength(1);
    expect(JSON.stringify(mapped)).not.toContain("12000");
  });

  test("only a number that says whose it is becomes an identifier", () => {
    const numbers = (document) => document.identifiers?.map(({ scheme, value }) => `${scheme}:${value}`);
    expect(
      numbers(
        marc21("001 ocm00000055", "010 ## $a   85-2 ", "035 ## $a(OCoLC)55", "035 ## $a(Local)9", "035 ## $z(OCoLC)66"),
      ),
    ).toEqual(["oclc:55", "lccn:85000002"]);
    expect(numbers(marc21("001 12345678", "003 DLC"))).toBeUndefined();
    expect(numbers(unimarc("001 RAV0332323", "801 #0 $aIT"))).toEqual(["bid:RAV0332323"]);
    expect(numbers(unimarc("001 BIB0332323", "801 #0 $aFR"))).toBeUndefined();
  });

  test("notes have their kinds", () => {
    expect(
      marc21("500 ## $aIncludes index.", "505 00 $tThe sisters /$rJoyce --$tAraby.", "520 ## $aFifteen stories.").notes,
    ).toEqual([
      { kind: "general", text: "Includes index" },
      { kind: "summary", text: "Fifteen stories." },
      { kind: "contents", text: "The sisters / Joyce -- Araby" },
    ]);
  });

  test("a link is a web address without credentials, or it is reported", () => {
    const mapped = mapMarc21([
      "856 40 $uhttps://example.org/a.pdf$xstaff only",
      "856 41 $3Table of contents$uhttp://example.org/1",
      "856 40 $uftp://anna:secret@example.org/a b",
      "856 40 $u javascript:alert(1)",
      "856 40 $udata:text/html,https://example.org/",
    ]);
    expect(mapped.document.links).toEqual([
      { url: "https://example.org/a.pdf", label: "example.org", fullText: true },
      { url: "http://example.org/1", label: "Table of contents" },
      { url: "ftp://example.org/a%20b", label: "example.org", fullText: true },
    ]);
    expect(codes(mapped).filter((code) => code === "bad-link")).toHaveLength(2);
  });

  test("nothing meant for staff is in the document", () => {
    const marc21Lines = [
      "020 ## $a8845207056$cSECRET",
      "037 ## $cSECRET",
      "099 ## $aSECRET",
      "500 ## $aSECRET$5XX",
      ...["541", "561", "583", "590", "690", "900", "945", "949", "950", "960", "999"].map(
        (tag) => `${tag} ## $aSECRET$dSECRET`,
      ),
      "852 ## $hA 1$xSECRET$pSECRET",
      "952 ## $aMAIN$oA 1$yBK$eSECRET$gSECRET$pSECRET$vSECRET$xSECRET",
    ];
    const unimarcLines = [
      "010 ## $a8845207056$dSECRET",
      ...["310", "316", "317", "318", "345", "830", "900", "910", "992"].map((tag) => `${tag} ## $aSECRET`),
      "852 ## $jA 1$xSECRET",
      "995 ## $kA 1$fSECRET$pSECRET$uSECRET",
    ];
    expect(JSON.stringify([marc21(...marc21Lines), unimarc(...unimarcLines)])).not.toContain("SECRET");
  });
});
