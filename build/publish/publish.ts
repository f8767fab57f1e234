import { writeAssets } from "./app/assets.ts";
import { OFFLINE_PAGE, writeInArchives, writeOfflineDescription, writeServiceWorker } from "./app/offline-files.ts";
import { makePortable } from "./app/portable.ts";
import { arrivalsPages } from "./collections/arrivals.ts";
import { writeCovers } from "./covers.ts";
import { formerPages } from "./former-pages.ts";
import { limitWarnings, measure, writeHostFiles } from "./hosts.ts";
import { type OwnParts, readOwnParts } from "./own-parts.ts";
import { extraSitePages, sourceIn } from "./pages/extra-pages.ts";
import { browserDescriptions, notFoundPage, sitemaps, writeRobots } from "./pages/findable.ts";
import { type SitePage, type SiteWide, viewsOf, type WritePages } from "./pages/page-view.ts";
import { recordPages } from "./pages/record-pages.ts";
import type { SectionContext } from "./section.ts";
import { SECTIONS } from "./sections.ts";
import { SiteWriter } from "./site-writer.ts";

type PublishContext = Omit<SectionContext, "write" | "writeData">;

const loadEleventy = () => import("./pages/fixed-pages.ts");

/** Loads Eleventy, which takes most of a second, while the caller waits for its workers. */
export function warmUp(): void {
  // `publish` meets the same failure, and reports it.
  loadEleventy().catch(() => {});
}

/** Runs the sections and writes the files that their pages name. */
async function prepare(
  context: PublishContext,
  site: SiteWriter,
  own: OwnParts,
): Promise<{ sections: SectionContext; pages: SitePage[]; siteWide: SiteWide; covers: Map<string, string> }> {
  const { portable, union } = context;
  const data: Record<string, string> = {};
  const sections: SectionContext = {
    ...context,
    write: (path, content) => site.write(path, content),
    writeData: (name, content) => {
      data[name] = site.writeData(name, content);
    },
  };
  let pages = [
    ...arrivalsPages(sections),
    ...extraSitePages(site, own.pages, (message) => context.reporter.warn(message)),
  ];
  for (const section of SECTIONS) pages = pages.concat(await section(sections));
  pages = pages.concat(formerPages(context.project.config.members, pages));
  if (!portable) pages.push(OFFLINE_PAGE);

  const assets = await writeAssets(
    site,
    own,
    pages.map(({ script }) => script),
    portable,
  );
  const covers = writeCovers(site, sections);
  const { members } = context.project.config;
  const renamed = members.flatMap(({ id, formerly = [] }) => formerly.map((old) => [old, id]));
  const { title, description, url, request, reports, recordPages: most } = context.project.config.site;
  const siteWide: SiteWide = {
    site: {
      title,
      description,
      url: url && new URL(url).href.replace(/(\/index\.html|\/)?$/, "/"),
      logo: assets.logo,
      colour: own.colours.light,
      titles: union.size > 0 && most > 0,
      reports,
    },
    portable,
    languages: own.languages,
    assets,
    data,
    offers: { request, covers: covers.settings, renamed: renamed.length > 0 ? Object.fromEntries(renamed) : undefined },
    menu: ({ language }) => own.pages.map((page) => ({ path: page.path, title: sourceIn(page, language).title })),
  };
  return { sections, pages, siteWide, covers: covers.own };
}

/** Writes the pages, the app and all that goes with them around the index, which is already in `staging`. */
export async function publish(context: PublishContext): Promise<void> {
  const { project, portable, reporter } = context;
  const warn = (message: string): void => reporter.warn(message);
  const site = new SiteWriter(context.staging);
  const own = await readOwnParts(project, warn);
  const [{ sections, pages, siteWide, covers }, { renderFixedPages }] = await Promise.all([
    prepare(context, site, own),
    loadEleventy(),
  ]);

  const total =
    pages.length * siteWide.languages.length + Math.min(context.union.size, project.config.site.recordPages);
  const task = reporter.task("Pages", { total, unit: "files" });
  const findable: string[] = [];
  if (!portable) pages.push(...browserDescriptions(siteWide), await notFoundPage(site, siteWide));
  const fixed = await renderFixedPages(context.scratch, siteWide, pages, own.templates);
  const writePages: WritePages = async (some, each) => {
    for await (const page of some) {
      for (const view of viewsOf(siteWide, page)) {
        const text = fixed.get(view.file) ?? own.templates.render(view);
        site.write(view.file, text);
        if (!page.file && !page.noindex) findable.push(view.language.home + page.path);
        each?.(view, text);
        task.advance(1);
      }
    }
  };

  await writePages(recordPages(sections, siteWide, covers));
  if (portable) {
    await writePages(pages);
    await makePortable(site);
  } else {
    const archives = await writeInArchives(site, siteWide, pages, writePages);
    if (siteWide.site.url) await writePages(sitemaps(findable));
    writeRobots(site, siteWide);
    await writeServiceWorker(site, siteWide, own.templates);
    writeOfflineDescription(site, siteWide, archives, project.config.site.largeUpdate);
    writeHostFiles(site, project.config.site.host);
    for (const warning of limitWarnings(measure(site.folder), project.config.site.host)) warn(warning);
  }
  task.done();
  own.templates.warnOfUnused(warn);
}
