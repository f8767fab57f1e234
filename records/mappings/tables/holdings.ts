import type { HoldingsPreset } from "../../../model/mapping.ts";
import type { Flavour } from "../../../model/record/marc.ts";

/** Where a system puts its copies. Only the subfields named here are ever published. */
export interface HoldingsLayout {
  field: string;
  /** Each of these subfields is tried as an ISIL or code. */
  library?: string;
  /** The library's name, shown as the location of a copy whose library is not in the directory. */
  libraryName?: string;
  location?: string;
  shelfmark?: string;
  extent?: string;
  note?: string;
  status?: string;
  onOrder?: string[];
  hidden?: string[];
  /** Subfields that hide the copy unless they are empty or 0: withdrawn, lost. */
  gone?: string;
  unknownLibrary?: "keep" | "omit";
}

interface Preset extends HoldingsLayout {
  /** The flavour in which it is recognised without being asked for, and how its subfield codes must run for that. */
  recognised?: [Flavour | "both", RegExp];
}

const all = (...codes: string[]): RegExp => new RegExp(`^${codes.map((code) => `(?=.*[${code}])`).join("")}`);
const SBN_POLO = { library: "ade", libraryName: "a", shelfmark: "d", extent: "c" };

export const HOLDINGS: Record<HoldingsPreset, Preset> = {
  "koha-952": {
    field: "952",
    library: "ab",
    location: "c",
    shelfmark: "o",
    extent: "3h",
    note: "z",
    status: "7",
    onOrder: ["-1"],
    gone: "01",
    recognised: ["marc21", all("abcp", "oy", "abop")],
  },
  "koha-995": {
    field: "995",
    library: "bc",
    location: "e",
    shelfmark: "k",
    extent: "v",
    status: "o",
    onOrder: ["-1"],
    gone: "02",
    recognised: ["unimarc", /k|^(?=.*b)(?=.*f)/],
  },
  alma: {
    field: "AVA",
    library: "ba",
    libraryName: "q",
    location: "c",
    shelfmark: "d",
    extent: "v",
    status: "e",
    recognised: ["both", /./],
  },
  "sbn-950": { field: "950", ...SBN_POLO, recognised: ["unimarc", /^a[bc]*(d|e$|eh)|^[bc]*de/] },
  "sbn-960": { field: "960", ...SBN_POLO, recognised: ["unimarc", /^a?[bc]*(de|d$|dg|eh)/] },
  "sbn-899": {
    field: "899",
    library: "12",
    location: "3",
    shelfmark: "c",
    extent: "4z",
    status: "f",
    hidden: ["G"],
    unknownLibrary: "omit",
    recognised: ["both", /1|^a?2/],
  },
  sudoc: { field: "930", library: "b5", location: "c", shelfmark: "a", recognised: ["unimarc", /5|^ba/] },
  marc21: {
    field: "852",
    library: "ab",
    location: "bc",
    shelfmark: "khijlm",
    extent: "3",
    note: "z",
    recognised: ["marc21", /./],
  },
  unimarc: { field: "852", library: "ab", location: "b", shelfmark: "gjkl", note: "y", recognised: ["unimarc", /./] },
  rusmarc: { field: "899", library: "a", location: "bc", shelfmark: "hij", recognised: ["unimarc", /^a[bc]*[hij]/] },
  aleph: {
    field: "Z30",
    library: "1",
    location: "2",
    shelfmark: "3",
    extent: "h",
    recognised: ["both", all("1", "5")],
  },
  symphony: {
    field: "999",
    library: "m",
    location: "l",
    shelfmark: "a",
    status: "kl",
    hidden: ["WITHDRAWN", "DISCARD", "LOST", "SHADOW"],
    recognised: ["marc21", all("a", "w", "i", "l", "m")],
  },
  clavis: { field: "950", library: "a", shelfmark: "f" },
};
