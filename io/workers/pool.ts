import { availableParallelism } from "node:os";
import type { TransferListItem } from "node:worker_threads";
import { Tinypool } from "tinypool";
import { SchedarioError, UsageError } from "../../model/errors.ts";

/** A module's exported function, called in a worker. `module` is that module's own `import.meta.url`. */
export interface Job<Input, Output> {
  module: string;
  run(input: Input): Output | Promise<Output>;
  /** The name under which the module exports this job. */
  name: string;
}

/** A thrown error would reach the calling thread without its class and code, so a worker returns its parts. */
export type JobReply =
  { output: unknown } | { error: { name: string; message: string; stack?: string; code?: string } };

/** Each worker holds its own heap, so more of them than this costs more memory than it saves time. */
const MOST_WORKERS = 8;
/** Without compiled JavaScript, each thread needs its own TypeScript loader. */
const WORKER = new URL(import.meta.url.endsWith(".js") ? "./worker.js" : "./from-source.js", import.meta.url).href;

/** Runs jobs on worker threads, started when first needed. With a size of 0, jobs run on the calling thread. */
export class WorkerPool {
  readonly size: number;
  #threads: Tinypool | undefined;

  constructor(size: number = Math.min(availableParallelism(), MOST_WORKERS)) {
    this.size = size;
  }

  async run<Input, Output>(job: Job<Input, Output>, input: Input, transfer: TransferListItem[] = []): Promise<Output> {
    if (this.size === 0) return job.run(input);
    this.#threads ??= new Tinypool({
      filename: WORKER,
      minThreads: this.size,
      maxThreads: this.size,
      execArgv: [],
      // Records are short-lived garbage: a roomy young generation collects them far less often.
      resourceLimits: { maxYoungGenerationSizeMb: 64 },
    });
    const request = { module: job.module, name: job.name, input };
    const reply: JobReply = await this.#threads.run(request, { transferList: transfer as never });
    if ("output" in reply) return reply.output as Output;
    const kinds: Record<string, new (message: string) => Error> = { SchedarioError, UsageError };
    throw Object.assign(new (kinds[reply.error.name] ?? Error)(reply.error.message), reply.error);
  }

  /** Outputs in the order of the inputs, with only a few jobs ahead of the consumer so that memory stays flat. */
  async *map<Input, Output>(job: Job<Input, Output>, inputs: Iterable<Input>): AsyncGenerator<Output> {
    const running: Promise<Output>[] = [];
    for (const input of inputs) {
      const output = this.run(job, input);
      // A failure is thrown when its turn comes.
      output.catch(() => {});
      running.push(output);
      if (running.length > 2 * this.size) yield await (running.shift() as Promise<Output>);
    }
    for (const output of running) yield await output;
  }

  /** Ends the threads, which frees their heaps. A later job starts new ones. */
  async close(): Promise<void> {
    const threads = this.#threads;
    this.#threads = undefined;
    await threads?.destroy();
  }
}
