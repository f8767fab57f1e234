import type { SiteSettings } from "../../../model/config/site.ts";
import { MANIFEST, type PageSettings, pageLink } from "../../../model/site/layout.ts";
import type { Icon } from "../app/icons.ts";
import type { Language } from "../languages.ts";
import type { Page } from "../section.ts";

/** A page, with the settings that only the publishing stage's own pages use. */
export interface SitePage extends Page {
  /** Its name within `path`, if it is not the folder's index page. */
  file?: string;
  /** Written in the default language alone. */
  untranslated?: boolean;
  /** Where the links to other languages lead instead. */
  translations?: string;
  /** Left out of the pages that a reader's device keeps. */
  onlineOnly?: boolean;
  /** What differs from one language to the next, besides the template's own text. */
  localised?(language: Language, settings: PageSettings): Partial<SitePage>;
  /** That of an owner's page. It joins the data cascade, and its `layout` may name one of the owner's templates. */
  frontMatter?: Record<string, unknown>;
}

/** The files that pages name, by their paths from the site's root. */
export interface Assets {
  style: string;
  logo?: string;
  icons: Icon[];
  /** For each language, the script that holds its text. */
  text: Record<string, string>;
  /** By a page's `script`, or its lack of one. */
  scripts: Map<string | undefined, string>;
  /** What the engine needs. Only pages that search name these, so that new records leave the others as they were. */
  engine: Record<string, string>;
}

/** What all pages of one build share. */
export interface SiteWide {
  /** `url` ends in a slash. `titles` says that there are static record pages, and a list of them. */
  site: Pick<SiteSettings, "title" | "description" | "url" | "logo" | "reports"> & { colour: string; titles: boolean };
  portable: boolean;
  languages: Language[];
  assets: Assets;
  /** For the pages that show records. */
  offers: Pick<PageSettings, "renamed" | "request" | "covers">;
  /** The files of `writeData`, by name. */
  data: Record<string, string>;
  /** The consortium's own pages, for the layout to link to. */
  menu(language: Language): { path: string; title: string }[];
}

/** One page in one language, ready for its template. */
export interface PageView {
  page: SitePage;
  /** From the site's root. */
  file: string;
  template: string;
  language: Language;
  settings: PageSettings;
  variables: Record<string, unknown>;
}

/** Renders pages in every language and writes them. `each` sees every one with its text. */
export type WritePages = (
  pages: Iterable<SitePage> | AsyncIterable<SitePage>,
  each?: (view: PageView, text: string) => void,
) => Promise<void>;

export const WEB_MANIFEST = "manifest.webmanifest";

/**
 * Scripts may connect anywhere, because a reader can ask other catalogues for live answers. Images may come from
 * anywhere only if the owner allows covers from other servers, which often redirect.
 */
const policy = (sources: string, { covers }: SiteWide["offers"]): string =>
  `default-src ${sources}; img-src ${sources} data:${covers?.records || covers?.provider ? " https: http:" : ""}; font-src ${sources} data:; connect-src *; object-src 'none'; base-uri 'none'`;

function headOf(
  { assets, site, portable, languages, offers }: SiteWide,
  page: SitePage,
  language: Language,
  settings: PageSettings,
): object {
  const common = {
    description: page.description ?? (page.path === "" ? site.description : undefined),
    noindex: page.noindex,
    searches: page.searches,
    settings: JSON.stringify(settings),
    style: assets.style,
    script: assets.scripts.get(page.script),
    icon: assets.icons[0].path,
    text: assets.text[language.language],
  };
  if (portable) return { ...common, policy: policy("'self' file: blob:", offers) };

  const address = ({ home }: Language): string => encodeURI(home + page.path);
  // One address that searches stands for many states, which search engines should keep apart.
  const findable = site.url && !page.noindex && !page.searches;
  return {
    ...common,
    policy: policy("'self'", offers),
    data: [...(page.searches ? [MANIFEST] : []), ...(page.preload ?? [])].map((name) => settings.files[name]),
    webManifest: language.home + WEB_MANIFEST,
    feed: `${language.home}new/feed.xml`,
    openSearch: site.url && `${language.home}opensearch.xml`,
    canonical: findable && site.url + address(language),
    alternates:
      site.url && !page.untranslated && languages.length > 1
        ? languages.map((each) => ({ code: each.language, url: site.url + address(each) }))
        : [],
  };
}

/** Where the page at `path` lies, for the making of its links. */
export function placeOf(path: string, { home }: Language, portable: boolean): Omit<PageSettings, "files"> {
  return { root: "../".repeat(`${home}${path}`.split("/").length - 1), home, portable };
}

export function viewOf(siteWide: SiteWide, given: SitePage, language: Language): PageView {
  const { portable } = siteWide;
  const folder = language.home + given.path;
  const { root, home } = placeOf(given.path, language, portable);
  const files = { ...(given.script && siteWide.data), ...(given.searches && siteWide.assets.engine) };
  const settings = { root, home, portable, files, ...(given.searches && siteWide.offers) };
  const page = given.localised ? { ...given, ...given.localised(language, settings) } : given;
  const variables = {
    ...page.frontMatter,
    title: "text" in page.title ? page.title.text : language.t(page.title.key, page.title.values),
    language: language.language,
    direction: language.direction,
    home,
    path: page.path,
    portable,
    site: siteWide.site,
    languages: siteWide.languages.map((each) => ({
      code: each.language,
      name: each.name,
      href: pageLink({ root, home: each.home, portable }, (each !== language && page.translations) || page.path),
      current: each === language,
    })),
    extraPages: siteWide.menu(language),
    head: headOf(siteWide, page, language, settings),
    ...page.data,
  };
  return {
    page: given,
    file: folder + (page.file ?? "index.html"),
    template: page.template,
    language,
    settings,
    variables,
  };
}

export const viewsOf = (siteWide: SiteWide, page: SitePage): PageView[] =>
  siteWide.languages.slice(0, page.untranslated ? 1 : undefined).map((language) => viewOf(siteWide, page, language));
