// Where the fields of an ISO 2709 record lie. The directory says so, and the field terminators say so again;
// exports damage one or the other, seldom both.
import type { Finding } from "../../../model/record/record.ts";
import { byteString } from "../../charsets/code-pages.ts";
import { repaired, warning } from "../../findings.ts";
import { NUMERIC_TAGS } from "../syntax.ts";

export interface Layout {
  leaderLength: number;
  tags: string[];
  /** For each tag, where its field starts and where its terminator is. */
  bounds: number[];
}

interface Entry {
  tag: string;
  length: number;
  start: number;
}

/** How far out of step the directory and the fields are followed. */
const LOOKAHEAD = 8;

/** Negative unless all are digits. */
function digits(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let at = start; at < start + count; at++) {
    const digit = bytes[at] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value;
}

export function layOut(bytes: Uint8Array, terminator: number, findings: Finding[]): Layout {
  return soundLayout(bytes, terminator) ?? mendedLayout(byteString(bytes), String.fromCharCode(terminator), findings);
}

/** The usual case: the entries, in any order, fill the record exactly. */
function soundLayout(bytes: Uint8Array, terminator: number): Layout | undefined {
  const base = bytes.length > 24 ? digits(bytes, 12, 5) : 0;
  if (base < 25 || bytes[base - 1] !== terminator || (base - 25) % 12 !== 0) return undefined;
  const tags: string[] = [];
  const bounds: number[] = [];
  let filled = base;
  for (let at = 24; at < base - 1; at += 12) {
    const length = digits(bytes, at + 3, 4);
    const start = base + digits(bytes, at + 7, 5);
    const end = start + length - 1;
    if (length <= 0 || start < base || bytes[end] !== terminator || bytes[start - 1] !== terminator) return undefined;
    const number = digits(bytes, at, 3);
    tags.push(number >= 0 ? NUMERIC_TAGS[number] : String.fromCharCode(bytes[at], bytes[at + 1], bytes[at + 2]));
    bounds.push(start, end);
    filled += length;
  }
  return filled === bytes.length - 1 || filled === bytes.length ? { leaderLength: 24, tags, bounds } : undefined;
}

function mendedLayout(text: string, terminator: string, findings: Finding[]): Layout {
  const directoryEnd = text.indexOf(terminator, 20);
  if (directoryEnd < 0) return { leaderLength: 24, tags: [], bounds: [] };
  const base = directoryEnd + 1;
  const pieces = cutAtTerminators(text, base, terminator);
  const { leaderLength, entries } = readDirectory(text.slice(0, directoryEnd), pieces);
  const layout: Layout = { leaderLength, tags: [], bounds: [] };
  const add = (tag: string, start: number, end: number): void => {
    layout.tags.push(tag);
    layout.bounds.push(start, end);
  };
  const dataLength = text.replace(/\x1d$/, "").length - base;
  const inOrder = entries.every(
    ({ start }, index) => index === 0 || start === entries[index - 1].start + entries[index - 1].length,
  );
  const fills = entries.reduce((sum, { length }) => sum + length, 0) === dataLength;

  if (entries.length !== pieces.length && inOrder && fills) {
    // Terminators are missing, or stand within the data, but the lengths add up.
    let start = base;
    for (const { tag, length } of entries) {
      add(tag, start, start + length - Number(text[start + length - 1] === terminator));
      start += length;
    }
    findings.push(
      repaired("field-terminator", "Field terminators are missing or misplaced. The directory was followed."),
    );
    return layout;
  }

  const pairs = entries.length === pieces.length ? pairInOrder(entries, pieces) : pairByLength(entries, pieces);
  for (const [{ tag }, [start, end]] of pairs) add(tag, start, end);
  const oversized = text.length > 99_999 || pieces.some(([start, end]) => end - start >= 9999);
  if (oversized) {
    findings.push(
      repaired("oversized-record", `The record (${text.length} bytes) or a field is longer than ISO 2709 allows.`),
    );
  } else
    findings.push(repaired("directory", "The directory does not match the fields. Their terminators were followed."));
  const paired = new Set(pairs.map(([entry]) => entry));
  const lostTags = entries.filter((entry) => !paired.has(entry)).map(({ tag }) => tag);
  const lost = Math.max(entries.length, pieces.length) - pairs.length;
  if (lost > 0) {
    const which = lostTags.length > 0 ? ` (${[...new Set(lostTags)].slice(0, 8).join(", ")})` : "";
    findings.push(warning("lost-fields", `${lost} of the record's fields${which} could not be recovered.`));
  }
  return layout;
}

type Piece = [start: number, end: number];
const lengthOf = ([start, end]: Piece): number => end - start + 1;

function cutAtTerminators(text: string, base: number, terminator: string): Piece[] {
  const pieces: Piece[] = [];
  let start = base;
  for (let end = text.indexOf(terminator, start); end >= 0; end = text.indexOf(terminator, start)) {
    if (end > start) pieces.push([start, end]);
    start = end + 1;
  }
  // The last field may end at the record terminator. Without either, it has been cut short.
  if (text.endsWith("\x1d") && text.length - 1 > start) pieces.push([start, text.length - 1]);
  return pieces;
}

/** `head` is the leader and the directory. */
function readDirectory(head: string, pieces: Piece[]): { leaderLength: number; entries: Entry[] } {
  const map = /^[3-9][4-9]\d/.test(head.slice(20, 23)) ? head.slice(20, 23) : "450";
  const fromLeader = [...map].map(Number);
  const width = 3 + fromLeader[0] + fromLeader[1] + fromLeader[2];
  const [lengthWidth, startWidth, extra] = (head.length - 24) / width === pieces.length ? fromLeader : [4, 5, 0];
  // A leader that lost or gained a byte shows in where the first entry's start, 00000, stands.
  const leaderLength =
    [24, 23, 25, 22, 26, 21, 27, 20, 28].find(
      (at) => /^\w{3}\d{3}[1-9]0{5}|^\w{3}\d\d[1-9]0{6}/.test(head.slice(at, at + 12)) && (head.length - at) % 12 === 0,
    ) ?? 24;
  const entries: Entry[] = [];
  let expectedStart = 0;
  for (let at = leaderLength; at + 3 + lengthWidth <= head.length; ) {
    // Past 9,999 or 99,999, some writers print every digit and make the entry wider.
    const piece = pieces[entries.length];
    const widthOf = (value: number, from: number, usual: number): number =>
      String(value).length > usual && head.startsWith(String(value), from) ? String(value).length : usual;
    const startAt = at + 3 + widthOf(piece ? lengthOf(piece) : 0, at + 3, lengthWidth);
    const end = startAt + widthOf(expectedStart, startAt, startWidth);
    const entry = {
      tag: head.slice(at, at + 3),
      length: Number(head.slice(at + 3, startAt)),
      start: Number(head.slice(startAt, end)),
    };
    entries.push(entry);
    expectedStart += piece ? lengthOf(piece) : 0;
    at = end + extra;
  }
  return { leaderLength, entries };
}

/** As many entries as fields: only their numbers are wrong, as after a change of character set. */
function pairInOrder(entries: Entry[], pieces: Piece[]): [Entry, Piece][] {
  const byStart = entries.toSorted((a, b) => a.start - b.start);
  const error = (order: Entry[]): number =>
    order.reduce((sum, { length }, index) => sum + (Math.abs(length - lengthOf(pieces[index])) || 0), 0);
  const order = error(byStart) < error(entries) ? byStart : entries;
  const pieceOf = new Map(order.map((entry, index) => [entry, pieces[index]]));
  return entries.map((entry) => [entry, pieceOf.get(entry) as Piece]);
}

/** Entries or terminators are missing. Walks both lists, and where they part, finds the nearest way back into step. */
function pairByLength(entries: Entry[], pieces: Piece[]): [Entry, Piece][] {
  const agree = (entry: number, piece: number): boolean =>
    entry < entries.length && piece < pieces.length && entries[entry].length === lengthOf(pieces[piece]);
  const pairs: [Entry, Piece][] = [];
  let piece = 0;
  for (let entry = 0; entry < entries.length && piece < pieces.length; entry++, piece++) {
    const surplus = entries.length - entry - (pieces.length - piece);
    if (!agree(entry, piece) && !agree(entry + 1, piece + 1) && surplus !== 0) {
      const [start, end] = pieces[piece];
      const { length } = entries[entry];
      // Two fields that lost the terminator between them.
      const rest = end - start + 1 - (entries[entry + 1]?.length ?? Number.NaN);
      if (surplus > 0 && (rest === length || rest === length - 1)) {
        pairs.push([entries[entry], [start, start + length - 1]], [entries[++entry], [start + rest, end]]);
        continue;
      }
      const steps = Array.from({ length: Math.min(LOOKAHEAD, Math.abs(surplus)) }, (_, index) => index + 1);
      const skip = steps.find((by) => (surplus > 0 ? agree(entry + by, piece) : agree(entry, piece + by))) ?? 0;
      if (surplus > 0) entry += skip;
      else piece += skip;
    }
    pairs.push([entries[entry], pieces[piece]]);
  }
  return pairs;
}
