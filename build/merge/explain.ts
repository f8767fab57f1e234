import { currentId } from "../../model/config/member.ts";
import { UsageError } from "../../model/errors.ts";
import { nearest } from "../../model/nearest.ts";
import { blankLedger, idText } from "../../project/ledger/ledger.ts";
import { adoptFormerMembers } from "../../project/store/former-members.ts";
import type { Corpus } from "../normalize/corpus.ts";
import { normalize } from "../normalize/normalize.ts";
import { openCorpus } from "../normalize/open-corpus.ts";
import type { BuildContext } from "../shared/context.ts";
import { type Clustering, clusterRecords } from "./cluster.ts";
import { type Comparison, compareSources, numbersOf } from "./comparison.ts";
import { USES } from "./decisions/finder.ts";
import { parseReference, type Reference, referenceText } from "./decisions/references.ts";
import { assignIds } from "./ledger/assign.ts";

export interface ExplainedSource {
  member: string;
  id: string;
  title: string;
  /** The id of the union record that it is part of. */
  record: string;
  /** The place of the line that hides it. */
  hidden?: string;
  corrections?: { field: string; from: string; to: string; place?: string }[];
}

export interface Explanation extends Comparison {
  merged: boolean;
  sources: ExplainedSource[];
  /** The identifiers of theirs that the overrides file blocks, each with its place there. */
  ignored: { identifier: string; place: string }[];
}

export interface RecordExplanation {
  record: string;
  /** Each but the first has the `reason` why it is merged with the first. */
  sources: (ExplainedSource & { reason?: string })[];
}

interface Scene extends Clustering {
  opened: Corpus;
  describe(n: number): ExplainedSource;
}

function referenceIn({ project: { config } }: BuildContext, text: string): Reference {
  const reference = parseReference(text);
  if (!reference) {
    throw new UsageError(
      `"${text}" does not name a record. Write MEMBER:ID, such as teatro:1234, or give the record's address or the id in it.`,
    );
  }
  const ids = config.members.map(({ id }) => id);
  if (reference.kind !== "source" || ids.includes(currentId(config.members, reference.member))) return reference;
  const mend = ids.length > 0 ? `The nearest is "${nearest(reference.member, ids)}".` : "The configuration has none.";
  throw new UsageError(`"${reference.member}" is no member. ${mend}`);
}

function recordsOf({ finder }: Clustering, reference: Reference): number[] {
  const current = finder.current(reference);
  // A name that the overrides file follows through a renumbering is explained too.
  const followed = USES.map((use) => finder.rows(reference, use));
  const records =
    reference.kind === "union"
      ? [...finder.recordsIn(followed[0]), ...current]
      : [...current, ...finder.recordsIn(followed.flat())];
  if (records.length > 0) return [...new Set(records)];
  const name = referenceText(reference);
  if (followed.flat().length > 0)
    throw new UsageError(`The record ${name} was withdrawn: no member sends it any longer.`);
  const mend =
    reference.kind === "source"
      ? `Give the member's own id for it, as "schedario search --json" shows under "sources", and harvest the member first.`
      : "Check it against the site.";
  throw new UsageError(`The catalogue has no record ${name}. ${mend}`);
}

/** Does what a build from this store would, up to the ids, and gives `work` the records that each text names. */
async function withScene<T>(
  context: BuildContext,
  texts: string[],
  work: (scene: Scene, named: number[][]) => T,
): Promise<T> {
  const references = texts.map((text) => referenceIn(context, text));
  adoptFormerMembers(context.project, context.reporter);
  const clustering = await clusterRecords(context, (await normalize(context)).corpus, references);
  const { ledger = blankLedger(0, 0), entered, clusters, hidden, overrides, corrected } = clustering;
  const named = references.map((reference) => recordsOf(clustering, reference));
  const { ids } = assignIds(ledger, entered, clusters);
  const opened = openCorpus(clustering.corpus);
  function describe(n: number): ExplainedSource {
    const { id, title } = opened.document(n);
    const corrections = opened.changes(n).map(({ by, from, to }) => {
      if (typeof by === "number") return { field: "heading", from, to, place: overrides.headings[by].place };
      const line = overrides.correct.findLast(({ fields }, at) => by in fields && corrected[at].records.includes(n));
      return { field: by, from, to, place: line?.place };
    });
    const record = idText(ids.values[clusters.labels[n]]);
    return {
      member: opened.member(n),
      id,
      title,
      record,
      ...(hidden.has(n) && { hidden: hidden.get(n) }),
      ...(corrections.length > 0 && { corrections }),
    };
  }
  try {
    return work({ ...clustering, opened, describe }, named);
  } finally {
    opened.close();
  }
}

/** Why two records are or are not one union record. A union record is represented by one of its sources. */
export function explain(context: BuildContext, first: string, second: string): Promise<Explanation> {
  return withScene(context, [first, second], (scene, [some, others]) => {
    const { opened, clusters, overrides } = scene;
    const pairs = some.flatMap((a) => others.map((b) => [a, b]));
    const pair = pairs.find(([a, b]) => a !== b) ?? pairs[0];
    const identifiers = pair
      .map(opened.document)
      .flatMap((document) => [
        ...numbersOf(document),
        ...(["isbn", "issn"] as const).flatMap(
          (scheme) => document[scheme]?.map((value) => `${scheme}:${value}`) ?? [],
        ),
      ]);
    return {
      merged: clusters.labels[pair[0]] === clusters.labels[pair[1]],
      ...compareSources(pair, opened, scene),
      sources: pair.map(scene.describe),
      ignored: [...overrides.ignore]
        .filter(([identifier]) => identifiers.includes(identifier))
        .map(([identifier, place]) => ({ identifier, place })),
    };
  });
}

/** What one union record is made of, and what the overrides file does to it. */
export function explainRecord(context: BuildContext, text: string): Promise<RecordExplanation> {
  return withScene(context, [text], (scene, [[first]]) => {
    const { labels } = scene.clusters;
    const others = [...labels.keys()].filter((n) => n !== first && labels[n] === labels[first]);
    const reasoned = others.map((n) => ({
      ...scene.describe(n),
      reason: compareSources([first, n], scene.opened, scene).reason,
    }));
    return { record: scene.describe(first).record, sources: [scene.describe(first), ...reasoned] };
  });
}
