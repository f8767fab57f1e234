import { codeOf, messageOf, SchedarioError } from "../model/errors.ts";
import { plain } from "./output.ts";

const NO_ROOM = "Free some space on the disk, then run again. The store and the site are as they were.";
const NO_ACCESS = "Check the permissions, or choose another folder.";
const NOT_A_FOLDER = "A file stands where a folder is needed. Move it, or choose another folder.";
const SYSTEM_MENDS: Record<string, string> = {
  ENOSPC: NO_ROOM,
  EDQUOT: NO_ROOM,
  SQLITE_FULL: NO_ROOM,
  EACCES: NO_ACCESS,
  EPERM: NO_ACCESS,
  EROFS: NO_ACCESS,
  SQLITE_CANTOPEN: NO_ACCESS,
  SQLITE_READONLY: NO_ACCESS,
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EISDIR: "A folder stands where a file is needed. Move it, or name a file.",
};

/** An error's message, with a mend where it has none of its own. */
export function explainError(error: unknown): string {
  const message = plain(messageOf(error));
  if (error instanceof SchedarioError) return message;
  const mend = SYSTEM_MENDS[codeOf(error) ?? ""];
  return `${message}\n${mend ?? "This was not foreseen. Run again with SCHEDARIO_DEBUG=1 and report what it prints."}`;
}
