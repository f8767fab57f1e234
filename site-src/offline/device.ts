import { OFFLINE_FORMAT, type SiteBuild } from "../../model/site/offline.ts";

/** Which build the device serves. It is one entry, so that replacing it switches builds in one step. */
export interface CopyState {
  version: number;
  build: SiteBuild;
  /** The reader keeps the whole catalogue, not just the shell. */
  whole: boolean;
  /** When this build became the one served, as an ISO date and time. */
  saved: string;
  /** Files of the build before are still here, for any page that was open at the switch. */
  untidy: boolean;
}

/** `copy` holds files checked against a build's list; `seen` holds those that searches happened to load. */
export type CacheName = "copy" | "seen";

const STATE = "offline-state";

/** Marks an answer that came from the device. */
export const STORED_HEADER = "x-schedario-stored";

const TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  css: "text/css; charset=utf-8",
  json: "application/json",
  webmanifest: "application/manifest+json",
  svg: "image/svg+xml",
  png: "image/png",
  jpg: "image/jpeg",
  jpeg: "image/jpeg",
  gif: "image/gif",
  webp: "image/webp",
  avif: "image/avif",
  pdf: "application/pdf",
};

/** Made afresh, because a browser refuses to navigate to a stored answer that had been redirected. */
export function storedResponse(path: string, body: BodyInit, status = 200): Response {
  const type = TYPES[path.slice(path.lastIndexOf(".") + 1)] ?? "application/octet-stream";
  return new Response(body, { status, headers: { "content-type": type, [STORED_HEADER]: "1" } });
}

/** One site's storage in the browser, as its pages and its service worker share it. */
export class Device {
  readonly root: URL;

  constructor(root: URL) {
    this.root = root;
  }

  /** Several sites may share one origin. */
  #name(cacheName: CacheName): string {
    return `schedario:${this.root.pathname}:${cacheName}`;
  }

  url(path: string): string {
    return new URL(path, this.root).href;
  }

  find(cacheName: CacheName, path: string): Promise<Response | undefined> {
    return caches.match(this.url(path), { cacheName: this.#name(cacheName) });
  }

  async put(cacheName: CacheName, path: string, body: BodyInit): Promise<void> {
    await (await caches.open(this.#name(cacheName))).put(this.url(path), storedResponse(path, body));
  }

  async paths(cacheName: CacheName): Promise<Set<string>> {
    const requests = await (await caches.open(this.#name(cacheName))).keys();
    const paths = new Set(requests.map(({ url }) => url.slice(this.root.href.length)));
    paths.delete(STATE);
    return paths;
  }

  async remove(cacheName: CacheName, paths: string[]): Promise<void> {
    const cache = await caches.open(this.#name(cacheName));
    await Promise.all(paths.map((path) => cache.delete(this.url(path))));
  }

  async clear(cacheName: CacheName): Promise<void> {
    await caches.delete(this.#name(cacheName));
  }

  /** A state left by a newer release counts as none: the site then comes from the network. */
  async state(): Promise<CopyState | undefined> {
    const state: CopyState | undefined = await (await this.find("copy", STATE))?.json();
    return state?.version === OFFLINE_FORMAT ? state : undefined;
  }

  setState(state: Omit<CopyState, "version">): Promise<void> {
    return this.put("copy", STATE, JSON.stringify({ ...state, version: OFFLINE_FORMAT }));
  }

  /** Runs `work` when no other tab is changing the copy. */
  async exclusively(work: () => Promise<void>, signal?: AbortSignal): Promise<void> {
    await navigator.locks.request(this.#name("copy"), { signal }, work);
  }
}
