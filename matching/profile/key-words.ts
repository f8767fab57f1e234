import { hash } from "../../model/hash.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { longest, readPages } from "../elements/extent.ts";
import { readName } from "../elements/names.ts";
import { consonants } from "../text/sounds.ts";
import { partOf, significant, type TitleWords, titlesOf } from "../titles/title.ts";

/** The words and hashes that the keys of a profile are made from. What is unknown is empty or 0. */
export interface KeyWords {
  document: VirtualDocument;
  titles: TitleWords[];
  /** The telling words of the title, and of the title proper. */
  whole: string[];
  proper: string[];
  /** Hashes of the same. */
  wholeTitle: number;
  properTitle: number;
  surname: number;
  /** A hash of the surname that is the same in any romanization. */
  sound: number;
  /** A hash of the author's name, as far as all cataloguers write it alike. */
  author: number;
  byPerson: boolean;
  part: string;
  pages: number;
}

export function properWords({ words, proper }: TitleWords): string[] {
  return significant(words.slice(0, proper));
}

export function titleHash(words: string[]): number {
  return hash(words.join(""));
}

export function keyWordsOf(document: VirtualDocument): KeyWords {
  const titles = titlesOf(document);
  const [title] = titles;
  const heading = document.names?.find(({ primary }) => primary) ?? document.names?.[0];
  const name = heading && readName(heading);
  const whole = significant(title.words);
  const proper = title.proper === title.words.length ? whole : properWords(title);
  const wholeTitle = titleHash(whole);
  const surname = name ? hash(name.key) : 0;
  return {
    document,
    titles,
    whole,
    proper,
    wholeTitle,
    properTitle: proper === whole ? wholeTitle : titleHash(proper),
    surname,
    sound: name ? hash(consonants(name.key)) : 0,
    author: name ? hash(name.person ? (name.rest[0]?.[0] ?? "") : name.rest.join(""), surname) : 0,
    byPerson: heading?.kind === "person" && heading.primary === true,
    part: partOf(document, title).join(" "),
    pages: longest(readPages(document.extent)),
  };
}
