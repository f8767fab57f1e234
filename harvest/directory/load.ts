import type { Member } from "../../model/config/member.ts";
import type { Config } from "../../model/config/schema.ts";

export async function loadDirectory(config: Config, _root: string): Promise<Member[]> {
  return config.members;
}
