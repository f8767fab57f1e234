// Absence is not deletion. A record that a source could not send, or sent unreadably, is missing from the harvest just
// as a deleted one is. This file tells the two apart, and carries the last good version of the first kind over.
import { warning } from "../../records/findings.ts";
import type { Database } from "../sqlite.ts";
import { toJson } from "./database.ts";
import type { SourceState } from "./types.ts";

const KEPT = warning("last-good-version", "The source could not send this record, so its last good version is in use.");

export interface Absences {
  /** Why any record may have been missed. */
  doubt?: string;
  /** The records come from files, where a stretch of unreadable bytes hides one record at most. */
  isFile: boolean;
  /** The operator has said that the records which were kept on suspicion were deleted after all. */
  acceptRemovals: boolean;
}

/** Gives the source's parts with those that keep last good versions, and the keys of the records that rest on one. */
export function keepLastGood(
  db: Database,
  before: SourceState,
  delivered: readonly number[],
  absences: Absences,
): { parts: number[]; kept: { key: string }[] } {
  const column = (sql: string, ...values: string[]) =>
    db
      .prepare(sql)
      .pluck()
      .all(...values);
  const keepers = new Set<number>(column("SELECT id FROM parts WHERE kept AND state = 'live'"));
  const own = (list: readonly number[]): number[] => list.filter((part) => !keepers.has(part));
  const { doubt, isFile, acceptRemovals } = absences;
  const parts = acceptRemovals ? own(delivered) : delivered;
  const wereKept = before.parts.filter((part) => keepers.has(part));
  const keptBefore: string[] = column(
    `SELECT key FROM catalogue WHERE ${wereKept.length > 0} AND part IN (${wereKept})`,
  );
  const unnamedIn = (list: readonly number[]): number =>
    column(`SELECT count(*) FROM rejects WHERE id IS NULL AND part IN (${list})`)[0];
  const unnamed = unnamedIn(parts);
  const isSame = !acceptRemovals && own(before.parts).join() === own(parts).join();
  // An unreadable record is named by its id, or by its OAI-PMH identifier.
  const named = new Set<string>(
    column(
      `SELECT coalesce(n.renamed, a.key, r.id) FROM rejects r
       LEFT JOIN aliases a ON a.source = ?1 AND a.identifier = r.id
       LEFT JOIN namesakes n ON n.source = ?1 AND n.key = coalesce(a.key, r.id)
       WHERE r.id NOT NULL AND r.part IN (${parts})`,
      before.identity,
    ),
  );
  const mayExplain = Boolean(doubt) || unnamed + named.size > 0;
  if (isSame && mayExplain) return { parts: before.parts, kept: keptBefore.map((key) => ({ key })) };
  if (!mayExplain) return { parts: [...parts], kept: [] };

  const absent: { key: string; part: number }[] = db
    .prepare(
      `SELECT key, part FROM catalogue WHERE part IN (${before.parts}) AND key NOT IN (SELECT key FROM entries WHERE part IN (${parts}))`,
    )
    .all();
  const stillKept = absent.filter(({ part }) => keepers.has(part));
  const newlyAbsent = absent.filter(({ key, part }) => !keepers.has(part) && !named.has(key)).length;
  // A source that has the same unreadable records every night must still be able to delete others.
  const newlyUnnamed = unnamed - Math.max(0, unnamedIn(before.parts) - (keptBefore.length - stillKept.length));
  const keepsAll = Boolean(doubt) || (isFile ? newlyUnnamed >= newlyAbsent : newlyUnnamed > 0);
  const kept = absent.filter(
    ({ key, part }) => named.has(key) || (keepers.has(part) ? !acceptRemovals && (unnamed > 0 || doubt) : keepsAll),
  );
  // A list of changes leaves the earlier version in its place anyway.
  const inPlace = db.prepare(`
    SELECT c.key FROM json_each(?) j CROSS JOIN catalogue c ON c.key = j.value WHERE c.part IN (${parts})
    AND c.key NOT IN (SELECT key FROM entries WHERE part IN (${parts.filter((part) => !before.parts.includes(part))}))`);
  const hasNewRejects = db
    .prepare(`SELECT 1 FROM rejects r JOIN parts p ON p.id = part WHERE state = 'pending' AND part IN (${parts})`)
    .get();
  return {
    parts: [...copyEntries(db, kept), ...parts],
    kept: [...kept, ...(hasNewRejects ? inPlace.all(toJson([...named])) : [])],
  };
}

/** Copies entries into new pending parts, one for each part that they come from. */
function copyEntries(db: Database, entries: readonly { key: string; part: number }[]): number[] {
  const copyPart = db.prepare(`
    INSERT INTO parts (source, name, settings, origin, context, kept) SELECT source, name, settings, origin, context, 1 FROM parts WHERE id = ?`);
  const copyEntry = db.prepare(`
    INSERT INTO entries SELECT ?, key, version, hash, 0, e.id, record, byte, line,
      iif(kept, e.findings, json_insert(coalesce(e.findings, '[]'), '$[#]', json(?)))
    FROM entries e JOIN parts p ON p.id = part WHERE part = ? AND key = ?`);
  const copies = new Map<number, number>();
  db.transaction(() => {
    for (const { key, part } of entries) {
      if (!copies.has(part)) copies.set(part, Number(copyPart.run(part).lastInsertRowid));
      copyEntry.run(copies.get(part) as number, toJson(KEPT), part, key);
    }
    db.exec(
      `UPDATE parts SET read = (SELECT count(*) FROM entries WHERE part = parts.id) WHERE id IN (${[...copies.values()]})`,
    );
  })();
  return [...copies.values()];
}

/** If these parts hold only what could not be read: how many such records, and why the first could not. */
export function allRejected(db: Database, parts: readonly number[]): { count: number; reason: string } | undefined {
  if (db.prepare(`SELECT 1 FROM entries WHERE NOT deleted AND part IN (${parts})`).get()) return undefined;
  const rejects = `SELECT count(*) AS count, finding ->> 'message' AS reason, min(rowid) FROM rejects WHERE part IN (${parts})`;
  const found = db.prepare(rejects).get();
  return found.count > 0 ? found : undefined;
}
