import type { RetryPolicy } from "../../io/net/retry.ts";
import type { Source, SourceSettings } from "../../model/config/source.ts";
import type { Reporter } from "../../model/progress.ts";
import type { Project } from "../../model/project.ts";
import type { StoreWriter } from "../../project/store/store-writer.ts";
import type { SourceState } from "../../project/store/types.ts";

/** What a transport is given for one harvest of one source. */
export interface Visit {
  project: Project;
  member: string;
  /** With its secrets, and with the defaults of `harvest:`. */
  source: Source;
  settings: SourceSettings;
  /** What its last complete harvest left. */
  state: SourceState;
  writer: StoreWriter;
  /** Trust no checkpoint: fetch and read everything. */
  full: boolean;
  /** Whether a failure would leave records of this source, or of one that it succeeds, in use. */
  hasGoodData: boolean;
  /** Fires at the harvest's deadline, with the failure as its reason. The transport is then no longer waited for. */
  signal: AbortSignal;
  /** A new path for a temporary file, removed when the member's harvest ends. */
  scratchFile(): string;
  /** Its warnings name the member and hide secrets. */
  reporter: Reporter;
}

/** All that a source now holds: live parts that stay and pending ones that join them, in order. */
export interface Delivery {
  parts: number[];
  /** JSON, handed to the next harvest. */
  checkpoint: unknown;
  /** Why records may have been missed. None is then removed by its absence. */
  doubt?: string;
}

/** Gives a complete delivery or throws. */
export type Transport = (visit: Visit) => Promise<Delivery>;

/** The source's limits and credentials, and where to tell of a retry. */
export function requestOptions({ source, reporter, signal }: Visit): Source & RetryPolicy & { signal: AbortSignal } {
  return { ...source, signal, warn: (message) => reporter.warn(message) };
}
