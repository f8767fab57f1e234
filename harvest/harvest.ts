import { rmSync } from "node:fs";
import PQueue from "p-queue";
import type { Member } from "../model/config/member.ts";
import { type Reporter, silentReporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { unknownMember } from "../model/unknown-member.ts";
import { nameSources } from "../project/source-identity.ts";
import { resolveSecrets } from "../project/source-secrets.ts";
import { scratchFolder } from "../project/store/database.ts";
import { reachedTwice } from "../project/store/open-member.ts";
import type { HarvestOutcome } from "../project/store/outcome.ts";
import { harvestMember, type MemberHarvest } from "./harvest-member.ts";
import { harvestOnThread, type Threads, worthThreads } from "./threads.ts";

export type { HarvestOutcome } from "../project/store/outcome.ts";

export interface HarvestOptions {
  /** The ids of the members to harvest, whatever their schedules. Default: all that are due. */
  members?: readonly string[];
  /** Even named members are harvested only if they are due. */
  due?: boolean;
  /** Fetch and read everything again, trusting no checkpoint. */
  full?: boolean;
  /** Apply a harvest that removes more than the configured share of a member. */
  acceptRemovals?: boolean;
  reporter?: Reporter;
  /** Where several members have large files, they are read on these. */
  threads?: Threads;
}

/** Brings the store up to date. The caller holds its lock. A source's failure is in the outcome, and is not thrown. */
export async function harvestMembers(project: Project, options: HarvestOptions = {}): Promise<HarvestOutcome[]> {
  const { members = [], due = false, full = false, acceptRemovals = false, reporter = silentReporter } = options;
  const onlyIfDue = due || !(full || acceptRemovals || members.length > 0);
  const jobs = chooseMembers(project, members, reporter).map(
    (member): MemberHarvest => ({
      project,
      member,
      sources: sourcesOf(project, member),
      full,
      onlyIfDue,
      acceptRemovals,
      reporter,
    }),
  );
  const clearScratch = (): void => rmSync(scratchFolder(project.store), { recursive: true, force: true });
  clearScratch();
  const queue = new PQueue({ concurrency: project.config.harvest.concurrency });
  const { threads } = options;
  const large = threads && threads.size > 1 ? await worthThreads(jobs) : [];
  const begun = new Map(large.map((job) => [job, harvestOnThread(threads as Threads, job)]));
  const results = await Promise.allSettled(jobs.map((job) => begun.get(job) ?? queue.add(() => harvestMember(job))));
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

function chooseMembers({ config }: Project, ids: readonly string[], reporter: Reporter): Member[] {
  for (const id of ids) {
    const member = config.members.find((each) => each.id === id);
    if (!member)
      throw unknownMember(
        id,
        config.members.map((each) => each.id),
        config.groups,
      );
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
