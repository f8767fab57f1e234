// Reads one file into decoded records, and prints the count and the seconds: reading.ts schedario|marcjs FILE
import { createReadStream } from "node:fs";
import { createRequire } from "node:module";
import type { Duplex } from "node:stream";
import { pathToFileURL } from "node:url";
import { packagePath } from "../../build/shared/package.ts";

const [reader, path] = process.argv.slice(2);
const isXml = path.endsWith(".xml");
const compiled = (name: string) => import(pathToFileURL(packagePath("lib", name)).href);
const { readExport }: typeof import("../../io/files/read-export.ts") = await compiled("harvest/intake/read-export.js");
const { decodeRecord }: typeof import("../../records/decode.ts") = await compiled("records/decode.js");
const { Marc }: { Marc: { createStream(format: string, role: string): Duplex } } = createRequire(import.meta.url)(
  "marcjs",
);

const started = performance.now();
let [records, fields] = [0, 0];
if (reader === "marcjs") {
  const parser = createReadStream(path).pipe(Marc.createStream(isXml ? "Marcxml" : "Iso2709", "Parser"));
  parser.on("data", (record) => {
    records++;
    fields += record.fields.length;
  });
  await new Promise((done) => parser.on("end", done));
} else {
  const [context, settings] = [{ format: isXml ? "marcxml" : "iso2709" } as const, {}];
  for await (const event of readExport({ path }, settings)) {
    for (const { bytes } of event.type === "records" ? event.records : []) {
      const decoded = decodeRecord([bytes], context, settings);
      records++;
      if ("marc" in decoded) fields += decoded.marc.fields.length;
    }
  }
}
console.log(JSON.stringify({ records, fields, seconds: (performance.now() - started) / 1000 }));
