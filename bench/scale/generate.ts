import { type DataField, type Field, isDataField, type MarcRecord } from "../../model/record/marc.ts";
import { seededRandom } from "../random.ts";

const SYLLABLES = [..."bcdfglmnprstvz"].flatMap((consonant) => [..."aeiou"].map((vowel) => consonant + vowel));
const WORD = /\p{L}{4,}/gu;
/** Numbers that belong to one edition, and links that name other records. */
const NOT_INHERITED = /^(00[15]|01\d|02\d|03[05]|074|086|088|7[78]\d)$/;
const WORDED = /^(1\d\d|24\d|26[04]|490|5\d\d|6[0-5]\d|7[0-4]\d|8[0-3]\d)$/;
const DUPLICATED = 0.25;

export const MEMBERS = 10;

function wordCounts(records: readonly MarcRecord[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { fields } of records) {
    for (const field of fields) {
      if (!isDataField(field) || !WORDED.test(field.tag)) continue;
      for (const { value } of field.subfields) {
        for (const word of value.match(WORD) ?? []) counts.set(word, (counts.get(word) ?? 0) + 1);
      }
    }
  }
  return counts;
}

/**
 * Makes `count` records from the real ones, in rounds. In each round, every real record gives a new edition: another
 * year and number, a new word in its title, and new forms of half of the rare words, so that the vocabulary keeps
 * growing while common words stay common. One edition in four is also held by a second member, which makes a fifth of
 * the records duplicates; half of those lack the number, so that they have to be matched by description.
 */
export function* generate(
  real: readonly MarcRecord[],
  count: number,
  seed: number,
): Generator<[member: number, MarcRecord]> {
  const random = seededRandom(seed);
  const pick = (size: number): number => Math.floor(random() * size);
  const counts = wordCounts(real);
  let forms = new Map<string, string>();
  const formOf = (word: string): string => {
    if ((counts.get(word) ?? 0) > 20) return word;
    if (!forms.has(word)) forms.set(word, random() < 0.5 ? word : word + SYLLABLES[pick(70)] + SYLLABLES[pick(70)]);
    return forms.get(word) as string;
  };
  const reworded = (field: DataField, shift: number): DataField => ({
    ...field,
    subfields: field.subfields.map(({ code, value }) => {
      if (/^26[04]c$/.test(field.tag + code))
        return { code, value: value.replace(/\d{4}/g, (year) => `${+year - shift}`) };
      const text = /\d/.test(code) ? value : value.replace(WORD, formOf);
      if (field.tag + code !== "245a") return { code, value: text };
      const coined = SYLLABLES[pick(70)] + SYLLABLES[pick(70)] + SYLLABLES[pick(70)];
      return { code, value: text.replace(/[\s.,:;/=]*$/, (end) => ` ${coined}${end}`) };
    }),
  });
  const inherit = (field: Field, edition: number, shift: number): Field => {
    if (!isDataField(field)) {
      const dated = field.value.replace(/^(.{7})(\d{4})/, (_, head, year) => `${head}${Math.max(1000, +year - shift)}`);
      return field.tag === "008" ? { tag: "008", value: dated } : field;
    }
    if (field.tag !== "856") return WORDED.test(field.tag) ? reworded(field, shift) : field;
    const subfields = field.subfields.map(({ code, value }) => ({
      code,
      value: code === "u" ? `${value}/${edition}` : value,
    }));
    return { ...field, subfields };
  };

  for (let edition = 0, made = 0; made < count; edition++) {
    if (edition % real.length === 0) forms = new Map();
    const { leader, fields } = real[edition % real.length];
    const shift = pick(60);
    const described = fields
      .filter(({ tag }) => !NOT_INHERITED.test(tag))
      .map((field) => inherit(field, edition, shift));
    const number = { tag: "035", ind1: " ", ind2: " ", subfields: [{ code: "a", value: `(OCoLC)${edition + 1}` }] };
    const record = (kept: Field[]): MarcRecord => ({
      leader,
      fields: [{ tag: "001", value: `g${made++}` }, ...kept].sort(
        (a, b) => Number(a.tag > b.tag) - Number(a.tag < b.tag),
      ),
    });
    const member = pick(MEMBERS);
    yield [member, record([number, ...described])];
    if (made === count || random() >= DUPLICATED) continue;
    const shorter = described.filter(({ tag }) => !/^[56]/.test(tag) || random() < 0.7);
    yield [(member + 1 + pick(MEMBERS - 1)) % MEMBERS, record(random() < 0.5 ? shorter : [number, ...shorter])];
  }
}
