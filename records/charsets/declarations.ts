// What a record and its file say about their character set. They are often wrong, so they only tip the balance.
import { encodingName } from "../../model/encodings.ts";
import { controlValue, dataFields, type Flavour, type MarcRecord, subfieldValue } from "../../model/record/marc.ts";
import type { FileContext } from "../../model/record/record.ts";

/** UNIMARC's codes, with those that RUSMARC adds. */
const UNIMARC_CODES: Record<string, string | undefined> = {
  "50": "utf-8",
  "02": "koi8-r",
  "03": "iso-5426",
  "79": "cp866",
  "89": "windows-1251",
  "99": "koi8-r",
};

/** UNIMARC's four character-set codes: 100 $a/26-33, or 13-20 in an authority record. */
export function declaredSets(marc: MarcRecord): string {
  const coded = subfieldValue(dataFields(marc, "100")[0], "a") ?? "";
  return coded.length < 28 ? coded.slice(13, 21) : coded.slice(26, 34);
}

export function declaredEncoding(
  marc: MarcRecord,
  flavour: Flavour | undefined,
  context: FileContext,
): string | undefined {
  if (typeof context.declared === "string") return encodingName(context.declared);
  if (context.format !== "iso2709") return undefined;
  if (flavour === "marc21") return { a: "utf-8", " ": "marc-8" }[marc.leader[9]];
  const sets = declaredSets(marc);
  return UNIMARC_CODES[sets.slice(0, 2)] ?? UNIMARC_CODES[sets.slice(2, 4)];
}

export function declaredLanguage(marc: MarcRecord, flavour: Flavour | undefined): string | undefined {
  const code =
    flavour === "unimarc" ? subfieldValue(dataFields(marc, "101")[0], "a") : controlValue(marc, "008")?.slice(35, 38);
  return code && /^[a-z]{3}$/i.test(code) ? code.toLowerCase() : undefined;
}

export type Hint = [encoding: string, weight: number];

/** The character sets that are at home in a format. */
export function customs(flavour: Flavour | undefined, { format }: FileContext): Hint[] {
  if (format === "isis") {
    return [
      ["cp850", 3],
      ["cp437", 3],
    ];
  }
  if (!flavour) return [];
  const [own, other] = flavour === "marc21" ? ["marc-8", "iso-5426"] : ["iso-5426", "marc-8"];
  return [
    [own, format === "iso2709" ? 7 : 4],
    [other, 3],
  ];
}

export function hints(marc: MarcRecord, flavour: Flavour | undefined, context: FileContext): Hint[] {
  const all = customs(flavour, context);
  const declared = declaredEncoding(marc, flavour, context);
  if (declared) all.push([declared, context.declared ? 8 : 3]);
  // Records of ISO 2709 are gathered from many sources. Any other file has been saved whole by one program.
  if (typeof context.encoding === "string") all.push([context.encoding, context.format === "iso2709" ? 6 : 20]);
  return all;
}
