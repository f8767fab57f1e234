import type { Identifier, Name, Note, Relation, Title } from "../../../model/record/document.ts";
import type { DataField, MarcRecord } from "../../../model/record/marc.ts";
import { countryToMarc } from "../fields/countries.ts";
import { roleName } from "../fields/roles.ts";
import { FORM_CODES, LEADER_CODES } from "../tables/material.ts";
import {
  AGENCY,
  addressFields,
  type Exported,
  each,
  extentParts,
  field,
  isCurrent,
  LEVELS,
  linkPieces,
  type Piece,
  sourceNumbers,
  subjectFields,
  systemNumber,
  titleParts,
  yearDigits,
} from "./marc-building.ts";

const NOTES: Record<Note["kind"], [string, string]> = {
  general: ["500", "  "],
  thesis: ["502", "  "],
  contents: ["505", "0 "],
  summary: ["520", "  "],
};
const LINKS: Record<Relation["kind"], string> = {
  set: "773",
  host: "773",
  volume: "774",
  part: "774",
  "other-edition": "775",
  "other-format": "776",
  original: "765",
  translation: "767",
  related: "787",
};
const CLASSES: Record<string, [string, string]> = {
  dewey: ["082", "04"],
  lcc: ["050", " 4"],
  udc: ["080", "  "],
  sudoc: ["086", "0 "],
};

/** MARC 21 ends each subfield with the punctuation that leads to the next. */
function punctuated(...pieces: [before: string, ...Piece][]): Piece[] {
  const present = pieces.filter(([, , value]) => value);
  return present.map(([, code, value], index) => [code, `${value}${present[index + 1]?.[0] ?? ""}`]);
}

/** An indicator counts a diacritic as a character, and cannot pass 9. */
function nonFiling(text: string, nonSort = 0): number {
  const count = text.slice(0, nonSort).normalize("NFD").length;
  return count > 9 ? 0 : count;
}

function fixedField(record: Exported, type: string): string {
  const { year, endYear, level } = record;
  const dateType = level === "serial" ? (isCurrent(record) ? "c" : "d") : endYear ? "m" : year ? "s" : "n";
  const dates = yearDigits(year, "uuuu") + yearDigits(endYear, { s: "    ", c: "9999" }[dateType as string] ?? "uuuu");
  const specific = [..."|".repeat(17)];
  specific["egkr".includes(type) ? 11 : 5] = (record.carrier && FORM_CODES.marc21[record.carrier]?.[0]) ?? " ";
  if (record.type === "thesis") specific.splice(6, 4, ..."m   ");
  const country = ((record.country && countryToMarc(record.country)) ?? "xx").padEnd(3);
  return `      ${dateType}${dates}${country}${specific.join("")}${record.languages?.[0] ?? "und"} d`;
}

function identifierField(number: Identifier): DataField {
  const { scheme, value } = number;
  if (scheme === "lccn") return field("010", "  ", ["a", value]);
  if (scheme.startsWith("nbn:")) return field("015", "  ", ["a", value], ["2", scheme.slice(4)]);
  if (scheme === "doi") return field("024", "7 ", ["a", value], ["2", "doi"]);
  if (scheme === "ismn" || scheme === "ean") return field("024", scheme === "ismn" ? "2 " : "3 ", ["a", value]);
  return field("035", "  ", ["a", systemNumber(number)]);
}

function nameField({ text, kind, dates, role, primary }: Name, hundred: string): DataField {
  const [ending, indicator] = {
    person: ["00", text.includes(",") ? "1" : "0"],
    body: ["10", "2"],
    meeting: ["11", "2"],
  }[kind];
  const code = role ?? (primary && hundred === "7" ? "aut" : undefined);
  const word = code && roleName(code);
  const isCode = /^[a-z]{3}$/.test(code ?? "");
  const pieces = punctuated(["", "a", text], !dates || /\d/.test(dates) ? [",", "d", dates] : ["", "c", `(${dates})`], [
    dates?.endsWith("-") ? "" : ",",
    kind === "meeting" ? "j" : "e",
    word ?? (!isCode && code),
  ]);
  return field(hundred + ending, `${indicator} `, ...pieces, ["4", isCode && code]);
}

function titleField(record: Exported, hasAuthor: boolean): DataField {
  const parts = titleParts(record);
  // A part's number or name follows a full stop, and so does a further work, which is no part.
  const isWork = record.titles?.some(({ kind, text }) => kind === "work" && parts.rest.startsWith(text));
  const isDivided = parts.mark === "." ? !isWork : /^[:;=]$/.test(parts.mark);
  const { proper, mark, rest } = isDivided ? parts : { proper: record.title, mark: "", rest: "" };
  const number = mark === "." && record.part && rest.startsWith(record.part) ? record.part : undefined;
  const [, nextMark, name] = /^\s*([:;=.,]?)[\s-]*(.*)$/s.exec(rest.slice(number?.length)) as RegExpExecArray;
  const sign = number ? nextMark : mark;
  const stop = (before: string): string => (/\S\.$/.test(before) ? "" : ".");
  const pieces = punctuated(
    ["", "a", proper],
    [stop(proper), "n", number],
    /^[:;=]$/.test(sign) ? [` ${sign}`, "b", name] : [number ? "," : stop(proper), "p", name],
    [" /", "c", record.responsibility],
  );
  const last = pieces.at(-1);
  if (last) last[1] += stop(String(last[1]));
  // Initials are written close up.
  if (last?.[0] === "c") last[1] = String(last[1]).replace(/(?<=(?<![\p{L}\d])[\p{L}\d]\.) (?=[\p{L}\d]\.)/gu, "");
  return field("245", `${hasAuthor ? 1 : 0}${nonFiling(proper, record.nonSort)}`, ...pieces);
}

function otherTitle({ kind, text, nonSort }: Title, relations: Relation[]): DataField[] {
  if (kind !== "uniform" && relations.some(({ title }) => title === text)) return [];
  if (kind === "uniform") return [field("730", `${nonFiling(text, nonSort)} `, ["a", text])];
  if (kind === "original") return [field("765", "0 ", ["t", text])];
  if (kind === "work" || kind === "parent")
    return [field("740", `${nonFiling(text, nonSort)}${kind === "work" ? 2 : " "}`, ["a", text])];
  return [field("246", kind === "parallel" ? "31" : "3 ", ["a", text])];
}

export function toMarc21(record: Exported): MarcRecord {
  const { names = [], languages = [], relations = [], places = [], publishers = [] } = record;
  const type = LEADER_CODES.marc21[record.type]?.[0] ?? "a";
  const author = names.find(({ primary }) => primary);
  const [pages, illustrations, size, accompanying] = extentParts(record.extent);
  const inSet = relations.some(({ kind }) => kind === "set");
  const fields = [
    { tag: "008", value: fixedField(record, type) },
    ...(record.isbn ?? []).map((isbn) => field("020", "  ", ["a", isbn])),
    ...(record.issn ?? []).map((issn) => field("022", "  ", ["a", issn])),
    ...(record.identifiers ?? []).map(identifierField),
    ...sourceNumbers(record),
    field("040", "  ", ["a", AGENCY], ["c", AGENCY]),
    field("041", "  ", ...each("a", languages.length > 1 ? languages : [])),
    ...(record.classifications ?? []).map(({ scheme, number }) =>
      Object.hasOwn(CLASSES, scheme)
        ? field(...CLASSES[scheme], ["a", number])
        : field("084", "  ", ["a", number], ["2", scheme]),
    ),
    ...names.map((name) => nameField(name, name === author ? "1" : "7")),
    titleField(record, author !== undefined),
    ...(record.titles ?? []).flatMap((title) => otherTitle(title, relations)),
    field("250", "  ", ["a", record.edition]),
    field(
      "264",
      " 1",
      ...punctuated(
        ...places.map((place): [string, ...Piece] => [" ;", "a", place]),
        ...publishers.map((publisher): [string, ...Piece] => [" :", "b", publisher]),
        [",", "c", record.date ?? record.year?.toString()],
      ),
    ),
    field(
      "300",
      "  ",
      ...punctuated(["", "a", pages], [" :", "b", illustrations], [" ;", "c", size], [" +", "e", accompanying]),
    ),
    ...(record.series ?? []).map(({ title, number }) =>
      field("490", "0 ", ...punctuated(["", "a", title], [" ;", "v", number])),
    ),
    ...(record.notes ?? []).map(({ kind, text }) => field(...NOTES[kind], ["a", text])),
    ...subjectFields(record, "650", " 4"),
    ...relations.map((other) => field(LINKS[other.kind], "0 ", ...linkPieces(other, "gzw"))),
    ...(record.holdings ?? []).map(({ library, location, shelfmark, extent, note, onOrder }) =>
      field(
        "852",
        "  ",
        ["3", extent],
        ["a", library],
        ["b", location],
        ["h", shelfmark],
        ["z", note ?? (onOrder && "On order")],
      ),
    ),
    ...addressFields(record, "y"),
  ];
  return { leader: `00000n${type}${LEVELS[record.level]} a2200000ui${inSet ? "b" : " "}4500`, fields };
}
