import type { Whereabouts } from "../../../model/directory/nearness.ts";
import { currentLibrary } from "../../runtime/site.ts";
import { stored } from "./stored.ts";

export interface Preferences {
  /** The id of "my library". */
  library?: string;
  /** The town that the reader gave or, with only coordinates, their position. Without it, their library's place counts. */
  near?: Whereabouts;
}

const TYPES = { city: "string", province: "string", region: "string", latitude: "number", longitude: "number" };

export const preferences = stored<Preferences>("preferences", ({ library, near }) => {
  const sound = Object.entries(near ?? {}).filter(([key, value]) => typeof value === TYPES[key as keyof Whereabouts]);
  return {
    ...(typeof library === "string" && { library: currentLibrary(library) }),
    ...(sound.length > 0 && { near: Object.fromEntries(sound) }),
  };
});
