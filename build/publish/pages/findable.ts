import { bundle } from "../app/bundles.ts";
import type { SiteWriter } from "../site-writer.ts";
import { type SitePage, type SiteWide, WEB_MANIFEST } from "./page-view.ts";

const ADDRESSES_A_SITEMAP = 50_000;

/** OpenSearch allows 16 characters, and a home screen shows about as many. */
function shortName(title: string): string {
  const letters = [...title];
  if (letters.length <= 16) return title;
  const start = letters.slice(0, 17).join("");
  return /^(.{4,})\s/su.exec(start)?.[1].trim() ?? letters.slice(0, 16).join("");
}

/** What lets a browser install the site, and add it to its search engines. */
export function browserDescriptions({ site, assets }: SiteWide): SitePage[] {
  const title = { text: site.title };
  const webManifest: SitePage = {
    path: "",
    file: WEB_MANIFEST,
    template: "web-manifest.njk",
    title,
    localised: ({ language, direction }, { root }) => ({
      data: {
        manifest: {
          name: site.title,
          short_name: shortName(site.title),
          description: site.description,
          lang: language,
          dir: direction,
          start_url: "./",
          scope: root || "./",
          display: "standalone",
          display_override: ["minimal-ui"],
          theme_color: site.colour,
          background_color: "#ffffff",
          icons: assets.icons.map(({ path, ...icon }) => ({ src: root + path, ...icon })),
        },
      },
    }),
  };
  const data = { shortName: shortName(site.title) };
  const openSearch = { path: "", file: "opensearch.xml", template: "opensearch.njk", title, data, onlineOnly: true };
  return site.url ? [webManifest, openSearch] : [webManifest];
}

/** One page serves for every language, since a host knows only one. */
export async function notFoundPage(site: SiteWriter, { languages }: SiteWide): Promise<SitePage> {
  const messages = languages.map(({ language, direction, home, t }) => ({
    language,
    direction,
    home,
    title: t("pages.notFound.title"),
    text: t("pages.notFound.text"),
    search: t("pages.notFound.search"),
  }));
  const finder = site.writeHashed("assets/not-found.js", await bundle("runtime/not-found.ts"));
  return {
    path: "",
    file: "404.html",
    template: "not-found.njk",
    title: { key: "pages.notFound.title" },
    data: { messages, finder },
    untranslated: true,
    onlineOnly: true,
  };
}

/** `folders` are those of the pages to list, from the site's root. */
export function sitemaps(folders: string[]): SitePage[] {
  const addresses = folders.toSorted().map(encodeURI);
  const sitemap = (file: string, data: Record<string, unknown>): SitePage => ({
    path: "",
    file,
    template: "sitemap.njk",
    title: { text: "" },
    data,
    untranslated: true,
    onlineOnly: true,
  });
  if (addresses.length <= ADDRESSES_A_SITEMAP) return [sitemap("sitemap.xml", { addresses })];
  const parts = Array.from({ length: Math.ceil(addresses.length / ADDRESSES_A_SITEMAP) }, (_, index) =>
    sitemap(`sitemap-${index + 1}.xml`, {
      addresses: addresses.slice(index * ADDRESSES_A_SITEMAP, (index + 1) * ADDRESSES_A_SITEMAP),
    }),
  );
  return [sitemap("sitemap.xml", { parts: parts.map(({ file }) => file) }), ...parts];
}

/** Crawlers look for this file only at a domain's root. */
export function writeRobots(site: SiteWriter, { site: { url } }: SiteWide): void {
  if (!url || new URL(url).pathname !== "/") return;
  site.write("robots.txt", `User-agent: *\nAllow: /\n\nSitemap: ${url}sitemap.xml\n`);
}
