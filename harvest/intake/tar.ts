import { Readable } from "node:stream";
import { codeOf, messageOf, SchedarioError } from "../../model/errors.ts";
import { LIMITS } from "../../records/limits.ts";
import { BrokenStream, type Content, fileContent, PastLimit } from "./content.ts";
import type { Spool } from "./spool.ts";

export const isTar = (head: Buffer): boolean => head.toString("latin1", 257, 262) === "ustar";

/** Members are copied out first, since they apply in name order and a tar file has them in any. */
export async function tarMembers(archive: Content, spool: Spool): Promise<Content[]> {
  const { extract } = await import("tar-stream");
  const entries = extract();
  const source = Readable.from(archive.chunks());
  source.on("error", (error) => entries.destroy(error)).pipe(entries as unknown as NodeJS.WritableStream);
  const members: Content[] = [];
  try {
    for await (const entry of entries) {
      if (members.length >= LIMITS.archiveMembers)
        throw new PastLimit(`it has more than the limit of ${LIMITS.archiveMembers} members.`);
      if (entry.header.type !== "file") entry.resume();
      else
        members.push(
          fileContent(entry.header.name.replace(/^\.\//, ""), await spool.keep(entry as AsyncIterable<Uint8Array>)),
        );
    }
  } catch (error) {
    if (error instanceof SchedarioError || codeOf(error)?.startsWith("E")) throw error;
    throw new BrokenStream(`the tar archive is damaged or cut short (${messageOf(error)}).`);
  } finally {
    source.destroy();
  }
  return members;
}
