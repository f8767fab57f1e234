import { statSync } from "node:fs";
import { join, posix } from "node:path";
import type { Host } from "../../model/config/site.ts";
import { listFiles } from "../shared/site-folder.ts";
import type { SiteWriter } from "./site-writer.ts";

const MIB = 2 ** 20;

interface Limits {
  name: string;
  bytes?: number;
  files?: number;
  /** Files and folders together. */
  entries?: number;
  fileBytes?: number;
  filesInFolder?: number;
}

const LIMITS: Partial<Record<Host, Limits>> = {
  "github-pages": { name: "GitHub Pages", bytes: 1e9 },
  "gitlab-pages": { name: "GitLab.com Pages", bytes: 1e9, entries: 200_000 },
  "cloudflare-pages": { name: "Cloudflare Pages (free plan)", files: 20_000, fileBytes: 25 * MIB },
  "cloudflare-pages-paid": { name: "Cloudflare Pages (paid plans)", files: 100_000, fileBytes: 25 * MIB },
  netlify: { name: "Netlify", filesInFolder: 54_000 },
};

/** Written at the site's root after publishing: the harvest dates and the folder's marker. */
const FILES_TO_COME = 2;

const FOR_EVER = "  Cache-Control: public, max-age=31536000, immutable\n";
const HEADERS = { _headers: `/assets/*\n${FOR_EVER}/data/*.gz\n${FOR_EVER}` };

const HOST_FILES: Partial<Record<Host, Record<string, string>>> = {
  "github-pages": { ".nojekyll": "" },
  "cloudflare-pages": HEADERS,
  "cloudflare-pages-paid": HEADERS,
  netlify: { _headers: `/assets/*\n${FOR_EVER}` },
};

export function writeHostFiles(site: SiteWriter, host: Host | undefined): void {
  for (const [path, text] of Object.entries((host && HOST_FILES[host]) ?? {})) site.write(path, text);
}

/** The size of each of the site's files, by its path. */
export const measure = (folder: string): Map<string, number> =>
  new Map(listFiles(folder).map((path) => [path, statSync(join(folder, path)).size]));

const figure = (value: number): string => Math.ceil(value).toLocaleString("en");

const largest = (amounts: Iterable<[string, number]>): [string, number] =>
  [...amounts].reduce((most, each) => (each[1] > most[1] ? each : most), ["", 0]);

/** A warning for each limit that the site passes: `host`'s, or those of every host that is known. */
export function limitWarnings(sizes: ReadonlyMap<string, number>, host: Host | undefined): string[] {
  const filesIn = new Map<string, number>();
  let bytes = 0;
  for (const [path, size] of sizes) {
    filesIn.set(posix.dirname(path), (filesIn.get(posix.dirname(path)) ?? 0) + 1);
    bytes += size;
  }
  const files = sizes.size + FILES_TO_COME;
  const [file, fileBytes] = largest(sizes);
  const [folder, filesInFolder] = largest(filesIn);
  const hasRecordPages = [...filesIn.keys()].some((each) => each.startsWith("records/"));
  const fewer = hasRecordPages ? "Lower site.recordPages" : "Name fewer site.languages";
  const smaller = [...filesIn.keys()].some((each) => each.startsWith("mirror"))
    ? "Publish fewer mirrors"
    : "Split the catalogue";

  const checks: [keyof Omit<Limits, "name">, number, (limit: number) => string, string][] = [
    ["bytes", bytes, (limit) => `${figure(limit / 1e6)} MB, and the site has ${figure(bytes / 1e6)} MB`, smaller],
    ["files", files, (limit) => `${figure(limit)} files, and the site has ${figure(files)}`, fewer],
    [
      "entries",
      files + filesIn.size,
      (limit) => `${figure(limit)} files and folders, and the site has ${figure(files + filesIn.size)}`,
      fewer,
    ],
    [
      "fileBytes",
      fileBytes,
      (limit) => `${figure(limit / MIB)} MiB in a file, and ${file} has ${figure(fileBytes / MIB)} MiB`,
      "Leave that file out",
    ],
    [
      "filesInFolder",
      filesInFolder,
      (limit) => `${figure(limit)} files in a folder, and ${folder} has ${figure(filesInFolder)}`,
      smaller,
    ],
  ];
  const hosts = host ? [host] : (Object.keys(LIMITS) as Host[]).filter((each) => !each.endsWith("-paid"));
  const otherwise = host ? "or choose another host" : "or name your host as site.host";
  return hosts.flatMap((each) =>
    checks.flatMap(([kind, amount, describe, mend]) => {
      const limit = LIMITS[each]?.[kind];
      return limit && amount > limit
        ? `${LIMITS[each]?.name} takes at most ${describe(limit)}. ${mend}, ${otherwise}.`
        : [];
    }),
  );
}
