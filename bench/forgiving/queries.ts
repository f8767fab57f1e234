// Queries for known books, made from the records of a built site in the ways that readers write them.
import type { CatalogueRecord } from "../../model/record/catalogue-record.ts";
import { plain } from "../known-items/queries.ts";
import { seededRandom } from "../random.ts";

export interface Wanted {
  row: string;
  text: string;
  record: CatalogueRecord;
}

interface Book {
  title: string;
  proper: string;
  surname: string;
  forenames: string;
  initials: string;
  year: string;
  imprint: string;
  publisher: string;
}

const CITATIONS: ((book: Book) => string)[] = [
  // APA, MLA, Chicago's note, Harvard, Vancouver, IEEE, and the usual Italian form.
  (b) => `${b.surname}, ${b.initials} (${b.year}). ${b.title}. ${b.publisher}.`,
  (b) => `${b.surname}, ${b.forenames}. ${b.title}. ${b.publisher}, ${b.year}. Print.`,
  (b) => `${b.forenames} ${b.surname}, ${b.title} (${b.imprint}, ${b.year}), 45-47.`,
  (b) => `${b.surname}, ${b.initials.replaceAll(" ", "")}, ${b.year}. ${b.title}. 2nd ed. ${b.imprint}.`,
  (b) => `${b.surname} ${b.initials.replace(/[ .]/g, "")}. ${b.title}. ${b.imprint}; ${b.year}. 312 p.`,
  (b) => `[12] ${b.initials} ${b.surname}, ${b.title}. ${b.imprint}, ${b.year}, pp. 101–119.`,
  (b) => `${b.initials} ${b.surname.toUpperCase()}, ${b.proper}, ${b.imprint.replace(":", ",")}, ${b.year}, p. 37.`,
];
/** A citation names a publisher even when the catalogue does not. */
const IMPRINTS = [
  "New York: Random House",
  "London: Penguin Books",
  "Boston: Little, Brown",
  "Oxford: Clarendon Press",
];
const EXTRA_WORDS = ["the", "new", "book", "complete", "history", "story", "and", "of", "great", "guide"];
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** The title without its subtitle or its series. */
const properOf = ({ title }: CatalogueRecord): string => title.split(/ [:;=/] |: | \(/)[0];
const keyOf = (text: string): string => (plain(text).match(/[\p{L}\p{N}]+/gu) ?? []).join(" ");

/** A reader is served by any edition: a record of the same work, or one with the same title and first author. */
export function isSameBook(a: CatalogueRecord, b: CatalogueRecord): boolean {
  const surname = ({ authors }: CatalogueRecord): string => keyOf(authors[0]?.split(",")[0] ?? "");
  return (
    a.id === b.id ||
    (!!a.work && a.work === b.work) ||
    (keyOf(properOf(a)) === keyOf(properOf(b)) && surname(a) === surname(b))
  );
}

function bookOf(record: CatalogueRecord, imprint: string): Book | undefined {
  const [, surname, forenames] = /^([^,.()]+), ([^,()]+)/.exec(record.authors[0] ?? "") ?? [];
  const natural = /^(\S+(?: \S+)?) (\p{L}+)$/u.exec(surname || record.type !== "book" ? "" : (record.authors[0] ?? ""));
  const given = (forenames ?? natural?.[1])?.trim();
  if (!given) return undefined;
  const publisher = record.publisher ?? imprint.split(": ")[1];
  return {
    title: record.title.replace(/ \([^()]*#[^()]*\)$/, "").replaceAll(" : ", ": "),
    proper: properOf(record),
    surname: surname ?? natural?.[2],
    forenames: given,
    initials: (given.match(/\p{Lu}/gu) ?? []).map((letter) => `${letter}.`).join(" "),
    year: String(record.year ?? 1998),
    imprint: record.publisher ? [record.place, publisher].filter(Boolean).join(": ") : imprint,
    publisher,
  };
}

/** `count` queries for each row. The records at even places are for tuning, and those at odd places for reporting. */
export function drawWanted(all: CatalogueRecord[], count: number, half: 0 | 1): Wanted[] {
  const random = seededRandom(21 + half);
  const pick = <T>(items: ArrayLike<T>): T => items[Math.floor(random() * items.length)];
  const records = all.toSorted((a, b) => (a.id < b.id ? -1 : 1)).filter((_, at) => at % 2 === half);
  const titles = new Map<string, CatalogueRecord[]>();
  for (const record of all)
    titles.set(keyOf(properOf(record)), [...(titles.get(keyOf(properOf(record))) ?? []), record]);

  const withAuthor = (write: (book: Book) => string) => (record: CatalogueRecord) => {
    const book = bookOf(record, pick(IMPRINTS));
    return book && write(book);
  };
  /** Only a title that names one book can be asked for alone, and the damage must not make it another book's. */
  const damaged = (damage: (words: string[], at: number) => string[] | undefined) => (record: CatalogueRecord) => {
    const words = properOf(record).split(" ");
    const isUnique = titles.get(keyOf(properOf(record)))?.every((other) => isSameBook(record, other));
    const text = isUnique ? damage(words, Math.floor(random() * words.length))?.join(" ") : undefined;
    return text && !titles.has(keyOf(text)) ? text : undefined;
  };
  const isLong = (word: string): boolean => /^\p{L}{4,}$/u.test(word);
  const slipped = (word: string): string => {
    const at = Math.floor(random() * (word.length - 1));
    const [here, next] = [word[at], word[at + 1]];
    return (
      word.slice(0, at) +
      pick([next, pick(ALPHABET) + here + next, pick(ALPHABET) + next, next + here]) +
      word.slice(at + 2)
    );
  };
  const plural = (word: string): string =>
    /ies$/.test(word) ? word.replace(/ies$/, "y") : /[^s]s$/.test(word) ? word.slice(0, -1) : `${word}s`;
  const makers: Record<string, (record: CatalogueRecord) => string | undefined> = {
    "TITLE by AUTHOR": withAuthor((book) => `${book.proper} by ${pick([`${book.forenames} `, ""])}${book.surname}`),
    "A pasted citation": withAuthor((book) => pick(CITATIONS)(book)),
    "A title with a slip": damaged((words, at) => (isLong(words[at]) ? words.with(at, slipped(words[at])) : undefined)),
    "A title with a plural": damaged((words, at) =>
      isLong(words[at]) ? words.with(at, plural(words[at])) : undefined,
    ),
    "A title with a word too many": damaged((words, at) => words.toSpliced(at + pick([0, 1]), 0, pick(EXTRA_WORDS))),
    "A title with a word too few": damaged((words, at) => (words.length > 3 ? words.toSpliced(at, 1) : undefined)),
  };
  return Object.entries(makers).flatMap(([row, make]) => {
    const drawn: Wanted[] = [];
    for (let tries = 0; drawn.length < count && tries < 100 * count; tries++) {
      const record = pick(records);
      const text = make(record);
      if (text) drawn.push({ row, text, record });
    }
    return drawn;
  });
}
