import { expect, test } from "vitest";
import { readExport } from "../../../io/files/read-export.ts";
import { decodeRecord } from "../../../records/decode.ts";
import { toMarc } from "../../../records/mappings/back/to-marc.ts";
import { createMapper } from "../../../records/mappings/mapper.ts";
import { needs, shared, sharedPath } from "../../support/needs.ts";

const map = createMapper();

async function documentsIn(file) {
  const records = [];
  for await (const event of readExport({ path: sharedPath("data", file) }, {})) {
    if (event.type === "records") records.push(...event.records);
    if (event.type !== "end") continue;
    return records
      .slice(0, 500)
      .flatMap((record) => map(decodeRecord([record.bytes], event.context, {}), record).document ?? []);
  }
}

const headings = ({ title, titles = [], names = [], subjects = [], series = [], publishers = [], places = [] }) => [
  title,
  ...[...titles, ...names, ...subjects].map(({ text }) => text),
  ...series.map((each) => each.title),
  ...publishers,
  ...places,
];

const essentials = ({ title, year, type, level, isbn, issn, publishers, languages, names = [] }) => ({
  // UNIMARC keeps a parallel title apart, and supplies its own spacing. The stop that ends a 245 stays after a letter.
  title: title.replace(/ (?=[:;=])|(?<= \p{Lu})\.$/gu, "").split("=")[0],
  ...{ year, type, level, isbn, issn, publishers, languages },
  names: [...new Set(names.map(({ text }) => text))].sort(),
});

needs("real exports", [shared("data")], () => {
  test.each([
    "marc21/lc-marcedit/marc_sample_data.mrc.gz",
    "marc21/marc4j/pride-and-prejudice-fixed.mrc",
    "marc21/gpo-monthly-new/new_records_202411_454_utf8.mrc.gz",
    "unimarc/it-sbn-filodrammatici/p6470870.LO14451.uni.gz",
    "unimarc/fr-bnf-marc-rs/bibliographiq_unimarc_iso5426.not",
    "unimarc/ru-rusmarc-ivk/TEST1.ISO",
  ])(
    "%s gives clean headings, which survive the way back to either flavour",
    async (file) => {
      const documents = await documentsIn(file);
      expect(documents.length).toBeGreaterThan(50);
      const isUnclean = (text) => text !== text.normalize("NFC") || /^$|^\s|[\s,;:/=]$|\p{Cc}| {2}/u.test(text);
      expect(documents.flatMap(headings).filter(isUnclean)).toEqual([]);
      for (const schema of ["marc21", "unimarc"]) {
        const again = documents.map((document) => {
          const decoded = {
            schema,
            kind: "bibliographic",
            encoding: "utf-8",
            findings: [],
            marc: toMarc(document, schema),
          };
          return map(decoded, { key: document.id }).document;
        });
        expect(again.map(essentials)).toEqual(documents.map(essentials));
      }
    },
    60_000,
  );
});
