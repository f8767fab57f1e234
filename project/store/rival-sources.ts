// A member's sources share one set of keys, so that a source of updates can revise and delete another's records.
// But two sources may also be separate databases that both number from 1. This file keeps those from harming each other.
import { hash } from "node:crypto";
import { warning } from "../../records/findings.ts";
import type { Database } from "../sqlite.ts";
import { readMeta, toJson, writeMeta } from "./database.ts";
import { compare, type Description, describe } from "./likeness.ts";
import type { SourceState } from "./types.ts";
import { VersionReader } from "./versions.ts";

const REPEATED_ID = warning(
  "repeated-id",
  "Another source of this member has the same id for a different record. Both are kept.",
);

/** What one source last said of a key. `source` is its place in the list. */
type Claim = { key: string; source: number; part: number; version: number; hash: string };
type Clash = {
  key: string;
  source: SourceState;
  keeper: SourceState;
  pair: string;
  isCertain: boolean;
  suffix: string;
};

const pairOf = (one: SourceState, other: SourceState): string => [one.identity, other.identity].sort().join();

/** Gives a source's new records the keys that they were given when they first met a namesake. */
export function renameNamesakes(db: Database, source: string, parts: readonly number[]): void {
  if (!db.prepare("SELECT 1 FROM namesakes WHERE source = ?").get(source)) return;
  db.prepare(`
    UPDATE OR REPLACE entries
    SET key = n.renamed, findings = iif(n.renamed = n.key || '#' || s.former_member, findings, json_insert(coalesce(findings, '[]'), '$[#]', json(?)))
    FROM namesakes n LEFT JOIN sources s ON s.identity = n.source
    WHERE n.source = ? AND n.key = entries.key AND part IN (${parts.join()})`).run(toJson(REPEATED_ID), source);
}

/** Where two sources have one key for different books, gives the newcomer another, for good. True if it did. */
export function separateNamesakes(db: Database, all: readonly SourceState[]): boolean {
  const sources = all.filter(({ parts, isStandIn, formerMember }) => parts.length > 0 && (!isStandIn || formerMember));
  const parts = sources.map((source) => source.parts);
  const judged = readMeta<number[][]>(db, "compared") ?? [];
  if (sources.length < 2 || toJson(judged) === toJson(parts)) return false;
  writeMeta(db, "compared", parts);
  const clashes = findClashes(db, sources, new Set(judged.flat()));
  const insert = db.prepare("INSERT OR IGNORE INTO namesakes VALUES (?, ?, ?, ?)");
  for (const { source, key, suffix, keeper } of clashes)
    insert.run(source.identity, key, `${key}#${suffix}`, keeper.identity);
  for (const source of new Set(clashes.map((clash) => clash.source)))
    renameNamesakes(db, source.identity, source.parts);
  return clashes.length > 0;
}

function findClashes(db: Database, sources: readonly SourceState[], judged: ReadonlySet<number>): Clash[] {
  const versions = new VersionReader(db);
  const published = db.prepare("SELECT part, version FROM catalogue WHERE key = ?");
  const clashes: Clash[] = [];
  /** For each pair of sources, by how many their namesakes outnumber the records that they share. */
  const leads = new Map<string, number>();
  for (const claims of contestedKeys(db, sources)) {
    if (claims.every(({ part }) => judged.has(part))) continue;
    const { key } = claims[0];
    const rivals = claims.map((claim) => ({ ...claim, from: sources[claim.source] }));
    // The same id in two libraries that were joined stands for two holdings, even of one book.
    const areJoined = (one: SourceState, other: SourceState): boolean =>
      one.formerMember !== other.formerMember && !one.isStandIn && !other.isStandIn;
    if (rivals.every((rival) => rival.hash === claims[0].hash && !areJoined(rival.from, rivals[0].from))) continue;
    const books = claims.map((claim) => describe(versions.decodeUnchecked(claim)));
    const current = published.get(key);
    const incumbent = current && {
      source: versions.part(current.part).source,
      book: describe(versions.decodeUnchecked(current)),
    };
    const standing = (book: Description, at: number): number =>
      4 * Number(book.kind === "bibliographic") +
      2 * Number(incumbent?.source === rivals[at].from.identity) +
      Number(incumbent !== undefined && compare(incumbent.book, book) === "same");
    const standings = books.map(standing);
    const first = standings.indexOf(Math.max(...standings));
    const keeper = rivals[first].from;
    rivals.forEach(({ from: source }, at) => {
      if (at === first) return;
      const verdict = areJoined(source, keeper) ? "different" : compare(books[first], books[at]);
      const pair = pairOf(source, keeper);
      leads.set(pair, (leads.get(pair) ?? 0) + { different: 1, similar: 0, same: -1 }[verdict]);
      if (verdict === "same") return;
      const suffix = source.formerMember ?? hash("sha256", books[at].kind + books[at].titleWords.join("")).slice(0, 8);
      clashes.push({ key, source, keeper, suffix, pair, isCertain: verdict === "different" });
    });
  }
  // A similar title is a correction where one source revises the other, and chance where they are separate databases.
  const doubtful = new Map<string, number>();
  for (const clash of clashes) if (!clash.isCertain) doubtful.set(clash.pair, (doubtful.get(clash.pair) ?? 0) + 1);
  const areSeparate = (pair: string): boolean => (leads.get(pair) ?? 0) >= (doubtful.get(pair) ?? 0);
  return clashes.filter((clash) => clash.isCertain || areSeparate(clash.pair));
}

/** The claims on each key that several sources have a record for, in the order of the sources. */
function* contestedKeys(db: Database, sources: readonly SourceState[]): Generator<Claim[]> {
  db.exec(
    "CREATE TEMP TABLE claims (key TEXT, source INTEGER, part, version, hash, deleted, PRIMARY KEY (key, source)) WITHOUT ROWID",
  );
  const overlay = db.prepare(
    "REPLACE INTO claims SELECT key, ?, part, version, hash, deleted FROM entries WHERE part = ?",
  );
  for (const [place, { parts }] of sources.entries()) for (const part of parts) overlay.run(place, part);
  const contested = db.prepare(`
    SELECT json_group_array(json_object('key', key, 'source', source, 'part', part, 'version', version, 'hash', hash) ORDER BY source)
    FROM claims WHERE NOT deleted GROUP BY key HAVING count(*) > 1`);
  for (const claims of contested.pluck().iterate()) yield JSON.parse(claims);
  db.exec("DROP TABLE claims");
}

type List = { source: SourceState; set: string | null };

/**
 * Takes back, in the table `next`, the deletions that reach too far. An OAI-PMH deletion speaks for its own set and
 * repository only, and no deletion reaches into a source that has been seen to number its records separately.
 */
export function limitDeletions(db: Database, sources: readonly SourceState[]): void {
  const sets = new Map<number, string | null>(
    db.prepare("SELECT id, oai_set FROM parts WHERE state = 'live'").raw().all(),
  );
  const lists = new Map(
    sources.flatMap((source) =>
      source.parts.map((part): [number, List] => [part, { source, set: sets.get(part) ?? null }]),
    ),
  );
  const nameOf = ({ source, set }: List): string => `${source.identity} ${set}`;
  if (new Set([...lists.values()].map(nameOf)).size < 2) return;
  const separate = separatePairs(db, sources);
  const isOai = ({ source }: List): boolean => source.identity.startsWith("oai:");
  const reaches = (from: List, to: List): boolean =>
    from.source === to.source
      ? from.set === to.set || from.set === null || to.set === null
      : !(isOai(from) && isOai(to) && !to.source.isStandIn) &&
        from.source.formerMember === to.source.formerMember &&
        !separate.has(pairOf(from.source, to.source));
  const said = db.prepare(
    "SELECT e.* FROM parts p CROSS JOIN entries e ON e.part = p.id AND e.key = ? WHERE state = 'live' ORDER BY rank",
  );
  const restore = db.prepare("REPLACE INTO next VALUES (?, ?, ?, ?, 0)");
  for (const key of db.prepare("SELECT key FROM next WHERE deleted").pluck().all()) {
    let standing: Claim[] = [];
    for (const entry of said.all(key).filter(({ part }) => lists.has(part))) {
      if (!entry.deleted) standing.push(entry);
      else standing = standing.filter(({ part }) => !reaches(lists.get(entry.part) as List, lists.get(part) as List));
    }
    const last = standing.at(-1);
    if (last) restore.run(key, last.part, last.version, last.hash);
  }
}

/** The pairs of sources that have more namesakes than keys in common. */
function separatePairs(db: Database, sources: readonly SourceState[]): Set<string> {
  const keysOf = (identity: string): string =>
    `SELECT key FROM entries WHERE NOT deleted AND part IN (${sources.find((source) => source.identity === identity)?.parts ?? []})`;
  const pairs = db
    .prepare("SELECT min(source, rival), max(source, rival), count(*) FROM namesakes GROUP BY 1, 2")
    .raw()
    .all();
  const separate = pairs.filter(
    ([one, other, count]) =>
      count >
      db
        .prepare(`SELECT count(*) FROM (${keysOf(one)} INTERSECT ${keysOf(other)})`)
        .pluck()
        .get(),
  );
  return new Set(separate.map(([one, other]) => `${one},${other}`));
}
