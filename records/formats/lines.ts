import type { FileContext, Finding, Format } from "../../model/record/record.ts";
import { excerpt, noteOnce, repaired } from "../findings.ts";
import { type Cut, ENOUGH_RECORDS, type Splitter } from "./syntax.ts";

export const LINE_END = /\r\n|\n|\r/;

export interface LineFormat {
  format: Format;
  /** Matches a line that holds a field, and names its `tag`. */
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
  private records = 0;
  /** The lowest tag that a whole record has stopped at. */
  private earliestEnd = "999";

  constructor(format: LineFormat) {
    this.format = format;
    this.context = { format: format.format };
  }

  private cut(cuts: Cut[], start: number, end: number, highestTag: string): void {
    cuts.push({ start, end });
    this.records++;
    if (highestTag < this.earliestEnd) this.earliestEnd = highestTag;
  }

  split(text: string, _offset: number, last: boolean, cuts: Cut[]): number {
    const lines = /([^\r\n]*)(\r\n|\n|\r|$)/g;
    let start = -1;
    let first = "";
    let line = "";
    let highest = "";
    let afterBlank = false;
    let at = 0;
    const earlier = (wanted: string): boolean => text.slice(start, Math.min(at, start + 2000)).includes(wanted);
    for (; at < text.length; at = lines.lastIndex) {
      const [, content, ending] = lines.exec(text) as RegExpExecArray;
      if (!ending && !last) break;
      line = content.replace(/^(\xef\xbb\xbf|[ \t\x1a])+/, "");
      const tag = this.format.field.exec(line)?.groups?.tag;
      if (tag) {
        if (start < 0 || this.format.startsRecord(line, first, afterBlank, earlier)) {
          if (start >= 0) this.cut(cuts, start, at, highest);
          [start, first, highest] = [at, line, ""];
        }
        if (tag > highest && tag <= "999") highest = tag;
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
      // These formats have no closing mark. A cut shows as an unended line, in a record that stops unusually early.
      const early = line === first || (this.records >= ENOUGH_RECORDS && highest < this.earliestEnd);
      this.cutShort = line !== "" && !/[\r\n]$/.test(text) && (early || /^=\w{0,3} ?$|^\d{1,9}( .{0,7})?$/.test(line));
      cuts.push({ start, end: text.length - (this.cutShort ? line.length : 0), partial: this.cutShort });
    }
    return text.length;
  }
}
