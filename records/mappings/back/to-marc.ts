import type { Description } from "../../../model/record/document.ts";
import type { Flavour, MarcRecord } from "../../../model/record/marc.ts";
import type { UnionRecord } from "../../../model/record/union-record.ts";
import { toMarc21 } from "./to-marc21.ts";
import { toUnimarc } from "./to-unimarc.ts";

/** A MARC record made from what is published, so it can hold nothing private. Its leader's lengths are left to a writer. */
export function toMarc(record: UnionRecord | Description, flavour: Flavour): MarcRecord {
  const { leader, fields } = flavour === "marc21" ? toMarc21(record) : toUnimarc(record);
  const filled = [{ tag: "001", value: "id" in record ? record.id : "" }, ...fields].filter((field) =>
    "value" in field ? field.value : field.subfields.length > 0,
  );
  return { leader, fields: filled.sort((a, b) => Number(a.tag) - Number(b.tag)) };
}
