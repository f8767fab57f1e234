import { fold } from "../text/words.ts";
import { designation } from "../titles/title.ts";

/** Where an article stands in its host. What is unknown is empty or 0. */
export interface Citation {
  /** Volume, then issue. */
  number: string[];
  year: number;
  firstPage: number;
}

const PAGES = /(?<!\p{L})(?:pp?|pag|pages?|pagine|paginas|seiten?|s|str|blz|c)\.? ?\[?(\d+)[\]\d\s,–-]*/u;
const LAST_RANGE = /[:;,] ?(\d{1,3}) ?[–-] ?(\d+)\.?$/;
const YEAR = /(?<!\d)(?:1[5-9]|20)\d\d(?:[/-]\d{2,4})?(?!\d)/;

/** "Vol. 12, no. 3 (1986), p. 182-216" and "12(1986),3, S. 182-216" read alike. */
export function readCitation(text = ""): Citation {
  const folded = fold(text);
  const range = LAST_RANGE.exec(folded);
  // "3-4" is a double issue.
  const pages = PAGES.exec(folded) ?? (range && Number(range[2]) !== Number(range[1]) + 1 ? range : undefined);
  const rest = pages ? folded.replace(pages[0], " ") : folded;
  const year = YEAR.exec(rest)?.[0];
  // A date in brackets has a day, which is no issue.
  const numbering = rest.replace(/\([^()]*\d{4}[^()]*\)/, " ").replace(YEAR, " ");
  return {
    number: designation(numbering).filter((label) => /^\d+$|^.$/.test(label)),
    year: Number.parseInt(year ?? "0", 10),
    firstPage: Number(pages?.[1] ?? 0),
  };
}

/** Libraries cite more or less fully, so one citation contradicts another only in what both give. */
export function compareCitations(a: Citation, b: Citation): "same" | "compatible" | "different" {
  const [fewer, more] = a.number.length <= b.number.length ? [a.number, b.number] : [b.number, a.number];
  const samePage = a.firstPage > 0 && a.firstPage === b.firstPage;
  if (a.firstPage && b.firstPage && !samePage) return "different";
  if (a.year && b.year && Math.abs(a.year - b.year) > Number(samePage)) return "different";
  if (!fewer.every((label, at) => label === more[at] || (samePage && more.includes(label)))) return "different";
  const sameIssue = fewer.length === more.length && (fewer.length > 0 || (a.year > 0 && a.year === b.year));
  return samePage || sameIssue ? "same" : "compatible";
}
