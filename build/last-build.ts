import { hash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "../model/project.ts";
import { linkCheckPath } from "../project/directory/link-check.ts";
import { lastBuildPath } from "../project/folders.ts";
import { ledgerPath } from "../project/ledger/file.ts";
import { storeRevision } from "../project/store/open-member.ts";
import { siteInputs } from "./publish/site-inputs.ts";
import type { BuildResult } from "./result.ts";
import { release } from "./shared/release.ts";
import { listFiles, type SiteFolder } from "./shared/site-folder.ts";

/** What the last build was made from and what it left, so that a night with no change costs no build. */
interface LastBuild {
  inputs: string;
  outputs: string;
  result: BuildResult;
  warnings: string[];
}

export function fingerprintInputs(project: Project, portable: boolean): string {
  const { backup: _, ...config } = project.config;
  const revisions = config.members.map(({ id, sources }) => (sources.length > 0 ? storeRevision(project, id) : ""));
  const files = [...siteInputs(project), linkCheckPath(project.store)].map(stateOf);
  return digest([release(), portable, config, revisions, files]);
}

export function findLastBuild(project: Project, site: SiteFolder, inputs: string): LastBuild | undefined {
  try {
    const last: LastBuild = JSON.parse(readFileSync(lastBuildPath(project), "utf8"));
    return last.inputs === inputs && last.outputs === fingerprintOutputs(project, site) ? last : undefined;
  } catch {
    // The cache may be deleted or damaged at any time.
    return undefined;
  }
}

export function rememberBuild(project: Project, site: SiteFolder, last: Omit<LastBuild, "outputs">): void {
  try {
    mkdirSync(project.cache, { recursive: true });
    writeFileSync(lastBuildPath(project), JSON.stringify({ ...last, outputs: fingerprintOutputs(project, site) }));
  } catch {
    // The site is already in place. Without this note, the next build is merely a whole one.
  }
}

function fingerprintOutputs(project: Project, site: SiteFolder): string {
  const lasting = site.files().filter((file) => !file.startsWith("freshness.json"));
  return digest([
    lasting.map((file) => stateOf(join(site.path, file))),
    stateOf(ledgerPath(project.store)),
    stateOf(project.reports),
  ]);
}

function stateOf(path: string): unknown {
  const stat = statSync(path, { throwIfNoEntry: false });
  if (stat?.isDirectory()) return listFiles(path).map((file) => stateOf(join(path, file)));
  return stat && [path, stat.size, stat.ctimeMs];
}

const digest = (value: unknown): string => hash("sha256", JSON.stringify(value));
