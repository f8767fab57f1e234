import { parseRule } from "../../../model/mapping.ts";
import type { Identifier, Name } from "../../../model/record/document.ts";
import { findIsbns, findIssns, qualifiedIdentifier } from "../../../model/record/identifiers.ts";
import { controlValue, type DataField } from "../../../model/record/marc.ts";
import { append, joined, type Reading, subfieldTexts } from "../reading.ts";
import type { Hit } from "../select.ts";
import { element } from "../text.ts";
import { headingName } from "./names.ts";
import { type Filed, filed } from "./non-sort.ts";

/** What a linking field says about the other record. */
interface Linked {
  title?: Filed;
  id?: string;
  identifiers: Identifier[];
  volume?: string;
  date?: string;
  names: Name[];
}

const [EMBEDDED_TITLE, EMBEDDED_NAME, MARC21_TITLE, UNIMARC_TITLE] = parseRule(
  "200aehi : 700abcdf : 773t : 461toih",
).selectors;

/** UNIMARC's older technique: each $1 holds a tag and its indicators, or a control field, and the subfields follow. */
function embeddedFields(field: DataField): DataField[] {
  const fields: DataField[] = [];
  for (const { code, value } of field.subfields) {
    if (code !== "1") fields.at(-1)?.subfields.push({ code, value });
    else if (/^\d{3}/.test(value)) {
      const subfields = value < "010" ? [{ code: "", value: value.slice(3) }] : [];
      fields.push({ tag: value.slice(0, 3), ind1: value[3] ?? " ", ind2: value[4] ?? " ", subfields });
    }
  }
  return fields;
}

function standardNumbers(isbns: string[], issns: string[]): Identifier[] {
  if (isbns.length + issns.length === 0) return [];
  return [
    ...isbns.flatMap(findIsbns).map((value) => ({ scheme: "isbn", value })),
    ...issns.flatMap(findIssns).map((value) => ({ scheme: "issn", value })),
  ];
}

function titleIn(reading: Reading, hit: Hit): Filed | undefined {
  const title = filed(joined(reading, hit, reading.conventions), 0);
  return title.text ? title : undefined;
}

function fromEmbedded(reading: Reading, fields: DataField[], outer: DataField): Linked {
  const within = (tag: string, code: string): string[] =>
    fields.flatMap((field) => (field.tag === tag ? subfieldTexts(field, code) : []));
  const titleTag = ["200", "500", "530", "225", "501", "517"].find((tag) => fields.some((field) => field.tag === tag));
  // SBN's older exports open a new 200 for each subfield, and file the author under the wrong code.
  const subfields = fields.flatMap((field) => (field.tag === titleTag ? field.subfields : []));
  const names = fields
    .filter(({ tag }) => /^7[01][01]$/.test(tag))
    .map((field): Name => ({ ...headingName({ field, selector: EMBEDDED_NAME }, "unimarc"), primary: true }));
  const id = fields.find(({ tag }) => tag === "001")?.subfields[0].value.trim() || undefined;
  const number = id ? qualifiedIdentifier(id) : undefined;
  return {
    title: titleIn(reading, { field: { tag: "200", ind1: " ", ind2: " ", subfields }, selector: EMBEDDED_TITLE }),
    id,
    identifiers: [...(number ? [number] : []), ...standardNumbers(within("010", "a"), within("011", "a"))],
    volume: within(titleTag ?? "200", "v")[0] ?? subfieldTexts(outer, "v").find((text) => /\d/.test(text)),
    date: within("210", "d")[0],
    names: names.filter(({ text }) => text),
  };
}

function fromUnimarc(reading: Reading, field: DataField): Linked {
  const embedded = embeddedFields(field);
  if (embedded.length > 0) return fromEmbedded(reading, embedded, field);
  const title = titleIn(reading, { field, selector: UNIMARC_TITLE });
  const authors = subfieldTexts(field, "a");
  const id = subfieldTexts(field, "0")[0];
  const fromBnf = id && controlValue(reading.record, "001")?.startsWith("FRBNF");
  const number = id ? qualifiedIdentifier(fromBnf && /^\d{8}$/.test(id) ? `FRBNF${id}` : id) : undefined;
  return {
    // Without a $t, the title has been put in $a.
    title: title ?? (authors[0] ? { text: authors[0] } : undefined),
    id,
    identifiers: [
      ...(number ? [number] : []),
      ...standardNumbers(subfieldTexts(field, "y"), subfieldTexts(field, "x")),
    ],
    volume: subfieldTexts(field, "v")[0],
    date: subfieldTexts(field, "d")[0],
    names: title ? authors.map((text) => ({ text, kind: "person", primary: true })) : [],
  };
}

function fromMarc21(reading: Reading, field: DataField): Linked {
  const numbers = subfieldTexts(field, "w");
  const own = `(${controlValue(reading.record, "003")?.trim()})`;
  const local = numbers.find((number) => !number.startsWith("(") || number.startsWith(own));
  const fallback = subfieldTexts(field, "s")[0] ?? subfieldTexts(field, "a")[0];
  return {
    title: titleIn(reading, { field, selector: MARC21_TITLE }) ?? (fallback ? { text: fallback } : undefined),
    id: local?.replace(own, "").trim(),
    identifiers: [
      ...numbers.map(qualifiedIdentifier).filter((number) => number !== undefined),
      ...standardNumbers(subfieldTexts(field, "z"), subfieldTexts(field, "x")),
    ],
    volume: subfieldTexts(field, field.tag >= "800" ? "v" : "g").reduce((all, text) => append(all, ", ", text), ""),
    // In $g, a bare number of four digits may be a page.
    date:
      field.tag === "773"
        ? (/\([^)]*\d{4}[^)]*\)/.exec(subfieldTexts(field, "g").join())?.[0] ??
          /\d{4}\W*$/.exec(
            subfieldTexts(field, "d")
              .join()
              .replace(/\d{4}-.*/, ""),
          )?.[0])
        : undefined,
    names: [],
  };
}

export function linkedRecord(reading: Reading, hit: Hit): Linked {
  const { field } = hit;
  if (reading.schema === "unimarc" && field.tag[0] === "4") return fromUnimarc(reading, field);
  if (reading.schema === "marc21" && /^7[6-8]/.test(field.tag)) return fromMarc21(reading, field);
  const title = titleIn(reading, hit);
  const isAddress = /^https?:\/\//.test(title?.text ?? "");
  const volume = field.subfields.find(({ code }) => code === "v")?.value;
  const numbers = hit.selector.named ? subfieldTexts(field, "x") : [];
  return {
    title: isAddress ? undefined : title,
    identifiers: standardNumbers(numbers, numbers),
    volume: volume && element(volume),
    names: [],
  };
}
