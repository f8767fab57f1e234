import { SourceFailure } from "../../io/failure.ts";
import type { Task } from "../../model/progress.ts";
import type { Origin } from "../../model/record/origin.ts";
import { type MirrorEntry, recordsOfBlock, type Volume } from "../../model/site/mirror.ts";
import type { StoreWriter } from "../../project/store/store-writer.ts";
import { type PublishedSite, unzip } from "./published-site.ts";

export interface Destination {
  writer: StoreWriter;
  source: string;
  origin?: Origin;
  /** The key that an entry has in this store. */
  keyOf(entry: MirrorEntry): string;
  task: Task;
}

/** Copies a volume of a mirror into a new pending part, and gives the part's id. */
export async function copyVolume(site: PublishedSite, volume: Volume, to: Destination): Promise<number> {
  const { blocks } = await site.index(volume.index);
  const bytes = await site.file(volume.file);
  const { name } = volume.file;
  const broken = new SourceFailure("protocol", `${name} does not hold the records that its index lists.`);
  const part = to.writer.newPart(to.source, name, { encoding: "utf-8", flavour: volume.flavour }, to.origin);
  part.describe({ format: "marcxml", mirrored: true }, []);
  let count = 0;
  for (const { offset, size, entries } of blocks) {
    const xml = recordsOfBlock(unzip(bytes.subarray(offset, offset + size)).toString());
    if (xml.length !== entries.length) throw broken;
    const records = entries.map((entry, index) => ({
      key: to.keyOf(entry),
      id: entry.id,
      piece: 0,
      deleted: false,
      bytes: Buffer.from(xml[index]),
      position: { record: ++count },
      published: { holdings: entry.holdings, url: entry.url },
    }));
    part.add(records, []);
    to.task.advance(records.length);
  }
  if (count !== volume.records) throw broken;
  to.writer.commit();
  return part.id;
}
