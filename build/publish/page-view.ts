import type { Config } from "../../model/config/schema.ts";
import { ENGINE_WORKER, MANIFEST, type PageSettings, pageLink } from "../../model/site-layout.ts";
import type { Assets } from "./assets.ts";
import type { Language } from "./languages.ts";
import type { Page } from "./section.ts";

/** What all pages of one build share. */
export interface Edition {
  config: Config["site"];
  portable: boolean;
  languages: Language[];
  assets: Assets;
  /** The files of `writeData`, by name. */
  data: Record<string, string>;
}

/** One page in one language, ready for its template. */
export interface PageView {
  /** From the site's root. */
  file: string;
  template: string;
  language: Language;
  settings: PageSettings;
  variables: Record<string, unknown>;
}

/** Scripts may connect anywhere, because a reader can ask other catalogues for live answers. */
const policy = (sources: string): string =>
  `default-src ${sources}; img-src ${sources} data:; connect-src *; object-src 'none'; base-uri 'none'`;

function headOf({ assets, config, portable }: Edition, page: Page, language: Language, settings: PageSettings): object {
  const scripts = assets.scriptsOf(page.script);
  const entries = scripts.map(({ path }) => path);
  const preload = [...(page.searches ? [MANIFEST] : []), ...(page.preload ?? [])];
  return {
    policy: policy(portable ? "'self' file: blob:" : "'self'"),
    description: page.description,
    noindex: page.noindex,
    settings: JSON.stringify(settings),
    style: assets.style,
    scripts: [assets.text[language.language], ...(portable ? entries : [])],
    ...(!portable && {
      modules: entries,
      chunks: [...new Set(scripts.flatMap(({ chunks }) => chunks))],
      data: preload.map((name) => settings.files[name]),
      worker: settings.files[ENGINE_WORKER],
    }),
  };
}

export function viewOf(edition: Edition, page: Page, language: Language): PageView {
  const { config, portable } = edition;
  const folder = language.home + page.path;
  const root = "../".repeat(folder.split("/").length - 1);
  const files = { ...(page.script && edition.data), ...(page.searches && edition.assets.engine) };
  const settings = { root, home: language.home, portable, files };
  const variables = {
    title: "text" in page.title ? page.title.text : language.t(page.title.key, page.title.values),
    language: language.language,
    direction: language.direction,
    path: page.path,
    portable,
    site: config,
    languages: edition.languages.map(({ language: code, name, home }) => ({
      code,
      name,
      href: pageLink({ root, home, portable }, page.path),
      current: code === language.language,
    })),
    extraPages: [],
    head: headOf(edition, page, language, settings),
    ...page.data,
  };
  return { file: `${folder}index.html`, template: page.template, language, settings, variables };
}
