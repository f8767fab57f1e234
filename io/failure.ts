import type { FailureKind } from "../model/errors.ts";
import { codeOf, messageOf, SchedarioError } from "../model/errors.ts";

/** Why one source could not be harvested whole. */
export class SourceFailure extends SchedarioError {
  override name = "SourceFailure";
  readonly kind: FailureKind;
  /** Set if the same request may yet succeed. `after` is the wait, in seconds, that the server asked for. */
  readonly retry?: { after?: number };

  constructor(kind: FailureKind, message: string, retry?: { after?: number }) {
    super(message);
    this.kind = kind;
    this.retry = retry;
  }
}

export const FAILURE_NAMES: Record<FailureKind, string> = {
  "bad-address": "bad address",
  unreachable: "unreachable",
  "timed-out": "timed out",
  protocol: "protocol error",
  data: "unusable data",
};

/** A fault of this machine, such as a full disk. It stops the run: no source is to blame, and no site could follow. */
export function isLocalFault(error: unknown): boolean {
  const code = codeOf(error) ?? codeOf((error as Error | undefined)?.cause);
  return /^(SQLITE_|ERR_SQLITE_|ENOSPC|EDQUOT|EFBIG|EROFS)/.test(code ?? "");
}

const UNTRUSTED = /CERT|SELF_SIGNED|UNABLE_TO_(GET|VERIFY)/;
const PRIVATE_AUTHORITY = 'If the server uses a private certificate authority, give its PEM file as "ca".';
const CERTIFICATE_MENDS: Record<string, string> = {
  // Browsers fetch a missing intermediate certificate by themselves, so the site looks fine to the library.
  UNABLE_TO_VERIFY_LEAF_SIGNATURE:
    'The server does not send its intermediate certificate. Ask the library to install the whole chain, or give the issuer\'s PEM file as "ca".',
  CERT_HAS_EXPIRED: "Ask the library to renew it.",
  CERT_NOT_YET_VALID: "Check this machine's clock.",
  ERR_TLS_CERT_ALTNAME_INVALID: "It was issued for another name: use that name in the address.",
};

/** Classes what a socket threw. A local fault, or one that has its class, comes back as it is. */
export function networkFailure(error: unknown): unknown {
  if (error instanceof SchedarioError || isLocalFault(error)) return error;
  const code = codeOf(error) ?? "";
  // node-fetch puts the whole address, which may hold a key, before the reason.
  const words = messageOf(error).replace(/^.*?(failed, reason|trying to fetch \S+): ?/s, "") || code;
  if (code === "ENOTFOUND") return new SourceFailure("bad-address", `no such host (${words}). Check the address.`);
  if (code === "ETIMEDOUT") return new SourceFailure("timed-out", `${words}.`, {});
  if (UNTRUSTED.test(code)) {
    const mend = CERTIFICATE_MENDS[code] ?? PRIVATE_AUTHORITY;
    return new SourceFailure("unreachable", `the server's certificate is not trusted (${words}). ${mend}`);
  }
  if (/^(HPE_|EPROTO$|ERR_SSL|Z_DATA)/.test(code)) return new SourceFailure("protocol", `${words.trim()}.`);
  if (/^(ECONNRESET|EPIPE|ERR_STREAM_PREMATURE_CLOSE|Z_BUF)/.test(code)) {
    return new SourceFailure("unreachable", `the connection broke before the answer was whole (${words}).`, {});
  }
  return new SourceFailure("unreachable", `${words}.`, {});
}

/** The start of what a server said, as one line of plain text. */
export function serverWords(text: string): string {
  const line = text
    .slice(0, 20_000)
    .replace(/<(script|style)\b.*?<\/\1>|<[^<>]*>/gis, " ")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  return line.length > 300 ? `${line.slice(0, 300)}…` : line;
}
