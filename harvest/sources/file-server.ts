import { isUtf8 } from "node:buffer";
import { createWriteStream } from "node:fs";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { SourceFailure } from "../../io/failure.ts";
import type { FileSession, RemoteFile } from "../../io/net/file-session.ts";
import { withRetries } from "../../io/net/retry.ts";
import type { HostTrust } from "../../io/net/sftp.ts";
import { Watch } from "../../io/net/watch.ts";
import { deliverExports, type ExportFile, isLeftover } from "./exports.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

/** Servers give a file's time in seconds, so one this young could change again and keep it. */
const SETTLED_MS = 3000;

/** An FTP or SFTP address names a file, a folder (it ends in `/`), or the files that match a name with `*`. */
export async function harvestFileServer(visit: Visit, url: URL): Promise<Delivery> {
  const { source, project } = visit;
  const trust: HostTrust = { fingerprint: source.hostKey ?? (visit.state.checkpoint as HostTrust)?.fingerprint };
  const newSession =
    url.protocol === "sftp:"
      ? (await import("../../io/net/sftp.ts")).sftpSession
      : (await import("../../io/net/ftp.ts")).ftpSession;

  /** A session for each step, since a server hangs up on one that idles while a large file is read. */
  const inSession = <T>(work: (session: FileSession, watch: Watch) => Promise<T>): Promise<T> =>
    withRetries(url.host, requestOptions(visit), () => {
      const session = newSession(url, source, project.root, trust);
      const watch = new Watch(source, "file");
      return watch.over(session.connect().then(() => work(session, watch))).finally(() => session.close());
    });

  const path = pathOf(url);
  const folder = path.slice(0, path.lastIndexOf("/") + 1);
  const pattern = path.slice(folder.length) || "*";
  const files = await inSession(async (session, watch) => {
    const found: ExportFile[] = [];
    for (const name of pattern.includes("*") ? matching(await session.list(folder), pattern) : [pattern]) {
      const stamp = stampOf(await session.stat(folder + name));
      // Each answer restarts the timeout.
      watch.received(0);
      const fetch: ExportFile["fetch"] = async () => {
        const copy = visit.scratchFile();
        await inSession((later, laterWatch) => download(later, laterWatch, folder + name, copy));
        return { path: copy, stamp, downloaded: true };
      };
      found.push({ name, stamp, fetch });
    }
    return found;
  });
  if (files.length === 0) throw new SourceFailure("bad-address", "no file on the server matches. Check the path.");
  const { parts, checkpoint } = await deliverExports(visit, files);
  return { parts, checkpoint: { ...(checkpoint as object), ...trust } };
}

/** An address copied from an old server's listing may have its accented letters escaped as Latin-1. */
function pathOf({ pathname }: URL): string {
  const path = pathname.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll("%", ""), "hex");
    return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
  });
  return path || "/";
}

function matching(names: readonly string[], pattern: string): string[] {
  const expression = new RegExp(`^${pattern.replace(/[$()+.?[\\\]^{|}]/g, "\\$&").replace(/\*+/g, "[^/]*")}$`);
  return names.filter((name) => expression.test(name) && !name.startsWith(".") && !isLeftover(name));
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
