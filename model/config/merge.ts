import { text } from "./values.ts";

/** Top-level settings of merging. */
export const mergeShape = {
  overrides: text
    .optional()
    .describe("A YAML file that hides and corrects records, forces or forbids merges, and blocks bad identifiers."),
};
