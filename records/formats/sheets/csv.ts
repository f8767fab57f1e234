// Rows of CSV or TSV. Not through csv-parse: the store needs each row's own bytes, and a stray quotation mark must
// cost one cell, not the rest of the file.

export interface Row {
  cells: string[];
  /** Just after the row's line end. */
  end: number;
  /** The text stops within a quoted cell. */
  unclosed?: boolean;
}

/** A quotation mark that nothing closes within this many bytes is part of the text. */
const LONGEST_CELL = 1_000_000;

const NEEDS_MORE = -2;
const NOT_QUOTED = -1;
const UNCLOSED = -3;

const endsCell = (character: string | undefined, delimiter: string): boolean =>
  character === undefined || character === delimiter || character === "\n" || character === "\r";

function skipSpaces(text: string, from: number, delimiter: string): number {
  let at = from;
  while (text[at] === " " && delimiter !== " ") at++;
  return at;
}

/** Where the cell that opens with the quotation mark at `open` closes. */
function closingQuote(text: string, open: number, delimiter: string, last: boolean): number {
  let strays = 0;
  let backslashes = false;
  for (let at = text.indexOf('"', open + 1); at >= 0 && at - open < LONGEST_CELL; at = text.indexOf('"', at + 1)) {
    const after = skipSpaces(text, at + 1, delimiter);
    if (after >= text.length && !last) return NEEDS_MORE;
    // Some programs write \" for a quotation mark. RFC 4180's doubled one comes first, until the cell has shown that.
    const isDoubled = !backslashes && text[at + 1] === '"' && !endsCell(text[at + 2], delimiter);
    if (at + 2 >= text.length && !last) return NEEDS_MORE;
    if (text[at - 1] === "\\" && !isDoubled && !endsCell(text[after], delimiter)) {
      backslashes = true;
      continue;
    }
    if (text[at + 1] === '"' && !(strays % 2 === 1 && endsCell(text[at + 2], delimiter))) at++;
    else if (endsCell(text[after], delimiter)) return strays % 2 === 0 ? at : NOT_QUOTED;
    else if (strays > 200 || endsCell(text[at - 1], delimiter) || /[\r\n]/.test(text.slice(open, at)))
      return NOT_QUOTED;
    else strays++;
  }
  if (text.length - open >= LONGEST_CELL) return NOT_QUOTED;
  return !last ? NEEDS_MORE : strays > 0 || /[\r\n]$/.test(text) ? NOT_QUOTED : UNCLOSED;
}

/** Nothing, if more text must come before the row is known to be whole. */
export function rowAt(text: string, start: number, delimiter: string, last: boolean): Row | undefined {
  const cells: string[] = [];
  for (let at = start; ; at++) {
    const open = skipSpaces(text, at, delimiter);
    const close = text[open] === '"' ? closingQuote(text, open, delimiter, last) : NOT_QUOTED;
    if (close === NEEDS_MORE) return undefined;
    if (close === UNCLOSED) return { cells: [...cells, text.slice(open + 1)], end: text.length, unclosed: true };
    if (close === NOT_QUOTED) {
      const from = at;
      while (!endsCell(text[at], delimiter)) at++;
      cells.push(text.slice(from, at));
    } else {
      const cell = text.slice(open + 1, close);
      cells.push(cell.replace(cell.replaceAll('""', "").includes('"') ? /["\\]"/g : /""/g, '"'));
      at = skipSpaces(text, close + 1, delimiter);
    }
    if (text[at] === delimiter) continue;
    if (!last && at + 1 >= text.length) return undefined;
    return { cells, end: Math.min(text.length, at + (text.startsWith("\r\n", at) ? 2 : 1)) };
  }
}

/** Up to `most` rows from the start of the text, blank ones too. */
export function firstRows(text: string, delimiter: string, most: number): Row[] {
  const rows: Row[] = [];
  for (let at = 0; at < text.length && rows.length < most; at = rows[rows.length - 1].end) {
    rows.push(rowAt(text, at, delimiter, true) as Row);
  }
  return rows;
}

export const isBlank = ({ cells }: Row): boolean => cells.every((cell) => /^[ \t\x1a\0]*$/.test(cell));

export const DELIMITERS = ["\t", ";", ",", "|"];

/** The delimiter that gives the most rows the same number of cells, or the one that Excel's `sep=` line names. */
export function likeliestDelimiter(text: string): string {
  const named = /^"?sep=(.)"?[\r\n]/i.exec(text)?.[1];
  if (named) return named;
  const evenness = (delimiter: string): number => {
    const rowsByWidth = new Map<number, number>();
    for (const { cells } of firstRows(text.slice(0, 100_000), delimiter, 50)) {
      if (cells.length > 1) rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
    }
    return Math.max(0, ...[...rowsByWidth].map(([width, rows]) => rows * Math.log(width + 2)));
  };
  return DELIMITERS.reduce((best, delimiter) => (evenness(delimiter) > evenness(best) ? delimiter : best));
}
