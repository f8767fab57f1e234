// The OPAC record syntax: a MARC record with its copies. It is read as that record followed by MARC holdings records.
import { external } from "./apdu.ts";
import { choice, implicit, octets, optional, sequence, sequenceOf, unparsed } from "./asn1.ts";
import type { BerNode } from "./ber.ts";

/** Texts stay bytes, since they are in the character set of the record that they come with. */
const part = (tag: number) => optional(implicit(tag, octets));
const holdingsData = sequence({
  institution: part(8),
  location: part(9),
  shelvingLocation: part(10),
  callNumber: part(11),
  shelvingData: part(12),
  publicNote: part(14),
  run: part(17),
});
const opacRecord = sequence({
  bibliographic: optional(implicit(1, external)),
  holdings: optional(
    implicit(2, sequenceOf(choice({ marc: implicit(1, external), data: implicit(2, holdingsData), other: unparsed }))),
  ),
});

type Field = [tag: string, subfields: Record<string, Uint8Array | undefined>];

/** ISO 2709, or nothing if the bibliographic record is missing. Loans and barcodes are not read. */
export function readOpacRecord(node: BerNode): Uint8Array | undefined {
  const { bibliographic, holdings = [] } = opacRecord.read(node);
  if (bibliographic?.encoding.kind !== "octets") return undefined;
  const record = bibliographic.encoding.value;
  if (!record.includes(0x1e)) return record;
  const copies = holdings.flatMap(({ kind, value }) => {
    if (kind === "marc") return value.encoding.kind === "octets" ? value.encoding.value : [];
    if (kind !== "data") return [];
    const { institution: a, location: b, shelvingLocation: c, callNumber, shelvingData, publicNote: z, run } = value;
    // $j and $l hold a shelfmark in both MARC 21 and UNIMARC.
    return holdingsRecord(String.fromCharCode(record[9]), [
      ["852", { a, b, c, j: callNumber, l: shelvingData, z }],
      ["866", { a: run }],
    ]);
  });
  return Buffer.concat([record, ...copies]);
}

/** `characterSet` is position 9 of the leader. */
function holdingsRecord(characterSet: string, fields: Field[]): Buffer[] {
  const digits = (value: number, width: number): string => String(value).padStart(width, "0");
  let [directory, body] = ["", ""];
  for (const [tag, subfields] of fields) {
    const present = Object.entries(subfields).flatMap(([code, bytes = []]) => {
      // Bytes 1D to 1F would end the subfield, and six longer values would not fit in a field.
      const value = String.fromCharCode(...bytes.slice(0, 1500).filter((byte) => byte < 0x1d || byte > 0x1f));
      return /[^ ]/.test(value) ? `\x1f${code}${value}` : [];
    });
    if (present.length === 0) continue;
    const field = `  ${present.join("")}\x1e`;
    directory += tag + digits(field.length, 4) + digits(body.length, 5);
    body += field;
  }
  const base = 25 + directory.length;
  const leader = `${digits(base + body.length + 1, 5)}nx  ${characterSet}22${digits(base, 5)}1n 4500`;
  return body ? [Buffer.from(`${leader}${directory}\x1e${body}\x1d`, "latin1")] : [];
}
