import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { UsageError } from "../model/errors.ts";
import type { Project } from "../model/project.ts";

export const DEFAULT_CONFIG = "schedario.yaml";

/** The flags that every command takes. Relative paths start from the working directory. */
export interface FolderOptions {
  /** The configuration file; `schedario.yaml` by default. */
  config?: string;
  /** `store/` beside the configuration by default. */
  store?: string;
  /** `dist/` beside the configuration by default. */
  out?: string;
}

export function missingConfig(name: string): UsageError {
  return new UsageError(
    `${name} does not exist. Write one with "schedario init", name another with --config, ` +
      'or give exports directly: "schedario run a.mrc b.xml".',
  );
}

/** Reads nothing, so a built site can be searched and served without its configuration. */
export function projectFolders(options: FolderOptions): Omit<Project, "config" | "file"> {
  // A mistyped name would otherwise lead to whatever site lies beside it.
  if (options.config && !options.store && !options.out && !existsSync(options.config)) {
    throw missingConfig(options.config);
  }
  const root = dirname(resolve(options.config ?? DEFAULT_CONFIG));
  const store = resolve(options.store ?? join(root, "store"));
  const out = resolve(options.out ?? join(root, "dist"));
  return { root, store, out, cache: `${store}-cache`, reports: `${store}-reports` };
}

export const lastBuildPath = (project: Project): string => join(project.cache, "last-build.json");
