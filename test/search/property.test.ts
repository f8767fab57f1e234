import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { FACETS, SORTS } from "../../search/api.ts";
import { parseBox } from "../../search/query/box.ts";
import { toBox } from "../../search/query/to-box.ts";
import { toCcl } from "../../search/query/to-ccl.ts";
import { WORD_INDEXES } from "../../search/query/tree.ts";
import { indexed, tinySizes } from "../support/search.ts";
import { facetCounts, matches, passes, words } from "./naive-scan.ts";
import { DEWEY, GROUPS, LANGUAGES, LIBRARIES, name, randomMembers, subject, word } from "./random-catalogue.ts";

const SEED = 1992;
const some = (...values) => fc.subarray(values, { minLength: 1, maxLength: 2 });
const phraseOf = (item, maxLength) => fc.array(item, { minLength: 1, maxLength }).map((list) => list.join(" "));

const masks = [
  (w) => `${w.slice(0, 3)}*`,
  (w) => `*${w.slice(-3)}`,
  (w) => `*${w.slice(1, 3)}*`,
  (w) => `${w[0]}?${w.slice(2)}`,
];
const masked = fc
  .tuple(
    word.filter((each) => /^\p{L}{3}/u.test(each)),
    fc.constantFrom(...masks),
  )
  .map(([each, mask]) => mask(each));
const wordsIn = (index) =>
  fc.tuple(phraseOf(fc.oneof({ arbitrary: word, weight: 4 }, masked), 2), fc.boolean()).map(([text, phrase]) => {
    return { op: "words", index, text, phrase, masked: /[*?]/.test(text) };
  });
const near = (left, right) =>
  fc.record({ op: fc.constant("near"), left, right, distance: fc.integer({ min: 1, max: 4 }), ordered: fc.boolean() });
const index = fc.constantFrom("all", "all", "title", ...WORD_INDEXES);
const heading = (index, text) =>
  fc.record({
    op: fc.constant("heading"),
    index: fc.constant(index),
    text,
    match: fc.constantFrom("start", "prefix", "whole", "exact", "under"),
  });
const code = (index, values) => values.map((values) => ({ op: "code", index, values }));
const year = fc.option(fc.integer({ min: 1989, max: 2000 }), { nil: undefined });

const CODES = {
  library: some(...LIBRARIES),
  group: some("north", "wide"),
  region: some("Toscana", "Lazio"),
  language: some(...LANGUAGES),
  type: some("book", "serial", "score"),
  level: some("monograph", "serial"),
  online: some("yes", "no"),
};

const leaf = fc.oneof(
  { arbitrary: index.chain(wordsIn), weight: 6 },
  { arbitrary: index.chain((each) => near(wordsIn(each), wordsIn(each))), weight: 2 },
  index.chain((each) => near(near(wordsIn(each), wordsIn(each)), wordsIn(each))),
  fc.oneof(heading("title", phraseOf(word, 2)), heading("series", word), heading("author", name)),
  heading(
    "subject",
    subject.map((levels) => levels.join(" -- ")),
  ),
  fc.oneof(code("dewey", some("8", "85", ...DEWEY)), ...Object.entries(CODES).map((entry) => code(...entry))),
  fc.record({ op: fc.constant("year"), from: year, to: year }).filter(({ from = 0, to = 9999 }) => from <= to),
);

const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    { arbitrary: leaf, weight: 3 },
    fc.record({ op: fc.constantFrom("and", "or"), of: fc.array(tie("tree"), { minLength: 2, maxLength: 3 }) }),
    fc.record({ op: fc.constant("or"), of: fc.tuple(tie("tree"), tie("tree")) }),
    fc.record({ op: fc.constant("not"), of: tie("tree") }),
  ),
}));

const filterValues = {
  ...CODES,
  year: some("1991", "1995"),
  author: name.map((each) => [each]),
  subject: some("Art", "Art history"),
};
const filter = fc.oneof(
  ...Object.entries(filterValues).map(([facet, values]) =>
    fc.record({ facet: fc.constant(facet), values, exclude: fc.boolean() }),
  ),
);
const scope = fc.constantFrom(undefined, undefined, { library: "b" }, { group: "north" }, { region: "Lazio" });

let catalogue;
beforeAll(async () => {
  catalogue = await indexed(randomMembers(250, SEED), { config: { groups: GROUPS }, sizes: tinySizes });
});

const idsOf = (list) => list.map(({ id }) => id).sort();
const scan = (query) => catalogue.records.filter((record) => matches(record, query));

test("the engine finds the same records as a naive scan, with the same facet counts", async () => {
  let fruitful = 0;
  const property = fc.asyncProperty(tree, fc.array(filter, { maxLength: 2 }), scope, async (query, filters, scope) => {
    const result = await catalogue.engine.search({ ask: { tree: query }, filters, scope, facets: FACETS, limit: 1000 });
    const scoped = Object.entries(scope ?? {}).map(([facet, value]) => ({ facet, values: [value] }));
    const matching = scan(query);
    const under = (filters) =>
      matching.filter((record) => [...scoped, ...filters].every((each) => passes(record, each)));
    expect(idsOf(result.hits)).toEqual(idsOf(under(filters)));
    expect(result.total).toBe(result.hits.length);
    for (const facet of FACETS) {
      const counts = Object.fromEntries(result.facets[facet].map(({ value, count }) => [value, count]));
      expect(counts, facet).toEqual(
        facetCounts(under(filters.filter((each) => each.facet !== facet || each.exclude)), facet),
      );
    }
    expect((await catalogue.engine.search({ ask: { ccl: toCcl(result.set) }, limit: 0 })).total).toBe(result.total);
    if (result.total > 0 && result.total < catalogue.records.length) fruitful++;
  });
  await fc.assert(property, { seed: SEED, numRuns: 200 });
  expect(fruitful).toBeGreaterThan(100);
  expect(catalogue.records.filter(({ sources }) => sources.length > 1).length).toBeGreaterThan(100);
});

test("a query written out for the box finds the same records", async () => {
  const property = fc.asyncProperty(tree, async (query) => {
    const text = toBox(query);
    fc.pre(text !== undefined);
    const { hits } = await catalogue.engine.search({ ask: { tree: parseBox(text).query }, limit: 1000 });
    expect(idsOf(hits), text).toEqual(idsOf(scan(query)));
  });
  await fc.assert(property, { seed: SEED, numRuns: 80 });
});

test("pages follow on from each other in every order, and the order is the one named", async () => {
  const filed = (text) => (text === undefined ? undefined : words(text).join(" "));
  const keys = {
    newest: (hit) => hit.year,
    oldest: (hit) => hit.year,
    title: (hit) => filed(hit.title),
    author: (hit) => filed(hit.authors[0]),
  };
  for (const sort of SORTS) {
    const request = { ask: { box: "the OR of OR war* OR sea" }, sort };
    const { hits } = await catalogue.engine.search({ ...request, limit: 1000 });
    const pages = [];
    for (let offset = 0; offset < hits.length; offset += 30)
      pages.push(...(await catalogue.engine.search({ ...request, offset, limit: 30 })).hits);
    expect(pages).toEqual(hits);
    if (sort === "relevance") continue;
    const values = hits.map(keys[sort.replace("-desc", "")]);
    const known = values.filter((value) => value !== undefined).sort();
    if (sort === "newest" || sort.endsWith("-desc")) known.reverse();
    expect(values, sort).toEqual([...known, ...values.filter((value) => value === undefined)]);
  }
});

test("the box takes any text, and a command either runs or says where it is wrong", async () => {
  const pieces =
    `( ) " “ ” * ? : = < - , AND OR NOT title: year: isbn: like: author= language: war 1990 s1 TW DA la near 3 # ' & 中`.split(
      " ",
    );
  const text = fc.array(
    fc.oneof(fc.constantFrom(...pieces), fc.constant(" "), fc.string({ unit: "binary", maxLength: 2 })),
    { maxLength: 14 },
  );
  const property = fc.asyncProperty(text, fc.constantFrom("", " "), async (parts, gap) => {
    const typed = parts.join(gap);
    expect((await catalogue.engine.search({ ask: { box: typed } })).total).toBeGreaterThanOrEqual(0);
    const problem = await catalogue.engine.search({ ask: { ccl: typed } }).then(
      () => undefined,
      (error) => error.problem ?? error,
    );
    if (problem && problem.code !== "too-far")
      expect(problem.at + problem.length, String(problem)).toBeLessThanOrEqual(typed.length);
  });
  await fc.assert(property, { seed: SEED, numRuns: 400 });
});

test("the forgiving box takes any text, keeps all that the exact one finds, and counts what it lists", async () => {
  const signs = fc.constantFrom(
    ...'the by a. j.r. 12 xii 20,000 "x" title: year:199* NOT OR * ( 中国 한국 ъ мир وال \'s & - 1/3'.split(" "),
  );
  const slipped = word.map((each) => each.slice(1));
  const box = phraseOf(
    fc.oneof({ arbitrary: word, weight: 4 }, slipped, signs, fc.string({ unit: "binary", maxLength: 2 })),
    6,
  );
  const property = fc.asyncProperty(box, async (text) => {
    const all = (more) => catalogue.engine.search({ ask: { box: text }, limit: 1000, ...more });
    const [exact, best, works] = [await all(), await all({ best: true }), await all({ best: true, works: true })];
    const ids = best.hits.map(({ id }) => id);
    expect(ids).toEqual(expect.arrayContaining(exact.hits.map(({ id }) => id)));
    expect([new Set(ids).size, best.total]).toEqual([ids.length, ids.length]);
    expect(Boolean(best.loosened)).toBe(best.total > exact.total);
    expect(works.hits.reduce((sum, { editions = 1 }) => sum + editions, 0)).toBe(best.total);
  });
  await fc.assert(property, { seed: SEED, numRuns: 150 });
});
