// Knows which build this tab is on, and what to do when the host has another: reload, or say that the answers are old.
import { OFFLINE_DESCRIPTION, type SiteBuild } from "../../model/site/offline.ts";
import { unzipJson } from "../../model/site/unzip.ts";
import { t } from "../i18n/text.ts";
import { type Notice, setNotice } from "./notice.ts";
import { fileUrl, isPortable, pageSettings, storageKey } from "./site.ts";

/** Sent to the window when a file is lacking and no newer build explains it. */
export const FILE_LACKING = "schedario:file-lacking";
/** Sent to the window when the host has a newer build than a reload would give: the device's copy is behind. */
export const COPY_BEHIND = "schedario:copy-behind";

/** While a deployment spreads, a host may give the old page and the new in turn. */
const LEAST_MS_BETWEEN_RELOADS = 5000;
const TIMEOUT_MS = 5000;
/** An answer waits no longer than this for the host to say that it is current. */
const BRIEF_MS = 600;

export type Standing = "current" | "superseded" | "unreachable";

const sleep = (ms: number): Promise<void> => new Promise((wake) => setTimeout(wake, ms));
const askHost = (url: string): Promise<Response> =>
  fetch(url, { cache: "no-cache", signal: AbortSignal.timeout(TIMEOUT_MS) });

/** The files that a page names, which differ from one build to the next. */
function buildOf(page: Document): string | undefined {
  const settings = page.querySelector('meta[name="schedario"]')?.getAttribute("content");
  return settings ? settings + page.querySelector('script[type="module"]')?.getAttribute("src") : undefined;
}

async function wouldReloadChangeBuild(): Promise<boolean> {
  try {
    const response = await askHost(location.pathname + location.search);
    const fresh = response.ok && buildOf(new DOMParser().parseFromString(await response.text(), "text/html"));
    return Boolean(fresh) && fresh !== buildOf(document);
  } catch {
    return false;
  }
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

/** The name of the host's build, if that is not this tab's. It rejects if the host cannot be reached. */
async function newerBuild(): Promise<string | undefined> {
  const response = await askHost(fileUrl(OFFLINE_DESCRIPTION));
  // A host that has lost its description can still be asked for the page.
  if (response.status === 404) return (await wouldReloadChangeBuild()) ? "unnamed" : undefined;
  const { shell, catalogue } = await unzipJson<SiteBuild>(new Uint8Array(await response.arrayBuffer()));
  const published = new Set(shell.map(([path]) => path));
  return Object.values(pageSettings().files).every((path) => published.has(path)) ? undefined : catalogue[0];
}

/** Asks the host for its build and tells the reader. With `reload`, a tab that a reload would bring up to date gets one. */
export async function checkBuild(reload = false): Promise<Standing> {
  if (isPortable()) return "current";
  const newer = await newerBuild().catch(() => null);
  if (!newer) {
    setNotice("build", newer === null ? { key: "unreachable", text: t("build.unreachable") } : undefined);
    return newer === null ? "unreachable" : "current";
  }
  const action: Notice["action"] = (await wouldReloadChangeBuild())
    ? [t("offline.reload"), () => location.reload()]
    : undefined;
  if (action && reload && mayReload()) {
    location.reload();
    await sleep(LEAST_MS_BETWEEN_RELOADS);
  }
  setNotice("build", { key: `superseded-${newer}`, text: t("build.superseded"), action });
  if (!action) dispatchEvent(new Event(COPY_BEHIND));
  return "superseded";
}

let checked: { address: string; done: Promise<unknown> } | undefined;
let hasMoved = false;

/** To be awaited beside each answer from the catalogue, so that an old one is never shown in silence. */
export function ensureCurrent(): Promise<unknown> {
  const address = location.search;
  if (checked?.address === address) return checked.done;
  // A page that has just loaded may have come from a cache, but its first answer does not wait to find out.
  const isFresh = !checked && !hasMoved;
  const checking = checkBuild(!isFresh);
  checked = { address, done: Promise.race([checking, sleep(isFresh ? 0 : BRIEF_MS)]) };
  return checked.done;
}

/** The reader has asked again, so the next answer needs a new check, even at the same address. */
export function forgetCheck(): void {
  hasMoved = true;
  checked = undefined;
}

async function reloadIfSuperseded(): Promise<void> {
  while (!isPortable() && (await wouldReloadChangeBuild())) {
    if (mayReload()) location.reload();
    await sleep(LEAST_MS_BETWEEN_RELOADS);
  }
  dispatchEvent(new Event(FILE_LACKING));
}

let recovering: Promise<void> | undefined;

/**
 * To be awaited when a file fails to load. If a deployment took it away, the page reloads, and finds the reader's
 * place again in its address; otherwise this returns, and the failure is the caller's to show.
 */
export function recover(): Promise<void> {
  recovering ??= reloadIfSuperseded().finally(() => {
    recovering = undefined;
  });
  return recovering;
}
