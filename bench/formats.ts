// Records recovered from the files of ../shared/data, beside yaz-marcdump and marcjs: the table in docs/formats.md.
// Run from the project's root: npx tsx bench/formats.ts
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { gunzipSync } from "node:zlib";
import { Allowance, type Content } from "../io/files/content.ts";
import { readDecoded } from "../io/files/decoded.ts";
import { openZip } from "../io/files/zip.ts";

const DATA = resolve(import.meta.dirname, "../../shared/data");
const scratch = mkdtempSync(join(tmpdir(), "schedario-bench-"));

/** The peers read no archives, so they get the file unpacked. */
async function unpacked(path: string): Promise<Buffer> {
  if (path.endsWith(".tar.gz")) return spawnSync("tar", ["-xzOf", path], { maxBuffer: 2 ** 30 }).stdout;
  const bytes = readFileSync(path);
  if (!path.endsWith(".zip")) return path.endsWith(".gz") ? gunzipSync(bytes) : bytes;
  const zip = await openZip({ bytes }, new Allowance(bytes.length));
  const chunks: Uint8Array[] = [];
  for await (const chunk of (zip.members.find(({ name }) => name.endsWith(".mrc")) as Content).chunks())
    chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** A record is recovered if it comes out with fields, and with nothing in their text that stands for a lost byte. */
const isSound = (tags: string[], text: string): boolean =>
  tags.length > 0 && tags.every((tag) => /^[\w ]{3}$/.test(tag)) && !text.includes("\x1b") && !text.includes("\ufffd");

async function ours(path: string): Promise<[read: number, sound: number]> {
  const counts: [number, number] = [0, 0];
  for await (const event of readDecoded({ path }, {})) {
    if (event.type !== "records") continue;
    for (const { decoded } of event.records) {
      const fields = decoded && "marc" in decoded ? decoded.marc.fields : [];
      const text = fields.flatMap((field) =>
        "value" in field ? field.value : field.subfields.map(({ value }) => value),
      );
      counts[0]++;
      counts[1] += Number(
        isSound(
          fields.map(({ tag }) => tag),
          text.join(""),
        ),
      );
    }
  }
  return counts;
}

/** YAZ detects no character set, so it is told the manifest's. */
function yaz(file: string, xml: boolean, encoding: string): [read: number, sound: number] {
  const from = [
    ["MARC-8", "marc8"],
    ["5426", "iso5426"],
    ["1251", "cp1251"],
    ["866", "cp866"],
    ["DOS", "cp850"],
    ["1252", "cp1252"],
  ].find(([sign]) => encoding.includes(sign));
  const options = xml ? ["-i", "marcxml"] : from ? ["-f", from[1], "-t", "utf-8"] : [];
  const output = spawnSync("yaz-marcdump", [...options, "-o", "json", file], { maxBuffer: 2 ** 29 }).stdout.toString();
  const records = output.split(/^\}\n/m).filter((text) => text.includes('"fields"'));
  const tagsOf = (text: string): string[] => [...text.matchAll(/^ {6}"(.*?)": /gm)].map(([, tag]) => tag);
  return [records.length, records.filter((text) => isSound(tagsOf(text), text.replace(/\\u001b/gi, "\x1b"))).length];
}

/** Each file gets a process and a time limit, in case the parser throws or does not end. */
function marcjsApart(file: string, xml: boolean): [read: number, sound: number] {
  const script = `let records = [];
    const stream = require("fs").createReadStream(process.argv[1]).pipe(require("marcjs").Marc.createStream(process.argv[2], "Parser"));
    const end = () => { require("fs").writeFileSync(process.argv[3], records.join("\\n")); process.exit(); };
    stream.on("data", ({ fields }) => records.push(JSON.stringify(fields))).on("end", end).on("error", end);
    process.on("beforeExit", end).on("uncaughtException", end);`;
  const output = join(scratch, "marcjs");
  writeFileSync(output, "");
  spawnSync(process.execPath, ["--max-old-space-size=500", "-e", script, file, xml ? "Marcxml" : "Iso2709", output], {
    timeout: 60_000,
  });
  const records: string[][][] = readFileSync(output, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
  return [
    records.length,
    records.filter((fields) =>
      isSound(
        fields.map(([tag]) => tag),
        fields.flat().join(""),
      ),
    ).length,
  ];
}

async function recovery(): Promise<void> {
  const rows = readFileSync(join(DATA, "MANIFEST.tsv"), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split("\t"));
  const alike = { files: 0, totals: [0, 0, 0, 0, 0, 0, 0] };
  const totals = [0, 0, 0, 0, 0, 0, 0];
  console.log("| File | Manifest | Schedario | yaz-marcdump | marcjs |\n|---|--:|--:|--:|--:|");
  const line = (name: string, [expected, ...counts]: number[]): string => {
    const cells = [0, 2, 4].map((at) => counts[at] + (counts[at + 1] === counts[at] ? "" : ` (${counts[at + 1]})`));
    return `| ${name} | ${expected} | ${cells.join(" | ")} |`;
  };
  for (const [path, , , , , format, , encoding, expected] of rows) {
    if (!/^(ISO 2709|CDS\/ISIS|MARCXML|BNCF)/.test(format)) continue;
    const [file, xml] = [join(scratch, "export"), format.includes("XML")];
    writeFileSync(file, await unpacked(join(DATA, path)));
    const counts = [
      Number(expected),
      ...(await ours(join(DATA, path))),
      ...yaz(file, xml, encoding),
      ...marcjsApart(file, xml),
    ];
    for (const [index, count] of counts.entries()) totals[index] += count;
    if (counts.every((count, index) => count === counts[index % 2 === 1 || index === 0 ? 0 : 2])) {
      alike.files++;
      for (const [index, count] of counts.entries()) alike.totals[index] += count;
    } else console.log(line(`\`${path.split("/").at(-1)}\``, counts));
  }
  console.log(line(`${alike.files} files that all three read alike`, alike.totals));
  console.log(line("All", totals));
}

try {
  await recovery();
} finally {
  rmSync(scratch, { recursive: true });
}
