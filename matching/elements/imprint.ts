import { Cache } from "../../model/cache.ts";
import type { VirtualDocument } from "../../model/record/document.ts";
import { isDigits } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { BOOK_CLUB, COMMON_IN_NAMES, STATE_PRINTER, TRADE_ENDINGS, TRADE_WORDS } from "../lexicon/trade.ts";
import { wordsOf } from "../text/words.ts";

/** Who published something, and where, in the words that tell one from another. */
export interface Imprint {
  publishers: string[];
  /** The initials of its publishers' names. */
  acronyms: string[];
  /** Its publisher is a government's printer. */
  statePrinter: boolean;
  bookClub: boolean;
  places: string[];
}

const UNSPACED_NAME =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}][\p{sc=Han}\p{scx=Hiragana}\p{sc=Katakana}\p{sc=Hangul} ]*/gu;

function nameWords(texts: string[] = []): string[] {
  const text = texts.join(" ; ");
  const words = wordsOf(text).filter(
    (word) => word.length > 1 && word < "\uac00" && !isDigits(word) && !SMALL_WORDS.has(word) && !TRADE_WORDS.has(word),
  );
  if (!/[\u3040-\ud7a3]/.test(text)) return words;
  const unspaced = text.match(UNSPACED_NAME)?.map((name) => name.replaceAll(" ", "").replace(TRADE_ENDINGS, "")) ?? [];
  return [...words, ...unspaced.filter(Boolean)];
}

export function tradeWords(texts?: string[]): string[] {
  return nameWords(texts).filter((word) => !COMMON_IN_NAMES.has(word));
}

/** "Presses universitaires de France" and "P.U.F." both give "puf". */
function acronymOf(publisher: string): string {
  const words = wordsOf(publisher).filter((word) => word.length === 1 || !SMALL_WORDS.has(word));
  return words.length > 2 ? words.map(([initial]) => initial).join("") : "";
}

const known = new Cache<string, Imprint>();

export function readImprint({ publishers = [], places = [] }: VirtualDocument): Imprint {
  return known.get(`${publishers.join("\n")}\t${places.join("\n")}`, () => splitImprint(publishers, places));
}

function splitImprint(publishers: string[], places: string[]): Imprint {
  const sold = publishers.some((publisher) => /for sale by/i.test(publisher));
  const named = sold ? publishers.flatMap((publisher) => publisher.split(/(?=for sale by)/i)) : publishers;
  const others = named.filter((publisher) => !STATE_PRINTER.test(publisher));
  return {
    publishers: tradeWords(others),
    acronyms: others.map(acronymOf).filter(Boolean),
    statePrinter: others.length < named.length,
    bookClub: publishers.some((publisher) => BOOK_CLUB.test(publisher)),
    places: tradeWords(places),
  };
}
