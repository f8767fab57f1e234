import MiniSearch, { type AsPlainObject } from "minisearch";
import { FINDER_OPTIONS } from "../../model/directory/finder.ts";
import type { Library } from "../../model/directory/library.ts";
import { loadJson } from "../runtime/load.ts";
import { loadLibraries } from "./libraries.ts";

let loaded: Promise<{ index: MiniSearch; libraries: Library[] }> | undefined;

async function load(): NonNullable<typeof loaded> {
  try {
    const [saved, libraries] = await Promise.all([loadJson<AsPlainObject>("library-finder.json"), loadLibraries()]);
    return { index: MiniSearch.loadJS(saved, FINDER_OPTIONS), libraries: [...libraries.values()] };
  } catch (error) {
    loaded = undefined;
    throw error;
  }
}

/** A code is exact. Two edits, which is what a pair of swapped letters costs, are too many for a short word. */
function editsAllowed(word: string): number | false {
  if (word.length < 4 || /\d/.test(word)) return false;
  return word.length < 5 ? 1 : 2;
}

/** The libraries that have all of the words as typed or, if there are none, words like them. */
export async function findLibraries(text: string): Promise<{ found: Library[]; isGuess: boolean }> {
  loaded ??= load();
  const { index, libraries } = await loaded;
  const options = { combineWith: "AND", prefix: true, boost: { city: 1.5, area: 0.3 } } as const;
  const exact = index.search(text, options);
  const results = exact.length > 0 ? exact : index.search(text, { ...options, fuzzy: editsAllowed });
  return { found: results.map(({ id }) => libraries[id]), isGuess: exact.length === 0 };
}
