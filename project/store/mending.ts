// What a harvest does about damage. A file that is lost or unusable is harvested afresh beside its place, and takes
// that place only when it holds a catalogue. A file that is sound but for some records' bytes is mended where it lies.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Database } from "../sqlite.ts";
import { isEmptied, moveDatabase, storeFile, withDatabase } from "./database.ts";
import { sweepVersions } from "./sweep.ts";
import { alteredVersions, type Damage, someKeys } from "./verify.ts";

/** The dot keeps these two from being taken for members. */
export const replacementFile = (store: string, member: string): string => join(store, `.${member}.replacement.sqlite`);
export const damagedFile = (store: string, member: string): string => join(store, `.${member}.damaged.sqlite`);

/** Puts the replacement in the member's place, and says what became of the old file. */
export function replaceFile(store: string, member: string): string {
  const [file, replacement] = [storeFile(store, member), replacementFile(store, member)];
  const hasRemains = existsSync(file) && !isEmptied(file);
  if (hasRemains) {
    salvageArrivals(file, replacement);
    moveDatabase(file, damagedFile(store, member));
  }
  moveDatabase(replacement, file);
  const remains = hasRemains ? ` The damaged file is now ${damagedFile(store, member)}; delete it when you like.` : "";
  return `${file} was lost or damaged, and has been harvested afresh. Earlier versions of its records are only in backups.${remains}`;
}

/** The days on which records first came, if that table of the damaged file can still be read whole. */
function salvageArrivals(damaged: string, replacement: string): void {
  withDatabase(replacement, (db) => {
    try {
      db.prepare("ATTACH ? AS damaged").run(damaged);
      db.exec(`
        UPDATE catalogue SET first_seen = old.first_seen FROM damaged.catalogue old
        WHERE old.key = catalogue.key AND old.first_seen BETWEEN 1 AND catalogue.first_seen`);
    } catch {
      // All records then count as held from the start, as after a first harvest.
    }
  });
}

/** After a full harvest of a file with `altered` records: forgets earlier versions that are beyond mending, and reports. */
export function finishMending(db: Database, altered: Damage["altered"]): string {
  const versions = alteredVersions(db).map(({ version }) => version);
  const forgotten = db.transaction(() => {
    const { changes } = db.prepare(`DELETE FROM history WHERE version IN (${versions})`).run();
    for (const version of versions) db.prepare("INSERT OR IGNORE INTO loose VALUES (?)").run(version);
    sweepVersions(db);
    return changes;
  })();
  const left = db.prepare(`SELECT key FROM entries WHERE version IN (${versions})`).all();
  if (left.length > 0)
    return `the stored bytes of record ${someKeys(left)} are damaged, and this harvest did not bring them again.`;
  const history =
    forgotten > 0 ? ` ${forgotten} damaged earlier version${forgotten === 1 ? " was" : "s were"} forgotten.` : "";
  return `the stored bytes of record ${someKeys(altered)} were damaged, and have been mended.${history}`;
}
