import type { Source } from "../../model/config/source.ts";
import { SourceFailure } from "../failure.ts";
import { DEFAULT_TIMEOUT, type RetryPolicy } from "./retry.ts";

export type Limits = Pick<Source, "timeout" | "maxSize" | "maxTime"> & Pick<RetryPolicy, "signal">;

const MEGABYTE = 1_000_000;
/** In megabytes. */
export const MAX_SIZE = { file: 4096, page: 128 };

/** Without `maxTime`, the time allowed, in timeouts, grows with the bytes received: a large file gets long, a trickle not. */
const TIMEOUTS = { atFirst: 5, perMegabyte: 0.5, atMost: 60 };

/** Ends an answer that stalls, trickles or never stops. */
export class Watch {
  /** Aborted with the `SourceFailure` as its reason. */
  readonly signal: AbortSignal;
  readonly #controller = new AbortController();
  readonly #timer: NodeJS.Timeout;
  readonly #timeout: number;
  readonly #maxSize: number;
  readonly #maxTime?: number;
  readonly #stop?: AbortSignal;
  #size = 0;
  #seconds = 0;
  #silence = 0;

  constructor(limits: Limits, kind: keyof typeof MAX_SIZE) {
    this.signal = this.#controller.signal;
    this.#timeout = limits.timeout ?? DEFAULT_TIMEOUT;
    this.#maxSize = limits.maxSize ?? MAX_SIZE[kind];
    this.#maxTime = limits.maxTime;
    this.#stop = limits.signal;
    // Time is counted in ticks, so that seconds in which this thread was busy are not held against the server.
    const tick = Math.min(this.#timeout / 8, 0.25);
    this.#timer = setInterval(() => this.#tick(tick), tick * 1000);
  }

  /** Throws once the answer is too large. */
  received(bytes: number): void {
    this.#silence = 0;
    this.#size += bytes;
    if (this.#size <= this.#maxSize * MEGABYTE) return;
    const words = `the answer is over ${this.#maxSize} MB and may be endless. If it is that large, raise "maxSize".`;
    this.#controller.abort(new SourceFailure("protocol", words));
    this.signal.throwIfAborted();
  }

  /** Passes a stream's chunks on, counting them. */
  async *count(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      this.received(chunk.length);
      yield chunk;
    }
  }

  /** Settles as `work` does, unless a limit is passed first. The caller then closes whatever `work` waits on. */
  async over<T>(work: Promise<T>): Promise<T> {
    const aborted = new Promise<never>((_, reject) => {
      this.signal.addEventListener("abort", () => reject(this.signal.reason));
    });
    try {
      return await Promise.race([aborted, work]);
    } catch (error) {
      throw this.signal.reason ?? error;
    } finally {
      clearInterval(this.#timer);
    }
  }

  #tick(seconds: number): void {
    this.#seconds += seconds;
    this.#silence += seconds;
    const earned = Math.min(TIMEOUTS.atFirst + (TIMEOUTS.perMegabyte * this.#size) / MEGABYTE, TIMEOUTS.atMost);
    if (this.#stop?.aborted) this.#controller.abort(this.#stop.reason);
    else if (this.#silence > this.#timeout) {
      this.#controller.abort(new SourceFailure("timed-out", `the server was silent for ${this.#timeout} s.`, {}));
    } else if (this.#seconds > (this.#maxTime ?? earned * this.#timeout)) {
      const words = `the answer had not ended after ${Math.round(this.#seconds)} s. If the server is that slow, raise "maxTime".`;
      this.#controller.abort(new SourceFailure("timed-out", words));
    }
  }
}
