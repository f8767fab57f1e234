import { isLocalFault } from "../io/failure.ts";
import { applyHarvest, type Effects } from "../project/store/apply.ts";
import { DamagedStore } from "../project/store/database.ts";
import { type Changes, type Failure, type HarvestOutcome, NO_CHANGES } from "../project/store/outcome.ts";
import type { StoreWriter } from "../project/store/store-writer.ts";
import type { SourceState } from "../project/store/types.ts";
import type { MemberHarvest } from "./job.ts";
import { HeldBack, removalGuard, removalLimit } from "./removal-guard.ts";
import { failureOf, visitSource } from "./visit-source.ts";

/** Harvests each of a member's sources, then puts those that were complete into use, all at once. */
export async function harvestSources(
  job: MemberHarvest,
  writer: StoreWriter,
  started: number,
): Promise<HarvestOutcome> {
  writer.dropPending();
  const before = writer.sources();
  const former = before
    .filter((state) => !job.sources.some(({ identity }) => identity === state.identity))
    .map((state) => ({ ...state, isStandIn: true }));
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
      if ((hasGoodData || job.published) && !writer.holdsRecords(parts)) emptied.push(label);
      next.push({ identity, label, succeeded: started, checkpoint, parts, formerMember: state.formerMember });
    } catch (error) {
      if (isLocalFault(error) || error instanceof DamagedStore) throw error;
      writer.rollBack();
      failures.push(failureOf(error, source, hasGoodData));
      if (writer.records === 0) emptied.push(label);
      next.push(stateOf(writer.sources()));
    }
  }
  const outcome = { member: job.member.id, ...NO_CHANGES, failures };
  try {
    const isNews = next.some(({ parts }) => parts.some((part) => !before.some((state) => state.parts.includes(part))));
    const changes = apply(job, writer, { former, next, isNews }, emptied);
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

class StillNeeded extends Error {}

/** Decides which of the sources that are no longer configured stay in use, and applies the rest. */
function apply(
  job: MemberHarvest,
  writer: StoreWriter,
  { former, next, isNews }: { former: SourceState[]; next: SourceState[]; isNews: boolean },
  emptied: string[],
): Changes {
  const guard = removalGuard(job, writer.records, emptied);
  // An edited source is a new one. What it replaces stays in use until it has been harvested whole.
  if (next.some(({ succeeded }) => succeeded === undefined))
    return applyHarvest(writer.db, [...former, ...next], guard);
  const absorbed = job.acceptRemovals ? [] : former.filter(({ formerMember }) => formerMember);
  if (absorbed.length === 0) return applyHarvest(writer.db, next, guard);

  // The records of a member that was absorbed stay until most of them have come by the present sources.
  const parts = absorbed.flatMap((source) => source.parts);
  const records = writer.db.prepare(`SELECT count(*) FROM catalogue WHERE part IN (${parts})`).pluck().get();
  const haveCome = (effects: Effects): void => {
    const lost = effects.removed - effects.returned;
    if (100 * lost > removalLimit(job) * records) throw new StillNeeded();
    guard({ ...effects, removed: lost, returned: 0 });
  };
  try {
    if (isNews) return applyHarvest(writer.db, next, haveCome);
  } catch (error) {
    if (!(error instanceof StillNeeded)) throw error;
  }
  job.reporter.warn(
    `${job.member.id}: ${records} records of ${absorbed[0].formerMember} came from ${absorbed.map(({ label }) => label).join(" and ")}, ` +
      "which is not among this member's sources. They stay as they are. " +
      `List the source to keep them up to date, or remove them with: schedario harvest ${job.member.id} --accept-removals`,
  );
  return applyHarvest(writer.db, [...absorbed, ...next], guard);
}
