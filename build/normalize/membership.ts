import { existsSync } from "node:fs";
import { join } from "node:path";
import { nearest } from "../../model/nearest.ts";
import type { Project } from "../../model/project.ts";
import { storedMembers } from "../../project/store/database.ts";
import { adoptedIds } from "../../project/store/former-members.ts";
import { readLog } from "../../project/store/log.ts";
import { openingFault } from "../../project/store/verify.ts";

/** Windows takes these for devices, whatever their ending, and drops a final stop. */
const UNFIT_FOR_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|\.$/i;

/** The members whose records are in the store, although the configuration no longer publishes them. */
function leavers({ store, config }: Project): string[] {
  const kept = config.members.flatMap(({ id, sources, formerly = [] }) =>
    sources.length > 0 ? [id, ...formerly] : [],
  );
  return storedMembers(store).filter((id) => !kept.includes(id));
}

function aboutLeaver({ store, config }: Project, id: string): string[] {
  const count = openingFault(store, id) ? undefined : (readLog(store, id, 0).counts?.live ?? 0);
  if (count === 0) return [];
  const records = count === 1 ? "1 record is" : `${count ?? ""} records are`.trim();
  const heir = config.members.find((member) => member.id === id || member.formerly?.includes(id));
  const cause = heir ? `"${heir.id}" has no sources` : "it is no longer a member";
  const keep = heir
    ? "To publish them, give it a source"
    : `If it has a new id or has joined another member, add "formerly: [${id}]" to that member`;
  return [
    `${id}: ${cause}, so its ${records} not published. The store and its backups still hold them. ` +
      `${keep}. If it has left for good, run: schedario forget ${id}`,
  ];
}

/** The ids under `formerly` of which the store knows nothing. */
function aboutFormerIds(project: Project): string[] {
  const { store, out, config } = project;
  const stored = storedMembers(store);
  if (stored.length === 0) return [];
  const left = leavers(project);
  return config.members.flatMap(({ id, formerly = [] }) => {
    if (formerly.length === 0 || (stored.includes(id) && openingFault(store, id))) return [];
    const known = [...stored, ...(stored.includes(id) ? adoptedIds(store, id) : [])];
    return formerly.flatMap((former) => {
      const meant = nearest(former, left);
      // Only the last site knows a library that sent no records, or that was renamed before the store was made anew.
      if (known.includes(former) || (!meant && existsSync(join(out, "libraries", former)))) return [];
      const mend = meant ? `Did you mean "${meant}"?` : "Check its spelling, unless that library never sent any.";
      return `${id}: "formerly" names "${former}", of which the store has no records. ${mend}`;
    });
  });
}

/** What is doubtful in the list of members, for `build` and `check`. */
export function membershipWarnings(project: Project): string[] {
  const unfit = project.config.members.filter(({ id }) => UNFIT_FOR_WINDOWS.test(id));
  return [
    // A run on files alone makes its members anew each time.
    ...(project.file === undefined ? [] : leavers(project).flatMap((id) => aboutLeaver(project, id))),
    ...aboutFormerIds(project),
    ...unfit.map(
      ({ id }) =>
        `${id}: Windows cannot give this name to a file, so the store and the site will not open there. Choose another id, and add "formerly: [${id}]".`,
    ),
  ];
}
