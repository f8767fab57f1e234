import type { Name } from "../../model/record/document.ts";
import {
  address,
  CITATION_TYPES,
  type Citable,
  creators,
  host,
  identifier,
  oneLine,
  pageCount,
  summary,
} from "./parts.ts";

/** Reference managers take a name that ends in a comma as one piece. */
const names = (list: Name[]): string[] => list.map(({ text, kind }) => (kind === "person" ? text : `${text},`));

export function toRis(record: Citable): string {
  const { authors, editors, translators } = creators(record);
  const within = host(record);
  const series = record.series?.[0];
  const fields: [string, string | number | undefined | string[]][] = [
    ["TY", CITATION_TYPES[record.type].ris],
    ["ID", record.id],
    ["TI", record.title],
    ["AU", names(authors)],
    ["ED", names(editors)],
    ["A4", names(translators)],
    ["T2", within?.title ?? series?.title],
    [within ? "VL" : "M1", within ? within.volume : series?.number],
    ["ET", record.edition],
    ["CY", record.places?.[0]],
    ["PB", record.publishers?.[0]],
    ["PY", record.year],
    ["SP", within ? undefined : pageCount(record)],
    ["SN", [...(record.isbn ?? []), ...(record.issn ?? [])]],
    ["DO", identifier(record, "doi")],
    ["LA", record.languages?.[0]],
    ["KW", record.subjects?.map(({ text }) => text)],
    ["AB", summary(record)],
    ["UR", address(record)],
  ];
  const lines = fields.flatMap(([tag, values]) => [values ?? []].flat().map((value) => `${tag}  - ${oneLine(value)}`));
  return `${[...lines, "ER  - "].join("\r\n")}\r\n\r\n`;
}
