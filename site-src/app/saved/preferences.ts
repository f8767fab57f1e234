import { stored } from "./stored.ts";

interface Preferences {
  /** The id of "my library". */
  library?: string;
}

export const preferences = stored<Preferences>("preferences", ({ library }) =>
  typeof library === "string" ? { library } : {},
);
