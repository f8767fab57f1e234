import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SchedarioError } from "../../../model/errors.ts";
import { decodeRecord } from "../../../records/decode.ts";
import { toIso2709 } from "../../../records/formats/write/iso2709.ts";
import { toMarcJson } from "../../../records/formats/write/json.ts";
import { MARCXML_HEAD, MARCXML_TAIL, toMarcxml } from "../../../records/formats/write/marcxml.ts";
import { toMrk } from "../../../records/formats/write/mrk.ts";
import { RecordReader } from "../../../records/read.ts";
import { book } from "../../support/marc.ts";
import { bytes, read, tar, xlsx, zip } from "../../support/reading.ts";
import { BIBTEX, MODS, RIS } from "../../support/references.ts";

const SEED = 2709;
const RUNS = Number(process.env.PROPERTY_RUNS ?? 1);

const WRITERS = {
  iso2709: (records) => Buffer.concat(records.map(toIso2709)),
  marcxml: (records) => Buffer.from(MARCXML_HEAD + records.map(toMarcxml).join("") + MARCXML_TAIL),
  mrk: (records) => Buffer.from(records.map(toMrk).join("")),
  "json lines": (records) => Buffer.from(records.map((record) => `${JSON.stringify(toMarcJson(record))}\n`).join("")),
  "json array": (records) => Buffer.from(JSON.stringify(records.map(toMarcJson), null, 1)),
};

/** Everything that means something to one of the formats, and text of one to four bytes a character. */
const AWKWARD = [
  ..."a Z9$\\{}[]<>&\"'#^|=;,\t\n\rèЖ東𝄞\u0301\u2028",
  "&amp;",
  "&#x41;",
  "]]>",
  "<!--",
  "</record>",
  "{dollar}",
  "\n=LDR  ",
  '"leader":',
  "\x98La \x9c",
];
const text = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 12 }).map((parts) => parts.join(""));
const indicator = fc.constantFrom(..." 0149a");
const field = fc.oneof(
  fc.record({ tag: fc.constantFrom("001", "003", "005", "009"), value: text }),
  fc.record({
    tag: fc.constantFrom("010", "245", "500", "999", "AVA"),
    ind1: indicator,
    ind2: indicator,
    subfields: fc.array(fc.record({ code: fc.constantFrom(..."abz09A"), value: text }), { minLength: 1, maxLength: 4 }),
  }),
);
const record = fc.record({
  leader: fc.constantFrom("00000nam a2200000 a 4500", "00000cas0a2200000 i 450 "),
  fields: fc.array(field, { minLength: 1, maxLength: 6 }),
});
const withoutLengths = ({ leader, fields }) => ({ leader: leader.slice(5, 12) + leader.slice(17), fields });

/** The reader gathers the head of a file before it starts, so this much goes before the records under test. */
const filler = Array.from({ length: 8 }, (_, index) => book({ id: `f${index}`, title: "x".repeat(9000) }));

function readInChunks(file, cuts) {
  const reader = new RecordReader({});
  const places = [0, ...cuts, file.length];
  const found = places.slice(1).flatMap((end, index) => reader.push(file.subarray(places[index], end)));
  found.push(...reader.end());
  expect(reader.file.cutShort).toBe(false);
  return found
    .slice(filler.length)
    .map((each) => ({ ...decodeRecord([each.bytes], reader.file.context, {}), position: each.position }));
}

describe.each(Object.entries(WRITERS))("writing and reading %s", (_, write) => {
  const start = write(filler).length - 30;

  test("loses nothing, however the bytes arrive", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { maxLength: 40 });
    const property = fc.property(fc.array(record, { minLength: 1, maxLength: 4 }), sizes, (records, steps) => {
      const file = write([...filler, ...records]);
      const cuts = steps.map((_, index) =>
        Math.min(file.length, start + steps.slice(0, index + 1).reduce((a, b) => a + b)),
      );
      expect(readInChunks(file, cuts).map(({ marc }) => withoutLengths(marc))).toEqual(records.map(withoutLengths));
    });
    fc.assert(property, { seed: SEED, numRuns: 100 * RUNS });
  });

  test("gives the same for a chunk boundary at every byte", () => {
    const file = write([...filler, ...["a", "b"].map((id) => book({ id, title: 'Città <東> "𝄞" \\' }))]);
    const whole = readInChunks(file, []);
    expect(whole).toHaveLength(2);
    for (let cut = start; cut < file.length; cut++) expect(readInChunks(file, [cut])).toEqual(whole);
  });
});

describe("mutated input ends in records or a clear error", () => {
  const books = ["a", "b", "c"].map((id) =>
    book({ id, title: `Città ${id}`, author: "Eco", more: ["880 10 $a\x1b$1!0!\x1b(NMIR\x1b(B"] }),
  );
  const iso = WRITERS.iso2709(books);
  const samples = {
    ...Object.fromEntries(Object.entries(WRITERS).map(([name, write]) => [name, write(books)])),
    aleph: Buffer.from(
      "000000001 LDR   L 00000nam^a2200000^a^4500\n000000001 24510 L $$aCittà$$bx\n000000002 24510 L $$9^^$$aB\n",
    ),
    isis: bytes("000720000000000490004500024001100000026001100011#La citt\x85 x#^aPisa^bET##\n".repeat(3)),
    oai: Buffer.from(
      '<OAI-PMH><record><header status="x"><identifier>1</identifier></header><metadata><dc><dc:title>à&amp;</dc:title></dc></metadata></record></OAI-PMH>',
    ),
    csv: bytes('Titolo;Autore;ISBN\n"La ""citt\xe0""";Eco;9.78E+12\nAltro;"a\nb";439023483\n'),
    xlsx: xlsx({
      A: [
        ["Title", "Year"],
        ["Rosa", { date: 35_796 }],
      ],
    }),
    ris: Buffer.from(RIS),
    bibtex: Buffer.from(BIBTEX),
    mods: Buffer.from(MODS),
    zip: zip({ "a.mrc": iso, "b.mrk": WRITERS.mrk(books) }),
    tar: tar({ "a.mrc": iso }),
    gzip: gzipSync(iso),
  };
  const splinter = fc.oneof(
    fc.uint8Array({ maxLength: 3 }),
    fc
      .constantFrom(
        "\x1d",
        "\x1e",
        "\x1f",
        "\x1b",
        "\x1bW",
        "\x0e",
        "99999",
        "00000",
        "\xe2",
        "\xff\xfe",
        "{U+FFFFF}",
        "&#x110000;",
        "<![CDATA[",
        ...AWKWARD,
      )
      .map(bytes),
  );
  const edits = fc.array(fc.tuple(fc.nat(9999), fc.constantFrom(0, 0, 1, 1, 2, 12, 100, 9999), splinter), {
    minLength: 1,
    maxLength: 6,
  });

  test.each(Object.entries(samples))("%s", async (_, sample) => {
    const property = fc.asyncProperty(edits, async (changes) => {
      let file = sample;
      for (const [place, removed, inserted] of changes) {
        const at = place % (file.length + 1);
        file = Buffer.concat([file.subarray(0, at), inserted, file.subarray(at + removed)]);
      }
      const outcome = await read(file).catch((error) => error);
      if (outcome instanceof Error) {
        if (!(outcome instanceof SchedarioError)) throw outcome;
        expect(outcome.message).toMatch(/^Cannot read export: /);
      } else
        for (const { key, position } of outcome.raw)
          expect([key.length > 0, position.record > 0]).toEqual([true, true]);
    });
    await fc.assert(property, { seed: SEED, numRuns: 150 * RUNS });
  });
});
