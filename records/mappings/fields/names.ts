import { Cache } from "../../../model/cache.ts";
import type { Target } from "../../../model/mapping.ts";
import type { Name } from "../../../model/record/document.ts";
import { type DataField, type Flavour, subfieldValue } from "../../../model/record/marc.ts";
import { append, distinct, narrowed, positionOf, type Reading, subfieldTexts, textOf } from "../reading.ts";
import { type Hit, rawValues, takes } from "../select.ts";
import { clean, comparable, element, trimPunctuation } from "../text.ts";
import { namesInText } from "./name-lists.ts";
import { linkNumber } from "./original-script.ts";
import { namesRelatedWork } from "./relation-labels.ts";
import { roleOf } from "./roles.ts";

/** What each rule says about the names that it finds. */
const NAME_TARGETS: [Target, Partial<Name>][] = [
  ["author", { primary: true }],
  ["body", { kind: "body" }],
  ["meeting", { kind: "meeting" }],
  ["editor", { role: "edt" }],
  ["translator", { role: "trl" }],
  ["illustrator", { role: "ill" }],
  ["contributor", {}],
];

const CREATORS = new Set(["aut", "cmp", "cre"]);
/** These had to do with one copy, not with the book. */
const OWNERS = new Set(["fmo", "dnr", "own", "bnd", "ins", "dpt", "len", "rps", "sll", "mrb"]);

/** BnF writes a stop for each unknown digit: "1720-179.". */
const UNCERTAIN_YEAR = /\b1(\d\d\.|\d\.\.)$/;

function kindOf({ tag, ind1 }: DataField, flavour: Flavour): Name["kind"] {
  if (tag === "791") return "body";
  if (flavour === "marc21") return tag.endsWith("10") ? "body" : tag.endsWith("11") ? "meeting" : "person";
  if (tag[1] !== "1" && tag !== "601") return "person";
  return ind1 === "1" ? "meeting" : "body";
}

/** SBN writes "De_Filippo" and "Goethe, Johann Wolfgang : von", and marks filing words with asterisks. */
function withoutSbnSigns(text: string): string {
  if (!/[_#*@:|]/.test(text)) return text;
  return text
    .replace(/(?<=^|[\s<('’])[*@|](?=\p{L})|(?<=')_/gu, "")
    .replace(/(?<=\p{L})_(?=\p{L})/gu, " ")
    .replace(/(?<=\p{L})#(?=\p{L})/gu, "-")
    .replace(/ : (?=[\p{Ll}' ]{1,10}(?:$|<))/u, " ");
}

function distinction(written: string): string {
  if (/^\d{4}-(\d{4})?[.,]?$/.test(written)) return written.slice(0, written.length > 6 ? 9 : 5);
  const text = UNCERTAIN_YEAR.test(written) ? written : trimPunctuation(written);
  return text.replace(/^[<(]?\s*|\s*[>)]?$|(?<=-)\.{3,4}$/g, "");
}

function person({ field, selector }: Hit, flavour: Flavour): Name {
  const dateCode = flavour === "marc21" ? "d" : "f";
  let text = "";
  let fullerForm: string | undefined;
  const dates: string[] = [];
  const epithets: string[] = [];
  for (const { code, value } of field.subfields) {
    if (code === "t") break;
    if (!takes(selector, code)) continue;
    const piece = clean(value);
    if (code === dateCode) dates.push(piece);
    else if (code === "q") fullerForm = trimPunctuation(piece).replace(/^\(|\)$/g, "");
    else if (code !== "c") text = append(text, code === "b" && flavour === "unimarc" ? ", " : " ", piece);
    // A title is part of a name that has no surname: "Francis, of Assisi, Saint".
    else if (/^[JS]r\b/.test(piece) || (flavour === "marc21" && field.ind1 === "0" && piece[0] !== "("))
      text = append(text, ", ", piece);
    else epithets.push(piece);
  }
  if (flavour === "unimarc") text = withoutSbnSigns(text);
  const qualifier = text.includes("<") ? /(?<=[^<])\s*<([^<>]*)>?[.,]?$/.exec(text) : null;
  if (qualifier) text = text.slice(0, qualifier.index);
  const told = dates.length > 0 ? dates : epithets;
  if (qualifier) told.unshift(qualifier[1]);
  text = trimPunctuation(text);
  return {
    text,
    kind: "person",
    dates: told.map(distinction).filter(Boolean).join(", ") || undefined,
    variants: fullerForm && text.includes(",") ? [`${text.split(",")[0]}, ${fullerForm}`] : undefined,
  };
}

function body(hit: Hit, flavour: Flavour): string {
  const end = positionOf(hit, "t");
  const { field, selector } = end < 0 ? hit : narrowed(hit, 0, end);
  if (flavour === "marc21") return textOf({ schema: flavour }, { field, selector });
  // UNIMARC leaves the brackets around a qualifier to the display.
  const subfields = field.subfields.map(({ code, value }) => {
    const isBare = "cdef".includes(code) && !/[()<>;]/.test(value) && value.trim();
    return { code, value: isBare ? `(${value.trim()})` : value };
  });
  const text = textOf({ schema: flavour }, { field: { ...field, subfields }, selector });
  return withoutSbnSigns(text).replaceAll(") (", " ; ");
}

/** One form for `(DLC)n 79021164` and its address at id.loc.gov, and for the three ways SBN writes its numbers. */
export function authorityNumber(text: string): string | undefined {
  if (text.startsWith("http"))
    return text.slice(text.lastIndexOf("/", text.length - 3) + 1).replace(/\.html$|[/. ]+$/, "");
  const number = text
    .trim()
    .replace(/^\([^)]*\)|\.$/g, "")
    .replace(/^https?:.*\/|^IT\\?ICCU|[\s\\]/g, "")
    .replace(/^[A-GR]([A-Z][A-Z\d]{2}V\d{6})$|^FRBNF(\d{8}).*/, "$1$2");
  return number || undefined;
}

export function authorityOf(field: DataField, flavour: Flavour): string | undefined {
  // Koha links a heading to its own authority file in $9.
  const number = subfieldValue(field, flavour === "marc21" ? "0" : "3") ?? subfieldValue(field, "9");
  return number ? authorityNumber(number) : undefined;
}

/** The name in a MARC heading of a bibliographic or an authority record. */
export function headingName(hit: Hit, flavour: Flavour): Name {
  const kind = kindOf(hit.field, flavour);
  return kind === "person" ? person(hit, flavour) : { text: body(hit, flavour), kind };
}

const recentRoles = new Cache<string, string>();

function rolesIn(field: DataField, flavour: Flavour): string[] {
  const codes = flavour === "unimarc" ? "4" : field.tag.endsWith("11") ? "4j" : "4e";
  const roles: string[] = [];
  for (const { code, value } of field.subfields) {
    const role =
      codes.includes(code || "_") && recentRoles.get(code + value, () => roleOf(element(value), code === "4") ?? "");
    if (role) roles.push(role);
  }
  return roles;
}

/** Whether a heading is for someone who owned, gave or bound one copy. A $5 names that copy's library. */
export function namesOwner(field: DataField, flavour: Flavour): boolean {
  const roles = rolesIn(field, flavour);
  if (roles.length > 0 && roles.every((role) => OWNERS.has(role) || /\b(owner|donor|binder)\b/.test(role))) return true;
  return field.tag[0] === "7" && subfieldValue(field, "5") !== undefined && !roles.some((role) => CREATORS.has(role));
}

function marcName(hit: Hit, flavour: Flavour): Name | undefined {
  const { field } = hit;
  const name = headingName(hit, flavour);
  if (!name.text || namesOwner(field, flavour)) return undefined;
  const roles = rolesIn(field, flavour).filter((role) => !OWNERS.has(role));
  name.role = roles[0];
  // "Follower of" and "Workshop of" make the heading someone else's.
  const qualifier = flavour === "marc21" && name.kind === "person" && subfieldTexts(field, "j")[0];
  if (qualifier) name.text += ` (${qualifier})`;
  else name.authority = authorityOf(field, flavour);
  if (!roles.some((role) => CREATORS.has(role))) return name;
  if (flavour === "marc21" && subfieldValue(field, "t") === undefined) name.primary = true;
  // SBN's exports call everyone an author, though this tag is for those who are not.
  if (flavour === "unimarc" && field.tag.endsWith("2") && name.role === "aut") name.role = undefined;
  return name;
}

function namesOfHit(reading: Reading, hit: Hit, whole: boolean): Name[] {
  const { schema } = reading;
  if (schema === "marc21" || schema === "unimarc") {
    const name = !namesRelatedWork(reading, hit.field) && marcName(hit, schema);
    return name ? [name] : [];
  }
  const text = rawValues(hit).map((raw) =>
    element(schema === "dc" ? raw : raw.replace(schema === "row" ? /\n/g : /%/g, ";")),
  );
  return whole ? [{ text: text.join(". "), kind: "body" }] : namesInText(text.join(", "));
}

export function addVariant(name: Pick<Name, "text" | "variants">, variant: string): void {
  if (variant && variant !== name.text && !name.variants?.includes(variant)) {
    name.variants = [...(name.variants ?? []), variant];
  }
}

export function readNames(reading: Reading): Name[] {
  const names: Name[] = [];
  for (const [target, implied] of NAME_TARGETS) {
    if (reading.hits(target).length === 0 && !reading.scriptHits) continue;
    const first = names.length;
    const links: (string | undefined)[] = [];
    for (const hit of reading.hits(target)) {
      for (const name of namesOfHit(reading, hit, "kind" in implied)) {
        if (implied.primary && !reading.isMarc && name.role && !CREATORS.has(name.role)) names.push(name);
        else names.push(Object.assign(name, implied));
        if (reading.scriptHits) links.push(linkNumber(hit.field));
      }
    }
    for (const hit of reading.scriptHits?.(target) ?? []) {
      for (const name of namesOfHit(reading, hit, false)) {
        const twin = links.indexOf(linkNumber(hit.field) ?? "none");
        if (twin < 0) names.push(Object.assign(name, implied));
        else if (name.text !== names[first + twin].text) {
          names[first + twin].script ??= name.text;
          addVariant(names[first + twin], name.text);
        }
      }
    }
  }
  return distinct(names, ({ text, dates }) => (dates ? text + dates : text));
}

/**
 * Adds the variants that SBN sends inside a record, and returns the names that got one. These tags are local ones
 * elsewhere, so a field counts only if its $z names one of the record's headings.
 */
export function addRecordVariants(reading: Reading, names: Name[]): Name[] {
  const { schema } = reading;
  if (reading.hits("nameVariant").length === 0) return [];
  const varied = new Set<Name>();
  for (const hit of reading.hits("nameVariant")) {
    const { field } = hit;
    const accepted = comparable(clean(subfieldValue(field, "z") ?? "").replace(/<.*/, ""));
    const needsHeading = /^9[01]0$/.test(field.tag) || (schema === "marc21" && /^79[01]$/.test(field.tag));
    const name = accepted
      ? (names.find(({ text }) => comparable(text.replace(/<.*/, "")) === accepted) ??
        names.find(({ text }) => accepted.startsWith(`${comparable(text)} `)))
      : names.find(({ primary }) => !needsHeading && (primary || names.length === 1));
    if (!name) continue;
    addVariant(name, reading.isMarc ? headingName(hit, "unimarc").text : textOf(reading, hit));
    if (name.variants) varied.add(name);
  }
  return [...varied];
}
