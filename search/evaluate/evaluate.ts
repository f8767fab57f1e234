import type { Codes } from "../format/attributes.ts";
import { type CodeQuery, childrenOf, LOOKED_UP, type Query, type YearQuery } from "../query/tree.ts";
import type { Site } from "../site/site.ts";
import { withAttributes } from "./attributes.ts";
import { matchCode } from "./codes.ts";
import { DocSet } from "./doc-set.ts";
import { matchHeading } from "./headings.ts";
import { likenessOf } from "./like.ts";
import type { Evaluation, Match } from "./match.ts";
import { matchWords } from "./words.ts";

const unranked = (docs: DocSet): Match => ({ docs, evidence: [] });

function testsAttributes(query: Query): boolean {
  return query.op === "code" ? !LOOKED_UP.includes(query.index) : childrenOf(query).some(testsAttributes);
}

/** Documents are numbered by year, so a range of years is a range of numbers. */
async function matchYears(site: Site, { from, to }: YearQuery): Promise<DocSet> {
  const { years, yearStarts } = await site.layout();
  const docs = new DocSet(site.size);
  years.forEach(([year], at) => {
    if (year >= (from ?? year) && year <= (to ?? year)) docs.addRange(yearStarts[at], yearStarts[at + 1]);
  });
  if (from === to) return docs;
  // An uncertain date has no year. It is found by any range of years that it may lie in.
  const undated = new DocSet(site.size).addRange(yearStarts[years.length], site.size);
  const overlaps = ({ period }: Codes): boolean =>
    !!period && period[1] >= (from ?? period[1]) && period[0] <= (to ?? period[0]);
  return docs.or(await withAttributes(site, undated, { codes: overlaps }));
}

/** All lookups start at once. Tests of attributes wait for them, so as to load only the attributes of what is left. */
async function matchAll(run: Evaluation, queries: Query[], within?: Promise<DocSet>): Promise<Match> {
  const intersect = (sets: DocSet[]): DocSet => sets.reduce((all, docs) => all.and(docs), DocSet.full(run.site.size));
  const lookups = Promise.all(queries.filter((query) => !testsAttributes(query)).map((query) => evaluate(run, query)));
  const left = Promise.all([lookups, within]).then(([matches, outer]) =>
    intersect([...matches.map(({ docs }) => docs), ...(outer ? [outer] : [])]),
  );
  const tests = Promise.all(queries.filter(testsAttributes).map((query) => evaluate(run, query, left)));
  const [docs, found, tested] = await Promise.all([left, lookups, tests]);
  return {
    docs: tested.reduce((all, match) => all.and(match.docs), docs),
    evidence: [...found, ...tested].flatMap(({ evidence }) => evidence),
  };
}

async function matchLike(run: Evaluation, id: string): Promise<Match> {
  const doc = await run.site.documentOf(id);
  const itself = new DocSet(run.site.size);
  if (typeof doc !== "number") return unranked(itself);
  const match = await evaluate(run, likenessOf(await run.site.record(doc)));
  match.docs.and(itself.addRange(doc, doc + 1).invert());
  return match;
}

async function matchRankedCode(site: Site, query: CodeQuery, within?: Promise<DocSet>): Promise<Match> {
  const docs = await matchCode(site, query, within);
  return LOOKED_UP.includes(query.index) ? { docs, evidence: [{ docs: docs.copy(), marks: [] }] } : unranked(docs);
}

/** The documents that match. Given `within`, the answer is right for those documents and may be wrong for others. */
export async function evaluate(run: Evaluation, query: Query, within?: Promise<DocSet>): Promise<Match> {
  const { site } = run;
  switch (query.op) {
    case "everything":
      return unranked(DocSet.full(site.size));
    case "words":
    case "near":
      return matchWords(run, query);
    case "heading":
      return matchHeading(site, query);
    case "code":
      return matchRankedCode(site, query, within);
    case "year":
      return unranked(await matchYears(site, query));
    case "like":
      return matchLike(run, query.id);
    case "not":
      return unranked((await evaluate(run, query.of, within)).docs.invert());
    case "and":
      return matchAll(run, query.of, within);
    case "or": {
      const matches = await Promise.all(query.of.map((each) => evaluate(run, each, within)));
      return {
        docs: matches.reduce((all, { docs }) => all.or(docs), new DocSet(site.size)),
        evidence: matches.flatMap(({ evidence }) => evidence),
      };
    }
  }
}
