// What harvests have done to a member's catalogue, record by record, read from its history.
import type { DecodedRecord } from "../../model/record/record.ts";
import { decodeRecord } from "../../records/decode.ts";
import type { Database } from "../sqlite.ts";
import { readMeta } from "./database.ts";
import { describe } from "./likeness.ts";
import { readLog } from "./log.ts";
import { CURRENT } from "./member-store.ts";
import { VersionReader } from "./versions.ts";

export const CHANGE_KINDS = ["added", "changed", "removed"] as const;
export type ChangeKind = (typeof CHANGE_KINDS)[number];

/** As `changes --json` prints it. */
export interface RecordChange {
  /** The member's own id or, for a record without one, the id that was made for it. */
  id: string;
  title: string;
  /** ISO 8601, in UTC. */
  time: string;
  /** Of a changed record: the tags, columns or elements that differ. */
  fields?: string[];
}

/** Those of these members that were changed by the last harvest that changed any. */
export function lastChanged(store: string, members: readonly string[]): string[] {
  const lasts = members.flatMap((member) => {
    const last = readLog(store, member).harvests.find(({ added, changed, removed }) => added + changed + removed > 0);
    // The first release did not name its runs, so there the day stands for one.
    return last
      ? [{ member, started: last.started, run: last.run ?? new Date(last.started).toISOString().slice(0, 10) }]
      : [];
  });
  const latest = lasts.toSorted((a, b) => b.started - a.started)[0];
  return lasts.filter(({ run }) => run === latest.run).map(({ member }) => member);
}

const QUERIES: Record<ChangeKind, string> = {
  added: `SELECT c.*, e.id, since AS time ${CURRENT} WHERE since >= ? AND c.key NOT IN (SELECT key FROM earlier)`,
  changed: `SELECT c.*, e.id, since AS time, o.part AS oldPart, o.version AS oldVersion, o.hash AS oldHash
    ${CURRENT} JOIN earlier o ON o.key = c.key WHERE since >= ? AND o.hash <> c.hash`,
  removed: "SELECT *, until AS time FROM earlier WHERE until >= ? AND key NOT IN (SELECT key FROM catalogue)",
};

/** The difference between a catalogue as it was just before `since` and as it is. */
export class ChangeList {
  /** Milliseconds since 1970. */
  readonly since: number;
  /** Set if the history does not reach back to `since`: the time at which it begins. */
  readonly historyBegins?: number;
  readonly #db: Database;
  readonly #versions: VersionReader;

  /** By default, `since` is the time of the last change. */
  constructor(db: Database, since?: number) {
    const value = (sql: string): number => db.prepare(sql).pluck().get() ?? 0;
    db.exec("BEGIN");
    const earliest = readMeta<number>(db, "earliest") ?? 0;
    this.since =
      since ?? Math.max(earliest, value("SELECT max(since) FROM catalogue"), value("SELECT max(until) FROM history"));
    if (this.since <= earliest && value("SELECT min(first_seen) FROM catalogue") < earliest)
      this.historyBegins = earliest;
    db.exec("CREATE TEMP TABLE earlier (key TEXT PRIMARY KEY, id, part, version, hash, until) WITHOUT ROWID");
    db.prepare(
      "INSERT INTO earlier SELECT key, id, part, version, hash, until FROM history WHERE since < ?1 AND until >= ?1",
    ).run(this.since);
    this.#db = db;
    this.#versions = new VersionReader(db);
  }

  count(kind: ChangeKind): number {
    return this.#db.prepare(`SELECT count(*) FROM (${QUERIES[kind]})`).pluck().get(this.since);
  }

  *records(kind: ChangeKind): Generator<RecordChange> {
    for (const row of this.#db.prepare(QUERIES[kind]).iterate(this.since)) {
      const record = this.#decode(row);
      const old =
        kind === "changed" &&
        this.#decode({ key: row.key, part: row.oldPart, version: row.oldVersion, hash: row.oldHash });
      const time = new Date(row.time).toISOString();
      yield {
        id: row.id ?? row.key,
        title: describe(record).title,
        time,
        ...(old && { fields: differingFields(old, record) }),
      };
    }
  }

  #decode(row: { key: string; part: number; version: number; hash: string }): DecodedRecord {
    const { context, settings } = this.#versions.part(row.part);
    return decodeRecord(this.#versions.pieces(row), context, settings);
  }
}

function differingFields(one: DecodedRecord, other: DecodedRecord): string[] {
  const [before, after] = [contentByField(one), contentByField(other)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .filter((name) => before.get(name) !== after.get(name))
    .sort();
}

function contentByField(record: DecodedRecord): Map<string, string> {
  const content = new Map<string, string>();
  const add = (name: string, value: unknown): void =>
    void content.set(name, (content.get(name) ?? "") + JSON.stringify(value));
  if ("values" in record) for (const { name, value } of record.values) add(name, value);
  else {
    // The rest of the leader is lengths, and the character set.
    add("leader", record.marc.leader.slice(5, 9) + record.marc.leader.slice(17, 20));
    for (const field of record.marc.fields) add(field.tag, field);
  }
  return content;
}
