import type { Library } from "../../../model/directory/library.ts";
import { kilometresBetween, remoteness, type Whereabouts } from "../../../model/directory/nearness.ts";
import { language, t } from "../../i18n/text.ts";
import type { Preferences } from "../saved/preferences.ts";

export type Libraries = ReadonlyMap<string, Library>;

/** The place from which distances are measured. */
export const originOf = ({ near, library = "" }: Preferences, libraries?: Libraries): Whereabouts | undefined =>
  near ?? libraries?.get(library);

/** For sorting: the reader's own library is before all others, and one that cannot be placed is infinitely far. */
export function howFar(library: Library, reader: Preferences, libraries: Libraries): number {
  const origin = originOf(reader, libraries);
  if (library.id === reader.library) return -1;
  return origin ? remoteness(origin, library) : Number.POSITIVE_INFINITY;
}

export function distanceText(origin: Whereabouts | undefined, library: Library): string | undefined {
  if (!origin || origin === library) return undefined;
  // A town has no one point from which to measure within it.
  if (!("id" in origin) && origin.city && origin.city === library.city && origin.province === library.province) {
    return t("near.sameTown");
  }
  const distance = kilometresBetween(origin, library);
  if (distance === undefined) return undefined;
  const options = { style: "unit", unit: "kilometer", maximumFractionDigits: distance < 10 ? 1 : 0 } as const;
  return new Intl.NumberFormat(language(), options).format(Math.max(distance, 0.1));
}
