import type { Form, MaterialType } from "../../../model/record/document.ts";

interface FormSign {
  /** The types that can have this form. Any, if left out. */
  types?: MaterialType[];
  /** It is a thing to hold, so the record of an online copy only repeats it from its original. */
  physical?: true;
  /** In the evidence, without capitals, accents or punctuation. */
  words?: RegExp;
  /** In a coded field, after its tag and a space: MARC 21's 007 and 008, or $a of UNIMARC's 1XX. */
  codes?: RegExp;
}

const video = { types: ["video"], physical: true } satisfies FormSign;
const sound = { types: ["sound"], physical: true } satisfies FormSign;

export const FORM_SIGNS: Partial<Record<Form, FormSign>> = {
  "large-print": {
    types: ["book", "serial", "score"],
    words:
      /large (print|type)|\blg print|grandi caratteri|caratteri grandi|corpo 1[68]|(gros|grands) caracteres|gro(ss|ß)druck|letra grande|grote ?letter/,
    codes: /^007 tb/,
  },
  braille: {
    types: ["book", "serial", "score"],
    words: /\b(of|in|en) braille|braille (books|edition)/,
    codes: /^007 (tc|fb)/,
  },
  audiobook: {
    types: ["sound", "book"],
    words:
      /audio ?books?\b|talking books?\b|audiolibr|libr[oi] parlat|livres? (audio|lus?|sonores?)\b|textes? lus?\b|horbuch|audiolivro|luisterboek|^spoken word|\bspw\b/,
  },
  comic: {
    types: ["book", "serial"],
    words: /comic books|graphic novels?|\bcomics\b|bandes? dessinees?|\bfumett[io]|\bmangas?\b|historietas/,
    codes: /^008 .{24,27}6.{11}|^105 .{4,7}t/,
  },
  newspaper: { types: ["serial"], words: /\bnewspapers?\b|quotidiano|\bzeitung\b/, codes: /^008 .{21}n|^110 c/ },
  dvd: { ...video, words: /\bdvds?\b/, codes: /^007 vd..v/ },
  "blu-ray": { ...video, words: /blu ?ray|\bbd (video|rom)/, codes: /^007 vd..s/ },
  "4k": { ...video, words: /\b4k (ultra|uhd|blu|dis[ck]|videodisc)|ultra hd|\buhd\b|blu ?ray (disc )?4k/ },
  vhs: { ...video, words: /\bvhs\b/, codes: /^007 vf..b/ },
  cd: {
    ...sound,
    words:
      /\bcds?\b|compact dis[ck]|disques? compacts?|\b4 3 4 in\b|digital.{0,30}\b12 cm|(sound|audio) discs? [\w ]{0,12}digital/,
    codes: /^007 sd.f/,
  },
  vinyl: {
    ...sound,
    words:
      /\blps?\b|vin[yi]le?\b|\b(33 1 3|33|45) (rpm|r min|upm|giri|t|tours)\b|(sound|audio) discs? [\w ]{0,12}analog|schallpl|microsillon/,
    codes: /^007 sd.[bc]/,
  },
  cassette: { ...sound, words: /cassett[ae]|kassette/, codes: /^007 ss/ },
  mp3: { types: ["sound"], words: /\bmp3\b/ },
  "cd-rom": {
    types: ["software", "book", "serial", "map"],
    physical: true,
    words: /^\d* ?(cd|dvd) ?roms?\b|^\d+ computer (optical|laser optical) dis|^\d+ disques? optiques? numeriques?/,
  },
  "video-game": {
    types: ["software", "video"],
    words: /(video|computer) ?games?\b|videogioc|jeux? video|videojuego|computerspiel/,
  },
};

/** By tag, the subfields that may name a form. The extent, the edition and the `type` rule are read in any schema. */
export const FORM_EVIDENCE: Record<string, Record<string, string> | undefined> = {
  marc21: {
    "020": "q",
    245: "h",
    336: "ab",
    340: "n",
    344: "c",
    346: "a",
    347: "b",
    380: "a",
    538: "a",
    600: "v",
    650: "v",
    651: "v",
    655: "a",
  },
  unimarc: { "010": "b", 181: "c", 200: "b", 203: "a", 337: "a", 606: "j", 608: "a" },
};
