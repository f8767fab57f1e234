import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { crc32 } from "../../../model/crc32.ts";
import { isImmutable, MANIFEST } from "../../../model/site/layout.ts";
import {
  type ListedFile,
  OFFLINE_DESCRIPTION,
  OFFLINE_FORMAT,
  type Pack,
  packNumber,
  SERVICE_WORKER,
  type SiteBuild,
  sizeOf,
} from "../../../model/site/offline.ts";
import { listFiles } from "../../shared/site-folder.ts";
import { ATTACHMENTS } from "../pages/extra-pages.ts";
import { type Edition, type SitePage, viewOf, type WritePages } from "../pages/page-view.ts";
import type { Templates } from "../pages/templates.ts";
import type { SiteWriter } from "../site-writer.ts";
import { bundle } from "./bundles.ts";

/** The service worker unzips a whole pack to show one page. */
const PAGES_A_PACK = 128;

/** If the packs of all languages come to no more than this, every visitor keeps them all. */
const FEW_BYTES = 300_000;

/** The paths of the packs, by language folder. */
type Packs = Record<string, string[]>;

/** The pages of each pack. Their number moves only in powers of two, so a new page changes one pack and not all. */
function intoPacks(pages: SitePage[]): SitePage[][] {
  const packs = Array.from(
    { length: 2 ** Math.ceil(Math.log2(Math.max(pages.length / PAGES_A_PACK, 1))) },
    (): SitePage[] => [],
  );
  for (const page of pages) packs[packNumber(page.path + (page.file ?? "index.html"), packs.length)].push(page);
  return packs;
}

/** Writes the pages, and again in packs for the offline copy. */
export async function writeInPacks(
  site: SiteWriter,
  { languages }: Edition,
  pages: SitePage[],
  writePages: WritePages,
): Promise<Packs> {
  const groups = intoPacks(pages.filter(({ onlineOnly }) => !onlineOnly));
  const groupOf = new Map(groups.flatMap((group, number) => group.map((page) => [page, number])));
  const shelves = languages.map(({ home }) => ({ home, open: {} as Pack, written: [] as Promise<string>[] }));
  const closePacksBefore = (number: number): void => {
    for (const shelf of shelves) {
      for (; shelf.written.length < number; shelf.open = {}) {
        const path = site.writeLargeData("pages.json", JSON.stringify(shelf.open));
        // A failure is thrown below, when its turn comes.
        path.catch(() => {});
        shelf.written.push(path);
      }
    }
  };
  try {
    await writePages(
      [...groups.flat(), ...pages.filter(({ onlineOnly }) => onlineOnly)],
      ({ page, file, language }, text) => {
        closePacksBefore(groupOf.get(page) ?? groups.length);
        if (!page.onlineOnly) shelves[languages.indexOf(language)].open[file] = text;
      },
    );
    closePacksBefore(groups.length);
  } finally {
    // Nothing may be written into the folder after a failed build has cleared it away.
    await Promise.allSettled(shelves.flatMap(({ written }) => written));
  }
  return Object.fromEntries(
    await Promise.all(shelves.map(async ({ home, written }) => [home, await Promise.all(written)])),
  );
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
  packPaths: Packs,
  largeUpdate: number,
): void {
  const packs = Object.entries(packPaths).map(
    ([home, paths]) => [home, paths.map((path) => listed(site, path))] as const,
  );
  const few = sizeOf(packs.flatMap(([, files]) => files)) <= FEW_BYTES;
  const shellData = new Set([
    ...(few ? Object.values(packPaths).flat() : []),
    ...Object.values(edition.data),
    edition.assets.engine[MANIFEST],
  ]);
  const inShell = ([path]: ListedFile): boolean =>
    shellData.has(path) || (path.startsWith("assets/") && !path.startsWith(ATTACHMENTS));
  const files = ["assets", "data"]
    .flatMap((folder) => listFiles(join(site.folder, folder), `${folder}/`))
    .filter(isImmutable)
    .map((path) => listed(site, path));
  const catalogue = listed(site, site.writeData("files.json", JSON.stringify(files.filter((file) => !inShell(file)))));
  const build: SiteBuild = {
    version: OFFLINE_FORMAT,
    packs: Object.fromEntries(packs),
    shell: files.filter(inShell),
    catalogue,
    bytes: sizeOf([...files, catalogue]),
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
