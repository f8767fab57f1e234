import { createHash } from "node:crypto";
import { pipeline } from "node:stream/promises";
import { promisify } from "node:util";
import ssh2, { type ConnectConfig, type ServerHostKeyAlgorithm, type SFTPWrapper } from "ssh2";
import type { Source } from "../../model/config/source.ts";
import { messageOf } from "../../model/errors.ts";
import { SourceFailure } from "../failure.ts";
import { credentialsOf, readPem } from "./address.ts";
import type { FileSession } from "./file-session.ts";
import { usableKey } from "./ssh-key.ts";

const NO_SUCH_FILE = 2;
const PERMISSION_DENIED = 3;
const READ_BYTES = 256 * 1024;

/** Each type of host key, with the algorithms that ask for it. */
const HOST_KEYS: Record<string, ServerHostKeyAlgorithm[]> = {
  "ssh-ed25519": ["ssh-ed25519"],
  "ecdsa-sha2-nistp256": ["ecdsa-sha2-nistp256"],
  "ecdsa-sha2-nistp384": ["ecdsa-sha2-nistp384"],
  "ecdsa-sha2-nistp521": ["ecdsa-sha2-nistp521"],
  "ssh-rsa": ["rsa-sha2-512", "rsa-sha2-256", "ssh-rsa"],
};

/** Offered last, for servers that know nothing newer. Those with keys of only 1,024 bits stay refused. */
const OLDER = {
  kex: { append: ["diffie-hellman-group14-sha1", "diffie-hellman-group-exchange-sha1"] },
  cipher: { append: ["aes256-cbc", "aes128-cbc"] },
} as ConnectConfig["algorithms"];

/** The server's key. The session fills in what it meets: the fingerprint if there is none yet, and the key's type. */
export interface HostTrust {
  fingerprint?: string;
  keyType?: string;
}

export interface SftpSession extends FileSession {
  /** Valid after `connect`. */
  sftp(): SFTPWrapper;
  /** Settles as `work` does, with its error classed, unless the connection breaks first. */
  step<T>(work: Promise<T>): Promise<T>;
}

export function sftpSession(url: URL, source: Source, root: string, trust: HostTrust): SftpSession {
  const { username, password } = credentialsOf(url, source);
  if (!username) throw new SourceFailure("bad-address", 'SFTP needs a user. Set "username".');
  const privateKey = source.privateKey && usableKey(readPem(source.privateKey, "privateKey", root), password);
  let client: ssh2.Client | undefined;
  let sftp: SFTPWrapper;
  let broken: Promise<never>;
  let isClosed = false;
  /** The fingerprints of the server's keys that are not the trusted one, by type. */
  const others = new Map<string, string>();
  const step = <T>(work: Promise<T>): Promise<T> =>
    Promise.race([work, broken]).catch((error) => Promise.reject(classify(error)));

  function isTrusted(key: Buffer): boolean {
    const type = key.toString("latin1", 4, 4 + key.readUInt32BE());
    const seen = `SHA256:${createHash("sha256").update(key).digest("base64").replace(/=+$/, "")}`;
    trust.fingerprint ??= seen;
    // The setting may be the whole line that ssh-keygen prints.
    const isSame = trust.fingerprint.split(/[\s=]+/).includes(seen);
    if (isSame) trust.keyType = type;
    else others.set(type, seen);
    return isSame;
  }

  async function signIn(types: string[]): Promise<void> {
    const fresh = new ssh2.Client();
    client = fresh;
    broken = new Promise<never>((_, reject) => {
      fresh.on("error", reject).on("close", () => reject(new Error("the server closed the connection")));
    });
    broken.catch(() => {});
    const ready = new Promise<void>((resolve) => fresh.once("ready", resolve));
    // Many servers ask for the password in this way only.
    fresh.on("keyboard-interactive", (_name, _text, _language, prompts, answer) =>
      answer(prompts.map(() => password ?? "")),
    );
    fresh.connect({
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port: Number(url.port || 22),
      username,
      ...(privateKey ? { privateKey, passphrase: password } : { password, tryKeyboard: password !== undefined }),
      readyTimeout: 0,
      algorithms: { ...OLDER, serverHostKey: types.flatMap((type) => HOST_KEYS[type]) },
      hostVerifier: isTrusted,
    });
    await step(ready);
    sftp = await step(promisify(fresh.sftp).call(fresh));
    sftp.on("error", () => {});
  }

  /** A connection shows one of the server's keys. If that is not the trusted one, the next asks for another type. */
  async function connect(): Promise<void> {
    const types = Object.keys(HOST_KEYS)
      .filter((type) => !others.has(type))
      .sort((a, b) => Number(b === trust.keyType) - Number(a === trust.keyType));
    const known = others.size;
    try {
      await signIn(types);
    } catch (error) {
      client?.destroy();
      const isOther = others.size > known;
      if (isOther && types.length > 1 && !isClosed) return connect();
      throw isOther || (known > 0 && /host key format/.test(messageOf(error))) ? changedKey(others, trust) : error;
    }
  }

  return {
    connect,
    step,
    sftp: () => sftp,
    async list(folder) {
      const entries = await step(promisify(sftp.readdir).call(sftp, onServer(folder)));
      return entries.filter(({ attrs }) => !attrs.isDirectory()).map(({ filename }) => filename);
    },
    async stat(path) {
      if (path.includes("\ufffd")) throw new SourceFailure("data", `the name ${path} is not UTF-8. Have it renamed.`);
      const { size, mtime } = await step(promisify(sftp.stat).call(sftp, onServer(path)));
      return { size, modified: mtime * 1000 };
    },
    download: (path, sink) =>
      step(pipeline(sftp.createReadStream(onServer(path), { highWaterMark: READ_BYTES }), sink)),
    close() {
      isClosed = true;
      client?.end().destroy();
    },
  };
}

/** As in curl, `/~/` is the user's own folder. */
function onServer(path: string): string {
  return path.replace(/^\/~\//, "./");
}

function changedKey(seen: Map<string, string>, { fingerprint = "" }: HostTrust): SourceFailure {
  const [first] = seen.values();
  const mend = fingerprint.includes("SHA256:")
    ? `If the library confirms the change, set "hostKey: ${first}".`
    : '"hostKey" takes the SHA256 fingerprint that "ssh-keygen -l" prints.';
  return new SourceFailure("protocol", `the server's host key is ${first}, not ${fingerprint}. ${mend}`);
}

function classify(error: unknown): unknown {
  const { code, level } = error as { code?: unknown; level?: string };
  const words = `the server said "${messageOf(error)}".`;
  const unmatched = /no matching (?:[CS]->[CS] )?(.*)/.exec(messageOf(error))?.[1];
  if (unmatched) {
    const mend = "Ask the library to update its SSH server, or to turn on current algorithms.";
    return new SourceFailure("protocol", `the server offers no ${unmatched} that is known and still safe. ${mend}`);
  }
  if (level === "client-authentication") {
    return new SourceFailure(
      "protocol",
      'the server refused to sign in. Check "username", and "password" or "privateKey".',
    );
  }
  if (code === NO_SUCH_FILE) return new SourceFailure("bad-address", `${words} Check the path.`);
  return code === PERMISSION_DENIED ? new SourceFailure("protocol", `${words} Ask for leave to read the file.`) : error;
}
