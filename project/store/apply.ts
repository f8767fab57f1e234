import { randomUUID } from "node:crypto";
import type { Database } from "../sqlite.ts";
import { readMeta, toJson, writeMeta } from "./database.ts";
import type { Changes } from "./outcome.ts";
import { noticeRenumbering } from "./renumbering.ts";
import { limitDeletions, separateNamesakes } from "./rival-sources.ts";
import { dropParts, sweepVersions } from "./sweep.ts";
import type { SourceState, StoreSummary } from "./types.ts";

const SKETCH_SIZE = 16;

/** `renumbered`: records that left their ids and came back under others. `returned`: the removed ones among them. */
export type Effects = Changes & { renumbered: number; returned: number };

/**
 * Makes `sources`, in this order, all that the member has: in one transaction their parts go live, the catalogue
 * follows, and their checkpoints move. `check` sees the changes first, and undoes everything by throwing.
 */
export function applyHarvest(
  db: Database,
  sources: readonly SourceState[],
  check: (effects: Effects) => void,
): Changes {
  const apply = db.transaction((): Changes => {
    const parts = sources.flatMap((source) => source.parts);
    const live = db.prepare("SELECT id FROM parts WHERE state = 'live' ORDER BY rank").pluck().all() as number[];
    const isFirst = !readMeta(db, "summary") && sources.some(({ succeeded }) => succeeded !== undefined);
    const isNew = isFirst || parts.join() !== live.join();
    const hasRenamed = separateNamesakes(db, sources);
    const effects = isNew || hasRenamed ? useParts(db, sources, live) : undefined;
    if (effects) check(effects);
    db.exec("DELETE FROM sources");
    const insert = db.prepare("INSERT INTO sources VALUES (?, ?, ?, ?, ?, ?)");
    for (const { identity, label, succeeded, checkpoint, progress, formerMember } of sources) {
      insert.run(identity, label, succeeded ?? null, toJson(checkpoint), toJson(progress), formerMember ?? null);
    }
    for (const table of effects ? ["aliases", "namesakes"] : []) {
      db.exec(`DELETE FROM ${table} WHERE source NOT IN (SELECT identity FROM sources)`);
    }
    const { added = 0, changed = 0, removed = 0 } = effects ?? {};
    return { added, changed, removed };
  });
  return apply.immediate();
}

function useParts(db: Database, sources: readonly SourceState[], before: readonly number[]): Effects {
  const parts = sources.flatMap((source) => source.parts);
  // History is ordered by time, so a clock that was set back must not be believed.
  const now = Math.max(Date.now(), (readMeta<number>(db, "changed") ?? 0) + 1);
  const previous = readMeta<StoreSummary>(db, "summary");

  db.exec("CREATE TEMP TABLE next (key TEXT PRIMARY KEY, part, version, hash, deleted) WITHOUT ROWID");
  const overlay = db.prepare("REPLACE INTO next SELECT key, part, version, hash, deleted FROM entries WHERE part = ?");
  const rank = db.prepare("UPDATE parts SET state = 'live', rank = ? WHERE id = ?");
  let entries = 0;
  parts.forEach((part, index) => {
    entries += Number(overlay.run(part).changes);
    rank.run(index, part);
  });
  limitDeletions(db, sources);
  const deleted = db.prepare("DELETE FROM next WHERE deleted").run().changes;
  const { changed, removed } = updateCatalogue(db, now);
  db.exec("DROP TABLE next");
  const renumbering = noticeRenumbering(db, now);
  const kept = new Set(parts);
  dropParts(
    db,
    before.filter((part) => !kept.has(part)),
  );
  sweepVersions(db);

  const total = (sql: string): number => db.prepare(sql).pluck().get() as number;
  const live = total("SELECT count(*) FROM catalogue");
  const counts = {
    read: total("SELECT total(read) FROM parts WHERE state = 'live'"),
    live,
    replaced: entries - live - deleted + total("SELECT total(repeated) FROM parts WHERE state = 'live'"),
    deleted,
    rejected: total("SELECT count(*) FROM rejects JOIN parts p ON p.id = part WHERE state = 'live'"),
  };
  const sketch = db.prepare(`SELECT hash FROM catalogue ORDER BY hash LIMIT ${SKETCH_SIZE}`).pluck().all() as string[];
  writeMeta(db, "summary", { revision: randomUUID(), counts, sketch } satisfies StoreSummary);
  writeMeta(db, "changed", now);
  if (!previous) writeMeta(db, "earliest", now);
  return { added: live - (previous?.counts.live ?? 0) + removed, changed, removed, ...renumbering };
}

/** Brings `catalogue` into line with `next`, moving what leaves it to `history`. */
function updateCatalogue(db: Database, now: number): Omit<Changes, "added"> {
  const run = (sql: string): number => db.prepare(sql).run({ now }).changes;
  const left = run(`
    INSERT INTO history
    SELECT key, (SELECT id FROM entries e WHERE e.part = c.part AND e.key = c.key), part, version, hash, first_seen, since, :now
    FROM catalogue c
    WHERE NOT EXISTS (SELECT 1 FROM next n WHERE n.key = c.key AND n.hash = c.hash)`);
  const removed = run(`
    DELETE FROM catalogue WHERE key IN (SELECT key FROM history WHERE until = :now AND key NOT IN (SELECT key FROM next))`);
  run(`
    INSERT INTO catalogue SELECT key, part, version, hash, :now, :now FROM next WHERE true
    ON CONFLICT DO UPDATE SET part = excluded.part, version = excluded.version, hash = excluded.hash,
      since = iif(hash = excluded.hash, since, :now)
    WHERE part <> excluded.part`);
  // A record that comes back is no new arrival.
  run(`
    UPDATE catalogue SET first_seen = known.first_seen
    FROM (SELECT key, min(first_seen) AS first_seen FROM history GROUP BY key) AS known
    WHERE catalogue.key = known.key AND catalogue.first_seen = :now`);
  return { changed: left - removed, removed };
}
