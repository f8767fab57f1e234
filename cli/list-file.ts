import { readFileSync } from "node:fs";
import { Allowance } from "../io/files/content.ts";
import { readDecoded } from "../io/files/decoded.ts";
import { isZip, openZip } from "../io/files/zip.ts";
import type { ListEntry } from "../model/list-entry.ts";
import type { Description } from "../model/record/document.ts";
import { decodePlainText } from "../records/charsets/plain-text.ts";
import { asPasted } from "../records/formats/sheets/xlsx.ts";
import { describedEntry, textEntries } from "../records/lists/text-list.ts";
import { systemNumber } from "../records/mappings/back/marc-building.ts";
import { createMapper } from "../records/mappings/mapper.ts";

/** How a file of records in text begins. */
const RECORDS = /^\s*(<[?!a-z]|\[\s*\{|\{|=LDR |TY {2}- |@\w+\s*\{|\d{9} (FMT|LDR) |%PDF)/i;

/** ISO 2709, a packed file, or no list at all. A list may have a stray control character or two. */
const isBinary = (head: string): boolean => head.includes("\x1e") || head.startsWith("\x1f") || head.includes("\0\0\0");

/** The entries of a list: lines, a table, a workbook's first sheet, or records in any format that a source may have. */
export async function readList(path: string, encoding: string | undefined): Promise<ListEntry[]> {
  const bytes = readFileSync(path === "-" ? 0 : path);
  const sheet = isZip(bytes) ? await firstSheet(bytes) : undefined;
  if (sheet !== undefined) return textEntries(sheet);
  const head = decodePlainText(bytes.subarray(0, 8192), encoding).text;
  return RECORDS.test(head) || isBinary(head)
    ? recordEntries(path, bytes, encoding)
    : textEntries(decodePlainText(bytes, encoding).text);
}

async function firstSheet(bytes: Buffer): Promise<string | undefined> {
  const zip = await openZip({ bytes }, new Allowance(bytes.length));
  try {
    return await asPasted(zip.members);
  } finally {
    zip.close();
  }
}

function entryOf({
  title,
  names = [],
  publishers,
  year,
  isbn = [],
  issn = [],
  identifiers = [],
  level,
}: Description): ListEntry {
  const others = identifiers.flatMap((id) => (id.scheme === "doi" ? id.value : (systemNumber(id) ?? [])));
  return describedEntry({
    // The ISSN of a book or an article is that of its series or journal.
    numbers: [...isbn, ...(level === "serial" ? issn : []), ...others],
    title,
    authors:
      names
        .slice(0, 3)
        .map(({ text }) => text)
        .join("; ") || undefined,
    publisher: publishers?.[0],
    year: year?.toString(),
  });
}

async function recordEntries(name: string, bytes: Buffer, encoding: string | undefined): Promise<ListEntry[]> {
  const map = createMapper();
  const entries: ListEntry[] = [];
  for await (const event of readDecoded({ name, bytes }, { encoding })) {
    if (event.type !== "records") continue;
    const found = event.rejected.map(({ position }): [number, ListEntry] => [
      position.record,
      unreadable(position.record),
    ]);
    for (const record of event.records) {
      const mapped = record.decoded && !record.deleted ? map(record.decoded, record) : undefined;
      const place = record.position.record;
      if (mapped?.kind === "bibliographic") found.push([place, entryOf(mapped.document)]);
      else if (mapped?.kind === "rejected" && record.piece === 0) found.push([place, unreadable(place)]);
    }
    for (const [, entry] of found.sort(([a], [b]) => a - b)) entries.push(entry);
  }
  return entries;
}

const unreadable = (place: number): ListEntry => ({ given: `record ${place}`, numbers: [] });
