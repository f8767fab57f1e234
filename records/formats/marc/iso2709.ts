import type { Field } from "../../../model/record/marc.ts";
import type { FileContext, Finding } from "../../../model/record/record.ts";
import { excerpt, noteOnce, rejected, repaired } from "../../findings.ts";
import { type Cut, type MarcParser, parseField, type Splitter, wholeLeader } from "../syntax.ts";
import { layOut } from "./iso2709-directory.ts";

const RECORD_END = "\x1d";
const FIELD_END = "\x1e";
/** A leader and a first directory entry. A directory has no small letters, so it cannot be taken for one. */
const LEADER = "[\\d ]{5}[a-z][a-zA-Z ][ -~]{3}[2 ]{2}[\\d ]{5}[ -~]{7}[\\dA-Za-z]{3}\\d{9}";
const NEXT_LEADER = new RegExp(LEADER);
const AT_LEADER = new RegExp(LEADER, "y");
/** Line ends, block padding, DOS's end-of-file byte, doubled terminators, and the byte-order mark of a joined file. */
const PADDING = /(?:[\0\t\n\r\x1a\x1d\x1e]| (?![ \d]{0,4}[a-z][a-z][ -~]{17}\d{12})|\xef\xbb\xbf){1,4096}/y;

function matchesAt(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex - at : 0;
}

/** However wrong its numbers are, a record has a run of directory entries that ends in a field terminator. */
export function looksLikeIso2709(text: string): boolean {
  return NEXT_LEADER.test(text) || /\d{9}[\dA-Za-z]{3}\d{9}\x1e/.test(text);
}

export class Iso2709Splitter implements Splitter {
  readonly context: FileContext = { format: "iso2709" };
  readonly findings: Finding[] = [];
  cutShort = false;

  split(text: string, offset: number, last: boolean, cuts: Cut[]): number {
    let at = 0;
    while (at < text.length) {
      const first = text.charCodeAt(at);
      if (first < 48 || first > 57) {
        if (!last && text.length - at < 40) break;
        const padding = matchesAt(PADDING, text, at);
        if (padding > 0) {
          const message = `Padding or line breaks stand between records, first at byte ${offset + at}.`;
          noteOnce(this.findings, repaired("padding", message));
          at += padding;
          continue;
        }
      }
      const terminator = text.indexOf(RECORD_END, at);
      const length = Number.parseInt(text.slice(at, at + 5), 10);
      const sound = length > 24 && terminator === at + length - 1;
      const cut = sound ? { start: at, end: at + length } : this.mend(text, at, length, terminator, last);
      if (!cut) break;
      if (text[cut.end - 1] === RECORD_END || cut.partial || text.slice(at, cut.end).includes(FIELD_END))
        cuts.push(cut);
      else {
        const stray = `${cut.end - at} bytes at byte ${offset + at} belong to no record: ${excerpt(text.slice(at, cut.end))}.`;
        noteOnce(this.findings, repaired("stray-bytes", stray));
      }
      at = cut.end;
    }
    return at;
  }

  /** The leader's length does not lead to the first record terminator. Gives nothing if it takes more text to tell. */
  private mend(text: string, start: number, length: number, terminator: number, last: boolean): Cut | undefined {
    const claimedEnd = start + length;
    if (!last && claimedEnd + 40 > text.length) return undefined;
    const stop = terminator < 0 ? text.length : terminator + 1;
    const next = NEXT_LEADER.exec(text.slice(start + 1, stop));
    if (next) {
      const end = start + 1 + next.index;
      const whole = text.slice(start, end).trimEnd().endsWith(FIELD_END) && Math.abs(end - claimedEnd) < 4;
      const finding = repaired("record-terminator", "The record has no terminator.");
      return whole
        ? { start, end, findings: [finding] }
        : { start, end, partial: matchesAt(AT_LEADER, text, start) > 0 };
    }
    if (terminator < 0) {
      if (!last) return undefined;
      const end = start + text.slice(start).trimEnd().length;
      if (end >= claimedEnd - 1 && text[end - 1] === FIELD_END) {
        return { start, end, findings: [repaired("record-terminator", "The record has no terminator.")] };
      }
      const partial = /^\d{5}[a-zA-Z]|^\d{1,5}$/.test(text.slice(start, start + 6));
      this.cutShort ||= partial;
      return { start, end: text.length, partial };
    }
    // The length is right, and the first terminator is a stray byte in a field.
    if (text[claimedEnd - 1] === RECORD_END && claimedEnd > stop && !NEXT_LEADER.test(text.slice(stop, claimedEnd))) {
      return { start, end: claimedEnd };
    }
    const record = text.slice(start, stop);
    if (!record.includes(FIELD_END)) {
      return {
        start,
        end: stop,
        findings: [rejected("not-a-record", `These bytes are no MARC record: ${excerpt(record)}.`)],
      };
    }
    if (record.length > 99_999) return { start, end: stop };
    const message = `The leader gives the length as ${excerpt(record.slice(0, 5))}, but the record has ${record.length} bytes.`;
    return { start, end: stop, findings: [repaired("leader-length", message)] };
  }
}

export const parseIso2709: MarcParser = ({ bytes, text, decode }, findings, only) => {
  const { leaderLength, tags, bounds } = layOut(bytes, 0x1e, findings);
  const byteForCharacter = text.length === bytes.length;
  const strayEnd = ![-1, text.length - 1].includes(text.indexOf(RECORD_END));
  const fields: Field[] = [];
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index];
    if (only && !only.has(tag)) continue;
    const start = bounds[2 * index];
    const end = bounds[2 * index + 1];
    const body = byteForCharacter ? text.slice(start, end) : decode(bytes.subarray(start, end));
    const stray = strayEnd || body.includes(FIELD_END);
    if (stray) noteOnce(findings, repaired("stray-terminator", "A terminator stands within a field."));
    fields.push(parseField(tag, stray ? body.replace(/[\x1d\x1e]/g, "") : body, "\x1f", findings));
  }
  const leader = byteForCharacter ? text.slice(0, leaderLength) : decode(bytes.subarray(0, leaderLength));
  return { leader: wholeLeader(leader, findings), fields };
};
