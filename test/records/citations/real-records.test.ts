import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { creators } from "../../../records/citations/creators.ts";
import { citedTitle } from "../../../records/citations/parts.ts";
import { lint, READ_BACK } from "../../support/citations.ts";
import { mapDecoded } from "../../support/mapping.ts";
import { needs, program, shared, sharedPath } from "../../support/needs.ts";
import { read } from "../../support/reading.ts";

const FILES = [
  "marc21/gpo-monthly-new/new_records_202501_618_utf8.mrc.gz",
  "marc21/uva/uva_001_2000.mrc.gz",
  "unimarc/fr-periouni/periouni.mrc.gz",
  "unimarc/it-sbn-filodrammatici/p6470870.LO14451.uni.gz",
];
const EACH = 600;

needs("real records", [shared("data"), program("marclint", "libmarc-lint-perl")], () => {
  const records = [];
  beforeAll(async () => {
    for (const name of FILES) {
      const bytes = gunzipSync(readFileSync(sharedPath("data", name)));
      let end = 0;
      for (let count = 0; count < EACH; count++) end = bytes.indexOf(0x1d, end) + 1;
      for (const decoded of (await read(bytes.subarray(0, end))).records) {
        const { document } = mapDecoded(decoded);
        if (document) records.push({ ...document, id: `r${records.length}` });
      }
    }
    expect(records.length).toBeGreaterThan(2000);
  });

  test.each(Object.entries(READ_BACK))("keep their title, year and names through %s", (_, readBack) => {
    // A reader of BibTeX sets quotes and dashes as TeX would, and marks the capitals that are to be kept.
    const letters = (text = "") => text.normalize().replace(/<\/?span[^>]*>|[^\p{L}\d]/gu, "");
    const wrong = records.flatMap((record) => {
      const { title, issued, composer = [], author = composer } = readBack(record);
      const got = [letters(title), Number(issued?.["date-parts"][0][0]) || undefined, author.length];
      const sent = [letters(citedTitle(record)), record.year, creators(record).authors.length];
      return got.join() === sent.join() ? [] : { got, sent };
    });
    expect(wrong).toEqual([]);
  });

  test("pass MARC::Lint, but for its guesses at which words are articles", () => {
    expect(lint(records).filter((warning) => !/First word/.test(warning))).toEqual([]);
  });
});
