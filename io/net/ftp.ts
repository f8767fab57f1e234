import { isUtf8 } from "node:buffer";
import { Client, enterPassiveModeIPv6, type FTPContext, FTPError, type FTPResponse } from "basic-ftp";
import { connectForPassiveTransfer, parsePasvResponse } from "basic-ftp/dist/transfer.js";
import type { Source } from "../../model/config/source.ts";
import { SourceFailure, serverWords } from "../failure.ts";
import { credentialsOf, trustedAuthorities } from "./address.ts";
import type { FileSession } from "./file-session.ts";

const IMPLICIT_TLS_PORT = 990;
const NOT_SIGNED_IN = 530;
const NO_SUCH_FILE = 550;

export function ftpSession(url: URL, source: Source, root: string): FileSession {
  // The caller times each step.
  const client = new Client(0);
  client.prepareTransfer = (ftp) => enterPassiveModeIPv6(ftp).catch(() => passiveAtSameHost(ftp));
  const port = Number(url.port || 21);
  const { username: user, password } = credentialsOf(url, source);
  const secure = url.protocol === "ftps:" && (port === IMPLICIT_TLS_PORT ? "implicit" : true);
  const access = { host: url.hostname.replace(/^\[|\]$/g, ""), port, user, password, secure } as const;

  async function signIn(): Promise<void> {
    client.ftp.encoding = "utf8";
    await client.access({ ...access, secureOptions: { ca: trustedAuthorities(source.ca, root) } }).catch((error) => {
      if (!secure || client.ftp.hasTLS || !(error instanceof FTPError) || error.code < 500) classify(error);
      const mend = 'Ask the library to turn it on, or write "ftp://" to do without.';
      throw new SourceFailure("protocol", `the server does not offer TLS ("${serverWords(error.message)}"). ${mend}`);
    });
    // From here on a character is a byte, since a file's name may be in any character set.
    client.ftp.encoding = "latin1";
  }

  /** Which of `spellings` the server last knew. */
  let usual = 0;
  async function spelled<T>(path: string, command: (path: string) => Promise<T>): Promise<T> {
    const all = spellings(path);
    let refusal: unknown;
    for (const spelling of new Set([all[usual], ...all])) {
      try {
        const result = await command(spelling);
        usual = all.indexOf(spelling);
        return result;
      } catch (error) {
        if (!isMissing(error)) classify(error);
        refusal = error;
      }
      // pyftpdlib may follow a refused transfer with a late "226", which would pass for the next command's answer.
      await signIn();
    }
    return classify(refusal);
  }

  return {
    connect: signIn,
    async list(folder) {
      // Given a path, vsftpd's LIST reads it as a pattern, and lists a folder that it cannot open as an empty one.
      await spelled(folder, async (path) => path && client.cd(path));
      const entries = await client.list().catch(classify);
      // Back to the folder of signing in.
      await signIn();
      return entries.filter((entry) => !entry.isDirectory).map(({ name }) => decoded(name));
    },
    async stat(path) {
      // SIZE and MDTM are extensions, which an old server may lack.
      const optional = (error: unknown): undefined => {
        if (error instanceof SourceFailure && !error.retry) return undefined;
        throw error;
      };
      const size = await spelled(path, (each) => client.size(each)).catch(optional);
      const modified = await spelled(path, (each) => client.lastMod(each)).catch(optional);
      return { size, modified: modified?.getTime() };
    },
    async download(path, sink) {
      await spelled(path, (each) => client.downloadTo(sink, each));
    },
    close: () => client.close(),
  };
}

/** A server behind NAT names an address that only its own network can reach, so only the port is believed. */
async function passiveAtSameHost(ftp: FTPContext): Promise<FTPResponse> {
  const response = await ftp.request("PASV");
  await connectForPassiveTransfer(ftp.socket.remoteAddress as string, parsePasvResponse(response.message).port, ftp);
  return response;
}

/**
 * The bytes that a path may have on the server. The standard takes it from the folder of signing in, and many people
 * write it from the root. The folder and the name may each be in UTF-8 or in Latin-1.
 */
function spellings(path: string): string[] {
  const encoded = (text: string): string[] => {
    const utf8 = Buffer.from(text).toString("latin1");
    return [utf8, /[\u0100-\uffff]/.test(text) ? utf8 : text];
  };
  const cut = path.lastIndexOf("/") + 1;
  return encoded(path.slice(0, cut))
    .flatMap((folder) => encoded(path.slice(cut)).map((name) => folder + name))
    .flatMap((whole) => [whole.slice(1), whole]);
}

function decoded(name: string): string {
  const bytes = Buffer.from(name, "latin1");
  return isUtf8(bytes) ? bytes.toString() : name;
}

function isMissing(error: unknown): boolean {
  return error instanceof FTPError && error.code === NO_SUCH_FILE && !wantsTls(error);
}

const wantsTls = ({ message }: FTPError): boolean =>
  /\b(use encryption|requires? (SSL|TLS)|(SSL|TLS) (is )?required)/i.test(message);

function classify(error: unknown): never {
  if (!(error instanceof FTPError)) throw error;
  const words = `the server said "${serverWords(decoded(error.message))}".`;
  if (isMissing(error)) throw new SourceFailure("bad-address", `${words} Check the path, and leave to read it.`);
  // Replies from 400 to 499 are the ones that may pass.
  if (error.code < 500) throw new SourceFailure("protocol", words, {});
  const signInMend = error.code === NOT_SIGNED_IN ? ' Check "username" and "password".' : "";
  throw new SourceFailure("protocol", words + (wantsTls(error) ? ' For TLS, write "ftps://".' : signInMend));
}
