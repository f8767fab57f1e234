// The HTTP requests of the S3 and GitHub destinations, with their time limits and retries.
import { createReadStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import fetch, { type Response } from "node-fetch";
import { SourceFailure, serverWords } from "../../io/failure.ts";
import { trustedAuthorities } from "../../io/net/address.ts";
import { createAgents } from "../../io/net/agents.ts";
import { startOf } from "../../io/net/body.ts";
import { withRetries } from "../../io/net/retry.ts";
import { userAgent } from "../../io/net/user-agent.ts";
import { Watch } from "../../io/net/watch.ts";
import type { BackupSettings } from "../../model/config/backup.ts";
import type { Project } from "../../model/project.ts";

export interface Access {
  project: Project;
  /** With their secrets filled in. */
  settings: BackupSettings;
  warn(message: string): void;
}

export interface Request {
  method?: string;
  url: URL;
  /** Called for each attempt, since a signature soon expires. */
  headers?(): Promise<Record<string, string>>;
  body?: string | { path: string };
  /** Statuses, beyond 2xx, that the caller deals with. */
  expected?: number[];
  /** What to tell the user of a refusal, by its status. */
  mends?: Record<number, string>;
  /** For a request that is not safe to send twice. */
  once?: boolean;
}

/** Only silence ends a transfer: a backup may be of any size, on a slow line. */
export const watchTransfer = ({ settings }: Access): Watch =>
  new Watch({ timeout: settings.timeout, maxSize: Infinity, maxTime: Infinity }, "file");

export function send<T>(
  access: Access,
  { method = "GET", url, body, ...request }: Request,
  consume: (bytes: AsyncIterable<Buffer>, response: Response) => Promise<T>,
): Promise<T> {
  const { project, settings, warn } = access;
  const agent = createAgents(settings.proxy, trustedAuthorities(settings.ca, project.root));
  return withRetries(url.host, { retries: request.once ? 0 : settings.retries, warn }, async () => {
    const watch = watchTransfer(access);
    const ended = new AbortController();
    const ask = async (): Promise<T> => {
      const headers: Record<string, string> = { "user-agent": userAgent(project), ...(await request.headers?.()) };
      if (typeof body === "object") headers["content-length"] = String(statSync(body.path).size);
      const content = typeof body === "object" ? Readable.from(watch.count(createReadStream(body.path))) : body;
      const options = { method, headers, body: content, signal: ended.signal, agent: agent(url), compress: false };
      const response = await fetch(url, { ...options, redirect: "manual" });
      const bytes = watch.count((response.body as Readable).on("error", () => {}));
      if (response.ok || request.expected?.includes(response.status)) return consume(bytes, response);
      throw refusal(response, await startOf(bytes), request.mends?.[response.status]);
    };
    return watch.over(ask()).finally(() => ended.abort());
  });
}

function refusal({ status, headers }: Response, body: string, mend = ""): SourceFailure {
  // GitHub answers 403, as well as 429, to a client that must slow down.
  const resetsIn = Number(headers.get("x-ratelimit-reset")) - Date.now() / 1000;
  const isSpent = headers.get("x-ratelimit-remaining") === "0";
  const after = Number(headers.get("retry-after")) || (isSpent ? Math.max(1, Math.ceil(resetsIn) || 60) : undefined);
  const mayPass = after !== undefined || status >= 500 || status === 408 || status === 429;
  const words = `HTTP ${status}: "${serverWords(body)}". ${mayPass ? "" : mend}`;
  return new SourceFailure("protocol", words.trim(), mayPass ? { after } : undefined);
}
