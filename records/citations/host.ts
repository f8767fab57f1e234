import type { Description } from "../../model/record/document.ts";

/** The journal or book that an article or chapter is in, and where in it. */
export interface Host {
  title: string;
  isBook: boolean;
  volume?: string;
  issue?: string;
  firstPage?: string;
  lastPage?: string;
  isbn?: string;
  issn?: string;
}

const NUMBER = String.raw`(\d+(?:[-/]\d+)?|[IVXLC]+\b)`;
const labelled = (labels: string): RegExp => new RegExp(String.raw`(?<!\p{L})(?:${labels})\.? ?${NUMBER}`, "iu");
const VOLUME = labelled("vol(?:ume)?|v|t(?:om[eo])?|bd|band|jg|jahrg|a|ann[oe]e?|année|año");
const ISSUE = labelled("n[or°º]?|n\\.º|núm|num(?:ber|[eé]ro)?|iss(?:ue)?|fasc|h(?:eft)?");
const PAGES = /(?<!\p{L})(?:pp?|pag|págs?|pages?|seiten?|s|str|blz|с)\.? ?\[?(e?\d+)\]?(?: ?[-–] ?\[?(\d+)\]?)?/iu;
const LAST_RANGE = /[:,] ?(\d+) ?[-–] ?(\d+)\.?$/;
const DATE = /\([^()]*(?<!\d)(?:1[5-9]|20)\d\d(?!\d)[^()]*\)/;
const YEAR = /(?<![\d-])(?:1[5-9]|20)\d\d(?:[-/]\d{2,4})?(?!\d)/;

/** "Vol. 12, no. 3 (1998), p. 45-67", "12(1998),3, S. 45-67" and "12(3): 45-67" read alike. */
function placeIn(text: string): Pick<Host, "volume" | "issue" | "firstPage" | "lastPage"> {
  let rest = text;
  const take = (pattern: RegExp): string[] => {
    const [whole, ...groups] = pattern.exec(rest) ?? [];
    if (whole) rest = rest.replace(whole, " ");
    return groups;
  };
  const range = LAST_RANGE.exec(text);
  // "3-4" is a double issue, and "1998-1999" two years.
  const isPages = range && Number(range[2]) !== Number(range[1]) + 1;
  const [firstPage, lastPage] = take(PAGES.test(text) || !isPages ? PAGES : LAST_RANGE);
  take(DATE);
  const [[volume], [issue]] = [take(VOLUME), take(ISSUE)];
  take(YEAR);
  // Beside a month or any other word, a bare number is more likely a day.
  const bare = /\p{L}{3}/u.test(rest) ? [] : [...(rest.match(/\d+(?:[-/]\d+)?/g) ?? [])];
  return { volume: volume ?? bare.shift(), issue: issue ?? bare.shift(), firstPage, lastPage };
}

export function host({ relations = [] }: Description): Host | undefined {
  const hosts = relations.filter(({ kind }) => kind === "host");
  const title = hosts.find((each) => each.title)?.title;
  if (!title) return undefined;
  const number = (wanted: string): string | undefined =>
    hosts.flatMap(({ identifiers = [] }) => identifiers).find(({ scheme }) => scheme === wanted)?.value;
  const [isbn, issn] = [number("isbn"), number("issn")];
  // UNIMARC names the journal in one field, and the issue with the pages in another.
  const place = placeIn(hosts.flatMap(({ volume }) => volume ?? []).join(", "));
  return { title, isBook: Boolean(isbn) && !issn, isbn, issn, ...place };
}

export function pageRange(within: Host | undefined, dash = "-"): string | undefined {
  return [within?.firstPage, within?.lastPage].filter(Boolean).join(dash) || undefined;
}
