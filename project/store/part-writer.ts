import type { FileContext, Finding, RawRecord, RejectedRecord } from "../../model/record/record.ts";
import type { Published } from "../../model/site/mirror.ts";
import type { Database, Statement } from "../sqlite.ts";
import { fromJson, toJson } from "./database.ts";
import { recordHash } from "./versions.ts";

export type IncomingRecord = RawRecord & { published?: Published };

type Statements = Record<keyof typeof SQL, Statement>;

const SQL = {
  current: "SELECT version FROM catalogue WHERE key = ? AND hash = ?",
  addVersion: "INSERT INTO versions (pieces, published, bytes) VALUES (?, ?, ?)",
  mendVersion: "REPLACE INTO versions (pieces, published, bytes, id) VALUES (?, ?, ?, ?)",
  addEntry: "INSERT OR IGNORE INTO entries VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
  earlier: "SELECT * FROM entries e JOIN versions v ON v.id = e.version WHERE part = ? AND key = ?",
  loosen: "INSERT OR IGNORE INTO loose SELECT version FROM entries WHERE part = ? AND key = ?",
  dropEntry: "DELETE FROM entries WHERE part = ? AND key = ?",
  addPiece: "INSERT INTO pieces SELECT part, key, ?, ? FROM entries WHERE part = ? AND key = ?",
  continued: "SELECT DISTINCT key FROM pieces WHERE part = ?",
  piecesOf: "SELECT bytes, findings FROM pieces WHERE part = ? AND key = ? ORDER BY rowid",
  dropPieces: "DELETE FROM pieces WHERE part = ? AND key = ?",
  join: "UPDATE entries SET version = ?, hash = ?, findings = ? WHERE part = ? AND key = ?",
  reject: "INSERT INTO rejects VALUES (?, ?, ?, ?, ?)",
  count: "UPDATE parts SET read = read + ?, repeated = repeated + ? WHERE id = ?",
  describe: "UPDATE parts SET context = ?, findings = ? WHERE id = ?",
};

export function preparePartStatements(db: Database): Statements {
  // Later pieces of a record wait here, so that a record with thousands of copies is written once, not once for each.
  db.exec(
    "CREATE TEMP TABLE pieces (part INTEGER, key TEXT, bytes, findings); CREATE INDEX temp.of_record ON pieces (part, key)",
  );
  const statements = Object.fromEntries(Object.entries(SQL).map(([name, sql]) => [name, db.prepare(sql)]));
  statements.current.pluck();
  statements.continued.pluck();
  return statements as Statements;
}

/** Fills a pending part. Bytes that the catalogue already has are not written again. */
export class PartWriter {
  readonly id: number;
  readonly #sql: Statements;
  readonly #beforeWrite: () => void;
  readonly #isFirstHarvest: boolean;
  readonly #damaged: Set<number>;

  constructor(
    id: number,
    statements: Statements,
    beforeWrite: () => void,
    isFirstHarvest: boolean,
    damaged: Set<number>,
  ) {
    this.#damaged = damaged;
    this.id = id;
    this.#sql = statements;
    this.#beforeWrite = beforeWrite;
    this.#isFirstHarvest = isFirstHarvest;
  }

  add(records: readonly IncomingRecord[], rejected: readonly RejectedRecord[]): void {
    this.addSome(records, rejected);
    this.joinPieces();
  }

  /** For a file that is read in batches. `joinPieces` must follow the last batch. */
  addSome(records: readonly IncomingRecord[], rejected: readonly RejectedRecord[]): void {
    this.#beforeWrite();
    let repeated = 0;
    for (const record of records) {
      if ((record.piece > 0 && this.#holdsPiece(record)) || this.#putReplaces(record)) repeated++;
    }
    for (const { id, oaiIdentifier, position, finding, bytes } of rejected) {
      this.#sql.reject.run(this.id, id ?? oaiIdentifier ?? null, toJson(position), toJson(finding), bytes ?? null);
    }
    this.#sql.count.run(records.length + rejected.length, repeated, this.id);
  }

  joinPieces(): void {
    for (const key of this.#sql.continued.all(this.id)) {
      this.#beforeWrite();
      const first = this.#sql.earlier.get(this.id, key);
      const later = this.#sql.piecesOf.all(this.id, key);
      const lengths = [
        ...(fromJson<number[]>(first.pieces) ?? [first.bytes.length]),
        ...later.map(({ bytes }) => bytes.length),
      ];
      const whole = Buffer.concat([first, ...later].map(({ bytes }) => bytes));
      const noted = [first, ...later].flatMap(({ findings }) => fromJson<Finding[]>(findings) ?? []);
      const digest = recordHash(whole);
      const version = this.#version(key, digest, toJson(lengths), null, whole);
      this.#sql.loosen.run(this.id, key);
      this.#sql.join.run(version, digest, noted.length ? toJson(noted) : null, this.id, key);
      this.#sql.dropPieces.run(this.id, key);
    }
  }

  describe(context: FileContext, findings: readonly Finding[]): void {
    this.#beforeWrite();
    this.#sql.describe.run(toJson(context), toJson(findings), this.id);
  }

  #putReplaces({ key, id, deleted, bytes, position, findings, published }: IncomingRecord): boolean {
    const { record, byte, line } = position;
    const facts = toJson(published);
    const digest = recordHash(bytes, facts);
    const version = this.#version(key, digest, null, facts, bytes);
    const noted = findings?.length ? toJson(findings) : null;
    const row = [this.id, key, version, digest, deleted ? 1 : 0, id ?? null, record, byte ?? null, line ?? null, noted];
    if (this.#sql.addEntry.run(...row).changes > 0) return false;
    this.#sql.loosen.run(this.id, key);
    this.#sql.dropPieces.run(this.id, key);
    this.#sql.dropEntry.run(this.id, key);
    this.#sql.addEntry.run(...row);
    return true;
  }

  #holdsPiece({ key, bytes, findings }: RawRecord): boolean {
    return this.#sql.addPiece.run(bytes, toJson(findings), this.id, key).changes > 0;
  }

  #version(key: string, digest: string, pieces: string | null, published: string | null, bytes: Uint8Array): number {
    const known = this.#isFirstHarvest ? undefined : this.#sql.current.get(key, digest);
    if (this.#damaged.has(known)) this.#sql.mendVersion.run(pieces, published, bytes, known);
    return (known ?? this.#sql.addVersion.run(pieces, published, bytes).lastInsertRowid) as number;
  }
}
