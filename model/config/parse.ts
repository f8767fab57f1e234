import { UsageError } from "../errors.ts";
import { nearest } from "../nearest.ts";
import { type Environment, withSecrets } from "../secrets.ts";
import type { Group } from "./group.ts";
import type { Member } from "./member.ts";
import { type Config, configSchema } from "./schema.ts";
import { validate } from "./validate.ts";
import type { Path, YamlFile } from "./yaml-file.ts";

export function parseConfig(file: YamlFile, environment: Environment): Config {
  fillVariables(file.data, [], file, environment);
  const config = validate(configSchema, file);
  const places = new Map<string, Path>();
  for (const list of ["members", "groups"] as const) {
    config[list].forEach(({ id }, index) => {
      const path = [list, index, "id"];
      // Ids name files, and some file systems do not tell capitals apart.
      const first = places.get(id.toLowerCase());
      if (first) {
        throw new UsageError(
          `${file.place(path)}: the id "${id}" is already used (${file.place(first)}). Choose another.`,
        );
      }
      places.set(id.toLowerCase(), path);
    });
  }
  return config;
}

/** Sources and the backup keep their `${NAME}` until they are used, so that `build` neither needs nor sees a secret. */
function fillVariables(data: unknown, path: Path, file: YamlFile, environment: Environment): void {
  const isDeferred = path[0] === "backup" || (path[0] === "members" && path[2] === "sources");
  if (typeof data !== "object" || data === null || isDeferred) return;
  if (path.length > 20) throw new UsageError(`${file.place(path)}: an alias holds itself. Remove it.`);
  const holder = data as Record<string, unknown>;
  for (const [key, value] of Object.entries(holder)) {
    const inner = [...path, key];
    if (typeof value !== "string") fillVariables(value, inner, file, environment);
    else if (value.includes("${")) holder[key] = withSecrets(value, environment, file.place(inner));
  }
}

/** Groups may name members of the directory spreadsheet, so they are checked once that has been read. */
export function checkGroups(groups: readonly Group[], members: readonly Member[], file: YamlFile): void {
  const memberIds = new Set(members.map(({ id }) => id));
  const byId = new Map(groups.map((group) => [group.id, group]));
  const checked = new Set<Group>();
  const visit = (group: Group, trail: string[]): void => {
    if (checked.has(group)) return;
    const at = (...path: Path): string => file.place(["groups", groups.indexOf(group), ...path]);
    if (memberIds.has(group.id))
      throw new UsageError(`${at("id")}: "${group.id}" is also a member's id. Choose another.`);
    group.members.forEach((id, index) => {
      const inner = byId.get(id);
      if (trail.includes(id)) {
        const loop = [...trail.slice(trail.indexOf(id)), id].join(" → ");
        throw new UsageError(`${at("members", index)}: groups hold each other in a loop (${loop}). Remove one step.`);
      }
      if (inner) visit(inner, [...trail, id]);
      else if (!memberIds.has(id)) {
        const near = nearest(id, [...memberIds, ...byId.keys()]);
        throw new UsageError(`${at("members", index)}: "${id}" is no member or group. The nearest id is "${near}".`);
      }
    });
    checked.add(group);
  };
  for (const group of groups) visit(group, [group.id]);
}
