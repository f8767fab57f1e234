import { hash } from "node:crypto";
import { SourceFailure } from "../../io/failure.ts";
import type { Origin } from "../../model/record/origin.ts";
import type { MirroredMember, MirrorManifest } from "../../model/site/mirror.ts";
import { ownSiteIds } from "../../project/site-marks.ts";
import { nameSources } from "../../project/source-identity.ts";
import { PublishedSite } from "../mirror/published-site.ts";
import { copyVolume } from "../mirror/volumes.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

/** The part that holds each volume, by a hash of all that was known of it. */
type Checkpoint = Record<string, number>;

/** Harvests the catalogues that another Schedario site mirrors. */
export async function harvestSite(visit: Visit): Promise<Delivery> {
  const site = new PublishedSite(visit.project, visit.source.site as string, requestOptions(visit));
  const manifest = await site.manifest();
  const offered = chooseMembers(manifest, visit.source.members).flatMap(({ volumes, ...library }) =>
    volumes.map((volume) => {
      const origin = {
        library: volume.origin?.library ?? library,
        route: [...(volume.origin?.route ?? []), manifest.site],
      };
      const prefix = `${sitePrefix(visit)}${library.id}:`;
      return { volume, origin, prefix, mark: hash("sha256", JSON.stringify([volume, origin, prefix])) };
    }),
  );
  refuseLoop(visit, [[manifest.site], ...offered.map(({ origin }) => origin.route)]);

  const known = (visit.full ? {} : (visit.state.checkpoint ?? {})) as Checkpoint;
  const checkpoint = Object.fromEntries(offered.map(({ mark }) => [mark, known[mark]]));
  const wanted = offered.filter(({ mark }) => !known[mark]);
  if (wanted.length > 0) {
    const total = wanted.reduce((sum, { volume }) => sum + volume.records, 0);
    const to = {
      writer: visit.writer,
      source: visit.state.identity,
      task: visit.reporter.task(`Harvesting ${visit.member}`, { total }),
    };
    try {
      for (const { volume, origin, prefix, mark } of wanted) {
        checkpoint[mark] = await copyVolume(site, volume, { ...to, origin, keyOf: ({ key }) => prefix + key });
      }
    } finally {
      to.task.done();
    }
  }
  return { parts: Object.values(checkpoint), checkpoint };
}

function chooseMembers({ members }: MirrorManifest, ids: string | string[] | undefined): MirroredMember[] {
  const mend = 'Ask its staff to set "mirror: true" on the members that may be harvested.';
  if (members.length === 0) throw new SourceFailure("protocol", `the site mirrors no member. ${mend}`);
  if (ids === undefined) return members;
  const missing = [ids].flat().filter((id) => !members.some((member) => member.id === id));
  if (missing.length === 0) return members.filter(({ id }) => [ids].flat().includes(id));
  const known = members.map(({ id }) => id).join(", ");
  throw new SourceFailure(
    "bad-address",
    `the site does not mirror ${missing.join(", ")}, only ${known}. Check "members".`,
  );
}

/** Keeps apart the keys of a member's several sites. It goes by their order, since an address may change. */
function sitePrefix({ project, member, state }: Visit): string {
  const sources = nameSources(project.config.members.find(({ id }) => id === member)?.sources ?? []);
  const index = sources.filter(({ kind }) => kind === "site").findIndex(({ identity }) => identity === state.identity);
  return index > 0 ? `${index + 1}/` : "";
}

function refuseLoop({ project }: Visit, routes: Origin["route"][]): void {
  const own = ownSiteIds(project);
  const route = routes.find((sites) => sites.some(({ id }) => own.has(id)));
  if (!route) return;
  const loop = [...route.slice(route.findIndex(({ id }) => own.has(id))), project.config.site];
  throw new SourceFailure(
    "protocol",
    `this is a loop: records would pass from ${loop.map(({ title }) => `"${title}"`).join(" to ")} without end. ` +
      'Remove one of the "site" sources, or list under "members" only the other site\'s own libraries.',
  );
}
