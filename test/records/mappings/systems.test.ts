import { describe, expect, test } from "vitest";
import { recordLink } from "../../../model/opac/record-link.ts";
import { roleName } from "../../../records/mappings/fields/roles.ts";
import { createMapper } from "../../../records/mappings/mapper.ts";
import { withoutPrivateFields } from "../../../records/mappings/private-fields.ts";
import { fixedField, mapMarc21, mapUnimarc, marc21, unimarc } from "../../support/mapping.ts";
import { marc } from "../../support/marc.ts";

const MMS = "001 991234567890101";
const copiesOf = ({ document }) => document.holdings.map(({ library, ...copy }) => copy);
const codes = ({ findings }) => findings.map(({ code }) => code).filter((code) => code !== "missing-year");

describe("a system is recognised, and its copies are read", () => {
  test.each([
    [
      "Evergreen",
      [
        "901 ## $a7$bAUTOGEN$c7$tbiblio",
        "852 4# $aStacks$bBR1$cF ECO$dBR1$g3001$nAvailable",
        "852 4# $aStacks$bBR1$cF 2$dBR1$g3002$nLost",
      ],
      [{ location: "BR1, Stacks", shelfmark: "F ECO" }],
    ],
    [
      "Evergreen",
      [
        "901 ## $a7$b$c7$tbiblio",
        "852 4# $bBR1$bBR2$cStacks$kREF$jF ECO$p3001$sAvailable$xreference",
        "852 4# $bBR1$bBR1$cStacks$jF 2$xhidden",
      ],
      [{ location: "BR1, Stacks", shelfmark: "REF F ECO", notForLoan: true }],
    ],
    [
      "Alma",
      [
        MMS,
        "H52 8# $bW1$c04$hA 1$8221111",
        "ITM ## $H221111$wW1$x04$b001",
        "H52 8# $bW2$hZ 9$8222222",
        "H66 30 $a1.1990 -$8222222",
        "H52 8# $bW3$hHID$8223333",
        "HOL ## $8223333$gtrue",
      ],
      [
        { location: "W1, 04", shelfmark: "A 1" },
        { location: "W2", shelfmark: "Z 9", extent: "1.1990 -" },
      ],
    ],
    [
      "Alma",
      [MMS, "HLD 0# $bMAIN$hA$8221111", "ITM ## $r221111$fMAIN$iA 1$uMISSING", "ITM ## $r221111$fMAIN$iA 2$uACQ"],
      [{ location: "MAIN", shelfmark: "A 2", onOrder: true }],
    ],
    [
      "Alma",
      [MMS, "852 0# $bMAIN$hNEW", "907 ## $a.b10000012", "945 ## $aOLD$lmn$y.i1", "998 ## $amn$cm$da$en"],
      [{ location: "MAIN", shelfmark: "NEW" }],
    ],
    [
      "Sierra",
      ["090 ## $aQA76$b.F6", "907 ## $a.b10000012", "949 ## $lmn$so$y.i1", "949 ## $lxx$sm$y.i2"],
      [{ location: "mn", shelfmark: "QA76 .F6", notForLoan: true }],
    ],
    [
      "Symphony",
      ["999 ## $aXX(12.1)$wAUTO$i1$lON-ORDER$mSCI", "999 ## $aA$wLC$i2$kLOST-ASSUM$lSTACKS$mSCI"],
      [{ location: "SCI, ON-ORDER", onOrder: true }],
    ],
    [
      "Aleph",
      ["Z30 -1 $1M$AMain$2S$BStacks$3QA1$5001", "Z30 -1 $1M$3QA2$5002$pMI"],
      [{ location: "Main, Stacks", shelfmark: "QA1" }],
    ],
    [undefined, ["852 ## $hA$0111111", "876 ## $0111111$jWithdrawn", "852 ## $hB$0222222"], [{ shelfmark: "B" }]],
    ["Aleph", ["FMT ## $aBK", "994 ## $1MAIN$2S$3QA1$5000123$mBOOK"], [{ location: "MAIN, S", shelfmark: "QA1" }]],
    [undefined, ["852 ## $aQA1$wLC$i3001$lSTACKS$mSCI"], [{ location: "SCI, STACKS", shelfmark: "QA1" }]],
    ["Koha", ["852 ## $hQA1", "952 ## $aM$yBK", "952 ## $0W$aM$yBK"], [{ location: "M" }]],
    [undefined, ["940 ## $bPERKN$cPK$hN401$pD04655831W"], [{ location: "PERKN, PK", shelfmark: "N401" }]],
    ["Alma", [MMS, "951 ## $bAvailable$cparam$hezProxy$p6119553160006479"], [{}]],
  ])("%s %j", (system, lines, copies) => {
    const mapped = mapMarc21(lines);
    expect([mapped.system, copiesOf(mapped)]).toEqual([system, copies]);
  });

  test.each([
    [
      "PMB",
      [
        "995 ## $aLender$kR ECO$f1",
        "996 ## $f1$kR ECO$vRive$xAdultes$1Disponible$31$9expl_id:1",
        "996 ## $kR 2$1Perdu$9expl_id:2",
      ],
      [{ location: "Rive, Adultes", shelfmark: "R ECO" }],
    ],
    [
      "Koha",
      ["930 ## $5352382101:129778133$b352382101$aOLD", "995 ## $912$bBU$kR ECO$o0"],
      [{ location: "BU", shelfmark: "R ECO" }],
    ],
    [
      "Sudoc",
      [
        "930 ## $5352382101:129778133$b352382101$aP 1",
        "955 ## $5352382101:129778133$r1990-",
        "957 ## $5352382101:129778133$r1990/99",
        "959 ## $5352382101:129778133$r1994",
      ],
      [{ shelfmark: "P 1", extent: "1990-; Indexes: 1990/99", note: "Gaps: 1994" }],
    ],
  ])("%s in UNIMARC", (system, lines, copies) => {
    const mapped = mapUnimarc(lines);
    expect([mapped.system, copiesOf(mapped)]).toEqual([system, copies]);
  });

  test.each([
    [
      ["853 20 $81$av.$bno.$i(year)", "863 40 $81.1$a1-3$b2-4$i1990-1992$wn", "863 40 $81.2$a7-$i1996-"],
      "v.1:no.2-v.3:no.4 (1990-1992); v.7- (1996-)",
    ],
    [
      ["853 20 $81$av.$bno.", "863 41 $81.1$a5$b1", "863 41 $81.2$a5$b2", "863 41 $81.3$a5$b4"],
      "v.5:no.1-v.5:no.2, v.5:no.4",
    ],
    [
      ["866 #0 $av.1-9", "867 #0 $a1995", "855 ## $81$av.", "865 41 $81.1$a1/9"],
      "v.1-9; Supplements: 1995; Indexes: v.1/9",
    ],
  ])("the run %j", (lines, extent) => {
    expect(marc21("852 ## $hA", ...lines).holdings[0].extent).toBe(extent);
  });

  test("a run stays beside the items, and an online copy keeps a record whose items are gone", () => {
    expect(copiesOf(mapMarc21(["852 ## $hP 1", "866 #0 $av.1-", "952 ## $aM$oP 1$hv.9"]))).toHaveLength(2);
    expect(mapMarc21(["856 40 $uhttps://example.org/b", "952 ## $01$aM$oA"]).kind).toBe("bibliographic");
  });

  test("a record that only lists others is a bound volume, whatever its title, and a described one is a book", () => {
    const lines = ["001 h", "774 1# $tA$w1", "774 1# $tB$w(X)2", "852 ## $hPam 7"];
    expect(mapMarc21(lines)).toMatchObject({ kind: "holdings", parts: ["1", "2"] });
    expect(mapMarc21([...lines, "260 ## $c1900"]).kind).toBe("bibliographic");
  });

  test("a field that looks like a copy is reported, with a setting that reads it", () => {
    const lines = ["960 ## $qPS580 .S66$b00043738063$lmain"];
    const { message } = mapMarc21(lines).findings.find(({ code }) => code === "unread-copies");
    expect(message).toContain('holdings: { field: 960, shelfmark: "q" }');
    const mapped = mapMarc21(lines, { source: { holdings: { field: "960", shelfmark: "q" } } });
    expect([codes(mapped), copiesOf(mapped)]).toEqual([[], [{ shelfmark: "PS580 .S66" }]]);
  });

  test("the configuration overrules what is recognised", () => {
    const lines = ["907 ## $a.b10000012", "998 ## $amn$cm$da$en"];
    const kindWith = (source) => mapMarc21(lines, { source }).kind;
    expect([{}, { system: "alma" }, { system: "none" }, { systemSuppression: false }].map(kindWith)).toEqual([
      "rejected",
      ...Array(3).fill("bibliographic"),
    ]);
    expect(mapMarc21(["942 ## $n1"], { member: { system: "koha" } })).toMatchObject({
      kind: "rejected",
      system: "Koha",
    });
  });
});

describe("a record's link uses the number of the member's own system", () => {
  const member = (product, path = "") => ({ id: "m", name: "M", opac: { product, url: `https://o.example${path}` } });

  test.each([
    ["sierra", ["001 55500011", "907 ## $a.b123456789"], "/record=b12345678"],
    ["sierra", ["001 55500011", "907 ## $ab1234567"], "/record=b1234567"],
    ["sierra", ["001 55500011", "907 ## $a.b123456x"], "/record=b123456"],
    [
      "alma",
      [MMS, "907 ## $a.b123456789", "999 ## $c7$d7"],
      "/discovery/fulldisplay?docid=alma991234567890101&context=L",
    ],
    ["koha", [MMS, "999 ## $c7$d7"], "/cgi-bin/koha/opac-detail.pl?biblionumber=7"],
    ["evergreen", ["001 ocm1", "901 ## $aocm1$bOCLC$c42$tbiblio"], "/eg/opac/record/42"],
    ["sierra", ["001 55500011", "935 ## $a.b123456789"], "/record=b12345678"],
    ["pmb", ["001 42-bull"], "/opac_css/index.php?lvl=bulletin_display&id=42"],
    ["voyager", ["001 42"], "/vwebv/holdingsInfo?bibId=42"],
    [
      "folio",
      ["001 in1", "999 ff $i0b0c6f1e-0000-4000-8000-000000000004"],
      "/instances/0b0c6f1e-0000-4000-8000-000000000004",
    ],
  ])("%s %j", (product, lines, path) => {
    const mapped = mapMarc21(lines, { member: member(product) });
    expect([recordLink(member(product), mapped.document), codes(mapped)]).toEqual([`https://o.example${path}`, []]);
  });

  test.each([
    ["sierra", ["001 55500011"], "/search/X?SEARCH=t%3A(Title)"],
    ["koha", ["001 FRBNF331056970000005", "020 ## $a88-452-0705-6"], "idx=nb&q=8845207056"],
    ["koha", ["001 55500011", "003 OCoLC", "020 ## $a9788845207051"], "idx=nb&q=9788845207051"],
  ])("or is a search, and a finding: %s %j", (product, lines, search) => {
    const mapped = mapMarc21(lines, { member: member(product) });
    expect(recordLink(member(product), mapped.document)).toContain(search);
    expect(codes(mapped)).toEqual(["no-record-link"]);
  });

  test.each([
    ["koha", "KOHA-OAI-TEST:42", /biblionumber=42$/],
    ["evergreen", "oai:eg.example.org:42", /record\/42$/],
    ["alma", "oai:alma.01X_INST:991234567890101", /docid=alma991234567890101&/],
    ["koha", "oai:eprints.example.org:42", /opac-search/],
  ])("Dublin Core from %s under %s", (product, key, url) => {
    const decoded = { schema: "dc", encoding: "utf-8", findings: [], values: [{ name: "title", value: "T" }] };
    expect(recordLink(member(product), createMapper({ member: member(product) })(decoded, { key }).document)).toMatch(
      url,
    );
  });

  test.each([
    ["/nde/search?vid=A:B", "/nde/fulldisplay?docid=alma991&context=L&vid=A:B"],
    ["/permalink/01X_INST/1a2b/alma997", "/discovery/fulldisplay?docid=alma991&context=L"],
  ])("Primo, pasted as %s", (pasted, path) => {
    expect(recordLink(member("primo", pasted), { id: "991", title: "T" })).toBe(`https://o.example${path}`);
  });
});

describe("meaning", () => {
  const video = "LDR 00000ngm a2200000 a 4500";
  test.each([
    [[video, "007 vd cvaizq"], "video", ["dvd"]],
    [[video, "007 vd cvaizq", "538 ## $aBlu-ray disc"], "video", ["blu-ray"]],
    [[video, "250 ## $a4K Ultra HD", "347 ## $bBlu-ray"], "video", ["4k"]],
    [[video, "250 ## $aBlu-ray + DVD combo pack"], "video", ["dvd", "blu-ray"]],
    [["300 ## $a1 videocassette (15 min.)", "538 ## $aVHS"], "video", ["vhs"]],
    [["300 ## $a1 sound disc :$bdigital"], "sound", ["cd"]],
    [["300 ## $a200 p. +$e1 DVD", "650 #0 $aComic books"], "book", undefined],
    [["650 #0 $aLarge type books."], "book", ["large-print"]],
    [["655 #7 $aGraphic novels."], "book", ["comic"]],
    [["336 ## $astill image", "300 ## $a32 pages"], "book", undefined],
    [["952 ## $aM$oA$yDVD"], "video", undefined],
  ])("%j is a %s", (lines, type, forms) => {
    const document = marc21(...lines);
    expect([document.type, document.forms]).toEqual([type, forms]);
  });

  test("coded particulars are read", () => {
    expect(marc21(video, fixedField({ 18: "095" }), "028 42 $aDV 12", "263 ## $a202001")).toMatchObject({
      minutes: 95,
      prepublication: true,
      publisherNumbers: [{ kind: "issue", number: "DV 12" }],
    });
    expect(marc21("LDR 00000nem a2200000 a 4500", "034 1# $aa$b25000").scale).toBe(25000);
  });

  test.each([
    [[fixedField({ 7: "2031" }), "264 #1 $c2020."], 2020],
    [[fixedField({ 7: "1198" }), "260 ## $c1989"], 1989],
    [[fixedField({ 7: "1998" }), "260 ## $c2055"], 1998],
    [[fixedField({ 7: "1925" }), "260 ## $c[192-?]"], 1925],
    [[fixedField({ 7: "0850" }), "260 ## $c850"], 850],
  ])("%j gives the year %s", (lines, year) => expect(marc21(...lines).year).toBe(year));

  test("UNIMARC's publisher comes before its printer, and its date before a copyright", () => {
    expect(unimarc("214 #3 $aMesnil$cCPI$d2018", "214 #4 $dC 2016", "214 #0 $aArles$cActes Sud$d2017")).toMatchObject({
      places: ["Arles"],
      publishers: ["Actes Sud"],
      year: 2017,
    });
    expect(unimarc("219 #0 $aLyon$cPUL$d2015").publishers).toEqual(["PUL"]);
    expect(unimarc("214 ## $rA Paris, chez Barbin").publishers).toEqual(["A Paris, chez Barbin"]);
  });

  test("owners, donors and binders are no authors, and every role has words", () => {
    expect(
      marc21("700 1# $aA$ebinder.", "710 2# $aB Collection$5DLC", "700 1# $aC$4cur", "700 1# $aD$ecur.").names,
    ).toMatchObject([{ role: "cur" }, { role: "edt" }]);
    const { names } = unimarc(...["651", "580", "275", "640", "110"].map((code) => `702 #1 $aN${code}$4${code}`));
    expect(names.map(({ role }) => roleName(role))).toEqual([
      "publishing director",
      "papermaker",
      "dancer",
      "proofreader",
    ]);
    expect(["it", "fr"].map((language) => roleName("cre", language))).toEqual(["creatore", "créateur"]);
  });

  test("the works of an anthology or a recording are contained in it, though no indicator says so", () => {
    expect(marc21("LDR 00000njm a2200000 a 4500", "700 1# $aTunder, Franz.$tCantata").names).toHaveLength(1);
    expect(marc21(video, "700 1# $aGies, Miep.$tA memoir").names).toBeUndefined();
  });
});

test("logins, barcodes and staff notes reach neither the record nor the mirror", () => {
  const lines = [
    "245 00 $aTitle",
    "500 ## $aAt https://joe:SECRET@example.org/a and www.example.org/?id=1&token=SECRET too",
    "852 4# $aStacks$bBR1$cF ECO$dBR1$gSECRET3001$nAvailable",
    "853 20 $81$av.$xSECRET",
    "863 40 $81.1$a1$pSECRET",
    "856 40 $uhttps://example.org/b?user=SECRET&id=2&password=SECRET$zOr ftp://joe:SECRET@example.org/",
    "856 40 $uhttps://example.org/c?user=ann",
  ];
  for (const published of [marc21(...lines), withoutPrivateFields(marc(lines), "marc21")]) {
    const text = JSON.stringify(published);
    expect(text).not.toContain("SECRET");
    for (const kept of ['https://example.org/b?id=2"', "?id=1 too", "c?user=ann", "F ECO"])
      expect(text).toContain(kept);
  }
});
