import { z } from "zod";
import { backupShape } from "./backup.ts";
import { directoryShape } from "./directory.ts";
import { groupSchema } from "./group.ts";
import { harvestShape } from "./harvest.ts";
import { qualityShape } from "./mapping.ts";
import { memberSchema } from "./member.ts";
import { mergeShape } from "./merge.ts";
import { searchShape } from "./search.ts";
import { siteSchema } from "./site.ts";

export const configSchema = z.strictObject({
  site: siteSchema.prefault({}),
  members: z.array(memberSchema).default([]),
  groups: z.array(groupSchema).default([]),
  ...directoryShape,
  ...harvestShape,
  ...backupShape,
  ...qualityShape,
  ...mergeShape,
  ...searchShape,
});

export type Config = z.output<typeof configSchema>;

export function configJsonSchema(): object {
  return { title: "Schedario configuration", ...z.toJSONSchema(configSchema, { io: "input", target: "draft-7" }) };
}
