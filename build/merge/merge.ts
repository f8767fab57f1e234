import { readFileSync } from "node:fs";
import { ledgerPath, packLedger, sameLedger, writeLedger } from "../../project/ledger/file.ts";
import { blankLedger } from "../../project/ledger/ledger.ts";
import type { MemberSummary } from "../normalize/corpus.ts";
import { type CorpusFiles, openCorpus } from "../normalize/open-corpus.ts";
import { cacheKeyWith } from "../shared/cache-key.ts";
import type { BuildContext } from "../shared/context.ts";
import type { Lists } from "../shared/lists.ts";
import { clusterRecords } from "./cluster.ts";
import { reportDecisions } from "./decisions/report.ts";
import { withoutHidden } from "./decisions/without-hidden.ts";
import { assignIds } from "./ledger/assign.ts";
import { warnIfLedgerLost } from "./ledger/missing.ts";
import { type Links, linkRecords, withRelated } from "./related/links.ts";
import { bestFirst } from "./union-record.ts";
import type { UnionFiles } from "./union-table.ts";

export interface Merged {
  /** Its corpus has the corrections, and lacks the hidden records. Only that corpus may be published. */
  union: UnionFiles;
  /** As `normalize` gave them, but with the hidden records counted as reported. */
  members: MemberSummary[];
  /** Records the ids. Call it just before the site that publishes them is swapped in. */
  saveLedger(): void;
}

/** Gathers the corpus into union records, and gives each its permanent id. */
export async function merge(context: BuildContext, sent: CorpusFiles): Promise<Merged> {
  const { store, config } = context.project;
  const task = context.reporter.task("Merging");
  const clustering = await clusterRecords(context, sent);
  const before = clustering.ledger;
  if (!before) warnIfLedgerLost(context);
  const assigned = assignIds(before ?? blankLedger(0, 0), clustering.entered, clustering.clusters);
  const ledger = { ...assigned.ledger, pins: clustering.finder.pins() };
  const changed = !before || !sameLedger(before, ledger);
  const ledgerFile = ledgerPath(changed ? context.scratch : store);
  if (changed) writeLedger(context.scratch, packLedger(ledger, before && readFileSync(ledgerPath(store))));

  const { corpus, columns, clusters, rulings, ids } = await withoutHidden(context, clustering, assigned.ids);
  const sources = bestFirst(clusters, columns.fullness);
  const opened = openCorpus(corpus);
  const links = linkRecords(opened, columns, clusters, sources, rulings);
  opened.close();
  const members = config.members.filter((member) => member.sources.length > 0);
  const cacheKeys = cacheKeysOf(ids.values, sources, columns.cacheKeys, links);
  const summaries = await reportDecisions(context, clustering, corpus);
  task.done();
  return {
    union: { corpus, members, sources, links, ids, cacheKeys, ledger: ledgerFile },
    members: summaries,
    saveLedger() {
      if (changed) writeLedger(store, readFileSync(ledgerFile));
    },
  };
}

function cacheKeysOf(ids: Float64Array, { starts, items }: Lists, documents: Float64Array, links: Links): Float64Array {
  const own = ids.map((id, n) => {
    let cacheKey = id;
    for (let at = starts[n]; at < starts[n + 1]; at++) cacheKey = cacheKeyWith(cacheKey, documents[items[at]]);
    return cacheKey;
  });
  return withRelated(own, links);
}
