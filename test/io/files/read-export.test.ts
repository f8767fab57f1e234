import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { toMrk } from "../../../records/formats/write/mrk.ts";
import { LIMITS } from "../../../records/limits.ts";
import { folder } from "../../support/folder.ts";
import { book, iso2709, marcxml } from "../../support/marc.ts";
import { bytes, read, tar, zip } from "../../support/reading.ts";

const books = (...ids) => ids.map((id) => book({ id, title: `Title ${id}` }));
const file = (...ids) => iso2709(books(...ids));
const many = Array.from({ length: 3000 }, (_, index) => `r${index}`);

describe.each([
  ["zip", zip],
  ["tar", tar],
  ["tar.gz", (files) => gzipSync(tar(files))],
  ["zip.gz", (files) => gzipSync(zip(files))],
])("%s", (_, pack) => {
  test("members apply in name order, and those without records are named", async () => {
    const { keys, skipped, files } = await read(
      pack({
        "b.xml.gz": gzipSync(marcxml(books("2"))),
        "README.txt": "Our export.\nEnjoy, all.",
        "a.mrc": file("1"),
        "logo.png": bytes("\x89PNG\r\n"),
        empty: "",
      }),
    );
    expect([keys, files.map(({ name }) => name)]).toEqual([
      ["1", "2"],
      ["export/a.mrc", "export/b.xml.gz"],
    ]);
    expect(skipped.map(({ name }) => name)).toEqual(["export/README.txt", "export/empty", "export/logo.png"]);
  });

  test("the same records in a second format are skipped, but an update is not", async () => {
    const set = [...books("1", "2"), book({ title: "No id" })];
    const { raw, skipped } = await read(
      pack({
        "a.mrc": iso2709(set),
        "a.mrk": set.map(toMrk).join(""),
        "b.mrc": iso2709(set),
        "c.xml": marcxml(books("1")),
      }),
    );
    expect([raw.length, skipped]).toMatchObject([
      7,
      [{ name: "export/a.mrk", reason: "it holds the same records as a.mrc." }],
    ]);
  });

  test("a member's name never becomes a path, and nothing is left behind", async () => {
    const root = folder({ "tmp/keep": "" });
    vi.stubEnv("TMPDIR", join(root, "tmp"));
    const { keys } = await read(pack({ "../../escaped.mrc": file("1") })).finally(vi.unstubAllEnvs);
    expect([keys, readdirSync(root, { recursive: true })]).toEqual([["1"], ["tmp", "tmp/keep"]]);
  });

  test("with no records at all is an error that says what it holds", async () => {
    await expect(read(pack({ "a.pdf": "%PDF-1.4" }))).rejects.toThrow(
      /nothing in it holds records.*a\.pdf: it is a PDF/s,
    );
  });
});

describe("damaged packing", () => {
  const whole = gzipSync(file(...many));

  test.each([
    ["gzip cut in half", whole.subarray(0, whole.length / 2)],
    ["gzip without its checksum", whole.subarray(0, -8)],
    ["gzip with a wrong checksum", Buffer.concat([whole.subarray(0, -8), Buffer.alloc(8, 1)])],
    ["tar.gz cut in half", gzipSync(tar({ "a.mrc": file(...many) })).subarray(0, whole.length / 2)],
    ["tar cut in half", tar({ "a.mrc": file(...many) }).subarray(0, 300_000)],
  ])("%s gives what came before, and is cut short", async (_, packed) => {
    const { keys, cutShort } = await read(packed);
    expect([keys.slice(0, 500), cutShort]).toEqual([many.slice(0, 500), true]);
  });

  test("gzip files joined end to end, or padded, are whole", async () => {
    const joined = Buffer.concat([gzipSync(file("1")), gzipSync(file("2")), Buffer.alloc(100_000)]);
    expect(await read(joined)).toMatchObject({ keys: ["1", "2"], cutShort: false });
  });

  test("a zip file that is cut, or has a wrong checksum, is never taken as whole", async () => {
    const packed = zip({ "a.mrc": file("1") });
    await expect(read(packed.subarray(0, -30))).rejects.toThrow("damaged or cut short");
    packed[packed.indexOf("PK\x01\x02") + 16] ^= 1;
    expect((await read(packed)).cutShort).toBe(true);
  });
});

test.each([
  ["", "it is empty"],
  ["Dear colleague,\nhere is the export.\n", "no title column"],
  ["Title: our export\nMade in May\n", "in no format that Schedario reads"],
  ["Just some words\n", "in no format that Schedario reads"],
  ["<!DOCTYPE html><html><body><p>Log in", "a web page"],
  ["<config><title>Ours</title></config>", "holds no catalogue records"],
  ['{"name":"schedario"}', "holds no catalogue records"],
  [bytes("\xd0\xcf\x11\xe0\xa1\xb1"), "Save it as .xlsx or CSV"],
  [zip({ mimetype: "x", "content.xml": "<a/>" }), "Save the catalogue as .xlsx or CSV"],
  [Buffer.from(Array.from({ length: 2000 }, (_, index) => (index * index) % 251)), "binary data"],
  [file("1").subarray(0, 50), "cut short within its first record"],
  [{ path: join(folder(), "missing.mrc") }, "no such file"],
  [{ path: folder() }, "it is a folder"],
])("what is no catalogue is refused: %#", async (content, reason) => {
  await expect(read(content)).rejects.toThrow(new RegExp(`^Cannot read .*: .*${reason}`));
});

describe("limits", () => {
  const huge = book({ id: "2", title: "x".repeat(LIMITS.recordBytes + 2 ** 20) });

  test.each([iso2709, marcxml])("a record past the limit is rejected, and the next is read", async (write) => {
    const { keys, rejected } = await read(write([...books("1"), huge, ...books("3")]));
    expect([keys, rejected.map(({ finding }) => finding.message)]).toEqual([
      ["1", "3"],
      ["The record is larger than the limit of 16 MiB."],
    ]);
  });

  test("depth", async () => {
    await expect(read("<a>".repeat(100_000))).rejects.toThrow("deeper than the limit of 100");
    await expect(read('{"a":'.repeat(100_000))).rejects.toThrow("deeper than the limit of 100");
    const { keys, rejected } = await read(marcxml(books("1", "2")).replace("Title 2", "<b>".repeat(100_000)));
    expect([keys, rejected[0].finding.code]).toEqual([["1"], "too-deep"]);
  });

  test("expansion", async () => {
    const padding = gzipSync(Buffer.alloc(2 ** 24));
    const bomb = Buffer.concat([gzipSync(file("1")), ...Array(16).fill(padding)]);
    await expect(read(bomb)).rejects.toThrow(/unpacks to more than 128 MiB.*limit/);
  });

  test("nesting", async () => {
    const nested = (levels) => (levels === 0 ? file("1") : zip({ inner: nested(levels - 1) }));
    expect((await read(nested(LIMITS.nesting))).keys).toEqual(["1"]);
    await expect(read(nested(LIMITS.nesting + 1))).rejects.toThrow("limit of 5 levels");
  });
});
