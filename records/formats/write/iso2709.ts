// Not through marcjs, which needs Node's Buffer and corrupts a field of more than 9,999 bytes.
import { type Field, isDataField, type MarcRecord } from "../../../model/record/marc.ts";

const MOST_FIELD_BYTES = 9999;
const MOST_RECORD_BYTES = 99_999;
const ENTRY_BYTES = 12;

interface Encoded {
  tag: string;
  bytes: Uint8Array;
}

const encoder = new TextEncoder();
const pad = (value: number, width: number): string => String(value).padStart(width, "0");
const data = (text: string): string => text.replace(/[\x1d-\x1f]/g, " ");
const ascii = (text: string, length: number): string =>
  text
    .replace(/[^ -~]/g, " ")
    .padEnd(length)
    .slice(0, length);

/** A field that is too long becomes several with the same tag, cut between words where it can be. */
function encodeField(field: Field): Encoded[] {
  const tag = ascii(field.tag, 3);
  const head = isDataField(field) ? ascii(field.ind1, 1) + ascii(field.ind2, 1) : "";
  const parts = isDataField(field)
    ? field.subfields.map(({ code, value }) => [`\x1f${ascii(code || "a", 1)}`, data(value)])
    : [["", data(field.value)]];
  const whole = encoder.encode(`${head}${parts.flat().join("")}\x1e`);
  if (whole.length <= MOST_FIELD_BYTES) return [{ tag, bytes: whole }];

  const bodies = [head];
  const space = new Uint8Array(MOST_FIELD_BYTES - 1);
  const fitting = (text: string): number => encoder.encodeInto(text, space).read;
  for (let [delimiter, value] of parts) {
    const joined = bodies[bodies.length - 1] + delimiter + value;
    if (fitting(joined) === joined.length) {
      bodies[bodies.length - 1] = joined;
      continue;
    }
    if (bodies.at(-1) === head) bodies.pop();
    do {
      const room = fitting(head + delimiter + value) - head.length - delimiter.length;
      const length = room === value.length ? room : value.lastIndexOf(" ", room - 1) + 1 || room;
      bodies.push(head + delimiter + value.slice(0, length));
      value = value.slice(length);
    } while (value);
  }
  return bodies.map((body) => ({ tag, bytes: encoder.encode(`${body}\x1e`) }));
}

const sizeOf = (fields: Encoded[]): number => fields.reduce((sum, { bytes }) => sum + ENTRY_BYTES + bytes.length, 26);

function assemble(leader: string, fields: Encoded[]): Uint8Array {
  const record = new Uint8Array(sizeOf(fields));
  const base = 25 + ENTRY_BYTES * fields.length;
  let head = `${pad(record.length, 5)}${leader.slice(5, 10)}22${pad(base, 5)}${leader.slice(17, 20)}450${leader[23]}`;
  let at = base;
  for (const { tag, bytes } of fields) {
    head += tag + pad(bytes.length, 4) + pad(at - base, 5);
    record.set(bytes, at);
    at += bytes.length;
  }
  encoder.encodeInto(`${head}\x1e`, record);
  record[at] = 0x1d;
  return record;
}

/**
 * ISO 2709 in UTF-8, always within the format's limits. A record of more than 99,999 bytes comes out as several that
 * repeat its 001, as library systems write it and as Schedario joins it again.
 */
export function toIso2709({ leader, fields }: MarcRecord): Uint8Array {
  const encoded = fields.flatMap(encodeField);
  const id = encoded.filter(({ tag }) => tag === "001").slice(0, 1);
  const pieces: Encoded[][] = [[]];
  let size = sizeOf([]);
  for (const field of encoded) {
    if (size + ENTRY_BYTES + field.bytes.length > MOST_RECORD_BYTES) {
      pieces.push([...id]);
      size = sizeOf(id);
    }
    pieces[pieces.length - 1].push(field);
    size += ENTRY_BYTES + field.bytes.length;
  }
  const records = pieces.map((piece) => assemble(ascii(leader, 24), piece));
  if (records.length === 1) return records[0];
  const all = new Uint8Array(records.reduce((sum, { length }) => sum + length, 0));
  records.reduce((at, record) => {
    all.set(record, at);
    return at + record.length;
  }, 0);
  return all;
}
