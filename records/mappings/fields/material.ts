import { Cache } from "../../../model/cache.ts";
import type { Carrier, Description, Level, MaterialType } from "../../../model/record/document.ts";
import { type Field, type Flavour, isDataField } from "../../../model/record/marc.ts";
import { type Reading, values } from "../reading.ts";
import { CARRIER_WORDS, EVIDENCE, FORM_CODES, LEADER_CODES, TYPE_WORDS, UNIT_WORDS } from "../tables/material.ts";
import { comparable } from "../text.ts";

type Material = Pick<Description, "type" | "level" | "carrier">;
type Described = Pick<Description, "extent" | "edition" | "isbn" | "issn" | "links" | "relations" | "notes">;

type Values<T> = T[keyof T];
type Clue = Values<typeof EVIDENCE.marc21>[1] | Values<typeof EVIDENCE.unimarc>[1];
type Said = Partial<Record<Clue, string[]>>;

const byFlavour = <T>(make: (flavour: Flavour) => T): Record<Flavour, T> => ({
  marc21: make("marc21"),
  unimarc: make("unimarc"),
});
const byCode = <T extends string>(codes: Partial<Record<T, string>>): Map<string | undefined, T> =>
  new Map(
    Object.entries(codes).flatMap(([meaning, letters]) => [...(letters as string)].map((code) => [code, meaning as T])),
  );

const LEADER_TYPES = byFlavour((flavour) => byCode(LEADER_CODES[flavour]));
const FORMS = byFlavour((flavour) => byCode(FORM_CODES[flavour]));
const CLUES = byFlavour((flavour) => new Map<string, readonly [string, Clue]>(Object.entries(EVIDENCE[flavour])));

/** Catalogues use a few dozen such terms over and over. */
function meaningIn<T>(table: [T, RegExp][]): (term?: string) => T | undefined {
  const known = new Cache<string, [T, RegExp] | []>();
  return (term = "") => known.get(term, () => table.find(([, pattern]) => pattern.test(comparable(term))) ?? [])[0];
}
const typeNamed = meaningIn(TYPE_WORDS);
const carrierNamed = meaningIn(CARRIER_WORDS);

const unitNamed = meaningIn(UNIT_WORDS);

/** "videodisc" in "1 videodisc (90 min.) : sound". */
const unitOf = (extent = ""): string | undefined => /^[\d, ]*(\D{2,}?)(?:$| ?[(:;+])/.exec(extent)?.[1];

const typesNamed = (terms: string[] = []): MaterialType[] => terms.map(typeNamed).filter((type) => type !== undefined);

function gather(flavour: Flavour, fields: Field[]): Said {
  const said: Said = {};
  for (const field of fields) {
    const entry = CLUES[flavour].get(field.tag);
    if (!entry) continue;
    const [codes, clue] = entry;
    const found = said[clue] ?? [];
    if (!isDataField(field)) found.push(field.value);
    else for (const { code, value } of field.subfields) if (codes.includes(code)) found.push(value);
    said[clue] = found;
  }
  return said;
}

/** The first carrier only: a printed book may come with a disc, or note a copy online. */
function carrierOf(
  flavour: Flavour,
  leader: string,
  said: Said,
  { extent = "", edition, links }: Described,
): Carrier | undefined {
  const form = flavour === "marc21" ? said.fixed?.[0]["efgkor".includes(leader[6]) ? 29 : 23] : said.form?.[0];
  const unit = unitOf(extent);
  const named = [said.medium?.[0], said.designation?.[0], said.reproduction?.[0], unit].map(carrierNamed);
  const physical = said.physical?.[0] ?? "";
  const isRemote = flavour === "marc21" ? physical.startsWith("cr") : physical[1] === "r";
  const carrier = FORMS[flavour].get(form) ?? named.find(Boolean);
  if (carrier === "electronic" && (isRemote || named.includes("online") || (links?.length && !extent))) return "online";
  if (carrier) return carrier;
  if (carrierNamed(edition) === "large-print") return "large-print";
  if (flavour === "marc21" && physical[0] === "h") return "microform";
  return isRemote && (flavour === "unimarc" || !extent) ? "online" : undefined;
}

function levelOf(code: string, said: Said, { isbn = [], issn = [], relations, extent }: Described): Level {
  const host = relations?.find(({ kind }) => kind === "host");
  const isRun = said.run?.some((text) => /[\p{L}\d]/u.test(text)) ?? false;
  const isOneBook = isbn.length > 0 && issn.length === 0 && !isRun && /^\D*\d+ ?p/.test(extent ?? "");
  if (code === "s") return isOneBook ? "monograph" : "serial";
  if (code === "i") return issn.length > 0 ? "serial" : "monograph";
  if (code === "a" || code === "b") return isOneBook && !host ? "monograph" : "part";
  if (code === "c") return "collection";
  if (isbn.length > 0) return "monograph";
  if (isRun && (issn.length > 0 || code !== "m")) return "serial";
  return !extent && /\b(pp?|pages?|S)\.? ?\d/.test(host?.volume ?? "") ? "part" : "monograph";
}

function contentOf(reading: Reading, flavour: Flavour, said: Said, { extent }: Described): MaterialType {
  const declared = LEADER_TYPES[flavour].get(reading.record.leader[6]);
  const [mapped] = typesNamed(values(reading, "type"));
  if (mapped) return mapped;
  // Content types say most, and the designation is the older way to say the same.
  const named = typesNamed(said.content?.length ? said.content : said.designation);
  // A cataloguing form says "book" unless someone changes it, and then only the extent or the item type may tell.
  if ((declared ?? "book") === "book" && !said.content?.length) {
    const shown = unitNamed(unitOf(extent)) ?? (extent ? undefined : unitNamed(said.itemType?.[0]));
    if (shown && named.length === 0) named.push(shown);
  }
  if (!declared) return named[0] ?? "book";
  // Slides and transparencies share the leader's code with films.
  if (declared === "video" && flavour === "marc21" && /[fst]/.test(said.fixed?.[0]?.[33] ?? "")) return "image";
  // "[serial]" repeats the leader's level, and a picture book is a book though its only content type is still images.
  const isBound = typesNamed(said.designation)[0] === "book" || /\b(pages|p\.|vol)/.test(extent ?? "");
  if (
    declared === "book" &&
    (named[0] === "image" ? isBound : named[0] === "serial" && reading.record.leader[7] === "s")
  )
    return declared;
  // A score or a map may be handwritten, and is then still a score or a map.
  if (named[0] === "manuscript" && declared !== "book") return declared;
  // Text in a computer file is an e-book, and no fault of the leader.
  if (declared === "software" && named[0] === "book" && !named.includes("software")) return "book";
  if (named.length === 0 || named.includes(declared) || declared === "mixed") return declared;
  if (declared === "manuscript" && named.includes("book")) return declared;
  const message = `The leader says ${declared}, but the fields describe ${named[0]}.`;
  reading.findings.push({ level: "repaired", code: "leader-type", message });
  return named[0];
}

function isThesis({ record, fromSbn }: Reading, flavour: Flavour, said: Said): boolean {
  const notes = said.thesis?.filter((text) => /\p{L}/u.test(text)) ?? [];
  // The note of a book that was made from a thesis says so first.
  if (notes.length > 0)
    return !/^\s*(orig|rev|based on|texte remanié|version remaniée|[eé]d(\.|ition) commerciale)/i.test(notes[0]);
  // SBN keeps codes of its own in these positions.
  if (fromSbn || !/^[abt]m$/.test(record.leader.slice(6, 8))) return false;
  const start = flavour === "marc21" ? 24 : 4;
  return said.fixed?.[0]?.slice(start, start + 4).includes("m") ?? false;
}

/** Older records call e-books and e-journals computer files, and say in 008 or 135 that the file is a document. */
function holdsText(
  flavour: Flavour,
  level: Level,
  { fixed, physical }: Said,
  { extent = "", isbn }: Described,
): boolean {
  const kind = flavour === "marc21" ? fixed?.[0]?.[26] : physical?.[0]?.[0];
  if (kind === "d" || (flavour === "unimarc" && level === "serial")) return true;
  const isUncoded = !/[a-cf-jm]/.test(kind ?? "");
  return (
    isUncoded &&
    /online|en ligne|in linea/i.test(extent) &&
    (/\d ?(p\b|pages|S\.)/.test(extent) || Boolean(isbn?.length))
  );
}

const ON_PAPER = new Set<MaterialType>(["book", "serial", "article", "thesis", "manuscript", "score", "map", "image"]);

function marcMaterial(reading: Reading, flavour: Flavour, described: Described): Material {
  const { leader, fields } = reading.record;
  const said = gather(flavour, fields);
  const content = contentOf(reading, flavour, said, described);
  const level = levelOf(leader[7], said, described);
  const isText = content === "book" || (content === "software" && holdsText(flavour, level, said, described));
  let type: MaterialType = isText ? "book" : content;
  if (isText && level === "serial") type = "serial";
  else if (isText && level === "part") type = "article";
  else if ((isText || content === "manuscript") && isThesis(reading, flavour, said)) type = "thesis";
  const isFile = content === "software" || LEADER_TYPES[flavour].get(leader[6]) === "software";
  const usual = isFile ? "electronic" : ON_PAPER.has(content) ? "print" : undefined;
  return { type, level, carrier: carrierOf(flavour, leader, said, described) ?? usual };
}

function impliedType({ schema }: Reading, { issn, isbn, relations, extent, notes }: Described): MaterialType {
  if (notes?.some(({ kind }) => kind === "thesis")) return "thesis";
  if ((schema === "isis" && relations?.length) || /^pp?\. ?\d+-/.test(extent ?? "")) return "article";
  return schema === "row" && issn?.length && !isbn?.length ? "serial" : "book";
}

function plainMaterial(reading: Reading, described: Described): Material {
  const terms = values(reading, "type").map((term) => term.replace(/^(info|https?|doc-type):(.*[/#])?/, ""));
  const types = typesNamed(terms);
  const type = types.find((each) => each !== "book") ?? types[0] ?? impliedType(reading, described);
  const level = type === "serial" ? "serial" : type === "article" ? "part" : "monograph";
  const isFile = reading.schema === "dc" && described.links?.length && values(reading, "extent").some(isMediaType);
  return { type, level, carrier: terms.map(carrierNamed).find(Boolean) ?? (isFile ? "online" : undefined) };
}

export const isMediaType = (text: string): boolean => /^(application|text|image|audio|video)\/[\w.+-]+$/.test(text);

/** Where the leader and the fields disagree about what a record is, the fields win. */
export function readMaterial(reading: Reading, described: Described): Material {
  const { schema } = reading;
  return schema === "marc21" || schema === "unimarc"
    ? marcMaterial(reading, schema, described)
    : plainMaterial(reading, described);
}
