import { statSync } from "node:fs";
import { MessageChannel, type MessagePort, receiveMessageOnPort, type TransferListItem } from "node:worker_threads";
import type { Reporter, Task } from "../model/progress.ts";
import { storeFile } from "../project/store/database.ts";
import type { HarvestOutcome } from "../project/store/outcome.ts";
import { harvestMember } from "./harvest-member.ts";
import type { MemberHarvest } from "./job.ts";
import { findFiles } from "./sources/file.ts";

type Input = Omit<MemberHarvest, "reporter"> & { port: MessagePort };

/** As much of the build's worker pool as a harvest needs. */
export interface Threads {
  readonly size: number;
  run(job: typeof harvestJob, input: Input, transfer: TransferListItem[]): Promise<HarvestOutcome>;
}

type Report = { warn: string } | { task: number; begin?: Parameters<Reporter["task"]>; advance?: number; done?: true };

/** Less than this is read in the time that a thread takes to start. */
const WORTH_A_THREAD = 4 * 2 ** 20;
const USUAL_COMPRESSION = 6;

/**
 * The members to read on other threads, the largest first: those with only files, and many new bytes in them.
 * The rest stay on this one, where they take turns at their hosts.
 */
export async function worthThreads(jobs: readonly MemberHarvest[]): Promise<MemberHarvest[]> {
  const sizes = new Map<MemberHarvest, number>();
  for (const job of jobs.length > 1 ? jobs : []) {
    // A path that cannot be looked at is for the harvest itself to report.
    const size = job.sources.every(({ kind }) => kind === "file") ? await newBytes(job).catch(() => 0) : 0;
    if (size >= WORTH_A_THREAD) sizes.set(job, size);
  }
  return sizes.size > 1 ? [...sizes].sort(([, a], [, b]) => b - a).map(([job]) => job) : [];
}

async function newBytes({ project, member, sources, full }: MemberHarvest): Promise<number> {
  const harvested = full ? 0 : (statSync(storeFile(project.store, member.id), { throwIfNoEntry: false })?.mtimeMs ?? 0);
  let sum = 0;
  for (const { resolved } of sources) {
    for (const path of await findFiles(resolved.source.file as string, project.root)) {
      const { size, ctimeMs } = statSync(path);
      if (ctimeMs >= harvested) sum += /\.(gz|tgz|zip|xlsx)$/i.test(path) ? size * USUAL_COMPRESSION : size;
    }
  }
  return sum;
}

export async function harvestOnThread(threads: Threads, { reporter, ...job }: MemberHarvest): Promise<HarvestOutcome> {
  const { port1, port2: port } = new MessageChannel();
  const tasks = new Map<number, Task>();
  const take = (report: Report): void => {
    if ("warn" in report) reporter.warn(report.warn);
    else if (report.begin) tasks.set(report.task, reporter.task(...report.begin));
    else if (report.done) tasks.get(report.task)?.done();
    else tasks.get(report.task)?.advance(report.advance ?? 0);
  };
  port1.on("message", take);
  try {
    return await threads.run(harvestJob, { ...job, port }, [port]);
  } finally {
    // The outcome comes by another port, and may overtake the last reports.
    for (let last = receiveMessageOnPort(port1); last; last = receiveMessageOnPort(port1)) take(last.message);
    port1.close();
  }
}

export const harvestJob = {
  module: import.meta.url,
  name: "harvestJob",
  run({ port, ...job }: Input): Promise<HarvestOutcome> {
    const send = (report: Report): void => port.postMessage(report);
    let tasks = 0;
    const reporter: Reporter = {
      warn: (warn) => send({ warn }),
      task(...begin) {
        const task = tasks++;
        send({ task, begin });
        return { advance: (advance) => send({ task, advance }), done: () => send({ task, done: true }) };
      },
    };
    return harvestMember({ ...job, reporter });
  },
};
