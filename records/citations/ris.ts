import type { Name } from "../../model/record/document.ts";
import { creators } from "./creators.ts";
import { host } from "./host.ts";
import { address, type Citable, citationType, citedTitle, identifier, oneLine, pageCount, summary } from "./parts.ts";

/** Reference managers split a name at its first comma, unless that comma is its last character. */
const names = (list: Name[]): string[] =>
  list.map(({ text, kind }) => (kind === "person" ? text : `${text.replace(/\s*,\s*/g, " - ")},`));

/** ED is from the older specification, and not every reader knows it. */
const EDITOR_TAGS: Record<string, string> = { BOOK: "A3", CHAP: "A2" };

export function toRis(record: Citable): string {
  const { authors, editors, translators } = creators(record);
  const type = citationType(record).ris;
  const within = host(record);
  const series = record.series?.[0];
  const numbers = [...(record.isbn ?? []), ...(record.issn ?? [])];
  const fields: [string, string | number | undefined | string[]][] = [
    ["TY", type],
    ["ID", record.id],
    ["TI", citedTitle(record)],
    ["AU", names(authors)],
    [EDITOR_TAGS[type] ?? "ED", names(editors)],
    ["A4", names(translators)],
    ["T2", within?.title ?? series?.title],
    [within ? "VL" : "M1", within ? within.volume : series?.number],
    ["IS", within?.issue],
    ["ET", record.edition],
    ["CY", record.places?.[0]],
    ["PB", record.publishers?.[0]],
    ["PY", record.year],
    ["SP", within ? within.firstPage : pageCount(record)],
    ["EP", within?.lastPage],
    ["SN", numbers.length > 0 ? numbers : (within?.isbn ?? within?.issn)],
    ["DO", identifier(record, "doi")],
    ["LA", record.languages?.[0]],
    ["KW", record.subjects?.map(({ text }) => text)],
    ["AB", summary(record)],
    ["UR", address(record)],
  ];
  const lines = fields.flatMap(([tag, values]) => [values ?? []].flat().map((value) => `${tag}  - ${oneLine(value)}`));
  return `${[...lines, "ER  - "].join("\r\n")}\r\n\r\n`;
}
