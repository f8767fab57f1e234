import { availableParallelism } from "node:os";
import { type TransferListItem, Worker } from "node:worker_threads";
import { SchedarioError, UsageError } from "../../model/errors.ts";

/** A module's exported function, called in a worker. `module` is that module's own `import.meta.url`. */
export interface Job<Input, Output> {
  module: string;
  run(input: Input): Output | Promise<Output>;
  /** The name under which the module exports this job. */
  name: string;
}

export interface JobRequest {
  module: string;
  name: string;
  input: unknown;
}

export type JobReply =
  { output: unknown } | { error: { name: string; message: string; stack?: string; code?: string } };

interface Waiting {
  request: JobRequest;
  transfer: TransferListItem[];
  settle(reply: JobReply): void;
}

/** Each worker holds its own heap, so more of them than this costs more memory than it saves time. */
const MOST_WORKERS = 8;

/** Runs jobs on worker threads, started when first needed. With a size of 0, jobs run on the calling thread. */
export class WorkerPool {
  readonly size: number;
  #workers = new Map<Worker, Waiting | undefined>();
  #queue: Waiting[] = [];

  constructor(size: number = Math.min(availableParallelism(), MOST_WORKERS)) {
    this.size = size;
  }

  async run<Input, Output>(job: Job<Input, Output>, input: Input, transfer: TransferListItem[] = []): Promise<Output> {
    if (this.size === 0) return job.run(input);
    const reply = await new Promise<JobReply>((settle) => {
      this.#queue.push({ request: { module: job.module, name: job.name, input }, transfer, settle });
      this.#dispatch();
    });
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

  async close(): Promise<void> {
    const workers = [...this.#workers.keys()];
    this.#workers.clear();
    this.#queue = [];
    await Promise.all(workers.map((worker) => worker.terminate()));
  }

  #dispatch(): void {
    while (this.#queue.length > 0) {
      const idle = [...this.#workers].find(([, waiting]) => !waiting)?.[0];
      if (!idle && this.#workers.size >= this.size) return;
      const worker = idle ?? this.#start();
      const waiting = this.#queue.shift() as Waiting;
      this.#workers.set(worker, waiting);
      worker.postMessage(waiting.request, waiting.transfer);
    }
  }

  #start(): Worker {
    const worker = startWorker();
    worker.on("message", (reply: JobReply) => {
      if (!this.#workers.has(worker)) return;
      this.#workers.get(worker)?.settle(reply);
      this.#workers.set(worker, undefined);
      this.#dispatch();
    });
    worker.on("error", ({ name, message, stack }: Error) => {
      this.#workers.get(worker)?.settle({ error: { name, message, stack } });
      this.#workers.delete(worker);
      this.#dispatch();
    });
    return worker;
  }
}

function startWorker(): Worker {
  // Records are short-lived garbage: a roomy young generation collects them far less often.
  const options = { resourceLimits: { maxYoungGenerationSizeMb: 64 }, execArgv: [] };
  if (import.meta.url.endsWith(".js")) return new Worker(new URL("./worker.js", import.meta.url), options);
  // From a checkout, each thread needs its own TypeScript loader.
  return new Worker(new URL("./from-source.js", import.meta.url), options);
}
