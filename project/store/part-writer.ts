import { hash } from "node:crypto";
import type { FileContext, Finding, RawRecord, RejectedRecord } from "../../model/record/record.ts";
import type { Published } from "../../model/site/mirror.ts";
import type { Database, Statement } from "../sqlite.ts";
import { fromJson, toJson } from "./database.ts";

/** 132 bits of BLAKE2b, which is twice as fast as SHA-256 on a processor without instructions for that. */
export function recordHash(bytes: Uint8Array, published: string | null = null): string {
  return hash("blake2b512", published ? Buffer.concat([bytes, Buffer.from(published)]) : bytes, "base64url").slice(
    0,
    22,
  );
}

export type IncomingRecord = RawRecord & { published?: Published };

type Statements = Record<keyof typeof SQL, Statement>;

const SQL = {
  current: "SELECT version FROM catalogue WHERE key = ? AND hash = ?",
  addVersion: "INSERT INTO versions (pieces, published, bytes) VALUES (?, ?, ?)",
  addEntry: "INSERT OR IGNORE INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
  earlier: "SELECT * FROM entries e JOIN versions v ON v.id = e.version WHERE part = ? AND key = ?",
  loosen: "INSERT OR IGNORE INTO loose SELECT version FROM entries WHERE part = ? AND key = ?",
  dropEntry: "DELETE FROM entries WHERE part = ? AND key = ?",
  join: "UPDATE entries SET version = ?, hash = ?, findings = ? WHERE part = ? AND key = ?",
  reject: "INSERT INTO rejects VALUES (?, ?, ?, ?, ?)",
  count: "UPDATE parts SET read = read + ?, repeated = repeated + ? WHERE id = ?",
  describe: "UPDATE parts SET context = ?, findings = ? WHERE id = ?",
};

export function preparePartStatements(db: Database): Statements {
  const statements = Object.fromEntries(Object.entries(SQL).map(([name, sql]) => [name, db.prepare(sql)]));
  statements.current.pluck();
  return statements as Statements;
}

/** Fills a pending part. Bytes that the catalogue already has are not written again. */
export class PartWriter {
  readonly id: number;
  readonly #sql: Statements;
  readonly #beforeWrite: () => void;
  readonly #isFirstHarvest: boolean;

  constructor(id: number, statements: Statements, beforeWrite: () => void, isFirstHarvest: boolean) {
    this.id = id;
    this.#sql = statements;
    this.#beforeWrite = beforeWrite;
    this.#isFirstHarvest = isFirstHarvest;
  }

  add(records: readonly IncomingRecord[], rejected: readonly RejectedRecord[]): void {
    this.#beforeWrite();
    let repeated = 0;
    for (const record of records) {
      if ((record.piece > 0 && this.#joins(record)) || this.#putReplaces(record)) repeated++;
    }
    for (const { id, oaiIdentifier, position, finding, bytes } of rejected) {
      this.#sql.reject.run(this.id, id ?? oaiIdentifier ?? null, toJson(position), toJson(finding), bytes ?? null);
    }
    this.#sql.count.run(records.length + rejected.length, repeated, this.id);
  }

  describe(context: FileContext, findings: readonly Finding[]): void {
    this.#beforeWrite();
    this.#sql.describe.run(toJson(context), toJson(findings), this.id);
  }

  #putReplaces({
    key,
    id,
    deleted,
    bytes,
    position: { record, byte, line },
    findings,
    published,
  }: IncomingRecord): boolean {
    const facts = toJson(published);
    const digest = recordHash(bytes, facts);
    const version = this.#version(key, digest, null, facts, bytes);
    const noted = findings?.length ? toJson(findings) : null;
    const row = [this.id, key, version, digest, deleted ? 1 : 0, id ?? null, record, byte ?? null, line ?? null, noted];
    if (this.#sql.addEntry.run(...row).changes > 0) return false;
    this.#sql.loosen.run(this.id, key);
    this.#sql.dropEntry.run(this.id, key);
    this.#sql.addEntry.run(...row);
    return true;
  }

  #joins({ key, bytes, findings }: RawRecord): boolean {
    type Earlier = { bytes: Uint8Array; pieces: string | null; findings: string | null };
    const earlier = this.#sql.earlier.get(this.id, key) as Earlier | undefined;
    if (!earlier) return false;
    const whole = Buffer.concat([earlier.bytes, bytes]);
    const pieces = [...(fromJson<number[]>(earlier.pieces) ?? [earlier.bytes.length]), bytes.length];
    const noted = [...(fromJson<Finding[]>(earlier.findings) ?? []), ...(findings ?? [])];
    const digest = recordHash(whole);
    this.#sql.loosen.run(this.id, key);
    this.#sql.join.run(
      this.#version(key, digest, toJson(pieces), null, whole),
      digest,
      noted.length ? toJson(noted) : null,
      this.id,
      key,
    );
    return true;
  }

  #version(key: string, digest: string, pieces: string | null, published: string | null, bytes: Uint8Array): number {
    const known = this.#isFirstHarvest ? undefined : this.#sql.current.get(key, digest);
    return (known ?? this.#sql.addVersion.run(pieces, published, bytes).lastInsertRowid) as number;
  }
}
