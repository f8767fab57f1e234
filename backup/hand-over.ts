// Files that leave a job through a place that others may read, such as the artifacts of a public repository.
import { createReadStream, createWriteStream, existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { pipeline } from "node:stream/promises";
import { rename } from "../io/files/rename.ts";
import { SchedarioError } from "../model/errors.ts";
import type { Project } from "../model/project.ts";
import { moveDatabase, storedMembers, storeFile } from "../project/store/database.ts";
import { packMembers, unpackBackup } from "./archive.ts";
import { type Bytes, encrypted } from "./encryption.ts";
import { withStaging } from "./restore.ts";
import { passphraseOf } from "./settings.ts";
import { refuseDamage } from "./store-archive.ts";
import { tarGz } from "./tar.ts";

async function writeWhole(path: string, bytes: Bytes): Promise<void> {
  mkdirSync(dirname(path), { recursive: true });
  try {
    await pipeline(bytes, createWriteStream(`${path}.part`, { flush: true }));
    rename(`${path}.part`, path);
  } finally {
    rmSync(`${path}.part`, { force: true });
  }
}

/** Writes a member's file into `folder` as a backup of its own, encrypted if there is a passphrase. */
export async function handOver(project: Project, member: string, folder: string): Promise<void> {
  const passphrase = passphraseOf(project);
  if (!storedMembers(project.store).includes(member)) return;
  refuseDamage(project.store, [member]);
  const path = join(folder, `${member}.tar.gz${passphrase ? ".age" : ""}`);
  await writeWhole(path, encrypted(packMembers(project.store, [member]), passphrase));
}

/** Moves a member's file from `folder` into the store, or throws. */
export async function collect(project: Project, member: string, folder: string): Promise<void> {
  const place = [".age", ""].map((ending) => join(folder, `${member}.tar.gz${ending}`)).find(existsSync);
  if (!place) throw new SchedarioError(`its job left no file in ${folder}.`);
  await withStaging(project.store, async (staging) => {
    await unpackBackup(createReadStream(place), { place, folder: staging, passphrase: passphraseOf(project) });
    if (!storedMembers(staging).includes(member)) throw new SchedarioError(`${place} holds another member.`);
    moveDatabase(storeFile(staging, member), storeFile(project.store, member));
  });
}

/** Writes the quality reports as one encrypted tar.gz. They quote private fields, so they never go out plain. */
export async function sealReports(project: Project, path: string): Promise<void> {
  const passphrase = passphraseOf(project);
  if (!passphrase)
    throw new SchedarioError(`The reports were not written to ${path}: set BACKUP_PASSPHRASE to encrypt them.`);
  const entries = readdirSync(project.reports, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((file) => ({ name: `reports${file.slice(project.reports.length).replaceAll("\\", "/")}`, path: file }));
  await writeWhole(path, encrypted(tarGz(entries), passphrase));
}
