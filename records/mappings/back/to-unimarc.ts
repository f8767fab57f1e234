import type { Carrier, Identifier, Name, Note, Relation, Title } from "../../../model/record/document.ts";
import type { DataField, MarcRecord } from "../../../model/record/marc.ts";
import { unimarcRole } from "../fields/roles.ts";
import { FORM_CODES, LEADER_CODES } from "../tables/material.ts";
import { NON_SORT_BEGIN, NON_SORT_END } from "../text.ts";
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

const NOTES: Record<Note["kind"], string> = { general: "300", thesis: "328", contents: "327", summary: "330" };
const LINKS: Record<Relation["kind"], string> = {
  set: "461",
  host: "463",
  volume: "463",
  part: "464",
  "other-edition": "451",
  "other-format": "452",
  original: "454",
  translation: "453",
  related: "488",
};
const TITLES: Record<Title["kind"], [string, string, string]> = {
  parallel: ["510", "1 ", "a"],
  uniform: ["500", "10", "a"],
  original: ["454", " 1", "t"],
  variant: ["517", "1 ", "a"],
  script: ["517", "1 ", "a"],
  parent: ["461", " 1", "t"],
  work: ["464", " 1", "t"],
};
const CLASSES: Record<string, string> = { dewey: "676", lcc: "680", udc: "675" };

const withMarks = (text: string, nonSort?: number): string =>
  nonSort ? NON_SORT_BEGIN + text.slice(0, nonSort) + NON_SORT_END + text.slice(nonSort) : text;

/** Of the codes that are read as microform, g is microprint, and only t is microform as such. */
const formCode = (carrier: Carrier): string | undefined =>
  carrier === "microform" ? "t" : FORM_CODES.unimarc[carrier === "online" ? "electronic" : carrier]?.[0];

function generalData(record: Exported): string {
  const { date, year, endYear, level } = record;
  // A year that the imprint does not give is an uncertain one.
  const isUncertain = year && !endYear && level !== "serial" && date && !date.includes(String(year));
  const dateType =
    level === "serial" ? (isCurrent(record) ? "a" : "b") : endYear ? "g" : isUncertain ? "f" : year ? "d" : "u";
  // The date of entry stays blank, since a build has no clock. 50 is UTF-8.
  return `        ${dateType}${yearDigits(year, "    ")}${yearDigits(isUncertain ? year : endYear, dateType === "a" ? "9999" : "    ")}u  u0undy50      ba`;
}

function identifierField(number: Identifier): DataField {
  const { scheme, value } = number;
  if (scheme.startsWith("nbn:")) return field("020", "  ", ["a", scheme.slice(4).toUpperCase()], ["b", value]);
  if (scheme === "doi") return field("017", "70", ["a", value], ["2", "doi"]);
  if (scheme === "ismn" || scheme === "ean") return field(scheme === "ismn" ? "013" : "073", "  ", ["a", value]);
  return field("035", "  ", ["a", systemNumber(number)]);
}

function nameField({ text, kind, dates, role, primary }: Name, isFirst: boolean): DataField {
  const tag = `7${kind === "person" ? 0 : 1}${isFirst ? 0 : primary ? 1 : 2}`;
  const code: Piece = ["4", role && unimarcRole(role)];
  if (kind !== "person") return field(tag, `${kind === "meeting" ? 1 : 0}2`, ["a", text], code);
  const [, surname, forenames] = /^(.+?)(?:, (.+))?$/s.exec(text) as RegExpExecArray;
  return field(
    tag,
    forenames ? " 1" : " 0",
    ["a", surname],
    ["b", forenames],
    [/\d/.test(dates ?? "") ? "f" : "c", dates],
    code,
  );
}

function titleField(record: Exported): DataField {
  const parts = titleParts(record);
  // No subfield begins after a comma.
  const { proper, mark, rest } = parts.mark === "," ? { proper: record.title, mark: "", rest: "" } : parts;
  const code = { ":": "e", ";": "a", "=": "d" }[mark] ?? (rest === record.part ? "h" : "i");
  const [first, ...others] = record.responsibility?.split(" ; ") ?? [];
  const nonSort = (record.nonSort ?? 0) < proper.length ? record.nonSort : undefined;
  return field("200", "1 ", ["a", withMarks(proper, nonSort)], [code, rest], ["f", first], ...each("g", others));
}

export function toUnimarc(record: Exported): MarcRecord {
  const { names = [], relations = [], carrier } = record;
  const author = names.find(({ primary }) => primary);
  const [pages, illustrations, size, accompanying] = extentParts(record.extent);
  const has = (...kinds: string[]): boolean => relations.some(({ kind }) => kinds.includes(kind));
  const fields = [
    ...(record.isbn ?? []).map((isbn) => field("010", "  ", ["a", isbn])),
    ...(record.issn ?? []).map((issn) => field("011", "  ", ["a", issn])),
    ...(record.identifiers ?? []).map(identifierField),
    ...sourceNumbers(record),
    field("100", "  ", ["a", generalData(record)]),
    field("101", "| ", ...each("a", record.languages ?? ["und"])),
    field("102", "  ", ["a", record.country]),
    field("105", "  ", ["a", record.type === "thesis" && "||||m   |||||"]),
    field("106", "  ", ["a", carrier && formCode(carrier)]),
    field("135", "  ", ["a", carrier === "online" && "|r|||||||||||"]),
    titleField(record),
    field("205", "  ", ["a", record.edition]),
    field("210", "  ", ...each("a", record.places), ...each("c", record.publishers), [
      "d",
      record.date ?? record.year?.toString(),
    ]),
    field("215", "  ", ["a", pages], ["c", illustrations], ["d", size], ["e", accompanying]),
    ...(record.series ?? []).map(({ title, nonSort, number }) =>
      field("225", "1 ", ["a", withMarks(title, nonSort)], ["v", number]),
    ),
    ...(record.notes ?? []).map(({ kind, text }) => field(NOTES[kind], "  ", ["a", text])),
    ...relations.map((other) => field(LINKS[other.kind], " 1", ...linkPieces(other, "vy0"))),
    ...(record.titles ?? [])
      .filter(({ kind, text }) => kind === "uniform" || !relations.some(({ title }) => title === text))
      .map(({ kind, text, nonSort }) =>
        field(TITLES[kind][0], TITLES[kind][1], [TITLES[kind][2], withMarks(text, nonSort)]),
      ),
    ...subjectFields(record, "606", "  "),
    ...(record.classifications ?? []).map(({ scheme, number }) =>
      Object.hasOwn(CLASSES, scheme)
        ? field(CLASSES[scheme], "  ", ["a", number])
        : field("686", "  ", ["a", number], ["2", scheme]),
    ),
    ...names.map((name) => nameField(name, name === author)),
    field("801", " 3", ["b", AGENCY]),
    ...(record.holdings ?? []).map(({ library, location, shelfmark, extent, note, onOrder }) =>
      field(
        "852",
        "  ",
        ["a", library],
        ["b", location],
        ["j", shelfmark],
        ["y", extent],
        ["y", note ?? (onOrder && "On order")],
      ),
    ),
    ...addressFields(record, "2"),
  ];
  const hierarchy = has("volume") ? "1" : has("set", "host") ? "2" : "0";
  return {
    leader: `00000n${LEADER_CODES.unimarc[record.type]?.[0] ?? "a"}${LEVELS[record.level]}${hierarchy} 2200000 i 450 `,
    fields,
  };
}
