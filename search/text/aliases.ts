// Other ways in which a word may be typed. They are indexed beside the word, and only the forgiving search asks for them.
import { ALPHABETS, romanize } from "./alphabets.ts";
import { isAscii } from "./fold.ts";
import { numberOf } from "./numbers.ts";

/** Ends the key of an alias. It sorts before any letter, which keeps an alias in the shard of the word that it spells. */
export const ALIAS = "!";

/** What the romanizations of a word have in common: Dostoevskii, Dostoyevsky and Dostoevskij are all "dostoevski". */
export function looseSpelling(latin: string): string {
  return latin
    .replace(/[yj]/g, "i")
    .replace(/w/g, "v")
    .replace(/x/g, "ks")
    .replace(/ph/g, "f")
    .replace(/(?<=[aeiou]|^)ie/g, "e")
    .replace(/shch/g, "sc")
    .replace(/t?ch|kh|ts/g, "c")
    .replace(/([sz])h/g, "$1")
    .replace(/(.)\1+/g, "$1");
}

/** Early printers wrote v at the start of a word and u within it, whichever the sound: "vniuersale". */
function modernSpelling(word: string): string {
  return word
    .replace(/^vv/, "w")
    .replace(/v(?=[bcdfgmnpqstxz])|^v(?=[lr][^aeiouy])|(?<=q)v/g, "u")
    .replace(/(?<=[aeio]|[^q]u)u(?=[aeio])|^u(?=[aei])/g, "v")
    .replace(/ij/g, "ii");
}

/** Letters of Urdu and Persian keyboards, each with the Arabic letter that other records have in its place. */
const URDU: Record<string, string> = { ہ: "ه", ۃ: "ه", ھ: "ه", ە: "ه", ے: "ي", ں: "ن", ڪ: "ك" };

/** Conjunctions, prepositions and articles that are written as part of a word, then pronouns that follow it. */
const PARTICLES: [script: RegExp, before: RegExp[], after?: RegExp][] = [
  [/^\p{sc=Arabic}/u, [/^[وف]/, /^[بلك]/, /^ال/], /(?:ها|هما|هم|هن|كم|نا)$/],
  [/^\p{sc=Hebrew}/u, [/^ו/, /^כ?ש/, /^[בלכמ]/, /^ה/]],
];
const SHORTEST_ROOT = 3;

function withoutParticles(word: string): string[] {
  const [, before = [], after] = PARTICLES.find(([script]) => script.test(word)) ?? [];
  const forms = [word.replace(/[ہۃھەےںڪ]/g, (letter) => URDU[letter])];
  for (const particle of before) forms.push(forms[forms.length - 1].replace(particle, ""));
  const all = after ? [...forms, ...forms.map((form) => form.replace(after, ""))] : forms;
  return all.filter((form, at) => at === 0 || form.length >= SHORTEST_ROOT);
}

/** These count one, but are far more often articles. */
const ARTICLES = /^(?:un|uno)$/;
const ORDINAL = /^(\d+)(?:st|nd|rd|th|d|e|er|re|eme|a|o)$/;

/** The figure for a number that is spelt out, in Roman numerals or with an ordinal ending. */
export function figureOf(word: string): string | undefined {
  if (/^\d/.test(word)) return ORDINAL.exec(word)?.[1];
  return ARTICLES.test(word) ? undefined : numberOf(word)?.toString();
}

/** The aliases of a folded word, without the mark. */
export function aliasesOf(word: string): string[] {
  const spelt = isAscii(word)
    ? [figureOf(word) ?? modernSpelling(word)]
    : ALPHABETS.test(word)
      ? [looseSpelling(romanize(word))]
      : withoutParticles(word);
  return [...new Set(spelt)].filter((alias) => alias && alias !== word);
}

/** The signs that make another thing of a letter, by the words that are said for them. */
export const SIGNS: Record<string, string> = { "++": "plus", "#": "sharp", "♯": "sharp", "♭": "flat" };
export const SIGNED_LETTER = /(?<![\p{L}\p{N}])([a-z])(\+\+|[#♯♭](?!\d))/giu;
export const GROUPED_FIGURE = /(?<![\d,.])\d{1,3}(?:[,.]\d{3})+(?!\d)/g;

export const signKey = (letter: string, sign: string): string => `${letter}+${sign}${ALIAS}`;

/** The keys for what the analyser takes for punctuation: the signs of C++ and F♯, and the comma of 20,000. */
export function punctuatedKeys(text: string): string[] {
  return [
    ...Array.from(text.matchAll(SIGNED_LETTER), ([, letter, sign]) => signKey(letter.toLowerCase(), SIGNS[sign])),
    ...Array.from(text.matchAll(GROUPED_FIGURE), ([figure]) => figure.replace(/\D/g, "") + ALIAS),
  ];
}

export const initialsKey = (letters: string): string => `${letters}.${ALIAS}`;
