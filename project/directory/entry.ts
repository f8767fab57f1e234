import type { Member } from "../../model/config/member.ts";
import type { Path } from "../../model/config/yaml-file.ts";

/** A member as one place in one file describes it. */
export interface Entry {
  member: Member;
  /** Says where one of its keys stands. */
  place(path: Path): string;
}
