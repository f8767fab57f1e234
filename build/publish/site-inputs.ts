import { readFileSync, type Stats, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { unescape as decode } from "node:querystring";
import { globSync } from "tinyglobby";
import { messageOf, UsageError } from "../../model/errors.ts";
import type { Project } from "../../model/project.ts";
import { decodeTextFile } from "../../model/text-file.ts";
import { listFiles } from "../shared/site-folder.ts";

type FileKey = "logo" | "icon" | "styles";
type FolderKey = "templates" | "translations";

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export const isFile = (path: string): boolean => statsOf(path)?.isFile() ?? false;

function ownPath({ config, root }: Project, key: FileKey | FolderKey, kind: "file" | "folder"): string | undefined {
  const given = config.site[key];
  if (given === undefined) return undefined;
  const path = resolve(root, given);
  if (kind === "file" ? isFile(path) : statsOf(path)?.isDirectory()) return path;
  throw new UsageError(`site.${key}: there is no ${kind} ${path}. Give its path from the configuration file's folder.`);
}

export const ownFile = (project: Project, key: FileKey): string | undefined => ownPath(project, key, "file");
export const ownFolder = (project: Project, key: FolderKey): string | undefined => ownPath(project, key, "folder");

export function readOwnText(path: string): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new UsageError(`${path} cannot be read (${messageOf(error)}). Check its permissions.`);
  }
  return decodeTextFile(path, bytes);
}

/** The files of `site.pages`, in the order of its entries and then of their names. */
export function markdownFiles({ config, root }: Project): string[] {
  const filesOf = (entry: string): string[] => {
    const path = resolve(root, entry);
    if (isFile(path)) return [path];
    const [pattern, cwd] = statsOf(path) ? ["**/*.{md,markdown}", path] : [entry, root];
    const found = globSync(pattern, { cwd, absolute: true, expandDirectories: false, caseSensitiveMatch: false }).map(
      (file) => resolve(file),
    );
    if (found.length > 0) return found.sort();
    throw new UsageError(
      `site.pages: there is no Markdown file at ${path}. Give a path from the configuration file's folder.`,
    );
  };
  return [...new Set([config.site.pages ?? []].flat().flatMap(filesOf))];
}

/** Whatever a page or a style sheet may link to, found loosely: one file too many only costs a rebuild. */
function linkedFiles(path: string): string[] {
  const targets = readOwnText(path).matchAll(
    /(?:\(|\]:|@import)\s*(?:<([^>\n]+)>|"([^"\n]+)"|'([^'\n]+)'|((?:[^\s()]|\([^\s()]*\))+))/g,
  );
  return [...targets].flatMap((match) => {
    const target = match
      .slice(1)
      .join("")
      .replace(/[?#].*/, "");
    return [target, decode(target)].map((each) => resolve(dirname(path), each)).filter(isFile);
  });
}

const filesAt = (path: string): string[] =>
  statsOf(path)?.isDirectory() ? listFiles(path).map((file) => resolve(path, file)) : [path];

function textsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value !== null ? Object.values(value).flatMap(textsIn) : [];
}

/**
 * The files that a build may read, apart from the store. Every setting is tried as a path, so that a new
 * setting cannot be missed. Members are left out: their files reach the build through the store.
 */
export function siteInputs(project: Project): string[] {
  const { members: _, groups: __, backup: ___, ...settings } = project.config;
  const named = textsIn(settings).map((text) => resolve(project.root, text));
  const isInput = (path: string): boolean => !!statsOf(path) && !project.store.startsWith(path) && path !== project.out;
  const inputs = new Set([...named.filter(isInput).flatMap(filesAt), ...markdownFiles(project)]);
  for (const input of inputs)
    if (/\.(md|markdown|css)$/i.test(input)) for (const file of linkedFiles(input)) inputs.add(file);
  return [...inputs];
}
