// Finds MARC records in JSON: one object, an array, lines, or within any wrapper.
import type { FileContext, Finding } from "../../model/record/record.ts";
import { excerpt, rejected } from "../findings.ts";
import { LIMITS, PastLimit } from "../limits.ts";
import type { Cut, Splitter } from "./syntax.ts";

/** The key that makes an object a record. */
const RECORD_KEY = /["']?(?:leader["']?\s*:|(?:fields|controlfield|datafield)["']?\s*:\s*\[)/y;
const LOOKAHEAD = 64;

export class JsonSplitter implements Splitter {
  readonly context: FileContext = { format: "json" };
  readonly findings: Finding[] = [];
  cutShort = false;
  /** Where each open object starts in the file, and how many records had been found by then. */
  private readonly open: { start: number; recordsBefore: number }[] = [];
  /** The index in `open` of the record in hand. */
  private record = -1;
  private outerArrays = 0;
  private found = 0;
  private scanned = 0;

  split(text: string, offset: number, last: boolean, cuts: Cut[]): number {
    const { open } = this;
    const stop = last ? text.length : text.length - LOOKAHEAD;
    let at = Math.max(0, this.scanned - offset);
    for (; at < stop; at++) {
      const character = text[at];
      if (character <= " ") continue;
      if (character === "{") {
        if (open.push({ start: offset + at, recordsBefore: this.found }) > LIMITS.depth) {
          throw new PastLimit(
            `its JSON is nested deeper than the limit of ${LIMITS.depth} levels, at byte ${offset + at}.`,
          );
        }
      } else if (character === "}") this.closeObject(at + 1, offset, cuts);
      else if (open.length === 0) {
        if (character === "[") this.outerArrays++;
        else if (character === "]") this.outerArrays--;
        else if (!",\xef\xbb\xbf".includes(character)) {
          const length = text.slice(at).search(/[\n{]/);
          if (length < 0 && !last) break;
          const end = length < 0 ? text.length : at + length;
          cuts.push({
            start: at,
            end,
            findings: [rejected("not-a-record", `This is not JSON: ${excerpt(text.slice(at, end))}.`)],
          });
          at = end - 1;
        }
      } else if (character === '"' || character === "l" || character === "c") {
        RECORD_KEY.lastIndex = at;
        if (this.record !== open.length - 1 && RECORD_KEY.test(text)) this.startRecord(offset, cuts);
        if (character !== '"') continue;
        const end = stringEnd(text, at);
        if (end < 0 && !last) break;
        at = end < 0 ? text.length : end;
      }
    }
    this.scanned = offset + at;
    if (!last) {
      const kept = open.find(({ start }, index) => index === this.record || this.scanned - start < 65_536);
      return kept ? Math.max(0, kept.start - offset) : Math.min(at, text.length);
    }
    this.cutShort = open.length > 0 || this.outerArrays > 0;
    if (this.record >= 0) cuts.push({ start: open[this.record].start - offset, end: text.length, partial: true });
    return text.length;
  }

  private startRecord(offset: number, cuts: Cut[]): void {
    const { open } = this;
    if (this.record >= 0) {
      // A record within a record: the one before lost its end.
      const broken = open.splice(this.record, open.length - 1 - this.record)[0];
      cuts.push({ start: broken.start - offset, end: open[this.record].start - offset, partial: true });
      this.found++;
    }
    this.record = open.length - 1;
  }

  private closeObject(end: number, offset: number, cuts: Cut[]): void {
    const object = this.open.pop();
    if (object && this.record === this.open.length) {
      cuts.push({ start: object.start - offset, end });
      this.record = -1;
      this.found++;
    } else if (object && this.open.length === 0 && object.recordsBefore === this.found) {
      const finding = rejected("not-a-record", 'The JSON object has no "leader" and no "fields".');
      cuts.push({ start: Math.max(0, object.start - offset), end, findings: [finding] });
    }
  }
}

/** A line's end closes a string too, so that one broken line cannot turn the rest of the file inside out. */
function stringEnd(text: string, start: number): number {
  for (let at = start + 1; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 0x22 || code === 0x0a) return at;
    if (code === 0x5c && text[at + 1] !== "\n") at++;
  }
  return -1;
}
