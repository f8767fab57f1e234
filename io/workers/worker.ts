import { parentPort } from "node:worker_threads";
import { codeOf, messageOf, SchedarioError, UsageError } from "../../model/errors.ts";
import type { Job, JobReply, JobRequest } from "./pool.ts";

async function answer({ module, name, input }: JobRequest): Promise<JobReply> {
  try {
    const job: Job<unknown, unknown> = (await import(module))[name];
    return { output: await job.run(input) };
  } catch (error) {
    const kind =
      error instanceof UsageError ? "UsageError" : error instanceof SchedarioError ? "SchedarioError" : "Error";
    return { error: { name: kind, message: messageOf(error), stack: (error as Error).stack, code: codeOf(error) } };
  }
}

parentPort?.on("message", async (request: JobRequest) => parentPort?.postMessage(await answer(request)));
