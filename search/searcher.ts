import type { Ask, FacetName, Facets, Filter, Scope, SearchRequest, SearchResult, Selection } from "./api.ts";
import { type BestMatch, findBest } from "./best/best.ts";
import { loosenedFor, marksOf } from "./best/loosened.ts";
import { LARGE_CATALOGUE } from "./best/shortcut.ts";
import { SearchError } from "./errors.ts";
import { librariesOf } from "./evaluate/codes.ts";
import type { DocSet } from "./evaluate/doc-set.ts";
import { evaluate } from "./evaluate/evaluate.ts";
import type { Evaluation, Match } from "./evaluate/match.ts";
import { synonymTable } from "./evaluate/plan.ts";
import { Terms } from "./evaluate/terms.ts";
import { checkLimits } from "./query/check.ts";
import { nameQuery, subjectQuery } from "./query/links.ts";
import { yearQuery } from "./query/semantics.ts";
import { and, type CodeIndex, type CodeQuery, mapLeaves, not, or, type Query } from "./query/tree.ts";
import { readBox } from "./read-box.ts";
import { countFacets } from "./results/facets.ts";
import { hitsOf, type Listing, listingOf, type Matches } from "./results/listing.ts";
import type { Site } from "./site/site.ts";
import { otherSpellings } from "./text/spellings.ts";

const VALUE_QUERIES: Partial<Record<FacetName, (value: string) => Query | undefined>> = {
  year: yearQuery,
  author: (text) => nameQuery({ text }),
  subject: subjectQuery,
};

function filterQuery({ facet, values, exclude }: Filter): Query {
  const queryOf = VALUE_QUERIES[facet];
  const query: Query = queryOf
    ? or(...values.flatMap((value) => queryOf(value) ?? []))
    : { op: "code", index: facet as CodeIndex, values };
  return exclude ? not(query) : query;
}

function scopeQuery(scope: Scope): CodeQuery {
  const [[index, value]] = Object.entries(scope);
  return { op: "code", index: index as CodeIndex, values: [value] };
}

/** The records that a selection finds, before they are put in order. */
interface Found extends Matches {
  query: Query;
  set: Query;
  /** The same without the filters that include values of one facet; nothing, if it has none. */
  widened(facet: FacetName): DocSet | undefined;
}

/** Answers searches on one site. */
export class Searcher {
  readonly site: Site;
  readonly #thrifty: boolean;
  readonly #synonyms: Evaluation["synonyms"];

  constructor(site: Site, thrifty = site.size >= LARGE_CATALOGUE) {
    this.#thrifty = thrifty;
    this.site = site;
    this.#synonyms = synonymTable(site.manifest.synonyms);
  }

  /** Whether a search for this word finds other words too. */
  widens(word: string): boolean {
    return this.#synonyms.has(word) || otherSpellings(word).length > 0;
  }

  async #queryOf(ask: Ask, best?: boolean): Promise<Query> {
    if ("tree" in ask) return ask.tree;
    if ("box" in ask) return readBox(this, ask.box, best);
    const command = (await import("./query/ccl.ts")).parseCommand(ask.ccl, ask.sets);
    if (command.verb === "find") return command.query;
    const [space, verb] = (/^(\s*)(\S*)/.exec(ask.ccl) as string[]).slice(1);
    throw new SearchError({ code: "not-a-search", at: space.length, length: verb.length, text: verb });
  }

  async #checkScope(scope: Scope): Promise<void> {
    const { index, values } = scopeQuery(scope);
    if (!(await librariesOf(this.site, index, values[0])))
      throw new SearchError({ code: "unknown-scope", text: values[0] });
  }

  async find({ ask, scope, filters = [], forms, best, work }: Selection): Promise<Found> {
    const run = { site: this.site, terms: new Terms(this.site), synonyms: this.#synonyms };
    const matching = async (): Promise<[Query, Query, Match | BestMatch]> => {
      const query = await this.#queryOf(ask, best);
      checkLimits(query);
      const inflected = forms
        ? mapLeaves(query, (leaf) => (leaf.op === "words" ? { ...leaf, forms } : leaf), true)
        : query;
      const limits = scope ? [scopeQuery(scope)] : [];
      const scoped = and(inflected, ...limits);
      const forgiving = best && "box" in ask;
      return [
        query,
        scoped,
        await (forgiving ? findBest(run, ask.box, inflected, limits, this.#thrifty) : evaluate(run, scoped)),
      ];
    };
    const [[query, scoped, match]] = await Promise.all([
      matching(),
      this.site.layout(),
      scope && this.#checkScope(scope),
    ]);
    const { docs, evidence } = match;
    const active = filters.filter(({ values }) => values.length > 0);
    const queries = active.map(filterQuery);
    if (work) queries.push({ op: "code", index: "work", values: [work] });
    const passed = await Promise.all(queries.map((each) => evaluate(run, each, Promise.resolve(docs))));
    const passing = (counts: (filter: Filter) => boolean): DocSet =>
      passed.reduce((all, match, at) => (!active[at] || counts(active[at]) ? all.and(match.docs) : all), docs.copy());
    return {
      run,
      query,
      set: and(...[scoped, ...queries].filter(({ op }) => op !== "everything")),
      evidence,
      ...("full" in match && { best: match }),
      docs: passing(() => true),
      widened(name) {
        const isOwn = ({ facet, exclude }: Filter): boolean => facet === name && !exclude;
        return active.some(isOwn) ? passing((filter) => !isOwn(filter)) : undefined;
      },
    };
  }

  async count(selection: Selection): Promise<number> {
    return (await this.find(selection)).docs.count();
  }

  /** The documents of a scope. Without one there is no need for a set. */
  async scoped(scope: Scope | undefined): Promise<DocSet | undefined> {
    return scope && (await this.find({ ask: { box: "" }, scope })).docs;
  }

  facets(found: Found, names: readonly FacetName[], docs: Uint32Array = found.docs.list()): Promise<Facets> {
    return countFacets(this.site, names, (name) => found.widened(name)?.list() ?? docs);
  }

  /** `docs` lists what was found. */
  list(found: Found, docs: Uint32Array, request: SearchRequest): Promise<Listing> {
    const { prefer: library, sort = "relevance", limit } = request;
    const held =
      library && sort === "relevance" && limit !== 0
        ? evaluate(found.run, scopeQuery({ library }), Promise.resolve(found.docs)).then(({ docs }) => docs)
        : undefined;
    return listingOf(found, docs, request, held);
  }

  async search(request: SearchRequest): Promise<SearchResult> {
    const found = await this.find(request);
    const { best, query, set } = found;
    const docs = found.docs.list();
    const listed = this.list(found, docs, request);
    const [{ total, page, nearest }, hits, facets] = await Promise.all([
      listed,
      listed.then((listing) => hitsOf(found, listing)),
      this.facets(found, request.facets ?? [], docs),
    ]);
    const typed = found.evidence.flatMap((each) => ("terms" in each ? each.terms : each.marks));
    const marks = [...new Set([...typed, ...(best?.tally ? marksOf(best.tally, page) : [])])];
    const loosened = best && loosenedFor(best, nearest);
    return { total, records: docs.length, hits, facets, query, set, marks, ...(loosened && { loosened }) };
  }
}
