// What each column of a spreadsheet means: as configured, else by the file's dialect, else by its usual header.
import type { ReadingSettings } from "../../../model/config/reading.ts";
import { dialectOf, type Picker } from "./dialects.ts";
import { type Meaning, USUAL_HEADERS } from "./usual-headers.ts";

export interface ColumnRule {
  index: number;
  meaning: Meaning;
  pick?: Picker;
}

/** Where a file has none of the first, the second stands in for it. */
const STAND_INS: [Meaning, RegExp][] = [
  ["title", /^(original title|titolo originale|opera|libro|book)$/],
  ["title", /^(title|titolo) (?!(series|collana|studio|url|id|sort|link)$)/],
  ["year", /^original publication year$|^(year|anno) (?!.*(acqui|purchas|added|read|birth|nascita|inventar|ingresso))/],
  ["author", /^(author|autore) (?!.*(id|birth|death|nascita|morte|nazion|nationality))|^nome autore$/],
  ["publisher", /^(publisher|editore) (?!.*(id|place|city|luogo))/],
  ["shelfmark", /^(shelfmark|collocazione|call number) /],
  ["isbn", /\bisbn\b/],
  ["id", /^(?!.*(author|autore|publisher|subject|series|library|user|work))\w+ id$/],
];

/** A file's second "Year" or "Data" is as likely to be the day that the book was bought. */
const SINGLE = new Set<Meaning>(["id", "title", "year", "edition", "type", "volume", "surname", "forename"]);

/** "Note (interne)" and "Notes [staff only]" are not for readers. */
const PRIVATE =
  /\b(intern[aeio]?[lnrs]?s?|staff|priv(at[aeio]?s?|ees?|es?|ad[ao]s?)|riservat[aeio]|confiden\w+|vertraulich|non ?public|not public|hidden|admin\w*|personal[ei]?|don(or|atore|ateur)|servizio|bibliotecario)\b/;

const folded = (header: string): string =>
  header
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, " ")
    .trim();

/** "Author(s)", "Autore/i", "dc:title", "publicationYear", "ISBN-13" and "Anno di pubblicazione" lose their trimmings. */
function bare(header: string): string {
  const words = header
    .replace(/(?<=.)\(.{0,30}\)|\[.{0,30}\]$|\/[a-z]$|^dc(terms)?[:._]/gi, "")
    .replace(/([a-z])([A-Z][a-z]|ID$)/g, "$1 $2");
  return folded(words)
    .replace(/\b(of|the|di|del|della|dell|de|d|du|e|and|a)\b|\d+$/g, "")
    .replace(/ +/g, " ")
    .trim();
}

const MEANINGS = new Map(
  Object.entries(USUAL_HEADERS).flatMap(([meaning, names]) =>
    names.split(/,\s+/).map((name) => [bare(name), meaning as Meaning] as const),
  ),
);

/** "Colloc." or "Anno di pubblic.", if every header that it may stand for means the same. */
function abbreviated(header: string): Meaning | undefined {
  if (!/\p{L}{3}\.(\s|$)/u.test(header)) return undefined;
  const longer = new RegExp(`^${bare(header).replaceAll(" ", "\\S* ")}\\S*$`);
  const meanings = new Set([...MEANINGS].flatMap(([name, meaning]) => (longer.test(name) ? meaning : [])));
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

const isPrivate = (header: string): boolean => PRIVATE.test(folded(header));

function usualMeaning(header: string): Meaning | undefined {
  if (header.length > 80 || isPrivate(header)) return undefined;
  // A database's report puts the table before the column: "biblio.title".
  const column = /^(?:biblio\w*|items?|books?|records?|libri|libro)\.(\w+)$/i.exec(header)?.[1] ?? header;
  return MEANINGS.get(bare(column)) ?? MEANINGS.get(bare(column.toLowerCase())) ?? abbreviated(column);
}

/** The column that a setting names by header, number or letter. Negative if there is none. */
export function columnIndex(name: string | number, header: readonly string[]): number {
  const named = typeof name === "string" ? header.findIndex((each) => folded(each) === folded(name)) : -1;
  if (named >= 0) return named;
  if (/^\d{1,4}$/.test(String(name))) return Number(name) - 1;
  if (!/^[A-Z]$|^[AB][A-Z]$/.test(String(name))) return -1;
  return [...String(name)].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

export function configuredColumns({ columns = {} }: ReadingSettings): [Meaning, string | number][] {
  return Object.entries(columns).flatMap(([meaning, names]) =>
    [names ?? []].flat().map((name): [Meaning, string | number] => [meaning as Meaning, name]),
  );
}

function dialectRules(header: readonly string[]): { rules: ColumnRule[]; settled: (index: number) => boolean } {
  const { columns = [], unused = [] } = dialectOf(header) ?? {};
  const names = header.map((name) => name.toLowerCase());
  const rules = names.flatMap((name, index) =>
    columns.flatMap(([wanted, meaning, pick]) =>
      (typeof wanted === "string" ? wanted === name : wanted.test(name)) ? { index, meaning, pick } : [],
    ),
  );
  const ruled = new Set(rules.map(({ index }) => index));
  return { rules, settled: (index) => unused === "others" || ruled.has(index) || unused.includes(names[index]) };
}

/** Some headers take their meaning from the others. */
function settleRivals(meanings: (Meaning | undefined)[], header: readonly string[]): void {
  const change = (from: Meaning, to: Meaning | undefined): void => {
    for (const at of meanings.keys()) if (meanings[at] === from) meanings[at] = to;
  };
  // Beside an article's title, a book's is that of its host.
  if (meanings.includes("partTitle")) change("title", "host");
  change("partTitle", "title");
  // In Portuguese and Spanish, the "Editor" is the publisher.
  if (!meanings.includes("publisher") && header.some((name) => bare(name) === "titulo")) {
    const editor = header.findIndex((name) => bare(name) === "editor");
    if (meanings[editor]) meanings[editor] = "publisher";
  }
  for (const single of SINGLE) {
    const vague = (index: number): number => Number(/^dat[ae]$/.test(bare(header[index])));
    const rivals = [...meanings.keys()]
      .filter((index) => meanings[index] === single)
      .sort((a, b) => vague(a) - vague(b));
    for (const index of rivals.slice(1)) meanings[index] = undefined;
  }
  // Beside "Autore", a column called "Nome" holds the forename.
  if (meanings.includes("forename") && !meanings.includes("surname")) {
    const author = meanings.indexOf("author");
    if (author >= 0 && meanings[author + 1] === "forename") meanings[author] = "surname";
    else change("forename", undefined);
  }
}

/** In the order of the columns. */
export function columnRules(header: readonly string[], settings: ReadingSettings): ColumnRule[] {
  const isConfigured = (meaning: Meaning): boolean =>
    settings.columns?.[meaning === "partTitle" ? "title" : meaning] !== undefined;
  const dialect = dialectRules(header);
  const meanings = header.map((name, index) => {
    const meaning = dialect.settled(index) ? undefined : usualMeaning(name);
    return meaning && !isConfigured(meaning) ? meaning : undefined;
  });
  settleRivals(meanings, header);
  const named = new Set<number>();
  for (const [meaning, name] of configuredColumns(settings)) {
    const index = columnIndex(name, header);
    if (index >= 0) meanings[index] = meaning;
    named.add(index);
  }
  const rules = dialect.rules.filter(({ index, meaning }) => !named.has(index) && !isConfigured(meaning));
  const lacks = (wanted: Meaning): boolean =>
    !meanings.includes(wanted) && !isConfigured(wanted) && !rules.some(({ meaning }) => meaning === wanted);
  for (const [meaning, pattern] of STAND_INS) {
    const isFree = (at: number): boolean =>
      !dialect.settled(at) && (meanings[at] === undefined || meanings[at] === "originalTitle");
    const fits = (name: string): boolean => /^[^;,|^~\t]{1,60}$/.test(name) && pattern.test(bare(name));
    const index = lacks(meaning) ? header.findIndex((name, at) => isFree(at) && fits(name) && !isPrivate(name)) : -1;
    if (index >= 0 && (meaning !== "id" || index === 0)) meanings[index] = meaning;
  }
  // A list of periodicals has no other title.
  const host = meanings.indexOf("host");
  if (lacks("title") && host >= 0 && !named.has(host)) meanings[host] = "title";
  return [...rules, ...meanings.flatMap((meaning, index) => (meaning ? { index, meaning } : []))].sort(
    (a, b) => a.index - b.index,
  );
}

/** The first meaning of each column. */
export function columnMeanings(header: readonly string[], settings: ReadingSettings): (Meaning | undefined)[] {
  const meanings: (Meaning | undefined)[] = header.map(() => undefined);
  for (const { index, meaning } of columnRules(header, settings)) meanings[index] ??= meaning;
  return meanings;
}
