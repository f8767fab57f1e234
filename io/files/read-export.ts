import { createHash } from "node:crypto";
import { stat } from "node:fs/promises";
import type { ReadingSettings } from "../../model/config/reading.ts";
import { encodingName } from "../../model/encodings.ts";
import { codeOf, messageOf, SchedarioError } from "../../model/errors.ts";
import { FORMATS, type ReadEvent } from "../../model/record/record.ts";
import { wideEncoding } from "../../records/charsets/plain-text.ts";
import { asCsv, isWorkbook, sheetsOf } from "../../records/formats/sheets/xlsx.ts";
import { LIMITS, PastLimit } from "../../records/limits.ts";
import { Allowance, type Content, fileContent, headOf, memoryContent } from "./content.ts";
import { gunzip } from "./gzip.ts";
import { NoCatalogue, readFile } from "./read-file.ts";
import { Spool } from "./spool.ts";
import { isTar, tarMembers } from "./tar.ts";
import { isZip, openZip } from "./zip.ts";

/** A file on disk, which messages call `name` if one is given, or a response held in memory. */
export type ExportInput = { path: string; name?: string } | { name: string; bytes: Uint8Array };

interface Reading {
  settings: ReadingSettings;
  allowance: Allowance;
  spool: Spool;
}

type Events = AsyncGenerator<ReadEvent>;

/** A member of an archive, or a sheet of a workbook. */
interface Member {
  name: string;
  read(): Events;
}

const SYSTEM_ERRORS: Record<string, string | undefined> = {
  ENOENT: "there is no such file. Check its path.",
  ENOTDIR: "there is no such file. Check its path.",
  EISDIR: "it is a folder. Name the files in it.",
  EACCES: "permission is denied.",
};

/** Reads an export of any format, packed or not. Throws a `SchedarioError` if it is no catalogue. */
export async function* readExport(input: ExportInput, settings: ReadingSettings): Events {
  const content =
    "path" in input ? fileContent(input.name ?? input.path, input.path) : memoryContent(input.name, input.bytes);
  const spool = new Spool();
  try {
    const size = "path" in input ? (await stat(input.path)).size : input.bytes.length;
    yield* readContent(content, { settings, allowance: new Allowance(size), spool }, 0);
  } catch (error) {
    const code = codeOf(error);
    if (!(error instanceof SchedarioError) && !(code && "syscall" in (error as object))) throw error;
    throw new SchedarioError(`Cannot read ${content.name}: ${SYSTEM_ERRORS[code ?? ""] ?? messageOf(error)}`, {
      cause: error,
    });
  } finally {
    spool.remove();
  }
}

async function* readContent(content: Content, reading: Reading, depth: number): Events {
  const { name } = content;
  const { settings, allowance, spool } = reading;
  if (depth > LIMITS.nesting)
    throw new PastLimit(`archives lie within archives past the limit of ${LIMITS.nesting} levels.`);
  const head = await headOf(content, 2000);
  const asMembers = (members: Content[]): Member[] =>
    members
      .map((member) => ({ ...member, name: `${name}/${member.name}` }))
      .sort((a, b) => (a.name < b.name ? -1 : Number(a.name > b.name)))
      .map((member) => ({ name: member.name, read: () => readContent(member, reading, depth + 1) }));

  if (head[0] === 0x1f && head[1] === 0x8b) {
    yield* readContent({ name, chunks: allowance.meter(() => gunzip(content.chunks())) }, reading, depth + 1);
  } else if (isTar(head)) yield* readMembers(name, asMembers(await tarMembers(content, spool)));
  else if (isZip(head)) {
    const zip = await openZip(content.whole ?? { path: await spool.keep(content.chunks()) }, allowance);
    try {
      if (
        zip.members.some((member) => /^(content\.xml|word\/document\.xml)$/.test(member.name)) &&
        zip.members.some((member) => /^(mimetype|\[Content_Types\]\.xml)$/.test(member.name))
      ) {
        throw new NoCatalogue(
          "it is an OpenDocument file (such as .ods) or a Word file. Save the catalogue as .xlsx or CSV.",
        );
      }
      yield* readMembers(
        name,
        isWorkbook(zip.members) ? await sheetMembers(name, zip.members, reading) : asMembers(zip.members),
      );
    } finally {
      zip.close();
    }
  } else {
    const given = encodingName(settings.encoding ?? "");
    const wide = wideEncoding(head) ?? (given?.startsWith("utf-16") ? given : undefined);
    yield* readFile(
      name,
      content.chunks(),
      wide,
      settings.format === "xlsx" ? { ...settings, format: "csv" } : settings,
    );
  }
}

async function sheetMembers(workbook: string, parts: Content[], { settings, allowance }: Reading): Promise<Member[]> {
  const sheetSettings: ReadingSettings = { ...settings, format: "xlsx", delimiter: ",", encoding: "utf-8" };
  return (await sheetsOf(parts, settings.sheet)).map((sheet) => {
    const name = `${workbook}/${sheet.name}`;
    async function* read(): Events {
      if (sheet.hidden) throw new NoCatalogue('the sheet is hidden. To read it, name it in "sheet".');
      // Every cell may repeat one long shared string, so the rows count as unpacked bytes too.
      yield* readFile(name, allowance.meter(() => asCsv(sheet))(), undefined, sheetSettings);
    }
    return { name, read };
  });
}

/** What tells whether two members hold the same records. */
class Inventory {
  readonly keys = createHash("sha256");
  /** Formats that hold more come first. */
  rank = 0;

  add(event: ReadEvent): void {
    if (event.type === "records")
      this.keys.update(event.records.map(({ key, deleted }) => `${key}\0${deleted}\n`).join(""));
    else if (event.type === "end") this.rank = FORMATS.indexOf(event.context.format);
  }
}

const extensionOf = (name: string): string => /(\.\w+)?(\.gz)?$/i.exec(name)?.[1]?.toLowerCase() ?? "";

async function* readMembers(archive: string, members: Member[]): Events {
  const read = new Map<string, { name: string; rank: number }>();
  const extensions = new Set<string>();
  const skipped: string[] = [];
  for (const { name, read: events } of members) {
    const within = name.slice(archive.length + 1);
    const extension = extensionOf(name);
    try {
      // Libraries pack one set of records in several formats. A second file of the same type is an update instead.
      if (extensions.size > 0 && !extensions.has(extension)) {
        const inventory = new Inventory();
        for await (const event of events()) inventory.add(event);
        const twin = read.get(inventory.keys.digest("hex"));
        if (twin && twin.rank <= inventory.rank) throw new NoCatalogue(`it holds the same records as ${twin.name}.`);
      }
      const inventory = new Inventory();
      for await (const event of events()) {
        inventory.add(event);
        yield event;
      }
      read.set(inventory.keys.digest("hex"), { name: within, rank: inventory.rank });
      extensions.add(extension);
    } catch (error) {
      // A member that is damaged may have held records, so it fails the whole archive.
      if (error instanceof SchedarioError && !(error instanceof NoCatalogue))
        error.message = `${within}: ${error.message}`;
      if (!(error instanceof NoCatalogue)) throw error;
      if (skipped.length < 5) skipped.push(`\n  ${within}: ${error.message}`);
      yield { type: "skipped", name, reason: error.message };
    }
  }
  if (read.size === 0) throw new NoCatalogue(`nothing in it holds records.${skipped.join("")}`);
}
