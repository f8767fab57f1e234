import type { Description } from "../../model/record/document.ts";
import { PAGE_UNITS, UNSPACED_VOLUME_UNITS, VOLUME_UNITS } from "../lexicon/extent.ts";
import { fold, plainNumbers } from "../text/words.ts";

/** What a physical description says, whatever its language. 0 is unknown. */
export interface Extent {
  /** The longest sequence of pages. */
  pages: number;
  /** Every sequence. */
  sequences: number[];
  /** How many pages a range has that does not begin at the start: 68 for "p. 201-268". */
  span: number;
  /** The pages are an estimate: "ca. 300 p.", "[80] p.". */
  rough: boolean;
  /** `Infinity` for a set that is still open. */
  volumes: number;
  /** How many volumes they are bound in. */
  bound: number;
  /** The one volume of a set that is described: "v. 2 (640 p.)". */
  volume: number;
  /** In centimetres. */
  height: number;
}

const UP_TO_LAST_UNIT = new RegExp(`^(.*[\\d\\]) ,])(?:${PAGE_UNITS})(?![a-zа-я])`);
/** Plates, sizes, accompanying material, and the count before a bracket in "1 online resource (45 pages)". */
const NOT_PAGES =
  /\d+\]? (?:[a-z.:]+ ){0,4}(?:of|di|de) (?:col\. )?(?:pl|tav|ill|lam).*|\d[\d /x]*cm.*|(?<!\d) \+ .*|^\D*\d+ [^\d(,p:]*\(/g;
/** Pages with no unit of their own: "xvii, 337, maps", "434, [16] p. of plates". */
const WITHOUT_UNIT = /^(?:[ivxl]+[,.] (?=\d+(?:,|$| [:;]))|(?=\d+, \[\d+\] [a-z. ]+ of pl))(\d+)/;
const PAGE_RANGE = /^[, ]*(?:pp?|pages|s)\.? (?:(?:[ivxl]+\.?|[[(]\d[\])]), |[ivxl]+\. ){0,2}\[?(?:\d+\]? ?- ?)?(\d+)/;
/** Unnumbered leaves before the text, as cards give them ("3 p. l."), and plates that are named before the pages. */
const BEFORE_PAGES = /^\d+ ?p\. ?l\b\.?|^\[?\d+\]? (?:[a-z.]+ ){1,3}of plates?,(?= \d+ p)/;
const PLAIN_ONLINE = /^1 online resource \((?:[ivxl]+, )?(\d+) pages\)(?: : [a-z ,]+)?$/;
const MISPRINT = /(\d+),? ?(?:p\.? ?)?[[(](?:i\. ?e\.|that is|ma\b|recte|sic pour)/;
const SIZE = /(\d+)(?:[ .,]\d(?:\/\d)?)?\s*(?:x\s*[\d .,/]+)?(cm|mm)/;
const VOLUMES = new RegExp(
  `^[^\\p{L}\\d]*(\\d*)(?: in \\d+)?[^\\p{L}\\d]*(?:(?:${VOLUME_UNITS})\\b|(?<=\\d ?)(?:${UNSPACED_VOLUME_UNITS}))\\.?(?: (?:in|en) (\\d+))?`,
  "u",
);
const ONE_VOLUME = /^(?:v|vol|t|bd)\. ?(\d+)(?: \(| ?[:;]|$)/;
const FIRST_PAGE = /^(?:pp?\. )?\[?(\d{2,})\]?-\d+/;

export function readPages(text: string | undefined): number[] {
  if (!text) return [];
  const plain =
    /^(?:[ivxlcIVXLC]+, |\d+-)?(\d+)(?: (?:p\.?|pages))?(?: [:;] (?!.*\bp\b)|$)/.exec(text) ?? PLAIN_ONLINE.exec(text);
  if (plain) return [Number(plain[1])];
  const folded = plainNumbers(fold(text)).replace(/(?<=^|\D)(\d)[,.](\d{3})\b/, "$1$2");
  const rest = folded.replace(BEFORE_PAGES, "");
  const range = PAGE_RANGE.exec(rest);
  if (range) return [Number(range[1])];
  const counted = UP_TO_LAST_UNIT.exec(rest.replace(NOT_PAGES, "")) ?? WITHOUT_UNIT.exec(rest);
  return counted?.[1].replace(MISPRINT, "").match(/\d+/g)?.map(Number) ?? [];
}

/** Whether a record was made before the book, as "p. cm." shows. Its year is a forecast, and its pages a guess. */
export const isUnseen = ({ prepublication, extent = "" }: Description): boolean =>
  prepublication === true || /^(?:p\.?|pages) ?;? ?cm\b/.test(extent);

export function longest(sequences: number[]): number {
  return sequences.reduce((most, pages) => Math.max(most, pages), 0);
}

export function readExtent(text = ""): Extent {
  const folded = fold(text);
  const sequences = readPages(folded);
  const pages = longest(sequences);
  const size = SIZE.exec(folded);
  const [, count, bound] = VOLUMES.exec(folded) ?? [];
  const volumes = count === undefined ? 0 : Number(count) || Number.POSITIVE_INFINITY;
  return {
    pages,
    sequences,
    span: pages > 0 ? pages + 1 - Number(FIRST_PAGE.exec(folded)?.[1] ?? pages + 1) : 0,
    rough: folded.includes(`[${pages}]`) || /^(ca\b|circa|approx)/.test(folded),
    volumes,
    bound: Number(bound ?? volumes),
    volume: Number(ONE_VOLUME.exec(folded)?.[1] ?? 0),
    height: size ? Number(size[1]) / (size[2] === "mm" ? 10 : 1) : 0,
  };
}
