import MiniSearch, { type AsPlainObject } from "minisearch";
import { FINDER_OPTIONS } from "../../model/directory/finder.ts";
import type { Library } from "../../model/directory/library.ts";
import { soughtWords } from "../../model/directory/names.ts";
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

/** Swapping two letters costs two edits. */
const MOST_EDITS = 2;

/** The libraries that have all of the words as typed or, if there are none, the words most like them. */
export async function findLibraries(text: string): Promise<{ found: Library[]; isGuess: boolean }> {
  loaded ??= load();
  const { index, libraries } = await loaded;
  for (let edits = 0; edits <= MOST_EDITS; edits++) {
    // A code is exact, and a very short word is one edit from too many others.
    const fuzzy = (word: string) => (word.length < 4 || /\d/.test(word) ? false : edits);
    const results = index.search(soughtWords(text).join(" "), {
      combineWith: "AND",
      prefix: true,
      fuzzy,
      boost: { city: 1.5, area: 0.3 },
    });
    if (results.length > 0) return { found: results.map(({ id }) => libraries[id]), isGuess: edits > 0 };
  }
  return { found: [], isGuess: false };
}
