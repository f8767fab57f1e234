// New arrivals: a page and a feed for the network, each member and each group, and under each a page and a list for every month.
import { membersOfGroup } from "../../../model/config/group.ts";
import { csvLine } from "../../../records/citations/csv.ts";
import { abridge, detailsOf } from "../../normalize/abridged.ts";
import type { SitePage } from "../pages/page-view.ts";
import type { SectionContext } from "../section.ts";
import { ListWriter } from "./lists.ts";

/** The latest arrivals are at least `latest`, and all those of the last month up to `page`. Only the CSV has more. */
const MOST = { latest: 100, page: 500 };
/** Earlier months have only their CSV. */
const MONTHS_WITH_PAGES = 12;
const HEADER = csvLine([
  "date",
  "record",
  "member",
  "id",
  "title",
  "author",
  "publisher",
  "year",
  "isbn",
  "shelfmarks",
]);

interface Arrival {
  /** Its number in the union table, and those of its new sources in the corpus. */
  n: number;
  documents: number[];
  seen: string;
  year: number;
}

interface Scope {
  path: string;
  /** Those of a member or a group. */
  name?: string;
  members?: ReadonlySet<string>;
}

const latestOf = (times: string[]): string => times.sort().at(-1) ?? new Date(0).toISOString();
const dayOf = (time: string): string => time.slice(0, 10);

/** What a member held when it joined is not new, and would drown what is. Undefined if nothing else has come yet. */
function newDocuments({ corpus }: SectionContext): ((document: number) => boolean) | undefined {
  const first = new Map<string, string>();
  let grown = false;
  for (let n = 0; n < corpus.size; n++) {
    const [member, seen] = [corpus.member(n), corpus.firstSeen(n)];
    const earliest = first.get(member);
    if (earliest !== undefined && earliest !== seen) grown = true;
    if (earliest === undefined || seen < earliest) first.set(member, seen);
  }
  return grown ? (document) => corpus.firstSeen(document) !== first.get(corpus.member(document)) : undefined;
}

function arrivalOf({ corpus, union }: SectionContext, n: number, documents: number[]): Arrival {
  const seen = latestOf(documents.map((each) => corpus.firstSeen(each)));
  // A year far ahead of the harvest is a typing error, not the newest book.
  const { year = 0 } = union.summary(n);
  return { n, documents, seen, year: year > Number.parseInt(seen, 10) + 1 ? 0 : year };
}

/** By day and not by the second, since members are harvested side by side and finish in any order. */
function newestFirst({ union }: SectionContext, arrivals: Arrival[]): Arrival[] {
  return arrivals.sort((one, other) => {
    if (dayOf(one.seen) !== dayOf(other.seen)) return one.seen < other.seen ? 1 : -1;
    return other.year - one.year || (union.id(one.n) < union.id(other.n) ? -1 : 1);
  });
}

/** Until something has arrived, the latest publications stand in. */
function latestPublications(context: SectionContext): Arrival[] {
  let best: Arrival[] = [];
  for (let n = 0; n < context.union.size; n++) {
    const length = best.push(arrivalOf(context, n, Array.from(context.union.documents(n))));
    if (length === 20 * MOST.latest) best = newestFirst(context, best).slice(0, MOST.latest);
  }
  return newestFirst(context, best).slice(0, MOST.latest);
}

/** By month, the newest first. A record counts in each month in which a member added it. */
function monthsOf(
  context: SectionContext,
  added: [n: number, document: number][],
  { members }: Scope,
): [string, Arrival[]][] {
  const { corpus } = context;
  const months = new Map<string, Map<number, number[]>>();
  for (const [n, document] of added) {
    if (members && !members.has(corpus.member(document))) continue;
    const month = corpus.firstSeen(document).slice(0, 7);
    const records = months.get(month) ?? new Map<number, number[]>();
    months.set(month, records.set(n, [...(records.get(n) ?? []), document]));
  }
  return [...months]
    .sort(([a], [b]) => (a < b ? 1 : -1))
    .map(([month, records]) => [
      month,
      newestFirst(
        context,
        [...records].map(([n, documents]) => arrivalOf(context, n, documents)),
      ),
    ]);
}

function writeList({ corpus, union, write }: SectionContext, name: string, arrivals: Arrival[]): string[] {
  const writer = new ListWriter(write, name, HEADER);
  for (const { n, documents } of arrivals) {
    for (const each of documents) {
      const { id, title, authors, publisher, year, isbn, holdings } = corpus.abridged(each);
      const shelfmarks = holdings.flatMap(({ shelfmark }) => shelfmark ?? []).join(" | ");
      const source = [dayOf(corpus.firstSeen(each)), union.id(n), corpus.member(each), id];
      writer.add({ count: 1, text: csvLine([...source, title, authors[0], publisher, year, isbn, shelfmarks]) });
    }
  }
  return writer.end().paths;
}

export function arrivalsPages(context: SectionContext): SitePage[] {
  const { corpus, union, project, portable } = context;
  const { groups } = project.config;
  const isNew = newDocuments(context);
  const added: [n: number, document: number][] = [];
  for (let n = 0; isNew && n < union.size; n++) {
    for (const document of Array.from(union.documents(n))) if (isNew(document)) added.push([n, document]);
  }
  const names = new Map(project.config.members.map(({ id, name }) => [id, name]));
  const members = project.config.members
    .filter(({ sources }) => sources.length > 0)
    .map(({ id, name }) => ({ id, name }));
  const scopes: Scope[] = [
    { path: "new/" },
    ...members.map(({ id, name }) => ({ path: `new/libraries/${id}/`, name, members: new Set([id]) })),
    ...groups.map(({ id, name }) => ({
      path: `new/groups/${id}/`,
      name,
      members: new Set(membersOfGroup(groups, id)),
    })),
  ];

  const listed = (some: Arrival[]) => {
    const arrivals = some.map(({ n, seen, documents }) => {
      const record = abridge(union.record(n));
      const libraries = [...new Set(documents.map((each) => names.get(corpus.member(each)) ?? corpus.member(each)))];
      return {
        id: record.id,
        title: record.title,
        authors: record.authors,
        details: detailsOf(record),
        seen,
        libraries,
      };
    });
    const dates = [...new Set(arrivals.map(({ seen }) => dayOf(seen)))];
    return {
      arrivals,
      days: dates.map((date) => ({ date, arrivals: arrivals.filter(({ seen }) => dayOf(seen) === date) })),
    };
  };

  return scopes.flatMap((scope) => {
    const { path, name } = scope;
    const byMonth = monthsOf(context, added, scope);
    const months = byMonth.map(([month, arrivals], index) => ({
      month,
      count: arrivals.length,
      path: index < MONTHS_WITH_PAGES ? `${path}${month}/` : undefined,
      paths: writeList(context, path + month, arrivals),
    }));
    const founding = !isNew && !name;
    const all = founding ? latestPublications(context) : byMonth.flatMap(([, arrivals]) => arrivals);
    const length = Math.min(MOST.page, Math.max(MOST.latest, months[0]?.count ?? 0));
    // A feed may have an entry only once.
    const latest = all.slice(0, length).filter((one, index, some) => some.findIndex(({ n }) => n === one.n) === index);
    const { arrivals, days } = listed(latest);
    const updated = latestOf(arrivals.map(({ seen }) => seen));

    const title = name ? { key: "pages.arrivals.of", values: { name } } : { key: "arrivals.title" };
    const data = {
      scope: path,
      months,
      founding,
      members: members.filter(({ id }) => scope.members?.has(id) ?? true),
      groups: name ? [] : groups,
    };
    const page = { path, title, template: "arrivals.njk", bulk: Boolean(name), onlineOnly: Boolean(name) };
    const feed = { ...page, file: "feed.xml", template: "feed.njk", data: { arrivals, updated }, onlineOnly: true };
    const monthPages = byMonth.slice(0, MONTHS_WITH_PAGES).map(([month, some]) => ({
      ...page,
      path: `${path}${month}/`,
      bulk: true,
      onlineOnly: true,
      noindex: true,
      data: { ...data, month, ...listed(some.slice(0, MOST.page)), more: Math.max(0, some.length - MOST.page) },
    }));
    return [
      { ...page, data: { ...data, days, more: Math.max(0, all.length - length) } },
      ...(portable ? [] : [feed]),
      ...monthPages,
    ];
  });
}
