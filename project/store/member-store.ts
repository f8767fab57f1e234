import { existsSync } from "node:fs";
import type { Holding } from "../../model/record/document.ts";
import type { Position } from "../../model/record/record.ts";
import type { MirroredHolding, Published } from "../../model/site/mirror.ts";
import type { Database, Statement } from "../sqlite.ts";
import { fromJson, openDatabase, readMeta, storeFile } from "./database.ts";
import type { KeyRange, Part, RecordHeader, StoreCounts, StoredReject, StoreSummary } from "./types.ts";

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

export type SentRecord = Pick<RecordHeader, "key" | "id" | "version" | "part">;

const HEADERS = `SELECT c.key, e.id, c.hash, c.version, c.part, e.record, e.byte, e.line, e.findings, c.first_seen
  FROM catalogue c CROSS JOIN entries e ON e.part = c.part AND e.key = c.key`;

/** Undefined if no harvest of the member has been complete. */
export function openStore(store: string, member: string): MemberStore | undefined {
  const file = storeFile(store, member);
  if (!existsSync(file)) return undefined;
  const db = openDatabase(file);
  // One transaction until it is closed: the reader sees one state, and the file is not locked anew for each record.
  db.exec("BEGIN");
  const summary = readMeta<StoreSummary>(db, "summary");
  if (summary) return new MemberStore(db, summary);
  db.close();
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
  readonly #partById = new Map<number, Part>();
  readonly #version: Statement;
  readonly #published: Statement;
  readonly #header: Statement;
  #shown = "true";

  constructor(db: Database, { revision, counts, sketch }: StoreSummary) {
    this.#db = db;
    this.revision = revision;
    this.counts = counts;
    this.sketch = sketch;
    this.#version = db.prepare("SELECT pieces, bytes FROM versions WHERE id = ?").raw();
    this.#published = db.prepare("SELECT published FROM versions WHERE id = ?").pluck();
    this.#header = db.prepare(`${HEADERS} WHERE c.key = ?`).raw();
    const live = db.prepare("SELECT id FROM parts WHERE state = 'live' ORDER BY rank").pluck();
    this.parts = live.all().map((id) => this.#part(id));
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
    const ranges: KeyRange[] = [];
    for (let from = keyAt.get("", 0); from !== undefined; from = ranges.at(-1)?.to) {
      ranges.push({ from, to: keyAt.get(from, size) });
    }
    return ranges;
  }

  /** In the order of the keys' UTF-8 bytes. No record's bytes are read. */
  headers({ from, to }: KeyRange): RecordHeader[] {
    const bounds = to === undefined ? "c.key >= ?" : "c.key >= ? AND c.key < ?";
    const select = this.#db.prepare(`${HEADERS} WHERE ${bounds} AND ${this.#shown} ORDER BY c.key`);
    return select
      .raw()
      .all(...(to === undefined ? [from] : [from, to]))
      .map((row) => this.#toHeader(row));
  }

  header(key: string): RecordHeader | undefined {
    const row = this.#header.get(key);
    return row && this.#toHeader(row);
  }

  /** A record's bytes, as `decodeRecord` takes them. */
  pieces(version: number): Uint8Array[] {
    const [lengths, bytes] = this.#version.get(version) as [string | null, Uint8Array];
    return splitPieces(bytes, fromJson(lengths));
  }

  /** For a record from a mirror: its holdings and its link, which stand in for those that its fields would give. */
  published({
    part,
    version,
  }: Pick<RecordHeader, "part" | "version">): { holdings: Holding[]; url?: string } | undefined {
    const facts = part.context.mirrored ? fromJson<Published>(this.#published.get(version)) : undefined;
    return facts && { ...facts, holdings: facts.holdings.map(this.placeCopy) };
  }

  /** The catalogue in the order of its files or, at a past time, in the order in which its records came. */
  *asSent(time?: number): Generator<SentRecord> {
    const from = "FROM catalogue c CROSS JOIN entries e ON e.part = c.part AND e.key = c.key";
    const now = `SELECT c.key, e.id, c.version, c.part ${from} JOIN parts p ON p.id = c.part ORDER BY p.rank, e.record`;
    const then = `SELECT c.key, e.id, c.version AS version, c.part ${from} WHERE since <= :time
      UNION ALL SELECT key, id, version, part FROM history WHERE since <= :time AND until > :time ORDER BY version`;
    type Row = { key: string; id: string | null; version: number; part: number };
    const rows: Iterable<Row> =
      time === undefined || time >= this.span().changed
        ? this.#db.prepare(now).iterate()
        : this.#db.prepare(then).iterate({ time });
    for (const row of rows) yield { ...row, id: row.id ?? undefined, part: this.#part(row.part) };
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
        part: this.#part(part),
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
      part: this.#part(part),
      position,
      findings: fromJson(findings),
      firstSeen,
    };
  }

  #part(id: number): Part {
    let part = this.#partById.get(id);
    if (part) return part;
    const row = this.#db.prepare("SELECT * FROM parts WHERE id = ?").get(id) as Record<string, string>;
    part = {
      id,
      name: row.name,
      source: row.source,
      settings: JSON.parse(row.settings),
      context: JSON.parse(row.context),
      findings: fromJson(row.findings) ?? [],
      origin: fromJson(row.origin),
    };
    this.#partById.set(id, part);
    return part;
  }
}

function splitPieces(bytes: Uint8Array, lengths: number[] | undefined): Uint8Array[] {
  if (!lengths) return [bytes];
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return bytes.subarray(end - length, end);
  });
}
