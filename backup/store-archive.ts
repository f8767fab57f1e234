import { SchedarioError } from "../model/errors.ts";
import type { Project } from "../model/project.ts";
import { lostMembers } from "../project/last-site.ts";
import { readLedger } from "../project/ledger/file.ts";
import { lockStore } from "../project/lock.ts";
import { storedMembers } from "../project/store/database.ts";
import { memberProblems } from "../project/store/verify.ts";
import { packMembers } from "./archive.ts";
import type { Bytes } from "./encryption.ts";

/** Throws if one of those members is damaged or lost, since its backup would push out a good one. */
export function refuseDamage(store: string, members: readonly string[], others: readonly string[] = []): void {
  const [problem] = [...members.flatMap((member) => memberProblems(store, member, { deep: true })), ...others];
  if (problem) throw new SchedarioError(`${problem} No backup was made.`);
  readLedger(store);
}

/** The members that the store has, or should have. */
export const expectedMembers = ({ store, config }: Project): string[] => [
  ...new Set([...storedMembers(store), ...config.members.flatMap(({ id, sources }) => (sources.length > 0 ? id : []))]),
];

/** The unencrypted archive of the whole store, or of one member. */
export async function* backupChunks(project: Project, only?: string): Bytes {
  const { store } = project;
  const release = lockStore(store);
  try {
    if (only === undefined) refuseDamage(store, expectedMembers(project), lostMembers(project));
    else refuseDamage(store, [only]);
    yield* packMembers(store, only === undefined ? storedMembers(store) : [only]);
  } finally {
    release();
  }
}
