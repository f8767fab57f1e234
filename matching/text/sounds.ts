// Arabic, Hebrew, Devanagari and Hangul cannot be romanized letter by letter as libraries do it, but their consonants
// can be sorted into six sounds, and so can those of any romanization.
import { distance } from "fastest-levenshtein";
import { isDigits } from "../../search/text/numbers.ts";
import type { TitleWords } from "../titles/title.ts";

/** Vowels, and letters that often stand for one or are silent, have no sound here. */
const LETTERS: Record<string, string> = {
  p: "bpf بپف בפף पफबभ ᄇᄈᄑᆸᇁ",
  t: "td تثدذضط דטת टठडढतथदध ᄃᄄᄐᆮᇀ",
  k: "kgq خغقكکگ גכךק कखगघ ᄀᄁᄏᆨᆩᆿ",
  s: "szcj جچزژسشصظ זסצץש चछजझशषस ᄉᄊᄌᄍᄎᆺᆻᆽᆾ",
  l: "lr رل לר रलृऋ ᄅᆯ",
  m: "mn من מםנן ङञणनमं ᄂᄆᆫᆷᆼ",
};
const SOUNDS = new Map(
  Object.entries(LETTERS).flatMap(([sound, letters]) => [...letters.replaceAll(" ", "")].map((each) => [each, sound])),
);

export const SOUNDED_SCRIPT = /[\u05d0-\u05ea\u0620-\u06ff\u0900-\u097f\uac00-\ud7a3]/;
export const SOUNDED_LANGUAGES: ReadonlySet<string> = new Set("ara per urd heb yid hin mar nep san kor".split(" "));

export function soundOf(words: string[]): string {
  const text = words.map((word) => word.replaceAll("ng", "n").replaceAll("ts", "s")).join("");
  return Array.from(text.normalize("NFD"), (letter) => SOUNDS.get(letter) ?? "")
    .join("")
    .replace(/(.)\1+/g, "$1");
}

/** Fewer sounds than this agree by chance. */
const FEWEST = 5;

/** Whether one title is the other, romanized. */
export function soundAlike(a: TitleWords, b: TitleWords): boolean {
  if (SOUNDED_SCRIPT.test(a.text) === SOUNDED_SCRIPT.test(b.text)) return false;
  if (String(a.words.filter(isDigits)) !== String(b.words.filter(isDigits))) return false;
  const [x, y] = [soundOf(a.words), soundOf(b.words)];
  const fewer = Math.min(x.length, y.length);
  const extra = Math.abs(x.length - y.length);
  // A feminine ending or a soft B gains or loses a sound. One sound for another makes another word.
  return fewer >= FEWEST && extra <= fewer / 7 && distance(x, y) === extra;
}

/** What is left of a word in any romanization, and in any spelling of Hebrew's vowels: Čechov and Tchekhov give "v". */
export function consonants(word: string): string {
  return word
    .replace(/shch|sch|sc/g, "s")
    .replace(/t?ch|kh|ts|dz|dj/g, "")
    .replace(/ph|[wbf]/g, "v")
    .replace(/[aeiouyjhcgxוי]/g, "")
    .replace(/(.)\1+/g, "$1");
}
