/** What Unicode does not decompose, and marks that stand for an apostrophe or a hyphen. */
// biome-ignore format: a table
const REPLACEMENTS: Record<string, string> = {
  ß: "ss", æ: "ae", œ: "oe", đ: "d", ð: "d", þ: "th", ł: "l", ı: "i", ħ: "h", ŧ: "t", ŋ: "n", ə: "e", ς: "σ",
  ך: "כ", ם: "מ", ן: "נ", ף: "פ", ץ: "צ", װ: "וו", ױ: "וי", ײ: "יי",
  ٱ: "ا", ة: "ه", ى: "ي", ی: "ي", ک: "ك",
  "‘": "'", "’": "'", "‛": "'", ʼ: "'", "′": "'", "׳": "'", "״": "'",
  "‐": "-", "‒": "-", "–": "-", "−": "-", "־": "-",
};

/** Letters that are also written out, as in Müller and Mueller. Folding keeps them, so that both forms can be made. */
const TWO_WAYS: Record<string, [string, string]> = {
  ä: ["a", "ae"],
  ö: ["o", "oe"],
  ü: ["u", "ue"],
  ø: ["o", "oe"],
  å: ["a", "aa"],
};
const TWO_WAY_LETTER = /[äöüøå]/g;

/** Accents, Hebrew points and Arabic vowels. The vowel signs of Indic scripts and the voicing of kana are letters. */
const ACCENT = /(?![\u3099\u309a])(?=\p{M})[\p{sc=Inherited}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Cyrillic}]/gu;
/** Invisible characters, the signs of romanisation, the Catalan middle dot and the Arabic tatweel. */
const SILENT = /[\p{Cf}\u0098\u009cʹʺʻʽʾʿ·ـ]/u;
const ARABIC_DIGIT = /[٠-٩۰-۹]/;
const NOT_ASCII = /[^ -~]/;

function foldCharacter(character: string): string {
  if (character in TWO_WAYS) return character;
  if (SILENT.test(character)) return character === "\u200b" ? " " : "";
  if (ARABIC_DIGIT.test(character)) return String(character.charCodeAt(0) & 15);
  const bare = character.normalize("NFD").replace(ACCENT, "").normalize("NFC");
  return REPLACEMENTS[bare] ?? bare;
}

const folded = new Map<string, string>();

function foldOnce(character: string): string {
  let result = folded.get(character);
  if (result === undefined) {
    result = foldCharacter(character);
    folded.set(character, result);
  }
  return result;
}

export const isAscii = (text: string): boolean => !NOT_ASCII.test(text);

/** Lower case, without accents and ligatures. `plainForm` finishes the job. */
export function fold(text: string): string {
  if (isAscii(text)) return text.toLowerCase().replaceAll("`", "'");
  // NFKC would turn these into a space with an accent, and into the letters TM.
  const composed = text.replace(/[´`]/g, "'").replaceAll("™", " ").normalize("NFKC").toLowerCase();
  return composed.replace(/[^ -~]/gu, foldOnce).replace(/(?<=[א-ת])"(?=[א-ת])/g, "'");
}

export const plainForm = (word: string): string => word.replace(TWO_WAY_LETTER, (letter) => TWO_WAYS[letter][0]);

const writeOut = (folded: string): string => folded.replace(TWO_WAY_LETTER, (letter) => TWO_WAYS[letter][1]);

/** The text with "ue" for "ü" and the like, if it has such letters. */
export function writtenOut(text: string): string | undefined {
  return /[äöüøå]|[aou]\u0308|a\u030a/i.test(text) ? writeOut(fold(text)) : undefined;
}

const ARABIC_ARTICLE = /^(?:[وفبك]?ال|لل)(?=.{2})/;

/** The forms under which a folded word is both indexed and sought, the plain one first. */
export function formsOf(word: string): string[] {
  if (isAscii(word)) return [word];
  return [...new Set([plainForm(word), writeOut(word), plainForm(word).replace(ARABIC_ARTICLE, "")])];
}
