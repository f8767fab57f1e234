import { gzipSync } from "node:zlib";
import type { Job } from "../../../io/workers/pool.ts";
import type { VirtualDocument } from "../../../model/record/document.ts";
import type { Flavour, MarcRecord } from "../../../model/record/marc.ts";
import type { Part } from "../../../project/store/types.ts";
import { declaringUtf8 } from "../../../records/declare-utf8.ts";
import { decodeRecord } from "../../../records/decode.ts";
import { toMarcxml } from "../../../records/formats/write/marcxml.ts";
import { toMarc } from "../../../records/mappings/back/to-marc.ts";
import { withoutPrivateFields } from "../../../records/mappings/private-fields.ts";

/** A MARC record goes out as it was sent. Any other goes out as its virtual document, in MARC 21. */
export type BlockRecord =
  { pieces: Uint8Array[]; part: Pick<Part, "context" | "settings"> } | { document: VirtualDocument };

export interface Block {
  flavour: Flavour;
  /** One gzip member. */
  bytes: Uint8Array;
  /** Which of the job's records it holds. */
  indexes: number[];
}

function publicMarc(record: BlockRecord): { marc: MarcRecord; flavour: Flavour } {
  if ("document" in record) {
    const { id, madeId } = record.document;
    const { leader, fields } = toMarc(record.document, "marc21");
    const own = madeId ? [] : [{ tag: "001", value: id }];
    return { marc: { leader, fields: [...own, ...fields.filter(({ tag }) => tag !== "001")] }, flavour: "marc21" };
  }
  const decoded = decodeRecord(record.pieces, record.part.context, record.part.settings);
  if (!("kind" in decoded)) throw new Error(`A ${decoded.schema} record was taken for MARC.`);
  return {
    marc: declaringUtf8(withoutPrivateFields(decoded.marc, decoded.schema), decoded.schema),
    flavour: decoded.schema,
  };
}

/** Gives a block for each flavour among the records. */
export const packBlocks: Job<BlockRecord[], Block[]> = {
  module: import.meta.url,
  name: "packBlocks",
  run(records) {
    const written = records.map(publicMarc);
    return [...new Set(written.map(({ flavour }) => flavour))].map((flavour) => {
      const indexes = [...written.keys()].filter((index) => written[index].flavour === flavour);
      const xml = indexes.map((index) => toMarcxml(written[index].marc)).join("");
      return { flavour, indexes, bytes: new Uint8Array(gzipSync(xml)) };
    });
  },
};
