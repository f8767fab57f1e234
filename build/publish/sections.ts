import type { Section } from "./section.ts";

/** The parts of the site, run in this order. */
export const SECTIONS: Section[] = [];
