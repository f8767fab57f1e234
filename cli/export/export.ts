import { currentId } from "../../model/config/member.ts";
import { configSchema } from "../../model/config/schema.ts";
import { SchedarioError, UsageError } from "../../model/errors.ts";
import type { Reporter } from "../../model/progress.ts";
import { toCatalogueRecord } from "../../model/record/catalogue-record.ts";
import type { UnionRecord } from "../../model/record/union-record.ts";
import { unknownMember } from "../../model/unknown-member.ts";
import { type FolderOptions, projectFolders } from "../../project/folders.ts";
import { loadProject } from "../../project/project.ts";
import { storedMembers } from "../../project/store/database.ts";
import { toCsvRow } from "../../records/citations/csv.ts";
import { toMarc } from "../../records/mappings/back/to-marc.ts";
import { openSite } from "../../serve/site.ts";
import { CSV_HEAD, MARC_WRITERS, type MemberExport, memberChunks } from "./member.ts";

export interface ExportOptions extends FolderOptions, Omit<MemberExport, "format"> {
  format: MemberExport["format"] | "jsonl" | "backup";
  member?: string;
}

export type Chunks = AsyncIterable<string | Uint8Array>;

/** A member's own catalogue comes from the store, and union records come from the built site. */
export async function* exportChunks(options: ExportOptions, reporter: Reporter): Chunks {
  const { format, member, asOf } = options;
  const { store, out } = projectFolders(options);
  const needsStore = format === "original" || asOf !== undefined;
  if (asOf !== undefined && (format === "jsonl" || format === "backup")) {
    throw new UsageError(`--as-of does not go with ${format}. Use original, iso2709, marcxml or csv.`);
  }
  if (format === "backup") return yield* backupChunks(store, options);
  if (member === undefined && needsStore) {
    const known = storedMembers(store).join(", ");
    throw new UsageError(`Say whose records to export, with --member${known && ` (one of: ${known})`}.`);
  }
  if (member !== undefined && format !== "jsonl") {
    const project = await loadProject({ ...options, optional: true });
    // A member that was absorbed keeps its file, with its history, until it is forgotten.
    const id = storedMembers(store).includes(member) ? member : currentId(project.config.members, member);
    const listed = project.config.members.find((each) => each.id === id);
    // A library without sources has the records of others that list its copies.
    if (needsStore || listed?.sources.length || storedMembers(store).includes(member)) {
      return yield* memberChunks(project, id, { ...options, format }, reporter);
    }
  }
  yield* unionChunks(out, options);
}

async function* unionChunks(out: string, { format, member, flavour = "marc21" }: ExportOptions): Chunks {
  const engine = await openSite(out);
  if (member !== undefined) {
    const { libraries, groups } = await engine.libraries();
    const ids = libraries.map(({ id }) => id);
    if (!ids.includes(member)) throw unknownMember(member, ids, groups);
  }
  const marc = format === "marcxml" || format === "iso2709" ? MARC_WRITERS[format] : undefined;
  const line = (record: UnionRecord): string | Uint8Array => {
    if (marc) return marc.record(toMarc(record, flavour));
    return format === "csv" ? toCsvRow(record) : `${JSON.stringify(toCatalogueRecord(record))}\n`;
  };
  const isWanted = ({ sources, holdings }: UnionRecord): boolean =>
    member === undefined ||
    sources.some((each) => each.member === member) ||
    holdings.some(({ library }) => library === member);
  yield format === "csv" ? CSV_HEAD : (marc?.head ?? "");
  for await (const record of engine.records()) if (isWanted(record)) yield line(record);
  yield marc?.tail ?? "";
}

/** A damaged store is refused, since its backup would push out a good one. */
async function* backupChunks(store: string, options: ExportOptions): Chunks {
  const only = options.member;
  const stored = storedMembers(store);
  if (stored.length === 0)
    throw new SchedarioError(`There is nothing in ${store} to back up. Run "schedario harvest" first.`);
  // A backup must not depend on a sound configuration.
  const project = await loadProject({ ...options, optional: true }).catch(() => ({
    ...projectFolders(options),
    config: configSchema.parse({}),
  }));
  if (only !== undefined && !stored.includes(only)) throw unknownMember(only, stored, project.config.groups);
  yield* (await import("../../backup/store-archive.ts")).backupChunks(project, only);
}
