// Warnings for files that were applied as configured, but look as if something else was meant.
import type { Database } from "../../project/sqlite.ts";
import { holdsRecords, type KnownFile } from "./export-file.ts";
import { ageOrder, byEvidence } from "./file-ages.ts";
import { DELETION_WORDS, isNamedAsDeletions, isNamedAsStray } from "./file-names.ts";
import type { Visit } from "./visit.ts";

/** `later` applies after `earlier`, has `shared` of its keys, and says something else of `differing` of them. */
type Overlap = { earlier: KnownFile; later: KnownFile; shared: number; differing: number };

/** `applied` are the files in use, in their order, and `all` those that the source's patterns match. */
export function adviseOnFiles(
  { writer: { db }, source }: Visit,
  applied: readonly KnownFile[],
  all: readonly KnownFile[],
): string[] {
  const overlaps = applied.length > 1 ? overlapsOf(db, applied) : [];
  const count = (file: KnownFile, where = "true"): number =>
    db.prepare(`SELECT count(*) FROM entries WHERE part IN (${file.parts}) AND ${where}`).pluck().get();
  const age = ageOrder(all);
  const ofExports = overlaps.filter(({ earlier, later }) => !earlier.isDeletions && !later.isDeletions);
  const undeclared = ofExports.filter(({ later }) => count(later, "deleted") === 0 && looksLikeDeletions(db, later));
  const others = ofExports.filter(({ later }) => !undeclared.some((each) => each.later === later));
  const whole = others.findLast(
    ({ earlier, later, shared }) =>
      !source.take && 2 * shared >= Math.max(count(earlier), count(later)) && count(later, "deleted") === 0,
  );
  const lost = others.findLast(({ earlier, later, differing }) => differing > 0 && age(earlier, later) > 0);
  const sentAgain = overlaps.findLast(({ earlier, later }) => earlier.isDeletions && !later.isDeletions);
  const taken = applied.find(({ isDeletions }) => !isDeletions);
  const passedOver =
    taken &&
    source.take === "newest" &&
    all.find(({ name, digest, arrived = 0 }) => !digest && !isNamedAsStray(name) && arrived > (taken.arrived ?? 0));
  const lists = applied.filter(({ isDeletions, parts }) => isDeletions && parts.length > 0);
  const idle = lists.filter(
    (list) => !overlaps.some(({ earlier, later }) => earlier === list || later === list) && !knowsAny(db, list),
  );
  return [
    ...new Set(
      undeclared.map(
        ({ later }) =>
          `${later.name} looks like a list of deleted records, but was read as an export. If it is one, name it in the source's "deletions".`,
      ),
    ),
    whole &&
      `${whole.earlier.name} and ${whole.later.name} each look like the whole catalogue, but their records were added up. ` +
        'To use only the latest file, give the source "take: newest"; if adding up is meant, "take: all".',
    lost &&
      `${lost.earlier.name} is newer than ${lost.later.name}, but comes first by name, so ${lost.differing} of its records lost to older ones. ` +
        'Start the names with the date, as in 2026-12-01, or use "take: newest" if each file is the whole catalogue.',
    sentAgain &&
      `${sentAgain.later.name} is newer than ${sentAgain.earlier.name}, so ${sentAgain.shared} records that the list deletes are back.`,
    passedOver &&
      `${passedOver.name} has arrived since ${taken.name}, but is older by its name or time, so it was not taken.`,
    ...idle.map(
      ({ name }) =>
        `${name} names no record that this member has or lately had. Check that it lists the ids that the export has.`,
    ),
    source.deletions !== undefined &&
      !all.some(({ isDeletions }) => isDeletions) &&
      `"deletions" matches no file (${source.deletions}).`,
  ].filter((warning) => typeof warning === "string");
}

/** Warnings for the one harvest in which a file's going puts the catalogue back to an earlier state. */
export function noticeReversals(
  { writer: { db }, source }: Visit,
  before: readonly KnownFile[],
  now: readonly KnownFile[],
): string[] {
  const warnings: string[] = [];
  const [last, taken] = [before.find(holdsRecords), now.find(holdsRecords)];
  if (
    source.take === "newest" &&
    last &&
    taken &&
    byEvidence(last, taken) > 0 &&
    !now.some(({ name }) => name === last.name)
  ) {
    warnings.push(`${last.name} is gone, so the older ${taken.name} was taken in its place.`);
  }
  const keysOf = (files: readonly KnownFile[]): string =>
    `SELECT key FROM entries WHERE part IN (${files.flatMap(({ parts }) => parts)})`;
  const lists = now.filter(({ isDeletions }) => isDeletions);
  for (const list of before.filter(
    ({ isDeletions, digest }) => isDeletions && !lists.some((each) => each.digest === digest),
  )) {
    const older = now.filter((file) => holdsRecords(file) && byEvidence(file, list) <= 0);
    const back = db
      .prepare(`SELECT count(*) FROM (${keysOf([list])} INTERSECT ${keysOf(older)} EXCEPT ${keysOf(lists)})`)
      .pluck()
      .get();
    if (back > 0) {
      warnings.push(
        `${list.name} no longer lists ${back} records that the export still has, so they are back. Keep each list until the next whole export.`,
      );
    }
  }
  return warnings;
}

function overlapsOf(db: Database, files: readonly KnownFile[]): Overlap[] {
  const places = files.flatMap(({ parts }, index) => parts.map((part) => [part, index]));
  const rows = db.prepare(`
    SELECT earlier, later, count(*) AS shared, total(hash <> earlier_hash) AS differing FROM (
      SELECT value ->> 1 AS later, hash, lag(value ->> 1) OVER files AS earlier, lag(hash) OVER files AS earlier_hash
      FROM json_each(?) CROSS JOIN entries e ON e.part = value ->> 0 WINDOW files AS (PARTITION BY e.key ORDER BY value ->> 1)
    ) WHERE earlier < later GROUP BY later, earlier`);
  return rows
    .all(JSON.stringify(places))
    .map((row) => ({ ...row, earlier: files[row.earlier], later: files[row.later] }));
}

/** By its name, or by a word such as "cancellato" in each of its first rows. */
function looksLikeDeletions(db: Database, { name, parts }: KnownFile): boolean {
  const rows: Uint8Array[] = db
    .prepare(`SELECT bytes FROM entries JOIN versions v ON v.id = version WHERE part IN (${parts}) LIMIT 20`)
    .pluck()
    .all();
  return (
    isNamedAsDeletions(name) ||
    rows.every((bytes) => bytes.length < 500 && DELETION_WORDS.test(Buffer.from(bytes).toString("latin1")))
  );
}

/** A list that has been in use is not judged again, since the records that it removed leave the history in the end. */
function knowsAny(db: Database, { parts }: KnownFile): boolean {
  const sql = `SELECT 1 FROM entries JOIN parts p ON p.id = part WHERE part IN (${parts})
    AND (state = 'live' OR key IN (SELECT key FROM catalogue) OR key IN (SELECT key FROM history))`;
  return db.prepare(sql).get() !== undefined;
}
