import { deweyCaptions, normalDewey } from "../../../model/record/dewey.ts";
import { type Classification, SUBDIVISION, type Subject } from "../../../model/record/document.ts";
import { type Flavour, subfieldValue } from "../../../model/record/marc.ts";
import { append, distinct, type Reading, separatorBefore, texts, values } from "../reading.ts";
import { type Hit, rawValues, takes } from "../select.ts";
import { clean, element, trimPunctuation } from "../text.ts";
import { addVariant, authorityOf } from "./names.ts";
import { linkNumber } from "./original-script.ts";

const SUBDIVIDES = { marc21: "vxyz", unimarc: "jxyz" };
const OTHER_SCHEMES = ["lcc", "udc", "sudoc"] as const;
const QUALIFIERS = /^(600[cf]|60[12][cdef])$/;
/** Fields whose every $a is a term of its own. */
const KEYWORDS = { marc21: "653", unimarc: "610" };

/** A heading with its subdivisions, in a bibliographic or an authority record. */
export function subjectHeading({ field, selector }: Hit, flavour: Flavour): string {
  const { tag } = field;
  const hierarchical = tag === "662" || tag === "617";
  let heading = "";
  let level = "";
  for (const { code, value } of field.subfields) {
    let piece = takes(selector, code) && clean(value);
    if (!piece) continue;
    if (level && (hierarchical || code === "a" || SUBDIVIDES[flavour].includes(code))) {
      heading += trimPunctuation(level) + SUBDIVISION;
      level = "";
    }
    if (level && flavour === "unimarc" && QUALIFIERS.test(tag + code) && !/^[(<]/.test(piece)) {
      // UNIMARC leaves the brackets around qualifiers to the display.
      piece = level.endsWith(")") ? `; ${piece})` : `(${piece})`;
      level = level.replace(/\)$/, "");
    }
    level = level ? append(level, separatorBefore(flavour, tag, code), piece) : piece;
  }
  return heading + trimPunctuation(level);
}

/** SBN and spreadsheets write the subdivisions into the text, with one dash or two. */
function withSubdivisions(text: string): string {
  return text.replace(/ ?-- ?|(?<!\d) [-–—] | [-–—] (?!\d)/g, SUBDIVISION);
}

/** Between several terms in one value. CDS/ISIS has its own sign for a repeated field. */
const SEPARATORS: Record<string, RegExp> = { dc: /[;|]/, row: /[;|\n]| \/ /, isis: /[;|%]| \/ / };

function termsIn(reading: Reading, raw: string): string[] {
  const angled = reading.schema === "isis" && raw.match(/(?<=<)[^<>]+(?=>)/g);
  if (angled) return angled;
  const terms = raw.split(SEPARATORS[reading.schema]);
  return terms.map((term) => withSubdivisions(clean(term)));
}

function subjectsIn(reading: Reading, hit: Hit): Subject[] {
  const { schema } = reading;
  if (schema !== "marc21" && schema !== "unimarc") {
    const terms = termsIn(reading, rawValues(hit).join(SUBDIVISION));
    return terms
      .filter((term) => !/^\s*(info:eu-repo|https?:|ddc:)/i.test(term))
      .map((term) => ({ text: element(term) }));
  }
  if (hit.field.tag === KEYWORDS[schema])
    return rawValues(hit).flatMap((terms) =>
      clean(terms)
        .split(";")
        .map((term) => ({ text: element(term) })),
    );
  const heading = subjectHeading(hit, schema);
  const text =
    reading.fromSbn || hit.field.subfields.some(({ value }) => value.includes("--"))
      ? withSubdivisions(heading)
      : heading;
  return [{ text, authority: authorityOf(hit.field, schema) }];
}

export function readSubjects(reading: Reading): Subject[] {
  const subjects: Subject[] = [];
  const linked = new Map<string | undefined, Subject>();
  for (const hit of reading.hits("subject")) {
    const found = subjectsIn(reading, hit);
    subjects.push(...found);
    if (reading.scriptHits && found.length === 1) linked.set(linkNumber(hit.field), found[0]);
  }
  linked.delete(undefined);
  for (const hit of reading.scriptHits?.("subject") ?? []) {
    const twin = linked.get(linkNumber(hit.field));
    for (const subject of subjectsIn(reading, hit)) {
      if (twin) addVariant(twin, subject.text);
      else subjects.push(subject);
    }
  }
  return distinct(
    subjects.filter(({ text }) => text.length > 3 || /[\p{L}\d]/u.test(text)),
    ({ text }) => text.toLowerCase(),
  );
}

function deweyNumbers(reading: Reading): string[] {
  const written = values(reading, "dewey");
  if (reading.schema === "dc") {
    return [...written, ...values(reading, "subject").flatMap((term) => /\bddc[:/](\d.*)/i.exec(term)?.[1] ?? [])];
  }
  // A spreadsheet takes 004.6 for a number and drops its zeros.
  const padded = (text: string): string => text.replace(/^\d{1,2}(?=[.,]\d|$)/, (digits) => digits.padStart(3, "0"));
  return reading.schema === "row" ? written.flatMap((cell) => cell.split(/; ?/)).map(padded) : written;
}

export function readClassifications(reading: Reading): Classification[] {
  const found: Classification[] = [];
  for (const text of deweyNumbers(reading)) {
    const number = normalDewey(text);
    if (number) found.push({ scheme: "dewey", number, captions: deweyCaptions(number, reading.language) });
  }
  // SBN sends the meaning of the whole number with it.
  for (const { field } of reading.schema === "unimarc" ? reading.hits("dewey") : []) {
    const caption = element(subfieldValue(field, "c") ?? subfieldValue(field, "1") ?? "");
    const number = normalDewey(subfieldValue(field, "a") ?? "");
    if (/\p{L}{3}/u.test(caption)) found.find((each) => each.number === number)?.captions?.push(caption);
  }
  for (const scheme of OTHER_SCHEMES) {
    for (const number of texts(reading, scheme)) found.push({ scheme, number });
  }
  for (const hit of reading.hits("classification")) {
    const scheme = element(subfieldValue(hit.field, "2") ?? "") || (hit.field.tag === "060" ? "nlm" : "local");
    for (const number of rawValues(hit).map(element)) if (number) found.push({ scheme, number });
  }
  return distinct(found, ({ scheme, number }) => scheme + number);
}
