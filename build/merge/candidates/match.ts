import type { CorpusFiles } from "../../normalize/open-corpus.ts";
import type { BuildContext } from "../../shared/context.ts";
import { DisjointSets, type Partition } from "../../shared/disjoint-sets.ts";
import { HashTable } from "../../shared/hash-table.ts";
import { listAt, listsByLabel } from "../../shared/lists.ts";
import type { Columns } from "../scan.ts";
import { bucketsOf } from "./buckets.ts";
import type { Constraints } from "./candidate.ts";
import { divideJob } from "./clusters.ts";
import { matchJob } from "./pairs.ts";
import { findPairs } from "./remembered.ts";

interface Matching {
  /** Records that matches connect, directly or through others. */
  groups: Partition;
  /** The groups, divided so that none holds a conflict. */
  editions: Partition;
}

export async function matchRecords(
  context: BuildContext,
  corpus: CorpusFiles,
  { keys, spans, cacheKeys }: Columns,
  constraints: Constraints,
): Promise<Matching> {
  const size = cacheKeys.length;
  const records = { corpus, constraints, cacheKeys };
  const connected = new DisjointSets(size);
  const matchCounts = new Int32Array(size);
  const matches = await findPairs(context, matchJob, records, bucketsOf(keys, spans));
  const counted = new HashTable(matches.length / 2);
  for (let at = 0; at < matches.length; at += 2) {
    const [a, b] = [Math.min(matches[at], matches[at + 1]), Math.max(matches[at], matches[at + 1])];
    connected.join(a, b);
    if (counted.get(a * size + b) >= 0) continue;
    counted.set(a * size + b, 0);
    matchCounts[a]++;
    matchCounts[b]++;
  }
  const groups = connected.partition();
  const grouped = listsByLabel(groups.labels, groups.count);

  const editions = new DisjointSets(size);
  const doubtful: Int32Array[] = [];
  for (let n = 0; n < groups.count; n++) {
    if (grouped.starts[n + 1] - grouped.starts[n] === 1) continue;
    const group = listAt(grouped, n);
    // Where every record matches every other, which is the common case, there is no conflict to look for.
    if (group.every((record) => matchCounts[record] === group.length - 1))
      for (const record of group) editions.join(group[0], record);
    else doubtful.push(group);
  }
  const pairs = await findPairs(context, divideJob, records, doubtful);
  for (let at = 0; at < pairs.length; at += 2) editions.join(pairs[at], pairs[at + 1]);
  return { groups, editions: editions.partition() };
}
