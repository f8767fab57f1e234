import { SourceFailure } from "../../io/failure.ts";
import { isOaiError, isRefusal } from "../../io/protocols/oai.ts";
import { DAY, dueAfter } from "../schedule.ts";
import { readLists } from "./oai-lists.ts";
import { BrokenList, type OaiProgress } from "./oai-pages.ts";
import { openRepository, type Repository } from "./oai-repository.ts";
import { withAdvice } from "./providers.ts";
import type { Delivery, Visit } from "./visit.ts";

interface Checkpoint extends Pick<OaiProgress, "prefix" | "partSets"> {
  /** The repository's time when the last harvest began. */
  since?: number;
  /** Our time when the last full harvest began. */
  reconciled: number;
}

/** Days between full harvests. Even a repository that keeps deletions does not tell of a record that leaves a set. */
const RECONCILE = { keepsDeletions: 30, otherwise: 7 };
/** A list that was interrupted for longer than this is followed at once by what has changed meanwhile. */
const STALE_MS = 3_600_000;
/** An older saved token is dropped: a repository may never answer it, and so fail every night. */
const GIVEN_UP_MS = 7 * DAY;

export async function harvestOai(visit: Visit): Promise<Delivery> {
  const before = { parts: visit.state.parts, checkpoint: visit.state.checkpoint as Checkpoint | undefined };
  const repository = await openRepository(visit, before.checkpoint?.prefix);
  return resumeOrStart(visit, repository, before).catch((error) =>
    Promise.reject(withAdvice(error, visit.source.set ? undefined : repository.provider.advice?.oai)),
  );
}

async function resumeOrStart(visit: Visit, repository: Repository, before: State): Promise<Delivery> {
  const saved = visit.full ? undefined : (visit.state.progress as OaiProgress | undefined);
  if (!saved || !fits(saved, repository) || Date.now() - saved.started > GIVEN_UP_MS)
    return harvestSince(visit, repository, before, visit.full);
  const resumed = await readLists(visit, repository, saved, before.parts).catch((error) => {
    if (!(error instanceof SourceFailure) || error.kind !== "protocol" || error.retry?.after !== undefined) throw error;
    visit.reporter.warn(`the interrupted harvest cannot be resumed, and starts again: ${error.message}`);
  });
  if (!resumed) return harvestSince(visit, repository, before, false);
  const after = delivered(resumed, before);
  return Date.now() - saved.started > STALE_MS ? harvestSince(visit, repository, after, false) : after;
}

/** Whether what was harvested before was asked for, and stored, in the way that it would be now. */
const fits = ({ prefix, partSets }: Pick<OaiProgress, "prefix" | "partSets">, repository: Repository): boolean =>
  prefix === repository.prefix && Boolean(partSets) === repository.setsApart;

type State = { parts: number[]; checkpoint?: Checkpoint };

async function harvestSince(visit: Visit, repository: Repository, before: State, full: boolean) {
  const { source, reporter, writer, state } = visit;
  const { checkpoint } = before;
  const { prefix, identity, provider } = repository;
  const isTrusted = identity.keepsDeletions && !provider.hidesSilently;
  const days = source.reconcile ?? RECONCILE[isTrusted ? "keepsDeletions" : "otherwise"];
  const isFull =
    full || !checkpoint || !fits(checkpoint, repository) || Date.now() >= dueAfter(checkpoint.reconciled, days * DAY);
  let from = isFull ? undefined : fromDate(checkpoint.since, repository);
  let restarted = false;
  for (;;) {
    const partSets = repository.setsApart ? { ...(from && checkpoint?.partSets) } : undefined;
    const start = { prefix, from, since: identity.now, started: Date.now(), plainTokens: restarted, partSets };
    try {
      return delivered(
        await readLists(visit, repository, { ...start, set: 0, received: 0, parts: [], contexts: [] }, before.parts),
        before,
      );
    } catch (error) {
      const hasExpired = isOaiError(error, "badResumptionToken");
      if (hasExpired || isRefusal(error) || error instanceof BrokenList) {
        writer.rollBack();
        writer.saveProgress(state.identity, state.label, undefined);
      }
      if (hasExpired && !restarted) {
        reporter.warn("the resumption token has expired, so the list starts again.");
        restarted = true;
      } else if (from && isRefusal(error)) {
        reporter.warn(`the repository refuses to list changes from ${from}, so this harvest is a full one.`);
        from = undefined;
      } else throw error;
    }
  }
}

/** One step back, since a record changed in that second or on that day may have come too late for the last list. */
function fromDate(since: number | undefined, { identity, provider }: Repository): string | undefined {
  const { now, countsSeconds } = identity;
  // A clock that was ahead has left a checkpoint that would skip changes.
  if (since === undefined || now === undefined || since > now) return undefined;
  const date = new Date(since - (countsSeconds ? 1000 : DAY) - (provider.lagDays ?? 0) * DAY).toISOString();
  return countsSeconds ? `${date.slice(0, 19)}Z` : date.slice(0, 10);
}

/** Changes lie over what was there. A full list takes its place, and so removes what it lacks. */
function delivered({ prefix, from, since, started, parts, partSets }: OaiProgress, before: State): Required<State> {
  const reconciled = from && before.checkpoint ? before.checkpoint.reconciled : started;
  return { parts: from ? [...before.parts, ...parts] : parts, checkpoint: { prefix, since, reconciled, partSets } };
}
