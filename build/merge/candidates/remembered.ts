import { join } from "node:path";
import type { Job } from "../../../io/workers/pool.ts";
import { Cache } from "../../../model/cache.ts";
import { hash } from "../../../model/hash.ts";
import type { Reporter } from "../../../model/progress.ts";
import type { CorpusFiles } from "../../normalize/open-corpus.ts";
import { doublesOf, integersOf, readCacheFile, writeCacheFile } from "../../shared/cache-file.ts";
import { cacheKeyWith } from "../../shared/cache-key.ts";
import type { BuildContext } from "../../shared/context.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { IntList } from "../../shared/int-list.ts";
import { batchesOf, countOf, type Lists, listAt } from "../../shared/lists.ts";
import type { Constraints } from "./candidate.ts";

/** Records to work on: buckets, or groups of matches. */
export interface Batch {
  corpus: CorpusFiles;
  constraints: Constraints;
  lists: Lists;
}

/** For each list of a batch, it gives pairs of places in that list. */
export type PairJob = Job<Batch, Lists>;

const BATCH = 4000;
/** The same records often share several keys, and those buckets come close together. */
const RECENT_LISTS = 50_000;

function readAnswers(path: string, reporter: Reporter): (cacheKey: number) => Int32Array | undefined {
  const sections = readCacheFile(path, (message) => reporter.warn(message));
  if (!sections) return () => undefined;
  const cacheKeys = doublesOf(sections[0]);
  const answers = { starts: integersOf(sections[1]), items: integersOf(sections[2]) };
  const table = new HashTable(cacheKeys.length);
  for (let row = 0; row < cacheKeys.length; row++) table.set(cacheKeys[row], row);
  return (cacheKey) => (table.get(cacheKey) < 0 ? undefined : listAt(answers, table.get(cacheKey)));
}

/**
 * The pairs of records that `job` finds in the lists. It is run only on those that the last build did not meet with
 * the very same records: for the others, that build's answer still holds. `cacheKeys` has one for each record.
 */
export async function findPairs(
  { pool, project, reporter }: BuildContext,
  job: PairJob,
  { corpus, constraints, cacheKeys }: Omit<Batch, "lists"> & { cacheKeys: Float64Array },
  lists: Iterable<ArrayLike<number>>,
): Promise<Int32Array> {
  const path = join(project.cache, "matches", job.name);
  const answerTo = readAnswers(path, reporter);
  const rules = hash([...constraints.ignored].sort().join(" "));
  const cacheKeyOf = (list: ArrayLike<number>): number => {
    let cacheKey = rules;
    for (let at = 0; at < list.length; at++) {
      cacheKey = cacheKeyWith(cacheKey, cacheKeys[list[at]]);
      const apart = constraints.apart.get(list[at]);
      if (apart) cacheKey = [-1, list[at], ...apart].reduce(cacheKeyWith, cacheKey);
    }
    return cacheKey;
  };

  const [pairs, starts, places] = [new IntList(), new IntList(), new IntList()];
  const answered: number[] = [];
  starts.push(0);
  const take = (list: ArrayLike<number>, cacheKey: number, answer: Int32Array): void => {
    for (const place of answer) {
      pairs.push(list[place]);
      places.push(place);
    }
    answered.push(cacheKey);
    starts.push(places.length);
  };

  function* unanswered(): Generator<ArrayLike<number>> {
    const recent = new Cache<number, true>(RECENT_LISTS);
    for (const list of lists) {
      const cacheKey = cacheKeyOf(list);
      if (recent.peek(cacheKey)) continue;
      recent.set(cacheKey, true);
      const answer = answerTo(cacheKey);
      if (answer) take(list, cacheKey, answer);
      else yield list;
    }
  }
  const asked: Lists[] = [];
  function* batches(): Generator<Batch> {
    for (const batch of batchesOf(unanswered(), BATCH)) {
      asked.push(batch);
      yield { corpus, constraints, lists: batch };
    }
  }
  for await (const answers of pool.map(job, batches())) {
    const batch = asked.shift() as Lists;
    for (let n = 0; n < countOf(batch); n++) take(listAt(batch, n), cacheKeyOf(listAt(batch, n)), listAt(answers, n));
  }
  writeCacheFile(path, [Float64Array.from(answered), starts.finish(), places.finish()]);
  return pairs.finish();
}
