import { createHash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import ssh2, { type SFTPWrapper } from "ssh2";
import type { Source } from "../../model/config/source.ts";
import { messageOf } from "../../model/errors.ts";
import { SourceFailure } from "../failure.ts";
import { credentialsOf, readPem } from "./address.ts";
import type { FileSession } from "./file-session.ts";

const NO_SUCH_FILE = 2;
const PERMISSION_DENIED = 3;
const READ_BYTES = 256 * 1024;

/** The server's fingerprint. If there is none yet, the session fills in the one that it meets. */
export interface HostTrust {
  fingerprint?: string;
}

export function sftpSession(url: URL, source: Source, root: string, trust: HostTrust): FileSession {
  const client = new ssh2.Client();
  const { username, password } = credentialsOf(url, source);
  if (!username) throw new SourceFailure("bad-address", 'SFTP needs a user. Set "username".');
  const privateKey = source.privateKey && readPem(source.privateKey, "privateKey", root);
  const parsed = privateKey && ssh2.utils.parseKey(privateKey, password);
  if (parsed instanceof Error) {
    throw new SourceFailure(
      "bad-address",
      `"privateKey" cannot be used (${parsed.message}). Its passphrase goes in "password".`,
    );
  }
  let sftp: SFTPWrapper;
  let stranger: string | undefined;
  const broken = new Promise<never>((_, reject) => {
    client.on("error", reject).on("close", () => reject(new Error("the server closed the connection")));
  });
  broken.catch(() => {});
  const step = <T>(work: Promise<T>): Promise<T> =>
    Promise.race([work, broken]).catch((error) =>
      Promise.reject(stranger ? changedKey(stranger, trust) : classify(error)),
    );

  return {
    async connect() {
      const ready = new Promise<void>((resolve) => client.once("ready", resolve));
      // Many servers ask for the password in this way only.
      client.on("keyboard-interactive", (_name, _text, _language, prompts, answer) =>
        answer(prompts.map(() => password ?? "")),
      );
      client.connect({
        host: url.hostname.replace(/^\[|\]$/g, ""),
        port: Number(url.port || 22),
        username,
        ...(privateKey ? { privateKey, passphrase: password } : { password, tryKeyboard: password !== undefined }),
        readyTimeout: 0,
        hostVerifier(key: Buffer): boolean {
          const seen = `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;
          trust.fingerprint ??= seen;
          if (seen !== trust.fingerprint) stranger = seen;
          return !stranger;
        },
      });
      await step(ready);
      sftp = await step(promisify(client.sftp).call(client));
      sftp.on("error", () => {});
    },
    async list(folder) {
      const entries = await step(promisify(sftp.readdir).call(sftp, onServer(folder)));
      return entries.filter(({ attrs }) => !attrs.isDirectory()).map(({ filename }) => filename);
    },
    async stat(path) {
      const { size, mtime } = await step(promisify(sftp.stat).call(sftp, onServer(path)));
      return { size, modified: mtime * 1000 };
    },
    download: (path, sink) =>
      step(pipeline(sftp.createReadStream(onServer(path), { highWaterMark: READ_BYTES }), sink)),
    close: () => void client.end().destroy(),
  };
}

/** As in curl, `/~/` is the user's own folder. */
function onServer(path: string): string {
  return path.replace(/^\/~\//, "./");
}

function changedKey(seen: string, { fingerprint }: HostTrust): SourceFailure {
  const mend = `If the library confirms the change, set "hostKey: ${seen}".`;
  return new SourceFailure("protocol", `the server's host key is ${seen}, not ${fingerprint}. ${mend}`);
}

function classify(error: unknown): unknown {
  const { code, level } = error as { code?: unknown; level?: string };
  const words = `the server said "${messageOf(error)}".`;
  if (level === "client-authentication") {
    return new SourceFailure(
      "protocol",
      'the server refused to sign in. Check "username", and "password" or "privateKey".',
    );
  }
  if (code === NO_SUCH_FILE) return new SourceFailure("bad-address", `${words} Check the path.`);
  return code === PERMISSION_DENIED ? new SourceFailure("protocol", `${words} Ask for leave to read the file.`) : error;
}
