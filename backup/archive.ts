import { createReadStream, createWriteStream, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import tar from "tar-stream";
import { measure } from "../harvest/sources/exports.ts";
import { isLocalFault } from "../io/failure.ts";
import { messageOf, SchedarioError } from "../model/errors.ts";

const VERSION = 1;
/** The first entry of every backup. */
const CONTENTS = "schedario-backup.json";

interface Contents {
  version: number;
  created: string;
  files: { name: string; size: number; sha256: string }[];
}

/** A tar.gz of a list of contents and the given files, which must not change meanwhile. */
export async function packBackup(paths: readonly string[]): Promise<AsyncIterable<Buffer>> {
  const contents: Contents = { version: VERSION, created: new Date().toISOString(), files: [] };
  for (const path of paths) {
    const { size, digest } = await measure(path, "sha256");
    contents.files.push({ name: basename(path), size, sha256: digest });
  }
  const archive = tar.pack();
  const zipped = createGzip({ level: 3, chunkSize: 2 ** 18 });
  const fill = async (): Promise<void> => {
    archive.entry({ name: CONTENTS }, `${JSON.stringify(contents, null, 2)}\n`);
    for (const [index, { name, size }] of contents.files.entries()) {
      await pipeline(createReadStream(paths[index]), archive.entry({ name, size }));
    }
    archive.finalize();
  };
  Promise.all([fill(), pipeline(archive, zipped)]).catch((error) => zipped.destroy(error));
  return zipped;
}

/** Unpacks a backup into an empty folder and checks it. Gives the names of its files. */
export async function unpackBackup(input: Readable, place: string, folder: string): Promise<string[]> {
  const refusal = (why: string): SchedarioError =>
    new SchedarioError(
      `${place} is not a whole Schedario backup (${why}). The store was not changed. Try another copy.`,
    );
  const archive = tar.extract();
  const reading = pipeline(input, createGunzip({ chunkSize: 2 ** 18 }), archive);
  reading.catch(() => {});
  let contents: Contents | undefined;
  const unpacked = new Set<string>();
  try {
    for await (const entry of archive) {
      const { name, size } = entry.header;
      const isListed = contents
        ? contents.files.some((file) => file.name === name && file.size === size)
        : name === CONTENTS;
      if (!isListed || !/^[A-Za-z0-9][\w.-]*$/.test(name)) throw refusal(`it holds ${JSON.stringify(name)}`);
      await pipeline(entry, createWriteStream(join(folder, name), { flush: true }));
      unpacked.add(name);
      contents ??= readContents(join(folder, name), place);
    }
    await reading;
  } catch (error) {
    throw error instanceof SchedarioError || isLocalFault(error) ? error : refusal(messageOf(error));
  }
  if (!contents) throw refusal("it is empty");
  for (const { name, sha256 } of contents.files) {
    if (!unpacked.has(name)) throw refusal(`${name} is missing`);
    if ((await measure(join(folder, name), "sha256")).digest !== sha256)
      throw refusal(`${name} does not match its checksum`);
  }
  return contents.files.map(({ name }) => name);
}

function readContents(path: string, place: string): Contents {
  const contents: Contents = JSON.parse(readFileSync(path, "utf8"));
  if (contents.version > VERSION) {
    throw new SchedarioError(
      `${place} has backup format ${contents.version}, and this Schedario knows formats up to ${VERSION}. Upgrade Schedario.`,
    );
  }
  return { ...contents, files: [...contents.files] };
}
