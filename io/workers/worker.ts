import { codeOf, messageOf, SchedarioError, UsageError } from "../../model/errors.ts";
import type { JobReply } from "./pool.ts";

export default async function answer(request: { module: string; name: string; input: unknown }): Promise<JobReply> {
  try {
    return { output: await (await import(request.module))[request.name].run(request.input) };
  } catch (error) {
    const kind =
      error instanceof UsageError ? "UsageError" : error instanceof SchedarioError ? "SchedarioError" : "Error";
    return { error: { name: kind, message: messageOf(error), stack: (error as Error).stack, code: codeOf(error) } };
  }
}
