import { crc32 } from "../../model/crc32.ts";
import { isImmutable } from "../../model/site/layout.ts";
import {
  type ListedFile,
  OFFLINE_DESCRIPTION,
  OFFLINE_FORMAT,
  type SiteBuild,
  shellOf,
} from "../../model/site/offline.ts";
import { type Bytes, isZipped, unzip, zip } from "../../model/site/unzip.ts";
import type { Device } from "./device.ts";

/** As many as a browser asks of one host at once, less some for the reader's own searches. */
const AT_ONCE = 4;
const ATTEMPTS = 3;
const MOST_SEEN = 1000;
/** A connection that dies without a word would otherwise hold the download for ever. */
const STALLED_MS = 120_000;

export const isSameBuild = (one: SiteBuild, other: SiteBuild): boolean => JSON.stringify(one) === JSON.stringify(other);

async function fetchBytes(url: string, cache: RequestCache, cancel?: AbortSignal): Promise<Bytes> {
  cancel?.throwIfAborted();
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, STALLED_MS);
  cancel?.addEventListener("abort", abort);
  try {
    const response = await fetch(url, { cache, priority: "low", signal: request.signal });
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } finally {
    clearTimeout(timer);
    cancel?.removeEventListener("abort", abort);
  }
}

/** The build that the host serves now. */
export async function publishedBuild(device: Device, signal?: AbortSignal): Promise<SiteBuild> {
  const bytes = await unzip(await fetchBytes(device.url(OFFLINE_DESCRIPTION), "no-cache", signal));
  const build: SiteBuild = JSON.parse(new TextDecoder().decode(bytes));
  if (build.version !== OFFLINE_FORMAT) throw new Error(`${OFFLINE_DESCRIPTION} has version ${build.version}`);
  return build;
}

/** The unzipped contents, if they are the listed file's. */
async function checked([, , checksum]: ListedFile, bytes: Bytes): Promise<Bytes | undefined> {
  const contents = await unzip(bytes).catch(() => undefined);
  return contents && crc32(contents) === checksum ? contents : undefined;
}

/** Fetches a file, checks it and only then stores it. */
async function store(device: Device, file: ListedFile, signal?: AbortSignal): Promise<void> {
  const [path] = file;
  for (let attempt = 1; ; attempt++) {
    // What a cache gave the first time may be the fault.
    const received = await fetchBytes(device.url(path), attempt === 1 ? "default" : "reload", signal).catch(() => {});
    signal?.throwIfAborted();
    if (received && (await checked(file, received))) {
      // Where the host unzips for us, the copy would be several times the size that the reader was told.
      return device.put("copy", path, path.endsWith(".gz") && !isZipped(received) ? await zip(received) : received);
    }
    if (attempt === ATTEMPTS) throw new Error(`${path} did not arrive whole`);
    await new Promise((wake) => setTimeout(wake, 200 * (attempt - 1)));
  }
}

/** Runs `work` on a few files at a time. At the first failure it starts no more, and lets the others finish. */
async function forEachFile(files: ListedFile[], work: (file: ListedFile) => Promise<void>): Promise<void> {
  const queue = [...files].reverse();
  const failures: unknown[] = [];
  const lane = async (): Promise<void> => {
    for (let file = queue.pop(); file && failures.length === 0; file = queue.pop()) {
      await work(file).catch((error) => failures.push(error));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, lane));
  if (failures.length > 0) throw failures[0];
}

export async function missingFiles(device: Device, files: ListedFile[]): Promise<ListedFile[]> {
  const held = await device.paths("copy");
  return files.filter(([path]) => !held.has(path));
}

export function storeFiles(
  device: Device,
  files: ListedFile[],
  signal?: AbortSignal,
  advance?: (bytes: number) => void,
): Promise<void> {
  return forEachFile(files, async (file) => {
    await store(device, file, signal);
    advance?.(file[1]);
  });
}

async function storedContents(device: Device, file: ListedFile): Promise<Bytes | undefined> {
  const bytes = await (await device.find("copy", file[0]))?.arrayBuffer().catch(() => {});
  return bytes ? checked(file, new Uint8Array(bytes)) : undefined;
}

/** Reads the files back from the device, and removes any that is not as listed. Says whether all were. */
export async function verifyFiles(
  device: Device,
  files: ListedFile[],
  signal: AbortSignal,
  advance: (bytes: number) => void,
): Promise<boolean> {
  const damaged: string[] = [];
  await forEachFile(files, async (file) => {
    signal.throwIfAborted();
    if (!(await storedContents(device, file))) damaged.push(file[0]);
    advance(file[1]);
  });
  await device.remove("copy", damaged);
  return damaged.length === 0;
}

/** Every file of a whole copy. The list is itself one of them, and is fetched if the device lacks it. */
export async function allFiles(device: Device, build: SiteBuild, signal?: AbortSignal): Promise<ListedFile[]> {
  let list = await storedContents(device, build.catalogue);
  if (!list) {
    await store(device, build.catalogue, signal);
    list = await storedContents(device, build.catalogue);
  }
  return [...build.shell, build.catalogue, ...JSON.parse(new TextDecoder().decode(list))];
}

/** Removes from the copy what belongs to none of `files`. Of the files that searches loaded, the latest stay. */
export async function sweep(device: Device, files: ListedFile[]): Promise<void> {
  const wanted = new Set(files.map(([path]) => path));
  const strays = [...(await device.paths("copy"))].filter((path) => isImmutable(path) && !wanted.has(path));
  await device.remove("copy", strays);
  await device.remove("seen", [...(await device.paths("seen"))].slice(0, -MOST_SEEN));
}

/** Makes the shell of `build`, in the languages of `homes`, the one that the device falls back on. */
export async function storeShell(
  device: Device,
  build: SiteBuild,
  homes: string[],
  signal?: AbortSignal,
): Promise<void> {
  const untidy = (await device.state()) !== undefined;
  await storeFiles(device, await missingFiles(device, shellOf(build, homes)), signal);
  await device.setState({ build, whole: false, saved: new Date().toISOString(), untidy });
}
