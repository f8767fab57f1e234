import { abridge, detailsOf } from "../../normalize/abridged.ts";
import type { SitePage } from "../pages/page-view.ts";
import type { SectionContext } from "../section.ts";

const MOST_ARRIVALS = 100;

interface Candidate {
  /** Its number in the union table. */
  n: number;
  seen: string;
  year: number;
  members: string[];
}

type Catalogue = Pick<SectionContext, "corpus" | "union">;

const dayOf = (time: string): string => time.slice(0, 10);

/** By day and not by the second, since members are harvested side by side and finish in any order. */
function newestFirst({ union }: Catalogue, one: Candidate, other: Candidate): number {
  if (dayOf(one.seen) !== dayOf(other.seen)) return one.seen < other.seen ? 1 : -1;
  return other.year - one.year || (union.id(one.n) < union.id(other.n) ? -1 : 1);
}

function newest(catalogue: Catalogue, counts: (document: number) => boolean): Candidate[] {
  const { corpus, union } = catalogue;
  const compare = (one: Candidate, other: Candidate): number => newestFirst(catalogue, one, other);
  let best: Candidate[] = [];
  let last: Candidate | undefined;
  for (let n = 0; n < union.size; n++) {
    const documents = union.documents(n);
    const candidate: Candidate = { n, seen: "", year: 0, members: [] };
    for (let at = 0; at < documents.length; at++) {
      if (!counts(documents[at])) continue;
      const seen = corpus.firstSeen(documents[at]);
      if (seen > candidate.seen) candidate.seen = seen;
      candidate.members.push(corpus.member(documents[at]));
    }
    if (!candidate.seen) continue;
    // A year far ahead of the harvest is a typing error, not the newest book.
    const { year = 0 } = union.summary(n);
    candidate.year = year > Number.parseInt(candidate.seen, 10) + 1 ? 0 : year;
    if (last && compare(candidate, last) > 0) continue;
    if (best.push(candidate) === 2 * MOST_ARRIVALS) {
      best = best.sort(compare).slice(0, MOST_ARRIVALS);
      last = best.at(-1);
    }
  }
  return best.sort(compare).slice(0, MOST_ARRIVALS);
}

/** When each member was first harvested, and whether any has sent a new record since. */
function firstHarvests({ corpus }: Catalogue): { first: Map<string, string>; grown: boolean } {
  const first = new Map<string, string>();
  let grown = false;
  for (let n = 0; n < corpus.size; n++) {
    const [member, seen] = [corpus.member(n), corpus.firstSeen(n)];
    const earliest = first.get(member);
    if (earliest !== undefined && earliest !== seen) grown = true;
    if (earliest === undefined || seen < earliest) first.set(member, seen);
  }
  return { first, grown };
}

/**
 * The page and the feed of new arrivals. What a member held when it joined is not new, and would drown what is;
 * but until something has arrived, the latest publications among those holdings stand in.
 */
export function arrivalsPages(context: SectionContext): SitePage[] {
  const { corpus, union, project } = context;
  const { first, grown } = firstHarvests(context);
  const names = new Map(project.config.members.map(({ id, name }) => [id, name]));
  const isNew = (document: number): boolean =>
    !grown || corpus.firstSeen(document) !== first.get(corpus.member(document));
  const arrivals = newest(context, isNew).map(({ n, seen, members }) => {
    const record = abridge(union.record(n));
    const libraries = [...new Set(members)].map((member) => names.get(member) ?? member);
    return {
      id: record.id,
      title: record.title,
      authors: record.authors,
      details: detailsOf(record),
      seen,
      libraries,
    };
  });
  const days = [...new Set(arrivals.map(({ seen }) => dayOf(seen)))].map((date) => ({
    date,
    arrivals: arrivals.filter(({ seen }) => dayOf(seen) === date),
  }));
  const members = project.config.members
    .filter(({ sources }) => sources.length > 0)
    .map(({ id, name }) => ({ id, name }));
  const updated =
    arrivals
      .map(({ seen }) => seen)
      .sort()
      .at(-1) ?? new Date(0).toISOString();

  const common = { path: "new/", title: { key: "arrivals.title" } };
  const page = { ...common, template: "arrivals.njk", data: { days, members, founding: !grown } };
  const feed = { ...common, file: "feed.xml", template: "feed.njk", data: { arrivals, updated }, onlineOnly: true };
  return context.portable ? [page] : [page, feed];
}
