import { MEDIA } from "./lexicon.ts";
import { fold } from "./words.ts";

/** What a physical description says, whatever its language. 0 is unknown. */
export interface Extent {
  /** The longest sequence of pages. */
  pages: number;
  /** Every sequence. */
  sequences: number[];
  /** `Infinity` for a set that is still open. */
  volumes: number;
  /** In centimetres. */
  height: number;
  medium?: string;
}

const SIZE = /(\d+)(?:[ .,]\d(?:\/\d)?)?\s*(?:x\s*[\d .,/]+)?(cm|mm)/;
const PAGES =
  /^(.*[\d\]) ,])(?:p|pp|pag|pages?|pagine|paginas?|pgs?|s|seiten|sider?|str|blz|leaves|leaf|l|ll|numb|unnumbered|ff?|feuillets|bl|blatt|c|cc|carte|col|columns|sheets|с|стр|页|頁)(?![a-zа-я])(?!\.? ?(?:of|di|de) (?:col\. )?(?:pl|tav|ill|lam))/;
const PAGE_RANGE = /^(?:pp?|pages|s)\.? ?\[?\d+\]? ?- ?(\d+)/;
const VOLUMES = /^\W*(\d*)\W*(?:v|vols?|volum\w+|t|tom\w+|bde?|bande?|pts?|parts)\b\.?(?: (?:in|en) (\d+))?/;

export function readPages(text: string | undefined): number[] {
  if (!text) return [];
  const head = fold(text).split(/[:;+]/, 1)[0];
  if (/^\d+$/.test(head.trim())) return [Number(head)];
  const range = PAGE_RANGE.exec(head);
  if (range) return [Number(range[1])];
  const counted = PAGES.exec(head.replace(/^\D*\d+ [^\d(,]*\(|\d[\d /x]*cm/g, ""))?.[1];
  return counted?.match(/\d+/g)?.map(Number) ?? [];
}

export function longest(sequences: number[]): number {
  return sequences.reduce((most, pages) => Math.max(most, pages), 0);
}

export function readExtent(text = "", recorded = false): Extent {
  const folded = fold(text);
  const sequences = readPages(folded);
  const size = SIZE.exec(folded);
  const [, count, boundIn] = VOLUMES.exec(folded) ?? [];
  return {
    pages: longest(sequences),
    sequences,
    volumes: count === undefined ? 0 : Number(boundIn === "1" ? 1 : count) || Number.POSITIVE_INFINITY,
    height: size ? Number(size[1]) / (size[2] === "mm" ? 10 : 1) : 0,
    medium: recorded ? MEDIA.find(([, pattern]) => pattern.test(folded))?.[0] : undefined,
  };
}
