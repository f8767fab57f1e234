import { Client, FTPError } from "basic-ftp";
import type { Source } from "../../model/config/source.ts";
import { SourceFailure, serverWords } from "../failure.ts";
import { credentialsOf, trustedAuthorities } from "./address.ts";
import type { FileSession } from "./file-session.ts";

const IMPLICIT_TLS_PORT = 990;
const NOT_SIGNED_IN = 530;
const NO_SUCH_FILE = 550;

export function ftpSession(url: URL, source: Source, root: string): FileSession {
  // The caller times each step. Data goes to the host that was configured, whichever one the server names.
  const client = new Client(0, { allowSeparateTransferHost: false });
  const port = Number(url.port || 21);
  const { username: user, password } = credentialsOf(url, source);
  const secure = url.protocol === "ftps:" && (port === IMPLICIT_TLS_PORT ? "implicit" : true);
  const access = { host: url.hostname.replace(/^\[|\]$/g, ""), port, user, password, secure } as const;

  const signIn = (): Promise<unknown> =>
    client.access({ ...access, secureOptions: { ca: trustedAuthorities(source.ca, root) } });

  /** The standard takes a path from the folder of signing in, and many people write it from the root. */
  let fromRoot = false;
  async function eitherWay<T>(path: string, command: (path: string) => Promise<T>): Promise<T> {
    try {
      return await command(fromRoot ? path : path.slice(1));
    } catch (error) {
      if (fromRoot || !isMissing(error)) classify(error);
    }
    // pyftpdlib may follow a refused transfer with a late "226", which would pass for the next command's answer.
    await signIn().catch(classify);
    const result = await command(path).catch(classify);
    fromRoot = true;
    return result;
  }

  return {
    async connect() {
      await signIn().catch(classify);
    },
    async list(folder) {
      const entries = await eitherWay(folder, (path) => client.list(path));
      return entries.filter((entry) => !entry.isDirectory).map(({ name }) => name);
    },
    async stat(path) {
      // SIZE and MDTM are extensions, which an old server may lack.
      const optional = (error: unknown): undefined => {
        if (error instanceof SourceFailure && !error.retry) return undefined;
        throw error;
      };
      const size = await eitherWay(path, (each) => client.size(each)).catch(optional);
      const modified = await eitherWay(path, (each) => client.lastMod(each)).catch(optional);
      return { size, modified: modified?.getTime() };
    },
    async download(path, sink) {
      await eitherWay(path, (each) => client.downloadTo(sink, each));
    },
    close: () => client.close(),
  };
}

function isMissing(error: unknown): boolean {
  return error instanceof FTPError && error.code === NO_SUCH_FILE;
}

function classify(error: unknown): never {
  if (!(error instanceof FTPError)) throw error;
  const words = `the server said "${serverWords(error.message)}".`;
  if (isMissing(error)) throw new SourceFailure("bad-address", `${words} Check the path.`);
  if (error.code === NOT_SIGNED_IN) throw new SourceFailure("protocol", `${words} Check "username" and "password".`);
  // Replies from 400 to 499 are the ones that may pass.
  throw new SourceFailure("protocol", words, error.code < 500 ? {} : undefined);
}
