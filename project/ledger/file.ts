import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { rename } from "../../io/files/rename.ts";
import { codeOf, messageOf, SchedarioError } from "../../model/errors.ts";
import { blankLedger, ID_VALUES, type Ledger, MARKS } from "./ledger.ts";

// The file is gzipped, whose checksum shows damage. Inside are a header and then the columns, little-endian.
const SIGNATURE = "schedario-ledger";
const VERSION = 2;
const HEADER = SIGNATURE.length + 12;
const ID_BYTES = 12;
const PIN_BYTES = 12;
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

function encode(ledger: Ledger): Buffer {
  const header = Buffer.alloc(HEADER);
  header.write(SIGNATURE);
  header.writeUInt32LE(VERSION, SIGNATURE.length);
  header.writeUInt32LE(ledger.sources.hash.length, SIGNATURE.length + 4);
  header.writeUInt32LE(ledger.ids.value.length, SIGNATURE.length + 8);
  return Buffer.concat([header, ...columnsOf({ ...ledger, ids: { ...ledger.ids, value: shiftIds(ledger, -1) } })]);
}

function damaged(place: string, reason: string): SchedarioError {
  return new SchedarioError(
    `${place}: the ledger of record ids is damaged (${reason}). Put back the copy from a backup, or run "schedario restore". ` +
      "Deleting it lets the build go on, but links to records that were merged or withdrawn may then break.",
  );
}

/** Throws unless `bytes` are a whole ledger that this release can read. `place` names them in the error. */
export function decodeLedger(bytes: Uint8Array, place: string): Ledger {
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

export function packLedger(ledger: Ledger): Uint8Array {
  // Hashes do not compress, so a higher level would only cost time.
  return gzipSync(encode(ledger), { level: 1, chunkSize: 2 ** 20 });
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
