import { FRESHNESS, type ListedFile, type SiteBuild, shellOf, sizeOf } from "../../model/site/offline.ts";
import type { CopyState, Device } from "./device.ts";
import {
  allFiles,
  isSameBuild,
  missingFiles,
  publishedBuild,
  storeFiles,
  storeShell,
  sweep,
  verifyFiles,
} from "./download.ts";
import { type CopyStatus, noteWish, readerWish, type Work } from "./status.ts";

/** What one change to the copy needs. It runs under a lock, so no other tab changes the copy meanwhile. */
export interface Turn {
  device: Device;
  signal: AbortSignal;
  /** The folder of the reader's language. */
  home: string;
  /** Look for files that the browser has dropped, and work out the size of a download that nobody has asked for. */
  thorough: boolean;
  show(change: CopyStatus): void;
}

export async function copyOf(state: CopyState | undefined): Promise<CopyStatus["copy"]> {
  if (!state?.whole) return undefined;
  return {
    build: state.build.catalogue[0],
    saved: state.saved,
    bytes: state.build.bytes,
    persistent: (await navigator.storage?.persisted?.()) ?? false,
  };
}

/** Shows the work on `files`, which are what is left of `total` bytes. */
export function progress(
  { show }: Turn,
  kind: Work,
  files: ListedFile[],
  total = sizeOf(files),
): (bytes: number) => void {
  let done = total - sizeOf(files);
  const advance = (bytes: number): void => {
    done += bytes;
    show({ work: { kind, done, total } });
  };
  advance(0);
  return advance;
}

/** A copy with a file missing no longer counts as whole, so that pages come from the network again. */
async function noticeEviction({ device, signal, thorough, show }: Turn): Promise<CopyState | undefined> {
  let state = await device.state();
  if (state?.whole && thorough) {
    const files = await allFiles(device, state.build, signal).catch(() => undefined);
    const missing = files && (await missingFiles(device, files));
    signal.throwIfAborted();
    if (missing?.length !== 0) {
      noteWish(readerWish() ?? "kept");
      state = { ...state, whole: false };
      await device.setState(state);
    }
  }
  show({ copy: await copyOf(state), ...(readerWish() === "kept" && !state?.whole && { problem: "evicted" }) });
  return state;
}

/** The harvest dates move without a new build. They are stored only beside the build that they describe. */
async function keepFreshness({ device, signal }: Turn): Promise<void> {
  const response = await fetch(device.url(FRESHNESS), { cache: "no-cache", signal }).catch(() => undefined);
  const dates = response?.ok && (await response.json().catch(() => undefined));
  if (dates) await device.put("copy", FRESHNESS, JSON.stringify(dates));
}

async function requireRoom(bytes: number): Promise<void> {
  const { quota, usage = 0 } = (await navigator.storage?.estimate?.()) ?? {};
  if (quota !== undefined && usage + bytes > quota)
    throw new DOMException("No room for the copy", "QuotaExceededError");
}

const savesData = (): boolean => (navigator as { connection?: { saveData?: boolean } }).connection?.saveData === true;

/** Fetches what the device lacks of `build`, beside any `old` copy, and switches once it is whole. */
async function copyWhole(turn: Turn, old: CopyState | undefined, build: SiteBuild): Promise<void> {
  const { device, signal, show } = turn;
  const files = await allFiles(device, build, signal);
  const missing = await missingFiles(device, files);
  const bytes = sizeOf(missing);
  const basics = new Set([...shellOf(build, Object.keys(build.packs)), build.catalogue].map(([path]) => path));
  const beyond = (some: ListedFile[]): number => some.filter(([path]) => !basics.has(path)).length;
  const begun = beyond(missing) < beyond(files);
  show({ offer: { build: build.catalogue[0], bytes, total: build.bytes, begun } });
  if (readerWish() !== "downloading" && !(old && bytes <= build.largeUpdate && !savesData())) return;

  // What an abandoned update left behind would only take up room.
  await sweep(device, old ? [...files, ...(await allFiles(device, old.build, signal))] : files);
  await requireRoom(bytes);
  await storeFiles(device, missing, signal, progress(turn, "downloading", missing, old ? bytes : build.bytes));
  const unread = old ? missing : files;
  const sound = await verifyFiles(device, unread, signal, progress(turn, "verifying", unread));
  if (!sound || (await missingFiles(device, files)).length > 0) throw new Error("The device lost part of the copy");

  signal.throwIfAborted();
  await device.setState({ build, whole: true, saved: new Date().toISOString(), untidy: old !== undefined });
  noteWish("kept");
  await Promise.all([device.clear("seen"), keepFreshness(turn)]);
  show({ copy: await copyOf(await device.state()), offer: undefined, outcome: old ? "updated" : "kept" });
}

async function follow(turn: Turn, state: CopyState | undefined, build: SiteBuild): Promise<void> {
  const { device, signal } = turn;
  const current = state !== undefined && isSameBuild(state.build, build);
  if (current && state.untidy) {
    await sweep(device, await allFiles(device, build, signal));
    await device.setState({ ...state, untidy: false });
  }
  if (state?.whole) {
    if (!current) return copyWhole(turn, state, build);
    noteWish("kept");
    turn.show({ offer: undefined });
    return keepFreshness(turn);
  }
  const lacking = await missingFiles(device, shellOf(build, [turn.home]));
  if (!current || lacking.length > 0) await storeShell(device, build, [turn.home], signal);
  await keepFreshness(turn);
  if (turn.thorough || readerWish() === "downloading") await copyWhole(turn, undefined, build);
}

/** Brings whatever the device keeps, the shell or the whole catalogue, up to the build that the host serves. */
export async function bringUpToDate(turn: Turn): Promise<void> {
  const { device, signal } = turn;
  const state = await noticeEviction(turn);
  for (let build = await publishedBuild(device, signal); ; ) {
    try {
      return await follow(turn, state, build);
    } catch (error) {
      // A deployment in mid-download takes files away. What has arrived counts towards the next build.
      const next = await publishedBuild(device, signal).catch(() => build);
      if (isSameBuild(next, build)) throw error;
      build = next;
    }
  }
}
