import type { BuildContext } from "../../shared/context.ts";
import { sharedIntegers } from "../../shared/lists.ts";
import type { Clustering } from "../cluster.ts";
import { type AssignedIds, withdraw } from "../ledger/assign.ts";
import { NONE } from "../ledger/sources.ts";
import { scan } from "../scan.ts";
import type { Ruling, Rulings } from "./rulings.ts";

type Shown = Pick<Clustering, "corpus" | "columns" | "clusters"> & {
  rulings: Pick<Rulings, "sameWork" | "separateWorks">;
  ids: AssignedIds;
};

/** Numbers the records afresh without the hidden ones, so that no later stage can meet them. Their ids are withdrawn. */
export async function withoutHidden(context: BuildContext, clustering: Clustering, ids: AssignedIds): Promise<Shown> {
  const { hidden, clusters, rulings, constraints } = clustering;
  if (hidden.size === 0) return { ...clustering, ids };
  const shown = sharedIntegers(clusters.labels.length - hidden.size);
  const labels = sharedIntegers(shown.length);
  const numbers = new Int32Array(clusters.labels.length).fill(NONE);
  const clusterNumbers = new Int32Array(clusters.count).fill(NONE);
  let [next, count] = [0, 0];
  clusters.labels.forEach((label, n) => {
    if (hidden.has(n)) return;
    if (clusterNumbers[label] === NONE) clusterNumbers[label] = count++;
    labels[next] = clusterNumbers[label];
    numbers[n] = next;
    shown[next++] = n;
  });
  const renumbered = (lines: Ruling[]): Ruling[] =>
    lines.map(({ place, records }) => ({ place, records: records.map((n) => numbers[n]).filter((n) => n !== NONE) }));
  const corpus = { ...clustering.corpus, shown };
  return {
    corpus,
    columns: await scan(context, corpus, constraints.ignored),
    clusters: { labels, count },
    rulings: { sameWork: renumbered(rulings.sameWork), separateWorks: renumbered(rulings.separateWorks) },
    ids: withdraw(ids, clusterNumbers),
  };
}
