// What a record says of the work that it is an edition of, and the keys under which its other editions are sought.
import { hash } from "../../model/hash.ts";
import type { MaterialType, VirtualDocument } from "../../model/record/document.ts";
import { readCitation } from "../elements/citation.ts";
import { tradeWords } from "../elements/imprint.ts";
import { readMaterial } from "../elements/material.ts";
import { type NameWords, readName, skeleton } from "../elements/names.ts";
import { PART_MARKERS } from "../lexicon/numbers.ts";
import { GENERIC } from "../lexicon/titles.ts";
import { GATHERING, ORIGINAL_NOTE, PRESENTING, SINGULAR } from "../lexicon/works.ts";
import { share, wordsOf } from "../text/words.ts";
import { designation, partOf, readTitle, saysNothing } from "../titles/title.ts";
import { endsInLanguage, readWorkTitle, type WorkTitle, withoutQualifiers, wordsIn } from "./work-title.ts";

export interface Work extends WorkTitle {
  /** Texts and music keep one kind in print and in sound. A film of a novel is another work. */
  kind: string;
  /** The person or body that is responsible for it. A film has none: libraries credit too many. */
  author?: NameWords;
  /** The volume, or an article's issue, where the title alone does not tell it from the next. */
  part: string[];
  /** For a volume with a title of its own: its set, and its number there. */
  place?: { set: string; number: string };
  /** Its uniform or original title, unless that is a gathering such as "Works. Selections". */
  original?: WorkTitle;
  /** The name says only what kind of thing it is. */
  generic: boolean;
  /** It has no author, and looks like an old text that many have published. */
  classic: boolean;
  names: NameWords[];
  publishers: string[];
}

const KINDS: Partial<Record<MaterialType, string>> = {
  book: "text",
  thesis: "text",
  manuscript: "text",
  article: "text",
  score: "text",
  sound: "text",
};

const isGeneric = (name: string[]): boolean => saysNothing(name) || name.every((word) => word.length === 1);

function originalOf({ titles = [], notes = [] }: VirtualDocument, byBody: boolean): string | undefined {
  const given = titles.filter(({ kind }) => kind === "original");
  // A body's uniform title is a filing device, unless it ends in the language of a translation.
  const uniform = titles.filter(({ kind, text }) => kind === "uniform" && (!byBody || endsInLanguage(text)));
  const texts = (given.length > 0 ? given : uniform).map(({ text }) => withoutQualifiers(text));
  if (texts.length === 0) for (const { text } of notes) texts.push(...(ORIGINAL_NOTE.exec(text)?.slice(1) ?? []));
  // A volume that holds several works is none of them.
  return new Set(texts).size === 1 && !wordsOf(texts[0]).some((word) => GATHERING.has(word)) ? texts[0] : undefined;
}

function isClassic(document: VirtualDocument, name: string[]): boolean {
  const { names = [], subjects = [], classifications = [], responsibility = "", type } = document;
  if ((type !== "book" && type !== "sound") || name.some((word) => /^\d{4}$/.test(word))) return false;
  const telling = name.filter((word) => !GENERIC.has(word)).length;
  if (share(name, [...SINGULAR]) || names.some(({ kind }) => kind !== "person")) return false;
  if (names.some(({ role }) => role === "trl") || wordsOf(responsibility).some((word) => PRESENTING.has(word)))
    return true;
  if (classifications.some(({ scheme, number }) => scheme === "dewey" && /^8\d[1-3]|^398/.test(number)))
    return telling > 1;
  // Subject headings and editors are the marks of a modern collective book.
  return type === "book" && subjects.length === 0 && telling >= (names.length > 0 ? 3 : 2);
}

/** What a government adds to its number for a document in each edition: "/953", "/2021", "/SPAN.". */
const YEAR_OR_VERSION = /\/(?:\d{4}|[09]\d\d|[A-Z]{3,}\.?$)(?!\d).*/;

/**
 * What tells namesakes apart besides a subtitle: the opus of music, the day of a sale, a map's scale, a government's
 * number, a serial's qualifier, and the series of a short title that no person wrote.
 */
function qualifierOf(document: VirtualDocument, { name, subtitle }: WorkTitle, byPerson: boolean): string[] {
  const { level, type, titles = [], series = [], classifications = [] } = document;
  const asOne = (values: (string | number | undefined)[]): string[] => (values.some(Boolean) ? [`#0 ${values}`] : []);
  if (type === "score" || type === "sound") return asOne([...new Set(readMaterial(document).opus)].sort());
  const number = classifications
    .find(({ scheme }) => scheme === "sudoc")
    ?.number.replace(YEAR_OR_VERSION, "")
    .replaceAll(" ", "");
  if (type === "map") return asOne([readMaterial(document).scale, number]);
  if (byPerson) return name.length + subtitle.length === 1 ? asOne([number]) : [];
  if (level !== "serial") {
    const own = asOne([number, ...readMaterial(document).occasion]);
    return own.length === 0 && name.length + subtitle.length < 3 ? wordsIn(series[0]?.title ?? "") : own;
  }
  const qualifier = /\((.*)\)/.exec(titles.find(({ kind }) => kind === "uniform")?.text ?? "")?.[1] ?? "";
  return asOne(wordsIn(qualifier.replace(/online|print|en ligne|imprimé/gi, "")));
}

/** `document` is what `forMatching` gives. */
export function workOf(document: VirtualDocument): Work {
  const { title, properLength, year, type, names = [] } = document;
  const kind = document.level === "serial" ? "serial" : (KINDS[type] ?? type);
  const primaries = kind === "video" ? [] : names.filter(({ primary }) => primary);
  const heading = primaries.find(({ role }) => role === "cmp") ?? primaries[0];
  const author = heading && readName(heading);
  const parent = document.relations?.find(({ kind }) => kind === "set" || kind === "host");
  const standsAlone = document.ownTitleAt === 0;
  const citation = type === "article" && parent ? readCitation(parent.volume).number : undefined;
  const own = partOf(document, readTitle(title, properLength));
  const number = own.length > 0 || parent?.kind !== "set" ? own : designation(parent.volume ?? "");
  const part = standsAlone ? [] : (citation ?? number);

  const read = (text: string, proper?: number): WorkTitle => {
    // What a body issues, a map and a serial are told apart by every word of their subtitles.
    const found: WorkTitle =
      (kind === "text" && author?.person !== false) || kind === "video"
        ? readWorkTitle(text, { properLength: proper, year, author: author && [author.key, ...author.rest] })
        : { name: wordsIn(text), subtitle: [], omitted: "sometimes" };
    const isNumbering = (word: string): boolean => own.length > 0 && (PART_MARKERS.has(word) || own.includes(word));
    const name = found.name.filter((word) => !isNumbering(word));
    return { ...found, name, subtitle: found.subtitle.filter((word) => !isNumbering(word)) };
  };
  const found = read(title, properLength);
  const classic = !author && isClassic(document, found.name);
  if (!classic && kind !== "video") found.subtitle.push(...qualifierOf(document, found, author?.person === true));
  const original =
    kind === "serial" ? undefined : originalOf(document, kind !== "video" && (heading ?? names[0])?.kind === "body");
  return {
    ...found,
    kind,
    author,
    part,
    place: standsAlone ? { set: wordsIn(parent?.title ?? "").join(" "), number: number.join(" ") } : undefined,
    original: original === undefined ? undefined : read(original),
    generic: isGeneric(found.name) && !(author?.person && share(found.name, [...SINGULAR])),
    classic,
    names: names.map(readName),
    publishers: tradeWords(document.publishers),
  };
}

/** Whether its uniform title vouches that the title is the name of a work. */
export const isEstablished = ({ name, original }: Work): boolean =>
  original?.subtitle.length === 0 && original.name.join("") === name.join("");

/** Of a person, little more than the first sounds of the surname, which every language and romanization keeps. */
function authorKey({ author }: Work): string {
  if (!author) return "";
  if (!author.person) return [...author.rest, author.key].join("");
  return skeleton(author.key.replace(/^h?[aeiouy]+/, "a")).slice(0, 3);
}

export type WorkKeys = [own: number, subtitled: number, original: number, variant: number, part: number];

/**
 * `own`, `subtitled` and `original` are the keys of its name, of that with its subtitle, and of its original's title; 0 for none. Records with one `own` key and one
 * `variant` are one work unread, but a variant of 0 must always be read. Only records with one `part` can be one work.
 */
export function workKeys(work: Work): WorkKeys {
  const { kind, author, name, subtitle, part, place, original, generic } = work;
  const partKey = hash(`${kind === "serial"} ${part}`);
  const key = (words: string[]): number => hash(`${kind} ${authorKey(work)} ${words.join("")}`, partKey);
  const originalWords = original ? [...original.name, ...(original.omitted === "always" ? [] : original.subtitle)] : [];
  const variant = `${author?.key} ${author?.rest[0]?.[0]} ${subtitle} ${place?.set} ${place?.number}`;
  return [
    name.length === 0 || (generic && !author?.person) ? 0 : key(name),
    subtitle.length > 0 ? key([...name, ...subtitle]) : 0,
    original && !isGeneric(originalWords) ? key(originalWords) : 0,
    author && !generic ? hash(variant) : 0,
    partKey,
  ];
}
