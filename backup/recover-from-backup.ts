import { existsSync, readFileSync } from "node:fs";
import type { Member } from "../model/config/member.ts";
import { messageOf } from "../model/errors.ts";
import type { Reporter } from "../model/progress.ts";
import type { Project } from "../model/project.ts";
import { idsOf, logOfMember } from "../project/last-site.ts";
import { adoptLedger } from "../project/ledger/adopt.ts";
import { ledgerPath } from "../project/ledger/file.ts";
import { moveDatabase, storedMembers, storeFile } from "../project/store/database.ts";
import type { Contents } from "./archive.ts";
import { type Generations, isUnreadable } from "./generations.ts";
import { withStaging } from "./restore.ts";

interface Needs {
  wanted: readonly Member[];
  /** The other wanted members have a whole file, which is older than the site or came from the site's mirror. */
  lost: ReadonlySet<Member>;
  needsLedger: boolean;
  reporter: Reporter;
}

/** Takes what is needed from the newest backup that is whole, and gives the members that it restored. */
export async function fromBackup(
  project: Project,
  generations: Generations,
  names: string[],
  needs: Needs,
): Promise<Member[]> {
  const { store } = project;
  const { needsLedger, reporter } = needs;
  const improves = (member: Member, { files, members }: Contents): boolean =>
    idsOf(member).some((id) => {
      if (!files.some(({ name }) => name === storeFile("", id)) || members?.[id]?.records === 0) return false;
      const { harvests } = logOfMember(store, member);
      return needs.lost.has(member) || !harvests.some(({ started }) => started === members?.[id]?.attempted);
    });
  for (const name of names) {
    try {
      const contents = await generations.contents(name);
      const members = needs.wanted.filter((member) => improves(member, contents));
      if (members.length === 0 && !(needsLedger && !existsSync(ledgerPath(store)))) return [];
      await withStaging(store, async (folder) => {
        await generations.unpack(name, folder);
        // When all was lost, the files of members that are no longer configured come back too: only `forget` drops them.
        const isAllLost = needsLedger && storedMembers(store).length === 0;
        const ids = storedMembers(folder).filter((id) => isAllLost || members.some((each) => idsOf(each).includes(id)));
        const hasLedger = needsLedger && existsSync(ledgerPath(folder));
        const tookLedger = hasLedger && adoptLedger(store, readFileSync(ledgerPath(folder)), name);
        for (const id of ids) moveDatabase(storeFile(folder, id), storeFile(store, id));
        const taken = [...ids, ...(tookLedger ? ["the ledger of record ids"] : [])].join(", ");
        if (taken) reporter.warn(`Recovered from the backup ${name}, since the store had lost them: ${taken}.`);
      });
      return members;
    } catch (error) {
      if (!isUnreadable(error)) throw error;
      reporter.warn(messageOf(error));
    }
  }
  return [];
}
