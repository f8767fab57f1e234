import type { FileContext, Finding, Format } from "../../model/record.ts";
import { excerpt, noteOnce, repaired } from "../findings.ts";
import type { Cut, Splitter } from "./syntax.ts";

export const LINE_END = /\r\n|\n|\r/;

export interface LineFormat {
  format: Format;
  /** Matches a line that holds a field. */
  field: RegExp;
  /** Whether the field on `line` starts a new record. `first` is the first line of the one in hand. */
  startsRecord(line: string, first: string, afterBlank: boolean, earlier: (text: string) => boolean): boolean;
}

/** Splits the formats that have a field on each line. */
export class LineSplitter implements Splitter {
  readonly context: FileContext;
  readonly findings: Finding[] = [];
  cutShort = false;
  private readonly format: LineFormat;

  constructor(format: LineFormat) {
    this.format = format;
    this.context = { format: format.format };
  }

  split(text: string, _offset: number, last: boolean, cuts: Cut[]): number {
    const lines = /([^\r\n]*)(\r\n|\n|\r|$)/g;
    let start = -1;
    let first = "";
    let line = "";
    let afterBlank = false;
    let at = 0;
    const earlier = (wanted: string): boolean => text.slice(start, Math.min(at, start + 2000)).includes(wanted);
    for (; at < text.length; at = lines.lastIndex) {
      const [, content, ending] = lines.exec(text) as RegExpExecArray;
      if (!ending && !last) break;
      line = content.replace(/^(\xef\xbb\xbf|[ \t\x1a])+/, "");
      if (this.format.field.test(line)) {
        if (start < 0 || this.format.startsRecord(line, first, afterBlank, earlier)) {
          if (start >= 0) cuts.push({ start, end: at });
          [start, first] = [at, line];
        }
      } else if (line && start < 0) {
        noteOnce(
          this.findings,
          repaired("stray-bytes", `A line before the first record is not a field: ${excerpt(line)}.`),
        );
      }
      afterBlank = !line;
    }
    if (!last) return start < 0 ? at : start;
    if (start >= 0) {
      // These formats have no closing mark. Only a last line that stops before its text shows a cut.
      this.cutShort =
        line !== "" && !/[\r\n]$/.test(text) && (/^=\w{0,3} ?$|^\d{1,9}( .{0,7})?$/.test(line) || line === first);
      cuts.push({ start, end: text.length, partial: this.cutShort });
    }
    return text.length;
  }
}
