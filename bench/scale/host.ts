import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createSecureServer, type ServerHttp2Session } from "node:http2";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { gzipSync } from "node:zlib";

export interface Link {
  /** Milliseconds for a round trip. */
  latency: number;
  bytesPerSecond: number;
}

/** Lighthouse's "slow 4G". */
export const SLOW_4G: Link = { latency: 150, bytesPerSecond: 1.6e6 / 8 };
export const LOOPBACK: Link = { latency: 0, bytesPerSecond: Number.POSITIVE_INFINITY };

export interface Served {
  path: string;
  bytes: number;
  asked: number;
  answered: number;
}

export interface Host {
  url: string;
  link: Link;
  log: Served[];
  close(): void;
}

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".svg": "image/svg+xml",
};

/**
 * A static host on loopback that speaks HTTP/2 and gzips text, as the common ones do, and counts what it sends.
 * The link is slowed here, because Chromium's own throttling does not reach every worker.
 */
export async function startHost(folder: string): Promise<Host> {
  const options = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout - -out -";
  const pem = execFileSync("openssl", options.split(" "), { stdio: "pipe" });
  const zipped = new Map<string, Buffer>();
  let busyUntil = 0;
  const server = createSecureServer({ key: pem, cert: pem }, async (request, response) => {
    const { link, log } = host;
    const asked = performance.now();
    const path = new URL(request.url, host.url).pathname.replace(/\/$/, "/index.html");
    if (!existsSync(join(folder, path))) return void response.writeHead(404).end();
    const type = TYPES[extname(path)];
    if (type && !zipped.has(path)) zipped.set(path, gzipSync(readFileSync(join(folder, path))));
    const body = zipped.get(path) ?? readFileSync(join(folder, path));
    busyUntil = Math.max(busyUntil, asked + link.latency) + (1000 * body.length) / link.bytesPerSecond;
    if (link.latency > 0) await pause(Math.max(0, busyUntil - performance.now()));
    log.push({ path, bytes: body.length, asked, answered: performance.now() });
    response.writeHead(200, {
      "content-type": type ?? "application/octet-stream",
      ...(type && { "content-encoding": "gzip" }),
      "cache-control": "max-age=600",
      // A page may measure its own memory only when it is isolated.
      "cross-origin-opener-policy": "same-origin",
      "cross-origin-embedder-policy": "require-corp",
    });
    response.end(body);
  });
  const sessions = new Set<ServerHttp2Session>();
  server.on("session", (session) => sessions.add(session));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const host: Host = {
    url: `https://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    link: LOOPBACK,
    log: [],
    close() {
      for (const session of sessions) session.destroy();
      server.close();
    },
  };
  return host;
}

/** The longest chain of requests in which each was asked only after the one before had been answered. */
export function roundTrips(log: readonly Served[]): number {
  const depths: [Served, number][] = [];
  for (const served of [...log].sort((a, b) => a.asked - b.asked)) {
    depths.push([
      served,
      1 + Math.max(0, ...depths.map(([{ answered }, depth]) => (answered <= served.asked ? depth : 0))),
    ]);
  }
  return Math.max(...depths.map(([, depth]) => depth));
}
