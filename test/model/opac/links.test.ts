import { describe, expect, test } from "vitest";
import { opacOf } from "../../../model/opac/opac.ts";
import { supportedFields } from "../../../model/opac/plan.ts";
import { permalink, recordLink } from "../../../model/opac/record-link.ts";
import { searchLink } from "../../../model/opac/search-link.ts";

/** An address as a server reads it: the path decoded, and the values of each parameter in their order. */
function parts(address, without = []) {
  const url = new URL(address);
  const names = [...new Set(url.searchParams.keys())].filter((name) => !without.includes(name));
  const values = names.map((name) => [
    name,
    url.searchParams
      .getAll(name)
      .map((value) => value.trim())
      .filter(Boolean),
  ]);
  return { page: url.origin + decodeURIComponent(url.pathname), parameters: Object.fromEntries(values) };
}

// These addresses were seen in use. They are compared as text and never requested.
describe("record permalinks", () => {
  test.each([
    ["koha", "https://ahuntsic.koha.ccsr.qc.ca", "145770", "/cgi-bin/koha/opac-detail.pl?biblionumber=145770"],
    ["vufind", "https://catalog.lib.uchicago.edu/vufind", "6422153", "/Record/6422153"],
    ["blacklight", "https://catalog.libraries.psu.edu", "6849525", "/catalog/6849525"],
    ["evergreen", "http://gapines.org", "5700567", "/eg/opac/record/5700567?locg=1", { locg: "1" }],
    [
      "primo",
      "https://galileodiscovery.unipd.it",
      "9938989417806046",
      "/discovery/fulldisplay?docid=alma9938989417806046&context=L&vid=39UPD_INST:VU1",
      { vid: "39UPD_INST:VU1" },
    ],
    [
      "aleph",
      "https://aleph.mpg.de",
      "37",
      "/F?func=direct&doc_number=000000037&local_base=mpg01",
      { local_base: "mpg01" },
    ],
    ["sbn", "https://opac.sbn.it", "IT\\ICCU\\MIL\\0871878", "/bid/MIL0871878"],
    ["sbn", "https://opac.sbn.it", "IT\\ICCU\\BVEE\\002335", "/bid/BVEE002335"],
    [
      "sbn-polo",
      "https://o.example",
      "MIL0871878",
      "/opac2/LO1/44/dettaglio/documento/MIL0871878",
      { polo: "LO1", library: "44" },
    ],
    ["sebina", "https://opac.biblio.polimi.it/SebinaOpac", "PMI00138744", "/resource/PMI00138744"],
    [
      "sebina-openlibrary",
      "http://opac.unimi.it/SebinaOpac",
      "USM1327958",
      "/Opac?action=search&thNomeDocumento=USM1327958T",
    ],
    [
      "discoveryng",
      "https://ambrosiana.comperio.it",
      "76502",
      "/opac/detail/view/ambro:catalog:76502",
      { site: "ambro" },
    ],
    ["sierra", "http://libcat.dartmouth.edu", ".b40546524", "/record=b4054652~S1", { searchscope: "1" }],
    ["sierra", "http://libcat.dartmouth.edu", "b4054652", "/record=b4054652"],
    ["sierra", "http://libcat.dartmouth.edu", "b4054652x", "/record=b4054652"],
    [
      "enterprise",
      "https://librariestas.ent.sirsidynix.net.au/client/en_AU/library",
      "a491298",
      "/search/detailnonmodal/ent:$002f$002fSD_ILS$002f0$002fSD_ILS:491298/one",
    ],
    ["pica", "https://swb.bsz-bw.de", "1703871782", "/DB=2.1/PPNSET?PPN=1703871782", { db: "2.1" }],
    ["sudoc", "http://www.sudoc.fr", "000000124", "/000000124"],
    ["worldcat", "https://search.worldcat.org", "(OCoLC)ocm00489605", "/title/489605"],
    ["worldcat", "https://sbts.on.worldcat.org", "795005226", "/oclc/795005226"],
    ["pmb", "https://biblio.ohada.org/pmb", "4847", "/opac_css/index.php?lvl=notice_display&id=4847"],
  ])("%s at %s, id %s", (product, url, id, path, constants) => {
    expect(permalink({ product, url, constants }, { id })).toBe(url + path);
    expect(permalink({ product, url: `${url}/`, constants }, { id })).toBe(url + path);
  });

  test.each([
    [
      "koha",
      "https://o.example/cgi-bin/koha/opac-main.pl",
      "https://o.example/cgi-bin/koha/opac-detail.pl?biblionumber=7",
    ],
    [
      "primo",
      "https://o.example/discovery/search?vid=A:B&lang=it",
      "https://o.example/discovery/fulldisplay?docid=alma7&context=L&vid=A:B",
    ],
    [
      "aleph",
      "https://o.example/F/JX8K3N5TQ9A2B7C4D6E1F8G3H5-01234?func=file&local_base=x",
      "https://o.example/F?func=direct&doc_number=000000007&local_base=x",
    ],
    ["pica", "https://o.example/DB=2.3/", "https://o.example/DB=2.3/PPNSET?PPN=7"],
    ["blacklight", "https://catalog.example/catalog", "https://catalog.example/catalog/7"],
  ])("%s takes its base and constants from a pasted address", (product, url, expected) => {
    expect(permalink({ product, url }, { id: "7" })).toBe(expected);
  });

  test("a site's template and rewriting replace the product's", () => {
    const opac = { product: "blacklight", url: "https://o.example", record: "{url}/view/{id}" };
    expect(permalink({ ...opac, id: { match: "^a(\\d+)$", replace: "HERT.$1" } }, { id: "a56" })).toBe(
      "https://o.example/view/HERT.56",
    );
  });

  test("an id stays one piece of data", () => {
    const url = permalink({ record: "https://o.example/r/{id}?v=1" }, { id: "a/../b?c=$&#{url}" });
    expect(url).toBe("https://o.example/r/a%2F..%2Fb%3Fc%3D%24%26%23%7Burl%7D?v=1");
    expect(permalink({ record: "https://o.example/r/{id}" }, { id: ".." })).toBeUndefined();
  });
});

describe("a record's link", () => {
  const koha = { opac: { product: "koha", url: "https://o.example" } };
  const rosa = { id: "k", title: "Il nome della rosa : romanzo", properLength: 18, names: [{ text: "Eco, Umberto" }] };

  test("prefers the OPAC's own id to the harvested one", () => {
    expect(recordLink(koha, { ...rosa, linkId: "12" })).toMatch(/biblionumber=12$/);
    const identifiers = [{ scheme: "bid", value: "MIL0871878" }];
    expect(recordLink({ opac: { product: "sbn" } }, { ...rosa, identifiers })).toBe(
      "https://opac.sbn.it/bid/MIL0871878",
    );
  });

  test("goes by ISBN, then by title and author, when there is no usable id", () => {
    const made = { ...rosa, madeId: true };
    expect(parts(recordLink(koha, { ...made, isbn: ["9788845207051"] })).parameters).toEqual({
      idx: ["nb"],
      q: ["9788845207051"],
    });
    expect(parts(recordLink(koha, made)).parameters).toEqual({
      idx: ["ti", "au,wrdl"],
      q: ["Il nome della rosa", "Eco, Umberto"],
    });
    expect(recordLink({ opac: { product: "aleph", url: "https://o.example" } }, rosa)).toContain("func=find-c");
  });

  test("uses the active interface of highest priority in a section that holds the material", () => {
    const at = (name, more) => ({ record: `https://${name}.example/{id}`, ...more });
    const sections = [
      { materials: ["serials"], complete: true, interfaces: [at("serials")] },
      {
        materials: ["monographs"],
        complete: true,
        interfaces: [at("old", { priority: 1, active: false }), at("third"), at("new", { priority: 2 })],
      },
    ];
    expect(recordLink({ sections }, { ...rosa, level: "serial" })).toBe("https://serials.example/k");
    expect(recordLink({ sections }, { ...rosa, level: "monograph" })).toBe("https://new.example/k");
    expect(recordLink({}, rosa)).toBeUndefined();
  });
});

describe("searches", () => {
  // The last item lists parameters that one side has and a link does not need: sorting, buttons, stated defaults.
  test.each([
    [
      { product: "koha", url: "https://o.example" },
      { title: "bad kitty", author: "bruel" },
      "https://o.example/cgi-bin/koha/opac-search.pl?idx=ti&q=bad+kitty&op=and&idx=au%2Cwrdl&q=bruel&do=Search&sort_by=pubdate_dsc",
      ["op", "do", "sort_by"],
    ],
    [
      { product: "koha", url: "https://o.example" },
      { title: "kitty", date: "1990-1995" },
      "https://o.example/cgi-bin/koha/opac-search.pl?idx=ti&q=kitty&limit-yr=1990-1995",
    ],
    [
      { product: "vufind", url: "https://catalog.lib.uchicago.edu/vufind" },
      { all: "andre gide" },
      "https://catalog.lib.uchicago.edu/vufind/Search/Results?lookfor=andre+gide&type=AllFields",
    ],
    [
      { product: "vufind", url: "https://catalog.lib.uchicago.edu/vufind", constants: { sort: "relevance" } },
      { title: "strange days", author: "the bends" },
      "https://catalog.lib.uchicago.edu/vufind/Search/Results?sort=relevance&join=AND&bool0%5B%5D=AND&lookfor0%5B%5D=strange+days&type0%5B%5D=Title&lookfor0%5B%5D=the+bends&type0%5B%5D=Author",
    ],
    [
      { product: "blacklight", url: "https://clio.columbia.edu" },
      { all: "testing" },
      "https://clio.columbia.edu/catalog?q=testing&search_field=all_fields",
    ],
    [
      { product: "blacklight", url: "https://o.example" },
      { title: "a", author: "b" },
      "https://o.example/catalog?op=must&clause[0][field]=title&clause[0][query]=a&clause[1][field]=author&clause[1][query]=b",
    ],
    [
      { product: "blacklight-plugin", url: "https://o.example", confirmed: true },
      { title: "a", author: "b" },
      "https://o.example/catalog?search_field=advanced&op=AND&title=a&author=b",
    ],
    [
      { product: "evergreen", url: "http://catalog.tadl.org", constants: { _special: "1", loc: "22" } },
      { isbn: "0-8362-1831-0" },
      "http://catalog.tadl.org/eg/opac/results?contains=contains&_special=1&loc=22&qtype=identifier%7Cisbn&query=0836218310",
      ["bool"],
    ],
    [
      { product: "evergreen", url: "https://o.example", constants: { locg: "4" } },
      { title: "a", author: "b", date: "1980" },
      "https://o.example/eg/opac/results?bool=and&qtype=title&contains=contains&query=a&bool=and&qtype=author&contains=contains&query=b&locg=4&pubdate=is&date1=1980",
    ],
    [
      {
        product: "primo",
        url: "https://mnpals-mct.primo.exlibrisgroup.com",
        constants: { tab: "Everything", search_scope: "MyInst_and_CI", vid: "01MNPALS_MCT:MCT" },
      },
      { title: "rosa", author: "Eco, Umberto" },
      "https://mnpals-mct.primo.exlibrisgroup.com/discovery/search?query=title,contains,rosa,AND&query=creator,contains,Eco Umberto,AND&tab=Everything&search_scope=MyInst_and_CI&vid=01MNPALS_MCT:MCT&mode=advanced",
    ],
    [
      { product: "primo", url: "https://o.example/primo-explore/search?vid=V" },
      { date: "2010-2011" },
      "https://o.example/primo-explore/search?query=dr_s,exact,20100101,AND&query=dr_e,exact,20111231,AND&vid=V&mode=advanced",
    ],
    [
      {
        product: "aleph",
        url: "http://minneapolis.mnpals.net",
        constants: { local_base: "mct_cat" },
        indexes: { title: "wti" },
      },
      { title: "rosa" },
      "http://minneapolis.mnpals.net/F/?func=find-c&local_base=mct_cat&ccl_term=wti%3Drosa",
    ],
    [
      { product: "aleph", url: "https://o.example", confirmed: true },
      { title: "a b", author: "c" },
      "https://o.example/F/?func=find-c&ccl_term=WTI=(a b) and WAU=(c)",
    ],
    [
      { product: "sbn" },
      { all: "nome rosa" },
      "https://opac.sbn.it/risultati-ricerca-avanzata?fieldstruct%5B1%5D=ricerca.parole_tutte%3A4%3D6&fieldvalue%5B1%5D=nome+rosa&fieldaccess%5B1%5D=Keywords%3A1016",
    ],
    [
      { product: "sbn", confirmed: true },
      { title: "rosa", author: "eco" },
      "https://opac.sbn.it/risultati-ricerca-avanzata?fieldaccess[1]=Titolo:4&fieldvalue[1]=rosa&fieldstruct[1]=ricerca.parole_tutte:4=6&fieldop[1]=AND:@and@&fieldaccess[2]=Autore:1003:nocheck&fieldvalue[2]=eco&fieldstruct[2]=ricerca.parole_tutte:4=6",
    ],
    [
      {
        product: "sebina",
        url: "https://sol.unibo.it/SebinaOpac",
        indexes: { all: "KF_XP" },
        limit: "KF_BIBVIRT:ubobu",
      },
      { all: "eco umberto" },
      "https://sol.unibo.it/SebinaOpac/query/KF_XP:%22eco%20umberto%22%20KF_BIBVIRT:ubobu?context=catalogo",
    ],
    [
      { product: "sebina", url: "https://sol.unibo.it/SebinaOpac" },
      { isbn: "0226264068" },
      "https://sol.unibo.it/SebinaOpac/query/ISBN%3A0226264068",
      ["context"],
    ],
    [
      { product: "sebina", url: "https://www.bibliotechediroma.it/opac" },
      { all: "nome rosa" },
      "https://www.bibliotechediroma.it/opac/query/nome%20rosa?context=catalogo",
    ],
    [
      { product: "sebina-openlibrary", url: "http://opac.unimi.it/SebinaOpac" },
      { all: "rosa" },
      "http://opac.unimi.it/SebinaOpac/Opac?action=search&kindOfSearch=simple&startat=0&LIBERA=rosa",
    ],
    [
      {
        product: "discoveryng",
        url: "https://retebibliotecaria.provincia.va.it",
        constants: { "home-lib": "54", "facets-materiale": "1", "facets-target": "m" },
      },
      { all: "letteratura" },
      "https://retebibliotecaria.provincia.va.it/opac/search/lst?q=letteratura&home-lib=54&facets-materiale=1&facets-target=m",
    ],
    [
      { product: "discoveryng-advanced", url: "https://o.example" },
      { title: "a", author: "b" },
      "https://o.example/opac/search/lst?op_1=and&field_1=title&value_1=a&lop_1=1&field_2=autha&value_2=b&lop_2=1",
      ["op_2"],
    ],
    [
      {
        product: "sierra",
        url: "http://sflib1.sfpl.org",
        constants: { searchscope: "3", l: "eng", m: "a" },
        keywords: "{value}",
      },
      { all: "A Tree Grows in Brooklyn Betty Smith" },
      "http://sflib1.sfpl.org/search/X?SEARCH=A+Tree+Grows+in+Brooklyn+Betty+Smith&x=0&y=0&searchscope=3&p=&l=eng&m=a&Da=&Db=&SORT=D",
      ["x", "y", "p", "Da", "Db"],
    ],
    [
      { product: "sierra", url: "https://o.example" },
      { title: "a b", author: "c", all: "d" },
      "https://o.example/search/X?SEARCH=t:(a b)+and+a:(c)+and+(d)&SORT=D",
    ],
    [
      { product: "sierra", url: "https://o.example" },
      { isbn: "0836218310" },
      "https://o.example/search/?searchtype=i&searcharg=0836218310",
    ],
    [
      { product: "enterprise", url: "https://llc.ent.sirsidynix.net.uk/client/en_GB/brent" },
      { title: "lullaby", author: "slimani" },
      "https://llc.ent.sirsidynix.net.uk/client/en_GB/brent/search/results?qu=&qu=TITLE%3Dlullaby+&qu=AUTHOR%3Dslimani+&h=1",
      ["h"],
    ],
    [
      { product: "sudoc" },
      { all: "labor" },
      "http://www.sudoc.abes.fr/cbs/xslt/DB=2.1//CMD?ACT=SRCHA&IKT=1016&SRT=RLV&TRM=labor",
    ],
    [
      { product: "sudoc-keys", limit: "rbc 341722105" },
      { title: "odeur" },
      "http://www.sudoc.abes.fr/cbs/xslt/DB=2.1//CMD?ACT=SRCHA&SRT=RLV&TRM=mti odeur et rbc 341722105",
    ],
    [
      { product: "pica", url: "https://o.example" },
      { title: "a", author: "b" },
      "https://o.example/DB=1/CMD?ACT=SRCHM&ACT0=SRCH&IKT0=4&TRM0=a&ACT1=*&IKT1=1004&TRM1=b",
    ],
    [
      { product: "pica-keys", url: "https://lhhal.gbv.de", indexes: { subject: "sst" }, limit: "bbg A*" },
      { subject: "ha 18" },
      "https://lhhal.gbv.de/DB=1/CMD?ACT=SRCHA&SRT=YOP&TRM=sst+ha+18+and+bbg+A*",
    ],
    [
      { product: "worldcat" },
      { title: "The Human Use of Human Beings", author: "Norbert Wiener" },
      "https://search.worldcat.org/search?q=ti%3AThe+Human+Use+of+Human+Beings+au%3ANorbert+Wiener",
    ],
    [
      { product: "worldcat", url: "https://sbts.on.worldcat.org" },
      { title: "a" },
      "https://sbts.on.worldcat.org/search?queryString=ti:a",
    ],
    [
      { product: "pmb", url: "https://biblio.ohada.org/pmb" },
      { title: "droit" },
      "https://biblio.ohada.org/pmb/opac_css/index.php?lvl=search_result&search_type_asked=simple_search&user_query=droit&look_TITLE=1",
    ],
    [
      { product: "sru", url: "https://catalogue.bnf.fr/api/SRU", indexes: { isbn: "bib.isbn" } },
      { isbn: "9788845207051" },
      "https://catalogue.bnf.fr/api/SRU?version=1.2&operation=searchRetrieve&query=bib.isbn%20all%20%229788845207051%22",
      ["maximumRecords"],
    ],
    [
      { product: "openurl", url: "https://getit.library.nyu.edu/resolve" },
      { isbn: "0836218310", title: "The Far Side Gallery 3", author: "Gary Larson" },
      "https://getit.library.nyu.edu/resolve?url_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.isbn=0836218310&rft.btitle=The+Far+Side+Gallery+3&rft.au=Gary+Larson",
      ["rft.genre"],
    ],
  ])("%j with %j", (settings, query, real, without) => {
    const link = searchLink(settings, query);
    expect(parts(link.url, without)).toEqual(parts(real, without));
    expect([link.leftOut, link.asKeywords]).toEqual([[], []]);
  });

  const at = (product, more) => ({ product, url: "https://o.example", ...more });

  test("a field that the OPAC lacks is left out, and said to be", () => {
    const link = searchLink(at("koha"), { title: "rosa", author: " ", dewey: "853" });
    expect(link).toEqual({
      url: "https://o.example/cgi-bin/koha/opac-search.pl?idx=ti&q=rosa",
      asKeywords: [],
      leftOut: ["dewey"],
    });
    expect(searchLink(at("koha"), { dewey: "853" })).toBeUndefined();
    expect(searchLink(at("koha", { indexes: { series: false } }), { title: "a", series: "b" }).leftOut).toEqual([
      "series",
    ]);
    expect(searchLink(at("blacklight", { missing: "keywords" }), { title: "a", series: "b" }).asKeywords).toEqual([
      "series",
    ]);
  });

  test.each([
    ["sebina", "https://o.example/query/rosa%20eco?context=catalogo"],
    ["aleph", "https://o.example/F/?func=find-c&ccl_term=WRD%3Drosa%20eco"],
    ["pmb", "https://o.example/opac_css/index.php?lvl=more_results&autolevel1=1&user_query=rosa%20eco&look_ALL=1"],
    [
      "sbn",
      "https://o.example/risultati-ricerca-avanzata?fieldstruct%5B1%5D=ricerca.parole_tutte%3A4%3D6&fieldvalue%5B1%5D=rosa%20eco&fieldaccess%5B1%5D=Keywords%3A1016",
    ],
  ])("an unconfirmed grammar falls back to keywords: %s", (product, url) => {
    expect(searchLink(at(product), { title: "rosa", author: "eco" })).toEqual({
      url,
      asKeywords: ["title", "author"],
      leftOut: [],
    });
  });

  test("the parameters of a template's base address are kept", () => {
    const opac = { url: "https://o.example/cgi/?db=1", search: "{url}/find?q={query}" };
    expect(searchLink(opac, { all: "a" }).url).toBe("https://o.example/cgi/find?q=a&db=1");
  });

  test("an ISSN goes to its own index", () => {
    expect(searchLink(at("koha"), { isbn: "0028 0836" }).url).toMatch(/idx=ns&q=0028-0836$/);
  });

  test("an old system gets Latin-1", () => {
    const { url } = searchLink(at("koha", { encoding: "latin-1" }), { title: "Città, œuvre & Dvořák" });
    expect(url).toMatch(/q=Citt%E0%2C%20oeuvre%20%26%20Dvor%E1k$/);
  });

  test("in a free template an empty field vanishes with its parameter", () => {
    const opac = { search: "https://o.example/find?ti={title}&db=1&au={author}#list" };
    expect(searchLink(opac, { author: "eco", dewey: "8" })).toMatchObject({
      url: "https://o.example/find?db=1&au=eco#list",
      leftOut: ["dewey"],
    });
    expect(searchLink(opac, { title: "rosa" }).url).toBe("https://o.example/find?ti=rosa&db=1#list");
    expect(searchLink({ search: "https://o.example/?q={query}" }, { title: "rosa", author: "eco" })).toMatchObject({
      url: "https://o.example/?q=rosa%20eco",
      asKeywords: ["title", "author"],
    });
  });

  test.each([
    ["koha", "title author subject date publisher isbn series all"],
    ["blacklight", "title author subject all"],
    ["evergreen", "title author subject date isbn series all"],
    ["sebina", "isbn all"],
    ["sierra", "title author subject isbn all"],
    ["discoveryng", "title author subject date publisher isbn series dewey all"],
    ["pmb", "title author subject publisher series dewey all"],
    ["openurl", "title author date publisher isbn"],
  ])("%s supports %s", (product, fields) => {
    expect(supportedFields(opacOf(at(product))).join(" ")).toBe(fields);
  });
});
