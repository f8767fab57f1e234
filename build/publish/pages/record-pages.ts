import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { shortHash } from "../../../model/hash.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { recordPage } from "../../../model/site/layout.ts";
import { filingForm } from "../../../search/text/analyse.ts";
import { abridge, detailsOf } from "../../normalize/abridged.ts";
import { bundle } from "../app/bundles.ts";
import { publishedLibraries } from "../directory/libraries.ts";
import type { SectionContext } from "../section.ts";
import { contentHash } from "../site-writer.ts";
import { placeOf, type SitePage, type SiteWide } from "./page-view.ts";
import { pagedRecords } from "./paged-records.ts";
import { type RecordBatch, recordJob } from "./record-job.ts";

const TITLES_A_PAGE = 100;
/** How far a page may start from its even share. */
const LEEWAY = 40;
const GUIDE_LENGTH = 24;
const RECORDS_A_BATCH = 500;

interface Title {
  id: string;
  page: string;
  title: string;
  details: string;
  /** The title without its article. */
  filed: string;
  key: string;
}

/** The app's own view of a record, compiled for Node, so that a static page and the app cannot drift apart. */
async function compileRenderer({ scratch, project }: SectionContext, { languages, site }: SiteWide): Promise<string> {
  const [{ language, browserMessages: messages }] = languages;
  const libraries = publishedLibraries(project.config.members);
  const define = { SITE: JSON.stringify({ language, messages, libraries, url: site.url }) };
  const code = await bundle("runtime/record-page.tsx", { format: "cjs", minify: false, define });
  // Node remembers a module by its name, and one process may build many times.
  const file = join(scratch, `record-page-${contentHash(code)}.cjs`);
  writeFileSync(file, code);
  return file;
}

/** A page starts at the title with the lowest hash nearby, so a new title changes its own page and not all after it. */
function startOfPage(titles: Title[], index: number): number {
  const even = index * TITLES_A_PAGE;
  if (index === 0 || even >= titles.length) return Math.min(even, titles.length);
  const hashes = titles.slice(even - LEEWAY, even + LEEWAY).map(({ id }) => shortHash(id));
  return even - LEEWAY + hashes.indexOf(Math.min(...hashes));
}

/** Without a script there is no searching, so this list is how such a reader, or a crawler, reaches the records. */
function titlePages(titles: Title[]): SitePage[] {
  titles.sort((one, other) => (one.key < other.key ? -1 : 1));
  const guide = ({ filed }: Title): string => [...filed].slice(0, GUIDE_LENGTH).join("").trim() || "…";
  const parts = Array.from({ length: Math.ceil(titles.length / TITLES_A_PAGE) }, (_, index) => {
    const part = titles.slice(startOfPage(titles, index), startOfPage(titles, index + 1));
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
    // Only the first page lists them all, or a change to any would rewrite every one.
    data: {
      titles: part,
      parts: parts.filter((_, other) => index === 0 || other === 0 || Math.abs(other - index) < 2),
    },
  }));
}

function titleOf(record: UnionRecord): Title {
  const { id, title } = record;
  const filed = title.slice(record.nonSort ?? 0);
  return {
    id,
    page: recordPage(id),
    title,
    details: detailsOf(abridge(record)),
    filed,
    key: `${filingForm(filed)}\0${id}`,
  };
}

/** A page for each record and for each retired id that has a successor, and the list of their titles. */
export async function* recordPages(
  context: SectionContext,
  siteWide: SiteWide,
  covers: Map<string, string>,
): AsyncGenerator<SitePage> {
  if (!siteWide.site.titles) return;
  const { union, pool } = context;
  const renderer = await compileRenderer(context, siteWide);
  const settings = {
    ...placeOf(recordPage("id"), siteWide.languages[0], siteWide.portable),
    files: {},
    ...siteWide.offers,
  };
  const titles: Title[] = [];
  const numbers = pagedRecords(context);
  function* batches(): Generator<RecordBatch> {
    for (let from = 0; from < numbers.length; from += RECORDS_A_BATCH) {
      const records = numbers.slice(from, from + RECORDS_A_BATCH).map((n) => union.record(n));
      titles.push(...records.map(titleOf));
      yield { renderer, records, settings, covers: records.map(({ id }) => covers.get(id)) };
    }
  }

  let n = 0;
  for await (const rendered of pool.map(recordJob, batches())) {
    for (const data of rendered) {
      const { id, page, title, details } = titles[n++];
      yield {
        path: page,
        template: "record.njk",
        title: title ? { text: title } : { key: "pages.titles.untitled" },
        description: details,
        untranslated: true,
        translations: `?record=${id}`,
        data: { ...data },
      };
    }
  }
  yield* titlePages(titles);
  const paged = new Set(titles.map(({ id }) => id));
  for (const { id, successor } of union.retired()) {
    if (!successor || !paged.has(successor)) continue;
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
