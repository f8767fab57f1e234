// One file of a source: fetching it, reading it into the store, and what the checkpoint remembers of it.
import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { SourceFailure } from "../../io/failure.ts";
import type { Task } from "../../model/progress.ts";
import type { FileContext, Finding } from "../../model/record/record.ts";
import type { PartWriter } from "../../project/store/part-writer.ts";
import type { AgedFile } from "./file-ages.ts";
import type { Visit } from "./visit.ts";

/** One of a source's files, wherever it lies. */
export interface ExportFile {
  name: string;
  /** Cheap to learn, and different if the file is: its size and time, say. */
  stamp?: string;
  size?: number;
  /** Milliseconds since 1970. */
  modified?: number;
  /** The source's `deletions` names it. */
  isDeletions?: boolean;
  /** Puts it on this machine. Undefined if the server says that the copy with `knownStamp` is still good. */
  fetch(knownStamp: string | undefined): Promise<Fetched | undefined>;
}

export interface Fetched {
  path: string;
  stamp?: string;
  /** It is a temporary copy, and was cut short on the way if it is cut short at all. */
  downloaded: boolean;
}

export interface KnownFile extends AgedFile {
  stamp?: string;
  /** Of its content. A file that was not read has none. */
  digest?: string;
  size: number;
  /** Its time at the last harvest. A new checkout changes that, but not `modified`. */
  listed?: number;
  parts: number[];
  isDeletions?: boolean;
  cutShort?: true;
  /** Why it was taken for a stray file. */
  skipped?: string;
}

export const holdsRecords = ({ parts, isDeletions }: KnownFile): boolean => parts.length > 0 && !isDeletions;

/** Findings about a whole file that should not wait for someone to open the quality report. */
const URGENT = new Set(["encoding-uncertain", "stray-bytes"]);

export async function measure(path: string, algorithm: string): Promise<{ digest: string; size: number }> {
  const sum = createHash(algorithm);
  let size = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
    sum.update(chunk);
    size += chunk.length;
  }
  return { digest: sum.digest("hex"), size };
}

/** Reads an export into new parts, which it lists in `file`. Gives the reason if the file is no catalogue. */
export async function readIntoParts(
  visit: Visit,
  file: KnownFile,
  fetched: Fetched,
  earlier: KnownFile | undefined,
  task: Task,
): Promise<Error | undefined> {
  const { readExport } = await import("../../io/files/read-export.ts");
  const { NoCatalogue } = await import("../../io/files/read-file.ts");
  const { mtimeMs } = await stat(fetched.path);
  const skipped: Finding[] = [];
  let part: PartWriter | undefined;
  let last: { context: FileContext; findings: Finding[] } | undefined;
  try {
    for await (const event of readExport({ path: fetched.path, name: file.name }, visit.settings)) {
      visit.signal.throwIfAborted();
      if (event.type === "start") {
        part = visit.writer.newPart(visit.state.identity, event.name, visit.settings);
        file.parts.push(part.id);
      } else if (event.type === "records") {
        part?.addSome(event.records, event.rejected);
        task.advance(event.records.reduce((sum, { bytes }) => sum + bytes.length, 0));
      } else if (event.type === "end") {
        if (event.cutShort) acceptCutShort(visit, file, event.name, fetched.downloaded, earlier);
        part?.joinPieces();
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
  } catch (error) {
    if (!part && (error as Error).cause instanceof NoCatalogue) return error as Error;
    throw error;
  }
  if (last && skipped.length > 0) part?.describe(last.context, [...last.findings, ...skipped]);
  const after = await stat(fetched.path);
  if (after.isFile() && (after.size !== file.size || after.mtimeMs !== mtimeMs)) {
    throw new SourceFailure("data", `${file.name} changed while it was being read. Harvest when the export has ended.`);
  }
  return undefined;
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
