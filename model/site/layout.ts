import { crc32 } from "../crc32.ts";

/** What the address of a request form may hold in braces. */
export const REQUEST_HOLES = [
  "citation",
  "title",
  "author",
  "year",
  "isbn",
  "record",
  "shelfmark",
  "holder",
  "holderId",
  "library",
  "libraryId",
] as const;

export const COVER_HOLES = ["isbn", "isbn10"] as const;

/** The covers from the owner's folder. They can be many, so not every visitor keeps them. */
export const COVERS = "assets/covers/";

export interface CoverSettings {
  /** The files that give the owner's covers by record id. */
  lists: string[];
  records?: boolean;
  provider?: string;
}

export const coverListOf = (id: string, lists: number): number => crc32(new TextEncoder().encode(id)) % lists;

/** What a page tells its scripts, in `<meta name="schedario">`. */
export interface PageSettings {
  /** The way up from the page to the site's root: `../../`. */
  root: string;
  /** The folder of this language's pages: empty for the default language, else `fr/`. */
  home: string;
  portable: boolean;
  /** Where each file that scripts know by a plain name lies in this build. */
  files: Record<string, string>;
  /** The present id of each library that had another. */
  renamed?: Record<string, string>;
  /** How to ask for a copy from a library that has no way of its own. */
  request?: { email?: string; openurl?: string; form?: string; note?: string };
  covers?: CoverSettings;
}

export const MANIFEST = "data/manifest.json";
export const ENGINE_WORKER = "engine.js";

/** Such a file is named after its contents, so a copy of it never goes stale. */
export function isImmutable(path: string): boolean {
  return /^(assets|data)\//.test(path) && path !== MANIFEST;
}

/** A relative link to `target`, a page's folder with any query, from a page that lies `root` below the root. */
export function pageLink({ root, home, portable }: Omit<PageSettings, "files">, target: string): string {
  const cut = target.search(/[?#]|$/);
  const path = `${root}${home}${target.slice(0, cut)}`;
  // From disk, a folder's address shows a list of files, not its index page.
  const index = portable && /(^|\/)$/.test(path) ? "index.html" : "";
  return `${path + index || "./"}${target.slice(cut)}`;
}

export const recordPage = (id: string): string => `records/${id}/`;

/** The id of the record whose static page is at `path`. */
export function recordOfPage(path: string): string | undefined {
  return /^records\/([a-z0-9]+)(\/|\/index\.html)?$/.exec(path)?.[1];
}
