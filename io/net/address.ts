import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { rootCertificates } from "node:tls";
import type { Source } from "../../model/config/source.ts";
import { codeOf } from "../../model/errors.ts";
import { SourceFailure } from "../failure.ts";

export function parseUrl(address: string, schemes: readonly string[]): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.hostname && schemes.includes(url.protocol.slice(0, -1))) return url;
  const starts = schemes.map((scheme) => `${scheme}://`).join(" or ");
  throw new SourceFailure("bad-address", `this is not a valid address. Write it in full, starting with ${starts}.`);
}

/** The settings win over a user and password in the address. */
export function credentialsOf(url: URL, { username, password }: Source): Pick<Source, "username" | "password"> {
  return {
    username: username ?? (unescaped(url.username) || undefined),
    password: password ?? (unescaped(url.password) || undefined),
  };
}

/** A `%` that begins no escape stands for itself. */
export function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** A setting that is a PEM file's path or, as a CI secret usually is, its text. */
export function readPem(setting: string, key: string, root: string): string {
  if (/-----BEGIN|^PuTTY-User-Key-File/.test(setting)) return `${setting}\n`;
  try {
    return readFileSync(resolve(root, setting), "utf8");
  } catch (error) {
    throw new SourceFailure(
      "bad-address",
      `the "${key}" file ${setting} cannot be read (${codeOf(error)}). Check its path.`,
    );
  }
}

/** Node drops its own authorities when it is given any. */
export function trustedAuthorities(ca: string | undefined, root: string): string[] | undefined {
  return ca ? [...rootCertificates, readPem(ca, "ca", root)] : undefined;
}
