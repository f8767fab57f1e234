import type { Ask, FacetName, Facets, Filter, Scope, SearchRequest, SearchResult, Selection } from "./api.ts";
import { SearchError } from "./errors.ts";
import { librariesOf } from "./evaluate/codes.ts";
import type { DocSet } from "./evaluate/doc-set.ts";
import { evaluate } from "./evaluate/evaluate.ts";
import type { Evaluation, Evidence, Match } from "./evaluate/match.ts";
import { synonymTable } from "./evaluate/plan.ts";
import { Terms } from "./evaluate/terms.ts";
import { checkLimits } from "./query/check.ts";
import { nameQuery, subjectQuery } from "./query/links.ts";
import { yearQuery } from "./query/semantics.ts";
import { and, type CodeIndex, type CodeQuery, mapLeaves, not, or, type Query } from "./query/tree.ts";
import { readBox } from "./read-box.ts";
import { countFacets } from "./results/facets.ts";
import { hitOf } from "./results/hits.ts";
import { lowest, ranksOfScores, ranksOfSort } from "./results/order.ts";
import { Scorer } from "./results/score.ts";
import type { Site } from "./site/site.ts";
import { otherSpellings } from "./text/spellings.ts";

const PAGE = 20;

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
interface Found {
  run: Evaluation;
  query: Query;
  set: Query;
  evidence: Evidence[];
  docs: DocSet;
  /** The same without the filters that include values of one facet; nothing, if it has none. */
  widened(facet: FacetName): DocSet | undefined;
}

/** Answers searches on one site. */
export class Searcher {
  readonly site: Site;
  readonly #synonyms: Evaluation["synonyms"];
  #scorer?: Scorer;

  constructor(site: Site) {
    this.site = site;
    this.#synonyms = synonymTable(site.manifest.synonyms);
  }

  /** Whether a search for this word finds other words too. */
  widens(word: string): boolean {
    return this.#synonyms.has(word) || otherSpellings(word).length > 0;
  }

  async #queryOf(ask: Ask): Promise<Query> {
    if ("tree" in ask) return ask.tree;
    if ("box" in ask) return readBox(this, ask.box);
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

  async find({ ask, scope, filters = [], forms }: Selection): Promise<Found> {
    const run = { site: this.site, terms: new Terms(this.site), synonyms: this.#synonyms };
    const matching = async (): Promise<[Query, Query, Match]> => {
      const query = await this.#queryOf(ask);
      checkLimits(query);
      const inflected = forms
        ? mapLeaves(query, (leaf) => (leaf.op === "words" ? { ...leaf, forms } : leaf), true)
        : query;
      const scoped = scope ? and(inflected, scopeQuery(scope)) : inflected;
      return [query, scoped, await evaluate(run, scoped)];
    };
    const [[query, scoped, { docs, evidence }]] = await Promise.all([
      matching(),
      this.site.layout(),
      scope && this.#checkScope(scope),
    ]);
    const active = filters.filter(({ values }) => values.length > 0);
    const queries = active.map(filterQuery);
    const passed = await Promise.all(queries.map((each) => evaluate(run, each, Promise.resolve(docs))));
    const passing = (counts: (filter: Filter) => boolean): DocSet =>
      passed.reduce((all, match, at) => (counts(active[at]) ? all.and(match.docs) : all), docs.copy());
    return {
      run,
      query,
      set: and(...[scoped, ...queries].filter(({ op }) => op !== "everything")),
      evidence,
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

  /** The documents of one page, in order. */
  async page(found: Found, docs: Uint32Array, request: SearchRequest): Promise<number[]> {
    const { sort = "relevance", limit = PAGE, prefer } = request;
    const offset = Math.max(0, request.offset ?? 0);
    if (!(limit > 0 && offset < docs.length)) return [];
    const end = Math.min(docs.length, offset + limit);
    if (sort !== "relevance") return lowest(docs, await ranksOfSort(this.site, docs, sort), end).slice(offset);
    const held = prefer
      ? await evaluate(found.run, scopeQuery({ library: prefer }), Promise.resolve(found.docs))
      : undefined;
    if (!held && found.evidence.length === 0) return Array.from(docs.subarray(offset, end));
    this.#scorer ??= new Scorer(this.site.size);
    const scores = this.#scorer.score(found.docs, docs, found.evidence, found.run.terms);
    return lowest(docs, ranksOfScores(docs, scores, held?.docs), end).slice(offset);
  }

  async search(request: SearchRequest): Promise<SearchResult> {
    const found = await this.find(request);
    const docs = found.docs.list();
    const [hits, facets] = await Promise.all([
      this.page(found, docs, request).then((page) => Promise.all(page.map((doc) => hitOf(this.site, doc)))),
      this.facets(found, request.facets ?? [], docs),
    ]);
    const marks = new Set(found.evidence.flatMap((each) => ("terms" in each ? each.terms : each.marks)));
    return { total: docs.length, hits, facets, query: found.query, set: found.set, marks: [...marks] };
  }
}
