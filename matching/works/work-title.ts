// Divides a title into the name of the work, a subtitle that may tell two works apart, and what only describes.
import { languageNamed } from "../../model/record/languages.ts";
import { isDigits, numberOf } from "../../search/text/numbers.ts";
import { SMALL_WORDS } from "../../search/text/small-words.ts";
import { PART_MARKERS } from "../lexicon/numbers.ts";
import { GENERIC } from "../lexicon/titles.ts";
import { ALTERNATIVE_TITLE, DESCRIBING, PLAYS, QUALIFYING } from "../lexicon/works.ts";
import { wordsOf } from "../text/words.ts";
import { namesCompanion, tellingWords } from "../titles/gaps.ts";
import { readTitle } from "../titles/title.ts";

export interface WorkTitle {
  name: string[];
  subtitle: string[];
  /** Whether an edition may leave the subtitle out: `always` an alternative title, `never` a list of contents. */
  omitted: "always" | "sometimes" | "never";
}

interface Setting {
  properLength?: number;
  year?: number;
  /** The words of the author's name. */
  author?: string[];
}

/** Title pages had no punctuation to speak of until about this year. */
const RUN_ON_UNTIL = 1850;
const MAJOR_MARK = /( [:;=/] |[:;] )/;
const MINOR_MARK = /[,.] | [([]| - /g;

/** The telling words of a text, with numbers in digits. */
export function wordsIn(text: string): string[] {
  const title = readTitle(text);
  const words = tellingWords({ title, from: 0, to: title.words.length });
  return (words.length > 0 ? words : title.words).map((word) => String(numberOf(word) ?? word));
}

/** "A novel", "comédie en trois actes", "texte intégral", "1637". Two years, or a recent one, name the contents. */
export function describes(phrase: string, { year = 0, author = [] }: Setting = {}): boolean {
  const words = wordsOf(phrase).filter((word) => !SMALL_WORDS.has(word));
  const years = words.filter((word) => isDigits(word) && word.length === 4);
  if (years.length > 1) return false;
  const first = words.find((word) => !QUALIFYING.has(word) || DESCRIBING.has(word));
  if (first === undefined || DESCRIBING.has(first)) return true;
  if (words.length === 1 && years.length === 1) return Number(first) < year - 60;
  return (
    !namesCompanion(words) && words.every((word) => GENERIC.has(word) || (word.length > 1 && author.includes(word)))
  );
}

/** A phrase as far as its first clause that only describes. */
function untilDescription(phrase: string, setting: Setting): string {
  for (const { index, 0: mark } of phrase.matchAll(MINOR_MARK)) {
    const clause = phrase.slice(index + mark.length).split(/, |[)\]]/, 1)[0];
    // "Salt roads. Notes" may be a part of the work, so a lone generic word must be a known description.
    if (
      index > 0 &&
      describes(clause, setting) &&
      wordsOf(clause).some((word) => DESCRIBING.has(word) || isDigits(word))
    )
      return phrase.slice(0, index);
  }
  return phrase;
}

/** "Jane Austen's Emma" and "Fables de La Fontaine". */
function withoutAuthor(words: string[], author: string[]): string[] {
  let [from, to] = [0, words.length];
  while (from < to && author.includes(words[from])) from++;
  while (to > from && author.includes(words[to - 1])) to--;
  const hasSurname = [...words.slice(0, from), ...words.slice(to)].includes(author[0]);
  return hasSurname && from < to ? words.slice(from, to) : words;
}

function nameIn(text: string, setting: Setting): string[] {
  const words = withoutAuthor(wordsIn(untilDescription(text, setting)), setting.author ?? []);
  const play = words.findIndex((word, at) => at > 0 && at < words.length - 1 && PLAYS.has(word));
  return play > 0 && (setting.year ?? RUN_ON_UNTIL) < RUN_ON_UNTIL ? words.slice(0, play) : words;
}

export function readWorkTitle(title: string, setting: Setting = {}): WorkTitle {
  const { properLength = title.length } = setting;
  const after = title.slice(properLength);
  // What follows the title proper after a stop is the name of a part.
  const whole = /^(?:[.,] |$| ?[:;=/] )/.test(after) ? title : `${title.slice(0, properLength)} : ${after}`;
  const alternative = ALTERNATIVE_TITLE.exec(whole);
  const marked = alternative?.index ? whole.replace(ALTERNATIVE_TITLE, " : ") : whole;
  const [head, ...rest] = marked.split(MAJOR_MARK);
  const found: WorkTitle = { name: nameIn(head, setting), subtitle: [], omitted: "sometimes" };
  for (let at = 0; at < rest.length && rest[at] !== " = " && rest[at] !== " / "; at += 2) {
    if (describes(rest[at + 1], setting)) continue;
    const words = wordsIn(untilDescription(rest[at + 1], setting));
    found.subtitle.push(...words.filter((word) => !PART_MARKERS.has(word)));
    if (
      rest[at] === " ; " ||
      namesCompanion(words) ||
      isDigits(words[0] ?? "") ||
      words.some((word) => /^\d{4}$/.test(word))
    )
      found.omitted = "never";
  }
  // One name after the title is a part or a subject: "Divina commedia : Inferno".
  if (found.subtitle.length === 1 && !alternative && /^\p{Lu}\p{Ll}+$/u.test(rest[1])) found.omitted = "never";
  if (alternative?.index === head.length && found.omitted !== "never") found.omitted = "always";
  return found;
}

const VERSION = /^(?:\d{4}|arr|online|print|motion picture|film|vocal score|spoken word|texte imprimé)$/i;
const LAST_QUALIFIER = /(?:[.,;] | \()([^.,;()]+)[).]*$/;

function isLanguage(qualifier: string): boolean {
  const first = qualifier.split(/ (?:&|and|et|e|und) |-/, 1)[0].replace(/^(?:in|en|ancien|moyen|old|middle) /i, "");
  return first.length > 3 && languageNamed(first) !== undefined;
}

/** A uniform title without the language, date and version that follow the work's own name. */
export function withoutQualifiers(uniform: string): string {
  const [tail = "", text = ""] = LAST_QUALIFIER.exec(uniform) ?? [];
  // A year after a comma belongs to the name: "Diaries, 1915".
  const qualifies = VERSION.test(text) ? !/^, \d/.test(tail) : isLanguage(text);
  return qualifies ? withoutQualifiers(uniform.slice(0, -tail.length)) : uniform;
}

export const endsInLanguage = (uniform: string): boolean =>
  uniform
    .slice(withoutQualifiers(uniform).length)
    .split(/[.,;()]+ ?/)
    .some((text) => isLanguage(text.trim()));
