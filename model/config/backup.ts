import { z } from "zod";
import { connectionShape } from "./source.ts";
import { text } from "./values.ts";

export type DestinationKind = "folder" | "sftp" | "s3" | "github-release";

/** Undefined for an address that no destination takes. */
export function destinationKind(to: string): DestinationKind | undefined {
  if (to === "github-release") return to;
  const scheme = /^([a-z][\w+.-]+):\/\//i.exec(to)?.[1].toLowerCase();
  if (!scheme) return "folder";
  return scheme === "sftp" || scheme === "s3" ? scheme : undefined;
}

const { timeout, retries, proxy, ca } = connectionShape;

const accessShape = {
  username: text.optional().describe("SFTP: the user, unless the address has one."),
  password: text.optional().describe("SFTP: the password, or the private key's passphrase."),
  privateKey: text.optional().describe("SFTP: the file of a private key, or the key itself from the environment."),
  hostKey: text.optional().describe("SFTP: the server's fingerprint, SHA256:…."),
  endpoint: text.optional().describe("S3: the service's address. Default: AWS_ENDPOINT_URL, or else Amazon's."),
  region: text.optional().describe("S3: the bucket's region. Default: AWS_REGION, or else us-east-1."),
  accessKey: text.optional().describe("S3: the key's id. Default: AWS_ACCESS_KEY_ID."),
  secretKey: text.optional().describe("S3: the secret key. Default: AWS_SECRET_ACCESS_KEY."),
  repository: text.optional().describe("GitHub: OWNER/NAME. Default: GITHUB_REPOSITORY."),
  token: text.optional().describe("GitHub: a token that may write the repository's contents. Default: GITHUB_TOKEN."),
};

const USED_BY: Record<keyof typeof accessShape, DestinationKind> = {
  username: "sftp",
  password: "sftp",
  privateKey: "sftp",
  hostKey: "sftp",
  endpoint: "s3",
  region: "s3",
  accessKey: "s3",
  secretKey: "s3",
  repository: "github-release",
  token: "github-release",
};

export const backupSchema = z
  .strictObject({
    to: text.describe("A folder, sftp://USER@HOST/FOLDER, s3://BUCKET/FOLDER or github-release."),
    passphrase: text.optional().describe("Encrypts each backup with age. Take it from the environment."),
    keep: z.int().min(1).max(900).default(14).describe("How many backups are kept."),
    ...accessShape,
    timeout,
    retries,
    proxy,
    ca,
  })
  .superRefine((backup, context) => {
    const report = (key: string, message: string): void => context.addIssue({ code: "custom", path: [key], message });
    // An address from the environment is checked when it is used.
    if (backup.to.startsWith("${")) return;
    const kind = destinationKind(backup.to);
    if (!kind) return report("to", "must be a folder, an sftp:// or s3:// address, or github-release");
    if (kind === "github-release" && !backup.passphrase) {
      report("to", 'needs a "passphrase" beside it, since a release can be made public and a backup has staff notes');
    }
    for (const [key, user] of Object.entries(USED_BY)) {
      if (key in backup && user !== kind) report(key, `means nothing here: remove it (it is for ${user})`);
    }
  });

export type BackupSettings = z.output<typeof backupSchema>;

export const backupShape = {
  backup: backupSchema.optional().describe('Where "schedario nightly" keeps backups of the store.'),
};
