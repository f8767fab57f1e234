import { type PageSettings, pageLink } from "../../model/site/layout.ts";

let settings: PageSettings | undefined;

/** For code that runs outside a page. */
export function setPageSettings(given: PageSettings): void {
  settings = given;
}

export function pageSettings(): PageSettings {
  settings ??= JSON.parse(document.querySelector<HTMLMetaElement>('meta[name="schedario"]')?.content ?? "");
  return settings as PageSettings;
}

export const isPortable = (): boolean => pageSettings().portable;

/** Browsers give a service worker and its storage only to pages that came over HTTPS, or from this machine. */
export const canWorkOffline = (): boolean =>
  !isPortable() && "serviceWorker" in navigator && "caches" in self && "locks" in navigator;

/** A link to a page in the reader's language: `libraries/teatro/`, or `?q=rosa` for the front page. */
export const pageUrl = (target: string): string => pageLink(pageSettings(), target);

/** A link to any other file, by its path from the site's root. */
export const fileUrl = (path: string): string => pageSettings().root + path;

export const siteRoot = (): URL => new URL(pageSettings().root || "./", location.href);

/** Several sites may share one origin, and so one storage. */
export const storageKey = (name: string): string => `schedario:${siteRoot().pathname}:${name}`;

/** Addresses and saved choices may name a library by an id that it has since given up. */
export function currentLibrary(id: string): string {
  const { renamed = {} } = pageSettings();
  return Object.hasOwn(renamed, id) ? renamed[id] : id;
}
