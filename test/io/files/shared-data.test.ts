import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readExport } from "../../../io/files/read-export.ts";
import { decodeRecord } from "../../../records/decode.ts";
import { toMarcJson } from "../../../records/formats/write/json.ts";
import { folder } from "../../support/folder.ts";
import { needs, program, shared, sharedPath } from "../../support/needs.ts";
import { linesOf, read } from "../../support/reading.ts";

const data = (path) => ({ path: sharedPath("data", path) });

async function decoded(path) {
  const { raw, context } = await read(data(path));
  return raw.map(({ bytes }) => decodeRecord([bytes], context, {}));
}

/** MARC-8 has two halves for a ligature, and Unicode has either those or one mark. */
const composed = (line) =>
  line
    .replaceAll("\ufe20", "\u0361")
    .replaceAll("\ufe22", "\u0360")
    .replace(/[\ufe21\ufe23]/g, "")
    .normalize();

needs("real exports", [shared("data", "MANIFEST.tsv")], () => {
  /** Tables of something other than records. */
  const NO_CATALOGUE = /^(geo|directory)\/|pairs\.csv|gutenberg_(authors|subjects)/;
  const SETTINGS = { "csv/ch-iff-library/test2000.csv": { columns: { author: 1, title: 2 } } };
  const DIFFERENT = {
    // The manifest takes the first row for a header, though it says that there is none.
    "csv/ch-iff-library/test2000.csv": 2000,
    // The manifest counts headers, and the one record has two.
    "oai-pmh/reservoir/oai-response-3.xml": 1,
  };
  const manifest = readFileSync(sharedPath("data", "MANIFEST.tsv"), "utf8").trim().split("\n").slice(1);
  const files = manifest.map((line) => line.split("\t")).map((cells) => [cells[0], Number(cells[8]), cells[5]]);

  test.each(files.filter(([path]) => !NO_CATALOGUE.test(path)))(
    "%s gives the manifest's %i records",
    async (path, expected, format) => {
      let records = 0;
      for await (const event of readExport(data(path), SETTINGS[path] ?? {})) {
        if (event.type !== "records") continue;
        // A response's record may carry holdings records, which the manifest does not count.
        const enveloped = /^(OAI|SRU)/.test(format);
        records += event.records.filter(({ piece }) => !enveloped || piece === 0).length + event.rejected.length;
        if (!enveloped) expect(event.rejected).toEqual([]);
      }
      expect(records).toBe(DIFFERENT[path] ?? expected);
    },
  );

  test.each(files.filter(([path]) => NO_CATALOGUE.test(path)))("%s is refused", async (path) => {
    await expect(read(data(path))).rejects.toThrow(/no title column|no catalogue records/);
  });

  test.each([
    [
      "marc21/gpo-lawlib-twins/lclawlib_records_1672_marc8.mrc.gz",
      "marc21/gpo-lawlib-twins/lclawlib_records_1672_utf8.mrc.gz",
    ],
    ["marc21/uva/specTestRecs.mrc", "marc21/uva/specTestRecs_withBOM.xml"],
    ["marc21/marc4j/brkrtest.mrc", "mrk/marc4j/brkrtest.mrk"],
  ])("%s has the same text as its twin", async (...paths) => {
    const [one, other] = await Promise.all(paths.map(decoded));
    const texts = (records) =>
      records.map((record) =>
        linesOf(record)
          .filter((line) => !/^00[58]/.test(line))
          .map(composed),
      );
    expect(one.filter(({ encoding }) => encoding === "marc-8").length).toBeGreaterThan(4);
    expect(texts(one)).toEqual(texts(other));
  });

  test.each([
    [
      "unimarc/it-sbn-filodrammatici/p6470870.LO14451.uni.gz",
      ["Società italiana", "Lope Félix", "Šekspir", "Niccolò", "[1968]"],
    ],
    ["isis/scielo/lilacs30.iso", ["Universidade de São Paulo"]],
    ["unimarc/ru-cp866/cp866_unimarc.marc", ["Никитенко Е. А."]],
    ["marc21/marc4j/cyrillic_capital_e.mrc", ["Эксмо"]],
  ])("%s reads %j", async (path, phrases) => {
    const text = (await read(data(path))).records.flatMap(({ lines }) => lines).join("\n");
    expect(phrases.filter((phrase) => !text.includes(phrase))).toEqual([]);
    expect(text).not.toMatch(/[^\P{Cc}\n\x98\x9c]|\ufffd/u);
  });
});

needs(
  "the fields equal those of yaz-marcdump",
  [shared("data", "MANIFEST.tsv"), program("yaz-marcdump", "yaz")],
  () => {
    test.each([
      ["unimarc/fr-periouni/periouni.mrc.gz", []],
      ["marc21/thomas-mann/thomas-mann.xml.gz", ["-i", "marcxml"]],
      ["marc21/uva/specTestRecs.mrc", ["-f", "marc8", "-t", "utf-8"]],
      ["unimarc/fr-bnf-marc-rs/bibliographiq_unimarc_iso5426.not", ["-f", "iso5426", "-t", "utf-8"]],
      ["unimarc/ru-rusmarc-ivk/TEST1.ISO", ["-f", "cp1251", "-t", "utf-8"]],
    ])("%s", async (path, options) => {
      const sent = readFileSync(data(path).path);
      const file = join(folder({ export: path.endsWith(".gz") ? gunzipSync(sent) : sent }), "export");
      const dump = execFileSync("yaz-marcdump", [...options, "-o", "json", file], { maxBuffer: 2 ** 28 }).toString();
      // We compose what we convert, and leave UTF-8 as it was sent.
      const records = JSON.parse(`[${(options.includes("-f") ? dump.normalize() : dump).replaceAll("}\n{", "},{")}]`);
      expect((await decoded(path)).map(({ marc }) => toMarcJson(marc).fields)).toEqual(
        records.map(({ fields }) => fields),
      );
    });
  },
);
