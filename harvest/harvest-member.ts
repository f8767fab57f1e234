import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { FAILURE_NAMES, isLocalFault, SourceFailure } from "../io/failure.ts";
import type { Member } from "../model/config/member.ts";
import { messageOf } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { rememberSite } from "../project/site-marks.ts";
import { type NamedSource, settingsOf } from "../project/source-identity.ts";
import { hideSecrets, type ResolvedSource } from "../project/source-secrets.ts";
import { applyHarvest } from "../project/store/apply.ts";
import { explained, scratchFolder, storeFile } from "../project/store/database.ts";
import { logHarvest, logOf } from "../project/store/log.ts";
import type { Changes, Failure, HarvestOutcome } from "../project/store/outcome.ts";
import { type SourceState, StoreWriter } from "../project/store/store-writer.ts";
import { forgetHistory } from "../project/store/sweep.ts";
import { HeldBack, removalGuard } from "./removal-guard.ts";
import { DAY, nextDue } from "./schedule.ts";
import { TRANSPORTS } from "./sources/transports.ts";
import type { Delivery, Visit } from "./sources/visit.ts";

export interface MemberHarvest {
  project: Project;
  member: Member;
  sources: (NamedSource & { resolved: ResolvedSource })[];
  full: boolean;
  /** Leave the member alone if its schedule says so. */
  onlyIfDue: boolean;
  acceptRemovals: boolean;
  reporter: Reporter;
}

const NO_CHANGES: Changes = { added: 0, changed: 0, removed: 0 };

/** Harvests each of a member's sources, then puts those that were complete into use, all at once. */
export async function harvestMember(job: MemberHarvest): Promise<HarvestOutcome> {
  const file = storeFile(job.project.store, job.member.id);
  const writer = new StoreWriter(file);
  try {
    if (job.onlyIfDue && !isDue(job, writer)) {
      return { member: job.member.id, status: "not-due", records: writer.records, ...NO_CHANGES, failures: [] };
    }
    const started = Date.now();
    // A full OAI-PMH harvest may have been held back, and a list of changes would neither repeat nor settle that.
    const full = job.full || logOf(writer.db, 1).harvests[0]?.status === "held-back";
    const outcome = await harvestSources({ ...job, full }, writer, started);
    writer.dropPending();
    writer.db.transaction(() => {
      forgetHistory(writer.db, Date.now() - job.project.config.harvest.keepVersions * DAY);
      logHarvest(writer.db, started, outcome);
      rememberSite(writer.db, job.project);
    })();
    return outcome;
  } catch (error) {
    throw explained(error, file);
  } finally {
    writer.db.close();
  }
}

/** A failure, or an edit to its sources, makes a member due at once. */
function isDue({ member, sources }: MemberHarvest, writer: StoreWriter): boolean {
  const { succeeded, harvests } = logOf(writer.db, 1);
  if (!member.schedule || succeeded === undefined || harvests[0]?.failures.length) return true;
  const identities = (list: readonly { identity: string }[]): string =>
    list
      .map(({ identity }) => identity)
      .sort()
      .join();
  if (identities(sources) !== identities(writer.sources())) return true;
  return Date.now() >= nextDue(member.schedule, succeeded) || Date.now() < succeeded;
}

async function harvestSources(job: MemberHarvest, writer: StoreWriter, started: number): Promise<HarvestOutcome> {
  writer.dropPending();
  const before = writer.sources();
  const former = before.filter((state) => !job.sources.some(({ identity }) => identity === state.identity));
  const next: SourceState[] = [];
  const failures: Failure[] = [];
  const emptied: string[] = [];
  for (const source of job.sources) {
    const { identity, label } = source;
    const stateOf = (states: SourceState[]): SourceState =>
      states.find((state) => state.identity === identity) ?? { identity, label, parts: [] };
    const state = stateOf(before);
    const hasGoodData = writer.holdsRecords(
      (state.succeeded === undefined ? former : [state]).flatMap(({ parts }) => parts),
    );
    try {
      const { parts, checkpoint } = await visitSource(job, source, { writer, state, hasGoodData });
      writer.commit();
      if (hasGoodData && !writer.holdsRecords(parts)) emptied.push(label);
      next.push({ identity, label, succeeded: started, checkpoint, parts });
    } catch (error) {
      if (isLocalFault(error)) throw error;
      writer.rollBack();
      failures.push(failureOf(error, source, hasGoodData));
      next.push(stateOf(writer.sources()));
    }
  }
  // An edited source is a new one. What it replaces stays in use until it has been harvested whole.
  const standIns = next.every(({ succeeded }) => succeeded !== undefined) ? [] : former;
  const outcome = { member: job.member.id, ...NO_CHANGES, failures };
  try {
    const changes = applyHarvest(writer.db, [...standIns, ...next], removalGuard(job, writer.records, emptied));
    const hasChanged = Object.values(changes).some(Boolean);
    const status = failures.length > 0 ? "failed" : hasChanged ? "updated" : "unchanged";
    return { ...outcome, ...changes, status, records: writer.records };
  } catch (error) {
    if (!(error instanceof HeldBack)) throw error;
    // What was held back is not resumed: the server may have been mended by the next run.
    for (const { identity, label, progress } of next) writer.saveProgress(identity, label, progress);
    failures.push({ kind: "held-back", message: error.message });
    return { ...outcome, status: "held-back", records: writer.records };
  }
}

async function visitSource(
  { project, member, full, reporter }: MemberHarvest,
  { kind, source, resolved }: MemberHarvest["sources"][number],
  past: Pick<Visit, "writer" | "state" | "hasGoodData">,
): Promise<Delivery> {
  const scratch = join(scratchFolder(project.store), member.id);
  let made = 0;
  const transport = await TRANSPORTS[kind]();
  try {
    return await transport({
      ...past,
      project,
      member: member.id,
      source: resolved.source,
      settings: settingsOf(source),
      full,
      reporter: {
        task: (label, options) => reporter.task(label, options),
        warn: (message) => reporter.warn(`${member.id}: ${hideSecrets(message, resolved)}`),
      },
      scratchFile() {
        mkdirSync(scratch, { recursive: true });
        return join(scratch, String(++made));
      },
    });
  } finally {
    if (made > 0) rmSync(scratch, { recursive: true, force: true });
  }
}

function failureOf(
  error: unknown,
  { kind: transport, label, resolved }: MemberHarvest["sources"][number],
  hasGoodData: boolean,
): Failure {
  const kind =
    error instanceof SourceFailure && error.kind !== "data" ? error.kind : transport === "file" ? "data" : "protocol";
  const words = hideSecrets(messageOf(error), resolved);
  const place = words.startsWith(label) ? "" : `${label}: `;
  const stands = hasGoodData ? " Its last good data stands." : "";
  return { kind, source: label, message: `${FAILURE_NAMES[kind]}: ${place}${words}${stands}` };
}
