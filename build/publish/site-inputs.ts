import type { Project } from "../../model/project.ts";

/** The consortium's own files that the site is made from. */
export function siteInputs(_project: Project): string[] {
  return [];
}
