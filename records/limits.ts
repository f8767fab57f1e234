import { SchedarioError } from "../model/errors.ts";

const MIB = 2 ** 20;

/** What reading refuses to go past. Each is far above any real export; docs/formats.md lists them. */
export const LIMITS = {
  /** ISO 2709 allows 99,999 bytes, and a serial with 14,000 items takes 1 MiB. */
  recordBytes: 16 * MIB,
  /** Nested XML elements or JSON objects. An OAI-PMH response has 8 levels. */
  depth: 100,
  /** Archives within archives. A tar.gz counts as two. */
  nesting: 5,
  archiveMembers: 200_000,
  /** How many times its own size a file may unpack to. MARCXML packs about 20 to 1. */
  expansion: 200,
  /** A file may unpack to this much, however small it is. */
  expansionFloor: 128 * MIB,
  /** Of a spreadsheet. Those further right are not read. */
  columns: 1000,
  /** A workbook's shared strings are held in memory while its rows are read. */
  workbookTextBytes: 256 * MIB,
} as const;

/** The whole export is refused, not only the member of an archive that is in hand. */
export class PastLimit extends SchedarioError {}

export const inMib = (bytes: number): string => `${Math.round(bytes / MIB)} MiB`;
