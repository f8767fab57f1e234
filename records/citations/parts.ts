import type { Description, MaterialType } from "../../model/record/document.ts";
import { host } from "./host.ts";

/** What can be cited: a description, and where in the catalogue it can be seen again. */
export type Citable = Description & { id: string; url?: string };

export function identifier(record: Description, scheme: string): string | undefined {
  return record.identifiers?.find((each) => each.scheme === scheme)?.value;
}

export function summary(record: Description): string | undefined {
  return record.notes?.find(({ kind }) => kind === "summary")?.text;
}

/** A volume whose pages go on from the last one's, "p. 729-1582", has only those between. */
export function pageCount({ extent = "" }: Description): string | undefined {
  const [, first, last] =
    /(\d+)\]?-\[?(\d+)\]? ?(?:p\b|pages|pp\b|S\.)/.exec(extent) ??
    /\b(?:pp?\.|pages|S\.) ?\[?(\d+)\]?-(\d+)/i.exec(extent) ??
    [];
  if (Number(last) > Number(first)) return String(Number(last) - Number(first) + 1);
  return /(\d+)(?:, \[\d+\])? ?(?:p\b|pages|pp\b|S\.)/.exec(extent)?.[1];
}

/** A volume whose own title is a number, or begins with one, is cited after its set's title. */
export function citedTitle({ title, part, relations }: Description): string {
  const set = relations?.find(({ kind }) => kind === "set")?.title;
  const isNumbered = /^(\d{1,3}|[IVX]+)\s*([.:]|$)/.test(title) || (part !== undefined && title.startsWith(part));
  return set && isNumbered && !title.includes(set) ? `${set.replace(/\.$/, "")}. ${title}` : title;
}

/** The resource itself where it is online, or else its record. */
export function address(record: Citable): string | undefined {
  return record.links?.find(({ fullText }) => fullText)?.url ?? record.url;
}

/** These formats give a field one line, so a line break in catalogue text would start another field. */
export function oneLine(text: string | number): string {
  return String(text)
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

type CitationType = Record<"ris" | "csl" | "bibtex", string>;

const CHAPTER: CitationType = { ris: "CHAP", csl: "chapter", bibtex: "incollection" };
const CITATION_TYPES: Record<MaterialType, CitationType> = {
  book: { ris: "BOOK", csl: "book", bibtex: "book" },
  serial: { ris: "JFULL", csl: "periodical", bibtex: "misc" },
  article: { ris: "JOUR", csl: "article-journal", bibtex: "article" },
  thesis: { ris: "THES", csl: "thesis", bibtex: "phdthesis" },
  manuscript: { ris: "MANSCPT", csl: "manuscript", bibtex: "unpublished" },
  score: { ris: "MUSIC", csl: "musical_score", bibtex: "book" },
  sound: { ris: "SOUND", csl: "song", bibtex: "misc" },
  video: { ris: "VIDEO", csl: "motion_picture", bibtex: "misc" },
  map: { ris: "MAP", csl: "map", bibtex: "misc" },
  image: { ris: "ART", csl: "graphic", bibtex: "misc" },
  software: { ris: "COMP", csl: "software", bibtex: "misc" },
  object: { ris: "GEN", csl: "document", bibtex: "misc" },
  mixed: { ris: "GEN", csl: "collection", bibtex: "misc" },
};

export function citationType(record: Description): CitationType {
  return record.type === "article" && host(record)?.isBook ? CHAPTER : CITATION_TYPES[record.type];
}
