import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { crc32 } from "../../model/crc32.ts";
import {
  type ListedFile,
  OFFLINE_DESCRIPTION,
  OFFLINE_FORMAT,
  type Pack,
  packNumber,
  SERVICE_WORKER,
  type SiteBuild,
} from "../../model/offline.ts";
import { isImmutable, MANIFEST } from "../../model/site-layout.ts";
import { listFiles } from "../site-folder.ts";
import { bundle } from "./bundles.ts";
import { ATTACHMENTS } from "./extra-pages.ts";
import { type Edition, type SitePage, viewOf, type WritePages } from "./page-view.ts";
import type { SiteWriter } from "./site-writer.ts";
import type { Templates } from "./templates.ts";

/** With their translations. The service worker unzips a whole pack to show one page. */
const PAGES_A_PACK = 64;

/** The pages of each pack. Their number moves only in powers of two, so a new page changes one pack and not all. */
function intoPacks(pages: SitePage[]): SitePage[][] {
  const packs = Array.from(
    { length: 2 ** Math.ceil(Math.log2(Math.max(pages.length / PAGES_A_PACK, 1))) },
    (): SitePage[] => [],
  );
  for (const page of pages) packs[packNumber(page.path + (page.file ?? "index.html"), packs.length)].push(page);
  return packs;
}

/** Writes the pages, and again in packs for the offline copy. Returns the packs' paths. */
export async function writeInPacks(site: SiteWriter, pages: SitePage[], writePages: WritePages): Promise<string[]> {
  const groups = intoPacks(pages.filter(({ onlineOnly }) => !onlineOnly));
  const groupOf = new Map(groups.flatMap((group, number) => group.map((page) => [page, number])));
  const written: Promise<string>[] = [];
  let pack: Pack = {};
  const closePacksBefore = (number: number): void => {
    for (; written.length < number; pack = {}) {
      const path = site.writeLargeData("pages.json", JSON.stringify(pack));
      // A failure is thrown below, when its turn comes.
      path.catch(() => {});
      written.push(path);
    }
  };
  try {
    await writePages([...groups.flat(), ...pages.filter(({ onlineOnly }) => onlineOnly)], ({ page, file }, text) => {
      closePacksBefore(groupOf.get(page) ?? groups.length);
      if (!page.onlineOnly) pack[file] = text;
    });
    closePacksBefore(groups.length);
  } finally {
    // Nothing may be written into the folder after a failed build has cleared it away.
    await Promise.allSettled(written);
  }
  return Promise.all(written);
}

/** A gzip file ends with the checksum of its contents and their length, which spares unzipping the whole index. */
function zippedChecksum(file: string, size: number): number {
  const descriptor = openSync(file, "r");
  const checksum = Buffer.alloc(4);
  readSync(descriptor, checksum, 0, 4, size - 8);
  closeSync(descriptor);
  return checksum.readUInt32LE();
}

function listed(site: SiteWriter, path: string): ListedFile {
  const file = join(site.folder, path);
  const { size } = statSync(file);
  if (path.startsWith("data/") && path.endsWith(".gz")) return [path, size, zippedChecksum(file, size)];
  let contents: Uint8Array = readFileSync(file);
  while (contents[0] === 0x1f && contents[1] === 0x8b) contents = gunzipSync(contents);
  return [path, size, crc32(contents)];
}

/** Writes what a reader's device needs in order to copy this build, once all of its files are there. */
export function writeOfflineDescription(
  site: SiteWriter,
  edition: Edition,
  packs: string[],
  largeUpdate: number,
): void {
  const shellData = new Set([...packs, ...Object.values(edition.data), edition.assets.engine[MANIFEST]]);
  const inShell = ([path]: ListedFile): boolean =>
    shellData.has(path) || (path.startsWith("assets/") && !path.startsWith(ATTACHMENTS));
  const files = ["assets", "data"]
    .flatMap((folder) => listFiles(join(site.folder, folder), `${folder}/`))
    .filter(isImmutable)
    .map((path) => listed(site, path));
  const catalogue = listed(site, site.writeData("files.json", JSON.stringify(files.filter((file) => !inShell(file)))));
  const build: SiteBuild = {
    version: OFFLINE_FORMAT,
    homes: edition.languages.slice(1).map(({ home }) => home),
    packs,
    shell: files.filter(inShell),
    catalogue,
    bytes: files.reduce((sum, [, bytes]) => sum + bytes, catalogue[1]),
    largeUpdate: Math.round(largeUpdate * 1e6),
  };
  site.write(OFFLINE_DESCRIPTION, JSON.stringify(build));
}

export const OFFLINE_PAGE: SitePage = {
  path: "offline/",
  template: "offline.njk",
  title: { key: "offline.title" },
  script: "offline",
};

const UNAVAILABLE_PAGE: SitePage = {
  path: "",
  template: "unavailable.njk",
  title: { key: "pages.unavailable.title" },
};

/** It names no build: a reader's browser replaces it only when Schedario itself, or this text, has changed. */
export async function writeServiceWorker(site: SiteWriter, edition: Edition, templates: Templates): Promise<void> {
  const pages = edition.languages.map((each) => [each.home, templates.render(viewOf(edition, UNAVAILABLE_PAGE, each))]);
  const define = { UNAVAILABLE_PAGES: JSON.stringify(Object.fromEntries(pages)) };
  site.write(SERVICE_WORKER, await bundle("offline/service-worker.ts", { define }));
}
