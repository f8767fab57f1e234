import { z } from "zod";
import { sourceSchema } from "./source.ts";

export const memberHarvestShape = {
  sources: z.array(sourceSchema).default([]),
  mirror: z.boolean().default(false),
};

/** Top-level settings of harvesting. */
export const harvestShape = {};
