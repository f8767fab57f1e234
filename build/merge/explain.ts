import { UsageError } from "../../model/errors.ts";
import { nearest } from "../../model/nearest.ts";
import { readLedger } from "../../project/ledger/file.ts";
import { blankLedger, idText } from "../../project/ledger/ledger.ts";
import { normalize } from "../normalize/normalize.ts";
import { openCorpus } from "../normalize/open-corpus.ts";
import type { BuildContext } from "../shared/context.ts";
import { clusterRecords } from "./cluster.ts";
import { type Comparison, compareSources, numbersOf } from "./comparison.ts";
import { assignIds } from "./ledger/assign.ts";
import { locate, parseReference, type Reference, referenceText } from "./references.ts";

export interface Explanation extends Comparison {
  merged: boolean;
  /** `record` is the id of the union record that the source is part of. */
  sources: { member: string; id: string; title: string; record: string }[];
  /** The identifiers of theirs that the overrides file blocks, each with its place there. */
  ignored: { identifier: string; place: string }[];
}

function referenceIn({ project }: BuildContext, text: string): Reference {
  const reference = parseReference(text);
  if (!reference) throw new UsageError(`"${text}" does not name a record. Write MEMBER:ID, such as teatro:1234.`);
  const ids = project.config.members.map(({ id }) => id);
  if (ids.includes(reference.member)) return reference;
  const mend = ids.length > 0 ? `The nearest is "${nearest(reference.member, ids)}".` : "The configuration has none.";
  throw new UsageError(`"${reference.member}" is no member. ${mend}`);
}

/** Why two source records, each written MEMBER:ID, are or are not one union record in a build from this store. */
export async function explain(context: BuildContext, first: string, second: string): Promise<Explanation> {
  const references = [first, second].map((text) => referenceIn(context, text));
  const { corpus: files } = await normalize(context);
  const clustering = await clusterRecords(context, files);
  const { columns, clusters, overrides } = clustering;
  const pair = locate(references, columns).map((n, index) => {
    if (n !== undefined) return n;
    throw new UsageError(
      `The catalogue has no record ${referenceText(references[index])}. Give the member's own id for it, ` +
        'as "schedario search --json" shows under "sources", and harvest the member first.',
    );
  });
  const { ids } = assignIds(readLedger(context.project.store) ?? blankLedger(0, 0), columns, clusters);
  const corpus = openCorpus(files);
  try {
    const documents = pair.map((n) => corpus.document(n));
    const identifiers = documents.flatMap((document) => [
      ...numbersOf(document),
      ...(["isbn", "issn"] as const).flatMap((scheme) => document[scheme]?.map((value) => `${scheme}:${value}`) ?? []),
    ]);
    return {
      merged: clusters.labels[pair[0]] === clusters.labels[pair[1]],
      ...compareSources(pair, corpus, clustering),
      sources: pair.map((n, index) => ({
        member: corpus.member(n),
        id: documents[index].id,
        title: documents[index].title,
        record: idText(ids.values[clusters.labels[n]]),
      })),
      ignored: [...overrides.ignore]
        .filter(([identifier]) => identifiers.includes(identifier))
        .map(([identifier, place]) => ({ identifier, place })),
    };
  } finally {
    corpus.close();
  }
}
