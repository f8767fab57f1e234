import { setTimeout as sleep } from "node:timers/promises";
import PQueue from "p-queue";
import type { Source } from "../../model/config/source.ts";
import { networkFailure, SourceFailure } from "../failure.ts";

export const DEFAULT_TIMEOUT = 60;
const DEFAULT_RETRIES = 3;
/** In seconds. A server that asks for more is tried again at the next run. */
const LONGEST_WAIT = 600;
const FIRST_WAIT = 0.5;

interface Host {
  queue: PQueue;
  /** When the pause that it asked for ends, by `performance.now()`. */
  pausedUntil: number;
}

/** Shared by all members, since several often live on one server. */
const hosts = new Map<string, Host>();

export interface RetryPolicy extends Pick<Source, "retries"> {
  warn?(message: string): void;
  /** Ends requests, and the waits between them. */
  signal?: AbortSignal;
}

/** Runs a request when its host has no other, and again after a growing pause if it fails in a way that may pass. */
export async function withRetries<T>(host: string, options: RetryPolicy, request: () => Promise<T>): Promise<T> {
  const { retries = DEFAULT_RETRIES, signal } = options;
  for (let tried = 0; ; tried++) {
    try {
      return await inTurn(host, request, signal);
    } catch (error) {
      signal?.throwIfAborted();
      const failure = networkFailure(error);
      if (!(failure instanceof SourceFailure) || !failure.retry || tried >= retries) throw failure;
      const { after = 0 } = failure.retry;
      if (after > LONGEST_WAIT) {
        throw new SourceFailure(
          failure.kind,
          `${failure.message} It asks for a wait of ${after} s, which is too long.`,
          {},
        );
      }
      const wait = Math.max(after, Math.min(FIRST_WAIT * 3 ** tried, LONGEST_WAIT / 5));
      options.warn?.(`${host}: ${failure.message} Trying again in ${wait} s.`);
      await sleep(wait * 1000, undefined, { signal });
    }
  }
}

/** One request at a time per host. A pause that it asks of one member is kept by all. */
function inTurn<T>(name: string, request: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  const host = hosts.get(name) ?? { queue: new PQueue({ concurrency: 1 }), pausedUntil: 0 };
  hosts.set(name, host);
  return host.queue.add(async () => {
    // A timer may fire a little early.
    while (performance.now() < host.pausedUntil)
      await sleep(Math.ceil(host.pausedUntil - performance.now()), undefined, { signal });
    signal?.throwIfAborted();
    try {
      return await request();
    } catch (error) {
      const after = error instanceof SourceFailure ? (error.retry?.after ?? 0) : 0;
      if (after <= LONGEST_WAIT) host.pausedUntil = performance.now() + after * 1000;
      throw error;
    }
  });
}
