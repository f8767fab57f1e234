import { csvLine } from "../../../records/citations/csv.ts";
import type { Page, SectionContext } from "../section.ts";
import { type Download, ListWriter } from "./lists.ts";
import { LIST_HEADERS, tallyJob } from "./tally.ts";

interface Library {
  id: string;
  name: string;
  records: number;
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

const percent = (part: number, whole: number): number => (whole === 0 ? 0 : Math.round((1000 * part) / whole) / 10);

/** MOP's reports for planning purchases: what libraries hold in common, what only one holds, and what one has twice. */
export async function collectionsSection(context: SectionContext): Promise<Page[]> {
  const libraries = await tallyLibraries(context);
  const overlap = writeOverlap(
    context,
    libraries.filter(({ records }) => records > 0),
  );
  const bySize = libraries.toSorted((a, b) => b.records - a.records);
  const charted = bySize.slice(0, CHARTED).filter(({ records }) => records > 0);
  const unique = libraries.reduce((sum, library) => sum + (library.unique?.count ?? 0), 0);
  const data = {
    totals: { records: context.union.size, unique, shared: context.union.size - unique },
    overlap,
    partial: bySize.length > CHARTED,
    matrix: charted.map(({ id, name, records, shared }) => ({
      name,
      cells: charted.map((other) => {
        const count = shared.get(other.id) ?? 0;
        return { own: other.id === id, count, percent: percent(count, records) };
      }),
    })),
    libraries: bySize.map(({ name, records, unique, duplicates }) => ({
      name,
      records,
      unique,
      duplicates,
      percent: percent(unique?.count ?? 0, records),
    })),
  };
  return [{ path: "collections/", template: "collections.njk", title: { key: "pages.collections.title" }, data }];
}

/** In order of id: every library that holds a record or has duplicates. */
async function tallyLibraries({ pool, union, write, project }: SectionContext): Promise<Library[]> {
  const names = new Map(project.config.members.map(({ id, name }) => [id, name]));
  const libraries = new Map<string, Library>();
  const library = (id: string): Library => {
    if (!libraries.has(id)) libraries.set(id, { id, name: names.get(id) ?? id, records: 0, shared: new Map() });
    return libraries.get(id) as Library;
  };
  const writers = { unique: new Map<string, ListWriter>(), duplicates: new Map<string, ListWriter>() };
  const ranges = Array.from({ length: Math.ceil(union.size / RANGE) }, (_, index) => ({
    files: union.files,
    from: index * RANGE,
    to: Math.min(union.size, (index + 1) * RANGE),
  }));
  for await (const tally of pool.map(tallyJob, ranges)) {
    for (const [joined, count] of tally.holders) {
      const holders = joined.split(" ").map(library);
      for (const holder of holders) {
        holder.records += count;
        for (const { id } of holders) if (id !== holder.id) holder.shared.set(id, (holder.shared.get(id) ?? 0) + count);
      }
    }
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
