// Members that change their id, join another or leave.
import { existsSync } from "node:fs";
import type { Member } from "../../model/config/member.ts";
import type { Reporter } from "../../model/progress.ts";
import type { Project } from "../../model/project.ts";
import { linkCheckPath, readLinkCheck, writeLinkCheck } from "../directory/link-check.ts";
import { nameSources } from "../source-identity.ts";
import type { Database } from "../sqlite.ts";
import { applyHarvest } from "./apply.ts";
import { explained, moveDatabase, readMeta, removeDatabase, storeFile, withDatabase, writeMeta } from "./database.ts";
import { readLog } from "./log.ts";
import { damagedFile, replacementFile } from "./mending.ts";
import { registeredRecords, registerRecords } from "./register.ts";
import { StoreWriter } from "./store-writer.ts";
import type { SourceState } from "./types.ts";
import { openingFault } from "./verify.ts";

/** The ids whose records a file has taken over, so that it takes them only once. */
const ADOPTED = "adopted";

/** Gives each member the records of the ids that it lists under `formerly`. The caller holds the store's lock. */
export function adoptFormerMembers({ store, config }: Project, reporter: Reporter): void {
  for (const member of config.members) {
    for (const former of member.formerly ?? []) {
      // A member whose own file is damaged adopts once that has been mended.
      if (openingFault(store, member.id)) break;
      const file = storeFile(store, member.id);
      const hasRecords = readLog(store, member.id, 0).counts !== undefined;
      if (hasRecords && withDatabase(file, adoptedBy).includes(former)) continue;
      const fault = openingFault(store, former);
      if (fault) throw fault;
      const records = readLog(store, former, 0).counts?.live;
      if (records === undefined) continue;
      if (hasRecords) join(store, member, former);
      else rename(store, member, former);
      registerRecords(store, member.id, readLog(store, member.id, 0).counts?.live ?? 0);
      registerRecords(store, former, 0);
      const rest = hasRecords
        ? ` Their earlier versions stay in the store until you run "schedario forget ${former}".`
        : "";
      reporter.warn(`${member.id} has taken over the ${records} records of ${former}, as "formerly" says.${rest}`);
    }
  }
}

const adoptedBy = (db: Database): string[] => readMeta<string[]>(db, ADOPTED) ?? [];

/** The ids whose records a member has taken over. */
export const adoptedIds = (store: string, member: string): string[] =>
  withDatabase(storeFile(store, member), adoptedBy);

function rename(store: string, member: Member, former: string): void {
  const configured = JSON.stringify(nameSources(member.sources).map(({ identity }) => identity));
  withDatabase(storeFile(store, former), (db) => {
    db.prepare(
      "UPDATE sources SET former_member = ? WHERE former_member IS NULL AND identity NOT IN (SELECT value FROM json_each(?))",
    ).run(former, configured);
    writeMeta(db, ADOPTED, [...adoptedBy(db), former]);
  });
  // Dropped first: a note without its file would mean a loss.
  registerRecords(store, former, 0);
  moveDatabase(storeFile(store, former), storeFile(store, member.id));
}

/** The former member's file stays as it is, with its history, until it is forgotten. */
function join(store: string, member: Member, former: string): void {
  const file = storeFile(store, member.id);
  const theirs = new StoreWriter(storeFile(store, former));
  const [sources, adopted] = [theirs.sources(), adoptedBy(theirs.db)];
  theirs.db.close();
  const writer = new StoreWriter(file);
  const { db } = writer;
  try {
    db.prepare("ATTACH ? AS former").run(storeFile(store, former));
    db.transaction(() => {
      const own = writer.sources();
      const others = sources.filter(({ identity }) => !own.some((source) => source.identity === identity));
      const last = (table: string): number =>
        db.prepare("SELECT total(seq) FROM main.sqlite_sequence WHERE name = ?").pluck().get(table);
      const shift = { part: last("parts"), version: last("versions") };
      const founded = (schema: string): number | null =>
        db.prepare(`SELECT min(first_seen) FROM ${schema}.catalogue`).pluck().get();
      const foundings = [founded("main"), founded("former")].filter((time) => time !== null);
      applyHarvest(db, [...own, ...others.map((source) => copySource(db, source, former, shift))], () => {});
      db.exec(`
        UPDATE main.catalogue SET first_seen = old.first_seen
        FROM (SELECT version + ${shift.version} AS version, first_seen FROM former.catalogue) AS old
        WHERE old.version = catalogue.version AND part > ${shift.part}`);
      // What either library held when it was first harvested is no new arrival.
      db.prepare(`UPDATE main.catalogue SET first_seen = ? WHERE first_seen IN (${foundings})`).run(
        Math.min(...foundings),
      );
      writeMeta(db, ADOPTED, [...adoptedBy(db), former, ...adopted]);
    }).immediate();
  } catch (error) {
    throw explained(error, file);
  } finally {
    db.close();
  }
}

/** Copies a source's parts as pending ones. Its checkpoint names the old parts, so its next harvest is a full one. */
function copySource(
  db: Database,
  source: SourceState,
  former: string,
  shift: { part: number; version: number },
): SourceState {
  const { identity, label, succeeded, parts, formerMember = former } = source;
  db.exec(`
    INSERT INTO main.parts (id, source, name, settings, origin, context, findings, read, repeated, oai_set, kept)
      SELECT id + ${shift.part}, source, name, settings, origin, context, findings, read, repeated, oai_set, kept
      FROM former.parts WHERE id IN (${parts});
    INSERT OR IGNORE INTO main.versions SELECT id + ${shift.version}, pieces, published, bytes FROM former.versions
      WHERE id IN (SELECT version FROM former.entries WHERE part IN (${parts}));
    INSERT INTO main.entries
      SELECT part + ${shift.part}, key, version + ${shift.version}, hash, deleted, id, record, byte, line, findings
      FROM former.entries WHERE part IN (${parts});
    INSERT INTO main.rejects SELECT part + ${shift.part}, id, position, finding, bytes FROM former.rejects WHERE part IN (${parts})`);
  for (const table of ["aliases", "namesakes"]) {
    db.prepare(`INSERT OR IGNORE INTO main.${table} SELECT * FROM former.${table} WHERE source = ?`).run(identity);
  }
  db.prepare("INSERT INTO main.sources (identity, label, former_member) VALUES (?, ?, ?)").run(
    identity,
    label,
    formerMember,
  );
  return { identity, label, succeeded, formerMember, parts: parts.map((part) => part + shift.part) };
}

/** Deletes all that the store has of a member, and says how many records that was. The caller holds the lock. */
export function forgetMember({ store }: Pick<Project, "store">, id: string): number {
  const records = openingFault(store, id) ? registeredRecords(store, id) : (readLog(store, id, 0).counts?.live ?? 0);
  registerRecords(store, id, 0);
  for (const path of [storeFile, replacementFile, damagedFile]) removeDatabase(path(store, id));
  const checks = existsSync(linkCheckPath(store)) ? readLinkCheck(store) : undefined;
  if (checks?.delete(id)) writeLinkCheck(store, checks);
  return records;
}
