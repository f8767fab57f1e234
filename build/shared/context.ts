import type { WorkerPool } from "../../io/workers/pool.ts";
import type { Reporter } from "../../model/progress.ts";
import type { Project } from "../../model/project.ts";

/** What every stage of one build shares. */
export interface BuildContext {
  project: Project;
  reporter: Reporter;
  pool: WorkerPool;
  /** An empty folder for files spilled to disk, removed when the build ends. */
  scratch: string;
  /** The folder that becomes the site if the whole build succeeds. */
  staging: string;
  /** Changes with Schedario's own code, so that nothing cached by another release is used. */
  release: string;
  portable: boolean;
}
