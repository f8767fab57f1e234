// Records that are not valid UTF-8. Their values arrive as byte strings.
import { type Field, isDataField, type MarcRecord, type Subfield } from "../../model/record/marc.ts";
import type { Finding } from "../../model/record/record.ts";
import { noteOnce, repaired, warning } from "../findings.ts";
import { mapValues } from "../formats/syntax.ts";
import { bytesOf, decodeUtf8, recode, validUtf8 } from "./code-pages.ts";
import { fits, isIso2022, prefers, readWord } from "./guess.ts";
import { Iso2022Decoder } from "./iso2022.ts";
import { highWords } from "./plain-text.ts";

const WORD = /[A-Za-z\x80-\xff]+/g;
/** MARC-8's ways to select a set. Where they stand, high bytes may be in that set too. */
export const DESIGNATION = /\x1b(?:[(,)*+-]!?[BENPQS234]|\$[(,)-]?1)/;
/** Accented Latin letters, accents, and punctuation. Other UTF-8 sequences turn up by chance in Cyrillic code pages. */
const LATIN_IN_UTF8 = /^(?:[A-Za-z]|[\xc2-\xc5\xca\xcc][\x80-\xbf]|\xe2\x80[\x93-\xa6])+$/;

const SIGN_OF_ANOTHER = /[A-Za-z ][\xc2-\xc5\xcc\xd0\xd1][\x80-\xbf]|\xe2\x80|\x1b/;

function* valuesOf({ fields }: MarcRecord): Generator<string> {
  for (const field of fields) {
    if (isDataField(field)) for (const { value } of field.subfields) yield value;
    else yield field.value;
  }
}

/** Whether a record's first words agree with the character set of its file, and it shows no sign of another. */
export function isLikeItsFile(record: string, encoding: string): boolean {
  return !SIGN_OF_ANOTHER.test(record) && fits(highWords([record], 8), encoding);
}

export interface Words {
  /** Those that are not UTF-8, as evidence of what they are. */
  legacy: string[];
  /** How a word is read if it is UTF-8, whole or damaged. Absent if none is. */
  asUtf8?: (word: string) => string | undefined;
  /** The others are stray bytes. */
  mostlyUtf8: boolean;
}

/** One record may hold both, when a field was pasted in from elsewhere or cut in the middle of a character. */
export function sortWords(marc: MarcRecord): Words {
  const words = highWords(valuesOf(marc));
  const decoded = words.map((word) => (/[\xc2-\xf4][\x80-\xbf]/.test(word) ? decodeUtf8(bytesOf(word)) : ""));
  const count = (pattern: RegExp): number => decoded.join("").match(pattern)?.length ?? 0;
  const strays = words.reduce(
    (sum, word, index) => sum + (decoded[index] ? 0 : word.replace(/[A-Za-z]/g, "").length),
    0,
  );
  const mostly = count(/[^\0-\x7f\ufffd]/g) > 2 * (count(/\ufffd/g) + strays);
  const asUtf8 = (word: string): string | undefined => {
    // A field that was cut to length ends in the first byte of a character.
    if (/[a-z](\xc3|\xe2\x80)$/.test(word) || (mostly && /[\xc2-\xf4][\x80-\xbf]/.test(word)))
      return decodeUtf8(bytesOf(word));
    return LATIN_IN_UTF8.test(word) && /[A-Za-z]|^[\xc3\xe2]/.test(word) ? validUtf8(bytesOf(word)) : undefined;
  };
  const legacy = words.filter((word) => asUtf8(word) === undefined);
  return {
    legacy,
    asUtf8: legacy.length < words.length ? asUtf8 : undefined,
    mostlyUtf8: mostly || legacy.length === 0,
  };
}

/** Systems that hold MARC-8 or ISO 5426 often let Latin-1 in through their editor, a field at a time. */
function isLatin1(value: string, encoding: string): boolean {
  if (/\x1b|&#x/.test(value)) return false;
  // An accent on a space is how ISO 5426 writes a degree sign.
  const words = highWords([value]).filter((word) => /[A-Za-z]{2}/.test(word));
  return prefers(words, "windows-1252", encoding);
}

/**
 * Sirsi keeps subfields apart with "|", and on export turns every "|" into a delimiter: also where that byte is
 * the Cyrillic Э, or a part of an East Asian character.
 */
export function rejoinSubfields(field: Field): void {
  if (!isDataField(field)) return;
  const joined: Subfield[] = [];
  for (const subfield of field.subfields) {
    const open = joined.at(-1);
    if (open && isCutAtBar(open.value, subfield.code)) open.value += `|${subfield.code}${subfield.value}`;
    else joined.push(subfield);
  }
  field.subfields = joined;
}

function isCutAtBar(value: string, nextCode: string): boolean {
  if (!value.includes("\x1b")) return false;
  const lastRun = value.slice(value.lastIndexOf("\x1b"));
  if (lastRun.startsWith("\x1b(N")) return lastRun.length === 3 || /[A-Z]/.test(nextCode);
  return lastRun.startsWith("\x1b$1") && readWord(lastRun, "marc-8").endsWith("\ufffd");
}

export interface Recoding {
  encoding: string;
  declaredSets: string;
  asUtf8: Words["asUtf8"];
  /** The character set was guessed, so single fields may be in another. */
  guessed: boolean;
}

export const BAD_ESCAPE = warning(
  "bad-escape",
  "An escape sequence names no known character set, so some text may be wrong.",
);

/** Decodes the values in place. */
export function recodeValues(
  marc: MarcRecord,
  { encoding, declaredSets, asUtf8, guessed }: Recoding,
  findings: Finding[],
): void {
  for (const field of marc.fields) {
    if (encoding === "marc-8") rejoinSubfields(field);
    let decoder: Iso2022Decoder | undefined;
    const legacy = (text: string): string => {
      if (!isIso2022(encoding)) return recode(text, encoding);
      if (!decoder && !/[^ -~]|&#x/.test(text)) return text;
      if (guessed && isLatin1(text, encoding)) {
        noteOnce(findings, repaired("mixed-encodings", `The record mixes ${encoding} with windows-1252.`));
        return recode(text, "windows-1252");
      }
      decoder ??= new Iso2022Decoder({ name: encoding, declaredSets });
      return decoder.decode(text).normalize();
    };
    mapValues(field, (value) => {
      if (!asUtf8 || !highWords([value]).some((word) => asUtf8(word) !== undefined)) return legacy(value);
      return value.replace(WORD, (word) => asUtf8(word) ?? legacy(word));
    });
    if (decoder?.badEscape) noteOnce(findings, BAD_ESCAPE);
  }
}
