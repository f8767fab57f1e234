import { forMatching } from "../../../matching/titles/retitle.ts";
import { whyOneWork, whyTwoWorks } from "../../../matching/works/reasons.ts";
import { workOf } from "../../../matching/works/work.ts";
import type { Corpus } from "../../normalize/corpus.ts";
import { listAt } from "../../shared/lists.ts";
import type { Clustering } from "../cluster.ts";
import { bestFirst } from "../union-record.ts";
import { linkRecords } from "./links.ts";
import { linkedRecord, linkKind } from "./named.ts";
import { ONE_WORK, type WorkRulings } from "./works.ts";

/** Whether two source records, by their numbers in the corpus, are editions of one work, and why. */
export function explainWork(pair: number[], corpus: Corpus, clustering: Clustering): { same: boolean; reason: string } {
  const { columns, clusters, rulings } = clustering;
  const [a, b] = pair.map((n) => clusters.labels[n]);
  if (a === b) return { same: true, reason: "They are one edition." };
  const sources = bestFirst(clusters, columns.fullness);
  const links = linkRecords(corpus, columns, clusters, sources, rulings);
  const same = links.workOf[a] === links.workOf[b];
  const naming = (lines: WorkRulings["sameWork"] = [], wanted: number[]): string | undefined =>
    lines.find(({ records }) => wanted.every((n) => records.some((each) => clusters.labels[each] === n)))?.place;
  const [x, y] = [a, b].map((n) => workOf(forMatching(corpus.document(listAt(sources, n)[0]))));
  if (!same) {
    const place =
      naming(rulings.separateWorks, [a, b]) ??
      (whyOneWork(x, y) && (naming(rulings.separateWorks, [a]) ?? naming(rulings.separateWorks, [b])));
    return { same, reason: place ? `The overrides file keeps their works apart (${place}).` : whyTwoWorks(x, y) };
  }
  const joins = (place?: string): string | undefined => place && `The overrides file joins their works (${place}).`;
  const isLinked = listAt(links.named, a).some((link) => linkedRecord(link) === b && ONE_WORK.includes(linkKind(link)));
  const through = rulings.sameWork?.find(
    ({ records }) => links.workOf[clusters.labels[records[0]]] === links.workOf[a],
  );
  const reason =
    joins(naming(rulings.sameWork, [a, b])) ??
    whyOneWork(x, y) ??
    (isLinked
      ? "A linking field of one names the other as its edition, format or translation."
      : joins(through?.place));
  return { same, reason: reason ?? "Other editions join them, by a uniform or original title or a linking field." };
}
