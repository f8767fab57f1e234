// A backup is a tar.gz, perhaps encrypted: a list of contents, then the members' files and the ledger.
import { createHash } from "node:crypto";
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { basename, join } from "node:path";
import { text } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import tar from "tar-stream";
import { isLocalFault } from "../io/failure.ts";
import { messageOf, SchedarioError } from "../model/errors.ts";
import { ledgerPath } from "../project/ledger/file.ts";
import { storeFile } from "../project/store/database.ts";
import { readLog } from "../project/store/log.ts";
import { type Bytes, decrypted } from "./encryption.ts";
import { tarGz } from "./tar.ts";

const VERSION = 1;
/** The first entry of every backup. */
const CONTENTS = "schedario-backup.json";

export interface Contents {
  version: number;
  created: string;
  files: { name: string; size: number; sha256: string }[];
  /** `attempted`: when its last harvest began. Early backups lack this list. */
  members?: Record<string, { records: number; attempted?: number }>;
}

/** The archive is cut short, altered, or no backup at all. */
export class DamagedBackup extends SchedarioError {}

export async function checksum(bytes: Bytes): Promise<{ size: number; sha256: string }> {
  const hash = createHash("sha256");
  let size = 0;
  for await (const chunk of bytes) {
    hash.update(chunk);
    size += chunk.length;
  }
  return { size, sha256: hash.digest("hex") };
}

export function memberCounts(store: string, members: readonly string[]): NonNullable<Contents["members"]> {
  return Object.fromEntries(
    members.map((member) => {
      const { counts, harvests } = readLog(store, member, 1);
      return [member, { records: counts?.live ?? 0, attempted: harvests[0]?.started }];
    }),
  );
}

/** The archive of those members' files and the ledger, not yet encrypted. The caller holds the store's lock. */
export async function* packMembers(store: string, members: readonly string[]): Bytes {
  const created = new Date().toISOString();
  // Counting comes first, because opening a file may migrate it.
  const contents: Contents = { version: VERSION, created, files: [], members: memberCounts(store, members) };
  const paths = [...members.map((member) => storeFile(store, member)), ledgerPath(store)].filter(existsSync);
  for (const path of paths) contents.files.push({ name: basename(path), ...(await checksum(createReadStream(path))) });
  const files = paths.map((path) => ({ name: basename(path), path }));
  yield* tarGz([{ name: CONTENTS, text: `${JSON.stringify(contents, null, 2)}\n` }, ...files]);
}

export interface Unpacking {
  /** Names the archive in an error. */
  place: string;
  passphrase?: string;
  /** An empty folder for the files. Without one, they are only checked. */
  folder?: string;
  /** Read no further than the list of contents. */
  contentsOnly?: boolean;
}

/** Reads a backup and checks each file against the list of contents, which it gives. */
export async function unpackBackup(input: Bytes, options: Unpacking): Promise<Contents> {
  const { place, folder } = options;
  const refusal = (why: string): SchedarioError =>
    new DamagedBackup(`${place} is not a whole Schedario backup (${why}).`);
  let inputFault: unknown;
  async function* watched(): Bytes {
    try {
      yield* input;
    } catch (error) {
      inputFault = error;
      throw error;
    }
  }
  const archive = tar.extract();
  const plain = decrypted(watched(), options.passphrase, place);
  const reading = pipeline(plain, createGunzip({ chunkSize: 2 ** 18 }), archive);
  reading.catch(() => {});
  let contents: Contents | undefined;
  const seen = new Set<string>();
  try {
    for await (const entry of archive) {
      const { name, size } = entry.header;
      if (!contents && name === CONTENTS) {
        contents = parseContents(await text(entry), place);
        if (options.contentsOnly) return contents;
        continue;
      }
      const listed = contents?.files.find((file) => file.name === name && file.size === size);
      if (!listed || !/^[A-Za-z0-9][\w.-]*$/.test(name)) throw refusal(`it holds ${JSON.stringify(name)}`);
      if (folder) await pipeline(entry, createWriteStream(join(folder, name), { flush: true }));
      const { sha256 } = await checksum(folder ? createReadStream(join(folder, name)) : (entry as Bytes));
      if (sha256 !== listed.sha256) throw refusal(`${name} does not match its checksum`);
      seen.add(name);
    }
    await reading;
  } catch (error) {
    // A broken connection says nothing about the archive.
    throw inputFault ?? (error instanceof SchedarioError || isLocalFault(error) ? error : refusal(messageOf(error)));
  }
  if (!contents) throw refusal("it is empty");
  const missing = contents.files.find(({ name }) => !seen.has(name));
  if (missing) throw refusal(`${missing.name} is missing`);
  return contents;
}

function parseContents(json: string, place: string): Contents {
  const contents: Contents = JSON.parse(json);
  if (contents.version > VERSION) {
    throw new SchedarioError(
      `${place} has backup format ${contents.version}, and this Schedario knows formats up to ${VERSION}. Upgrade Schedario.`,
    );
  }
  return { ...contents, files: [...contents.files] };
}
