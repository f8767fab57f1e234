// MARC-8 and ISO 5426 are both built on ISO 2022: escape sequences switch between sets of 94 characters, and an
// accent is written before its letter.
import { EAST_ASIAN_ROWS } from "./east-asian.ts";
import { type GraphicSet, ISO5426_SET, MARC8_SETS } from "./graphic-sets.ts";

export type Iso2022Name = "marc-8" | "iso-5426";

export interface Iso2022Options {
  name: Iso2022Name;
  /** The text is Unicode already, and only its escape sequences are left to obey. */
  decoded?: boolean;
  /** UNIMARC's 100 $a/26-33: two digits for each of the sets G0 to G3. */
  declaredSets?: string;
}

const ESC = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const UNKNOWN = "\ufffd";
const PLAIN_RUN = /[ -%'-~]+/y;
const REFERENCE = /^&#x([\dA-Fa-f]{2,5});/;

const ASCII: GraphicSet = { characters: "", accents: "" };
const EAST_ASIAN: GraphicSet = { characters: "", accents: "" };
const ANSEL = MARC8_SETS.E as GraphicSet;
/** These have no letters of their own, so a letter means that the way back to ASCII was left out. */
const SYMBOL_SETS = [MARC8_SETS.b, MARC8_SETS.g, MARC8_SETS.p];
const DESIGNATED: Record<string, GraphicSet | undefined> = { ...MARC8_SETS, B: ASCII, s: ASCII, P: ISO5426_SET };
const UNIMARC_SETS: Record<string, GraphicSet | undefined> = {
  "02": MARC8_SETS.N,
  "03": ISO5426_SET,
  "04": MARC8_SETS.Q,
  "05": MARC8_SETS.S,
};
const CONTROLS: Record<number, string | undefined> = { 136: "\x98", 137: "\x9c", 141: "\u200d", 142: "\u200c" };
/** The second half of a ligature or double tilde. Unicode writes one mark for both halves. */
const SECOND_HALVES = new Map([
  [ANSEL, [0x6c, 0x7b]],
  [ISO5426_SET, [0x5e, 0x5f]],
]);
const REGISTERS: Record<string, number | undefined> = { "(": 0, ",": 0, ")": 1, "-": 1, "*": 2, "+": 3 };
const LEFT_SHIFTS: Record<string, number | undefined> = { n: 2, o: 3 };
const RIGHT_SHIFTS: Record<string, number | undefined> = { "~": 1, "}": 2, "|": 3 };

let eastAsian: Map<number, string> | undefined;

function eastAsianCharacter(code: number): string | undefined {
  if (!eastAsian) {
    eastAsian = new Map();
    for (const row of EAST_ASIAN_ROWS.split("\n")) {
      const prefix = (row.charCodeAt(0) << 16) | (row.charCodeAt(1) << 8);
      let cell = 0;
      for (const character of row.slice(2)) {
        if (character < "\x80") cell = character.charCodeAt(0);
        else eastAsian.set(prefix | cell++, character);
      }
    }
  }
  return eastAsian.get(code);
}

/** Decodes the subfields of one field, in order. */
export class Iso2022Decoder {
  /** An escape sequence named a set that is not known, or was cut short. */
  badEscape = false;
  private readonly options: Iso2022Options;
  private sets: GraphicSet[] = [];
  private left = 0;
  private right = 1;
  private output = "";
  private accents = "";

  constructor(options: Iso2022Options) {
    this.options = options;
    this.reset();
  }

  /** `text` has one character for each byte. The result is not yet composed. */
  decode(text: string): string {
    // Each subfield should start in ASCII. One that switches back to it part of the way in has evidently not.
    const firstEscape = text.indexOf("\x1b");
    if (firstEscape < 1 || !text.startsWith("(B", firstEscape + 1)) this.reset();
    this.output = "";
    for (let at = 0; at < text.length; ) at += this.step(text, at);
    const result = this.output + this.accents;
    this.accents = "";
    return result;
  }

  private reset(): void {
    const { name, declaredSets = "" } = this.options;
    const declared = (at: number): GraphicSet => UNIMARC_SETS[declaredSets.slice(at, at + 2)] ?? ASCII;
    this.sets = [ASCII, name === "marc-8" ? ANSEL : ISO5426_SET, declared(4), declared(6)];
    this.left = 0;
    this.right = 1;
  }

  /** Returns how many bytes it used. */
  private step(text: string, at: number): number {
    const code = text.charCodeAt(at);
    if (code === ESC) return this.escape(text, at + 1) + 1;
    PLAIN_RUN.lastIndex = at;
    if (!this.accents && this.sets[this.left] === ASCII && PLAIN_RUN.test(text)) {
      this.output += text.slice(at, PLAIN_RUN.lastIndex);
      return PLAIN_RUN.lastIndex - at;
    }
    // MARC-8 writes a character that it lacks as a reference.
    const reference = text[at] === "&" && this.sets[this.left] === ASCII && REFERENCE.exec(text.slice(at, at + 9));
    if (reference && this.options.name === "marc-8") {
      this.put(String.fromCodePoint(Number.parseInt(reference[1], 16)));
      return reference[0].length;
    }
    if (this.options.name === "iso-5426" && (code === SHIFT_OUT || code === SHIFT_IN)) {
      this.left = code === SHIFT_OUT ? 1 : 0;
    } else if (code <= 0x20 || code > 0xff || (code > 0x7f && this.options.decoded)) this.put(text[at]);
    else if (code >= 0x80 && code <= 0xa0) this.output += CONTROLS[code] ?? (code === 0xa0 ? " " : text[at]);
    else {
      const set = this.sets[code < 0x80 ? this.left : this.right];
      if (set === EAST_ASIAN) return this.eastAsian(text, at);
      // SBN writes í and ì as a shifted dotless i, and drops the accent that stood on it.
      if (set === ISO5426_SET && code === 0x75 && this.left === 1) this.put("i");
      else this.graphic(set, code);
    }
    return 1;
  }

  private graphic(set: GraphicSet, byte: number): void {
    const code = byte & 0x7f;
    const character = set.characters[code - 0x21] ?? " ";
    if (set.accents.includes(character)) this.accents += character;
    else if (character !== " ") this.put(character);
    else if (!SECOND_HALVES.get(set)?.includes(code)) {
      const ascii = String.fromCharCode(code);
      const asAscii = set === ASCII || SYMBOL_SETS.includes(set) || (byte < 0x80 && !/[a-z]/i.test(ascii));
      this.put(asAscii ? ascii : UNKNOWN);
    }
  }

  private eastAsian(text: string, at: number): number {
    const [first, second, third] = [0, 1, 2].map((index) => text.charCodeAt(at + index) & 0x7f);
    const character = eastAsianCharacter((first << 16) | (second << 8) | third);
    if (character) this.put(character);
    else if (/^[.,:;=/?)\]]($|[ \x1b])/.test(text.slice(at, at + 2))) this.put(text[at]);
    else if (!this.output.endsWith(UNKNOWN)) this.put(UNKNOWN);
    // After a lost byte, stepping by one finds the next whole character.
    return character ? 3 : 1;
  }

  private put(character: string): void {
    this.output += character + this.accents;
    this.accents = "";
  }

  /** `at` is just after the ESC. Returns how many more bytes the sequence has. */
  private escape(text: string, at: number): number {
    const sequence = /^(\$?)([(,)*+-]?)!?([0-~])/.exec(text.slice(at, at + 4));
    const [whole = "", multibyte, register, final = ""] = sequence ?? [];
    if (whole.length === 1) return this.shortEscape(text, at);
    const set = multibyte ? final === "1" && EAST_ASIAN : DESIGNATED[final];
    if (set) this.sets[REGISTERS[register] ?? 0] = set;
    else this.badEscape = true;
    return whole.length;
  }

  private shortEscape(text: string, at: number): number {
    const final = text[at];
    if (final === "W" && /^[01].[01]./.test(text.slice(at + 1, at + 5))) return this.sbnLetter(text, at + 1) + 1;
    if (text.startsWith("o0\x0f", at)) {
      // The same exporter writes this for both "[" and "°", which it has no code for.
      this.put(/^[^[]*\]/.test(text.slice(at, at + 300)) || !/[\d.]$/.test(this.output.slice(-1)) ? "[" : "°");
      return 3;
    }
    if (final === "H" || final === "I") this.output += final === "H" ? "\x98" : "\x9c";
    else if ("bgps".includes(final)) this.sets[0] = DESIGNATED[final] ?? ASCII;
    else if (final in LEFT_SHIFTS) this.left = LEFT_SHIFTS[final] ?? 0;
    else if (final in RIGHT_SHIFTS) this.right = RIGHT_SHIFTS[final] ?? 1;
    else {
      this.badEscape = true;
      return 0;
    }
    return 1;
  }

  /** SBN's `ESC W 1A 0e` is è: an accent (or a space for none) and a letter, each after 0 for ASCII or 1 for ISO 5426. */
  private sbnLetter(text: string, at: number): number {
    for (const pair of [text.slice(at, at + 2), text.slice(at + 2, at + 4)]) {
      if (pair === "1u" && this.accents) this.put("i");
      else if (pair !== "0 ") this.graphic(pair[0] === "1" ? ISO5426_SET : ASCII, pair.charCodeAt(1));
    }
    return 4;
  }
}
