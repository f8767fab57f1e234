import type { VNode } from "preact";
import { NEARBY_KM } from "../../../model/directory/nearness.ts";
import { loadLibraries } from "../../directory/libraries.ts";
import { t } from "../../i18n/text.ts";
import { labelOf, type Members } from "../parts/labels.ts";
import { loadMembers } from "../parts/members.ts";
import type { Preferences } from "../saved/preferences.ts";
import { distanceText, howFar, type Libraries, originOf } from "./distance.ts";

/** What a list needs in order to name the holders that matter to this reader. */
export interface Surroundings {
  members: Members;
  reader: Preferences;
  /** With their places. Only a reader who has said where they are loads these. */
  libraries?: Libraries;
}

export async function loadSurroundings(reader: Preferences): Promise<Surroundings> {
  const placed = reader.near || reader.library ? loadLibraries().catch(() => undefined) : undefined;
  return { reader, members: await loadMembers(), libraries: await placed };
}

interface Props {
  holders: string[];
  around: Surroundings;
  /** Whether a library is one of those to which the search is limited. */
  isWanted?(library: string): boolean;
}

/** One holder by name, which is the reader's own or a nearby one if there is any, and how many others there are. */
export function HeldAt({ holders, around: { members, reader, libraries }, isWanted = () => false }: Props): VNode {
  const mine = holders.find((id) => id === reader.library);
  const placed = libraries ? holders.flatMap((id) => libraries.get(id) ?? []) : [];
  const far = new Map(placed.map((library) => [library, howFar(library, reader, libraries as Libraries)]));
  const [[nearest, remoteness] = []] = [...far].sort((a, b) => a[1] - b[1]);
  const nearby = !mine && Number(remoteness) <= NEARBY_KM ? nearest : undefined;
  const named = labelOf(
    "library",
    mine ?? nearby?.id ?? holders.find(isWanted) ?? nearest?.id ?? holders[0] ?? "",
    members,
  );
  const distance = nearby && (distanceText(originOf(reader, libraries), nearby) ?? nearby.city);
  return (
    <>
      {mine && <span class="badge good">{t("mine.holds")}</span>}
      {nearby && <span class="badge good">{t("near.holds", { distance })}</span>}
      <span>{holders.length > 1 ? t("results.andOthers", { named, count: holders.length - 1 }) : named}</span>
    </>
  );
}
