// How unlike a word a string is, in the manner of a log-likelihood: costs add up, and the cheapest reading wins.
import { type Alphabet, LATIN_ALPHABETS } from "./alphabets.ts";

const COST = {
  asciiLetter: 2.9,
  foreignLetter: 11,
  commonSymbol: 7,
  rareSymbol: 12,
  impossible: 18,
  symbolInWord: 5,
  capital: 1,
  capitalInWord: 6,
  mixedScripts: 7,
  vowelBesideVowel: 1.2,
  consonantCluster: 2,
  unlikely: 4,
  likely: -2.5,
  shortWordInOtherScript: 3.5,
  danglingDash: 3,
};

const COMMON_SYMBOL = /[’‘“”„«»–—°©®€£§·…¿¡ºª№´×½♭♯،؛؟\u00a0\u0098\u009c]/;
const JOINS_LETTERS = /[’‘´·–—\u00a0\u009c]/;
const IMPOSSIBLE = /[\p{Cc}\ufffd\u2500-\u25ff]/u;
const LETTER = /^(?![ºªµƒˆˇ])[\p{L}\p{M}]$/u;
const VOWEL = /^[aeiouyæøœı]/;

const isLetter = (character: string | undefined): boolean => character !== undefined && LETTER.test(character);
const isUpper = (character: string): boolean => character !== character.toLowerCase();
const isLatin = (character: string): boolean => character < "\u0370" || /[\u1e00-\u1eff]/.test(character);
const isVowel = (character = ""): boolean => VOWEL.test(character.toLowerCase().normalize("NFD"));

function symbolCost(symbol: string, before: string | undefined, after: string | undefined): number {
  const touching = Number(isLetter(before)) + Number(isLetter(after));
  if (COMMON_SYMBOL.test(symbol)) {
    if (touching === 1 && /[–—§]/.test(symbol)) return COST.commonSymbol + COST.danglingDash;
    return COST.commonSymbol + (touching === 2 && !JOINS_LETTERS.test(symbol) ? COST.symbolInWord : 0);
  }
  return (IMPOSSIBLE.test(symbol) ? COST.impossible : COST.rareSymbol) + (touching ? COST.symbolInWord : 0);
}

/** What a word costs in any language: symbols, case, and the company that each letter keeps. */
export function shapeCost(word: string): number {
  let cost = 0;
  for (let at = 0; at < word.length; at++) {
    const [before, character, after] = [word[at - 1], word[at], word[at + 1]];
    const ascii = character < "\x80";
    if (!isLetter(character)) {
      cost += ascii ? COST.asciiLetter : symbolCost(character, before, after);
      continue;
    }
    if (ascii) cost += COST.asciiLetter;
    else if (/\p{M}/u.test(character)) cost += isLetter(before) ? 0 : COST.commonSymbol;
    else if (isLatin(character)) {
      const vowels = Number(isVowel(before)) + Number(isVowel(after));
      cost += isVowel(character) ? vowels * COST.vowelBesideVowel : vowels ? 0 : COST.consonantCluster;
    }
    if (!isLetter(before)) cost += isUpper(character) ? COST.capital : 0;
    else if (isLatin(before) !== isLatin(character)) cost += COST.mixedScripts;
    else if (isUpper(character) && !isUpper(before) && !/[\p{M}\p{Lm}]/u.test(before)) cost += COST.capitalInWord;
    else if (isUpper(before) && !isUpper(character) && at > 1 && isUpper(word[at - 2])) cost += COST.capitalInWord;
  }
  return cost;
}

/** What the letters outside ASCII add in one language. `word` is in lower case. */
export function letterCost(word: string, alphabet: Alphabet): number {
  const latin = LATIN_ALPHABETS.includes(alphabet);
  // A lone "è" is as good a Russian "и". It takes longer words to show another script.
  let cost = !latin && word.length < 3 ? COST.shortWordInOtherScript : 0;
  if (alphabet.likely?.test(word)) cost += COST.likely;
  for (const character of word) {
    if (character < "\x80" || !isLetter(character)) continue;
    const rank = alphabet.letters.indexOf(character);
    if (rank < 0) cost += COST.foreignLetter;
    else cost += latin ? 4 + Math.log(rank + 1) : 2.2 + (3.6 * rank) / alphabet.letters.length;
  }
  return cost + (alphabet.unlikely ? (word.match(alphabet.unlikely)?.length ?? 0) * COST.unlikely : 0);
}
