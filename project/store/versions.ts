import { hash } from "node:crypto";
import type { DecodedRecord } from "../../model/record/record.ts";
import { decodeRecord } from "../../records/decode.ts";
import type { Database, Statement } from "../sqlite.ts";
import { DamagedStore, fromJson } from "./database.ts";
import type { Part, StoredVersion } from "./types.ts";

/** 132 bits of BLAKE2b, which is twice as fast as SHA-256 on a processor without instructions for that. */
export function recordHash(bytes: Uint8Array, published: string | null = null): string {
  const hashed = published ? Buffer.concat([bytes, Buffer.from(published)]) : bytes;
  return hash("blake2b512", hashed, "base64url").slice(0, 22);
}

/** Reads the bytes of stored records, and the parts that say how to decode them. */
export class VersionReader {
  readonly #db: Database;
  readonly #version: Statement;
  readonly #parts = new Map<number, Part>();

  constructor(db: Database) {
    this.#db = db;
    this.#version = db.prepare("SELECT bytes, pieces, published FROM versions WHERE id = ?").raw();
  }

  row(version: number): [bytes?: Uint8Array, lengths?: string | null, published?: string | null] {
    return this.#version.get(version) ?? [];
  }

  /** Throws `DamagedStore` unless the bytes match their checksum. */
  pieces({ key, version, hash }: Omit<StoredVersion, "part">): Uint8Array[] {
    const [bytes, lengths, published] = this.row(version);
    if (bytes instanceof Uint8Array && recordHash(bytes, published) === hash) return splitPieces(bytes, lengths);
    throw new DamagedStore(this.#db.location() ?? "", `the bytes of record ${key} are not as they were received`);
  }

  /** For comparing records during a harvest, which must go on even if it is to mend them. */
  decodeUnchecked({ version, part }: { version: number; part: number }): DecodedRecord {
    const { context, settings } = this.part(part);
    const [bytes = new Uint8Array(), lengths] = this.row(version);
    return decodeRecord(splitPieces(bytes, lengths), context, settings);
  }

  part(id: number): Part {
    let part = this.#parts.get(id);
    if (part) return part;
    const row = this.#db.prepare("SELECT * FROM parts WHERE id = ?").get(id);
    if (!row) throw new DamagedStore(this.#db.location() ?? "", "it has lost the description of a file");
    part = {
      id,
      name: row.name,
      source: row.source,
      settings: JSON.parse(row.settings),
      context: JSON.parse(row.context),
      findings: fromJson(row.findings) ?? [],
      origin: fromJson(row.origin),
    };
    this.#parts.set(id, part);
    return part;
  }
}

function splitPieces(bytes: Uint8Array, lengths?: string | null): Uint8Array[] {
  let end = 0;
  return (fromJson<number[]>(lengths) ?? [bytes.length]).map((length) => {
    end += length;
    return bytes.subarray(end - length, end);
  });
}
