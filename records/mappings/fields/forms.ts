// What a record's type does not tell: large print, an audiobook, the kind of disc, a running time, a scale.
import { Cache } from "../../../model/cache.ts";
import type { Description, Form } from "../../../model/record/document.ts";
import { controlValue, dataFields, isDataField, subfieldValue } from "../../../model/record/marc.ts";
import { type Reading, values } from "../reading.ts";
import { FORM_EVIDENCE, FORM_SIGNS } from "../tables/forms.ts";
import { comparable } from "../text.ts";

type Material = Pick<Description, "type" | "carrier" | "extent" | "edition">;

const SIGNS = Object.entries(FORM_SIGNS) as [Form, NonNullable<(typeof FORM_SIGNS)[Form]>][];
/** Most records have none of the words, and one test shows that. */
const ANY_WORD = new RegExp(SIGNS.flatMap(([, { words }]) => words?.source ?? []).join("|"));
const folded = new Cache<string, string>();
const CODED_TAGS = new Set(["007", "008", "105", "110", "115", "126", "135"]);

/** Accompanying material, after the "+" of an extent, is not what the record describes. */
function evidence(reading: Reading, { extent = "", edition = "" }: Material): { words: string; codes: string[] } {
  const texts = [edition, ...values(reading, "type")];
  const codes: string[] = [];
  const table = FORM_EVIDENCE[reading.schema];
  for (const field of table ? reading.record.fields : []) {
    const wanted = table?.[field.tag];
    if (CODED_TAGS.has(field.tag))
      codes.push(`${field.tag} ${isDataField(field) ? subfieldValue(field, "a") : field.value}`);
    if (!wanted || !isDataField(field)) continue;
    for (const { code, value } of field.subfields) {
      // As a topic, "Large type books" and "Talking books" name a form; "Braille" and "Comic books" may be the subject.
      if (
        wanted.includes(code) ||
        (field.tag === "650" && value.length < 20 && /^(large type|talking) books\W*$/i.test(value))
      )
        texts.push(value);
    }
  }
  return {
    words: [comparable(extent.split(" + ")[0]), ...texts.map((text) => folded.get(text, comparable))].join(" ").trim(),
    codes,
  };
}

export function readForms(reading: Reading, material: Material, unique: boolean): Form[] {
  const { type, carrier } = material;
  const { words, codes } = evidence(reading, material);
  const hasWords = ANY_WORD.test(words);
  const forms = new Set<Form>();
  for (const [form, sign] of SIGNS) {
    if (sign.types && !sign.types.includes(type)) continue;
    if (sign.physical && carrier === "online") continue;
    if ((hasWords && sign.words?.test(words)) || (sign.codes && codes.some((code) => sign.codes?.test(code))))
      forms.add(form);
  }
  if (carrier === "large-print" || carrier === "braille" || carrier === "microform") forms.add(carrier);
  if (carrier === "online" && type === "book") forms.add("ebook");
  if (unique && (type === "score" || type === "map")) forms.add("manuscript");
  // Spoken word is a book unless the record says that it is sounds, a lecture, an interview or a course.
  const isSpoken = type === "sound" && reading.record.leader[6] === "i";
  if (isSpoken && !codes.some((code) => /^008 .{30}[cijlrst]/.test(code))) forms.add("audiobook");
  if (/\b(sounds|snd)\b/.test(words) && !/spoken word/.test(words)) forms.delete("audiobook");
  // A 4K disc is a kind of Blu-ray, and a Blu-ray is often coded as a DVD, so the newer wins unless both are in the box.
  if (!/combo|\b(blu ?ray|dvd)( discs?)? (and |et |e )?\d? ?(dvd|blu ?ray)\b/.test(words)) {
    if (forms.has("4k")) forms.delete("blu-ray");
    if (forms.has("4k") || forms.has("blu-ray")) forms.delete("dvd");
  }
  return [...forms];
}

const NUMBER_KINDS: Record<string, "plate" | "issue"> = { 0: "issue", 2: "plate", 3: "issue", 4: "issue", 5: "issue" };

type Particulars = Pick<Description, "unique" | "prepublication" | "publisherNumbers" | "minutes" | "scale">;

/** The coded facts that tell two editions apart. */
export function readParticulars({ schema, record, isMarc }: Reading, type: Description["type"]): Particulars {
  if (!isMarc) return { unique: type === "manuscript" || undefined };
  const { leader } = record;
  const isMarc21 = schema === "marc21";
  const first = (tag: string, code: string): string => subfieldValue(dataFields(record, tag)[0], code)?.trim() ?? "";
  const publisherNumbers: Particulars["publisherNumbers"] = [];
  let prepublication = leader[17] === (isMarc21 ? "8" : "2");
  for (const field of record.fields) {
    prepublication ||= field.tag === (isMarc21 ? "263" : "211");
    if (field.tag > "071" || !isDataField(field)) continue;
    const kind =
      field.tag === (isMarc21 ? "028" : "071")
        ? NUMBER_KINDS[field.ind1]
        : isMarc21 && field.tag === "024" && field.ind1 === "8" && "other";
    const number = kind && subfieldValue(field, "a")?.trim();
    if (kind && number) publisherNumbers.push({ kind, number });
  }
  let minutes = 0;
  if (type === "video" || type === "sound") {
    const coded = isMarc21 ? controlValue(record, "008")?.slice(18, 21) : first("115", "a").slice(1, 4);
    const [, hours, rest] = /^(\d\d)(\d\d)\d\d$/.exec(first(isMarc21 ? "306" : "127", "a")) ?? [];
    minutes = (type === "video" && Number(coded)) || Number(hours) * 60 + Number(rest);
  }
  const isUnique =
    (isMarc21 ? "dft" : "bdf").includes(leader[6]) ||
    (isMarc21 && leader[8] === "a" && leader[6] !== "a") ||
    type === "manuscript";
  return {
    unique: (isUnique && type !== "thesis") || undefined,
    prepublication: prepublication || undefined,
    publisherNumbers: publisherNumbers.length > 0 ? publisherNumbers : undefined,
    minutes: minutes || undefined,
    scale: (type === "map" && Number(first(isMarc21 ? "034" : "123", "b"))) || undefined,
  };
}
