import { z } from "zod";
import { text } from "./values.ts";

/** The entries of a set of synonyms, written as a list or as a line with commas. */
export function synonymsOf(set: string | string[]): string[] {
  return (typeof set === "string" ? set.split(",") : set).map((entry) => entry.trim()).filter(Boolean);
}

const synonymSet = z
  .union([z.array(text), text])
  .refine((set) => synonymsOf(set).length > 1, "must name at least two words or phrases: [film, cinema]");

/** Top-level settings of searching. */
export const searchShape = {
  search: z
    .strictObject({
      synonyms: z
        .array(synonymSet)
        .default([])
        .describe("Sets of words or phrases that find each other, each a list or a line with commas."),
      synonymsFile: text.optional().describe("A UTF-8 text file of more such sets, one a line, with commas."),
    })
    .prefault({})
    .describe("How readers' words are matched."),
};
