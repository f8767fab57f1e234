import { MANIFEST } from "../../model/site/layout.ts";
import { fromBase64, PORTABLE_CALLBACK, portableName } from "../../model/site/portable.ts";
import { type Bytes, unzipJson } from "../../model/site/unzip.ts";
import { Device, STORED_HEADER } from "../offline/device.ts";
import { awaited } from "./activity.ts";
import { recover } from "./build.ts";
import { canWorkOffline, fileUrl, isPortable, pageSettings, siteRoot } from "./site.ts";

/** A connection that is up but carries nothing would otherwise leave a search waiting for ever. */
const STALLED_MS = 45_000;

/** How many earlier builds are tried for a search that the present one cannot answer offline. */
const EARLIER_BUILDS = 8;

const isManifest = (path: string): boolean => path.startsWith("data/manifest-");

export const loadError = (path: string): Error => new Error(`${path} could not be loaded`);

export function loadFromDisk(path: string): Promise<Bytes> {
  Object.assign(window, {
    [PORTABLE_CALLBACK]: (base64: string) => Object.assign(document.currentScript ?? {}, { base64 }),
  });
  const script: HTMLScriptElement & { base64?: string } = document.createElement("script");
  script.src = fileUrl(portableName(path));
  return new Promise((resolve, reject) => {
    const settle = (): void => {
      script.remove();
      if (script.base64 === undefined) reject(loadError(path));
      else resolve(fromBase64(script.base64));
    };
    script.addEventListener("load", settle);
    script.addEventListener("error", settle);
    document.head.append(script);
  });
}

async function fetchFile(path: string, cache: RequestCache): Promise<Bytes> {
  const response = await fetch(fileUrl(path), { cache, signal: AbortSignal.timeout(STALLED_MS) });
  const bytes = new Uint8Array(await response.arrayBuffer());
  // Some hosts answer for a missing file with the front page, and so does a hotel's network.
  if (!response.ok || /^\s*<(!doctype|html)/i.test(String.fromCharCode(...bytes.subarray(0, 32))))
    throw loadError(path);
  // The page stores it, not the service worker, which a first visit does not have yet.
  if (!response.headers.has(STORED_HEADER) || isManifest(path)) remember(path, bytes);
  return bytes;
}

function remember(path: string, bytes: Bytes): void {
  // A full device must not stop a search that has its data.
  if (canWorkOffline()) new Device(siteRoot()).put("seen", path, bytes).catch(() => {});
}

/** The manifests of the other builds that this device has searched, the latest first. */
export async function earlierManifests(): Promise<string[]> {
  const seen = canWorkOffline() ? await new Device(siteRoot()).paths("seen").catch(() => []) : [];
  const earlier = [...seen].filter((path) => isManifest(path) && path !== pageSettings().files[MANIFEST]);
  return earlier.reverse().slice(0, EARLIER_BUILDS);
}

/** Files that came damaged. They are next asked of the host itself, past every cache. */
const distrusted = new Set<string>();

export function distrust(path: string): void {
  distrusted.add(pageSettings().files[path] ?? path);
}

async function loadFromHost(path: string): Promise<Bytes> {
  try {
    const first = fetchFile(path, distrusted.has(path) ? "reload" : "default");
    // The second try goes past any cache that holds a wrong answer.
    return await first.catch((error) =>
      navigator.onLine && error.name !== "TimeoutError" ? fetchFile(path, "reload") : first,
    );
  } catch (error) {
    await recover();
    throw error;
  }
}

/** A file as it was received, by its plain name or its path from the site's root. */
export function load(name: string): Promise<Bytes> {
  const path = pageSettings().files[name] ?? name;
  return isPortable() ? loadFromDisk(path) : awaited(loadFromHost(path));
}

export const loadJson = async <Shape>(name: string): Promise<Shape> => unzipJson<Shape>(await load(name));
