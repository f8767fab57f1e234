import { randomUUID } from "node:crypto";
import { rmSync } from "node:fs";
import PQueue from "p-queue";
import { currentId, type Member } from "../model/config/member.ts";
import { type Reporter, silentReporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { unknownMember } from "../model/unknown-member.ts";
import { nameSources } from "../project/source-identity.ts";
import { resolveSecrets } from "../project/source-secrets.ts";
import { removeDatabase, scratchFolder, storedMembers, storeFile } from "../project/store/database.ts";
import { adoptFormerMembers } from "../project/store/former-members.ts";
import { readLog } from "../project/store/log.ts";
import { reachedTwice } from "../project/store/open-member.ts";
import type { HarvestOutcome } from "../project/store/outcome.ts";
import { openingFault } from "../project/store/verify.ts";
import { harvestMember } from "./harvest-member.ts";
import type { MemberHarvest } from "./job.ts";
import { harvestOnThread, type Threads, worthThreads } from "./threads.ts";
import { NOT_BEGUN } from "./visit-source.ts";

export interface HarvestOptions {
  /** The ids of the members to harvest, whatever their schedules. Default: all that are due. */
  members?: readonly string[];
  /** Even named members are harvested only if they are due. */
  due?: boolean;
  /** Fetch and read everything again, trusting no checkpoint. */
  full?: boolean;
  /** Apply a harvest that removes more than the configured share of a member. */
  acceptRemovals?: boolean;
  /** For single members, in place of the options above. */
  each?: Record<string, Partial<Pick<MemberHarvest, "full" | "onlyIfDue" | "acceptRemovals" | "published">>>;
  /** The time, in milliseconds since 1970, at which the sources that have not ended fail. Their last good data stands. */
  deadline?: number;
  reporter?: Reporter;
  /** Where several members have large files, they are read on these. */
  threads?: Threads;
}

/** Brings the store up to date. The caller holds its lock. A source's failure is in the outcome, and is not thrown. */
export async function harvestMembers(project: Project, options: HarvestOptions = {}): Promise<HarvestOutcome[]> {
  const { members = [], due = false, full = false, acceptRemovals = false, reporter = silentReporter } = options;
  const onlyIfDue = due || !(full || acceptRemovals || members.length > 0);
  const run = randomUUID();
  const jobs = chooseMembers(project, members, reporter).map(
    (member): MemberHarvest => ({
      project,
      member,
      sources: sourcesOf(project, member),
      full,
      onlyIfDue,
      acceptRemovals,
      deadline: options.deadline,
      run,
      reporter,
      ...options.each?.[member.id],
    }),
  );
  adoptFormerMembers(project, reporter);
  if (members.length === 0) dropFalseStarts(project);
  const clearScratch = (): void => rmSync(scratchFolder(project.store), { recursive: true, force: true });
  clearScratch();
  const queue = new PQueue({ concurrency: project.config.harvest.concurrency });
  const { threads } = options;
  const large = threads && threads.size > 1 ? await worthThreads(jobs) : [];
  const begun = new Map(large.map((job) => [job, harvestOnThread(threads as Threads, job)]));
  for (const job of inTurn(jobs, members))
    if (!begun.has(job))
      begun.set(
        job,
        queue.add(() => harvestMember(job)),
      );
  const results = await Promise.allSettled(jobs.map((job) => begun.get(job) as Promise<HarvestOutcome>));
  clearScratch();
  const outcomes = results.map((result) => {
    if (result.status === "rejected") throw result.reason;
    return result.value;
  });
  if (jobs.some(({ sources }) => sources.some(({ kind }) => kind === "site"))) {
    for (const { member, library, kept } of reachedTwice(project)) {
      reporter.warn(`${member}: ${library.name} is also reached through ${kept.member}, and is counted only there.`);
    }
  }
  return outcomes;
}

/** Named members go in the order given. Before all go those that the last harvest had no time for. */
function inTurn(jobs: readonly MemberHarvest[], named: readonly string[]): MemberHarvest[] {
  const missedTurn = ({ project: { store }, member: { id }, deadline }: MemberHarvest): boolean =>
    deadline !== undefined &&
    !openingFault(store, id) &&
    readLog(store, id, 1).harvests[0]?.failures[0]?.message.includes(NOT_BEGUN);
  const places = new Map(jobs.map((job) => [job, missedTurn(job) ? -2 : named.indexOf(job.member.id)]));
  return jobs.toSorted((a, b) => (places.get(a) as number) - (places.get(b) as number));
}

/** A mistyped id or file name leaves a file with nothing in it but the failure. */
function dropFalseStarts({ store, config }: Project): void {
  for (const id of storedMembers(store)) {
    if (config.members.some((member) => member.id === id && member.sources.length > 0) || openingFault(store, id))
      continue;
    if (!readLog(store, id, 0).counts) removeDatabase(storeFile(store, id));
  }
}

function chooseMembers({ config }: Project, asked: readonly string[], reporter: Reporter): Member[] {
  const ids = asked.map((id) => currentId(config.members, id));
  const known = config.members.map(({ id }) => id);
  for (const id of ids) {
    const member = config.members.find((each) => each.id === id);
    if (!member) throw unknownMember(id, known, config.groups);
    if (member.sources.length === 0) reporter.warn(`${id} has no sources, so there is nothing to harvest.`);
  }
  return config.members.filter(({ id, sources }) => sources.length > 0 && (ids.length === 0 || ids.includes(id)));
}

function sourcesOf({ config }: Project, member: Member): MemberHarvest["sources"] {
  const { timeout, retries, proxy, ca, maxSize, maxTime } = config.harvest;
  return nameSources(member.sources).map((named, index) => {
    const defaults = named.kind === "file" ? {} : { timeout, retries, proxy, ca, maxSize, maxTime };
    const place = `Source ${index + 1} of the member "${member.id}"`;
    return { ...named, resolved: resolveSecrets({ ...defaults, ...named.source }, process.env, place) };
  });
}
