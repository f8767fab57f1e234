import { mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { WorkerPool } from "../io/workers/pool.ts";
import { UsageError } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import type { BuildContext } from "./shared/context.ts";
import { release } from "./shared/release.ts";

export interface ContextOptions {
  reporter: Reporter;
  staging?: string;
  portable?: boolean;
  /** Threads that are already running, and that the build stops when it ends. */
  pool?: WorkerPool;
  /** How many worker threads to use; 0 for none. By default `SCHEDARIO_WORKERS`, or else one for each core. */
  workers?: number;
}

/** Gives `work` its workers and scratch folder, and clears them away afterwards. The caller holds the store's lock. */
export async function withBuildContext<T>(
  project: Project,
  options: ContextOptions,
  work: (context: BuildContext) => Promise<T>,
): Promise<T> {
  // Not the system's temporary folder, which is often held in memory.
  const scratch = join(project.cache, "scratch");
  const { reporter, staging = join(scratch, "site"), portable = false, workers = workersAskedFor() } = options;
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch, { recursive: true });
  const run = (pool: WorkerPool): Promise<T> =>
    work({ project, reporter, pool, scratch, staging, portable, release: release() });
  try {
    if (workers === undefined && isSmall(project.store)) return await run(new WorkerPool(0));
    return await (options.pool ? run(options.pool) : withWorkers(run, workers));
  } finally {
    await options.pool?.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

export async function withWorkers<T>(work: (pool: WorkerPool) => Promise<T>, workers = workersAskedFor()): Promise<T> {
  const pool = new WorkerPool(workers);
  try {
    return await work(pool);
  } finally {
    await pool.close();
  }
}

/** Up to a few thousand records, starting threads takes longer than the work that they would share. */
function isSmall(store: string): boolean {
  const sizes = readdirSync(store).map((name) => statSync(join(store, name), { throwIfNoEntry: false })?.size ?? 0);
  return sizes.reduce((sum, size) => sum + size, 0) < 5 * 2 ** 20;
}

function workersAskedFor(): number | undefined {
  const asked = process.env.SCHEDARIO_WORKERS;
  if (asked && !/^\d{1,2}$/.test(asked))
    throw new UsageError(`SCHEDARIO_WORKERS is "${asked}". Set it to a number from 0 to 99.`);
  return asked ? Number(asked) : undefined;
}
