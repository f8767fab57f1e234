import { posix } from "node:path";
import { promisify } from "node:util";
import type { SFTPWrapper } from "ssh2";
import { parseUrl, unescaped } from "../../io/net/address.ts";
import { withRetries } from "../../io/net/retry.ts";
import { type HostTrust, sftpSession } from "../../io/net/sftp.ts";
import type { Watch } from "../../io/net/watch.ts";
import { type Destination, DRAFT } from "./destination.ts";
import { type Access, watchTransfer } from "./request.ts";

const NO_SUCH_FILE = 2;
const isMissing = (error: unknown): boolean => (error as { code?: unknown }).code === NO_SUCH_FILE;

export function sftpDestination(access: Access): Destination {
  const { settings, project, warn } = access;
  const url = parseUrl(settings.to, ["sftp"]);
  // As in curl, /~/ is the user's own folder.
  const folder = posix.normalize(unescaped(url.pathname).replace(/^\/~(\/|$)/, "./") || ".");
  const trust: HostTrust = { fingerprint: settings.hostKey };

  /** Each operation signs in anew, since hours of harvesting may lie between two of them. */
  const connected = <T>(work: (sftp: SFTPWrapper, watch: Watch) => Promise<T>): Promise<T> =>
    withRetries(url.host, { ...settings, warn }, async () => {
      const isKnown = trust.fingerprint !== undefined;
      const session = sftpSession(url, settings, project.root, trust);
      const watch = watchTransfer(access);
      try {
        return await watch.over(session.connect().then(() => session.step(work(session.sftp(), watch))));
      } finally {
        session.close();
        if (!isKnown && trust.fingerprint) {
          warn(`The backup server was trusted unchecked. If this is its key, set "hostKey: ${trust.fingerprint}".`);
        }
      }
    });

  async function makeFolder(sftp: SFTPWrapper, path: string): Promise<void> {
    try {
      await promisify(sftp.stat).call(sftp, path);
    } catch (error) {
      if (!isMissing(error) || posix.dirname(path) === path) throw error;
      await makeFolder(sftp, posix.dirname(path));
      await promisify<string, void>(sftp.mkdir).call(sftp, path);
    }
  }

  return {
    list: () =>
      connected((sftp) =>
        promisify(sftp.readdir)
          .call(sftp, folder)
          .then(
            (entries) => entries.map(({ filename }) => filename),
            (error) => (isMissing(error) ? [] : Promise.reject(error)),
          ),
      ),
    upload: (name, path) =>
      connected(async (sftp, watch) => {
        await makeFolder(sftp, folder);
        const draft = posix.join(folder, DRAFT);
        await new Promise<void>((done, fail) =>
          sftp.fastPut(path, draft, { mode: 0o600, step: () => watch.received(0) }, (error) =>
            error ? fail(error) : done(),
          ),
        );
        await promisify(sftp.rename).call(sftp, draft, posix.join(folder, name));
      }),
    read: (name, consume) =>
      connected((sftp, watch) => {
        const file = sftp.createReadStream(posix.join(folder, name), { highWaterMark: 2 ** 18 });
        return consume(watch.count(file.on("error", () => {})));
      }),
    remove: (name) => connected((sftp) => promisify(sftp.unlink).call(sftp, posix.join(folder, name))),
  };
}
