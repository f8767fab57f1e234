import { crc32, deflateRawSync } from "node:zlib";
import { readExport } from "../../io/files/read-export.ts";
import { decodeRecord } from "../../records/decode.ts";

/** Bytes from text in which every character stands for one byte. */
export const bytes = (text) => Buffer.from(text, "latin1");

/** Reads a file as harvest and build do between them: records with one key are joined, or the later replaces. */
export async function read(content, settings = {}) {
  const input = content.path ? content : { name: "export", bytes: Buffer.from(content) };
  const result = { records: [], raw: [], rejected: [], files: [], skipped: [] };
  let byKey;
  for await (const event of readExport(input, settings)) {
    if (event.type === "start") byKey = new Map();
    else if (event.type === "skipped") result.skipped.push(event);
    else if (event.type === "records") {
      result.raw.push(...event.records);
      result.rejected.push(...event.rejected);
      for (const raw of event.records) byKey.set(raw.key, raw.piece > 0 ? [...byKey.get(raw.key), raw] : [raw]);
    } else {
      result.files.push(event);
      // The store keeps the context as JSON.
      const context = JSON.parse(JSON.stringify(event.context));
      for (const pieces of byKey.values()) {
        const decoded = decodeRecord(
          pieces.map((piece) => piece.bytes),
          context,
          settings,
        );
        const findings = [...pieces.flatMap((piece) => piece.findings ?? []), ...decoded.findings];
        result.records.push({
          ...pieces[0],
          ...decoded,
          findings,
          codes: findings.map(({ code }) => code),
          lines: linesOf(decoded),
        });
      }
    }
  }
  return { ...result, ...result.files.at(-1), records: result.records, keys: result.records.map(({ key }) => key) };
}

/** A record in the notation of `marc()`, or as `name: value` if it is not MARC. */
export function linesOf({ marc, values }) {
  if (values) return values.map(({ name, value }) => `${name}: ${value}`);
  return marc.fields.map(({ tag, value, ind1, ind2, subfields }) =>
    subfields
      ? `${tag} ${(ind1 + ind2).replaceAll(" ", "#")} ${subfields.map((each) => `$${each.code}${each.value}`).join("")}`
      : `${tag} ${value}`,
  );
}

export const titleOf = ({ lines }) =>
  lines.find((line) => /^(245|200|title)/.test(line))?.replace(/^\d{3} .. \$a|^title: /, "");

export function zip(files) {
  const [parts, directory] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(files)) {
    const [name, data] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(data);
    const shared = Buffer.alloc(26);
    shared.writeUInt16LE(20, 0);
    shared.writeUInt16LE(8, 4);
    shared.writeUInt32LE(crc32(data), 10);
    shared.writeUInt32LE(packed.length, 14);
    shared.writeUInt32LE(data.length, 18);
    shared.writeUInt16LE(name.length, 22);
    const place = Buffer.alloc(14);
    place.writeUInt32LE(offset, 10);
    parts.push(bytes("PK\x03\x04"), shared, name, packed);
    directory.push(Buffer.concat([bytes("PK\x01\x02\x14\0"), shared, place, name]));
    offset += 30 + name.length + packed.length;
  }
  const end = Buffer.alloc(18);
  end.writeUInt16LE(directory.length, 4);
  end.writeUInt16LE(directory.length, 6);
  end.writeUInt32LE(Buffer.concat(directory).length, 8);
  end.writeUInt32LE(offset, 12);
  return Buffer.concat([...parts, ...directory, bytes("PK\x05\x06"), end]);
}

export function tar(files) {
  const blocks = Object.entries(files).flatMap(([name, content]) => {
    const data = Buffer.from(content);
    const header = Buffer.alloc(512);
    header.write(name);
    header.write(`${data.length.toString(8).padStart(11, "0")}\0${"0".repeat(11)}\0        0`, 124);
    header.write("ustar\x0000", 257);
    header.write(
      `${header
        .reduce((sum, byte) => sum + byte, 0)
        .toString(8)
        .padStart(6, "0")}\0`,
      148,
    );
    return [header, data, Buffer.alloc(-data.length & 511)];
  });
  return Buffer.concat([...blocks, Buffer.alloc(1024)]);
}

/** A cell is text, a number, or `{ date }` for a day number shown as a date. */
export function xlsx(sheets) {
  const strings = [];
  const cell = (value, column, row) => {
    const place = `r="${String.fromCharCode(65 + column)}${row + 1}"`;
    if (typeof value === "number") return `<c ${place}><v>${value.toExponential()}</v></c>`;
    if (value?.date) return `<c ${place} s="1"><v>${value.date}</v></c>`;
    return value ? `<c ${place} t="s"><v>${strings.push(value) - 1}</v></c>` : "";
  };
  const rowsXml = (rows) =>
    rows.map((cells, row) =>
      cells.length
        ? `<row r="${row + 1}">${cells.map((value, column) => cell(value, column, row)).join("")}</row>`
        : "",
    );
  const names = Object.keys(sheets);
  const parts = names.map((name, index) => [
    `xl/worksheets/s${index}.xml`,
    `<worksheet><sheetData>${rowsXml(sheets[name]).join("")}</sheetData></worksheet>`,
  ]);
  const runs = (text) =>
    [text.slice(0, 2), text.slice(2)].map((run) => `<r><t>${run.replaceAll("&", "&amp;")}</t></r>`).join("");
  return zip({
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, index) => `<sheet name="${name}" sheetId="${index + 1}" r:id="r${index}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, index) => `<Relationship Id="r${index}" Target="worksheets/s${index}.xml"/>`).join("")}</Relationships>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/sharedStrings.xml": `<sst>${strings.map((text) => `<si>${runs(text)}</si>`).join("")}</sst>`,
    ...Object.fromEntries(parts),
  });
}
