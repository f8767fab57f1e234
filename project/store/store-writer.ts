import type { SourceSettings } from "../../model/config/source.ts";
import type { Origin } from "../../model/record/origin.ts";
import type { Database, Statement } from "../sqlite.ts";
import { fromJson, openDatabase, readMeta, toJson } from "./database.ts";
import { PartWriter, preparePartStatements } from "./part-writer.ts";
import { dropParts, sweepVersions } from "./sweep.ts";
import type { Progress, SourceState, StoreSummary } from "./types.ts";

/** Pending parts are committed this often, so that `status` never waits long for the file. */
const COMMIT_MS = 3000;

/** Writes what a harvest receives as pending parts, which no reader sees until `applyHarvest` makes them live. */
export class StoreWriter {
  readonly db: Database;
  /** The identity of the source that is being harvested. */
  source = "";
  /** Versions whose bytes are damaged. One that is received again is written again. */
  damaged = new Set<number>();
  readonly #statements: ReturnType<typeof preparePartStatements>;
  readonly #prepared = new Map<string, Statement>();
  #begun = 0;

  constructor(file: string) {
    this.db = openDatabase(file);
    this.db.pragma("cache_size = -32000");
    this.#statements = preparePartStatements(this.db);
  }

  get records(): number {
    return readMeta<StoreSummary>(this.db, "summary")?.counts.live ?? 0;
  }

  /** In the order in which they apply. */
  sources(): SourceState[] {
    const parts = this.db.prepare("SELECT id FROM parts WHERE source = ? AND state = 'live' ORDER BY rank").pluck();
    const rows = this.db.prepare(
      "SELECT * FROM sources ORDER BY (SELECT min(rank) FROM parts WHERE source = identity AND state = 'live')",
    );
    return rows.all().map(({ identity, label, succeeded, checkpoint, progress, former_member }) => ({
      identity,
      label,
      succeeded: succeeded ?? undefined,
      checkpoint: fromJson(checkpoint),
      progress: fromJson(progress),
      formerMember: former_member ?? undefined,
      parts: parts.all(identity) as number[],
    }));
  }

  /** `set` is for an OAI-PMH source with several: a deletion then leaves a record that another set still has. */
  newPart(source: string, name: string, settings: SourceSettings, origin?: Origin, set?: string): PartWriter {
    this.#beforeWrite();
    const insert = this.#sql("INSERT INTO parts (source, name, settings, origin, oai_set) VALUES (?, ?, ?, ?, ?)");
    return this.part(Number(insert.run(source, name, toJson(settings), toJson(origin), set ?? null).lastInsertRowid));
  }

  part(id: number): PartWriter {
    return new PartWriter(id, this.#statements, () => this.#beforeWrite(), this.records === 0, this.damaged);
  }

  /** Whether any of these parts holds a record or a deletion. */
  holdsRecords(parts: readonly number[]): boolean {
    return parts.some((part) => this.#sql("SELECT 1 FROM entries WHERE part = ? LIMIT 1").get(part));
  }

  /** The hash of what the last of these parts to have the key holds for it. */
  latestHash(parts: readonly number[], key: string): string | undefined {
    const select = this.#sql("SELECT hash FROM entries WHERE part = ? AND key = ?").pluck();
    for (const part of parts.toReversed()) {
      const found = select.get(part, key);
      if (found) return found as string;
    }
    return undefined;
  }

  /**
   * An OAI-PMH record is kept under its own id, so that it keeps its permanent id when a member changes transport.
   * If another identifier has that id, as happens when records share an 001, the identifier is the key.
   */
  keyOf(identifier: string, id: string | undefined): string {
    const known = this.#sql("SELECT key FROM aliases WHERE source = ? AND identifier = ?")
      .pluck()
      .get(this.source, identifier);
    if (known || id === undefined) return (known as string | undefined) ?? identifier;
    this.#beforeWrite();
    const holder = this.#sql("SELECT identifier FROM aliases WHERE source = ? AND key = ?")
      .pluck()
      .get(this.source, id);
    // A repository that changes its name keeps the local part of its identifiers.
    const isFree = !holder || (holder.split(":").at(-1) === identifier.split(":").at(-1) && !this.#isPending(id));
    const key = isFree ? id : identifier;
    this.#sql("INSERT OR REPLACE INTO aliases VALUES (?, ?, ?)").run(this.source, identifier, key);
    return key;
  }

  /** Commits it together with the records that it accounts for. */
  saveProgress(identity: string, label: string, progress: Progress | undefined): void {
    this.#beforeWrite();
    this.#sql(
      "INSERT INTO sources (identity, label, progress) VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET progress = excluded.progress",
    ).run(identity, label, toJson(progress));
    this.commit();
  }

  /** Removes what failed or killed harvests left, except what one of them can resume. */
  dropPending(): void {
    this.commit();
    const kept = new Set(this.sources().flatMap(({ progress }) => progress?.parts ?? []));
    const pending = this.#sql("SELECT id FROM parts WHERE state = 'pending'").pluck().all() as number[];
    const unwanted = pending.filter((id) => !kept.has(id));
    if (unwanted.length === 0) return;
    this.db.transaction(() => {
      dropParts(this.db, unwanted);
      sweepVersions(this.db);
    })();
  }

  commit(): void {
    if (this.db.isTransaction) this.db.exec("COMMIT");
  }

  rollBack(): void {
    if (this.db.isTransaction) this.db.exec("ROLLBACK");
  }

  #beforeWrite(): void {
    if (performance.now() - this.#begun > COMMIT_MS) this.commit();
    if (this.db.isTransaction) return;
    this.db.exec("BEGIN IMMEDIATE");
    this.#begun = performance.now();
  }

  #isPending(key: string): boolean {
    const sql =
      "SELECT 1 FROM parts p CROSS JOIN entries e ON e.part = p.id AND e.key = ? WHERE state = 'pending' AND source = ?";
    return this.#sql(sql).get(key, this.source) !== undefined;
  }

  #sql(text: string): Statement {
    if (!this.#prepared.has(text)) this.#prepared.set(text, this.db.prepare(text));
    return this.#prepared.get(text) as Statement;
  }
}
