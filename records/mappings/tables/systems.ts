// What each library system puts in its exports. Patterns are matched with a field's line: `10‡aTitle‡cAuthor`.
import type { SystemName } from "../../../model/mapping.ts";
import type { MarcRecord } from "../../../model/record/marc.ts";
import type { CopyLayout } from "../copies/layout.ts";
import { almaHabits, folioHabits, pmbHabits, repositoryHabits } from "../systems/habits.ts";
import { has } from "../systems/lines.ts";

/** A tag and a pattern. `LDR` is the leader, and `9XX` any tag from 900 to 999. */
export type Sign = [tag: string, pattern: RegExp];

export interface LibrarySystem {
  label: string;
  /** Any of these shows that a record is from the system. */
  signs: Sign[];
  /** Signs that other systems may show by chance, and that count only in a record with no others. */
  hints?: Sign[];
  copies?: CopyLayout[];
  /** Any of these shows that the library hides the record. */
  suppressed?: Sign[];
  /** The first group is the system's own number for the record, where that need not be the 001. */
  number?: Sign[];
  /** A discovery layer in front of the system, such as VuFind, uses that number too. */
  numberIsShared?: true;
  /** Its OAI-PMH identifiers end in that number. */
  numberInOai?: true;
  /** The products of its own OPAC, whose links take that number. */
  opacs?: string[];
  /** Rewrites what the system does in its own way as standard fields. */
  habits?: (record: MarcRecord) => MarcRecord;
}

const ANY = /^/;
const present = (...tags: string[]): Sign[] => tags.map((tag) => [tag, ANY]);

const MARC21_852: CopyLayout = {
  preset: "marc21",
  field: "852",
  flavour: "marc21",
  shape: ANY,
  library: "ab",
  location: "bc",
  shelfmark: "khijlm",
  extent: "3",
  note: "z",
};

/** Layouts that belong to no one system. */
export const STANDARD_COPIES: CopyLayout[] = [
  MARC21_852,
  {
    preset: "unimarc",
    field: "852",
    flavour: "unimarc",
    shape: ANY,
    library: "ab",
    location: "b",
    shelfmark: "gjkl",
    note: "y",
  },
  // Items with the subfields of an 852, as many sites configure them in Aleph, Alma and Voyager.
  {
    field: "949",
    anyTag: true,
    flavour: "marc21",
    shape: has("b[A-Z\\d_-]+(‡|$)", "c[^‡]", "h[^‡]", "p\\w{7}"),
    library: "b",
    location: "bc",
    shelfmark: "hi",
  },
  {
    preset: "rusmarc",
    field: "899",
    flavour: "unimarc",
    shape: /^..‡a[^‡]*(‡[bc][^‡]*)*‡[hij]/,
    library: "a",
    location: "bc",
    shelfmark: "hij",
    besides: true,
  },
  { preset: "clavis", field: "950", library: "a", shelfmark: "f" },
];

const KOHA_ITEM = new RegExp(`^(?!ff)${has("[abcp]", "[oy]", "[abop]").source}`, "s");
const KOHA_NUMBER: Sign[] = [
  ["999", /^..(?:‡[ab][^‡]*)*(?:‡d\d+)?‡c(\d+)(?:‡d\d+)?$/],
  ["090", /‡9(\d+)(?:‡|$)/],
];
const FOLIO_HIDDEN = /^ff.*‡t1(‡|$)/s;
const MMS_ID = ["001", "009"].map((tag): Sign => [tag, /^(99\d{10,})$/]);
/** The process types of an Alma item, in whichever subfield the site publishes them. */
const ALMA_ITEM = { field: "ITM", gone: /‡.(MISSING|LOST_LOAN\w*|CLAIM_RETURNED_LOAN)(‡|$)/, ordered: /‡.ACQ(‡|$)/ };
const SIERRA_NUMBER: Sign[] = [
  ["907", /‡a\.(b\d{7,}[\dxa])(?:‡|$)/],
  ["907", /‡a(\.b\d{6}[\dxa]|b\d{6,8}[\dx])(?:‡|$)/],
];
const SYMPHONY_ITEM = new RegExp(
  `${has("a", "w[A-Z]", "l", "m").source}|${has("a", "w(LC|DEWEY|ASIS|ALPHANUM|SUDOC|AUTO)", "[ilm]").source}|${has("a", "i\\d", "l[A-Z]", "m[A-Z]", "t[A-Z]").source}`,
  "s",
);
const SBN_POLO = { flavour: "unimarc", library: "ade", libraryName: "a", shelfmark: "d", extent: "c" } as const;

/** A record that shows signs of several has been migrated, and is taken for the first: libraries move up this list. */
export const SYSTEMS: Record<SystemName, LibrarySystem> = {
  folio: {
    label: "FOLIO",
    signs: [
      ["999", /^ff.*‡[ist]/],
      ["952", /^ff/],
    ],
    suppressed: [["999", FOLIO_HIDDEN]],
    number: [["999", /^ff.*‡i([\da-f-]{36})/]],
    numberInOai: true,
    opacs: ["locate"],
    habits: folioHabits,
    copies: [
      {
        preset: "folio",
        field: "952",
        shape: /^ff/,
        gone: FOLIO_HIDDEN,
        library: "cba",
        libraryName: "c",
        location: "d",
        shelfmark: "feg",
        extent: "jkl",
      },
    ],
  },
  koha: {
    label: "Koha",
    signs: [...KOHA_NUMBER, ["952", KOHA_ITEM], ["995", has("9\\d+(‡|$)", "[bc]")]],
    hints: [
      ["942", has("[cn]", "[c2]")],
      ["099", has("[cd]\\d{4}-\\d\\d-", "[tx]")],
    ],
    suppressed: [["942", /‡n(?!(0|no?|false)?(‡|$))/i]],
    number: KOHA_NUMBER,
    numberIsShared: true,
    numberInOai: true,
    opacs: ["koha"],
    copies: [
      {
        preset: "koha-952",
        field: "952",
        flavour: "marc21",
        shape: KOHA_ITEM,
        looseShape: has("[01]\\d", "[ab]"),
        library: "ab",
        location: "c",
        shelfmark: "o",
        extent: "3h",
        note: "z",
        status: "7",
        gone: /‡[01](?!0*(‡|$))/,
        ordered: /‡7-\d/,
        notForLoan: /‡7[1-9]/,
      },
      // Most French systems follow this layout, the "Recommandation 995".
      {
        preset: "koha-995",
        field: "995",
        flavour: "unimarc",
        shape: /‡k|^(?=.*‡b)(?=.*‡f)/s,
        looseShape: /‡[bc]/,
        library: "bc",
        location: "e",
        shelfmark: "k",
        extent: "v",
        status: "o",
        gone: /‡[02]-?0*[1-9]\d?(‡|$)/,
        ordered: /‡o-\d/,
        notForLoan: /‡o[1-9]/,
      },
    ],
  },
  evergreen: {
    label: "Evergreen",
    signs: [["901", has("c\\d", "tbiblio")]],
    hints: [["901", /^..(‡a[^‡]*)?(‡b[^‡]*)?‡c\d+($|‡[os])/]],
    number: [["901", /‡c(\d+)(?:‡|$)/]],
    numberIsShared: true,
    numberInOai: true,
    opacs: ["evergreen"],
    copies: [
      // As marc_export writes them: the owner, and then the library that lends the copy.
      {
        preset: "evergreen",
        field: "852",
        shape: /^4.(‡a[^‡]*)?‡b[^‡]*‡b[^‡]*‡c[^‡]*‡[kj]/,
        library: "b",
        location: "c",
        shelfmark: "kjm",
        status: "s",
        gone: /‡xhidden/,
        notForLoan: /‡x(reference|noncirculating)/,
        private: "gy",
      },
      // As its OAI-PMH server writes them.
      {
        preset: "evergreen",
        field: "852",
        flavour: "marc21",
        shape: new RegExp(`^(?!.*‡[hj])${has("b", "c", "g\\w*\\d{4}").source}`, "s"),
        looseShape: new RegExp(`^(?!.*‡[hj])${has("c", "[dgn]").source}`, "s"),
        library: "bd",
        location: "a",
        shelfmark: "c",
        status: "n",
        private: "g",
      },
    ],
  },
  alma: {
    label: "Alma",
    signs: [...MMS_ID, ["AVA", /‡[08]\d/], ["HLD", /‡8/], ...present("AVE", "H52", "MBD")],
    suppressed: [["MNG", /‡etrue/]],
    number: [...MMS_ID, ["AVA", /‡0(99\d{10,})/]],
    numberInOai: true,
    opacs: ["primo", "primo-nde"],
    habits: almaHabits,
    copies: [
      {
        preset: "alma",
        field: "AVA",
        shape: ANY,
        library: "ba",
        libraryName: "q",
        location: "c",
        shelfmark: "d",
        extent: "v",
      },
      { preset: "alma", field: "AVE", shape: ANY, location: "m", extent: "s", gone: /‡eNot Available/i, besides: true },
      // A publishing profile may use any subfields. These are the two common choices.
      {
        ...ALMA_ITEM,
        preset: "alma",
        shape: /‡H22/,
        looseShape: has("w", "[xnc]"),
        library: "w|uM",
        location: "x|v",
        shelfmark: "n|c",
        extent: "q",
        link: "H",
      },
      {
        ...ALMA_ITEM,
        preset: "alma",
        shape: /‡r22/,
        library: "f|d",
        location: "g|e",
        shelfmark: "k|i",
        extent: "c",
        link: "r",
      },
      MARC21_852,
    ],
  },
  aleph: {
    label: "Aleph",
    signs: [["CAT", /‡l/], ...present("FMT", "SYS", "Z30", "OWN")],
    suppressed: [["STA", /‡a(SUPPRESSED|DELETED)/i]],
    number: [["SYS", /^(?:..‡a)?(\d{9})$/]],
    opacs: ["aleph"],
    copies: [
      {
        preset: "aleph",
        field: "Z30",
        anyTag: true,
        shape: has("1[A-Z]", "[23]", "5\\w*\\d{3}"),
        looseShape: has("1", "[235]"),
        library: "1",
        libraryName: "A",
        location: "B|2",
        shelfmark: "3",
        extent: "h",
        gone: /‡p(MI|MS|LO|WD|CA)(‡|$)/,
        ordered: /‡p(OR|OI|NA)(‡|$)/,
      },
    ],
  },
  sierra: {
    label: "Sierra",
    signs: [...SIERRA_NUMBER, ["9XX", /‡y\.i\d|‡b\d+‡c\d{6}‡d.‡e.‡f.‡g\d$/]],
    // The third code of the record, in the two export tables that come with the system.
    suppressed: [
      ["998", /‡c.?‡d[^‡]*‡e[nd](‡|$)/],
      ["9XX", /^..(‡a[^‡]*)*‡b\d+‡c\d{6}‡d.‡e.‡f[nd](‡|$)/],
    ],
    number: [...SIERRA_NUMBER, ["9XX", /^..‡a\.(b\d{7,}[\dxa])(?:‡|$)/]],
    numberIsShared: true,
    opacs: ["sierra"],
    copies: [
      {
        preset: "sierra",
        field: "945",
        anyTag: true,
        shape: has("y\\.i\\w", "l"),
        looseShape: /‡l[a-z\d]{2,5}(‡|$)/,
        library: "l",
        shelfmark: "ab",
        extent: "c",
        status: "s",
        hidden: ["m", "w", "l", "n", "z", "$"],
        gone: /‡on(‡|$)/,
        notForLoan: /‡so(‡|$)/,
        recordShelfmark: "099af or 090ab or 092fab or 086a or 050ab or 082a",
      },
    ],
  },
  symphony: {
    label: "Symphony",
    signs: [
      ["003", /^SIRSI$/i],
      ["9XX", SYMPHONY_ITEM],
    ],
    opacs: ["enterprise"],
    copies: [
      {
        preset: "symphony",
        field: "999",
        anyTag: true,
        flavour: "marc21",
        shape: SYMPHONY_ITEM,
        library: "m",
        location: "l",
        shelfmark: "a",
        extent: "v",
        status: "kl",
        gone: /‡[kl][A-Z-]*SHADOW/,
        private: "dehinopqu",
      },
      // As its Z39.50 server writes them.
      {
        preset: "symphony",
        field: "926",
        flavour: "marc21",
        shape: /^..‡a[^‡]+‡b[A-Z][^‡]*‡c[^‡]+‡d[A-Z].*‡f\d/,
        library: "a",
        location: "b",
        shelfmark: "c",
        status: "b",
      },
    ],
  },
  // Its exports are plain MARC 21 with holdings records, and nothing in them gives it away.
  voyager: { label: "Voyager", signs: [], opacs: ["voyager"], copies: [MARC21_852] },
  pmb: {
    label: "PMB",
    signs: [
      ["001", /^\d+-bull$/],
      ["100", /^..‡a\d{8}u {8}u {2}u0fre/],
      ["996", /‡9expl_/],
      ["210", /‡9id:\d/],
      ["700", /‡9id:\d/],
      ["950", /‡9id:\d/],
    ],
    numberInOai: true,
    opacs: ["pmb"],
    habits: pmbHabits,
    copies: [
      {
        preset: "pmb",
        field: "996",
        flavour: "unimarc",
        shape: /‡9expl_/,
        library: "v|a",
        libraryName: "v|a",
        location: "x",
        shelfmark: "k",
        status: "1",
        notForLoan: /‡30(‡|$)/,
      },
      {
        preset: "pmb",
        field: "950",
        flavour: "unimarc",
        shape: /‡9id:\d/,
        library: "a",
        libraryName: "a",
        location: "c",
        shelfmark: "f",
        extent: "b",
        gaps: "i",
        status: "h",
      },
      {
        preset: "pmb",
        field: "995",
        flavour: "unimarc",
        looseShape: /‡[kf]/,
        library: "c|a",
        libraryName: "c|a",
        shelfmark: "k",
      },
    ],
  },
  sbn: {
    label: "SBN",
    signs: [
      ["001", /^IT.?ICCU/],
      ["950", /^..‡a[A-Z][A-Z\d]{2} ?[A-Z\d]{2} .*‡d/],
      ["899", /‡1[A-Z]{2}\d{4}/],
      ["950", /‡e ?[A-Z\d ]{2,}\d{9}/],
      ["960", /‡e ?[A-Z\d ]{2,}\d{9}/],
    ],
    opacs: ["sbn", "sbn-polo"],
    copies: [
      {
        ...SBN_POLO,
        preset: "sbn-950",
        field: "950",
        shape: /^..‡a[^‡]*(‡[bc][^‡]*)*‡(d|e[^‡]*($|‡h))|^..(‡[bc][^‡]*)*‡d[^‡]*‡e/,
      },
      { ...SBN_POLO, preset: "sbn-960", field: "960", shape: /^..(‡a[^‡]*)?(‡[bc][^‡]*)*‡(d[^‡]*($|‡[eg])|e[^‡]*‡h)/ },
      {
        preset: "sbn-899",
        field: "899",
        shape: /‡1|^..(‡a[^‡]*)?‡2/,
        library: "12",
        location: "3",
        shelfmark: "c",
        extent: "4z",
        status: "f",
        hidden: ["G"],
        unknownLibrary: "omit",
        besides: true,
      },
    ],
  },
  sudoc: {
    label: "Sudoc",
    signs: [
      ["003", /sudoc\.fr\/\d/],
      ["930", /‡5\d{9}:\d{8}[\dX]/],
    ],
    opacs: ["sudoc", "sudoc-keys"],
    // BnF's 930 has the same shape.
    copies: [
      {
        preset: "sudoc",
        field: "930",
        flavour: "unimarc",
        shape: /‡5|^..‡b[^‡]*‡a/,
        library: "b5",
        location: "c",
        shelfmark: "a",
      },
    ],
  },
  repository: {
    label: "OJS or DSpace",
    signs: [
      ["008", /^"/],
      ["LDR", /^\d{5}njm 22002777a 4500/],
    ],
    habits: repositoryHabits,
  },
};
