import { parseRule } from "../../../model/mapping.ts";
import {
  controlValue,
  type DataField,
  type Flavour,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../../model/record/marc.ts";
import { distinct, subfieldTexts } from "../reading.ts";
import { element } from "../text.ts";
import { authorityNumber, headingName } from "./names.ts";
import { subjectHeading } from "./subjects.ts";

/** An accepted heading and the other forms that should find it. */
export interface Authority {
  kind: "name" | "subject" | "title";
  heading: string;
  dates?: string;
  /** Whose work a title is, unless it is anonymous. */
  author?: string;
  numbers: string[];
  /** Forms that are not to be used in place of the heading. */
  variants: string[];
  /** Headings in their own right that should find this one: a pseudonym, or its form in another language. */
  aliases?: string[];
}

/** The last two digits of a tag say what a heading is. Each is read like this field of a bibliographic record. */
const READ_AS: Record<Flavour, Record<string, string>> = {
  marc21: {
    "00": "100abcdq",
    "10": "110abcdn",
    "11": "111acdenq",
    "30": "630anpvxyz",
    "47": "647acdvxyz",
    "48": "648avxyz",
    "50": "650abvxyz",
    "51": "651avxyz",
    "55": "655avxyz",
  },
  unimarc: {
    "00": "700abcdf",
    "10": "710abcdefgh",
    "15": "607ajxyz",
    "16": "616ac",
    "20": "720af",
    "30": "605ahijxyz",
    "40": "700abcdf",
    "50": "606ajxyz",
    "80": "608ajxyz",
  },
};
const SELECTORS = Object.fromEntries(
  Object.entries(READ_AS).flatMap(([flavour, table]) =>
    Object.entries(table).map(([ending, rule]) => [flavour + ending, parseRule(rule).selectors[0]]),
  ),
);

type Heading = Pick<Authority, "kind" | "heading" | "dates" | "author">;

function headingIn(field: DataField, flavour: Flavour): Heading | undefined {
  const ending = field.tag.slice(1);
  const selector = SELECTORS[flavour + ending];
  if (!selector) return undefined;
  const hit = { field: { ...field, tag: selector.tag }, selector };
  if (selector.tag[0] === "6")
    return { kind: ending === "30" ? "title" : "subject", heading: subjectHeading(hit, flavour) };
  if (subfieldValue(field, "x") !== undefined) return undefined;
  const { text, dates } = headingName(hit, flavour);
  const title = field.subfields.findIndex(({ code }) => code === "t");
  if (title < 0) return ending === "40" ? undefined : { kind: "name", heading: text, dates };
  const work = { ...field, subfields: field.subfields.slice(title) };
  const pieces = subfieldTexts(work, flavour === "marc21" ? "tmnprl" : "thi").map(element);
  return { kind: "title", heading: pieces.join(". "), author: text, dates };
}

/** A see-also reference leads to another person or body, unless it is marked as a pseudonym or the real name. */
function isSameIdentity(field: DataField, flavour: Flavour): boolean {
  if (flavour === "unimarc") {
    const relation = subfieldValue(field, "5")?.[0] ?? "";
    return /[def]/.test(relation) || /pseud|nom réel/i.test(subfieldValue(field, "0") ?? "");
  }
  const relation = subfieldTexts(field, "i4").join(" ");
  // Before RDA, the only link from one person to another was that between the names of one author.
  return relation
    ? /identity|pseudonym|real name|wirklicher name|\b(pseu|nawi)\b/i.test(relation)
    : field.tag === "500";
}

/** A French authority must not turn an Italian library's "Italia" into "Italie". A person's name has no language. */
function isInOtherLanguage(field: DataField, flavour: Flavour): boolean {
  // UNIMARC gives the language of cataloguing, and then that of the heading.
  const languages = flavour === "unimarc" ? /^([a-z]{3})([a-z]{3})$/.exec(subfieldValue(field, "8") ?? "") : null;
  return !field.tag.endsWith("00") && (field.tag[0] === "7" || languages?.[1] !== languages?.[2]);
}

/** Nothing, if the record is for a kind of heading that is not searched by its variants. */
export function readAuthority(record: MarcRecord, flavour: Flavour): Authority | undefined {
  const fields = record.fields.filter(isDataField);
  const first = fields.find(({ tag }) => tag[0] === (flavour === "marc21" ? "1" : "2"));
  const accepted = first && headingIn(first, flavour);
  if (!accepted?.heading) return undefined;
  const [variants, aliases]: string[][] = [[], []];
  for (const each of fields) {
    const field = each.tag === "880" ? { ...each, tag: subfieldValue(each, "6")?.slice(0, 3) ?? "" } : each;
    const block = field.tag[0];
    const isVariant = block === "4" || block === "7" || (block === first?.tag[0] && each !== first);
    const isAlias = block === "5" && field.tag.slice(1) === first?.tag.slice(1) && isSameIdentity(field, flavour);
    const other = isVariant || isAlias ? headingIn(field, flavour) : undefined;
    // A name with a title stands for a work, and is no form of a name or a subject.
    if (!other?.heading || other.heading === accepted.heading || (other.author && accepted.kind !== "title")) continue;
    const isTranslation = accepted.kind !== "title" && isInOtherLanguage(field, flavour);
    if (isVariant && !isTranslation) variants.push(other.heading);
    else if (isVariant || accepted.kind === "name") aliases.push(other.heading);
  }
  const others = flavour === "marc21" ? fields.filter(({ tag }) => tag === "010" || tag === "035") : [];
  const numbers = [controlValue(record, "001") ?? "", ...others.flatMap((field) => subfieldTexts(field, "a"))];
  return {
    ...accepted,
    numbers: distinct(numbers.flatMap((number) => authorityNumber(number) ?? [])),
    variants: distinct(variants),
    aliases: aliases.length > 0 ? distinct(aliases) : undefined,
  };
}
