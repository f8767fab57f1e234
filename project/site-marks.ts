import { hash } from "node:crypto";
import type { Project } from "../model/project.ts";
import type { SiteMarks } from "../model/record/origin.ts";
import { nameSources } from "./source-identity.ts";
import type { Database } from "./sqlite.ts";
import { readMeta, storedMembers, storeFile, withDatabase, writeMeta } from "./store/database.ts";
import { openingFault } from "./store/verify.ts";

const REMEMBERED = 50;

/** A site need not know its own address, and a random id would make two builds differ, so its configuration names it. */
export function siteMarks({ config }: Project): SiteMarks {
  const { title, url } = config.site;
  // No other site can harvest this one, and its files need not depend on where its sources lie.
  if (!config.members.some(({ mirror }) => mirror)) return { id: "", title, url };
  const members = config.members
    .filter(({ sources }) => sources.length > 0)
    .map(({ id, name, sources }) => [id, name, nameSources(sources).map(({ identity }) => identity)]);
  return { id: hash("sha256", JSON.stringify([title, url, members])).slice(0, 16), title, url };
}

/** Other sites know this one by the id that it had when they harvested it, so each harvest notes the present one. */
export function rememberSite(db: Database, project: Project): void {
  const ids = new Set([siteMarks(project).id, ...(readMeta<string[]>(db, "sites") ?? [])]);
  writeMeta(db, "sites", [...ids].slice(0, REMEMBERED));
}

export function ownSiteIds(project: Project): Set<string> {
  const { store } = project;
  const remembered = storedMembers(store)
    .filter((member) => !openingFault(store, member))
    .flatMap((member) => withDatabase(storeFile(store, member), (db) => readMeta<string[]>(db, "sites") ?? []));
  return new Set([siteMarks(project).id, ...remembered]);
}
