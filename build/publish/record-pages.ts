import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type PageSettings, recordPage } from "../../model/site-layout.ts";
import type { UnionRecord } from "../../model/union-record.ts";
import { filingForm } from "../../search/text/analyse.ts";
import { bundle } from "./bundles.ts";
import { publishedLibraries } from "./directory/libraries.ts";
import type { Edition, SitePage } from "./page-view.ts";
import { detailsOf } from "./record-summary.ts";
import { toLinkedData } from "./schema-org.ts";
import type { SectionContext } from "./section.ts";

const TITLES_A_PAGE = 250;
const GUIDE_LENGTH = 24;

type RenderRecord = (record: UnionRecord, settings: PageSettings) => string;

interface Title {
  page: string;
  title: string;
  details: string;
  /** The title without its article. */
  filed: string;
  key: string;
}

/** The app's own view of a record, compiled for Node, so that a static page and the app cannot drift apart. */
async function loadRenderer(context: SectionContext, { languages: [language] }: Edition): Promise<RenderRecord> {
  const file = join(context.scratch, "record-page.cjs");
  writeFileSync(file, await bundle("runtime/record-page.tsx", { format: "cjs", minify: false }));
  const { createRenderer } = createRequire(import.meta.url)(file);
  return createRenderer(
    language.language,
    language.browserMessages,
    publishedLibraries(context.project.config.members),
  );
}

/** Without a script there is no searching, so this list is how such a reader, or a crawler, reaches the records. */
function titlePages(titles: Title[]): SitePage[] {
  titles.sort((one, other) => (one.key < other.key ? -1 : 1));
  const guide = ({ filed }: Title): string => [...filed].slice(0, GUIDE_LENGTH).join("").trim() || "…";
  const parts = Array.from({ length: Math.ceil(titles.length / TITLES_A_PAGE) }, (_, index) => {
    const part = titles.slice(index * TITLES_A_PAGE, (index + 1) * TITLES_A_PAGE);
    return {
      path: index === 0 ? "titles/" : `titles/${index + 1}/`,
      from: guide(part[0]),
      to: guide(part[part.length - 1]),
      part,
    };
  });
  return parts.map(({ path, part }, index) => ({
    path,
    template: "titles.njk",
    title: {
      key: index === 0 ? "pages.titles.title" : "pages.titles.part",
      values: { page: index + 1, pages: parts.length },
    },
    data: { titles: part, parts },
  }));
}

function* pagesOf(context: SectionContext, { site }: Edition, render: RenderRecord): Generator<SitePage> {
  const { union } = context;
  const names = new Map(context.project.config.members.map(({ id, name }) => [id, name]));
  const titles: Title[] = [];
  for (let n = 0; n < union.size; n++) {
    const record = union.record(n);
    const { id, title } = record;
    const path = recordPage(id);
    const details = detailsOf(record);
    const filed = title.slice(record.nonSort ?? 0);
    titles.push({ page: path, title, details, filed, key: `${filingForm(filed)}\0${id}` });
    const linkedData = toLinkedData(record, (library) => names.get(library) ?? library, site.url && site.url + path);
    yield {
      path,
      template: "record.njk",
      title: title ? { text: title } : { key: "pages.titles.untitled" },
      description: details,
      untranslated: true,
      translations: `?record=${id}`,
      localised: (_, settings) => ({ data: { linkedData, body: render(record, settings) } }),
    };
  }
  yield* titlePages(titles);
  for (const { id, successor } of union.retired()) {
    if (!successor) continue;
    yield {
      path: recordPage(id),
      template: "moved.njk",
      title: { key: "pages.record.moved" },
      noindex: true,
      untranslated: true,
      translations: `?record=${successor}`,
      data: { successor: recordPage(successor) },
    };
  }
}

/** A page for each record, made only as it is asked for, and the list of their titles. */
export async function recordPages(context: SectionContext, edition: Edition): Promise<Iterable<SitePage>> {
  return edition.site.titles ? pagesOf(context, edition, await loadRenderer(context, edition)) : [];
}
