import { createHash, hash } from "node:crypto";
import { createReadStream } from "node:fs";
import { rm, stat } from "node:fs/promises";
import { SourceFailure } from "../../io/failure.ts";
import type { Task } from "../../model/progress.ts";
import type { FileContext, Finding } from "../../model/record/record.ts";
import type { PartWriter } from "../../project/store/part-writer.ts";
import type { Delivery, Visit } from "./visit.ts";

/** One of a source's files, wherever it lies. */
export interface ExportFile {
  name: string;
  /** Cheap to learn, and different if the file is: its size and time, say. */
  stamp?: string;
  /** Puts it on this machine. Undefined if the server says that the copy with `knownStamp` is still good. */
  fetch(knownStamp: string | undefined): Promise<Fetched | undefined>;
}

export interface Fetched {
  path: string;
  stamp?: string;
  /** It is a temporary copy, and was cut short on the way if it is cut short at all. */
  downloaded: boolean;
}

/** What the checkpoint remembers of a file. */
interface KnownFile {
  name: string;
  stamp?: string;
  digest: string;
  size: number;
  parts: number[];
  cutShort?: true;
}

interface Checkpoint {
  /** A hash of the settings that it was read with, since they decide where its records begin and what their ids are. */
  settings: string;
  files: KnownFile[];
}

/** Findings about a whole file that should not wait for someone to open the quality report. */
const URGENT = new Set(["encoding-uncertain", "stray-bytes"]);

/** Settings such as `holdings` act later, in the build. */
async function readingHash(visit: Visit): Promise<string> {
  const { readingShape } = await import("../../model/config/reading.ts");
  const settings = Object.entries(visit.settings).filter(([key]) => key in readingShape);
  return hash("sha256", JSON.stringify(settings.sort())).slice(0, 16);
}

/** How many bytes the source's files had at its last complete harvest. */
export function lastSize({ state }: Visit): number {
  return ((state.checkpoint as Checkpoint | undefined)?.files ?? []).reduce((sum, { size }) => sum + size, 0);
}

/** Reads the files that are new or have changed, and keeps the parts of the others. */
export async function deliverExports(visit: Visit, files: readonly ExportFile[], total?: number): Promise<Delivery> {
  const before = visit.state.checkpoint as Checkpoint | undefined;
  const known = new Map(before?.files.map((file) => [file.name, file]));
  const checkpoint: Checkpoint = { settings: await readingHash(visit), files: [] };
  const mayKeep = !visit.full && before?.settings === checkpoint.settings;
  let task: Task | undefined;
  try {
    for (const file of files.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
      const earlier = known.get(file.name);
      const kept = mayKeep ? earlier : undefined;
      const fetched = kept?.stamp && kept.stamp === file.stamp ? undefined : await file.fetch(kept?.stamp);
      if (!fetched) {
        checkpoint.files.push(kept as KnownFile);
        continue;
      }
      const now: KnownFile = {
        name: file.name,
        stamp: fetched.stamp,
        ...(await measure(fetched.path, "blake2b512")),
        parts: [],
      };
      if (kept?.digest === now.digest) Object.assign(now, { parts: kept.parts, cutShort: kept.cutShort });
      else if (now.size > 0 || !mayBeEmpty(visit, files, earlier)) {
        task ??= visit.reporter.task(`Reading ${visit.member}`, { total, unit: "bytes" });
        await readFile(visit, now, fetched, earlier, task);
      } else visit.reporter.warn(`${file.name} is empty.`);
      checkpoint.files.push(now);
      if (fetched.downloaded) await rm(fetched.path);
      if (fetched.downloaded) visit.writer.commit();
    }
  } finally {
    task?.done();
  }
  return { parts: checkpoint.files.flatMap(({ parts }) => parts), checkpoint };
}

/** Some systems write an empty file of updates on a night with none. A file that once held records is another matter. */
function mayBeEmpty(visit: Visit, files: readonly ExportFile[], earlier: KnownFile | undefined): boolean {
  const before = (visit.state.checkpoint as Checkpoint | undefined)?.files ?? [];
  const replacesAnother = before.some(({ name, size }) => size > 0 && !files.some((file) => file.name === name));
  return files.length > 1 && !earlier?.size && !replacesAnother;
}

export async function measure(path: string, algorithm: string): Promise<{ digest: string; size: number }> {
  const sum = createHash(algorithm);
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    sum.update(chunk);
    size += chunk.length;
  }
  return { digest: sum.digest("hex"), size };
}

async function readFile(visit: Visit, file: KnownFile, fetched: Fetched, earlier: KnownFile | undefined, task: Task) {
  const { readExport } = await import("../../io/files/read-export.ts");
  const { mtimeMs } = await stat(fetched.path);
  const skipped: Finding[] = [];
  let part: PartWriter | undefined;
  let last: { context: FileContext; findings: Finding[] } | undefined;
  for await (const event of readExport({ path: fetched.path, name: file.name }, visit.settings)) {
    if (event.type === "start") {
      part = visit.writer.newPart(visit.state.identity, event.name, visit.settings);
      file.parts.push(part.id);
    } else if (event.type === "records") {
      part?.add(event.records, event.rejected);
      task.advance(event.records.reduce((sum, { bytes }) => sum + bytes.length, 0));
    } else if (event.type === "end") {
      if (event.cutShort) acceptCutShort(visit, file, event.name, fetched.downloaded, earlier);
      part?.describe(event.context, event.findings);
      for (const { code, message } of event.findings)
        if (URGENT.has(code)) visit.reporter.warn(`${event.name}: ${message}`);
      last = event;
    } else {
      const message = `${event.name} was skipped: ${event.reason}`;
      visit.reporter.warn(message);
      skipped.push({ level: "warning", code: "skipped-member", message });
    }
  }
  if (last && skipped.length > 0) part?.describe(last.context, [...last.findings, ...skipped]);
  const after = await stat(fetched.path);
  if (after.isFile() && (after.size !== file.size || after.mtimeMs !== mtimeMs)) {
    throw new SourceFailure("data", `${file.name} changed while it was being read. Harvest when the export has ended.`);
  }
}

/** What can be read of a local file is better than nothing, and than less of it. It never takes the place of a whole. */
function acceptCutShort(visit: Visit, file: KnownFile, name: string, downloaded: boolean, earlier?: KnownFile): void {
  const isNoWorse = !visit.hasGoodData || (earlier?.cutShort && file.size >= earlier.size);
  if (downloaded || !isNoWorse) {
    throw new SourceFailure("data", `${name} is cut short, so records may be missing. Ask for a whole export.`);
  }
  file.cutShort = true;
  visit.reporter.warn(`${name} is cut short. The records before the cut were taken; ask for a whole export.`);
}

/** What Office and Windows leave beside a file, and the names of uploads that have not ended. */
export function isLeftover(name: string): boolean {
  return /^~\$|^(thumbs\.db|desktop\.ini)$|\.(part|filepart|crdownload)$/i.test(name);
}
