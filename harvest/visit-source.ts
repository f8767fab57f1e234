import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FAILURE_NAMES, SourceFailure } from "../io/failure.ts";
import { messageOf } from "../model/errors.ts";
import { settingsOf } from "../project/source-identity.ts";
import { hideSecrets } from "../project/source-secrets.ts";
import { allRejected, keepLastGood } from "../project/store/absences.ts";
import { scratchFolder } from "../project/store/database.ts";
import type { Failure } from "../project/store/outcome.ts";
import { renameNamesakes } from "../project/store/rival-sources.ts";
import { someKeys } from "../project/store/verify.ts";
import type { JobSource, MemberHarvest } from "./job.ts";
import { TRANSPORTS } from "./sources/transports.ts";
import type { Delivery, Visit } from "./sources/visit.ts";

export const NOT_BEGUN = "the time for harvesting ran out before this source's turn. It goes first next time.";
const NOT_ENDED = "the time for harvesting ran out before this source had been read to its end.";
/** The longest wait that a timer can take. */
const LONGEST_MS = 2 ** 31 - 1;

/** Gives all that a source now holds, or throws. */
export async function visitSource(
  { project, member, full, acceptRemovals, deadline = Number.POSITIVE_INFINITY, reporter }: MemberHarvest,
  { kind, source, resolved }: JobSource,
  past: Pick<Visit, "writer" | "state" | "hasGoodData">,
): Promise<Delivery> {
  if (Date.now() >= deadline) throw new SourceFailure("timed-out", NOT_BEGUN);
  const scratch = join(scratchFolder(project.store), member.id);
  let made = 0;
  const transport = await TRANSPORTS[kind]();
  const stop = new AbortController();
  const visit: Visit = {
    ...past,
    project,
    member: member.id,
    source: resolved.source,
    settings: settingsOf(source),
    full,
    signal: stop.signal,
    reporter: {
      task: (label, options) => reporter.task(label, options),
      warn: (message) => reporter.warn(`${member.id}: ${hideSecrets(message, resolved)}`),
    },
    scratchFile() {
      mkdirSync(scratch, { recursive: true });
      return join(scratch, String(++made));
    },
  };
  past.writer.source = past.state.identity;
  let timer: NodeJS.Timeout | undefined;
  // The transport is not waited for: it may be deaf to the signal while it connects.
  const timeIsUp = new Promise<never>((_, reject) => {
    if (deadline - Date.now() > LONGEST_MS) return;
    timer = setTimeout(() => {
      const failure = new SourceFailure("timed-out", NOT_ENDED);
      reject(failure);
      stop.abort(failure);
    }, deadline - Date.now());
  });
  try {
    const delivery = await Promise.race([transport(visit), timeIsUp]);
    return settle(visit, delivery, { isFile: kind === "file" || kind === "url", acceptRemovals });
  } finally {
    clearTimeout(timer);
    if (made > 0) rmSync(scratch, { recursive: true, force: true });
  }
}

/** What holds for every transport: a source of nothing but rejects has failed, and absence is not deletion. */
function settle(
  { writer, state, reporter }: Visit,
  delivery: Delivery,
  options: { isFile: boolean; acceptRemovals: boolean },
): Delivery {
  const rejects = allRejected(writer.db, delivery.parts);
  if (rejects) {
    writer.rollBack();
    writer.saveProgress(state.identity, state.label, undefined);
    throw new SourceFailure(
      "data",
      `none of its ${rejects.count} records can be read. Of the first: ${rejects.reason}`,
    );
  }
  const fresh = delivery.parts.filter((part) => !state.parts.includes(part));
  renameNamesakes(writer.db, state.identity, fresh);
  const { parts, kept } = keepLastGood(writer.db, state, delivery.parts, { ...options, doubt: delivery.doubt });
  if (kept.length > 0) {
    const cause = delivery.doubt?.replace(/\.$/, "") ?? `${state.label} has records that cannot be read`;
    reporter.warn(
      `${cause}, so the last good version of ${kept.length} record${kept.length === 1 ? "" : "s"} stays (${someKeys(kept)}). ` +
        "If they were deleted, harvest with --accept-removals.",
    );
  }
  return { ...delivery, parts };
}

export function failureOf(
  error: unknown,
  { kind: transport, label, resolved }: JobSource,
  hasGoodData: boolean,
): Failure {
  const kind =
    error instanceof SourceFailure && error.kind !== "data" ? error.kind : transport === "file" ? "data" : "protocol";
  const words = hideSecrets(messageOf(error), resolved);
  const place = words.startsWith(label) ? "" : `${label}: `;
  const stands = hasGoodData ? " Its last good data stands." : "";
  return { kind, source: label, message: `${FAILURE_NAMES[kind]}: ${place}${words}${stands}` };
}
