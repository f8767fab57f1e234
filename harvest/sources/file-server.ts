import { isUtf8 } from "node:buffer";
import { createWriteStream } from "node:fs";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { SourceFailure } from "../../io/failure.ts";
import type { FileSession, RemoteFile } from "../../io/net/file-session.ts";
import { withRetries } from "../../io/net/retry.ts";
import type { HostTrust } from "../../io/net/sftp.ts";
import { Watch } from "../../io/net/watch.ts";
import type { ExportFile } from "./export-file.ts";
import { deliverExports } from "./exports.ts";
import { nameMatcher } from "./file-names.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

/** Servers give a file's time in seconds, so one this young could change again and keep it. */
const SETTLED_MS = 3000;

/** An FTP or SFTP address names a file, a folder (it ends in `/`), or the files that match a name with `*`. So does each of `lists`. */
export async function harvestFileServer(visit: Visit, url: URL, lists: readonly URL[]): Promise<Delivery> {
  const { source, project } = visit;
  const { fingerprint, keyType } = (visit.state.checkpoint ?? {}) as HostTrust;
  const trust: HostTrust = { fingerprint: source.hostKey ?? fingerprint, keyType };
  const newSession =
    url.protocol === "sftp:"
      ? (await import("../../io/net/sftp.ts")).sftpSession
      : (await import("../../io/net/ftp.ts")).ftpSession;

  /** A session for each step, since a server hangs up on one that idles while a large file is read. */
  const inSession = <T>(work: (session: FileSession, watch: Watch) => Promise<T>): Promise<T> =>
    withRetries(url.host, requestOptions(visit), () => {
      const session = newSession(url, source, project.root, trust);
      const watch = new Watch(requestOptions(visit), "file");
      return watch.over(session.connect().then(() => work(session, watch))).finally(() => session.close());
    });

  const [home] = folderAndPattern(url);
  const filesAt = (address: URL, isDeletions?: true): Promise<ExportFile[]> =>
    inSession(async (session, watch) => {
      const [folder, pattern] = folderAndPattern(address);
      // A list of deletions need not be there, so even its exact name is looked for in the folder.
      const listing = pattern.includes("*") || isDeletions ? await session.list(folder) : undefined;
      const names = listing?.filter(nameMatcher(pattern)) ?? [pattern];
      if (names.length === 0 && !isDeletions) throw noMatch(listing ?? []);
      const found: ExportFile[] = [];
      for (const name of names) {
        const facts = await session.stat(folder + name);
        const stamp = stampOf(facts);
        // Each answer restarts the timeout.
        watch.received(0);
        const fetch: ExportFile["fetch"] = async () => {
          const copy = visit.scratchFile();
          await inSession((later, laterWatch) => download(later, laterWatch, folder + name, copy));
          return { path: copy, stamp, downloaded: true };
        };
        found.push({ ...facts, name: folder === home ? name : folder + name, stamp, isDeletions, fetch });
      }
      return found;
    });
  const files = await filesAt(url);
  for (const list of lists) files.push(...(await filesAt(list, true)));
  const { parts, checkpoint } = await deliverExports(visit, files);
  return { parts, checkpoint: { ...(checkpoint as object), ...trust } };
}

/** An address copied from an old server's listing may have its accented letters escaped as Latin-1. */
function folderAndPattern({ pathname }: URL): [folder: string, pattern: string] {
  const path = pathname.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll("%", ""), "hex");
    return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  });
  const cut = path.lastIndexOf("/") + 1;
  return [path.slice(0, cut) || "/", path.slice(cut) || "*"];
}

function noMatch(listing: readonly string[]): SourceFailure {
  const holds =
    listing.length > 0
      ? `The folder has ${listing.slice(0, 3).join(", ")}${listing.length > 3 ? " and others" : ""}.`
      : "The folder is empty, or this user may not list it.";
  return new SourceFailure("bad-address", `no file on the server matches. ${holds} Check the path.`);
}

function stampOf({ size, modified }: RemoteFile): string | undefined {
  return modified && Date.now() - modified > SETTLED_MS ? `${size}:${modified}` : undefined;
}

/** The end of an FTP transfer looks the same whether it is whole or not, and an upload may be under way. */
async function download(session: FileSession, watch: Watch, path: string, copy: string): Promise<void> {
  const before = await session.stat(path);
  const sink = new PassThrough();
  const file = createWriteStream(copy);
  try {
    await Promise.all([pipeline(sink, (chunks) => watch.count(chunks), file), session.download(path, sink)]);
  } finally {
    file.destroy();
  }
  const after = await session.stat(path);
  if (after.size !== before.size || after.modified !== before.modified) {
    throw new SourceFailure("data", `${path} changed while it was being fetched.`, {});
  }
  if (file.bytesWritten !== (before.size ?? file.bytesWritten)) {
    throw new SourceFailure(
      "protocol",
      `the server sent ${file.bytesWritten} of the ${before.size} bytes of ${path}.`,
      {},
    );
  }
}
