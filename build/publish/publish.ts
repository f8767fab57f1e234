import { writeAssets } from "./assets.ts";
import { loadLanguages } from "./languages.ts";
import { type Edition, type PageView, viewOf } from "./page-view.ts";
import { makePortable } from "./portable.ts";
import type { Page, SectionContext } from "./section.ts";
import { SECTIONS } from "./sections.ts";
import { SiteWriter } from "./site-writer.ts";

export type PublishContext = Omit<SectionContext, "write" | "writeData">;

const loadRendering = () => Promise.all([import("./render-pages.ts"), import("./templates.ts")]);

/** Loads Eleventy, which takes most of a second, while the caller waits for its workers. */
export function warmUp(): void {
  // `publish` meets the same failure, and reports it.
  loadRendering().catch(() => {});
}

function* viewsOf(edition: Edition, pages: Page[]): Generator<PageView> {
  for (const language of edition.languages) for (const page of pages) yield viewOf(edition, page, language);
}

/** Writes the pages, the app and all that goes with them around the index, which is already in `staging`. */
export async function publish(context: PublishContext): Promise<void> {
  const { project, portable } = context;
  const site = new SiteWriter(context.staging);
  const languages = loadLanguages(project);
  const data: Record<string, string> = {};
  const sectionContext: SectionContext = {
    ...context,
    write: (path, content) => site.write(path, content),
    writeData: (name, content) => {
      data[name] = site.writeData(name, content);
    },
  };
  let pages: Page[] = [];
  for (const section of SECTIONS) pages = pages.concat(await section(sectionContext));

  const [assets, [{ renderPages }, { createRenderer }]] = await Promise.all([
    writeAssets(site, pages, languages, portable),
    loadRendering(),
  ]);
  const edition = { config: project.config.site, portable, languages, assets, data };
  const task = context.reporter.task("Pages", { total: pages.length * languages.length, unit: "files" });
  for await (const [view, html] of renderPages(context.scratch, viewsOf(edition, pages), createRenderer())) {
    site.write(view.file, html);
    task.advance(1);
  }
  task.done();
  if (portable) makePortable(site);
}
