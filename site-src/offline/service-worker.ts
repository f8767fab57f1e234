import { isImmutable, recordOfPage } from "../../model/site/layout.ts";
import { archiveNumber, FRESHNESS, homeOf, type PageArchive, type SiteBuild } from "../../model/site/offline.ts";
import { unzipJson } from "../../model/site/unzip.ts";
import { Device, storedResponse } from "./device.ts";
import { publishedBuild, storeShell } from "./download.ts";

/** The part of a service worker's world that is used here: TypeScript cannot load its types beside a page's. */
interface WorkerEvent {
  request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(options: { includeUncontrolled: true }): Promise<{ url: string }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** By language folder, the page for when neither the device nor the network has what was asked for. */
declare const UNAVAILABLE_PAGES: Record<string, string>;

/** On a connection that is up but useless, how long a page waits before the stored one is shown. */
const TIMEOUT_MS = 2500;

const device = new Device(new URL(self.registration.scope));

const pathOf = (url: string): string => new URL(url).pathname.slice(device.root.pathname.length);

async function archivedPage(build: SiteBuild, path: string): Promise<Response | undefined> {
  const file = decodeURI(path).replace(/(^|\/)$/, "$1index.html");
  const home = homeOf(file, Object.keys(build.packs));
  const archives = build.packs[home];
  const stored = await device.find("copy", archives[archiveNumber(file.slice(home.length), archives.length)][0]);
  const archive = stored && (await unzipJson<PageArchive>(new Uint8Array(await stored.arrayBuffer())));
  if (!archive || !Object.hasOwn(archive, file)) return undefined;
  return storedResponse(file, archive[file]);
}

/** With no network: the app in place of a static record page, or the same page in a language that the device has. */
async function substitute(url: string, build: SiteBuild | undefined): Promise<Response> {
  const path = pathOf(url);
  const record = recordOfPage(path);
  const home = homeOf(path, Object.keys(UNAVAILABLE_PAGES));
  const folder = record
    ? ""
    : path
        .slice(home.length)
        .replace(/([^/])$/, "$1/")
        .replace(/index\.html\/$/, "");
  const query = record ? `?record=${record}` : new URL(url).search;
  for (const each of build ? [home, ...Object.keys(build.packs)] : []) {
    const found = build && (await archivedPage(build, each + folder).catch(() => undefined));
    if (found) return Response.redirect(device.url(`./${each}${folder}${query}`));
  }
  return storedResponse(".html", UNAVAILABLE_PAGES[home].replace('href="./"', `href="${device.url(home)}"`), 503);
}

async function page(request: Request, path: string): Promise<Response> {
  const state = await device.state().catch(() => undefined);
  const stored = async (): Promise<Response | undefined> => {
    if (path === FRESHNESS) return device.find("copy", path);
    return state && archivedPage(state.build, path).catch(() => undefined);
  };
  // A kept copy is served even online, until its successor is whole.
  const kept = state?.whole && (await stored());
  if (kept) return kept;

  const answer = fetch(request).catch(() => undefined);
  // Any other request for a page is made to learn whether there is a newer one, and so must wait.
  const mayFallBack = request.mode === "navigate" && request.cache !== "reload" && request.cache !== "no-cache";
  const early = await (mayFallBack
    ? Promise.race([answer, new Promise<undefined>((wake) => setTimeout(wake, TIMEOUT_MS))])
    : answer);
  if (early && early.status < 500 && early.status !== 429) return early;
  const response = (await stored()) ?? (await answer);
  return response ?? (request.mode === "navigate" ? substitute(request.url, state?.build) : Response.error());
}

async function immutableFile(request: Request, path: string): Promise<Response> {
  const stored = async () => (await device.find("copy", path)) ?? device.find("seen", path);
  return (await stored().catch(() => undefined)) ?? fetch(request);
}

async function install(): Promise<void> {
  // A page may hold the lock through a long download, but only once there is a state.
  if (await device.state()) return;
  const build = await publishedBuild(device);
  const pages = await self.clients.matchAll({ includeUncontrolled: true });
  const homes = pages.map(({ url }) => homeOf(pathOf(url), Object.keys(build.packs)));
  await device.exclusively(() => storeShell(device, build, homes));
}

self.addEventListener("install", (event) => {
  // Should this fail, the next page carries on from where it stopped.
  event.waitUntil(install().then(self.skipWaiting.bind(self), self.skipWaiting.bind(self)));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(device.root.href)) return;
  const path = pathOf(request.url);
  if (isImmutable(path)) {
    if (request.cache !== "reload") event.respondWith(immutableFile(request, path));
  } else if (path === FRESHNESS) {
    if (request.cache !== "no-cache") event.respondWith(page(request, path));
  } else if (request.mode === "navigate" || /(^|\/|\.html|\.webmanifest)$/.test(path)) {
    event.respondWith(page(request, path));
  }
});
