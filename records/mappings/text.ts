import type { DataField } from "../../model/marc.ts";

export const NON_SORT_BEGIN = "\u0098";
export const NON_SORT_END = "\u009c";

/** Most text is plain ASCII with single spaces, and needs none of the work below. */
const UNTIDY = /[^ -~]| {2}|<</;
/** Controls other than white space and the non-sort marks; soft hyphens, byte-order marks, marks of direction. */
const INVISIBLE = /(?![\s\u0098\u009c])\p{Cc}|[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;
/** Aleph and Alma put an article or a particle between these. Around anything longer they are quotation marks. */
const ANGLED = /<<([^<>]{1,30}[ '’]|[\p{L}'’-]{1,5}|[\p{Ll} '’]{1,8})>>/gu;
const MARKS = /[\u0098\u009c]/g;

/** NFC with single spaces. Non-sort marks stay. */
export function tidy(raw: string): string {
  if (!UNTIDY.test(raw)) return raw.trim();
  return raw
    .replace(INVISIBLE, "")
    .replace(ANGLED, `${NON_SORT_BEGIN}$1${NON_SORT_END}`)
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim()
    .normalize("NFC");
}

export function withoutMarks(text: string): string {
  if (!text.includes(NON_SORT_END) && !text.includes(NON_SORT_BEGIN)) return text;
  return text.replace(MARKS, "").replace(/ {2,}/g, " ").trim();
}

export function clean(raw: string): string {
  return withoutMarks(tidy(raw));
}

const ABBREVIATIONS = new Set(
  `etc ecc al inc ltd co corp bros jr sr dr mr mrs ms st dept govt off assn univ pub publ ed eds edn éd rev enl corr
  ampl augm aufl ausg rist réimpr impr vol vols p pp v ill illus col fig tav ritr sec cent ca fl esq prof dott cie
  print doc docs distr supt calif mass conn wash md va pa fla ga ky tenn tex wis minn mich colo ariz okla oreg nebr
  изд др ил испр доп перераб спб`.split(/\s+/),
);
/** After these a single letter is a number or a label, and no initial. */
const LETTERED = /\b(?:war|part|parte|appendix|vitamin|volume|phase|title|series|class|type|plan|hepatitis) .$/i;

function keepsStop(before: string): boolean {
  const word = /[\p{L}\p{M}\d]*$/u.exec(before.slice(-12))?.[0] ?? "";
  const previous = before.charAt(before.length - word.length - 1);
  if (word === "") return previous === ".";
  if (/\d/.test(word)) return false;
  if (previous === "." && word.length <= 2 && before.charAt(before.length - word.length - 2) !== ".") return true;
  if (/^\p{Lu}\p{M}*$/u.test(word)) return !/['’&/]/.test(previous) && !LETTERED.test(before);
  return ABBREVIATIONS.has(word.toLowerCase()) && word !== word.toUpperCase();
}

const TRAILING = " ,;:/=+，；：／＝،؛";

/** Takes off the punctuation that led to the next element. The stop of an initial or an abbreviation stays. */
export function trimPunctuation(text: string): string {
  let end = text.length;
  for (;;) {
    const last = text[end - 1];
    // "C++" and "1990-" end in what is punctuation only after a space.
    const spaced = text[end - 2] === " ";
    if (last === "+" || last === "-" ? spaced : end > 0 && TRAILING.includes(last)) end--;
    else if (last === "." && !keepsStop(text.slice(0, end - 1))) end--;
    else return end === text.length ? text : text.slice(0, end);
  }
}

/** One element of a description, ready to show. */
export function element(raw: string): string {
  return trimPunctuation(clean(raw));
}

/** Supplies the bracket that stands in another subfield: "1993]" was part of "[S.l. : s.n., 1993]". */
export function balanceBrackets(text: string): string {
  const opening = text.indexOf("[");
  const closing = text.indexOf("]");
  const opened = closing >= 0 && (opening < 0 || closing < opening) ? `[${text}` : text;
  return opened.lastIndexOf("[") > opened.lastIndexOf("]") ? `${opened}]` : opened;
}

/** Letters and digits only, for telling whether two headings are the same. */
export function comparable(text: string): string {
  if (!/[^ -~]/.test(text))
    return text
      .toLowerCase()
      .replace(/[^a-z\d]+/g, " ")
      .trim();
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\p{M}\p{Lm}]/gu, "")
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();
}

/** Where an exclamation mark is never meant, so that one is a bracket even if its partner was lost. */
const NEVER_EXCLAIMED = /^(200[fg]|205.|210[adeh]|215.)$/;

/** SBN's mainframe code page turned square brackets into `\` and `!`: "\a cura di! Carlo Zapelloni". */
export function withSbnBrackets(field: DataField, fromSbn: boolean): DataField {
  if (field.tag === "856" || !field.subfields.some(({ value }) => value.includes("!"))) return field;
  let open = false;
  const subfields = field.subfields.map(({ code, value }, index) => {
    if (code < "a") return { code, value };
    const later = field.subfields.slice(index + 1).map((next) => (next.code < "a" ? "" : next.value));
    const mended = value.replace(/[[\]\\!]/g, (mark, at: number) => {
      const next = /[[\]\\!]/.exec(value.slice(at + 1) + later.join(""))?.[0];
      if (mark === "[" || (mark === "\\" && next === "!")) {
        open = true;
        return "[";
      }
      const lostOpening =
        fromSbn && (NEVER_EXCLAIMED.test(field.tag + code) || /^\u0098?[\d.]+$/.test(value.slice(0, at)));
      if (mark === "\\" || (mark === "!" && (open ? next === "]" : !lostOpening))) return mark;
      open = false;
      return "]";
    });
    return { code, value: mended };
  });
  return { ...field, subfields };
}
