import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { settleFormerIds } from "../model/config/former-ids.ts";
import { type Member, memberSchema } from "../model/config/member.ts";
import { checkGroups, parseConfig } from "../model/config/parse.ts";
import { configSchema } from "../model/config/schema.ts";
import { YamlFile } from "../model/config/yaml-file.ts";
import { codeOf, messageOf, UsageError } from "../model/errors.ts";
import type { Project } from "../model/project.ts";
import { loadDirectory } from "./directory/load.ts";
import { DEFAULT_CONFIG, type FolderOptions, missingConfig, projectFolders } from "./folders.ts";

export interface ProjectOptions extends FolderOptions {
  /** Exports to add as members, each named after its file. */
  files?: readonly string[];
  /** Gives an empty configuration when the default file does not exist, for work on a store or a site alone. */
  optional?: boolean;
  /** When the default file does not exist, takes the files that the last `run` was given. */
  orLastFiles?: boolean;
}

export async function loadProject(options: ProjectOptions = {}): Promise<Project> {
  const folders = projectFolders(options);
  const name = options.config ?? DEFAULT_CONFIG;
  const unconfigured = options.config === undefined && !existsSync(name);
  const files = options.files ?? (unconfigured && options.orLastFiles ? lastFiles(folders) : []);
  const project: Project = { ...folders, config: configSchema.parse({}) };
  if (!unconfigured || !(options.optional || files.length > 0)) {
    const file = new YamlFile(name, readConfig(name));
    // A file that was saved badly would otherwise replace the site with an empty one.
    if (JSON.stringify(file.data) === "{}" && !options.optional && files.length === 0) {
      throw new UsageError(`${name} is empty. List the members in it, or remove it and run "schedario init".`);
    }
    const config = parseConfig(file, process.env);
    config.members = await loadDirectory(config, folders.root, file);
    settleFormerIds(config, file);
    checkGroups(config.groups, config.members, file);
    Object.assign(project, { config, file: resolve(name) });
  }
  project.config.members.push(...membersFromFiles(files, project));
  return project;
}

const lastFilesPath = ({ cache }: Pick<Project, "cache">): string => join(cache, "last-files.json");

/** Lets `build` and `explain` follow a run that had no configuration. */
export function rememberFiles(project: Project, files: readonly string[]): void {
  if (project.file !== undefined) return;
  try {
    mkdirSync(project.cache, { recursive: true });
    writeFileSync(lastFilesPath(project), JSON.stringify(files.map((file) => relative(project.root, file))));
  } catch {
    // The site is already in place. Without this note, those commands merely ask for a configuration.
  }
}

function lastFiles(folders: Pick<Project, "cache" | "root">): string[] {
  try {
    return JSON.parse(readFileSync(lastFilesPath(folders), "utf8")).map((file: string) => resolve(folders.root, file));
  } catch {
    // The cache may be deleted or damaged at any time.
    return [];
  }
}

function readConfig(name: string): Uint8Array {
  try {
    return readFileSync(name);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") {
      throw new UsageError(`${name} cannot be read (${messageOf(error)}). Name the configuration file with --config.`);
    }
    throw missingConfig(name);
  }
}

function membersFromFiles(files: readonly string[], { root, config }: Project): Member[] {
  const paths = [...new Set(files.map((file) => resolve(file)))];
  const stem = (path: string): string => basename(path).replace(/(?<=.)(\.[a-z][a-z0-9]*)?(\.gz)?$/i, "");
  const taken = new Set([...config.members, ...config.groups].map(({ id }) => id.toLowerCase()));
  // Namesakes all get a longer name, so that the order of the files does not decide whose store is whose.
  const namings = [
    stem,
    (path: string) => basename(path),
    (path: string) => `${basename(dirname(path))}-${stem(path)}`,
  ];
  return paths.map((path) => {
    const apart = namings.find((naming) => {
      const id = slug(naming(path)).toLowerCase();
      return !taken.has(id) && paths.every((other) => other === path || slug(naming(other)).toLowerCase() !== id);
    });
    const name = (apart ?? stem)(path);
    let id = slug(name);
    for (let count = 2; taken.has(id.toLowerCase()); count++) id = `${slug(name)}-${count}`;
    taken.add(id.toLowerCase());
    const file = path.startsWith(root) ? relative(root, path) : path;
    return memberSchema.parse({ id, name, sources: [{ file }] });
  });
}

function slug(name: string): string {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "");
  const safe = plain.replace(/[^\w.-]+/g, "-").replace(/^[._-]+|[._-]+$/g, "");
  // A name in another script still has to give the same id on every run.
  return (safe || Buffer.from(name).toString("hex")).slice(0, 60);
}
