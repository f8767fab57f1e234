import { existsSync, readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";

const TYPES = {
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

/**
 * A static host on loopback. Its behaviours, which may be changed while it runs, as may `folder`:
 * - `base`: the path that the site lies under.
 * - `gzip`: `"text"` compresses what is not yet compressed; `"again"` compresses `.gz` files too; `"twice"` does
 *   so without saying; `"labelled"` sends them as a content encoding, so the browser unzips them; `"unzipped"`
 *   unzips them itself.
 * - `redirectIndex`: `x/index.html` redirects to `x/`.
 * - `frontPageForMissing`: a missing file gets the front page, with 200.
 * - `headers`: sent with every answer.
 * - `intercept(path, response)`: returns true if it has dealt with the request.
 */
export async function serveSite(folder, behaviours = {}) {
  const host = { folder, base: "/", gzip: "text", headers: {}, requests: [], ...behaviours };

  function encode(file, body) {
    const zipped = file.endsWith(".gz");
    if (host.gzip === "again" || (host.gzip && !zipped)) return [gzipSync(body), "gzip"];
    if (zipped && host.gzip === "twice") return [gzipSync(body)];
    if (zipped && host.gzip === "labelled") return [body, "gzip"];
    if (zipped && host.gzip === "unzipped") return [gunzipSync(body)];
    return [body];
  }

  const server = createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, "http://host");
    const inside = pathname.startsWith(host.base);
    const path = inside ? decodeURIComponent(pathname.slice(host.base.length)) : pathname;
    const log = { path, status: 0, bytes: 0 };
    host.requests.push(log);
    if (await host.intercept?.(path, response)) return;

    const answer = (status, headers, body = "") => {
      Object.assign(log, { status, bytes: body.length });
      response.writeHead(status, { ...host.headers, ...headers }).end(body);
    };
    const send = (status, file) => {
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

  const listen = (port) => new Promise((done) => server.listen(port, "127.0.0.1", done));
  await listen(0);
  const { port } = server.address();
  return Object.assign(host, {
    url: `http://127.0.0.1:${port}${host.base}`,
    close: () => new Promise((done) => server.close(done).closeAllConnections()),
    /** Listens again after `close`, at the same address. */
    reopen: () => listen(port),
  });
}
