// A library that changes system sends the same books under new ids, often in another format, and sometimes under ids
// that other books had. Such a book keeps the day on which it first came, so that it is no new arrival.
import { hash } from "../../model/hash.ts";
import type { Database } from "../sqlite.ts";
import { compare, type Description, describe } from "./likeness.ts";
import { VersionReader } from "./versions.ts";

/** How many changed records are compared with their earlier selves, to see whether ids have been dealt out anew. */
const SAMPLE = 50;

const CHANGED = `SELECT key, h.part AS oldPart, h.version AS oldVersion, c.part, c.version, h.first_seen
  FROM history h JOIN catalogue c USING (key) WHERE h.until = :now`;
const REMOVED = "SELECT * FROM history WHERE until = :now AND key NOT IN (SELECT key FROM catalogue)";
const ADDED = "SELECT * FROM catalogue WHERE since = :now AND key NOT IN (SELECT key FROM history WHERE until = :now)";

/** Looks among the catalogue's changes of `now`. Counts the books that came back, and the removed ones among them. */
export function noticeRenumbering(db: Database, now: number): { renumbered: number; returned: number } {
  const versions = new VersionReader(db);
  const rows = (sql: string) => db.prepare(sql).iterate({ now });
  const has = (sql: string): boolean => db.prepare(sql).get({ now }) !== undefined;
  const described = (part: number, version: number): Description =>
    describe(versions.decodeUnchecked({ part, version }));
  const sample = db.prepare(`${CHANGED} ORDER BY c.hash LIMIT ${SAMPLE}`).all({ now });
  const others = sample.filter(
    (row) => compare(described(row.oldPart, row.oldVersion), described(row.part, row.version)) === "different",
  );
  const reusesIds = others.length > 0 && 10 * others.length >= sample.length;
  if (!reusesIds && !(has(REMOVED) && has(ADDED))) return { renumbered: 0, returned: 0 };

  db.exec("CREATE TEMP TABLE gone (mark, key, first_seen, removed); CREATE TEMP TABLE came (mark, key)");
  const [gone, came] = ["gone VALUES (?, ?, ?, ?)", "came VALUES (?, ?)"].map((sql) =>
    db.prepare(`INSERT INTO ${sql}`),
  );
  const leaves = (
    book: Description,
    { key, first_seen }: { key: string; first_seen: number },
    removed: number,
  ): void => {
    for (const mark of marksOf(book, [book.year])) gone.run(mark, key, first_seen, removed);
  };
  // The old system may have had no year for a book that has one now.
  const comes = (book: Description, key: string): void => {
    for (const mark of marksOf(book, [book.year, ""])) came.run(mark, key);
  };
  for (const row of rows(REMOVED)) leaves(described(row.part, row.version), row, 1);
  for (const row of rows(ADDED)) comes(described(row.part, row.version), row.key);
  let reused = 0;
  for (const row of reusesIds ? rows(CHANGED) : []) {
    const [before, after] = [described(row.oldPart, row.oldVersion), described(row.part, row.version)];
    if (compare(before, after) === "same") continue;
    leaves(before, row, 0);
    comes(after, row.key);
    reused++;
  }
  db.exec("CREATE INDEX temp.gone_marks ON gone (mark, first_seen)");
  const counts = db
    .prepare(`
    SELECT count(*) AS renumbered, total(removed) AS returned
    FROM (SELECT DISTINCT key, removed FROM gone WHERE mark IN (SELECT mark FROM came))`)
    .get();
  // Where ids were dealt out anew, a book that matches none is new, although its id is not.
  if (reused > 0 && 2 * (counts.renumbered - counts.returned) >= reused) {
    db.prepare("UPDATE catalogue SET first_seen = ? WHERE key IN (SELECT key FROM gone WHERE NOT removed)").run(now);
  }
  db.exec(`
    UPDATE catalogue SET first_seen = min(catalogue.first_seen, known.first_seen) FROM (
      SELECT key, min((SELECT min(first_seen) FROM gone WHERE gone.mark = came.mark)) AS first_seen FROM came GROUP BY key
    ) AS known WHERE catalogue.key = known.key AND known.first_seen NOT NULL;
    DROP TABLE gone; DROP TABLE came`);
  return { renumbered: counts.renumbered, returned: counts.returned };
}

/** A book is known again by an ISBN, by its title and year or, lacking a year, by its title and author. */
function marksOf({ kind, titleWords, authorWords, isbns }: Description, years: string[]): number[] {
  const title = titleWords.join("");
  const author = authorWords.toSorted().join("");
  const marks = title ? years.map((year) => `${kind} ${title} ${year || author}`) : [];
  return [...new Set([...isbns, ...marks])].map((mark) => hash(mark));
}
