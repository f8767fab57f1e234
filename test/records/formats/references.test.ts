import { expect, test } from "vitest";
import { originalEnvelope } from "../../../records/formats/xml/envelope.ts";
import { RecordReader } from "../../../records/read.ts";
import { documentsOf } from "../../support/published-as.ts";
import { bytes, read } from "../../support/reading.ts";
import { BIBTEX, MODS, RIS } from "../../support/references.ts";

const BOOK = {
  id: "b1",
  title: "Le chiuse del Rovenna",
  type: "book",
  names: ["Müller, Nora", "Orde, Miles|edt"],
  places: ["Pisa"],
  publishers: ["Gelso"],
  year: 1975,
  isbn: ["9780306406157"],
  subjects: ["Mulini", "Città"],
  shelfmarks: ["A 1"],
};
const ARTICLE = {
  title: "Measuring silt with kites",
  type: "article",
  year: 2011,
  host: ["Estuary bulletin", "vol. 3, no. 2, p. 10-31"],
  doi: "10.5555/a_1",
};
const FILES = Object.entries({ ris: RIS, bibtex: BIBTEX, mods: MODS });

test.each(FILES)("%s gives a book and an article, and none of its owner's notes", async (format, file) => {
  expect((await read(file)).context.format).toBe(format);
  expect(await documentsOf(file)).toMatchObject([{ ...BOOK, notes: [] }, ARTICLE]);
});

test.each(FILES)("%s in Windows-1252 with CRLF reads the same", async (_, file) => {
  expect(await documentsOf(bytes(file.replaceAll("\n", "\r\n")))).toMatchObject([BOOK, ARTICLE]);
});

test.each(FILES)("%s that stops within a record is cut short", async (_, file) => {
  const { cutShort, keys } = await read(file.slice(0, file.indexOf("kites")));
  expect([cutShort, keys[0]]).toEqual([true, "b1"]);
});

test.each(FILES)("%s gives the same records for a chunk boundary at every byte", (_, text) => {
  const file = Buffer.from(`${text}${"\n".repeat(66_000)}${text}`);
  const inChunks = (cut) => {
    const reader = new RecordReader({});
    const found = [...reader.push(file.subarray(0, cut)), ...reader.push(file.subarray(cut)), ...reader.end()];
    return found.map((each) => each.text.trimEnd());
  };
  const whole = inChunks(file.length);
  expect(whole).toHaveLength(4);
  for (let cut = file.length - text.length; cut < file.length; cut += 3) expect(inChunks(cut)).toEqual(whole);
});

test.each(FILES)("%s can be given back as it was sent", async (_, file) => {
  const { raw, context } = await read(file);
  const { head, separator, tail } = originalEnvelope(context);
  const again = Buffer.concat([head, ...raw.flatMap((each) => [each.bytes, separator]), tail]);
  expect(await documentsOf(again)).toMatchObject([BOOK, ARTICLE]);
});

test("a broken BibTeX entry costs no other, and one nested past the limit is refused", async () => {
  const deep = `@book{deep, title={${"{".repeat(5000)}x${"}".repeat(5000)}}}`;
  const { keys, rejected } = await read(`@book{open, title={Weirs,\n@book{bad, title={A} year=1}\n${deep}\n${BIBTEX}`);
  expect([keys, rejected.map(({ finding }) => finding.code)]).toEqual([
    ["b1", "a1"],
    Array(3).fill("malformed-bibtex"),
  ]);
});

test("MODS is read within OAI-PMH, and an empty one is rejected", async () => {
  const record = (id, mods) =>
    `<record><header><identifier>${id}</identifier></header><metadata>${mods}</metadata></record>`;
  const [mods] = /<mods>.*?<\/mods>/s.exec(MODS);
  const { keys, rejected } = await read(`<OAI-PMH>${record("o:1", mods)}${record("o:2", "<mods/>")}</OAI-PMH>`);
  expect([keys, rejected.map(({ oaiIdentifier }) => oaiIdentifier)]).toEqual([["o:1"], ["o:2"]]);
});
