// All that a scheduled job does: recover the store, harvest, build and back up, noting each fault for the summary.
import { type BackedUp, backUp } from "../../backup/back-up.ts";
import { Generations } from "../../backup/generations.ts";
import { collect, handOver, sealReports } from "../../backup/hand-over.ts";
import { type Recovery, recoverStore } from "../../backup/recover.ts";
import { buildSite } from "../../build/build.ts";
import type { BuildResult } from "../../build/result.ts";
import { SiteFolder } from "../../build/shared/site-folder.ts";
import { withWorkers } from "../../build/with-context.ts";
import type { Member } from "../../model/config/member.ts";
import { SchedarioError, UsageError } from "../../model/errors.ts";
import type { Reporter } from "../../model/progress.ts";
import type { Project } from "../../model/project.ts";
import { unknownMember } from "../../model/unknown-member.ts";
import { logOfMember, readLastSite } from "../../project/last-site.ts";
import type { HarvestOutcome } from "../../project/store/outcome.ts";
import { withStoreLock } from "../../project/with-lock.ts";
import { explainError } from "../errors.ts";
import { harvestGuarded, leftNothing } from "../operations.ts";
import { clockDoubt, NightNote } from "./timing.ts";

export interface NightOptions {
  /** The last site's address or folder, or false if there is none. */
  site?: string | false;
  /** In milliseconds, from the start of the process. */
  timeBudget?: number;
  full?: boolean;
  acceptRemovals?: string[];
  /** False to build from the store as it is. */
  harvest: boolean;
  /** With `handOver`: the one member that this job harvests. */
  member?: string;
  handOver?: string;
  /** The folder that the members' own jobs handed their files to. */
  collect?: string;
  /** Where the encrypted quality reports go. */
  reports?: string;
}

/** As `nightly --json` prints it. */
export interface Night {
  status: 0 | 1 | 2 | 3;
  harvests: HarvestOutcome[];
  /** Absent if the site was left as it was. */
  build?: BuildResult;
  backup?: BackedUp & { to: string };
  /** What failed. Each makes the status 3, or 1 if no site was built. */
  faults: string[];
  warnings: string[];
}

export async function runNight(project: Project, options: NightOptions, screen: Reporter): Promise<Night> {
  const night: Night = { status: 0, harvests: [], faults: [], warnings: [] };
  const reporter: Reporter = {
    task: (label, details) => screen.task(label, details),
    warn(message) {
      if (!night.warnings.includes(message)) night.warnings.push(message);
      screen.warn(message);
    },
  };
  // Wrong settings are told at once, and not after hours of harvesting.
  const members = chooseMembers(project, options);
  const generations = await Generations.open(project, reporter);
  const job = new NightJob({ project, options, members, generations, reporter, night });
  await job.attempt(() => withStoreLock(project, () => job.run()));
  const hasResult = options.handOver ? night.harvests.some(({ records }) => records > 0) : night.build !== undefined;
  if (night.faults.length > 0) night.status = hasResult ? 3 : night.status || 1;
  return night;
}

function chooseMembers({ config }: Project, options: NightOptions): Member[] {
  if (!options.member !== !options.handOver) throw new UsageError("--member and --hand-over go together.");
  const members = config.members.filter(({ sources }) => sources.length > 0);
  const ids = members.map(({ id }) => id);
  for (const id of [options.member ?? [], options.acceptRemovals ?? []].flat()) {
    if (!ids.includes(id)) throw unknownMember(id, ids, config.groups);
  }
  return members.filter(({ id }) => id === (options.member ?? id));
}

interface Setting {
  project: Project;
  options: NightOptions;
  members: Member[];
  generations?: Generations;
  reporter: Reporter;
  night: Night;
}

class NightJob {
  readonly #setting: Setting;

  constructor(setting: Setting) {
    this.#setting = setting;
  }

  /** Notes a failure as a fault of the night, which goes on. */
  async attempt(work: () => Promise<unknown>, prefix = ""): Promise<void> {
    const { night } = this.#setting;
    try {
      await work();
    } catch (error) {
      if (process.env.SCHEDARIO_DEBUG) console.error(error);
      night.faults.push(prefix + explainError(error));
      if (error instanceof UsageError) night.status = 2;
    }
  }

  async run(): Promise<void> {
    const { project, options, members, generations, reporter } = this.#setting;
    const note = new NightNote(project.store, reporter);
    try {
      if (!options.handOver) {
        const site = new SiteFolder(project);
        site.recover();
        site.refuseForeignFiles();
      }
      if (options.collect) await this.#collect(options.collect);
      const needs = { members, needsLedger: !options.handOver, generations, reporter };
      const recovery = await recoverStore(project, { ...needs, ...this.#site() });
      const doubt = clockDoubt(
        members.flatMap((member) => logOfMember(project.store, member).harvests[0]?.started ?? []),
      );
      if (doubt) reporter.warn(doubt);
      await this.attempt(() => this.#harvestAndBuild(recovery, note));
      if (options.handOver) return await handOver(project, options.member as string, options.handOver);
      await this.attempt(() => this.#backUp(recovery), "The backup failed: ");
      if (options.reports && this.#setting.night.build) {
        await sealReports(project, options.reports).catch((error) => reporter.warn(explainError(error)));
      }
    } finally {
      note.end();
    }
  }

  #site(): { site?: string; isSiteCertain: boolean } {
    const { project, options } = this.#setting;
    const given = options.site || (readLastSite(project.out) && project.out);
    return { site: options.site === false ? undefined : (given ?? project.config.site.url), isSiteCertain: !!given };
  }

  async #collect(folder: string): Promise<void> {
    const { project, options, members, night } = this.#setting;
    const outcomes: HarvestOutcome[] = [];
    for (const member of members) {
      await this.attempt(async () => {
        await collect(project, member.id, folder);
        const { started: _, ...outcome } = logOfMember(project.store, member).harvests[0] ?? {};
        if ("member" in outcome) outcomes.push(outcome);
        else night.faults.push(`${member.id}: no harvest has been complete. See its own job.`);
      }, `${member.id}: `);
    }
    if (options.harvest) this.#noteHarvests(outcomes);
  }

  #noteHarvests(outcomes: HarvestOutcome[]): void {
    const { night } = this.#setting;
    night.harvests = outcomes;
    for (const { member, failures } of outcomes)
      night.faults.push(...failures.map(({ message }) => `${member}: ${message}`));
  }

  #harvestAndBuild({ lastSite, damaged, behind }: Recovery, note: NightNote): Promise<void> {
    const { project, options, members, reporter, night } = this.#setting;
    const accepted = options.acceptRemovals ?? [];
    return withWorkers(async (pool) => {
      if (options.harvest && !options.collect) {
        const settings = members.map(({ id }) => {
          const [full, acceptRemovals] = [options.full || damaged.includes(id), accepted.includes(id)];
          return [id, { full, acceptRemovals, onlyIfDue: !(full || acceptRemovals || behind.includes(id)) }];
        });
        const plan = { members: members.map(({ id }) => id), each: Object.fromEntries(settings) };
        const deadline = note.harvestDeadline(options.timeBudget, !options.handOver);
        this.#noteHarvests(await harvestGuarded(project, { ...plan, deadline, lastSite, reporter, threads: pool }));
      }
      if (options.handOver || leftNothing(night.harvests)) return;
      const isFresh = (id: string): boolean =>
        night.harvests.some((each) => each.member === id && !each.failures.length);
      const stale = behind.find((id) => !isFresh(id) && !accepted.includes(id));
      // A takedown cannot wait for a member's server.
      if (stale && options.harvest) {
        throw new SchedarioError(
          `The site was left as it is, since it has newer records of ${stale} than the store. They come back with its ` +
            `next harvest. To publish the older ones, run: schedario nightly --accept-removals ${stale}`,
        );
      }
      note.beginPublishing();
      night.build = await buildSite(project, { lastSite, reporter, pool });
    });
  }

  async #backUp({ damaged }: Recovery): Promise<void> {
    const { project, options, members, generations, reporter, night } = this.#setting;
    if (!generations) {
      return reporter.warn(
        'No backup was made: the configuration has no "backup:". If the store is lost, so is its history.',
      );
    }
    if (!generations.settings.passphrase) {
      reporter.warn('The backup is not encrypted, and has staff notes. Keep it private, or set "backup.passphrase".');
    }
    if (!night.build && members.every((member) => !logOfMember(project.store, member).counts)) return;
    // After a harvest that was cut short by a fault of this machine, no file is taken on trust.
    const verified = night.build ? members.map(({ id }) => id).filter((id) => !damaged.includes(id)) : [];
    const accepted = options.acceptRemovals ?? [];
    night.backup = { ...(await backUp(project, generations, { accepted, verified, reporter })), to: generations.label };
  }
}
