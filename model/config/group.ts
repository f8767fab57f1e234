import { z } from "zod";
import { id, text } from "./values.ts";

export const groupSchema = z.strictObject({
  id,
  name: text,
  members: z.array(id).describe("The ids of members and of other groups."),
  description: text.optional().describe("Shown on the group's entry page."),
  page: z.boolean().default(true).describe("Whether the group has an entry page of its own."),
});

export type Group = z.output<typeof groupSchema>;

/** The members of a logical database, through any groups that it holds, each once. */
export function membersOfGroup(groups: readonly Group[], groupId: string): string[] {
  const byId = new Map(groups.map((group) => [group.id, group]));
  const reached = new Set([groupId]);
  // A set visits what is added to it while it is being iterated.
  for (const current of reached) for (const next of byId.get(current)?.members ?? []) reached.add(next);
  return [...reached].filter((entry) => !byId.has(entry));
}
