const PLAIN = /^[ -~]*$/;
/** Letters that Unicode does not decompose. */
const LETTERS: Record<string, string> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  đ: "d",
  ð: "d",
  þ: "th",
  ł: "l",
  ı: "i",
  ħ: "h",
  ς: "σ",
};
const SPECIAL = new RegExp(`[${Object.keys(LETTERS).join("")}]`, "g");
/** Accents, Hebrew and Arabic vowel points, and the signs of romanization. The marks of Indic scripts are letters. */
const MARKS = /[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u1dc0-\u1dff\ufe20-\ufe2f\u02b0-\u02ff\p{Cf}]/gu;
/** Scripts without spaces give a word for each character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\d+|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\d])[\p{L}\p{M}\p{N}])+/gu;

/** Lower case, without accents. */
export function fold(text: string): string {
  if (PLAIN.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(MARKS, "")
    .replace(SPECIAL, (letter) => LETTERS[letter]);
}

/** Runs of letters and runs of digits, folded. */
export function wordsOf(text: string): string[] {
  return (PLAIN.test(text) ? text.toLowerCase().match(/[a-z]+|\d+/g) : fold(text).match(WORD)) ?? [];
}
