import { COLUMNS } from "./columns.ts";
import { nearest } from "./nearest.ts";

/** What a mapping rule can fill. These names are configuration keys. */
export const TARGETS = [
  "title",
  "subtitle",
  "part",
  "responsibility",
  "parallelTitle",
  "uniformTitle",
  "originalTitle",
  "variantTitle",
  "formerTitle",
  "workTitle",
  "author",
  "contributor",
  "editor",
  "translator",
  "illustrator",
  "body",
  "meeting",
  "nameVariant",
  "edition",
  "place",
  "publisher",
  "date",
  "year",
  "extent",
  "series",
  "seriesNumber",
  "subject",
  "dewey",
  "lcc",
  "udc",
  "sudoc",
  "classification",
  "note",
  "summary",
  "contents",
  "thesis",
  "language",
  "country",
  "type",
  "isbn",
  "issn",
  "identifier",
  "link",
  "cover",
  "linkId",
  "set",
  "host",
  "volume",
  "component",
  "otherEdition",
  "otherFormat",
  "original",
  "translation",
  "related",
  "keyword",
  "library",
  "location",
  "shelfmark",
] as const;
export type Target = (typeof TARGETS)[number];

export type MappingTable = Partial<Record<Target, string>>;

/** One place in a record: `245abnp`, `264|*1|b`, `008[35-37]`, or the name of a column or element. */
export interface Selector {
  /** In a tag, X stands for any digit. */
  tag: string;
  /** A column or a Dublin Core element, as opposed to a tag. */
  named: boolean;
  /** Two characters: `*` is any indicator, a space the blank one. */
  indicators?: string;
  /** None: every lettered subfield. `_` is the text before the first subfield. */
  codes?: string;
  positions?: [from: number, to: number];
  /** How many `or`s stand before it. A selector is used only when those of lower rank find nothing. */
  rank: number;
}

export interface Rule {
  /** It began with `+`, so it adds to the standard rule and does not replace it. */
  adds: boolean;
  selectors: Selector[];
}

const DUBLIN_CORE_TERMS = `title creator subject description publisher contributor date type format identifier source
  language relation coverage rights abstract alternative audience available bibliographicCitation created
  dateCopyrighted extent hasPart isPartOf issued medium modified spatial tableOfContents temporal`;
const NAMES = [...COLUMNS, ...DUBLIN_CORE_TERMS.split(/\s+/)];

const TAGGED = /^([\dA-Z]{3})(?:\|([\da-z*#]{2})\|)?([\da-zA-Z_]*)(?:\[(\d+)(?:-(\d+))?\])?$/;
const NOTATION = "Write a tag and its subfields, as in 245abnp, 264|*1|b or 008[35-37], with : between several.";

function parseSelector(text: string, rank: number): Selector {
  if (NAMES.includes(text)) return { tag: text, named: true, rank };
  if (/^\p{L}\p{Ll}\p{L}+$/u.test(text)) {
    const known = `Is it "${nearest(text, NAMES)}"? A spreadsheet's own headings go under "columns".`;
    throw new SyntaxError(`"${text}" is no tag, column or Dublin Core element. ${known}`);
  }
  // People who know MARC write 245$a$b and 200^a out of habit.
  const match = TAGGED.exec(text.replace(/\s*[$^]/g, ""));
  if (!match || /^\d{4,}$/.test(match[1] + match[3].slice(1))) {
    throw new SyntaxError(`"${text}" names no field. ${NOTATION}`);
  }
  const [, tag, indicators, codes, from, to = from] = match;
  if (Number(from) > Number(to))
    throw new SyntaxError(`In "${text}" the positions run backwards. Write [${to}-${from}].`);
  return {
    tag,
    named: false,
    indicators: indicators?.replaceAll("#", " "),
    codes: codes || undefined,
    positions: from ? [Number(from), Number(to)] : undefined,
    rank,
  };
}

/** Throws a SyntaxError that says how to mend the rule. */
export function parseRule(text: string): Rule {
  const adds = text.trimStart().startsWith("+");
  const body = text.replace(/^\s*\+/, "").trim();
  if (body === "none") return { adds: false, selectors: [] };
  const selectors = body
    .split(/\s+or\s+/)
    .flatMap((choice, rank) => choice.split(":").map((selector) => parseSelector(selector.trim(), rank)));
  return { adds, selectors };
}

/** A test of a record: `590` (present), `942n = 1`, `852b != main`, `500a contains withdrawn`. Blind to case. */
export interface Condition {
  selectors: Selector[];
  operator?: "=" | "!=" | "contains";
  value: string;
}

export function parseCondition(text: string): Condition {
  const match = /^(.+?)\s*(!=|=|(?<=\s)contains(?=\s))\s*(.*)$/.exec(text.trim());
  if (!match) return { selectors: parseRule(text).selectors, value: "" };
  const value = match[3].replace(/^"(.*)"$/, "$1");
  if (!value) throw new SyntaxError(`"${text}" has nothing after ${match[2]}. Write, for example, 942n = 1.`);
  return {
    selectors: parseRule(match[1]).selectors,
    operator: match[2] as Condition["operator"],
    value: value.normalize("NFC").toLowerCase(),
  };
}

export const HOLDINGS_PRESETS = [
  "marc21",
  "unimarc",
  "koha-952",
  "koha-995",
  "sbn-950",
  "sbn-960",
  "sbn-899",
  "sudoc",
  "alma",
  "aleph",
  "symphony",
  "clavis",
  "rusmarc",
  "evergreen",
  "folio",
  "sierra",
  "pmb",
] as const;
export type HoldingsPreset = (typeof HOLDINGS_PRESETS)[number];

/** The library systems whose exports are understood. These names are configuration values. */
export const SYSTEM_NAMES = [
  "koha",
  "evergreen",
  "folio",
  "alma",
  "aleph",
  "sierra",
  "symphony",
  "voyager",
  "pmb",
  "sbn",
  "sudoc",
  "repository",
] as const;
export type SystemName = (typeof SYSTEM_NAMES)[number];
