// Opens an Excel workbook on the device. A workbook is a zip file, whose entries the browser can inflate.
import { asPasted } from "../../records/formats/sheets/xlsx.ts";
import type { Content } from "../../records/formats/sheets/xlsx-layout.ts";

const DIRECTORY_END = 0x06054b50;
const STORED = 0;

function filesIn(zip: ArrayBuffer): Content[] {
  const view = new DataView(zip);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  let end = zip.byteLength - 22;
  while (long(end) !== DIRECTORY_END) end--;
  let at = long(end + 16);
  return Array.from({ length: short(end + 10) }, () => {
    const [method, size, nameLength, header] = [short(at + 10), long(at + 20), short(at + 28), long(at + 42)];
    const name = new TextDecoder().decode(new Uint8Array(zip, at + 46, nameLength));
    const start = header + 30 + short(header + 26) + short(header + 28);
    at += 46 + nameLength + short(at + 30) + short(at + 32);
    async function* chunks(): AsyncGenerator<Uint8Array> {
      const packed = new Blob([new Uint8Array(zip, start, size)]).stream();
      const reader = (
        method === STORED ? packed : packed.pipeThrough(new DecompressionStream("deflate-raw"))
      ).getReader();
      for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
    }
    return { name, chunks };
  });
}

/** The first sheet as text. Nothing, if the file is damaged or is no workbook. */
export async function workbookText(zip: ArrayBuffer): Promise<string | undefined> {
  try {
    return await asPasted(filesIn(zip));
  } catch {
    return undefined;
  }
}
