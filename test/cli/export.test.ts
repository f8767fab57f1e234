import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { parse } from "csv-parse/sync";
import { afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { schedario } from "../support/cli.ts";
import { folder } from "../support/folder.ts";
import { books, consortium, titlesOf } from "../support/harvest.ts";
import { book, iso2709, marcxml } from "../support/marc.ts";

afterEach(() => vi.useRealTimers());

const latin = (record) => ({ ...record, leader: `${record.leader.slice(0, 9)} ${record.leader.slice(10)}` });
const ISO = [
  book({ id: "z", title: "Perché la città è più bella", more: ["952 ## $xFor staff"] }),
  book({ id: "a", title: "=1+1" }),
];
const FILES = {
  "iso.mrc": iso2709(ISO.map(latin), "latin1"),
  "xml.xml": marcxml(books(3)).replaceAll("<record>", "<record  type='Bibliographic'>"),
  "sheet.csv": "titolo;autore\r\nPinocchio;Collodi, Carlo\r\nCuore;De Amicis, Edmondo\r\n",
};
const CONFIG = { members: Object.keys(FILES).map((file) => ({ id: file.split(".")[0], sources: [{ file }] })) };

async function reread(bytes) {
  const made = consortium([{ file: "again" }], { again: bytes });
  await made.harvest();
  return made;
}

let made;
beforeAll(async () => {
  made = consortium({ ...CONFIG, groups: [{ id: "marc", name: "MARC", members: ["iso", "xml"] }] }, FILES);
  await made.run();
});

describe("a member's catalogue", () => {
  test("comes back byte for byte, in its own order", async () => {
    expect(await made.export({ member: "iso", format: "original" })).toEqual(FILES["iso.mrc"]);
    const records = (xml) => String(xml).match(/<record.*?<\/record>/g);
    expect(records(await made.export({ member: "xml", format: "original" }))).toEqual(records(FILES["xml.xml"]));
    expect(String(await made.export({ member: "sheet", format: "original" }))).toBe(FILES["sheet.csv"]);
  });

  test.each(["iso2709", "marcxml"])("is converted to %s in UTF-8, private fields and all", async (format) => {
    const records = await (await reread(await made.export({ member: "iso", format }))).records();
    expect(records.map(({ marc }) => [marc.fields, marc.leader[9]])).toEqual(ISO.map(({ fields }) => [fields, "a"]));
    expect(await (await reread(await made.export({ member: "sheet", format }))).titles()).toEqual([
      "Cuore.",
      "Pinocchio.",
    ]);
  });

  test("can be had as it was on an earlier day, but not before its history", async () => {
    const past = consortium([{ file: "a.mrc" }]);
    for (const [day, records] of [
      ["01", books(3)],
      ["05", books(2, { from: 2, title: "Revised" })],
    ]) {
      vi.useFakeTimers({ toFake: ["Date"], now: new Date(`2025-01-${day}T02:00Z`) });
      past.write({ "a.mrc": iso2709(records) });
      await past.harvest();
    }
    vi.useRealTimers();
    const { output } = await schedario(past.root, [
      "export",
      "--member",
      "m",
      "--format",
      "original",
      "--as-of",
      "2025-01-01",
    ]);
    expect(output).toEqual(iso2709(books(3)));
    const asOf = (time, format) => past.export({ member: "m", format, asOf: Date.parse(time) });
    expect(await (await reread(await asOf("2025-01-04", "marcxml"))).titles()).toEqual(titlesOf(books(3)));
    expect(await asOf("2025-01-06", "original")).toEqual(iso2709(books(2, { from: 2, title: "Revised" })));
    await expect(asOf("2024-12-31", "original")).rejects.toThrow(/history of m begins at 2025-01-01T02:00/);
  });
});

describe("the union catalogue", () => {
  test.each([undefined, "iso"])("is CSV that a spreadsheet will not run (member: %s)", async (member) => {
    const rows = parse(await made.export({ format: "csv", member }), { bom: true, columns: true });
    expect(rows).toHaveLength(member ? 2 : 7);
    expect(rows.map(({ title }) => title)).toEqual(expect.arrayContaining(["'=1+1", "Perché la città è più bella"]));
  });

  test("is JSON lines, or MARC of either flavour with the permanent ids and nothing private", async () => {
    const ids = (await made.published()).map(({ id }) => id);
    expect(
      String(await made.export({ format: "jsonl", member: "xml" }))
        .trim()
        .split("\n"),
    ).toHaveLength(3);
    for (const [format, flavour] of [
      ["marcxml", "marc21"],
      ["iso2709", "unimarc"],
    ]) {
      const bytes = await made.export({ format, flavour });
      expect(String(bytes)).not.toContain("For staff");
      expect((await (await reread(bytes)).records()).map(({ key, schema }) => [key, schema])).toEqual(
        ids.map((id) => [id, flavour]),
      );
    }
  });
});

test.each([
  [{ format: "original" }, /--member \(one of: iso, sheet, xml\)/],
  [{ format: "original", member: "isa" }, /nearest is "iso"/],
  [{ format: "jsonl", member: "isa" }, /nearest is "iso"/],
  ...["original", "csv", "jsonl", "backup"].map((format) => [
    { format, member: "marc" },
    '"marc" is a group, not a member. Name one of: iso, xml.',
  ]),
  [{ format: "jsonl", member: "iso", asOf: 1 }, /--as-of does not go with jsonl/],
])("%j is refused with its mend", (options, message) => expect(made.export(options)).rejects.toThrow(message));

describe("a backup", () => {
  let backup;
  const saved = (bytes) => join(folder({ "backup.tar.gz": bytes }), "backup.tar.gz");
  beforeAll(async () => {
    backup = await made.export({ format: "backup" });
  });

  test("is a tar.gz from which the same site is built, with no source at hand", async () => {
    const listed = execFileSync("tar", ["tzf", saved(backup)])
      .toString()
      .trim()
      .split("\n");
    expect(listed).toEqual(["schedario-backup.json", "iso.sqlite", "sheet.sqlite", "xml.sqlite", "ids.ledger"]);
    const lost = consortium(CONFIG);
    await lost.restore(saved(backup));
    await lost.build();
    expect(await lost.published()).toEqual(await made.published());
    expect(await lost.export({ member: "iso", format: "original" })).toEqual(FILES["iso.mrc"]);
  });

  test("fills in what a store lacks, and replaces the rest only by force", async () => {
    const newer = consortium(CONFIG, { "xml.xml": marcxml(books(5)) });
    await newer.harvestAll();
    await newer.restore(saved(backup));
    expect([(await newer.counts("iso")).live, (await newer.counts("xml")).live]).toEqual([2, 5]);
    expect(await newer.restore(saved(backup), { force: true, members: ["xml"] })).toMatchObject({
      ledger: { kept: true },
    });
    expect((await newer.counts("xml")).live).toBe(3);
    newer.write({ "store/ids.ledger": "ruined" });
    await newer.restore(saved(backup));
    expect(readFileSync(join(newer.store, "ids.ledger"))).toEqual(readFileSync(join(made.store, "ids.ledger")));
  });

  const edited = (from, to) => gzipSync(Buffer.from(gunzipSync(backup).toString("latin1").replace(from, to), "latin1"));
  test.each([
    ["cut short", () => backup.subarray(0, -200), /not a whole Schedario backup/],
    ["altered", () => edited("Pinocchio", "Pinocchia"), /sheet.sqlite does not match its checksum/],
    ["from a newer release", () => edited('"version": 1', '"version": 2'), /backup format 2.*Upgrade/],
    ["another archive", () => execFileSync("tar", ["cz", "iso.mrc"], { cwd: made.root }), /it holds "iso.mrc"/],
    ["no archive", () => FILES["iso.mrc"], /not a whole Schedario backup/],
  ])("that is %s restores nothing", async (_, bytes, message) => {
    const lost = consortium(CONFIG);
    await expect(lost.restore(saved(bytes()))).rejects.toThrow(message);
    expect(readdirSync(lost.store)).toEqual([]);
  });
});

test("with no configuration, status finds damage, a backup refuses it, and restore mends it", async () => {
  const root = folder({ "good.tar.gz": await made.export({ format: "backup" }) });
  const file = join(root, "store/sheet.sqlite");
  mkdirSync(join(root, "store"));
  copyFileSync(join(made.store, "sheet.sqlite"), file);
  writeFileSync(file, readFileSync(file, "latin1").replace("Pinocchio", "Pinocchia"), "latin1");
  const [damaged, refused] = await Promise.all([
    schedario(root, ["status", "--verify", "--json"]),
    schedario(root, ["export", "--format", "backup", "--output", "good.tar.gz"]),
  ]);
  expect([damaged.status, refused.status]).toEqual([1, 1]);
  expect(JSON.parse(damaged.stdout).members).toMatchObject([{ id: "sheet", state: "damaged", records: 2 }]);
  expect(refused.stderr).toMatch(/sheet.sqlite is damaged.*not as they were received/);
  expect((await schedario(root, ["restore", "good.tar.gz", "--force"])).status).toBe(0);
  const { status, stdout } = await schedario(root, ["status", "--verify"]);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/sheet +ok +\d{4}-.* 2 +2 +0 +0/)]);
});
