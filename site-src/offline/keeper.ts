import { FRESHNESS, type ListedFile, SERVICE_WORKER, type SiteBuild } from "../../model/offline.ts";
import { siteRoot, storageKey } from "../runtime/site.ts";
import { type CopyState, Device } from "./device.ts";
import {
  allFiles,
  isSameBuild,
  missingFiles,
  publishedBuild,
  sizeOf,
  storeFiles,
  storeShell,
  sweep,
  verifyFiles,
} from "./download.ts";

export type Problem = "quota" | "evicted" | "interrupted" | "unreachable" | "storage";

export interface KeeperStatus {
  /** The whole catalogue, if the device has it. */
  copy?: { saved: string; bytes: number; persistent: boolean };
  /** What a download would fetch, if there is anything, of a whole copy's `total`. */
  offer?: { bytes: number; total: number; begun: boolean };
  work?: { kind: "checking" | "downloading" | "verifying" | "removing"; done: number; total: number };
  problem?: Problem;
  outcome?: "kept" | "updated" | "verified" | "removed";
}

/**
 * `downloading`: the reader agreed to a download, which any page carries on. `kept`: there should be a copy.
 * It is noted outside the copy, so that its loss can be noticed.
 */
type Wish = "downloading" | "kept";

const RETRY_MS = 20_000;

class Unreachable extends Error {}

/** Looks after the device's copy of the catalogue, on behalf of one page. */
class Keeper {
  status: KeeperStatus = {};
  /** The reader is looking at the copy's own page, where the exact size of what is left to fetch is worth a request. */
  watched = false;
  #device = new Device(siteRoot());
  #listeners: (() => void)[] = [];
  #running = new AbortController();
  #retry?: number;

  constructor() {
    addEventListener("online", () => this.status.work || this.check());
    // Another tab has paused or removed what this one is downloading.
    addEventListener("storage", ({ key, oldValue }) => key === storageKey("copy") && oldValue && this.check());
  }

  get #wish(): Wish | undefined {
    return (localStorage.getItem(storageKey("copy")) as Wish | null) ?? undefined;
  }

  set #wish(wish: Wish | undefined) {
    if (wish) localStorage.setItem(storageKey("copy"), wish);
    else localStorage.removeItem(storageKey("copy"));
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  /** Brings up to date whatever the device keeps. `thorough` also looks for files that the browser has dropped. */
  check(thorough = this.watched): Promise<void> {
    return this.#run("checking", (signal) => this.#bringUpToDate(signal, thorough));
  }

  download(): Promise<void> {
    // Firefox asks the reader, who may never answer.
    navigator.storage.persist?.().then(() => this.#showCopy());
    return this.#run("downloading", (signal) => this.#bringUpToDate(signal, true), "downloading");
  }

  pause(): Promise<void> {
    this.#wish = this.status.copy ? "kept" : undefined;
    return this.check();
  }

  verify(): Promise<void> {
    return this.#run("verifying", async (signal) => {
      const state = await this.#device.state();
      const files = state && (await allFiles(this.#device, state.build, signal).catch(() => undefined));
      if (files && (await verifyFiles(this.#device, files, signal, this.#progress("verifying", files)))) {
        this.#show({ outcome: "verified" });
      }
      await this.#bringUpToDate(signal, true);
    });
  }

  remove(): Promise<void> {
    this.#wish = undefined;
    return this.#run("removing", async (signal) => {
      const state = await this.#device.state();
      if (state) await this.#device.setState({ ...state, whole: false });
      await sweep(this.#device, state?.build.shell ?? []);
      this.#show({ outcome: "removed" });
      await this.#bringUpToDate(signal, true);
    });
  }

  #show(change: KeeperStatus): void {
    this.status = { ...this.status, ...change };
    for (const listener of this.#listeners) listener();
  }

  async #showCopy(): Promise<CopyState | undefined> {
    const state = await this.#device.state();
    const persistent = (await navigator.storage.persisted?.()) ?? false;
    this.#show({ copy: state?.whole ? { saved: state.saved, bytes: state.build.bytes, persistent } : undefined });
    return state;
  }

  #progress(kind: "downloading" | "verifying", files: ListedFile[], total = sizeOf(files)): (bytes: number) => void {
    let done = total - sizeOf(files);
    const advance = (bytes: number): void => {
      done += bytes;
      this.#show({ work: { kind, done, total } });
    };
    advance(0);
    return advance;
  }

  /** One job at a time: a new one cancels the last. */
  async #run(
    kind: NonNullable<KeeperStatus["work"]>["kind"],
    job: (signal: AbortSignal) => Promise<void>,
    wish?: Wish,
  ): Promise<void> {
    this.#running.abort();
    clearTimeout(this.#retry);
    this.#running = new AbortController();
    const { signal } = this.#running;
    this.#show({ work: { kind, done: 0, total: 0 }, problem: undefined, outcome: undefined });
    try {
      if (wish) this.#wish = wish;
      await this.#showCopy();
      await startServiceWorker(this.#device);
      await this.#device.exclusively(() => job(signal), signal);
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
    if (!signal.aborted) this.#show({ work: undefined });
  }

  #fail(error: unknown): void {
    const name = error instanceof Error ? error.name : "";
    if (name === "SecurityError") this.#show({ problem: "storage" });
    else if (name === "QuotaExceededError") {
      // Trying again on every page would only fill the device again.
      if (this.#wish === "downloading") this.#wish = this.status.copy ? "kept" : undefined;
      this.#show({ problem: "quota" });
    } else if (this.#wish === "downloading") {
      this.#show({ problem: "interrupted" });
      this.#retry = window.setTimeout(() => this.check(), RETRY_MS);
    } else if (!this.status.problem)
      this.#show({ problem: error instanceof Unreachable ? "unreachable" : "interrupted" });
  }

  async #noticeEviction(thorough: boolean, signal: AbortSignal): Promise<CopyState | undefined> {
    const state = await this.#device.state();
    if (state?.whole && thorough) {
      const files = await allFiles(this.#device, state.build, signal).catch(() => undefined);
      const missing = files && (await missingFiles(this.#device, files));
      signal.throwIfAborted();
      if (missing?.length !== 0) {
        this.#wish ??= "kept";
        await this.#device.setState({ ...state, whole: false });
      }
    }
    const now = await this.#showCopy();
    if (this.#wish === "kept" && !now?.whole) this.#show({ problem: "evicted" });
    return now;
  }

  async #bringUpToDate(signal: AbortSignal, thorough: boolean): Promise<void> {
    const state = await this.#noticeEviction(thorough, signal);
    const published = (): Promise<SiteBuild> =>
      publishedBuild(this.#device, signal).catch(() => Promise.reject(new Unreachable()));
    for (let build = await published(); ; ) {
      try {
        return await this.#follow(state, build, signal);
      } catch (error) {
        // A deployment in mid-download takes files away. What has arrived counts towards the next build.
        const next = await published().catch(() => build);
        if (isSameBuild(next, build)) throw error;
        build = next;
      }
    }
  }

  async #follow(state: CopyState | undefined, build: SiteBuild, signal: AbortSignal): Promise<void> {
    const device = this.#device;
    const current = state !== undefined && isSameBuild(state.build, build);
    if (current && state.untidy) {
      await sweep(device, await allFiles(device, build, signal));
      await device.setState({ ...state, untidy: false });
    }
    if (current && state.whole) {
      this.#wish = "kept";
      this.#show({ offer: undefined });
      return keepFreshness(device);
    }
    if (!state?.whole) {
      if (!current || (await missingFiles(device, build.shell)).length > 0) await storeShell(device, build, signal);
      await keepFreshness(device);
    }
    const agreed = this.#wish === "downloading";
    if (!state?.whole && !agreed && !this.watched) return;

    const files = await allFiles(device, build, signal);
    const missing = await missingFiles(device, files);
    const bytes = sizeOf(missing);
    const begun = bytes < build.bytes - sizeOf([...build.shell, build.catalogue]);
    this.#show({ offer: { bytes, total: build.bytes, begun } });
    if (!agreed && !(state?.whole && bytes <= build.largeUpdate)) return;

    this.#show({ problem: undefined });
    // What an abandoned update left behind would only take up room.
    await sweep(device, state?.whole ? [...files, ...(await allFiles(device, state.build, signal))] : files);
    await requireRoom(bytes);
    await storeFiles(
      device,
      missing,
      signal,
      this.#progress("downloading", missing, state?.whole ? bytes : build.bytes),
    );
    const fresh = state?.whole ? missing : files;
    const sound = await verifyFiles(device, fresh, signal, this.#progress("verifying", fresh));
    if (!sound || (await missingFiles(device, files)).length > 0) throw new Error("The device lost part of the copy");

    await device.setState({ build, whole: true, saved: new Date().toISOString(), untidy: state?.whole === true });
    this.#wish = "kept";
    await Promise.all([device.clear("seen"), keepFreshness(device), this.#showCopy()]);
    this.#show({ offer: undefined, outcome: state?.whole ? "updated" : "kept" });
  }
}

async function startServiceWorker(device: Device): Promise<void> {
  const { serviceWorker } = navigator;
  // Without a connection, registering fails even where there is a worker already.
  const known = await serviceWorker.getRegistration(device.root.href);
  if (known?.scope !== device.root.href || !known.active) {
    await serviceWorker.register(device.url(SERVICE_WORKER)).catch((error) => {
      throw error.name === "TypeError" ? new Unreachable() : new DOMException(error.message, "SecurityError");
    });
  }
  await serviceWorker.ready;
}

async function requireRoom(bytes: number): Promise<void> {
  const { quota, usage = 0 } = (await navigator.storage.estimate?.()) ?? {};
  if (quota !== undefined && usage + bytes > quota) throw new DOMException("No room", "QuotaExceededError");
}

/** The harvest dates move without a new build. They are stored only beside the build that they describe. */
async function keepFreshness(device: Device): Promise<void> {
  const response = await fetch(device.url(FRESHNESS), { cache: "no-cache" }).catch(() => undefined);
  const dates = response?.ok && (await response.json().catch(() => undefined));
  if (dates) await device.put("copy", FRESHNESS, JSON.stringify(dates));
}

export const keeper = new Keeper();
