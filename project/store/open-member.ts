import { existsSync } from "node:fs";
import type { Member } from "../../model/config/member.ts";
import type { Project } from "../../model/project.ts";
import { isSameLibrary, type LibraryMarks } from "../../model/record/origin.ts";
import { nameSources, settingsOf } from "../source-identity.ts";
import { storeFile } from "./database.ts";
import { type MemberStore, openStore } from "./member-store.ts";
import { holdingsPlacer } from "./published.ts";
import { registeredRecords } from "./register.ts";
import type { Part } from "./types.ts";

/**
 * A member's catalogue as the configuration now sees it: parts have their sources' present settings, so a new
 * `encoding` needs no harvest, and a library that another member gives by a shorter route is left out.
 * Undefined if the member has no sources or no data.
 */
export function openMember(project: Project, memberId: string): MemberStore | undefined {
  const member = project.config.members.find(({ id }) => id === memberId);
  const store = member?.sources.length ? openStore(project.store, storedId(project.store, member)) : undefined;
  if (!member || !store) return undefined;
  const sources = new Map(nameSources(member.sources).map(({ identity, source }) => [identity, source]));
  for (const part of store.parts) {
    const source = sources.get(part.source);
    // A mirror is always UTF-8, and says its own flavour.
    if (source) part.settings = { ...settingsOf(source), ...(part.origin && part.settings) };
  }
  if (store.parts.some(({ origin }) => origin)) {
    store.placeCopy = holdingsPlacer(project.config.members, member);
    const twice = reachedTwice(project).filter((route) => route.member === memberId);
    store.leaveOut(store.parts.filter(({ id }) => twice.some(({ parts }) => parts.includes(id))));
  }
  return store;
}

/** The id that a member's file has. After a rename that is still the former one, until the next harvest or build. */
export function storedId(store: string, { id, formerly = [] }: Member): string {
  const hasFile = (each: string): boolean => existsSync(storeFile(store, each)) || registeredRecords(store, each) > 0;
  return [id, ...formerly].find(hasFile) ?? id;
}

/** Moves when what `build` reads of the member has changed, and not on a harvest that found nothing new. */
export function storeRevision(project: Project, memberId: string): string {
  const store = openMember(project, memberId);
  store?.close();
  return store?.revision ?? "";
}

/** One way by which a library's catalogue comes into the store. */
export interface Route {
  member: string;
  /** Undefined for a member's own sources. */
  source?: string;
  library: LibraryMarks;
  length: number;
  parts: number[];
}

/** The routes that give way to another: a direct one, else a shorter one, else one earlier in the configuration. */
export function reachedTwice(project: Project): (Route & { kept: Route })[] {
  const routes = project.config.members.flatMap((member) => routesOf(project, member));
  const kept: Route[] = [];
  return routes
    .sort((a, b) => a.length - b.length)
    .flatMap((route) => {
      const rivals = route.source
        ? kept.filter((each) => each.member !== route.member || each.source !== route.source)
        : [];
      const rival = rivals.find(({ library }) => isSameLibrary(library, route.library));
      if (!rival) kept.push(route);
      return rival ? [{ ...route, kept: rival }] : [];
    });
}

function routesOf(project: Project, member: Member): Route[] {
  const store = member.sources.length > 0 ? openStore(project.store, member.id) : undefined;
  if (!store) return [];
  store.close();
  const routes = new Map<string, Route>();
  for (const part of store.parts) {
    const name = part.origin ? JSON.stringify([part.source, part.origin]) : "";
    if (!routes.has(name)) routes.set(name, routeOf(member, part, store.sketch));
    routes.get(name)?.parts.push(part.id);
  }
  return [...routes.values()];
}

function routeOf({ id, name, isil }: Member, { origin, source }: Part, sketch: string[]): Route {
  return origin
    ? { member: id, source, library: origin.library, length: origin.route.length, parts: [] }
    : { member: id, library: { id, name, isil, sketch }, length: 0, parts: [] };
}
