// Decides which records are one edition, under the overrides file. It writes only to the cache, so `explain` sees
// just what `build` would do.
import { readLedger } from "../../project/ledger/file.ts";
import { blankLedger, type Ledger } from "../../project/ledger/ledger.ts";
import type { Corpus } from "../normalize/corpus.ts";
import { type CorpusFiles, openCorpus } from "../normalize/open-corpus.ts";
import type { BuildContext } from "../shared/context.ts";
import type { Partition } from "../shared/disjoint-sets.ts";
import type { Constraints } from "./candidates/candidate.ts";
import { matchRecords } from "./candidates/match.ts";
import { fieldsByRecord, withCorrections } from "./decisions/correct.ts";
import { Finder, USES, type Use } from "./decisions/finder.ts";
import { hiddenRecords } from "./decisions/hide.ts";
import { linesNamingRecords, type Overrides, readOverrides } from "./decisions/overrides-file.ts";
import { type Reference, referenceText } from "./decisions/references.ts";
import { forceMerges, type Locate, type Ruling, type Rulings, rulingsOf } from "./decisions/rulings.ts";
import { type Entered, enterSources } from "./ledger/enter.ts";
import { sourcesOf } from "./ledger/sources.ts";
import { type Columns, scan } from "./scan.ts";

export interface Clustering {
  /** With the corrections, and still with the hidden records. */
  corpus: CorpusFiles;
  columns: Columns;
  /** The store's ledger, if it has one, and this build's records in it. */
  ledger?: Ledger;
  entered: Entered;
  finder: Finder;
  overrides: Overrides;
  rulings: Rulings;
  /** The records of each line of `overrides.correct`. */
  corrected: Ruling[];
  /** The hidden records, each with the place of the line that hides it. */
  hidden: Map<number, string>;
  constraints: Constraints;
  /** Records that matches connect, directly or through others. */
  groups: Partition;
  /** The union records. */
  clusters: Partition;
}

export const sourceName = (corpus: Corpus, n: number): string => `${corpus.member(n)}:${corpus.sent(n).id}`;

/** A record that is not there gets a warning, not an error: its library may have deleted it overnight. */
function locator({ reporter }: BuildContext, corpus: Corpus, finder: Finder, use: Use): Locate {
  return (reference, place) => {
    const name = referenceText(reference);
    const records = finder.recordsIn(finder.rows(reference, use));
    const [bearer] = reference.kind === "source" ? finder.current(reference) : [];
    if (records.length === 0 && use !== "hide")
      reporter.warn(`${place}: the catalogue has no record ${name}. Correct it or remove it.`);
    else if (records.length > 0 && bearer !== undefined && !records.includes(bearer)) {
      const now = sourceName(corpus, records[0]);
      reporter.warn(
        `${place}: ${name} is now the id of another record. This line still applies to the first, which has become ${now}. Write that, or its union id.`,
      );
    }
    return records;
  };
}

/** A correction of a union record holds for all its sources, including one that has joined it since. */
function spread(corrected: Ruling[], { correct }: Overrides, { labels }: Partition): Ruling[] {
  const isUnion = (line: number): boolean => correct[line].records[0].kind === "union";
  const sources = new Map(
    corrected.flatMap(({ records }, line) =>
      (isUnion(line) ? records : []).map((n): [number, number[]] => [labels[n], []]),
    ),
  );
  if (sources.size > 0) for (let n = 0; n < labels.length; n++) sources.get(labels[n])?.push(n);
  return corrected.map(({ place, records }, line) => ({
    place,
    records: isUnion(line) ? [...new Set(records.flatMap((n) => sources.get(labels[n]) ?? []))] : records,
  }));
}

/** `asked` are names, besides those of the overrides file, that the caller will give to the finder. */
export async function clusterRecords(
  context: BuildContext,
  sent: CorpusFiles,
  asked: Reference[] = [],
): Promise<Clustering> {
  const { project, reporter } = context;
  const warn = (message: string): void => reporter.warn(message);
  const overrides = readOverrides(project);
  const ledger = readLedger(project.store);
  const before = ledger ?? blankLedger(0, 0);
  const ignored = new Set(overrides.ignore.keys());
  let columns = await scan(context, sent, []);
  const opened = openCorpus(sent);
  try {
    const entered = enterSources(before, sourcesOf(opened, columns, project.config.members));
    const references = [...linesNamingRecords(overrides).flatMap(({ records }) => records), ...asked];
    const finder = new Finder(before, entered, columns, project.config.members, references, [...ignored]);
    const [toMatch, toCorrect, toHide] = USES.map((use) => locator(context, opened, finder, use));
    for (const [identifier, place] of overrides.ignore)
      if (finder.bearing(identifier).length === 0)
        warn(`${place}: no record is matched on ${identifier}. Correct it or remove it.`);
    for (const { place, records } of overrides.hide) toHide(records[0], place);
    const named = overrides.correct.map(({ place, records }) => ({ place, records: toCorrect(records[0], place) }));
    const rulings = rulingsOf(overrides, toMatch);

    const corpus = await withCorrections(context, sent, overrides, named);
    if (corpus !== sent || ignored.size > 0) columns = await scan(context, corpus, ignored);
    const constraints = { ignored, apart: rulings.apart };
    const { groups, editions } = await matchRecords(context, corpus, columns, constraints);
    const clusters = forceMerges(editions, rulings);

    const corrected = spread(named, overrides, clusters);
    if (corpus.corrections && corrected.some(({ records }, line) => records.length > named[line].records.length)) {
      corpus.corrections.records = fieldsByRecord(overrides, corrected);
      columns = await scan(context, corpus, ignored);
    }
    const name = (n: number): string => sourceName(opened, n);
    const hidden = hiddenRecords(overrides.hide, { finder, entered, clusters, apart: rulings.apart, warn, name });
    return {
      corpus,
      columns,
      ledger,
      entered,
      finder,
      overrides,
      rulings,
      corrected,
      hidden,
      constraints,
      groups,
      clusters,
    };
  } finally {
    opened.close();
  }
}
