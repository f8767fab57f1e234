import { SERVICE_WORKER, shellOf } from "../../model/site/offline.ts";
import { pageSettings, siteRoot } from "../runtime/site.ts";
import { Device } from "./device.ts";
import { allFiles, sweep, verifyFiles } from "./download.ts";
import { type CopyStatus, noteWish, readerWish, type Work, wishKey } from "./status.ts";
import { bringUpToDate, copyOf, progress, type Turn } from "./update.ts";

/** The wait before an interrupted download is tried again doubles from the first to the second. */
const [FIRST_RETRY_MS, LONGEST_RETRY_MS] = [2000, 60_000];

async function startServiceWorker(device: Device): Promise<void> {
  const { serviceWorker } = navigator;
  // Without a connection, registering fails even where there is a worker already.
  const known = await serviceWorker.getRegistration(device.root.href);
  if (known?.scope !== device.root.href || !known.active) await serviceWorker.register(device.url(SERVICE_WORKER));
  await serviceWorker.ready;
}

/** Looks after the device's copy of the catalogue, on behalf of one page. */
class Keeper {
  status: CopyStatus = {};
  /** The reader is looking at the copy's own page. */
  watched = false;
  #device = new Device(siteRoot());
  #listeners: (() => void)[] = [];
  #running = new AbortController();
  #retry?: number;
  #failures = 0;

  constructor() {
    addEventListener("online", () => this.status.work || this.check());
    // Another tab has paused, finished or removed the copy.
    addEventListener("storage", ({ key, oldValue }) => key === wishKey() && oldValue && this.check());
    // A page that is frozen for the Back button would keep the lock from the one that follows it.
    addEventListener("pagehide", () => this.#running.abort());
    addEventListener("pageshow", ({ persisted }) => persisted && this.check());
  }

  subscribe(listener: () => void): void {
    this.#listeners.push(listener);
  }

  check(thorough = this.watched): Promise<void> {
    return this.#run("checking", thorough);
  }

  download(): Promise<void> {
    noteWish("downloading");
    // Not awaited, because Firefox asks the reader, who may never answer.
    navigator.storage?.persist?.().then((persistent) => {
      if (this.status.copy) this.#show({ copy: { ...this.status.copy, persistent } });
    });
    return this.#run("downloading", true);
  }

  pause(): Promise<void> {
    this.#withdrawConsent();
    return this.check();
  }

  verify(): Promise<void> {
    return this.#run("verifying", true, async (turn) => {
      const { device, signal } = turn;
      const state = await device.state();
      const files = state && (await allFiles(device, state.build, signal).catch(() => undefined));
      const sound = files && (await verifyFiles(device, files, signal, progress(turn, "verifying", files)));
      if (sound) turn.show({ outcome: "verified" });
    });
  }

  /** The shell stays, as it does for any visitor. */
  remove(): Promise<void> {
    noteWish(undefined);
    return this.#run("removing", true, async ({ device, home, show }) => {
      const state = await device.state();
      if (state) await device.setState({ ...state, whole: false });
      await sweep(device, state ? shellOf(state.build, [home]) : []);
      await device.clear("seen");
      show({ outcome: "removed", offer: undefined });
    });
  }

  #withdrawConsent(): void {
    if (readerWish() === "downloading") noteWish(this.status.copy ? "kept" : undefined);
  }

  #show(change: CopyStatus): void {
    this.status = { ...this.status, ...change };
    for (const listener of this.#listeners) listener();
  }

  /** Does `first`, and then brings the device up to date. It cancels any work in progress. */
  async #run(kind: Work, thorough: boolean, first?: (turn: Turn) => Promise<void>): Promise<void> {
    this.#running.abort();
    clearTimeout(this.#retry);
    this.#running = new AbortController();
    const { signal } = this.#running;
    const device = this.#device;
    const turn: Turn = {
      device,
      signal,
      home: pageSettings().home,
      thorough,
      show: (change) => signal.aborted || this.#show(change),
    };
    turn.show({ work: { kind, done: 0, total: 0 }, problem: undefined, outcome: undefined });
    try {
      turn.show({ copy: await copyOf(await device.state()) });
      await startServiceWorker(device);
      await device.exclusively(async () => {
        await first?.(turn);
        await bringUpToDate(turn);
      }, signal);
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
    turn.show({ work: undefined });
  }

  #fail(error: unknown): void {
    const name = error instanceof Error ? error.name : "";
    if (name === "SecurityError" || name === "NotSupportedError") this.#show({ problem: "storage" });
    else if (name === "QuotaExceededError") {
      // Trying again on every page would only fill the device again.
      this.#withdrawConsent();
      this.#show({ problem: "quota" });
    } else if (readerWish() === "downloading" || this.status.work?.kind === "downloading") {
      this.#show({ problem: "interrupted" });
      const wait = Math.min(FIRST_RETRY_MS * 2 ** this.#failures++, LONGEST_RETRY_MS);
      this.#retry = window.setTimeout(() => this.check(), wait);
    } else this.#show({ problem: this.status.problem ?? "unreachable" });
  }
}

export const keeper = new Keeper();
