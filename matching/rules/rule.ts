import type { Elements } from "../elements/elements.ts";
import type { Evidence } from "../evidence.ts";

/** Compares one aspect of two records. What either lacks counts neither for nor against. */
export type Rule = (a: Elements, b: Elements) => Evidence | Evidence[] | undefined;
