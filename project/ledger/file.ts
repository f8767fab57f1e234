import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { constants, gunzipSync, gzipSync, inflateRawSync } from "node:zlib";
import { rename } from "../../io/files/rename.ts";
import { codeOf, messageOf, SchedarioError } from "../../model/errors.ts";
import { blankLedger, ID_VALUES, type Ledger, MARKS } from "./ledger.ts";

// The file is gzipped, whose checksum shows damage. Inside are a header and then the columns, little-endian.
// A second gzip member may follow: a patch, which is the whole of a later ledger XORed with the first, column by column.
// It is nearly all zeros and packs away, so a site that publishes the two apart rewrites little each night.
const SIGNATURE = "schedario-ledger";
const VERSION = 2;
const HEADER = SIGNATURE.length + 12;
const ID_BYTES = 12;
const PIN_BYTES = 12;
const GZIP = { header: 10, flags: 3, trailer: 8 };
/** A patch that has grown to this share of the first member is folded into it. */
const LARGEST_PATCH = 0.1;
const sourceBytes = (version: number): number => 13 + 4 * MARKS + (version < 2 ? 0 : 8);

export function ledgerPath(store: string): string {
  return join(store, "ids.ledger");
}

/** Format 1 ends after the ids' anchors. The pins fill what is left of the file. */
function columnsOf({ sources, ids, pins }: Ledger): Uint8Array[] {
  const first = [sources.hash, sources.id, sources.marks, sources.present, ids.value, ids.anchor];
  return [...first, sources.member, sources.looseMark, pins.hash, pins.row].map(
    (column) => new Uint8Array(column.buffer, column.byteOffset, column.byteLength),
  );
}

/** Nearly every id is made from its anchor's hash. The file has the difference, which is then 0 and packs away. */
function shiftIds({ sources, ids }: Ledger, sign: 1 | -1): Float64Array {
  return ids.value.map((value, row) => value + sign * (sources.hash[ids.anchor[row]] % ID_VALUES));
}

/** Applying it twice gives the ledger back. */
function xor(ledger: Ledger, other: Ledger): Ledger {
  const result = blankLedger(ledger.sources.hash.length, ledger.ids.value.length, ledger.pins.hash.length);
  const [own, others] = [ledger, other].map(columnsOf);
  columnsOf(result).forEach((column, index) => {
    const bytes = others[index];
    column.set(own[index]);
    for (let at = Math.min(column.length, bytes.length) - 1; at >= 0; at--) column[at] ^= bytes[at];
  });
  return result;
}

function encode(ledger: Ledger): Buffer {
  const header = Buffer.alloc(HEADER);
  header.write(SIGNATURE);
  header.writeUInt32LE(VERSION, SIGNATURE.length);
  header.writeUInt32LE(ledger.sources.hash.length, SIGNATURE.length + 4);
  header.writeUInt32LE(ledger.ids.value.length, SIGNATURE.length + 8);
  return Buffer.concat([header, ...columnsOf(ledger)]);
}

/** The file's first gzip member, and its patch if it has one. */
export function partsOfLedger(bytes: Uint8Array): Uint8Array[] {
  // Schedario writes no name or comment into a gzip header.
  if (bytes[GZIP.flags] !== 0) return [bytes];
  const inflated = inflateRawSync(bytes.subarray(GZIP.header), { info: true, chunkSize: 2 ** 20 });
  const end =
    GZIP.header + (inflated as unknown as { engine: { bytesWritten: number } }).engine.bytesWritten + GZIP.trailer;
  return end < bytes.length ? [bytes.subarray(0, end), bytes.subarray(end)] : [bytes];
}

function damaged(place: string, reason: string): SchedarioError {
  return new SchedarioError(
    `${place}: the ledger of record ids is damaged (${reason}). Put back the copy from a backup, or run "schedario restore". ` +
      "Deleting it lets the build go on, but links to records that were merged or withdrawn may then break.",
  );
}

/** The columns of one gzip member, as they are stored. */
function decodePart(bytes: Uint8Array, place: string): Ledger {
  let body: Buffer;
  try {
    body = gunzipSync(bytes, { chunkSize: 2 ** 20 });
  } catch (error) {
    throw damaged(place, messageOf(error));
  }
  if (body.length < HEADER || body.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE) {
    throw damaged(place, "it is another kind of file");
  }
  const [version, sources, ids] = [0, 4, 8].map((offset) => body.readUInt32LE(SIGNATURE.length + offset));
  if (version > VERSION) {
    throw new SchedarioError(
      `${place}: a newer Schedario wrote this ledger (format ${version}; this release reads ${VERSION}). Upgrade Schedario.`,
    );
  }
  const pins = (body.length - HEADER - sources * sourceBytes(version) - ids * ID_BYTES) / PIN_BYTES;
  if (pins < 0 || !Number.isInteger(pins)) throw damaged(place, "its length is wrong");
  const ledger = blankLedger(sources, ids, pins);
  let offset = HEADER;
  for (const column of columnsOf(ledger)) offset += body.copy(column, 0, offset, offset + column.length);
  return ledger;
}

/** Throws unless `bytes` are a whole ledger that this release can read. `place` names them in the error. */
export function decodeLedger(bytes: Uint8Array, place: string): Ledger {
  let parts = [bytes];
  try {
    parts = partsOfLedger(bytes);
  } catch {
    // Unzipping the whole says what is wrong.
  }
  const [first, patch] = parts.map((part) => decodePart(part, place));
  const ledger = patch ? xor(patch, first) : first;
  const [sources, ids] = [ledger.sources.hash.length, ledger.ids.value.length];
  if (
    ledger.sources.id.some((row) => row < 0 || row >= ids) ||
    [ledger.ids.anchor, ledger.pins.row].some((rows) => rows.some((row) => row < 0 || row >= sources))
  ) {
    throw damaged(place, "it names rows that it lacks");
  }
  ledger.ids.value = shiftIds(ledger, 1);
  return ledger;
}

/** The store's ledger, unless no build has written one yet. */
export function readLedger(store: string): Ledger | undefined {
  const path = ledgerPath(store);
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    if (codeOf(error) === "ENOENT") return undefined;
    throw new SchedarioError(`${path}: the ledger of record ids cannot be read (${messageOf(error)}).`);
  }
  return decodeLedger(bytes, path);
}

export function sameLedger(a: Ledger, b: Ledger): boolean {
  const others = columnsOf(b);
  return columnsOf(a).every((column, index) => Buffer.compare(column, others[index]) === 0);
}

/** `earlier` is a sound ledger file. While it differs little, its first member is kept and the rest is a patch. */
export function packLedger(ledger: Ledger, earlier?: Uint8Array): Uint8Array {
  const stored = { ...ledger, ids: { ...ledger.ids, value: shiftIds(ledger, -1) } };
  const first = earlier && partsOfLedger(earlier)[0];
  // An earlier release must not take a patch for part of its own format.
  if (first && gunzipSync(first, { chunkSize: 2 ** 20 }).readUInt32LE(SIGNATURE.length) === VERSION) {
    const patch = gzipSync(encode(xor(stored, decodePart(first, "ledger"))), { strategy: constants.Z_RLE });
    if (patch.length < first.length * LARGEST_PATCH) return Buffer.concat([first, patch]);
  }
  // Hashes do not compress, so a higher level would only cost time.
  return gzipSync(encode(stored), { level: 1, chunkSize: 2 ** 20 });
}

/** Replaces the store's ledger whole, or leaves it as it was. */
export function writeLedger(store: string, packed: Uint8Array): void {
  const path = ledgerPath(store);
  const draft = `${path}.new`;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(draft, packed, { flush: true });
    rename(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    throw new SchedarioError(`${path}: the ledger of record ids cannot be written (${messageOf(error)}).`);
  }
}
