import type { UrlModel } from "./model.ts";

/** The columns of the index tables below. `-` is no index; a name that ends in `?` is unconfirmed. */
function indexes(row: string): UrlModel["indexes"] {
  const keys = ["title", "author", "subject", "date", "publisher", "isbn", "issn", "series", "dewey", "all"];
  const names = row.split(" ");
  return Object.fromEntries(keys.map((key, n) => [key, names[n]]).filter(([, name]) => name !== "-"));
}

const capitalOperators = ["AND", "OR", "NOT"];

/** An export writes SBN's number as `IT\ICCU\MIL\0871878`. */
const BID = { match: "^(?:IT\\\\?ICCU\\\\?)?([A-Z][A-Z0-9]{2,3})\\\\?(\\d{6,7})$", replace: "$1$2" };

const blacklight = {
  label: "Blacklight",
  trim: /\/catalog(\/[^/]*)?$/,
  record: "{url}/catalog/{id}",
  shape: "numbered",
  search: "{url}/catalog?op=must&{clauses}",
  clause: "clause[{n}][field]={index}&clause[{n}][query]={value}",
  firstRow: 0,
  one: { search: "{url}/catalog?{clauses}", clause: "q={value}&search_field={index}" },
  indexes: indexes("title author subject - - - - - - all_fields"),
  capitalOperators,
} satisfies UrlModel;

const primo = {
  label: "Primo",
  trim: /\/(discovery|primo-explore)(\/.*)?$/,
  expects: ["vid"],
  record: "{url}/discovery/fulldisplay?docid=alma{id}&context=L<&vid={vid}>",
  id: { match: "^(?:alma)?(.+)$", replace: "$1" },
  shape: "repeated",
  search: "{url}/discovery/search?{clauses}<&tab={tab}><&search_scope={search_scope}><&vid={vid}>&mode=advanced",
  clause: "query={index},contains,{value},AND",
  range: "query=dr_s,exact,{from}0101,AND&query=dr_e,exact,{to}1231,AND",
  indexes: indexes("title creator sub cdate - isbn issn - - any"),
  // Commas divide the parameter, and semicolons divide one clause from the next.
  reserved: ",;",
  capitalOperators,
} satisfies UrlModel;

const sebina = {
  label: "SebinaYOU",
  trim: /\/(query|resource|\.do|Opac)(\/.*)?$/,
  record: "{url}/resource/{id}",
  // Its ids are its own, not SBN's.
  id: { match: "^(?!IT\\\\ICCU).+$" },
  shape: "expression",
  search: "{url}/query/{clauses}?context=catalogo",
  clause: "{index}:{phrase}",
  keywords: "{value}",
  join: " ",
  indexes: indexes("TITOLO? AUTORE? SOGGETTO? ANNOFASC? EDITORE? ISBN ISSN? COLLANA? - -"),
  // The search is in the path, where servers refuse a slash even when it is encoded.
  reserved: '":()/\\;',
  capitalOperators,
} satisfies UrlModel;

const discovery = {
  label: "DiscoveryNG",
  trim: /\/opac\/(detail\/view\/(?<site>\w+):.*|search.*)$|\/opac$/,
  expects: ["site"],
  record: "{url}/opac/detail/view/{site}:catalog:{id}",
  id: { match: "^(?:\\w+:catalog:)?(.+)$", replace: "$1" },
  shape: "parameters",
  search: "{url}/opac/search/lst?{clauses}",
  indexes: indexes("title autha subject year publisher ean ean series dewey q"),
  capitalOperators,
} satisfies UrlModel;

const pica = {
  label: "PICA",
  trim: /\/DB=(?<db>[\d.]+)(\/.*)?$/,
  constants: { db: "1" },
  record: "{url}/DB={db}/PPNSET?PPN={id}",
  id: { match: "^(?:PPN ?|\\(DE-\\d+\\))?(\\d+[Xx]?)$", replace: "$1" },
  shape: "numbered",
  search: "{url}/DB={db}/CMD?ACT=SRCHM&ACT0=SRCH&{clauses}",
  clause: "IKT{n}={index}&TRM{n}={value}",
  join: "&ACT{n}=*&",
  firstRow: 0,
  one: { search: "{url}/DB={db}/CMD?ACT=SRCHA&{clauses}", clause: "IKT={index}&SRT=RLV&TRM={value}" },
  indexes: indexes("4 1004 21 - 1018 7 8 8109 - 1016"),
  reserved: '"()*?#![]',
  operators: ["and", "or", "not", "und", "oder", "nicht"],
} satisfies UrlModel;

const picaKeys = {
  ...pica,
  shape: "expression",
  search: "{url}/DB={db}/CMD?ACT=SRCHA&SRT=YOP&TRM={clauses}",
  clause: "{index} {value}",
  join: " and ",
  one: undefined,
  indexes: indexes("tit per slw? jah? vlg? isb? iss? - - all"),
  reserved: '"()*?#![]&|;',
} satisfies UrlModel;

const sudoc = {
  ...pica,
  label: "Sudoc",
  url: "http://www.sudoc.fr",
  trim: /(\/cbs(\/xslt)?)?(\/DB=(?<db>[\d.]+)(\/.*)?)?$/,
  constants: { db: "2.1" },
  record: "{url}/{id}",
  controlNumber: "ppn",
  search: "{url}/cbs/xslt/DB={db}//CMD?ACT=SRCHM&ACT0=SRCH&{clauses}",
  one: { ...pica.one, search: "{url}/cbs/xslt/DB={db}//CMD?ACT=SRCHA&{clauses}" },
  operators: ["et", "ou", "sauf", "and", "or", "not"],
} satisfies UrlModel;

const worldcat = {
  label: "WorldCat",
  url: "https://search.worldcat.org",
  trim: /\/(search|title\/.*|oclc\/.*|discovery)$/,
  record: "{url}/title/{id}",
  id: { match: "^(?:\\(OCoLC\\))?(?:ocm|ocn|on)?0*(\\d+)$", replace: "$1" },
  controlNumber: "oclc",
  shape: "expression",
  search: "{url}/search?q={clauses}",
  clause: "{index}:{value}",
  join: " ",
  indexes: indexes("ti au su yr pb? bn in se? dd? kw"),
  reserved: '":=()*?#',
  capitalOperators,
} satisfies UrlModel;

/** Every product's URL model. docs/opac-links.md says how far each is confirmed. */
export const PRODUCTS: Readonly<Record<string, UrlModel>> = {
  koha: {
    label: "Koha",
    trim: /\/cgi-bin\/koha(\/.*)?$/,
    record: "{url}/cgi-bin/koha/opac-detail.pl?biblionumber={id}",
    shape: "repeated",
    // With no `op`, every release joins by AND; releases disagree on how `op` spells it.
    search: "{url}/cgi-bin/koha/opac-search.pl?{clauses}",
    clause: "idx={index}&q={value}",
    years: "limit-copydate={from}-{to}",
    indexes: indexes("ti au,wrdl su,wrdl yr pb,wrdl nb ns se,wrdl - kw"),
    operators: ["or", "not"],
    capitalOperators,
  },
  vufind: {
    label: "VuFind",
    trim: /\/(Search|Record)\/.*$/,
    record: "{url}/Record/{id}",
    shape: "repeated",
    search: "{url}/Search/Results?join=AND&bool0[]=AND&{clauses}",
    clause: "lookfor0[]={value}&type0[]={index}",
    one: { search: "{url}/Search/Results?{clauses}", clause: "lookfor={value}&type={index}" },
    years: "daterange[]=publishDate&publishDatefrom={from}&publishDateto={to}",
    indexes: indexes("Title Author Subject year publisher ISN ISN Series - AllFields"),
    capitalOperators,
  },
  blacklight,
  "blacklight-plugin": {
    ...blacklight,
    shape: "parameters",
    search: "{url}/catalog?search_field=advanced&op=AND&{clauses}",
    clause: "{index}={value}",
    unconfirmed: ["several"],
  },
  evergreen: {
    label: "Evergreen",
    trim: /\/eg\/opac(\/.*)?$/,
    record: "{url}/eg/opac/record/{id}<?locg={locg}>",
    shape: "repeated",
    search: "{url}/eg/opac/results?{clauses}<&locg={locg}>",
    clause: "bool=and&qtype={index}&contains=contains&query={value}",
    year: "pubdate=is&date1={value}",
    years: "pubdate=between&date1={from}&date2={to}",
    indexes: indexes("title author subject - keyword|publisher? identifier|isbn identifier|issn? series - keyword"),
    reserved: "|",
    capitalOperators,
  },
  primo,
  "primo-classic": {
    ...primo,
    // Its record ids are Primo's own, and no export has them.
    record: undefined,
    search: primo.search.replace("/discovery/", "/primo-explore/"),
  },
  aleph: {
    label: "Aleph",
    // A copied address has a token for one visit after /F/.
    trim: /\/F(\/.*)?$/,
    record: "{url}/F?func=direct&doc_number={id}<&local_base={local_base}>",
    id: { match: "^(?:[A-Za-z]{3}\\d\\d-?(\\d{9})|(\\d{1,9}))$", replace: "$1$2", pad: 9 },
    shape: "expression",
    search: "{url}/F/?func=find-c<&local_base={local_base}>&ccl_term={clauses}",
    clause: "{index}=({value})",
    join: " and ",
    one: { clause: "{index}={value}" },
    indexes: indexes("WTI WAU WSU WYR WPB SBN SSN WSE? - WRD"),
    unconfirmed: ["several"],
    reserved: '"()=<>?*#!%&|~+',
    operators: ["and", "or", "not"],
  },
  sbn: {
    label: "OPAC SBN",
    url: "https://opac.sbn.it",
    trim: /\/(bid\/.*|risultati-ricerca-avanzata.*|web\/.*|opacsbn.*)$/,
    record: "{url}/bid/{id}",
    id: BID,
    controlNumber: "bid",
    shape: "numbered",
    search: "{url}/risultati-ricerca-avanzata?{clauses}",
    clause: "fieldstruct[{n}]=ricerca.parole_tutte%3A4%3D6&fieldvalue[{n}]={value}&fieldaccess[{n}]={index}",
    join: "&fieldop[{previous}]=AND%3A%40and%40&",
    year: "dataf[]={value}",
    indexes: indexes(
      "Titolo:4 Autore:1003:nocheck Soggetto:21 - NomeEditore:1018:nocheck? ISBN:7 ISSN:8? Collezione:5? Dewey:13? Keywords:1016",
    ),
    unconfirmed: ["several"],
    // A lone slash in a value causes a server error.
    reserved: "/",
    capitalOperators,
  },
  "sbn-polo": {
    label: "OPAC di Polo SBN",
    trim: /\/opac2(\/(?<polo>\w+)(\/.*)?)?$/,
    expects: ["polo"],
    record: "{url}/opac2/{polo}/<{library}/>dettaglio/documento/{id}",
    id: BID,
    controlNumber: "bid",
  },
  sebina,
  "sebina-openlibrary": {
    label: "Sebina OpenLibrary",
    trim: /\/Opac$/,
    record: "{url}/Opac?action=search&thNomeDocumento={id}T",
    shape: "single",
    search: "{url}/Opac?action=search&kindOfSearch=simple&startat=0&{clauses}",
    indexes: { all: "LIBERA" },
    missing: "keywords",
    capitalOperators,
  },
  discoveryng: discovery,
  "discoveryng-advanced": {
    ...discovery,
    shape: "numbered",
    clause: "op_{n}=and&field_{n}={index}&value_{n}={value}&lop_{n}=1",
  },
  sierra: {
    label: "Sierra",
    trim: /\/(record=[^~]*|search)(~S(?<searchscope>\d+))?(\/.*)?$/,
    record: "{url}/record=b{id}<~S{searchscope}>",
    // An export adds a dot and a check digit, and with the check digit the OPAC shows a blank page.
    id: { match: "^(?:\\.b(\\d+)[\\dxXa]|b?(\\d{7})[\\dxX]?|b?(\\d{6})[xX]?)$", replace: "$1$2$3" },
    shape: "expression",
    search: "{url}/search/X?SEARCH={clauses}&SORT=D<&searchscope={searchscope}>",
    clause: "{index}:({value})",
    keywords: "({value})",
    join: " and ",
    one: {
      search: "{url}/search/?searchtype=i&searcharg={clauses}<&searchscope={searchscope}>",
      clause: "{value}",
      indexes: { isbn: "i", issn: "i" },
    },
    years: "Da={before}&Db={after}",
    indexes: indexes("t a d - - i? i? - - -"),
    unconfirmed: ["year"],
    reserved: '"():*?|',
    operators: ["and", "or", "not", "near", "within"],
  },
  enterprise: {
    label: "SirsiDynix Enterprise",
    trim: /\/search\/.*$/,
    record: "{url}/search/detailnonmodal/ent:$002f$002fSD_ILS$002f0$002fSD_ILS:{id}/one",
    id: { match: "^a?(\\d+)$", replace: "$1" },
    shape: "repeated",
    search: "{url}/search/results?{clauses}",
    clause: "qu={index}%3D{value}",
    keywords: "qu={value}",
    indexes: indexes("TITLE AUTHOR SUBJECT? PUBDATE? PUBLISHER? ISBN? ISSN? SERIES? - -"),
    reserved: "=",
    capitalOperators,
  },
  pica,
  "pica-keys": picaKeys,
  sudoc,
  "sudoc-keys": {
    ...sudoc,
    shape: "expression",
    search: "{url}/cbs/xslt/DB={db}//CMD?ACT=SRCHA&SRT=RLV&TRM={clauses}",
    clause: "{index} {value}",
    join: " et ",
    one: undefined,
    indexes: indexes("mti aut msu apu edi isb isn col - tou"),
    reserved: picaKeys.reserved,
  },
  worldcat,
  "worldcat-discovery": {
    ...worldcat,
    url: undefined,
    record: "{url}/oclc/{id}",
    search: "{url}/search?queryString={clauses}",
  },
  pmb: {
    label: "PMB",
    trim: /\/opac_css(\/.*)?$/,
    record: "{url}/opac_css/index.php?lvl=notice_display&id={id}",
    shape: "numbered",
    search: "{url}/opac_css/index.php?lvl=more_results&mode=extended&{clauses}",
    clause: "search[]=f_{index}&op_{n}_f_{index}=BOOLEAN&field_{n}_f_{index}[]={value}&inter_{n}_f_{index}=and",
    firstRow: 0,
    one: {
      search: "{url}/opac_css/index.php?lvl=more_results&autolevel1=1&{clauses}",
      clause: "user_query={value}&look_{index}=1",
      indexes: indexes("TITLE AUTHOR CATEGORY - PUBLISHER - - COLLECTION INDEXINT ALL"),
    },
    indexes: indexes("1? 2? 11? 23? 3? 22? 22? 4? 12? 42"),
    unconfirmed: ["several"],
  },
  sru: {
    label: "SRU",
    protocol: "sru",
    constants: { version: "1.2", maximumRecords: "10" },
    record: "{url}?version={version}&operation=searchRetrieve&query=rec.id%3D%22{id}%22&maximumRecords=1",
    shape: "expression",
    search: "{url}?version={version}&operation=searchRetrieve&query={clauses}&maximumRecords={maximumRecords}",
    clause: '{index} all "{value}"',
    range: "{index}>={from} and {index}<={to}",
    join: " and ",
    indexes: indexes("dc.title dc.creator dc.subject dc.date dc.publisher bath.isbn bath.issn - - cql.serverChoice"),
    escaped: '\\"*?^',
  },
  z3950: {
    label: "Z39.50",
    protocol: "z3950",
    shape: "expression",
    range: "@and @attr 1={index} @attr 2=4 {from} @attr 1={index} @attr 2=2 {to}",
    indexes: indexes("4 1003 21 31 1018 7 8 5 13 1016"),
    escaped: '\\"',
  },
  openurl: {
    label: "OpenURL",
    shape: "parameters",
    search: "{url}?url_ver=Z39.88-2004&rft_val_fmt=info:ofi/fmt:kev:mtx:book&rft.genre=book&{clauses}",
    indexes: indexes("rft.btitle rft.au - rft.date rft.pub rft.isbn rft.issn? rft.series? - -"),
  },
  template: { label: "" },
};
