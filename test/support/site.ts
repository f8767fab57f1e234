import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
  ".png": "image/png",
  ".gz": "application/gzip",
};

/** These may be changed while the host runs. */
interface Behaviours {
  folder: string;
  /** The path that the site lies under. */
  base: string;
  /**
   * `text` compresses what is not yet compressed; `again` compresses `.gz` files too; `twice` does so without saying;
   * `labelled` sends them as a content encoding, so that the browser unzips them; `unzipped` unzips them itself.
   */
  gzip: false | "text" | "again" | "twice" | "labelled" | "unzipped";
  /** `x/index.html` redirects to `x/`. */
  redirectIndex?: boolean;
  /** A missing file gets the front page, with 200. */
  frontPageForMissing?: boolean;
  headers: Record<string, string>;
  /** Returns true if it has dealt with the request. */
  intercept?(path: string, response: ServerResponse): unknown;
}

export interface Host extends Behaviours {
  url: string;
  requests: { path: string; status: number; bytes: number }[];
  close(): Promise<unknown>;
  /** Listens again after `close`, at the same address. */
  reopen(): Promise<unknown>;
}

/** A static host on loopback. */
export async function serveSite(folder: string, behaviours: Partial<Behaviours> = {}): Promise<Host> {
  const host: Behaviours & Pick<Host, "requests"> = {
    folder,
    base: "/",
    gzip: "text",
    headers: {},
    requests: [],
    ...behaviours,
  };

  function encode(file: string, body: Buffer): [body: Buffer, encoding?: string] {
    const zipped = file.endsWith(".gz");
    if (host.gzip === "again" || (host.gzip && !zipped)) return [gzipSync(body), "gzip"];
    if (zipped && host.gzip === "twice") return [gzipSync(body)];
    if (zipped && host.gzip === "labelled") return [body, "gzip"];
    if (zipped && host.gzip === "unzipped") return [gunzipSync(body)];
    return [body];
  }

  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url ?? "", "http://host");
    const inside = pathname.startsWith(host.base);
    const path = inside ? decodeURIComponent(pathname.slice(host.base.length)) : pathname;
    const log = { path, status: 0, bytes: 0 };
    host.requests.push(log);
    if (await host.intercept?.(path, response)) return;

    const answer = (status: number, headers: object, body: string | Buffer = "") => {
      Object.assign(log, { status, bytes: body.length });
      response.writeHead(status, { ...host.headers, ...headers }).end(body);
    };
    const send = (status: number, file: string) => {
      if (!existsSync(file)) return answer(404, {}, "Not found");
      const [body, encoding] = encode(file, readFileSync(file));
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      answer(status, { "content-type": type, ...(encoding && { "content-encoding": encoding }) }, body);
    };

    if (!inside) return answer(404, {}, "Outside the site");
    if (host.redirectIndex && pathname.endsWith("/index.html")) {
      return answer(308, { location: pathname.slice(0, -"index.html".length) + search });
    }
    const file = join(host.folder, pathname.endsWith("/") ? `${path}index.html` : path);
    const found = statSync(file, { throwIfNoEntry: false });
    if (found?.isDirectory()) answer(301, { location: `${pathname}/${search}` });
    else if (found) send(200, file);
    else if (host.frontPageForMissing) send(200, join(host.folder, "index.html"));
    else send(404, join(host.folder, "404.html"));
  });

  const listen = (port: number) => new Promise<void>((done) => server.listen(port, "127.0.0.1", done));
  await listen(0);
  const { port } = server.address() as AddressInfo;
  return Object.assign(host, {
    url: `http://127.0.0.1:${port}${host.base}`,
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
    /** Listens again after `close`, at the same address. */
    reopen: () => listen(port),
  });
}
