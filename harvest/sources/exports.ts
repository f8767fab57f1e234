// A source's files, on any transport: which of them are read, which are strays, and the order in which they apply.
import { hash } from "node:crypto";
import { rm } from "node:fs/promises";
import { messageOf } from "../../model/errors.ts";
import type { Task } from "../../model/progress.ts";
import { type ExportFile, type Fetched, holdsRecords, type KnownFile, measure, readIntoParts } from "./export-file.ts";
import { byEvidence, newestFirst } from "./file-ages.ts";
import { extensionOf, isNamedAsDeletions, isNamedAsMarc, isNamedAsStray } from "./file-names.ts";
import { adviseOnFiles, noticeReversals } from "./folder-advice.ts";
import type { Delivery, Visit } from "./visit.ts";

interface Checkpoint {
  /** A hash of the settings that it was read with, since they decide where its records begin and what their ids are. */
  settings: string;
  files: KnownFile[];
  /** Warnings that hold for as long as the files and `take` stay as they are. */
  advice?: { about: string; warnings: string[] };
}

/** Settings such as `holdings` act later, in the build. */
async function readingHash(visit: Visit): Promise<string> {
  const { readingShape } = await import("../../model/config/reading.ts");
  const settings = Object.entries(visit.settings).filter(([key]) => key in readingShape);
  return hash("sha256", JSON.stringify(settings.sort())).slice(0, 16);
}

const knownFiles = ({ state }: Visit): KnownFile[] => (state.checkpoint as Checkpoint | undefined)?.files ?? [];

/** How many bytes the source's files had at its last complete harvest. */
export function lastSize(visit: Visit): number {
  return knownFiles(visit).reduce((sum, { size }) => sum + size, 0);
}

/** Reads the files that are new or have changed, and keeps the parts of the others. */
export async function deliverExports(visit: Visit, found: readonly ExportFile[], total?: number): Promise<Delivery> {
  const before = visit.state.checkpoint as Checkpoint | undefined;
  const settings = await readingHash(visit);
  const folder = new Folder(visit, found, !visit.full && before?.settings === settings, total);
  await folder.read();
  const applied = inOrder(folder.files);
  const parts = applied.flatMap((file) => file.parts);
  const about = hash(
    "sha256",
    JSON.stringify([parts, visit.source.take, folder.files.map(({ name, arrived }) => [name, arrived])]),
  );
  const advice =
    before?.advice?.about === about ? before.advice : { about, warnings: adviseOnFiles(visit, applied, folder.files) };
  for (const warning of noticeReversals(visit, knownFiles(visit), folder.files)) visit.reporter.warn(warning);
  for (const { name, skipped } of folder.files) if (skipped) visit.reporter.warn(`${name} was skipped: ${skipped}`);
  for (const warning of advice.warnings) visit.reporter.warn(warning);
  return { parts, checkpoint: { settings, files: folder.files, advice } satisfies Checkpoint };
}

/** Exports apply in the order of their names. A list of deletions follows all of them but those that came after it. */
function inOrder(files: readonly KnownFile[]): KnownFile[] {
  const order = files.filter(holdsRecords);
  for (const list of files.filter(({ isDeletions }) => isDeletions)) {
    order.splice(order.findLastIndex((file) => !file.isDeletions && byEvidence(file, list) <= 0) + 1, 0, list);
  }
  return order;
}

class Folder {
  /** In the order of their names. */
  readonly files: KnownFile[];
  readonly #visit: Visit;
  readonly #found: Map<string, ExportFile>;
  readonly #known: Map<string, KnownFile>;
  readonly #mayKeep: boolean;
  readonly #total: number | undefined;
  readonly #harvest: number;
  /** The files that turned out to be no catalogue. */
  readonly #refused = new Map<KnownFile, Error>();
  #task: Task | undefined;

  constructor(visit: Visit, found: readonly ExportFile[], mayKeep: boolean, total: number | undefined) {
    [this.#visit, this.#mayKeep, this.#total] = [visit, mayKeep, total];
    // A file that both patterns name is a list of deletions.
    this.#found = new Map(
      [...found, ...found.filter(({ isDeletions }) => isDeletions)].map((file) => [file.name, file]),
    );
    this.#known = new Map(knownFiles(visit).map((file) => [file.name, file]));
    this.#harvest = 1 + knownFiles(visit).reduce((last, { arrived = 0 }) => Math.max(last, arrived), 0);
    const wasCopied = found.every(({ name, modified }) => this.#known.get(name)?.listed !== (modified ?? 0));
    this.files = [...this.#found.values()]
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(({ name, size, modified, isDeletions }) => {
        const earlier = this.#known.get(name);
        const isSame =
          earlier && earlier.size === (size ?? earlier.size) && (wasCopied || earlier.listed === (modified ?? 0));
        const age = isSame
          ? { modified: earlier.modified ?? modified, arrived: earlier.arrived }
          : { modified, arrived: this.#harvest };
        return { name, size: size ?? 0, listed: modified ?? 0, isDeletions, parts: [], ...age };
      });
  }

  async read(): Promise<void> {
    const exports = this.files.filter(({ isDeletions }) => !isDeletions);
    if (exports.length === 0 && this.files.length > 0) {
      throw new Error(
        '"deletions" names every file, so there is no export. Narrow its pattern, or put the export there.',
      );
    }
    const takesNewest = this.#visit.source.take === "newest";
    try {
      for (const file of takesNewest ? newestFirst(exports) : exports) {
        await this.#take(file);
        if (takesNewest && holdsRecords(file)) break;
      }
      this.#judgeRefused(exports);
      for (const list of this.files) if (list.isDeletions) await this.#take(list);
    } finally {
      this.#task?.done();
    }
  }

  async #take(file: KnownFile): Promise<void> {
    const found = this.#found.get(file.name) as ExportFile;
    if (
      isNamedAsStray(file.name) &&
      this.files.some(({ name, isDeletions }) => !isDeletions && !isNamedAsStray(name))
    ) {
      file.skipped = "by its name it is no export.";
      return;
    }
    const earlier = this.#known.get(file.name);
    const kept = this.#mayKeep && earlier?.digest && !earlier.isDeletions === !file.isDeletions ? earlier : undefined;
    const fetched = kept?.stamp && kept.stamp === found.stamp ? undefined : await found.fetch(kept?.stamp);
    const { digest, size } = fetched ? await measure(fetched.path, "blake2b512") : (kept as KnownFile);
    Object.assign(file, { digest, size, stamp: (fetched ?? kept)?.stamp });
    if (earlier?.digest && earlier.digest !== digest)
      Object.assign(file, { modified: found.modified, arrived: this.#harvest });
    // An export that is sent again as it was is as new as its time, but a list of deletions has had its effect.
    else if (earlier?.digest && file.isDeletions)
      Object.assign(file, { modified: earlier.modified, arrived: earlier.arrived });
    if (kept && kept.digest === digest)
      Object.assign(file, { parts: kept.parts, cutShort: kept.cutShort, skipped: kept.skipped });
    else await this.#parse(file, fetched as Fetched, earlier);
    if (!fetched?.downloaded) return;
    await rm(fetched.path);
    this.#visit.writer.commit();
  }

  async #parse(file: KnownFile, fetched: Fetched, earlier: KnownFile | undefined): Promise<void> {
    const visit = this.#visit;
    if (file.isDeletions) return (await import("./deletion-lists.ts")).readDeletions(visit, file, fetched.path);
    if (file.size === 0 && this.#mayBeEmpty(earlier)) return visit.reporter.warn(`${file.name} is empty.`);
    this.#task ??= visit.reporter.task(`Reading ${visit.member}`, { total: this.#total, unit: "bytes" });
    const refusal = await readIntoParts(visit, file, fetched, earlier, this.#task);
    if (refusal) this.#refused.set(file, refusal);
  }

  /** Some systems write an empty file of updates on a night with none. A file that once held records is another matter. */
  #mayBeEmpty(earlier: KnownFile | undefined): boolean {
    return this.#visit.source.take !== "newest" && this.files.length > 1 && !earlier?.size && !this.#hasLostFile();
  }

  #hasLostFile(): boolean {
    return [...this.#known.values()].some((file) => holdsRecords(file) && !this.#found.has(file.name));
  }

  /** A file that is no catalogue is a stray, unless it may be an export that went wrong. Then the source fails. */
  #judgeRefused(exports: readonly KnownFile[]): void {
    const good = exports.filter(holdsRecords);
    const extensions = new Set(
      [...good, ...[...this.#known.values()].filter(holdsRecords)].map(({ name }) => extensionOf(name)),
    );
    const standsForLost =
      this.#hasLostFile() && good.every(({ name }) => this.#known.has(name)) && this.#visit.source.take !== "newest";
    for (const [file, error] of this.#refused) {
      const isList = isNamedAsDeletions(file.name);
      const looksLikeExport = !isList && (extensions.has(extensionOf(file.name)) || isNamedAsMarc(file.name));
      if (good.length === 0 || looksLikeExport || standsForLost) throw error;
      const mend =
        isList || /^(txt|lst|del)$/.test(extensionOf(file.name))
          ? ' If it lists deleted records, name it in the source\'s "deletions".'
          : "";
      file.skipped = messageOf(error.cause) + mend;
    }
    const stray = exports.find(({ skipped }) => skipped);
    if (good.length === 0 && stray) throw new Error(`no file is an export. ${stray.name}: ${stray.skipped}`);
  }
}
