import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { crc32 } from "../../../model/crc32.ts";
import { COVERS, isImmutable, MANIFEST } from "../../../model/site/layout.ts";
import {
  archiveNumber,
  type ListedFile,
  OFFLINE_DESCRIPTION,
  OFFLINE_FORMAT,
  type PageArchive,
  SERVICE_WORKER,
  type SiteBuild,
  sizeOf,
} from "../../../model/site/offline.ts";
import { listFiles } from "../../shared/site-folder.ts";
import { ATTACHMENTS } from "../pages/extra-pages.ts";
import { type SitePage, type SiteWide, viewOf, type WritePages } from "../pages/page-view.ts";
import type { Templates } from "../pages/templates.ts";
import type { SiteWriter } from "../site-writer.ts";
import { bundle } from "./bundles.ts";

/** The service worker unzips a whole archive to show one page. */
const PAGES_AN_ARCHIVE = 128;

/** If the archives of all languages come to no more than this, every visitor keeps them all. */
const FEW_BYTES = 300_000;

/** The paths of the archives, by language folder. */
type Archives = Record<string, string[]>;

/** The pages of each archive. Their number moves only in powers of two, so a new page changes one archive and not all. */
function intoArchives(pages: SitePage[]): SitePage[][] {
  const archives = Array.from(
    { length: 2 ** Math.ceil(Math.log2(Math.max(pages.length / PAGES_AN_ARCHIVE, 1))) },
    (): SitePage[] => [],
  );
  for (const page of pages)
    archives[archiveNumber(page.path + (page.file ?? "index.html"), archives.length)].push(page);
  return archives;
}

/** Writes the pages, and again in archives for the offline copy. */
export async function writeInArchives(
  site: SiteWriter,
  { languages }: SiteWide,
  pages: SitePage[],
  writePages: WritePages,
): Promise<Archives> {
  const groups = intoArchives(pages.filter(({ onlineOnly }) => !onlineOnly));
  const groupOf = new Map(groups.flatMap((group, number) => group.map((page) => [page, number])));
  const folders = languages.map(({ home }) => ({ home, open: {} as PageArchive, written: [] as Promise<string>[] }));
  const closeArchivesBefore = (number: number): void => {
    for (const folder of folders) {
      for (; folder.written.length < number; folder.open = {}) {
        const path = site.writeLargeData("pages.json", JSON.stringify(folder.open));
        // A failure is thrown below, when its turn comes.
        path.catch(() => {});
        folder.written.push(path);
      }
    }
  };
  try {
    await writePages(
      [...groups.flat(), ...pages.filter(({ onlineOnly }) => onlineOnly)],
      ({ page, file, language }, text) => {
        closeArchivesBefore(groupOf.get(page) ?? groups.length);
        if (!page.onlineOnly) folders[languages.indexOf(language)].open[file] = text;
      },
    );
    closeArchivesBefore(groups.length);
  } finally {
    // Nothing may be written into the folder after a failed build has cleared it away.
    await Promise.allSettled(folders.flatMap(({ written }) => written));
  }
  return Object.fromEntries(
    await Promise.all(folders.map(async ({ home, written }) => [home, await Promise.all(written)])),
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
  siteWide: SiteWide,
  archivePaths: Archives,
  largeUpdate: number,
): void {
  const archives = Object.entries(archivePaths).map(
    ([home, paths]) => [home, paths.map((path) => listed(site, path))] as const,
  );
  const few = sizeOf(archives.flatMap(([, files]) => files)) <= FEW_BYTES;
  const shellData = new Set([
    ...(few ? Object.values(archivePaths).flat() : []),
    ...Object.values(siteWide.data),
    siteWide.assets.engine[MANIFEST],
  ]);
  const inShell = ([path]: ListedFile): boolean =>
    shellData.has(path) ||
    (path.startsWith("assets/") && ![ATTACHMENTS, COVERS].some((folder) => path.startsWith(folder)));
  const files = ["assets", "data"]
    .flatMap((folder) => listFiles(join(site.folder, folder), `${folder}/`))
    .filter(isImmutable)
    .map((path) => listed(site, path));
  const catalogue = listed(site, site.writeData("files.json", JSON.stringify(files.filter((file) => !inShell(file)))));
  const build: SiteBuild = {
    version: OFFLINE_FORMAT,
    packs: Object.fromEntries(archives),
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
export async function writeServiceWorker(site: SiteWriter, siteWide: SiteWide, templates: Templates): Promise<void> {
  const pages = siteWide.languages.map((each) => [
    each.home,
    templates.render(viewOf(siteWide, UNAVAILABLE_PAGE, each)),
  ]);
  const define = { UNAVAILABLE_PAGES: JSON.stringify(Object.fromEntries(pages)) };
  site.write(SERVICE_WORKER, await bundle("offline/service-worker.ts", { define }));
}
