import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from "node:fs";
import { basename, isAbsolute, join, parse, relative, resolve, sep } from "node:path";
import { SourceFailure } from "../../io/failure.ts";
import { codeOf } from "../../model/errors.ts";
import { deliverExports } from "./exports.ts";
import { folded, isLeftover } from "./file-names.ts";
import type { Delivery, Visit } from "./visit.ts";

export async function harvestFiles(visit: Visit): Promise<Delivery> {
  const { root } = visit.project;
  const exports = await findFiles(visit.source.file as string, root);
  const patterns = [visit.source.deletions ?? []].flat();
  const lists = new Set((await Promise.all(patterns.map((pattern) => matchingFiles(pattern, root)))).flat());
  const paths = [...new Set([...exports, ...lists])];
  try {
    const files = paths.map((path) => {
      const { size, mtimeMs, mtimeNs, ctimeNs, ino } = statSync(path, { bigint: true });
      const stamp = [size, mtimeNs, ctimeNs, ino].join(":");
      const facts = { stamp, size: Number(size), modified: Number(mtimeMs), isDeletions: lists.has(path) };
      return { name: nameOf(path, root), ...facts, fetch: async () => ({ path, stamp, downloaded: false }) };
    });
    const isFirst = visit.state.checkpoint === undefined && visit.source.take !== "newest";
    const total = isFirst || files.length === 1 ? paths.reduce((sum, path) => sum + unpackedSize(path), 0) : undefined;
    return await deliverExports(visit, files, total);
  } catch (error) {
    const { path } = error as { path?: string };
    if (!path || !paths.includes(path)) throw error;
    throw new SourceFailure("data", `${nameOf(path, root)} cannot be read (${codeOf(error)}). Check its permissions.`);
  }
}

/** Throws if there are none. */
export async function findFiles(pattern: string, root: string): Promise<string[]> {
  const paths = await matchingFiles(pattern, root);
  if (paths.length > 0) return paths;
  const literal = resolve(root, pattern);
  const fault = statOf(literal) ? "the folder is empty" : /[*?[{]/.test(pattern) ? "no file matches" : "no such file";
  throw new SourceFailure("bad-address", `${fault} (looked for ${literal}). Check the path, or put the export there.`);
}

/** Case is ignored, as on Windows and macOS. A name that exists as it is written is never taken for a pattern. */
async function matchingFiles(pattern: string, root: string): Promise<string[]> {
  const { path, rest } = existingStart(resolve(root, pattern));
  if (!statOf(path)?.isDirectory()) return rest.length === 0 ? [path] : [];
  const { glob } = await import("tinyglobby");
  // Round brackets are far more often part of a name, as in "Export (2024)", than a list of alternatives.
  const below = rest.join("/").replace(/(?<![@!])\(([^|()]*)\)/g, "\\($1\\)");
  const matches = await glob(below || "**", { cwd: path, expandDirectories: false, caseSensitiveMatch: false });
  return matches.filter((match) => !isLeftover(basename(match))).map((match) => join(path, match));
}

/** The longest start of a path that exists, and the names that follow it. */
function existingStart(whole: string): { path: string; rest: string[] } {
  let path = parse(whole).root;
  const rest = whole.slice(path.length).split(sep).filter(Boolean);
  for (; rest.length > 0; rest.shift()) {
    const name = existsSync(join(path, rest[0]))
      ? rest[0]
      : namesIn(path).find((each) => folded(each) === folded(rest[0]));
    if (name === undefined) break;
    path = join(path, name);
  }
  return { path, rest };
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function statOf(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Relative to the configuration, so that the name is the same in every checkout. */
function nameOf(path: string, root: string): string {
  const near = relative(root, path);
  return (isAbsolute(near) ? path : near).replaceAll(sep, "/");
}

/** For the time left. A gzip file ends with its unpacked size. */
function unpackedSize(path: string): number {
  const { size } = statSync(path);
  if (!path.endsWith(".gz") || size < 4) return size;
  const trailer = Buffer.alloc(4);
  const file = openSync(path, "r");
  readSync(file, trailer, 0, 4, size - 4);
  closeSync(file);
  return trailer.readUInt32LE();
}
