import { createWriteStream } from "node:fs";
import type { Agent } from "node:http";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import fetch, { type Headers, type Response } from "node-fetch";
import { CookieJar } from "tough-cookie";
import type { Source } from "../../model/config/source.ts";
import type { Project } from "../../model/project.ts";
import { SourceFailure, serverWords } from "../failure.ts";
import { credentialsOf, parseUrl, trustedAuthorities } from "./address.ts";
import { createAgents } from "./agents.ts";
import { startOf, unzipped, whole } from "./body.ts";
import { type RetryPolicy, withRetries } from "./retry.ts";
import { userAgent } from "./user-agent.ts";
import { type MAX_SIZE, Watch } from "./watch.ts";

const WEB = ["http", "https"];
const MOST_REDIRECTS = 10;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const PASSING = new Set([408, 425, 429, 500, 502, 503, 504]);
/** Seconds to leave a busy server alone if it does not say. */
const BUSY_WAIT = 2;

const MENDS: Record<number, string> = {
  401: 'Check "username" and "password", or "token".',
  403: "Ask the library to allow this harvester.",
  404: "Check the address.",
  407: "Check the proxy's user and password.",
  410: "Check the address.",
  413: "Ask for less at a time: narrower sets or queries.",
};

/** The server answered with a status that is no success. */
export class HttpFailure extends SourceFailure {
  readonly status: number;
  readonly body: string;

  constructor({ status, statusText, headers }: Response, body: string) {
    const words = serverWords(body);
    const message = `HTTP ${status} ${statusText}`.trim() + (words ? `: "${words}"` : "");
    const after = retryAfter(headers) ?? (status === 429 || status === 503 ? BUSY_WAIT : undefined);
    const kind = status === 404 || status === 410 ? "bad-address" : "protocol";
    super(kind, `${message}. ${MENDS[status] ?? ""}`.trim(), PASSING.has(status) ? { after } : undefined);
    this.status = status;
    this.body = body;
  }
}

export interface Answer {
  status: number;
  headers: Headers;
  /** Where the redirects ended. */
  url: URL;
}

interface Request<T> {
  kind: keyof typeof MAX_SIZE;
  headers?: Record<string, string>;
  raw?: boolean;
  consume(body: AsyncIterable<Buffer>, answer: Answer): Promise<T>;
}

/** GET requests to one source, with its credentials, limits and retries. It throws `SourceFailure`s. */
export class HttpClient {
  /** The source's address, without a user or password. */
  readonly base: URL;
  readonly #options: Source & RetryPolicy;
  readonly #headers: Record<string, string>;
  readonly #authorization?: string;
  readonly #agent: (url: URL) => Agent;
  /** Gateways and load balancers set a cookie in a redirect, and refuse a client that does not send it back. */
  readonly #cookies = new CookieJar(undefined, { looseMode: true });

  constructor(project: Project, address: string, options: Source & RetryPolicy) {
    this.base = parseUrl(address, WEB);
    const { username, password = "" } = credentialsOf(this.base, options);
    if (username) this.#authorization = `Basic ${Buffer.from(`${username}:${password}`).toString("base64")}`;
    if (options.token) this.#authorization = `Bearer ${options.token.trim()}`;
    this.base.username = this.base.password = this.base.hash = "";
    this.#options = options;
    this.#headers = { "user-agent": userAgent(project), "accept-encoding": "gzip" };
    this.#agent = createAgents(options.proxy, trustedAuthorities(options.ca, project.root));
  }

  /** The base address with more parameters, which the caller has escaped. */
  withQuery(query: string): URL {
    const url = new URL(this.base);
    url.search = url.search.length > 1 ? `${url.search}&${query}` : query;
    return url;
  }

  /** An answer that fits in memory. If `read` throws a failure that may pass, the request is sent again. */
  page<T>(url: URL, read: (bytes: Buffer, answer: Answer) => T | Promise<T>): Promise<T> {
    return this.#get(url, { kind: "page", consume: async (body, answer) => read(await whole(body), answer) });
  }

  /** As `page`, but a gzip file stays as it is. */
  raw<T>(url: URL, read: (bytes: Buffer) => T): Promise<T> {
    const headers = { "accept-encoding": "identity" };
    return this.#get(url, { kind: "page", headers, raw: true, consume: async (body) => read(await whole(body)) });
  }

  /** Saves an answer at `path`, unless it is 304. `check` may refuse it, as `read` may a page. */
  download(url: URL, path: string, conditions: Record<string, string>, check: () => Promise<void>): Promise<Answer> {
    return this.#get(url, {
      kind: "file",
      headers: conditions,
      async consume(body, answer) {
        if (answer.status === 304) return answer;
        await pipeline(body, createWriteStream(path));
        await check();
        return answer;
      },
    });
  }

  async #get<T>(start: URL, request: Request<T>): Promise<T> {
    let url = start;
    // Each hop waits for its own host's turn.
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
      const result = await withRetries(url.host, this.#options, async () => {
        const watch = new Watch(this.#options, request.kind);
        const ended = new AbortController();
        try {
          return await watch.over(this.#ask(url, request, ended.signal, watch));
        } finally {
          ended.abort();
        }
      });
      if ("value" in result) return result.value;
      url = result.next;
    }
    throw new SourceFailure("protocol", `the server redirected more than ${MOST_REDIRECTS} times. Check the address.`);
  }

  async #ask<T>(
    url: URL,
    request: Request<T>,
    signal: AbortSignal,
    watch: Watch,
  ): Promise<{ value: T } | { next: URL }> {
    const headers = { ...this.#headers, ...request.headers };
    if (this.#authorization && this.#isOwn(url)) headers.authorization = this.#authorization;
    const cookie = this.#cookies.getCookieStringSync(url.href);
    if (cookie) headers.cookie = cookie;
    // node-fetch's own decompression takes a gzip stream that is cut short for a whole one.
    const response = await fetch(url, {
      headers,
      signal,
      agent: this.#agent(url),
      redirect: "manual",
      compress: false,
    });
    const body = response.body as Readable;
    body.on("error", () => {});
    watch.received(0);
    for (const each of response.headers.raw()["set-cookie"] ?? []) {
      this.#cookies.setCookieSync(each, url.href, { ignoreError: true });
    }
    const { status } = response;
    const location = response.headers.get("location");
    if (REDIRECTS.has(status) && location) return { next: redirected(url, location) };
    const isConditional = "if-none-match" in headers || "if-modified-since" in headers;
    if (status !== 200 && status !== 203 && !(status === 304 && isConditional)) {
      throw new HttpFailure(response, await startOf(unzipped(body)));
    }
    const chunks = watch.count(request.raw ? body : unzipped(body));
    return { value: await request.consume(chunks, { status, headers: response.headers, url }) };
  }

  /** Credentials go to the configured origin, or to the same host once it has moved from HTTP to HTTPS. */
  #isOwn(url: URL): boolean {
    return url.origin === this.base.origin || (url.protocol === "https:" && url.host === this.base.host);
  }
}

function redirected(from: URL, header: string): URL {
  // Node reads a header a byte at a time, and some servers do not escape the bytes of an accented letter.
  const location = header.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const url = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (!url || !WEB.includes(url.protocol.slice(0, -1))) {
    throw new SourceFailure("protocol", "the server redirected to something that is not a web address.");
  }
  url.username = url.password = "";
  return url;
}

/** In seconds. A date is measured against the server's own clock. */
function retryAfter(headers: Headers): number | undefined {
  const value = headers.get("retry-after")?.trim() ?? "";
  if (/^\d+(\.\d+)?$/.test(value)) return Number(value);
  const now = Date.parse(headers.get("date") ?? "") || Date.now();
  const seconds = Math.ceil((Date.parse(value) - now) / 1000);
  return Number.isNaN(seconds) ? undefined : Math.max(seconds, 0);
}
