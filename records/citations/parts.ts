import type { Description, MaterialType, Name, Relation } from "../../model/record/document.ts";

/** What can be cited: a description, and where in the catalogue it can be seen again. */
export type Citable = Description & { id: string; url?: string };

interface Creators {
  authors: Name[];
  editors: Name[];
  translators: Name[];
}

const ROLES: Record<string, keyof Creators> = {
  aut: "authors",
  cre: "authors",
  cmp: "authors",
  dis: "authors",
  ctg: "authors",
  edt: "editors",
  edc: "editors",
  com: "editors",
  trl: "translators",
};

/** A person's name is filed as "family, given". A body's commas mean nothing of the sort. */
export function splitName(name: Name): { family: string; given?: string } {
  const comma = name.kind === "person" ? name.text.indexOf(", ") : -1;
  return comma < 0 ? { family: name.text } : { family: name.text.slice(0, comma), given: name.text.slice(comma + 2) };
}

export function creators(record: Description): Creators {
  const found: Creators = { authors: [], editors: [], translators: [] };
  // MARC 21 enters co-authors and translators alike, often with no role. The first statement names the authors.
  const firstStatement = record.responsibility?.split(";")[0]?.toLowerCase();
  const hasPrimary = record.names?.some(({ primary }) => primary);
  const isCoauthor = (name: Name): boolean =>
    !name.role && (firstStatement?.includes(splitName(name).family.toLowerCase()) ?? !hasPrimary);
  for (const name of record.names ?? []) {
    const stated = name.role && Object.hasOwn(ROLES, name.role) ? ROLES[name.role] : undefined;
    const list = stated ?? (name.primary || isCoauthor(name) ? "authors" : undefined);
    if (list && !found[list].some(({ text }) => text === name.text)) found[list].push(name);
  }
  return found;
}

export function host(record: Description): Relation | undefined {
  return record.relations?.find(({ kind, title }) => kind === "host" && title);
}

export function identifier(record: Description, scheme: string): string | undefined {
  return record.identifiers?.find((each) => each.scheme === scheme)?.value;
}

export function summary(record: Description): string | undefined {
  return record.notes?.find(({ kind }) => kind === "summary")?.text;
}

export function pageCount(record: Description): string | undefined {
  return record.extent?.match(/(\d+)(?:, \[\d+\])? ?(?:p\b|pages|pp\b|S\.)/)?.[1];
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

export const CITATION_TYPES: Record<MaterialType, { ris: string; csl: string; bibtex: string }> = {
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
