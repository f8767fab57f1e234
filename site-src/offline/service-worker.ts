import { FRESHNESS, type Pack, packNumber, type SiteBuild } from "../../model/offline.ts";
import { isImmutable, recordOfPage } from "../../model/site-layout.ts";
import { unzipJson } from "../../model/unzip.ts";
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
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

/** By language folder, the page for when neither the device nor the network has what was asked for. */
declare const UNAVAILABLE_PAGES: Record<string, string>;

/** On a connection that is up but useless, how long a page waits before the stored one is shown. */
const PATIENCE_MS = 4000;

const device = new Device(new URL(self.registration.scope));

const homeOf = (path: string, homes: string[]): string => homes.find((home) => path.startsWith(home)) ?? "";

async function packedPage(build: SiteBuild, path: string): Promise<Response | undefined> {
  const file = decodeURI(path).replace(/(^|\/)$/, "$1index.html");
  const number = packNumber(file.slice(homeOf(file, build.homes).length), build.packs.length);
  const stored = await device.find("copy", build.packs[number]);
  const pack = stored && (await unzipJson<Pack>(new Uint8Array(await stored.arrayBuffer())));
  if (!pack || !Object.hasOwn(pack, file)) return undefined;
  return storedResponse(file, pack[file]);
}

/** Static record pages are too many to keep, but the app shows the same record. */
async function substitute(path: string, build: SiteBuild | undefined): Promise<Response> {
  const record = recordOfPage(path);
  if (build && record) return Response.redirect(device.url(`./?record=${record}`));
  if (build && (await packedPage(build, `${path}/`).catch(() => {}))) return Response.redirect(device.url(`${path}/`));
  const home = homeOf(path, Object.keys(UNAVAILABLE_PAGES).filter(Boolean));
  return storedResponse(".html", UNAVAILABLE_PAGES[home].replace('href="./"', `href="${device.url(home)}"`), 503);
}

async function page(request: Request, path: string): Promise<Response> {
  const state = await device.state().catch(() => undefined);
  const stored = async (): Promise<Response | undefined> => {
    if (path === FRESHNESS) return device.find("copy", path);
    return state && packedPage(state.build, path).catch(() => undefined);
  };
  // A kept copy is served even online, until its successor is whole.
  const kept = state?.whole && (await stored());
  if (kept) return kept;

  const answer = fetch(request).catch(() => undefined);
  // Any other request for a page is made to learn whether there is a newer one, and so must wait.
  const mayFallBack = request.mode === "navigate" && request.cache !== "reload" && request.cache !== "no-cache";
  const early = await (mayFallBack
    ? Promise.race([answer, new Promise<undefined>((wake) => setTimeout(wake, PATIENCE_MS))])
    : answer);
  if (early && early.status < 500 && early.status !== 429) return early;
  const response = (await stored()) ?? (await answer);
  return response ?? (request.mode === "navigate" ? substitute(path, state?.build) : Response.error());
}

async function immutableFile(request: Request, path: string): Promise<Response> {
  const stored = async () => (await device.find("copy", path)) ?? device.find("seen", path);
  return (await stored().catch(() => undefined)) ?? fetch(request);
}

async function install(): Promise<void> {
  // A page may hold the lock through a long download, but only once there is a state.
  if (await device.state()) return;
  await device.exclusively(async () => storeShell(device, await publishedBuild(device)));
}

self.addEventListener("install", (event) => {
  // Should this fail, the next page carries on from where it stopped.
  event.waitUntil(install().then(self.skipWaiting.bind(self), self.skipWaiting.bind(self)));
});

self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(device.root.href)) return;
  const path = new URL(request.url).pathname.slice(device.root.pathname.length);
  if (isImmutable(path)) {
    if (request.cache !== "reload") event.respondWith(immutableFile(request, path));
  } else if (path === FRESHNESS) {
    if (request.cache !== "no-cache") event.respondWith(page(request, path));
  } else if (request.mode === "navigate" || /(^|\/|\.html|\.webmanifest)$/.test(path)) {
    event.respondWith(page(request, path));
  }
});
