import { existsSync } from "node:fs";
import { rememberSite } from "../project/site-marks.ts";
import type { Database } from "../project/sqlite.ts";
import { checkClock } from "../project/store/clock.ts";
import { DamagedStore, explained, storeFile } from "../project/store/database.ts";
import { logHarvest, logOf } from "../project/store/log.ts";
import { finishMending, replaceFile, replacementFile } from "../project/store/mending.ts";
import { type HarvestOutcome, NO_CHANGES } from "../project/store/outcome.ts";
import { registeredRecords, registerRecords } from "../project/store/register.ts";
import { StoreWriter } from "../project/store/store-writer.ts";
import { forgetHistory, shrink } from "../project/store/sweep.ts";
import { type Damage, findDamage, openingFault } from "../project/store/verify.ts";
import { harvestSources } from "./harvest-sources.ts";
import type { MemberHarvest } from "./job.ts";
import { DAY, nextDue } from "./schedule.ts";

/** Harvests one member into its file, or into a replacement if the file is lost. */
export async function harvestMember(job: MemberHarvest): Promise<HarvestOutcome> {
  const { store } = job.project;
  const { id } = job.member;
  const file = storeFile(store, id);
  const { fault = openingFault(store, id), altered = [] }: Partial<Damage> =
    job.full && existsSync(file) ? findDamage(file) : {};
  const outcome = fault ? await harvestAfresh(job, fault) : await harvestInto(file, job, altered);
  if (!fault || outcome.records > 0 || job.acceptRemovals) registerRecords(store, id, outcome.records);
  return outcome;
}

/** A file that may still hold something is given up only by a full harvest. */
async function harvestAfresh(job: MemberHarvest, fault: Error): Promise<HarvestOutcome> {
  const { store } = job.project;
  const { id } = job.member;
  if (!(fault instanceof DamagedStore) || !(fault.isLost || job.full)) throw fault;
  const published = registeredRecords(store, id) || job.published;
  const outcome = await harvestInto(replacementFile(store, id), { ...job, onlyIfDue: false, published }, []);
  if (outcome.records > 0 || job.acceptRemovals) job.reporter.warn(`${id}: ${replaceFile(store, id)}`);
  else job.reporter.warn(`${id}: ${fault.message} To go on without its records, add --accept-removals.`);
  return outcome;
}

async function harvestInto(file: string, job: MemberHarvest, altered: Damage["altered"]): Promise<HarvestOutcome> {
  const { project, member, reporter, run } = job;
  const writer = new StoreWriter(file);
  const { db } = writer;
  writer.damaged = new Set(altered.map(({ version }) => version));
  try {
    const clock = checkClock(db, Date.now());
    if (job.onlyIfDue && !clock.redated && !isDue(job, writer)) {
      return { member: member.id, status: "not-due", records: writer.records, ...NO_CHANGES, failures: [] };
    }
    if (clock.warning) reporter.warn(`${member.id}: ${clock.warning}`);
    const full = job.full || clock.redated === true || wasHeldBack(db);
    const outcome = await harvestSources({ ...job, full }, writer, clock.now);
    writer.dropPending();
    if (altered.length > 0) reporter.warn(`${member.id}: ${finishMending(db, altered)}`);
    db.transaction(() => {
      const { keepVersions } = project.config.harvest;
      if (clock.isSure || keepVersions === 0) forgetHistory(db, Date.now() - keepVersions * DAY);
      logHarvest(db, clock.now, { ...outcome, run });
      rememberSite(db, project);
    })();
    shrink(db);
    return outcome;
  } catch (error) {
    throw explained(error, file);
  } finally {
    db.close();
  }
}

/** A full OAI-PMH harvest may have been held back, and a list of changes would neither repeat nor settle that. */
const wasHeldBack = (db: Database): boolean => logOf(db, 1).harvests[0]?.status === "held-back";

/** A failure, or an edit to its sources, makes a member due at once. */
function isDue({ member, sources }: MemberHarvest, writer: StoreWriter): boolean {
  const { succeeded, harvests } = logOf(writer.db, 1);
  if (!member.schedule || succeeded === undefined || harvests[0]?.failures.length) return true;
  const configured = new Set(sources.map(({ identity }) => identity));
  const stored = writer.sources().filter(({ identity, formerMember }) => !formerMember || configured.has(identity));
  if (stored.length !== configured.size || stored.some(({ identity }) => !configured.has(identity))) return true;
  return Date.now() >= nextDue(member.schedule, succeeded) || Date.now() < succeeded;
}
