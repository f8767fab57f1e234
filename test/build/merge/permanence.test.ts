import { readFile } from "node:fs/promises";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { buildIndex } from "../../../build/index/build-index.ts";
import { merge } from "../../../build/merge/merge.ts";
import { normalize } from "../../../build/normalize/normalize.ts";
import { withBuildContext } from "../../../build/with-context.ts";
import { silentReporter } from "../../../model/progress.ts";
import { openEngine } from "../../../search/engine.ts";
import { folder } from "../../support/folder.ts";
import { edition, harvested } from "../../support/merge.ts";

const TITLES = ["The salt roads", "Gardens of the southern hills", "A winter at sea"];
const member = fc.constantFrom("a", "b", "c");
const id = fc.constantFrom("1", "2", "3");
const change = fc.oneof(
  {
    weight: 6,
    arbitrary: fc.record({
      member,
      id,
      book: fc.record({ title: fc.constantFrom(...TITLES), year: fc.constantFrom(1980, 2010) }),
    }),
  },
  { weight: 2, arbitrary: fc.record({ member, id }) },
  { weight: 1, arbitrary: fc.record({ member }) },
);

/** Puts a book, takes one away, or takes a whole member away. */
function apply(consortium, { member, id, book }) {
  if (book) consortium[member] = { ...consortium[member], [id]: book };
  else if (id) delete consortium[member]?.[id];
  else delete consortium[member];
}

const sourcesOf = (record) => record.sources.map(({ member, id }) => `${member}:${id}`);

test("over many builds that change, add and remove records and members, every id ever published resolves", async () => {
  const seen = new Set();
  const nights = fc.array(fc.array(change, { minLength: 2, maxLength: 6 }), { minLength: 10, maxLength: 10 });
  const permanent = fc.asyncProperty(nights, async (history) => {
    const root = folder();
    const consortium = { z: { 1: { title: "A book that stays", year: 1950 } } };
    const published = new Set();
    let last = [];
    for (const changes of history) {
      for (const each of changes) apply(consortium, each);
      const members = Object.entries(consortium)
        .map(([name, books]) => [
          name,
          Object.entries(books).map(([id, { title, year }]) => edition(id, { year, 245: `10 $a${title}` })),
        ])
        .filter(([, records]) => records.length > 0);
      const project = await harvested(Object.fromEntries(members), { root });
      const staging = folder();
      await withBuildContext(project, { reporter: silentReporter, workers: 0, staging }, async (context) => {
        const { union, saveLedger } = await merge(context, (await normalize(context)).corpus);
        await buildIndex(context, union);
        saveLedger();
      });

      const engine = await openEngine((path) => readFile(join(staging, path)));
      const records = [];
      for await (const record of engine.records()) records.push(record);
      for (const record of records) published.add(record.id);
      const present = records.flatMap(sourcesOf);
      for (const id of published) {
        const { status, record } = await engine.record(id);
        seen.add(record && record.id !== id ? "retired" : status);
        expect(["found", "withdrawn"]).toContain(status);
        const stayed = last
          .filter((each) => each.id === id)
          .flatMap(sourcesOf)
          .filter((source) => present.includes(source));
        if (stayed.length > 0) expect(sourcesOf(record).some((source) => stayed.includes(source))).toBe(true);
      }
      last = records;
    }
  });
  await fc.assert(permanent, { seed: 5, numRuns: 4, endOnFailure: true });
  expect([...seen].sort()).toEqual(["found", "retired", "withdrawn"]);
});
