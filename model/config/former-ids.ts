import { UsageError } from "../errors.ts";
import { currentId } from "./member.ts";
import type { Config } from "./schema.ts";
import type { YamlFile } from "./yaml-file.ts";

/** Refuses a former id that could mean two things, and lets groups go on naming a member by a former id. */
export function settleFormerIds({ members, groups }: Config, file: YamlFile): void {
  // Ids name files, and some file systems do not tell capitals apart.
  const uses = new Map([
    ...members.map(({ id }) => [id.toLowerCase(), `is still a member. Remove the member "${id}"`] as const),
    ...groups.map(({ id }) => [id.toLowerCase(), "is the id of a group. Rename the group"] as const),
  ]) as Map<string, string>;
  const written = (file.data as { members?: { id: unknown }[] }).members ?? [];
  for (const { id, formerly = [] } of members) {
    formerly.forEach((former, at) => {
      const use = uses.get(former.toLowerCase());
      uses.set(former.toLowerCase(), `is already a former id of "${id}". Remove it there`);
      if (!use) return;
      const place = file.place(["members", written.findIndex((each) => each.id === id), "formerly", at]);
      if (former.toLowerCase() === id.toLowerCase())
        throw new UsageError(`${place}: "${former}" is this member's own id, or differs only in capitals. Remove it.`);
      throw new UsageError(`${place}: "${former}" ${use}, or take "${former}" out of "formerly".`);
    });
  }
  for (const group of groups) group.members = group.members.map((id) => currentId(members, id));
}
