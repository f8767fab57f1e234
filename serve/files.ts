import { type FileHandle, open, realpath, stat } from "node:fs/promises";
import type { IncomingMessage, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";

const TEXT_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".json": "application/json",
  ".webmanifest": "application/manifest+json",
  ".xml": "application/xml",
  ".svg": "image/svg+xml",
  ".csv": "text/csv",
  ".txt": "text/plain",
};

const BINARY_TYPES: Record<string, string> = {
  ".gz": "application/gzip",
  ".png": "image/png",
  ".jpg": "image/jpeg",
  ".jpeg": "image/jpeg",
  ".gif": "image/gif",
  ".webp": "image/webp",
  ".avif": "image/avif",
  ".ico": "image/x-icon",
  ".pdf": "application/pdf",
  ".woff2": "font/woff2",
};

/** The real path of a site's file or folder. Neither `..` nor a link leads outside. */
async function within(folder: string, pathname: string): Promise<string | undefined> {
  try {
    const root = await realpath(folder);
    const path = await realpath(join(root, decodeURIComponent(pathname)));
    return `${path}${sep}`.startsWith(`${root}${sep}`) ? path : undefined;
  } catch {
    return undefined;
  }
}

async function openFile(folder: string, pathname: string): Promise<FileHandle | undefined> {
  const path = await within(folder, pathname);
  return path && (await stat(path)).isFile() ? open(path) : undefined;
}

/** Answers as a plain static host would. */
export async function serveFile(
  folder: string,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (request.method !== "GET" && request.method !== "HEAD")
    return void response.writeHead(405, { allow: "GET, HEAD" }).end();
  const name = url.pathname.endsWith("/") ? `${url.pathname}index.html` : url.pathname;
  const found = await openFile(folder, name);
  if (!found && (await within(folder, `${name}/index.html`))) {
    return void response.writeHead(301, { location: `./${name.slice(name.lastIndexOf("/") + 1)}/${url.search}` }).end();
  }
  const file = found ?? (await openFile(folder, "404.html"));
  if (!file) return void response.writeHead(404, { "content-type": "text/plain" }).end("Not found\n");
  const extension = found ? extname(name).toLowerCase() : ".html";
  const text = TEXT_TYPES[extension];
  const zipped = Boolean(text) && /\bgzip\b/.test(request.headers["accept-encoding"] ?? "");
  response.writeHead(found ? 200 : 404, {
    "content-type": text ? `${text}; charset=utf-8` : (BINARY_TYPES[extension] ?? "application/octet-stream"),
    "cache-control": "no-cache",
    "x-content-type-options": "nosniff",
    vary: "accept-encoding",
    ...(zipped ? { "content-encoding": "gzip" } : { "content-length": (await file.stat()).size }),
  });
  const content = file.createReadStream();
  // A reader who leaves the page ends the transfer early, which is no fault.
  await (zipped ? pipeline(content, createGzip(), response) : pipeline(content, response)).catch(() => {});
}
