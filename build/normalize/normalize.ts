import type { Member } from "../../model/config/member.ts";
import { hash } from "../../model/hash.ts";
import { openMember } from "../../project/store/open-member.ts";
import type { KeyRange } from "../../project/store/types.ts";
import type { BuildContext } from "../shared/context.ts";
import { indexAttachments } from "./attachments.ts";
import { aboutUnusedCodes } from "./codes-in-use.ts";
import type { MemberSummary } from "./corpus.ts";
import { mapRange, type RangeInput } from "./map-range.ts";
import { digestOf, type MemberIndex, packPath, prepareCache, readIndex } from "./member-cache.ts";
import { MemberRun } from "./member-run.ts";
import { membershipWarnings } from "./membership.ts";
import type { CorpusFiles } from "./open-corpus.ts";
import { hasReport, prepareReports } from "./quality-report.ts";
import { ROW_BYTES } from "./rows.ts";

const RECORDS_PER_JOB = 1000;

interface Plan {
  member: Member;
  settings: string;
  revision: string;
  records: number;
  /** None, if the cache is up to date. */
  ranges?: KeyRange[];
  index?: MemberIndex;
  run?: MemberRun;
}

function planFor(context: BuildContext, member: Member, directory: string): Plan[] {
  const { project, release } = context;
  const store = openMember(project, member.id);
  if (!store) return [];
  try {
    const { id } = member;
    const { languages } = project.config.site;
    // A source's own settings are part of each record's cache key.
    const settings = digestOf(JSON.stringify([release, directory, languages[0], { ...member, sources: [] }]));
    const revision = digestOf(JSON.stringify([store.revision, store.counts, store.parts]));
    const index = readIndex(context, id, settings);
    const isCurrent = index?.revision === revision && hasReport(project, id);
    const ranges = isCurrent ? undefined : store.ranges(RECORDS_PER_JOB);
    return [{ member, settings, revision, records: store.counts.live, ranges, index }];
  } finally {
    store.close();
  }
}

function corpusOf(context: BuildContext, indexes: MemberIndex[]): CorpusFiles {
  return {
    members: indexes.map(({ settings, summary, rows, documents }) => ({
      id: summary.member,
      cacheKey: hash(settings),
      pack: packPath(context.project, summary.member),
      rows: rows.bytes,
      published: documents,
      hasHoldingsRecords: summary.holdingsRecords !== undefined,
    })),
    attachments: indexAttachments(indexes.map(({ links }) => links)),
    hasAuthorities: indexes.some(({ hasAuthorities }) => hasAuthorities),
    hasAuthorityFiles: indexes.some(({ summary }) => summary.authorityRecords !== undefined),
  };
}

/** Turns every record of the store into a virtual document, but for those that the last build has done already. */
export async function normalize(context: BuildContext): Promise<{ corpus: CorpusFiles; members: MemberSummary[] }> {
  const { pool, reporter } = context;
  const { config } = context.project;
  const members = config.members.filter(({ sources }) => sources.length > 0);
  // Only a nested site's copies are placed by the store, which then needs the whole directory.
  const nests = members.some(({ sources }) => sources.some((source) => source.site !== undefined));
  const project = nests ? context.project : { ...context.project, config: { ...config, members } };
  const libraries = JSON.stringify(
    config.members.map(({ id, formerly, name, isil, codes, collective }) => ({
      id,
      formerly,
      name,
      isil,
      codes,
      collective,
    })),
  );
  const directory = digestOf(libraries);
  const plans = members
    .toSorted((a, b) => (a.id < b.id ? -1 : 1))
    .flatMap((member) => planFor(context, member, directory));
  const ids = plans.map(({ member }) => member.id);
  prepareCache(project, ids);
  prepareReports(project, ids);

  const stale = new Map(plans.filter(({ ranges }) => ranges).map((plan) => [plan.member.id, plan]));
  function* jobs(): Generator<RangeInput> {
    for (const plan of stale.values()) {
      const { member, settings } = plan;
      plan.run = new MemberRun(project, member, plan.records, plan.index);
      for (const range of plan.ranges ?? []) {
        yield { project, libraries, member: member.id, settings, range, cached: plan.run.cached };
      }
    }
  }
  const total = [...stale.values()].reduce((sum, { records }) => sum + records, 0);
  const task = reporter.task("Normalizing", { total, unit: "records" });
  for await (const output of pool.map(mapRange, jobs())) {
    stale.get(output.member)?.run?.add(output);
    task.advance(output.rows.length / ROW_BYTES);
  }
  const indexes = plans.map(
    ({ run, index, settings, revision }) => run?.finish(settings, revision) ?? (index as MemberIndex),
  );
  task.done();
  for (const warning of membershipWarnings(context.project)) reporter.warn(warning);
  for (const { summary, unmatched } of indexes)
    for (const label of unmatched)
      reporter.warn(`${summary.member}: ${label} matches no record. Correct it or remove it.`);
  // A member that has not been harvested yet may have any code.
  if (indexes.length > 0 && indexes.length === members.length) {
    const met = indexes.flatMap(({ codes }) => codes);
    for (const warning of aboutUnusedCodes(config.members, met)) reporter.warn(warning);
  }
  const summaries = new Map(indexes.map(({ summary }) => [summary.member, summary]));
  return { corpus: corpusOf(context, indexes), members: members.flatMap(({ id }) => summaries.get(id) ?? []) };
}
