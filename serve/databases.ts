import type { Engine } from "../search/api.ts";
import { and, or, type Query } from "../search/query/tree.ts";

/** `Default`, a group or a member. */
export interface Database {
  name: string;
  title: string;
  scope?: { group: string } | { member: string };
  /** Whose records these are. Left out for `Default`. */
  members?: string[];
}

export const DEFAULT_DATABASE = "Default";

const known = new WeakMap<Engine, Map<string, Database>>();

/** By name in lower case: Z39.50 says that case does not count. */
export async function databasesOf(engine: Engine): Promise<ReadonlyMap<string, Database>> {
  let databases = known.get(engine);
  if (!databases) {
    const { libraries, groups, formerIds } = await engine.libraries();
    const all: Database[] = [
      ...libraries.map(({ id, name }) => ({ name: id, title: name, scope: { member: id }, members: [id] })),
      ...groups.map(({ id, name, members }) => ({ name: id, title: name, scope: { group: id }, members })),
      { name: DEFAULT_DATABASE, title: "The whole union catalogue" },
    ];
    databases = new Map(all.map((database) => [database.name.toLowerCase(), database]));
    for (const [former, id] of formerIds) {
      const heir = databases.get(id.toLowerCase());
      if (heir && !databases.has(former.toLowerCase())) databases.set(former.toLowerCase(), heir);
    }
    known.set(engine, databases);
  }
  return databases;
}

/** The query, limited to what any of the databases holds. */
export function withinDatabases(query: Query, databases: readonly Database[]): Query {
  const limits: Query[] = [];
  for (const { name, scope } of databases) {
    if (!scope) return query;
    limits.push({ op: "code", index: "group" in scope ? "group" : "member", values: [name] });
  }
  return and(query, or(...limits));
}
