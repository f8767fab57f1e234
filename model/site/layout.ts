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
