// What cataloguers put into a title in more than one way, put one way.
import type { VirtualDocument } from "../../../model/document.ts";
import { NUMBER_WORDS } from "./lexicon/numbers.ts";

const TENS = ["twent", "thirt", "fort", "fift", "sixt", "sevent", "eight", "ninet"];
const UNIT = "one|two|three|four|five|six|seven|eight|nine|first|second|third|fourth|fifth|sixth|seventh|eighth|ninth";
const TEEN = "tenth|ten|eleventh|eleven|twelfth|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen(?:th)?";
const BELOW_100 = `(?:(?:${TENS.join("|")})(?:ieth|y(?:[- ](?:${UNIT})\\b)?)|${TEEN}|${UNIT})\\b`;
const BELOW_1000 = `(?:(?:(?:${UNIT}|a) )?hundred(?:th|(?: and)? ${BELOW_100})?\\b|${BELOW_100})`;
const NUMERAL = new RegExp(
  `\\b(?:(?:(?:${BELOW_1000}|a) )?thousand(?:(?: and)? ${BELOW_1000})?\\b|${BELOW_1000})`,
  "gi",
);
const LARGE = /(?:twent|thirt|fort|fift|sixt|sevent|eight|ninet)(?:y|ieth)|hundred|thousand/i;

/** "Eighty-first" and "one hundred and six" in digits. Smaller numbers are known word by word. */
function inDigits(numeral: string): string {
  if (!LARGE.test(numeral)) return numeral;
  let [thousands, rest] = [0, 0];
  for (const word of numeral.toLowerCase().split(/[- ]/)) {
    if (word === "thousand") [thousands, rest] = [(rest || 1) * 1000, 0];
    else if (word.startsWith("hundred")) rest = (rest || 1) * 100;
    else if (/y$|ieth$/.test(word)) rest += (TENS.findIndex((stem) => word.startsWith(stem)) + 2) * 10;
    else rest += NUMBER_WORDS.get(word) ?? 0;
  }
  return String(thousands + rest);
}

/** Cards and spreadsheets end a title with its edition: "Salt roads. 3d ed.", "Salt roads (second edition)". */
const EDITION_IN_TITLE =
  /(?: *[.,;:/-] +| +\(| +\[)((?:\d+(?:st|nd|rd|th|d|e|a|ª|\.)?|first|second|third|fourth|fifth|sixth|new|rev\.|revised),? (?:(?:rev\.|revised|and|enl\.|enlarged) )*(?:[eé]d|edn|[eé]dition|edizione|edición|aufl|auflage)\b[^:;]{0,30})$/i;

export function retitled(document: VirtualDocument): VirtualDocument {
  const stated = EDITION_IN_TITLE.exec(document.title);
  const title = stated ? document.title.slice(0, stated.index) : document.title;
  if (!stated && !LARGE.test(title)) return document;
  const [proper, rest] = [
    title.slice(0, document.properLength),
    title.slice(document.properLength ?? title.length),
  ].map((text) => text.replace(NUMERAL, inDigits));
  return {
    ...document,
    title: proper + rest,
    properLength: rest ? proper.length : undefined,
    edition: document.edition ?? stated?.[1],
  };
}
