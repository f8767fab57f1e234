import { z } from "zod";
import { connectionShape, sourceSchema } from "./source.ts";
import { text } from "./values.ts";

const maxRemoval = z.number().min(0).max(100);

export const memberHarvestShape = {
  sources: z
    .array(sourceSchema)
    .default([])
    .describe("Where its records come from. A later source overrides an earlier."),
  mirror: z.boolean().default(false).describe("Publishes its catalogue for download, without private fields."),
  schedule: text
    .regex(
      /^(hourly|daily|weekly|monthly|[1-9]\d* ?(h|hours?|d|days?|w|weeks?))$/,
      'must be daily, weekly, monthly, or a time such as "12 hours" or "3 days"',
    )
    .optional()
    .describe('How often it is harvested: daily, weekly, monthly, "12 hours", "3 days". Default: at every run.'),
  maxRemoval: maxRemoval.optional().describe("Overrides harvest.maxRemoval for this member."),
};

/** Top-level settings of harvesting. */
export const harvestShape = {
  harvest: z
    .strictObject({
      contact: text.optional().describe("An e-mail or web address, sent in the User-Agent. Default: site.url."),
      concurrency: z
        .int()
        .min(1)
        .max(64)
        .default(4)
        .describe(
          "How many members are harvested at once, apart from those with large local files, which get a core each.",
        ),
      maxRemoval: maxRemoval
        .default(20)
        .describe("A harvest that would remove more than this percentage of a member is held back."),
      maxRemovalFrom: z.int().min(0).default(50).describe("A member with fewer records than this is not so guarded."),
      keepVersions: z.number().min(0).default(90).describe("Days for which replaced and deleted records are kept."),
      ...connectionShape,
    })
    .prefault({})
    .describe("Settings for all members' harvests."),
};
