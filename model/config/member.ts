import { z } from "zod";
import { memberDirectoryShape } from "./directory.ts";
import { memberHarvestShape } from "./harvest.ts";
import { memberMappingShape } from "./mapping.ts";
import { id, text } from "./values.ts";

export const memberSchema = z.strictObject({
  id: id.describe("Names the member's store file and its page. To change it, list the old id in formerly."),
  formerly: z.array(id).optional().describe("Its earlier ids, and those of members that it absorbed."),
  name: text.describe("The library's name, as readers see it."),
  ...memberDirectoryShape,
  ...memberHarvestShape,
  ...memberMappingShape,
});

export type Member = z.output<typeof memberSchema>;

/** The id by which a member is known today, given that id or one in its `formerly`. Any other id is returned as it is. */
export function currentId(members: readonly Pick<Member, "id" | "formerly">[], id: string): string {
  return members.find(({ formerly }) => formerly?.includes(id))?.id ?? id;
}
