// What a person sees in a sheet and its cells do not hold: merged cells and hyperlinks.
import { attribute } from "../xml/text.ts";

/** A file in the workbook's zip. */
export interface Content {
  name: string;
  chunks(): AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Where each of a part's relationships leads, by its id. */
export type Targets = Map<string | undefined, string>;

/** A lone cell that is merged across so many columns is a heading over the next rows. */
const BANNER_COLUMNS = 3;
const LONGEST_TAG = 10_000;

/** "B7" as numbers from 1, or zeros. */
export function placeOf(reference: string): { column: number; row: number } {
  const [, letters = "", row = 0] = /^([A-Z]{1,3})(\d*)/.exec(reference) ?? [];
  return { column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0), row: Number(row) };
}

/** The store keeps a sheet as CSV, where a cell's hyperlink follows its text. */
export const withLink = (text: string, link: string | undefined): string =>
  link && link !== text && /^https?:\/\/[^\s<>]+$/.test(link) ? `${text} <${link}>` : text;

type Span = { column: number; lastColumn: number; lastRow: number; link?: string };

export class SheetLayout {
  /** The merged ranges and hyperlinks that start in each row. */
  readonly #spans = new Map<number, Span[]>();
  /** By column, the text of a merged cell that reaches into later rows. */
  readonly #carried = new Map<number, { text: string; lastRow: number }>();

  /** A sheet lists these after its rows, so it is read once for them alone. */
  static async read(sheet: Content | undefined, targets: Targets): Promise<SheetLayout> {
    const layout = new SheetLayout();
    const decoder = new TextDecoder();
    let pending = "";
    for await (const chunk of sheet?.chunks() ?? []) {
      const text = pending + decoder.decode(chunk, { stream: true });
      const end = text.lastIndexOf(">") + 1;
      pending = text.slice(end).slice(-LONGEST_TAG);
      for (const [tag, name] of text.slice(0, end).matchAll(/<(?:\w+:)?(mergeCell|hyperlink)\s[^<>]*>/g)) {
        const [first, last = first] = (attribute(tag, "ref") ?? "").split(":").map(placeOf);
        const link = name === "hyperlink" ? (targets.get(attribute(tag, "id")) ?? "") : undefined;
        const spans = layout.#spans.get(first.row) ?? [];
        spans.push({ column: first.column - 1, lastColumn: last.column - 1, lastRow: last.row, link });
        layout.#spans.set(first.row, spans);
      }
    }
    return layout;
  }

  /** Takes the rows in order. `cells` may have gaps. */
  asSeen(row: number, cells: string[]): string[] {
    const filled = cells.filter(Boolean).length;
    for (const [column, { text, lastRow }] of this.#carried) {
      if (lastRow < row) this.#carried.delete(column);
      else if (filled > 0) cells[column] ||= text;
    }
    for (const { column, lastColumn, lastRow, link } of this.#spans.get(row) ?? []) {
      const text = cells[column];
      if (!text) continue;
      if (link !== undefined) cells[column] = withLink(text, link);
      else if (filled === 1 && lastColumn - column + 1 >= BANNER_COLUMNS) return [];
      else if (lastRow > row) this.#carried.set(column, { text, lastRow });
    }
    return cells;
  }
}
