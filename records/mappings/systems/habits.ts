// What some systems do in their own way, rewritten as the standard fields that the mappings read.
import { languageCode } from "../../../model/record/languages.ts";
import {
  type DataField,
  dataFields,
  type Field,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../../model/record/marc.ts";
import { lineOf, madeField } from "./lines.ts";

const rewritten = ({ leader, fields }: MarcRecord, rewrite: (field: DataField) => Field | Field[]): MarcRecord => ({
  leader,
  fields: fields.flatMap((field) => (isDataField(field) ? rewrite(field) : field)),
});

/** Where FOLIO passes on what is hidden, it adds a last $t to each field. Elsewhere an 852's $t is a copy number. */
export function folioHabits(record: MarcRecord): MarcRecord {
  const flagged = dataFields(record, "999").some((field) => /^ff.*‡t[01]/.test(lineOf(field)));
  const isHidden = ({ tag, subfields }: DataField): boolean =>
    (tag === "856" || (flagged && /^8(52|6[678])$/.test(tag))) &&
    subfields.findLast(({ code }) => code === "t")?.value.trim() === "1";
  return rewritten(record, (field) => (isHidden(field) ? [] : field));
}

/** By tag, the subfield with the name of a portfolio's collection. */
const COLLECTION: Record<string, string> = { AVE: "m", POR: "q", 951: "n" };

/** An electronic portfolio may be published under any tag and codes, but its address and its coverage are Alma's. */
function portfolioLink(field: DataField): DataField[] {
  const find = (pattern: RegExp): string | undefined => field.subfields.find(({ value }) => pattern.test(value))?.value;
  const url = field.tag === "AVE" ? subfieldValue(field, "u") : find(/^https?:.*\/uresolver\/.*portfolio_pid=/);
  if (!url || find(/^Not Available$/i)) return [];
  const coverage = field.tag === "AVE" ? subfieldValue(field, "s") : find(/^\s*Available (from|in|until) /);
  const note = field.tag === "AVE" ? subfieldValue(field, "n") : undefined;
  const name = subfieldValue(field, COLLECTION[field.tag] ?? "");
  return [madeField("856", "40", ["u", url], ["y", name], ["z", coverage], ["z", note])];
}

/** Alma publishes the fields of holdings records under tags of the site's choice: H52 or HLD for 852, H66 for 866. */
export function almaHabits(record: MarcRecord): MarcRecord {
  const suppressed = dataFields(record, "HOL")
    .filter((field) => subfieldValue(field, "g") === "true")
    .map((field) => subfieldValue(field, "8"));
  return rewritten(record, (field) => {
    if (field.tag < "900") return field;
    if (suppressed.some((id) => field.subfields.some(({ value }) => value === id))) return [];
    const tag = field.tag === "HLD" ? "852" : /^H(?:LD8)?([56]\d)$/.exec(field.tag)?.[1].padStart(3, "8");
    return tag ? [field, { ...field, tag }] : [field, ...portfolioLink(field)];
  });
}

export function pmbHabits(record: MarcRecord): MarcRecord {
  const hasDetails = dataFields(record, "996").some((field) => /‡9expl_/.test(lineOf(field)));
  return rewritten(record, (field) => {
    const value = (code: string): string | undefined => subfieldValue(field, code)?.trim();
    switch (field.tag) {
      case "200":
        // The record that carries the copies of one issue has the serial's title in $h.
        if (value("d") !== "Article_expl_bulletin") return field;
        return madeField(
          "200",
          "1 ",
          ["a", value("h")],
          ["h", value("i")],
          ["i", value("a")?.replace("Notice de bulletin", "")],
        );
      case "461":
        // A link to another record has options in $9. Without them this is PMB's "série".
        return record.leader[7] === "m" && !/‡9lnk:|‡0/.test(lineOf(field))
          ? madeField("225", "2 ", ["a", value("t")], ["v", value("v")])
          : field;
      case "463": {
        // The first $t is the title, which is mostly blank, and the last the serial's.
        const title = field.subfields.findLast(({ code }) => code === "t");
        return { ...field, subfields: field.subfields.filter((each) => each.code !== "t" || each === title) };
      }
      case "896":
        return madeField("856", "4 ", ["u", value("a")], ["2", "cover"]);
      case "897":
        return /^https?:/.test(value("a") ?? "") ? madeField("856", "4 ", ["u", value("a")], ["2", value("b")]) : field;
      case "995":
        // 996 repeats the copy with its location and its status.
        return hasDetails ? [] : field;
      default:
        return field;
    }
  });
}

/** OJS and DSpace make MARC from Dublin Core, with a leader and an 008 that are the same for everything. */
export function repositoryHabits(record: MarcRecord): MarcRecord {
  const { fields } = rewritten(record, (field) => {
    const value = subfieldValue(field, "a")?.trim() ?? "";
    if (field.tag === "546" && languageCode(value)) return madeField("041", "  ", ["a", languageCode(value)]);
    if (field.tag === "024" && /^https?:/.test(value)) return [field, madeField("856", "40", ["u", value])];
    if (field.tag === "720") return madeField("700", "1 ", ["a", value], ["4", "aut"]);
    // The ISSN is the journal's.
    if (field.tag === "022") return [];
    const issn = field.tag === "773" && subfieldValue(dataFields(record, "022")[0], "a");
    return issn ? { ...field, subfields: [...field.subfields, { code: "x", value: issn }] } : field;
  });
  const level = record.leader[7] === "b" ? "b" : "m";
  return {
    leader: `${record.leader.slice(0, 6)}a${level}${record.leader.slice(8)}`,
    fields: fields.filter(({ tag }) => tag !== "008"),
  };
}
