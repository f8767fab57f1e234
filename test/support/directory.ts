import { join } from "node:path";
import { stringify } from "yaml";
import { loadProject } from "../../project/project.ts";
import { folder } from "./folder.ts";

/** Loads a configuration, given as YAML or as data, in a folder that also holds `files`. */
export function projectOf(config, files = {}) {
  const root = folder({ ...files, "schedario.yaml": typeof config === "string" ? config : stringify(config) });
  return loadProject({ config: join(root, "schedario.yaml") });
}

/** A member for each entry of `{id: opac}`. */
export const membersWith = (opacs) => Object.entries(opacs).map(([id, opac]) => ({ id, name: `Library ${id}`, opac }));
