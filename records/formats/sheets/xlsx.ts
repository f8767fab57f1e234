// An Excel workbook, a sheet at a time, as rows of text.
import { SchedarioError } from "../../../model/errors.ts";
import { inMib, LIMITS, PastLimit } from "../../limits.ts";
import { attribute, unescapeXml } from "../xml/text.ts";
import { type Content, placeOf, SheetLayout, type Targets, withLink } from "./xlsx-layout.ts";

export interface Sheet {
  name: string;
  hidden: boolean;
  /** Each with its number, as Excel shows it. Empty rows may be missing. */
  rows(): AsyncGenerator<{ number: number; cells: string[] }[]>;
}

const MOST_ROWS = 1_048_576;
const BUILT_IN_DATE_FORMATS = new Set([14, 15, 16, 17, 22]);
const DAY = 86_400_000;

export const isWorkbook = (members: Content[]): boolean =>
  members.some(({ name }) => /^\/?xl\/workbook\.xml$/i.test(name));

const patterns = new Map<string, RegExp>();

/** The elements of one name, with any prefix. None of those that are read here nests within itself. */
function* elements(xml: string, name: string): Generator<[tag: string, content: string]> {
  if (!patterns.has(name)) patterns.set(name, new RegExp(`<((?:\\w+:)?${name})(?:\\s[^<>]*)?/?>`, "g"));
  for (const { 0: tag, 1: written, index } of xml.matchAll(patterns.get(name) as RegExp)) {
    const start = index + tag.length;
    const end = tag.endsWith("/>") ? start : xml.indexOf(`</${written}>`, start);
    if (end < 0) return;
    yield [tag, xml.slice(start, end)];
  }
}

/** A part's text in stretches that each end with a whole element of the given name. */
async function* stretches(part: Content | undefined, name: string, most: number): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let pending = "";
  for await (const chunk of part?.chunks() ?? []) {
    const fresh = decoder.decode(chunk, { stream: true });
    const closer = [...fresh.matchAll(new RegExp(`</(?:\\w+:)?${name}>`, "g"))].at(-1);
    const end = closer ? closer.index + closer[0].length : 0;
    if (closer) yield pending + fresh.slice(0, end);
    pending = closer ? fresh.slice(end) : pending + fresh;
    if (pending.length > most)
      throw new PastLimit(`an element of the workbook is larger than the limit of ${inMib(most)}.`);
  }
  yield pending;
}

async function textOf(part: Content | undefined): Promise<string> {
  let text = "";
  for await (const stretch of stretches(part, "none", LIMITS.workbookTextBytes)) text += stretch;
  return text;
}

/** Excel writes a control character as `_x000D_`. Phonetic guides (`rPh`) are not part of the text. */
const unescapeCell = (xml: string): string =>
  unescapeXml(xml).replace(/_x([\dA-F]{4})_/g, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));

const stringOf = (xml: string): string =>
  [...elements(xml.split(/<(?:\w+:)?rPh\b/)[0], "t")].map(([, text]) => unescapeCell(text)).join("");

async function sharedStrings(part: Content | undefined): Promise<string[]> {
  const strings: string[] = [];
  let size = 0;
  for await (const stretch of stretches(part, "si", LIMITS.recordBytes)) {
    size += stretch.length;
    if (size > LIMITS.workbookTextBytes) {
      throw new PastLimit(
        `the workbook has more text than the limit of ${inMib(LIMITS.workbookTextBytes)}. Save it as CSV.`,
      );
    }
    for (const [, content] of elements(stretch, "si")) strings.push(stringOf(content));
  }
  return strings;
}

/** For each cell style, whether it shows a number as a date. */
function dateStyles(styles: string): boolean[] {
  const dated = new Set(BUILT_IN_DATE_FORMATS);
  for (const [tag] of elements(styles, "numFmt")) {
    if (/[dy]/i.test(attribute(tag, "formatCode")?.replace(/"[^"]*"|\[[^\]]*\]|\\./g, "") ?? ""))
      dated.add(Number(attribute(tag, "numFmtId")));
  }
  const [cellStyles] = elements(styles, "cellXfs");
  return [...elements(cellStyles?.[1] ?? "", "xf")].map(([tag]) => dated.has(Number(attribute(tag, "numFmtId"))));
}

interface Workbook {
  strings: string[];
  dates: boolean[];
  /** Day 0, which is not the same in workbooks from old Macs. */
  epoch: number;
}

function cellText(tag: string, content: string, { strings, dates, epoch }: Workbook): string {
  const type = attribute(tag, "t");
  if (type === "inlineStr") return stringOf(content);
  const [[, value] = ["", ""]] = elements(content, "v");
  if (type === "e" || value === "") return "";
  if (type === "s") return strings[Number(value)] ?? "";
  const number = Number(value);
  if ((type && type !== "n") || !Number.isFinite(number)) return unescapeCell(value);
  // A year typed into a column of dates is still a year, though Excel shows it as a day in 1905.
  const isDate = dates[Number(attribute(tag, "s") ?? 0)] && number > 2200 && number < 100_000;
  return isDate ? new Date(epoch + number * DAY).toISOString().slice(0, 10) : String(Number(number.toPrecision(15)));
}

async function* rowsOf(part: Content | undefined, links: Targets, workbook: Workbook): ReturnType<Sheet["rows"]> {
  const layout = await SheetLayout.read(part, links);
  let number = 0;
  for await (const stretch of stretches(part, "row", LIMITS.recordBytes)) {
    yield Array.from(elements(stretch, "row"), ([rowTag, row]) => {
      number = Math.max(number + 1, Math.min(MOST_ROWS, Number(attribute(rowTag, "r")) || 0));
      const cells: string[] = [];
      let column = 0;
      for (const [tag, content] of elements(row, "c")) {
        column = placeOf(attribute(tag, "r") ?? "").column || column + 1;
        const text = cellText(tag, content, workbook);
        const link = /HYPERLINK\((?:"|&quot;)(.+?)(?:"|&quot;)[,;)]/.exec(content)?.[1];
        if (text && column <= LIMITS.columns) cells[column - 1] = withLink(text, link && unescapeXml(link));
      }
      return { number, cells: Array.from(layout.asSeen(number, cells), (cell) => cell ?? "") };
    });
  }
}

async function targetsOf(relationships: Content | undefined): Promise<Targets> {
  const tags = [...elements(await textOf(relationships), "Relationship")];
  return new Map(tags.map(([tag]) => [attribute(tag, "Id"), attribute(tag, "Target") ?? ""]));
}

/** `only` names the one sheet that is wanted. */
export async function sheetsOf(members: Content[], only?: string): Promise<Sheet[]> {
  const part = (path: string): Content | undefined =>
    members.find(({ name }) => name.replace(/^\//, "").toLowerCase() === path.toLowerCase());
  const book = await textOf(part("xl/workbook.xml"));
  const targets = await targetsOf(part("xl/_rels/workbook.xml.rels"));
  const workbook: Workbook = {
    strings: await sharedStrings(part("xl/sharedStrings.xml")),
    dates: dateStyles(await textOf(part("xl/styles.xml"))),
    epoch: /date1904="(1|true)"/.test(book) ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30),
  };
  const sheets = Array.from(elements(book, "sheet"), ([tag], index): Sheet => {
    const target = targets.get(attribute(tag, "id")) ?? `worksheets/sheet${index + 1}.xml`;
    const path = target.replace(/^(\/xl\/|\.\/)?/, "xl/");
    const hidden = /hidden/i.test(attribute(tag, "state") ?? "") && only === undefined;
    async function* rows(): ReturnType<Sheet["rows"]> {
      yield* rowsOf(part(path), await targetsOf(part(path.replace(/[^/]+$/, "_rels/$&.rels"))), workbook);
    }
    return { name: attribute(tag, "name") ?? String(index + 1), hidden, rows };
  });
  if (only === undefined) return sheets;
  const wanted = sheets.filter(({ name }) => name.trim().toLowerCase() === only.toLowerCase());
  if (wanted.length > 0) return wanted;
  throw new SchedarioError(
    `it has no sheet called "${only}". It has ${sheets.map(({ name }) => `"${name}"`).join(", ")}.`,
  );
}

/** The store keeps a workbook's rows as CSV in UTF-8, one for each row of the sheet. */
export async function* asCsv(sheet: Sheet): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  let written = 0;
  for await (const rows of sheet.rows()) {
    for (const { number, cells } of rows) {
      const line = cells
        .map((cell) => (/[",\r\n]|^\s/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join(",");
      yield encoder.encode(`${"\n".repeat(number - written - 1)}${line}\n`);
      written = number;
    }
  }
}

/** The first sheet that is shown, with tabs between its cells, as it would be pasted. Nothing, for another kind of zip. */
export async function asPasted(members: Content[]): Promise<string | undefined> {
  if (!isWorkbook(members)) return undefined;
  const lines: string[] = [];
  for await (const rows of (await sheetsOf(members)).find(({ hidden }) => !hidden)?.rows() ?? [])
    for (const { cells } of rows) lines.push(cells.map((cell) => cell.replace(/[\s"]+/g, " ")).join("\t"));
  return lines.join("\n");
}
