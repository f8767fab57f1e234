// Rewrites a title for matching: numbers in digits, and an edition statement moved to its own element.
import type { VirtualDocument } from "../../model/record/document.ts";
import { isDigits, NUMBER_WORDS } from "../../search/text/numbers.ts";
import { PART_MARKERS } from "../lexicon/numbers.ts";
import { inOneScript } from "../text/scripts.ts";
import { wordsOf } from "../text/words.ts";
import { saysNothing } from "./title.ts";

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

const ORDINAL = "\\d+(?:st|nd|rd|th|d|e|a|ª|\\.)?|first|second|third|fourth|fifth|sixth|new|rev\\.|revised";
/** "3d rev. and enl." and "3., überarb. und erw." */
const BEFORE_EDITION = `(?:${ORDINAL}),? (?:(?:rev\\.|revised|and|enl\\.|enlarged) )*|\\d\\d?\\.,? (?:[\\p{L}.,]+ ){1,3}`;
const EDITION =
  "[eé]dn?|[eé]dition|edi(?:zione|ción|ção)|aufl(?:age)?|[vw]yd(?:ání|anie)?|izd|kiad(?:ás)?|painos|uppl|u[dt]g|druk|bask[ıi]";

/** Cards and spreadsheets end a title with its edition: "Salt roads. 3d ed.", "Salt roads (second edition)". */
const EDITION_IN_TITLE = new RegExp(
  `(?: *[.,;:/-] +| +\\(| +\\[)((?:${BEFORE_EDITION})(?!ed \\p{L})(?:${EDITION})(?!\\p{L}|\\. by )[^:;]{0,30})$`,
  "iu",
);

/** German cataloguers spell out a number that begins a title, to file it: "750 [Siebenhundertfünfzig] Jahre". */
const SPELT_OUT = /(?<=^\d+) \[\p{L}+\]/u;
/** A soft sign that is typed as an apostrophe would cut its word in two. */
const SOFT_SIGN = /(?<=\p{L})['’](?=\p{L})/gu;

function tidied(document: VirtualDocument): VirtualDocument {
  const slavic = /^(?:rus|ukr|bel)/.test(document.languages?.[0] ?? "");
  if (!slavic && !SPELT_OUT.test(document.title)) return document;
  return rewritten(document, document.title, (text) =>
    slavic ? text.replace(SOFT_SIGN, "") : text.replace(SPELT_OUT, ""),
  );
}

function rewritten(document: VirtualDocument, title: string, rewrite: (text: string) => string): VirtualDocument {
  const { properLength = title.length } = document;
  const [proper, rest] = [title.slice(0, properLength), title.slice(properLength)].map(rewrite);
  return { ...document, title: proper + rest, properLength: rest ? proper.length : undefined };
}

function editionIn(title: string): RegExpExecArray | undefined {
  const stated = EDITION_IN_TITLE.exec(title);
  // In "Bd. 2. Neue Aufl." the number is the volume's.
  return stated && !PART_MARKERS.has(wordsOf(title.slice(0, stated.index)).at(-1) ?? "") ? stated : undefined;
}

/** A volume whose own title tells it from others is compared by that, as other libraries may give nothing else. */
function byOwnTitle(document: VirtualDocument): VirtualDocument {
  const { ownTitleAt, properLength } = document;
  if (!ownTitleAt) return document;
  const title = document.title.slice(ownTitleAt);
  const words = wordsOf(title);
  if (saysNothing(words) || words.every((word) => word.length < 3 || isDigits(word))) return document;
  return { ...document, title, properLength: properLength && properLength - ownTitleAt, ownTitleAt: 0 };
}

/** A record as matching reads it. Most are returned as they are. */
export function forMatching(source: VirtualDocument): VirtualDocument {
  const document = tidied(inOneScript(byOwnTitle(source)));
  const stated = editionIn(document.title);
  const title = stated ? document.title.slice(0, stated.index) : document.title;
  if (!stated && !LARGE.test(title)) return document;
  return {
    ...rewritten(document, title, (text) => text.replace(NUMERAL, inDigits)),
    edition: document.edition ?? stated?.[1],
  };
}
