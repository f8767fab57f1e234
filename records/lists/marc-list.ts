// The entries of a MARC file, read in a browser. The full readers need Node's character sets, and a list needs only a
// few fields, whose accents count for nothing.
import type { ListEntry } from "../../model/list-entry.ts";
import type { DataField } from "../../model/record/marc.ts";
import { attribute, unescapeXml } from "../formats/xml/text.ts";
import { describedEntry } from "./text-list.ts";

type Field = Pick<DataField, "tag" | "subfields">;

/** Each is tags with their subfields. */
const FIELDS = {
  marc21: {
    numbers: "020a 022a 035a",
    title: "245abnp",
    authors: "100a 110a 700a",
    publisher: "260b 264b",
    year: "260c 264c",
  },
  unimarc: {
    numbers: "010a 011a",
    title: "200aehi",
    authors: "700ab 701ab 710a 702ab",
    publisher: "210c 214c",
    year: "210d 214d",
  },
};

const subfieldsOf = (data: string, mark: string): Field["subfields"] =>
  data
    .split(mark)
    .slice(1)
    .map((piece) => ({ code: piece[0], value: piece.slice(1) }));

/** The directory lists the fields in the order in which they follow it. */
function iso2709(record: string): Field[] {
  const [head, ...data] = record.trimStart().split("\x1e");
  return data.map((each, at) => ({
    tag: head.slice(24 + 12 * at, 27 + 12 * at),
    subfields: subfieldsOf(each, "\x1f"),
  }));
}

function marcxml(record: string): Field[] {
  return [...record.matchAll(/(<(?:\w+:)?datafield\s[^>]*>)(.*?)<\/(?:\w+:)?datafield>/gs)].map(
    ([, start, content]) => ({
      tag: attribute(start, "tag") ?? "",
      subfields: [...content.matchAll(/(<(?:\w+:)?subfield\s[^>]*>)([^<]*)/g)].map(([, tag, value]) => ({
        code: attribute(tag, "code") ?? "",
        value: unescapeXml(value),
      })),
    }),
  );
}

const mnemonic = (record: string): Field[] =>
  record
    .split(/\r?\n/)
    .map((line) => ({ tag: line.slice(1, 4), subfields: subfieldsOf(line.replace(/\{\w+\}/g, ""), "$") }));

function entryOf(fields: Field[]): ListEntry {
  const rules = FIELDS[fields.some(({ tag }) => tag === "245") ? "marc21" : "unimarc"];
  const values = (rule: string, between = " "): string[] =>
    rule.split(" ").flatMap((selector) =>
      fields
        .filter(({ tag }) => tag === selector.slice(0, 3))
        .map(({ subfields }) => subfields.filter(({ code }) => selector.slice(3).includes(code)))
        .map((subfields) => subfields.map(({ value }) => value.replace(/[\s/:;,=]+$|\p{Cc}/gu, "")).join(between))
        .filter(Boolean),
    );
  return describedEntry({
    numbers: values(rules.numbers).filter((number) => /^[\d(]/.test(number) && !/^\((?!OCoLC)/.test(number)),
    title: values(rules.title, " : ")[0],
    authors: values(rules.authors).slice(0, 3).join("; ") || undefined,
    publisher: values(rules.publisher)[0],
    year: values(rules.year)[0],
  });
}

/** Nothing, if the text is not ISO 2709, MARCXML or MarcEdit's. */
export function marcEntries(text: string): ListEntry[] | undefined {
  const records = (separator: string | RegExp, read: (record: string) => Field[]): ListEntry[] =>
    text
      .split(separator)
      .map(read)
      .filter((fields) => fields.some(({ subfields }) => subfields.length > 0))
      .map(entryOf);
  if (text.includes("\x1e")) return records("\x1d", iso2709);
  if (/<(\w+:)?datafield\s/.test(text)) return records(/<\/(?:\w+:)?record>/, marcxml);
  return /^=LDR /m.test(text) ? records(/^(?==LDR )/m, mnemonic) : undefined;
}
