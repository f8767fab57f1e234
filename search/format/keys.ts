import { SUBDIVISION } from "../../model/record/document.ts";
import type { HeadingIndex } from "../query/tree.ts";
import { filingForm } from "../text/analyse.ts";

/** ISBNs and ISSNs lie among the words, so that a pasted one is found as quickly. No word begins with this. */
export const STANDARD_NUMBER = "#";

export const compact = (text: string): string =>
  /^[a-z0-9]*$/.test(text) ? text : filingForm(text).replaceAll(" ", "");

/** The keys of the `numbers` dictionary. */
export const numberKeys = {
  id: (id: string): string => `i${id}`,
  number: (text: string): string => `n${compact(text)}`,
  shelfmark: (text: string): string => `s${compact(text)}`,
  added: (date: string): string => `a${date}`,
  /** A node of the Dewey tree. Its depth comes first, which puts a node's children side by side. */
  dewey: (digits: string, depth: number = digits.length): string => `d${String.fromCharCode(48 + depth)}${digits}`,
};

/** The bits of a heading's postings. */
export const HEADING = {
  /** The record has this very heading, and not only a subdivision of it. */
  whole: 1,
  /** Counted in the facet. */
  main: 2,
  /** The record is sorted by it. */
  filing: 4,
};

/** Ends the words of a heading's key, where more follows. It sorts before a space. */
export const KEY_END = "\x01";

export const deweyDigits = (text: string): string => text.replace(/\D/g, "");

/** Each level of a heading, as it is filed. */
export function levelsOf(index: HeadingIndex, text: string): string[] {
  if (index === "dewey") return [deweyDigits(text)].filter(Boolean);
  if ((index === "subject" || index === "author") && text.includes(SUBDIVISION))
    return text.split(SUBDIVISION).map(filingForm).filter(Boolean);
  const filed = filingForm(text);
  return filed ? [filed] : [];
}

/** Words first, so that lists file word by word; then where it is subdivided: "Art -- History" is not "Art history". */
export function keyOfLevels(levels: string[]): string {
  if (levels.length < 2) return levels[0] ?? "";
  const cuts = levels.slice(0, -1).map((level) => level.length);
  return `${levels.join(" ")}${KEY_END}${cuts.join(",")}`;
}

const headingKey = (index: HeadingIndex, text: string): string => keyOfLevels(levelsOf(index, text));

/** What a list shows for a key. A key with no text can be searched but is not listed. */
export interface HeadingText {
  heading: string;
  dates?: string;
  see?: string;
  /** How many leading characters of a title filing skips. */
  nonSort?: number;
}

export function writeHeading({ heading, dates, see, nonSort }: HeadingText): string {
  const clean = (text = ""): string => (/[\t\n]/.test(text) ? text.replace(/[\t\n]/g, "\u00a0") : text);
  return dates || see || nonSort
    ? `${clean(heading)}\t${clean(dates)}\t${clean(see)}\t${nonSort || ""}`
    : clean(heading);
}

export function readHeading(text: string): HeadingText & { nonSort: number } {
  const [heading, dates, see, nonSort] = text.split("\t");
  return { heading, dates, see, nonSort: Number(nonSort ?? 0) };
}

export const referenceKey = (from: string, to: string): string => `${filingForm(from)}${KEY_END}>${filingForm(to)}`;

/** The key under which a heading or a see-reference is listed. */
export function listedKey(index: HeadingIndex, { heading, see, nonSort }: HeadingText): string {
  if (see) return referenceKey(heading, see);
  return headingKey(index, nonSort ? heading.slice(nonSort) : heading);
}

export const backwards = (word: string): string => [...word].reverse().join("");

/** Sorts after every key that begins with `prefix`. */
export const afterPrefix = (prefix: string): string => `${prefix}\uffff`;
