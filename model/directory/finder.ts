import { plainWords } from "./names.ts";

/** MiniSearch must be given the same options to load an index as to build it. A library's id is its position. */
export const FINDER_OPTIONS = {
  fields: ["name", "city", "area", "codes"],
  tokenize: (text: string): string[] => plainWords(text).split(" "),
};
