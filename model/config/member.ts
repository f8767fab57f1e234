import { z } from "zod";
import { memberDirectoryShape } from "./directory.ts";
import { memberHarvestShape } from "./harvest.ts";
import { memberMappingShape } from "./mapping.ts";
import { id, text } from "./values.ts";

export const memberSchema = z.strictObject({
  id: id.describe("Names the member's store file and its page. Keep it once chosen."),
  name: text.describe("The library's name, as readers see it."),
  ...memberDirectoryShape,
  ...memberHarvestShape,
  ...memberMappingShape,
});

export type Member = z.output<typeof memberSchema>;
