import { FRESHNESS } from "../../model/site/offline.ts";
import { unzipJson } from "../../model/site/unzip.ts";
import { formatDate, t } from "../i18n/text.ts";
import { loadFromDisk } from "./load.ts";
import { fileUrl, isPortable } from "./site.ts";

interface Freshness {
  members: Record<string, { harvested?: string; failing?: true } | undefined>;
}

/** The dates of the last harvests move every night, so they are in one small file and not in the pages. */
export async function showFreshness(places: Iterable<HTMLElement>): Promise<void> {
  const bytes = isPortable()
    ? await loadFromDisk(FRESHNESS)
    : new Uint8Array(await (await fetch(fileUrl(FRESHNESS))).arrayBuffer());
  const { members } = await unzipJson<Freshness>(bytes);
  for (const place of places) {
    const member = members[place.dataset.freshness ?? ""];
    if (!member) continue;
    const { harvested, failing } = member;
    place.textContent = harvested
      ? t(failing ? "freshness.failing" : "freshness.harvested", { date: formatDate(harvested) })
      : t("freshness.never");
    place.hidden = false;
  }
}
