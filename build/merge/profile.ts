import type { Relation, VirtualDocument } from "../../model/document.ts";
import { languageNamed } from "../../model/languages.ts";
import { longest, readPages } from "./matching/extent.ts";
import { mainName, readName } from "./matching/names.ts";
import { distinctiveness, partOf, readTitle, significant, type TitleWords, titlesOf } from "./matching/title.ts";
import { FIRST_ISBN, tradeWords } from "./matching/traits.ts";
import { numberOf, wordsOf } from "./matching/words.ts";
import { hash, shortHash } from "./tables/hash.ts";

/** The few numbers of a record that merging needs. Its text is read only if it shares a key with another. */
export interface MatchProfile {
  /** Records that share one of these are compared. */
  keys: number[];
  /** Records that share one of these are editions of one work. */
  works: number[];
  /** What another record may call this one. The first is its id, which means something only within its member. */
  names: number[];
  /** The records that this one names: for each, a place in `LINK_KINDS`, 1 if the name is an id, and the name. */
  links: number[];
  /** What the ledger recognises it by, the surest first; 0 for none. */
  marks: number[];
  /** How full its description is. */
  fullness: number;
}

export const LINK_KINDS: Relation["kind"][] = [
  "set",
  "host",
  "volume",
  "part",
  "original",
  "translation",
  "other-edition",
  "other-format",
  "related",
];

/** What every part of the profile is made from. */
interface Outline {
  document: VirtualDocument;
  titles: TitleWords[];
  /** The telling words of the title, and of the title proper. */
  whole: string[];
  proper: string[];
  surname: string;
  /** The author, as far as all cataloguers write it alike. */
  author: string;
  part: string;
  pages: number;
}

export function matchProfile(document: VirtualDocument): MatchProfile {
  const titles = titlesOf(document);
  const heading = mainName(document);
  const name = heading && readName(heading);
  const outline: Outline = {
    document,
    titles,
    whole: significant(titles[0].words),
    proper: properWords(titles[0]),
    surname: name?.key ?? "",
    author: name ? `${name.key} ${name.person ? (name.rest[0]?.[0] ?? "") : name.rest.join(" ")}` : "",
    part: partOf(document, titles[0]).join(" "),
    pages: longest(readPages(document.extent)),
  };
  const identifiers = identifiersOf(document).map((identifier) => hash(identifier));
  return {
    keys: [...identifiers.map((identifier) => identifier >>> 0), ...keysOf(outline)],
    works: worksOf(outline),
    names: [hash(document.id), ...identifiers, ...titleNames(outline)],
    links: linksOf(outline),
    marks: marksOf(outline),
    fullness: fullnessOf(document),
  };
}

function properWords({ words, proper }: TitleWords): string[] {
  return significant(words.slice(0, proper));
}

function identifiersOf({ isbn = [], issn = [], identifiers = [], level, type }: VirtualDocument): string[] {
  return [
    ...isbn.map((value) => `isbn:${value}`),
    ...(level === "serial" || type === "serial" ? issn : []).map((value) => `issn:${value}`),
    ...identifiers.map(({ scheme, value }) => `${scheme}:${value}`),
  ];
}

function opening(words: string[], count: number): string {
  return words
    .slice(0, count)
    .map((word) => numberOf(word) ?? word.slice(0, 6))
    .join("");
}

function longestWord(words: string[]): string {
  return words.reduce(
    (best, word) => (word.length > best.length || (word.length === best.length && word < best) ? word : best),
    "",
  );
}

/** Each key leaves out something that cataloguers disagree on, so one slip does not hide a duplicate. */
function keysOf({ document, titles, surname, pages }: Outline): number[] {
  const { year, level } = document;
  const keys = new Set<string>();
  for (const title of titles) {
    const [proper, whole] = [properWords(title), significant(title.words)];
    if (year) keys.add(`${year} ${opening(proper, 4)}`).add(`${year} ${opening(whole, 4)}`);
    if (year && surname) keys.add(`${year} ${surname} ${opening(whole, 1)}`);
    if (pages) keys.add(`${pages}p ${opening(proper, 2)}`).add(`${pages}p ${opening(whole, 2)}`);
    else if (surname) keys.add(`${surname} ${opening(proper, 3)}`);
    if (level === "serial") keys.add(opening(proper, 8));
  }
  if (year && surname && pages) keys.add(`${year} ${surname} ${pages}p`);
  if (year && pages) keys.add(`${year} ${pages}p ${longestWord(titles[0].words)}`);
  // The titles of old books are compared more loosely.
  if (year && pages && year < FIRST_ISBN) keys.add(`${year} ${pages}p ${tradeWords(document.publishers).at(-1)}`);
  return Array.from(keys, (key) => shortHash(key));
}

/** A generic title, such as "Poems" or "Bible", names no one work. */
function worksOf({ document, whole, proper, author, part }: Outline): number[] {
  const byPerson = document.names?.some(({ kind, primary }) => kind === "person" && primary);
  const works = new Set<number>();
  const add = (words: string[], by: string): void => {
    if (distinctiveness(words) > 0) works.add(hash(`${words.join("")} ${by} ${part}`));
  };
  // What a body issues is told apart by its subtitles, and what nobody signs by its year.
  if (byPerson) add(proper, author);
  else add(whole, author || `${document.year} ${wordsOf(document.publishers?.[0] ?? "").join("")}`);
  for (const { kind, text } of document.titles ?? []) {
    if (kind !== "original" && kind !== "uniform") continue;
    const words = workTitle(text);
    if (byPerson) add(words, author);
    else if (!author && document.level !== "serial" && !part) add(words, "");
  }
  return [...works];
}

/** A uniform title without the language or the date that follows the work's own name. */
function workTitle(text: string): string[] {
  return properWords(
    readTitle(
      text.replace(/(?<=\p{L}{3}|\))\. \p{Lu}\p{Ll}+(?: & \p{L}+)?(?:\. \d{4})?$/u, (tail) =>
        languageNamed(tail.slice(2).split(/[ .]/)[0]) ? "" : tail,
      ),
    ),
  );
}

const setName = (words: string[], author: string): number => hash(`set ${words.join("")} ${author}`);
const hostName = (words: string[]): number => hash(`host ${words.join("")}`);

/** Volumes and articles often name their set or host by its title alone. */
function titleNames({ document, proper, author, part, pages }: Outline): number[] {
  if (part || document.relations?.some(({ kind }) => kind === "set" || kind === "host")) return [];
  if (document.level === "serial") return [hostName(proper)];
  if (document.level === "collection" || !pages) return [setName(proper, author)];
  return distinctiveness(proper) >= 3 ? [hostName(proper)] : [];
}

function linksOf({ document, titles, author, part }: Outline): number[] {
  const links: number[] = [];
  for (const { kind, id, identifiers = [], title } of document.relations ?? []) {
    const place = LINK_KINDS.indexOf(kind);
    if (id) links.push(place, 1, hash(id));
    for (const { scheme, value } of identifiers) links.push(place, 0, hash(`${scheme}:${value}`));
    if (!title || id || identifiers.length > 0) continue;
    if (kind === "set" || kind === "host")
      links.push(place, 0, setName(properWords(readTitle(title.split(" / ")[0])), author));
    if (kind === "host") links.push(place, 0, hostName(properWords(readTitle(title.split(" / ")[0]))));
  }
  if (part && !document.relations?.some(({ kind }) => kind === "set")) {
    const [{ words, pauses, proper }] = titles;
    const common = significant(words.slice(0, Math.min(proper, pauses[0])));
    if (author || distinctiveness(common) > 1) links.push(LINK_KINDS.indexOf("set"), 0, setName(common, author));
  }
  return links;
}

/** A record without an id gets a new key whenever it is corrected, so it has marks that outlast one correction. */
function marksOf({ document, whole, author, part, pages }: Outline): number[] {
  const { year, publishers, isbn, type, carrier, edition, languages } = document;
  const title = shortHash(`${whole.join("")} ${part} ${type} ${carrier}`);
  const rest = [author, year, publishers?.[0], pages, edition, languages?.[0], isbn?.[0], part].join("\n");
  const surest = year || isbn ? shortHash(rest, title) : 0;
  if (!document.madeId) return [surest, 0, 0];
  return [surest, title, isbn || (author && year && pages) ? shortHash(rest) : 0];
}

function fullnessOf(document: VirtualDocument): number {
  const { responsibility, publishers, places, year, extent, edition, series, languages, names, subjects, notes } =
    document;
  const essentials = [responsibility, publishers, places, year, extent, edition, series, languages, names].filter(
    Boolean,
  ).length;
  const extras = [names, subjects, notes, document.titles, document.classifications].reduce(
    (sum, list) => sum + Math.min(list?.length ?? 0, 3),
    0,
  );
  // Between equals, the fuller title, and the one that kept its accents.
  const text = Math.min(document.title.length, 200) + (/[^ -~]/.test(document.title) ? 10 : 0);
  return (essentials * 3 + extras) * 64 + text;
}
