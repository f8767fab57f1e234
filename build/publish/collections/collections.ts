import { rmSync } from "node:fs";
import { join } from "node:path";
import { csvLine } from "../../../records/citations/csv.ts";
import type { SitePage } from "../pages/page-view.ts";
import type { SectionContext } from "../section.ts";
import { breakdownCharts, csvLink, type Growth, growthChart, lastMonthOf, percent } from "./charts.ts";
import { type Download, ListWriter } from "./lists.ts";
import { writePrivate, writePrivatePages } from "./private-reports.ts";
import { addTo, LIST_HEADERS, NETWORK, tallyJob } from "./tally.ts";

interface Library {
  id: string;
  name: string;
  city?: string;
  records: number;
  /** By a breakdown's name and a value, joined by a space. */
  values: Map<string, number>;
  /** How many records it has in common with each other library that it overlaps. */
  shared: Map<string, number>;
  unique?: Download;
  duplicates?: Download;
}

const RANGE = 8192;
/** A larger matrix cannot be read. The CSV has every library. */
const CHARTED = 20;
/** Among more libraries than this, the CSV leaves out the pairs with nothing in common, which are most of them. */
const ALL_PAIRS = 100;
const LISTS = ["unique", "duplicates"] as const;
const OVERLAP_HEADER = csvLine([
  "library_a",
  "library_b",
  "records_a",
  "records_b",
  "shared",
  "percent_of_a",
  "percent_of_b",
]);

const COMPARE: SitePage = {
  path: "compare/",
  template: "compare.njk",
  title: { key: "pages.compare.title" },
  script: "compare",
  searches: true,
};

/** The page that checks a list, and the reports, which go beside the store if they are private. */
export async function collectionsSection(context: SectionContext): Promise<SitePage[]> {
  const { project } = context;
  rmSync(join(project.reports, "collections"), { recursive: true, force: true });
  if (project.config.site.reports === "public") return [COMPARE, ...(await reportPages(context))];
  writePrivatePages(
    project,
    await reportPages({ ...context, write: (path, content) => writePrivate(project, path, content) }),
  );
  return [COMPARE];
}

/** For planning purchases and weeding: what libraries hold, what they hold in common, and what only one holds. */
async function reportPages(context: SectionContext): Promise<SitePage[]> {
  const { project, union } = context;
  const [network, ...libraries] = await tallyLibraries(context);
  const harvested = context.members.map(({ member }) => member);
  const overlap = writeOverlap(
    context,
    libraries.filter(({ records }) => records > 0),
  );
  const bySize = libraries.toSorted((a, b) => b.records - a.records);
  const charted = bySize.slice(0, CHARTED).filter(({ records }) => records > 0);
  const unique = libraries.reduce((sum, library) => sum + (library.unique?.count ?? 0), 0);
  const data = {
    totals: { records: union.size, unique, shared: network.records - unique },
    growth: growthChart(project.store, harvested),
    overlap,
    partial: bySize.length > CHARTED,
    matrix: charted.map(({ id, name, city, records, shared }) => ({
      name,
      city,
      cells: charted.map((other) => {
        const count = shared.get(other.id) ?? 0;
        return { own: other.id === id, count, percent: percent(count, records) };
      }),
    })),
    libraries: bySize.map(summaryOf),
  };
  const byId = new Map(libraries.map((library) => [library.id, library]));
  const page = (
    path: string,
    template: string,
    title: SitePage["title"],
    values: Library["values"],
    records: number,
    own: { growth?: Growth },
  ): SitePage => ({
    path,
    template,
    title,
    localised: (language) => ({
      data: {
        ...own,
        changed: lastMonthOf(own.growth, language),
        breakdowns: breakdownCharts(values, records, language),
      },
    }),
  });
  const front = page(
    "collections/",
    "collections.njk",
    { key: "pages.collections.title" },
    network.values,
    union.size,
    data,
  );
  const others = libraries.map((library) => {
    const { id, name, values, records } = library;
    const growth = growthChart(project.store, harvested.includes(id) ? [id] : []);
    const own = { library: summaryOf(library), growth, overlap: overlapOf(library, byId) };
    const title = { key: "pages.collections.own.title", values: { name } };
    return {
      ...page(`collections/libraries/${id}/`, "report-library.njk", title, values, records, own),
      bulk: true,
      onlineOnly: true,
    };
  });
  return [{ ...front, script: libraries.length > CHARTED ? "collections" : undefined }, ...others];
}

function summaryOf({ id, name, city, records, unique, duplicates }: Library): object {
  return { id, name, city, records, unique, duplicates, percent: percent(unique?.count ?? 0, records) };
}

function overlapOf({ shared, records }: Library, libraries: Map<string, Library>): object {
  const all = [...shared].sort(([a, one], [b, other]) => other - one || (a < b ? -1 : 1));
  const rows = all.slice(0, CHARTED / 2).map(([id, count]) => {
    const { name, city } = libraries.get(id) as Library;
    return { label: [name, city].filter(Boolean).join(", "), count, percent: percent(count, records) };
  });
  return { rows, csv: csvLink([["library", "shared"], ...all]) };
}

/** The network, and then in order of id every library that has a copy, on order or not, or has duplicates. */
async function tallyLibraries({ pool, union, write, project, holdings }: SectionContext): Promise<Library[]> {
  const members = new Map(project.config.members.map((member) => [member.id, member]));
  const libraries = new Map<string, Library>();
  const library = (id: string): Library => {
    const { name = id, city } = members.get(id) ?? {};
    if (!libraries.has(id)) libraries.set(id, { id, name, city, records: 0, values: new Map(), shared: new Map() });
    return libraries.get(id) as Library;
  };
  for (const id of [NETWORK, ...[...holdings].flatMap(([id, count]) => (count > 0 ? id : []))]) library(id);
  const writers = { unique: new Map<string, ListWriter>(), duplicates: new Map<string, ListWriter>() };
  const ranges = Array.from({ length: Math.ceil(union.size / RANGE) }, (_, index) => ({
    files: union.files,
    from: index * RANGE,
    to: Math.min(union.size, (index + 1) * RANGE),
  }));
  for await (const tally of pool.map(tallyJob, ranges)) {
    for (const [joined, count] of tally.holders) {
      const holders = joined.split(" ").map(library);
      library(NETWORK).records += count;
      for (const holder of holders) {
        holder.records += count;
        for (const { id } of holders) if (id !== holder.id) addTo(holder.shared, id, count);
      }
    }
    for (const [key, count] of tally.values)
      addTo(library(key.split(" ")[0]).values, key.slice(key.indexOf(" ") + 1), count);
    for (const list of LISTS) {
      for (const [id, rows] of tally[list]) {
        const writer = writers[list].get(id) ?? new ListWriter(write, `collections/${list}/${id}`, LIST_HEADERS[list]);
        writers[list].set(id, writer);
        writer.add(rows);
      }
    }
  }
  for (const list of LISTS) for (const [id, writer] of writers[list]) library(id)[list] = writer.end();
  return [...libraries.keys()].sort().map(library);
}

function writeOverlap({ write }: SectionContext, libraries: Library[]): Download {
  const writer = new ListWriter(write, "collections/overlap", OVERLAP_HEADER);
  libraries.forEach((a, index) => {
    const others = libraries.slice(index + 1).filter((b) => libraries.length <= ALL_PAIRS || a.shared.has(b.id));
    const lines = others.map((b) => {
      const shared = a.shared.get(b.id) ?? 0;
      return csvLine([
        a.id,
        b.id,
        a.records,
        b.records,
        shared,
        percent(shared, a.records),
        percent(shared, b.records),
      ]);
    });
    writer.add({ count: lines.length, text: lines.join("") });
  });
  return writer.end();
}
