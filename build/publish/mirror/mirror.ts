import type { Member } from "../../../model/config/member.ts";
import { recordLink } from "../../../model/opac/record-link.ts";
import type { Origin } from "../../../model/record/origin.ts";
import type { Format } from "../../../model/record/record.ts";
import {
  MIRROR_FOLDER,
  MIRROR_MANIFEST,
  MIRROR_VERSION,
  type MirrorEntry,
  type MirroredMember,
  type MirrorManifest,
} from "../../../model/site/mirror.ts";
import { partsOfLedger } from "../../../project/ledger/file.ts";
import { siteMarks } from "../../../project/site-marks.ts";
import type { MemberStore } from "../../../project/store/member-store.ts";
import { openMember } from "../../../project/store/open-member.ts";
import type { RecordHeader } from "../../../project/store/types.ts";
import type { Section, SectionContext } from "../section.ts";
import { type BlockRecord, packBlocks } from "./blocks.ts";
import { MOST_FILE_BYTES, numbered, VolumeWriter, writeMirrorFile } from "./volumes.ts";

/** Few enough that a server can unzip a block to fetch one record. */
const BLOCK_RECORDS = 100;
const CHECKSUMS = "SHA256SUMS";
const NOT_MARC: readonly Format[] = ["isis", "dc", "mods", "ris", "bibtex", "csv", "xlsx"];

/** Publishes the catalogues of the members that ask for it, and always the ledger, so that no id depends on one disk. */
export const mirrorSection: Section = async (context) => {
  const { project, union, write } = context;
  const members: MirroredMember[] = [];
  for (const member of project.config.members.filter(({ mirror }) => mirror)) {
    const store = openMember(project, member.id);
    if (store) members.push(await mirrorMember(context, member, store).finally(() => store.close()));
  }
  // The ledger's patch is a piece of its own, so that the pieces before it keep their bytes from night to night.
  const ledger = partsOfLedger(union.ledger())
    .flatMap((part) =>
      Array.from({ length: Math.ceil(part.length / MOST_FILE_BYTES) }, (_, index) =>
        part.subarray(index * MOST_FILE_BYTES, (index + 1) * MOST_FILE_BYTES),
      ),
    )
    .map((piece, index) => writeMirrorFile(write, `${numbered("ids", index)}.ledger`, piece));
  const published = Object.fromEntries(context.members.map((each) => [each.member, each.published]));
  const manifest: MirrorManifest = { version: MIRROR_VERSION, site: siteMarks(project), ledger, members, published };
  write(MIRROR_FOLDER + MIRROR_MANIFEST, `${JSON.stringify(manifest, null, 1)}\n`);
  const files = [...members.flatMap(({ volumes }) => volumes.flatMap(({ file, index }) => [file, index])), ...ledger];
  write(MIRROR_FOLDER + CHECKSUMS, files.map(({ name, sha256 }) => `${sha256}  ${name}\n`).join(""));
  if (!project.config.members.some(({ mirror }) => mirror)) return [];
  return [
    { path: MIRROR_FOLDER, template: "mirror.njk", title: { key: "pages.mirror.title" }, data: { mirrored: members } },
  ];
};

interface Batch {
  origin?: Origin;
  entries: MirrorEntry[];
  records: BlockRecord[];
}

async function mirrorMember(context: SectionContext, member: Member, store: MemberStore): Promise<MirroredMember> {
  const volumes = new VolumeWriter(context.write, member.id);
  const total = context.members.find((each) => each.member === member.id)?.published;
  const task = context.reporter.task(`Mirroring ${member.id}`, { total });
  const waiting: Omit<Batch, "records">[] = [];
  function* jobs(): Generator<BlockRecord[]> {
    for (const { records, ...batch } of batches(context, member, store)) {
      waiting.push(batch);
      yield records;
    }
  }
  for await (const blocks of context.pool.map(packBlocks, jobs())) {
    const { origin, entries } = waiting.shift() as Batch;
    for (const { flavour, bytes, indexes } of blocks)
      volumes.add(
        flavour,
        origin,
        bytes,
        indexes.map((index) => entries[index]),
      );
    task.advance(entries.length);
  }
  task.done();
  const { id, name, isil } = member;
  return { id, name, isil, sketch: store.sketch, volumes: volumes.finish() };
}

/** It goes through the corpus and not the store, so that a suppressed record stays out of the mirror too. */
function* batches({ corpus, project }: SectionContext, member: Member, store: MemberStore): Generator<Batch> {
  const libraries = new Map(project.config.members.map(({ id, name, isil }) => [id, { name, isil }]));
  const founded = store.firstSeen();
  let batch: Batch | undefined;
  for (let n = 0; n < corpus.size; n++) {
    if (corpus.member(n) !== member.id) continue;
    const header = store.header(corpus.key(n)) as RecordHeader;
    const { key, part, version, firstSeen } = header;
    if (batch && (batch.entries.length === BLOCK_RECORDS || batch.origin !== part.origin)) {
      yield batch;
      batch = undefined;
    }
    batch ??= { origin: part.origin, entries: [], records: [] };
    const document = corpus.sent(n);
    batch.entries.push({
      key,
      id: document.madeId ? undefined : document.id,
      arrived: firstSeen > founded ? new Date(firstSeen).toISOString().slice(0, 10) : undefined,
      holdings: document.holdings.map((holding) => ({
        ...holding,
        name: holding.library,
        ...libraries.get(holding.library),
      })),
      url: store.published({ part, version })?.url ?? recordLink(member, document),
    });
    const { context, settings } = part;
    batch.records.push(
      NOT_MARC.includes(context.format) ? { document } : { pieces: store.pieces(header), part: { context, settings } },
    );
  }
  if (batch) yield batch;
}
