import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Eleventy, { type UserConfig } from "@11ty/eleventy";
import { type PageView, type SitePage, type SiteWide, viewsOf } from "./page-view.ts";
import type { Templates } from "./templates.ts";

/** Eleventy keeps a compiled layout for the life of the process, so each page brings the way to draw it in this build. */
type Draw = (template: string, data: Record<string, unknown>) => string;

/** The text of the site's fixed pages and the owner's own, by file. Each is an Eleventy page, with its template as layout. */
export async function renderFixedPages(
  scratch: string,
  siteWide: SiteWide,
  pages: SitePage[],
  templates: Templates,
): Promise<Map<string, string>> {
  const views = pages.filter(({ bulk }) => !bulk).flatMap((page) => viewsOf(siteWide, page));
  const layoutOf = (view: PageView): string => templates.ownLayout(view.variables.layout) ?? view.template;
  let failure: unknown;

  function renderLayout(view: PageView, template: string, data: Record<string, unknown>): string {
    try {
      // A section's data lies over the cascade, which reserves names such as `date` and would copy long lists.
      return templates.render({ ...view, template, variables: { ...data, ...view.page.data } });
    } catch (error) {
      // Eleventy would print it, wrap it and set the exit status.
      failure ??= error;
      return "";
    }
  }

  function config(eleventy: UserConfig): void {
    eleventy.setUseGitIgnore(false);
    eleventy.on("eleventy.config", (merged) => {
      merged.getConfig().keys.package = false;
    });
    // Layouts are drawn by our own Nunjucks, which finds the owner's templates and knows `default/NAME`.
    eleventy.addExtension("njk", {
      compile: (template) => (data) => (data.draw as Draw)(template, data),
      compileOptions: { cache: false },
    });
    for (const template of new Set(views.map(layoutOf))) {
      eleventy.addTemplate(`_includes/${template}`, template);
    }
    eleventy.addGlobalData("site", siteWide.site);
    eleventy.addGlobalData("eleventyExcludeFromCollections", true);
    for (const [number, view] of views.entries()) {
      const own = Object.entries(view.variables).filter(([key]) => key !== "site" && !(key in (view.page.data ?? {})));
      const draw: Draw = (template, data) => renderLayout(view, template, data);
      const data = { ...Object.fromEntries(own), layout: layoutOf(view), draw };
      eleventy.addTemplate(`${number}.html`, String(view.variables.body ?? ""), {
        ...data,
        templateEngineOverride: false,
      });
    }
  }

  // With an empty input folder, no configuration file and no package.json, nothing in the working directory has a say.
  const folder = join(scratch, "eleventy");
  mkdirSync(folder, { recursive: true });
  const eleventy = new Eleventy(folder, join(folder, "out"), {
    configPath: false,
    loader: "esm",
    quietMode: true,
    config,
  });
  eleventy.disableLogger();
  const rendered = await eleventy.toJSON();
  if (failure) throw failure;
  return new Map(rendered.map(({ url, content }) => [views[Number(url.replaceAll("/", ""))].file, content]));
}
