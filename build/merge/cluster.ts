import type { CorpusFiles } from "../normalize/open-corpus.ts";
import type { BuildContext } from "../shared/context.ts";
import type { Partition } from "../shared/disjoint-sets.ts";
import type { Constraints } from "./candidates/candidate.ts";
import { matchRecords } from "./candidates/match.ts";
import { forceMerges, type Rulings, rulingsOf } from "./overrides.ts";
import { type Overrides, readOverrides } from "./overrides-file.ts";
import { type Columns, scan } from "./scan.ts";

export interface Clustering {
  columns: Columns;
  overrides: Overrides;
  rulings: Rulings;
  constraints: Constraints;
  /** Records that matches connect, directly or through others. */
  groups: Partition;
  /** The union records. */
  clusters: Partition;
}

/** Decides which records are one edition. It writes only to the cache, so `explain` sees just what `build` would do. */
export async function clusterRecords(context: BuildContext, corpus: CorpusFiles): Promise<Clustering> {
  const overrides = readOverrides(context.project);
  const ignored = new Set(overrides.ignore.keys());
  const columns = await scan(context, corpus, ignored);
  const rulings = rulingsOf(overrides, columns, context.reporter);
  const constraints = { ignored, apart: rulings.apart };
  const { groups, editions } = await matchRecords(context, corpus, columns, constraints);
  return { columns, overrides, rulings, constraints, groups, clusters: forceMerges(editions, rulings) };
}
