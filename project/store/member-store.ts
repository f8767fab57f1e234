import { existsSync } from "node:fs";
import type { Holding } from "../../model/record/document.ts";
import type { Position } from "../../model/record/record.ts";
import type { MirroredHolding, Published } from "../../model/site/mirror.ts";
import type { Database, Statement } from "../sqlite.ts";
import { DamagedStore, explained, fromJson, openDatabase, readMeta, storeFile } from "./database.ts";
import { refuseIfLost } from "./register.ts";
import type { KeyRange, Part, RecordHeader, StoreCounts, StoredReject, StoredVersion, StoreSummary } from "./types.ts";
import { VersionReader } from "./versions.ts";

type HeaderRow = [
  key: string,
  id: string | null,
  hash: string,
  version: number,
  part: number,
  record: number,
  byte: number | null,
  line: number | null,
  findings: string | null,
  firstSeen: number,
];

export type SentRecord = StoredVersion & { id?: string };

/** Each record in use, with its entry. */
export const CURRENT = "FROM catalogue c CROSS JOIN entries e ON e.part = c.part AND e.key = c.key";
const HEADERS = `SELECT c.key, e.id, c.hash, c.version, c.part, e.record, e.byte, e.line, e.findings, c.first_seen ${CURRENT}`;

/** Undefined if no harvest of the member has been complete. Throws `DamagedStore` if its records are lost. */
export function openStore(store: string, member: string): MemberStore | undefined {
  const file = storeFile(store, member);
  const db = existsSync(file) ? openDatabase(file) : undefined;
  try {
    // One transaction until it is closed: the reader sees one state, and the file is not locked anew for each record.
    db?.exec("BEGIN");
    const summary = db && readMeta<StoreSummary>(db, "summary");
    if (summary) return new MemberStore(db, summary);
  } catch (error) {
    db?.close();
    throw explained(error, file);
  }
  db?.close();
  refuseIfLost(store, member);
  return undefined;
}

/** One member's catalogue, for reading. Any thread may open its own. */
export class MemberStore {
  readonly sketch: string[];
  /** Those in use, in the order in which they apply. */
  parts: Part[];
  counts: StoreCounts;
  /** Moves only when the catalogue does. */
  revision: string;
  /** `openMember` sets one that knows the directory. */
  placeCopy: (copy: MirroredHolding) => Holding = ({ name: _, isil: __, ...copy }) => copy;
  readonly #db: Database;
  readonly #versions: VersionReader;
  readonly #header: Statement;
  #shown = "true";

  constructor(db: Database, { revision, counts, sketch }: StoreSummary) {
    this.#db = db;
    this.revision = revision;
    this.counts = counts;
    this.sketch = sketch;
    this.#versions = new VersionReader(db);
    this.#header = db.prepare(`${HEADERS} WHERE c.key = ?`).raw();
    const live = db.prepare("SELECT id FROM parts WHERE state = 'live' ORDER BY rank").pluck();
    this.parts = live.all().map((id) => this.#versions.part(id));
  }

  /** Hides parts whose records another member already gives. They then count as replaced. */
  leaveOut(parts: readonly Part[]): void {
    if (parts.length === 0) return;
    const ids = parts.map(({ id }) => id).join();
    const hidden = this.#db.prepare(`SELECT count(*) FROM catalogue WHERE part IN (${ids})`).pluck().get() as number;
    this.#shown += ` AND c.part NOT IN (${ids})`;
    this.parts = this.parts.filter((part) => !parts.includes(part));
    this.counts = { ...this.counts, live: this.counts.live - hidden, replaced: this.counts.replaced + hidden };
    this.revision += `-${ids}`;
  }

  /** Cuts the catalogue into ranges of `size` records, in key order. */
  ranges(size: number): KeyRange[] {
    const sql = `SELECT key FROM catalogue c WHERE key >= ? AND ${this.#shown} ORDER BY key LIMIT 1 OFFSET ?`;
    const keyAt = this.#db.prepare(sql).pluck();
    const at = (from: string, offset: number): string | undefined => this.#explaining(() => keyAt.get(from, offset));
    this.#checkWhole();
    const ranges: KeyRange[] = [];
    for (let from = at("", 0); from !== undefined; from = ranges.at(-1)?.to) {
      ranges.push({ from, to: at(from, size) });
    }
    return ranges;
  }

  /** In the order of the keys' UTF-8 bytes. No record's bytes are read. */
  headers({ from, to }: KeyRange): RecordHeader[] {
    const bounds = to === undefined ? "c.key >= ?" : "c.key >= ? AND c.key < ?";
    const select = this.#db.prepare(`${HEADERS} WHERE ${bounds} AND ${this.#shown} ORDER BY c.key`);
    const bounded = to === undefined ? [from] : [from, to];
    return this.#explaining(() =>
      select
        .raw()
        .all(...bounded)
        .map((row) => this.#toHeader(row)),
    );
  }

  header(key: string): RecordHeader | undefined {
    const row = this.#header.get(key);
    return row && this.#toHeader(row);
  }

  /** A record's bytes, as `decodeRecord` takes them. Throws `DamagedStore` if they are not as they were received. */
  pieces(record: StoredVersion): Uint8Array[] {
    return this.#explaining(() => this.#versions.pieces(record));
  }

  /** For a record from a mirror: its holdings and its link, which stand in for those that its fields would give. */
  published(record: Pick<RecordHeader, "part" | "version">): { holdings: Holding[]; url?: string } | undefined {
    const facts = record.part.context.mirrored ? fromJson<Published>(this.#versions.row(record.version)[2]) : undefined;
    return facts && { ...facts, holdings: facts.holdings.map(this.placeCopy) };
  }

  /** The catalogue in the order of its files or, at a past time, in the order in which its records came. */
  *asSent(time?: number): Generator<SentRecord> {
    this.#checkWhole();
    const now = `SELECT c.key, e.id, c.version, c.hash, c.part ${CURRENT} JOIN parts p ON p.id = c.part ORDER BY p.rank, e.record`;
    const then = `SELECT c.key, e.id, c.version AS version, c.hash, c.part ${CURRENT} WHERE since <= :time
      UNION ALL SELECT key, id, version, hash, part FROM history WHERE since <= :time AND until > :time ORDER BY version`;
    const rows =
      time === undefined || time >= this.span().changed
        ? this.#db.prepare(now).iterate()
        : this.#db.prepare(then).iterate({ time });
    for (const row of rows) yield { ...row, id: row.id ?? undefined, part: this.#versions.part(row.part) };
  }

  /** The earliest time at which the catalogue can still be given, and when it last changed. */
  span(): { earliest: number; changed: number } {
    return { earliest: readMeta(this.#db, "earliest") ?? 0, changed: readMeta(this.#db, "changed") ?? 0 };
  }

  /** When its oldest records came. */
  firstSeen(): number {
    return this.#db.prepare("SELECT min(first_seen) FROM catalogue").pluck().get() as number;
  }

  *rejected(): Generator<StoredReject> {
    const select = this.#db.prepare(
      `SELECT part, r.id, position, finding FROM rejects r JOIN parts p ON p.id = r.part
       WHERE state = 'live' ORDER BY rank, r.rowid`,
    );
    for (const { part, id, position, finding } of select.iterate()) {
      yield {
        part: this.#versions.part(part),
        id: id ?? undefined,
        position: JSON.parse(position),
        finding: JSON.parse(finding),
      };
    }
  }

  close(): void {
    this.#db.close();
  }

  #toHeader([key, id, hash, version, part, record, byte, line, findings, firstSeen]: HeaderRow): RecordHeader {
    const position: Position = { record };
    if (byte !== null) position.byte = byte;
    if (line !== null) position.line = line;
    return {
      key,
      id: id ?? undefined,
      hash,
      version,
      part: this.#versions.part(part),
      position,
      findings: fromJson(findings),
      firstSeen,
    };
  }

  /** A checksum cannot show that damage to a table has made a record vanish, but the count does. */
  #checkWhole(): void {
    const sql = `SELECT count(*) FROM (${HEADERS} WHERE e.hash = c.hash AND c.part IN (${this.parts.map(({ id }) => id)}))`;
    const found = this.#explaining(() => this.#db.prepare(sql).pluck().get());
    if (found === this.counts.live) return;
    throw new DamagedStore(this.#db.location() ?? "", `it has ${found} records and should have ${this.counts.live}`);
  }

  #explaining<Result>(read: () => Result): Result {
    try {
      return read();
    } catch (error) {
      throw explained(error, this.#db.location() ?? "");
    }
  }
}
