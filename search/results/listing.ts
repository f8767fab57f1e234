// Puts what a search found in order, with one entry for each record or for each work.
import type { Hit, SearchRequest } from "../api.ts";
import type { BestMatch } from "../best/best.ts";
import { JUDGED, judged, popularity } from "../best/ranking.ts";
import { explainedHit } from "../best/why-matched.ts";
import type { DocSet } from "../evaluate/doc-set.ts";
import type { Evaluation, Evidence } from "../evaluate/match.ts";
import { lowerBound } from "../format/bytes.ts";
import type { Site } from "../site/site.ts";
import { hitOf, librariesHolding } from "./hits.ts";
import { lowest, ranksOfScores, ranksOfSort } from "./order.ts";
import { scoresOf } from "./score.ts";
import { sharedWorks, worksOf } from "./works.ts";

const PAGE = 20;

export interface Matches {
  run: Evaluation;
  docs: DocSet;
  evidence: Evidence[];
  best?: BestMatch;
}

export interface Listing {
  total: number;
  page: number[];
  /** The documents that an entry stands for, where it stands for several. */
  editions: Map<number, number[]>;
  /** The best of the near matches. */
  nearest?: number;
}

async function holdersOf(site: Site, docs: Uint32Array): Promise<Uint32Array> {
  const counts = new Uint32Array(docs.length);
  await (await site.layout()).attributes.each(docs, ({ holders, holdersOf }, firstDoc, from, to) => {
    for (let at = from; at < to; at++) counts[at] = holders[holdersOf[docs[at] - firstDoc]].libraries.length;
  });
  return counts;
}

/** `docs` lists the matches. `preferred` gives those that the reader's library holds. */
export async function listingOf(
  { run, docs: found, evidence, best }: Matches,
  docs: Uint32Array,
  request: SearchRequest,
  preferred?: Promise<DocSet>,
): Promise<Listing> {
  const { site } = run;
  const { sort = "relevance", limit = PAGE } = request;
  const offset = Math.max(0, request.offset ?? 0);
  const end = limit > 0 ? Math.min(docs.length, offset + limit) : 0;
  const tally = sort === "relevance" && end > 0 ? best?.tally : undefined;
  const isFew = docs.length <= JUDGED;
  const [works, holders, held] = await Promise.all([
    request.works && docs.length > 1 ? worksOf(site, docs) : docs,
    tally ? holdersOf(site, docs) : [],
    preferred,
    // All of a few records are judged, so their briefs need not wait for the works.
    tally && isFew && Promise.all(Array.from(docs, (doc) => explainedHit(site, tally, doc))),
  ]);
  const shared = [...sharedWorks(docs, works).values()];
  // A work with many editions is as well known as a record with many holders.
  for (const places of tally ? shared : []) for (const at of places) holders[at] += places.length - 1;
  const ranked = best &&
    tally && {
      site,
      tally,
      full: best.full,
      preferred: held,
      holdersOf: (doc: number) => holders[lowerBound(docs, doc)],
    };

  let ranks: Uint32Array = new Uint32Array(docs.length);
  if (ranked) {
    const scores = Float32Array.from(docs, (doc, at) => ranked.tally.score(doc) * popularity(holders[at]));
    ranks = ranksOfScores(docs, scores, held);
    if (isFew)
      for (const [rank, doc] of (await judged(ranked, docs, ranks, JUDGED)).entries())
        ranks[lowerBound(docs, doc)] = rank;
  } else if (end > 0 && sort !== "relevance") ranks = await ranksOfSort(site, docs, sort);
  else if (end > 0 && (held || evidence.length > 0))
    ranks = ranksOfScores(docs, scoresOf(run.terms, found, docs, evidence), held);

  const isNear = (doc: number): boolean => best?.full.has(doc) === false;
  const editions = new Map<number, number[]>();
  const hidden = new Uint8Array(docs.length);
  for (const places of shared) {
    const lateness = (at: number): number => Number(!(ranked && isFew) && isNear(docs[at]));
    places.sort((a, b) => lateness(a) - lateness(b) || ranks[a] - ranks[b] || a - b);
    editions.set(
      docs[places[0]],
      places.map((at) => docs[at]),
    );
    for (const at of places.slice(1)) hidden[at] = 1;
  }
  const shown = (all: Uint32Array): Uint32Array => (shared.length ? all.filter((_, at) => !hidden[at]) : all);
  const [entries, order] = [shown(docs), shown(ranks)];
  const leading =
    ranked && !isFew
      ? await judged(ranked, entries, order, Math.max(end, JUDGED))
      : lowest(entries, order, ranked ? JUDGED : end);
  const score = (doc: number): number => best?.tally?.score(doc) ?? 0;
  const nearest =
    (ranked && leading.find(isNear)) ??
    (best &&
      Array.from(docs.filter(isNear)).reduce<number | undefined>(
        (a, b) => (a === undefined || score(b) > score(a) ? b : a),
        undefined,
      ));
  return { total: entries.length, page: leading.slice(offset, end), editions, nearest };
}

/** A hit that stands for a work is held wherever any of its editions is. */
export async function hitsOf({ run: { site }, best }: Matches, { page, editions }: Listing): Promise<Hit[]> {
  const hits = page.map(async (doc): Promise<Hit> => {
    const all = editions.get(doc);
    const [hit, held] = await Promise.all([
      best?.tally ? explainedHit(site, best.tally, doc) : hitOf(site, doc),
      Promise.all((all ?? []).map((edition) => librariesHolding(site, edition))),
    ]);
    return all ? { ...hit, editions: all.length, libraries: [...new Set(held.flat())] } : hit;
  });
  return Promise.all(hits);
}
