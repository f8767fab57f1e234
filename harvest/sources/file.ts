import { closeSync, openSync, readSync, statSync } from "node:fs";
import { basename, isAbsolute, relative, resolve, sep } from "node:path";
import { SourceFailure } from "../../io/failure.ts";
import { codeOf } from "../../model/errors.ts";
import { deliverExports, isLeftover } from "./exports.ts";
import type { Delivery, Visit } from "./visit.ts";

export async function harvestFiles(visit: Visit): Promise<Delivery> {
  const { root } = visit.project;
  const paths = await findFiles(visit.source.file as string, root);
  try {
    const files = paths.map((path) => {
      const { size, mtimeNs, ctimeNs, ino } = statSync(path, { bigint: true });
      const stamp = [size, mtimeNs, ctimeNs, ino].join(":");
      return { name: nameOf(path, root), stamp, fetch: async () => ({ path, stamp, downloaded: false }) };
    });
    const isFirst = visit.state.checkpoint === undefined;
    const total = isFirst || files.length === 1 ? paths.reduce((sum, path) => sum + unpackedSize(path), 0) : undefined;
    return await deliverExports(visit, files, total);
  } catch (error) {
    const { path } = error as { path?: string };
    if (!path || !paths.includes(path)) throw error;
    throw new SourceFailure("data", `${nameOf(path, root)} cannot be read (${codeOf(error)}). Check its permissions.`);
  }
}

export async function findFiles(pattern: string, root: string): Promise<string[]> {
  const literal = resolve(root, pattern);
  const found = statOf(literal);
  if (found && !found.isDirectory()) return [literal];
  const { glob, isDynamicPattern } = await import("tinyglobby");
  const options = { absolute: true, expandDirectories: false };
  const matches = await (found
    ? glob("**", { ...options, cwd: literal })
    : glob(pattern.replaceAll(sep, "/"), { ...options, cwd: root }));
  const paths = matches.filter((path) => !isLeftover(basename(path))).map((path) => resolve(path));
  if (paths.length > 0) return paths;
  const fault = found ? "the folder is empty" : isDynamicPattern(pattern) ? "no file matches" : "no such file";
  throw new SourceFailure("bad-address", `${fault} (looked for ${literal}). Check the path, or put the export there.`);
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
