import { isPortable, storageKey } from "./site.ts";

/** Sent to the window when a file is lacking and no newer build explains it. */
export const FILE_LACKING = "schedario:file-lacking";

/** While a deployment spreads, a host may give the old page and the new in turn. */
const LEAST_MS_BETWEEN_RELOADS = 5000;

const TIMEOUT_MS = 10_000;

/** The files that a page names, which differ from one build to the next. */
function buildOf(page: Document): string | undefined {
  const settings = page.querySelector('meta[name="schedario"]')?.getAttribute("content");
  return settings ? settings + page.querySelector('script[type="module"]')?.getAttribute("src") : undefined;
}

async function isSuperseded(): Promise<boolean> {
  const response = await fetch(location.pathname + location.search, {
    cache: "no-cache",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const fresh = response.ok && buildOf(new DOMParser().parseFromString(await response.text(), "text/html"));
  return Boolean(fresh) && fresh !== buildOf(document);
}

function mayReload(): boolean {
  try {
    if (Date.now() - Number(sessionStorage.getItem(storageKey("reloaded"))) < LEAST_MS_BETWEEN_RELOADS) return false;
    sessionStorage.setItem(storageKey("reloaded"), String(Date.now()));
    return true;
  } catch {
    // Storage is switched off, so only the page's age can tell.
    return performance.now() > LEAST_MS_BETWEEN_RELOADS;
  }
}

async function reloadIfSuperseded(): Promise<void> {
  while (!isPortable() && (await isSuperseded().catch(() => false))) {
    if (mayReload()) location.reload();
    await new Promise((wake) => setTimeout(wake, LEAST_MS_BETWEEN_RELOADS));
  }
  dispatchEvent(new Event(FILE_LACKING));
}

let checking: Promise<void> | undefined;

/**
 * To be awaited when a file fails to load. If a deployment took it away, the page reloads, and finds the reader's
 * place again in its address; otherwise this returns, and the failure is the caller's to show.
 */
export function recover(): Promise<void> {
  checking ??= reloadIfSuperseded().finally(() => {
    checking = undefined;
  });
  return checking;
}
