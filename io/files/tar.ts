import { Readable } from "node:stream";
import { codeOf, messageOf } from "../../model/errors.ts";
import { LIMITS, PastLimit } from "../../records/limits.ts";
import { BrokenStream, type Content, fileContent } from "./content.ts";
import type { Spool } from "./spool.ts";

export const isTar = (head: Buffer): boolean => head.toString("latin1", 257, 262) === "ustar";

/** What came before the damage is read, and the export counts as cut short. */
function endingIn({ name, chunks }: Content, broken: BrokenStream): Content {
  return {
    name,
    async *chunks() {
      yield* chunks();
      throw broken;
    },
  };
}

/** Members are copied out first, since they apply in name order and a tar file has them in any. */
export async function tarMembers(archive: Content, spool: Spool): Promise<Content[]> {
  const { extract } = await import("tar-stream");
  const entries = extract();
  let broken: BrokenStream | undefined;
  // An error would make tar-stream drop what it has not yet passed on, so the bytes just end.
  async function* chunks(): AsyncGenerator<Uint8Array> {
    try {
      yield* archive.chunks();
    } catch (error) {
      if (!(error instanceof BrokenStream)) throw error;
      broken = error;
    }
  }
  const source = Readable.from(chunks());
  source.on("error", (error) => entries.destroy(error)).pipe(entries as unknown as NodeJS.WritableStream);
  const members: Content[] = [];
  try {
    for await (const entry of entries) {
      if (members.length >= LIMITS.archiveMembers)
        throw new PastLimit(`it has more than the limit of ${LIMITS.archiveMembers} members.`);
      if (entry.header.type !== "file") entry.resume();
      else {
        const path = spool.newPath();
        members.push(fileContent(entry.header.name.replace(/^\.\//, ""), path));
        await spool.keep(entry as AsyncIterable<Uint8Array>, path);
      }
    }
  } catch (error) {
    if (error instanceof PastLimit || codeOf(error)?.startsWith("E")) throw error;
    broken ??= new BrokenStream(`the tar archive is damaged or cut short (${messageOf(error)}).`);
  } finally {
    source.destroy();
  }
  if (!broken) return members;
  const last = members.pop();
  if (!last) throw broken;
  return [...members, endingIn(last, broken)];
}
