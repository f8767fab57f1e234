import { resolve, sep } from "node:path";
import { type BackupSettings, type DestinationKind, destinationKind } from "../model/config/backup.ts";
import { UsageError } from "../model/errors.ts";
import type { Project } from "../model/project.ts";
import { withSecrets } from "../model/secrets.ts";
import type { Destination } from "./destinations/destination.ts";
import type { Access } from "./destinations/request.ts";

const DESTINATIONS: Record<DestinationKind, (access: Access) => Promise<Destination>> = {
  folder: async (access) => (await import("./destinations/folder.ts")).folderDestination(backupFolder(access)),
  sftp: async (access) => (await import("./destinations/sftp.ts")).sftpDestination(access),
  s3: async (access) => (await import("./destinations/s3.ts")).s3Destination(access),
  "github-release": async (access) => (await import("./destinations/github.ts")).githubDestination(access),
};

export async function openDestination(access: Access): Promise<Destination> {
  const kind = destinationKind(access.settings.to);
  if (!kind) throw new UsageError("backup.to must be a folder, an sftp:// or s3:// address, or github-release.");
  return DESTINATIONS[kind](access);
}

function backupFolder({ project, settings, warn }: Access): string {
  const folder = resolve(project.root, settings.to);
  const isIn = (other: string): boolean => `${folder}${sep}`.startsWith(`${other}${sep}`);
  const fate = isIn(project.out)
    ? "published with the site"
    : [project.store, project.cache].some(isIn) && "lost with the store";
  if (fate) throw new UsageError(`backup.to: backups in ${folder} would be ${fate}. Choose another folder.`);
  if (isIn(project.root) && (process.env.GITHUB_ACTIONS || process.env.GITLAB_CI)) {
    warn(`The backups in ${settings.to} end with this job, unless it keeps that folder. Back up to another place.`);
  }
  return folder;
}

/** The configuration keeps `${NAME}` here until it is needed, so that `build` neither needs nor sees a secret. */
export function withBackupSecrets({ config }: Project, settings: BackupSettings): BackupSettings {
  const { timeout, retries, proxy, ca } = config.harvest;
  const filled = Object.entries(settings).map(([key, value]) => {
    if (typeof value !== "string") return [key, value];
    const fill = (text: string): string => withSecrets(text, process.env, `backup.${key}`);
    // Before the @ of an address, a secret's "/" or "#" would be read as punctuation.
    const user = /(?<=^\w+:\/\/[^/]*)\$\{\w+\}(?=[^/]*@)/g;
    return [key, fill(value.replace(user, (name) => encodeURIComponent(fill(name)))).trim()];
  });
  return { timeout, retries, proxy, ca, ...Object.fromEntries(filled) };
}

/** For archives outside the destination. A lost project may have no configuration yet, hence the variable. */
export function passphraseOf({ config }: Project): string | undefined {
  const given = config.backup?.passphrase?.replace(/\$\{(\w+)\}/g, (_, name) => process.env[name] ?? "");
  return (given || process.env.BACKUP_PASSPHRASE)?.trim() || undefined;
}
