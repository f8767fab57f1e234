export const NON_SORT_BEGIN = "\u0098";
export const NON_SORT_END = "\u009c";

/** Most text has single spaces and precomposed Latin, Greek or Cyrillic letters, and needs none of the work below. */
const UNTIDY = /[^ -~\u00a1-\u00ac\u00ae-\u024f\u0391-\u03ce\u0400-\u0481\u2013\u2014\u2018-\u201e]| {2}|<<|&[#a-z]/;
/** Controls other than white space and the non-sort marks; soft hyphens, byte-order marks, marks of direction. */
const INVISIBLE = /(?![\s\u0098\u009c])\p{Cc}|[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/gu;
/** Aleph and Alma put an article or a particle between these. Around anything longer they are quotation marks. */
const ANGLED = /<<([^<>]{1,30}[ '’]|[\p{L}'’-]{1,5}|[\p{Ll} '’]{1,8})>>/gu;
const MARKS = /[\u0098\u009c]/g;

/** Exports that passed through XML or a web form keep its escapes as text. */
const ENTITY = /&(?:#x([\da-fA-F]{1,5})|#(\d{1,6})|(amp|apos|quot|lt|gt|nbsp));/g;
const NAMED: Record<string, string> = { amp: "&", apos: "'", quot: '"', lt: "<", gt: ">", nbsp: " " };

function unescaped(whole: string, hex?: string, decimal?: string, name?: string): string {
  if (name) return NAMED[name];
  const point = hex ? Number.parseInt(hex, 16) : Number(decimal);
  return point >= 0xd800 && point <= 0xdfff ? whole : String.fromCodePoint(point);
}

/** NFC with single spaces. Non-sort marks stay. */
export function tidy(raw: string): string {
  if (!UNTIDY.test(raw)) return raw.trim();
  return (
    raw
      .replace(ENTITY, unescaped)
      .replace(INVISIBLE, "")
      // ISO 5426 has no degree sign, so BnF puts a ring above a space.
      .replace(/ {1,2}\u030a/g, "°")
      .replace(ANGLED, `${NON_SORT_BEGIN}$1${NON_SORT_END}`)
      .replace(/\s{2,}|[^\S ]/g, " ")
      .trim()
      .normalize("NFC")
  );
}

export function withoutMarks(text: string): string {
  if (!text.includes(NON_SORT_END) && !text.includes(NON_SORT_BEGIN)) return text;
  return text.replace(MARKS, "").replace(/ {2,}/g, " ").trim();
}

export function clean(raw: string): string {
  return UNTIDY.test(raw) ? withoutMarks(tidy(raw)) : raw.trim();
}

const ABBREVIATIONS = new Set(
  `etc ecc al inc ltd co corp bros jr sr dr mr mrs ms st dept govt assn univ pub publ ed eds edn éd rev enl corr ampl
  augm aufl ausg rist réimpr impr vol vols p pp v illus tav ritr sec ca fl esq prof dott cie docs distr supt calif conn
  md va pa fla ga ky tenn tex wis minn mich colo ariz okla oreg nebr изд др ил испр доп перераб спб`.split(/\s+/),
);
/** Abbreviations that are also words: "Chicago, Ill." and "Govt. Print. Off.", but "The mentally ill". */
const SHORT_OR_WORD = /(?:[,.] (?:ill|mass|wash|print|off|doc|col|fig|cent)|[:;] (?:ill|fig))$/i;
/** After these a single letter is a number or a label, and no initial. */
const LETTERED = /\b(?:war|part|parte|appendix|vitamin|volume|phase|title|series|class|type|plan|hepatitis) .$/i;
const LONGEST_ABBREVIATION = 7;

/** Whether the stop at `at` belongs to the word before it. */
function keepsStop(text: string, at: number): boolean {
  let start = at;
  for (; start > 0; start--) {
    const unit = text.charCodeAt(start - 1);
    if (unit >= 48 && unit <= 57) return false;
    if (unit < 128 ? (unit | 32) < 97 || (unit | 32) > 122 : !/[\p{L}\p{M}]/u.test(text[start - 1])) break;
    if (at - start >= LONGEST_ABBREVIATION) return false;
  }
  const word = text.slice(start, at);
  const previous = text.charAt(start - 1);
  // An ellipsis stays whole, and SBN's exports leave two of its three stops.
  if (word === "") return previous === "." && /[. ,]/.test(text.charAt(start - 2));
  if (word.length <= 2) {
    if (previous === "." && text.charAt(start - 2) !== ".") return true;
    if (/^\p{Lu}\p{M}?$/u.test(word)) return !/['’&/]/.test(previous) && !LETTERED.test(text.slice(0, at));
  }
  if (ABBREVIATIONS.has(word.toLowerCase())) return word !== word.toUpperCase();
  return word.length <= 5 && SHORT_OR_WORD.test(text.slice(Math.max(0, start - 2), at));
}

const TRAILING = " ,;:/=，；：／＝،؛";

/** Takes off the punctuation that led to the next element. The stop of an initial or an abbreviation stays. */
export function trimPunctuation(text: string): string {
  let end = text.length;
  const unit = text.charCodeAt(end - 1);
  // From "?" on, and among the digits, there is nothing to take off.
  if ((unit >= 63 && unit < 0x600) || (unit >= 48 && unit <= 57) || unit === 41) return text;
  for (; end > 0; end--) {
    const last = text[end - 1];
    // "C++" and "1990-" end in what is punctuation only after a space.
    if (last === "+" || last === "-" ? text[end - 2] === " " : TRAILING.includes(last)) continue;
    // The dash between two areas of a description, which older Canadian and French records keep in the data.
    if (last === "-" && text.endsWith(" --", end)) {
      end--;
      continue;
    }
    // American practice puts the comma inside the quotation marks.
    if (last === '"' && text[end - 2] === ",") return `${text.slice(0, end - 2)}"`;
    if (last !== "." || keepsStop(text, end - 1)) break;
  }
  const trimmed = text.slice(0, end);
  return text[end - 2] === "." && /[ ,]\.\.$/.test(trimmed) ? `${trimmed}.` : trimmed;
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
