import { existsSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { memberStatuses } from "../../../harvest/status.ts";
import { storeFile, withDatabase } from "../../../project/store/database.ts";
import { isMendable, verifyStoreFile } from "../../../project/store/verify.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";
import { book, iso2709, marc } from "../../support/marc.ts";

async function harvested(count = 60) {
  const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(count)) });
  await made.harvest();
  const state = async () => memberStatuses(await made.project(), true)[0].state;
  return { made, file: storeFile(made.store, "m"), state };
}

function overwrite(file, text, replacement) {
  const bytes = readFileSync(file);
  for (let at = bytes.indexOf(text); at >= 0; at = bytes.indexOf(text)) bytes.write(replacement, at);
  writeFileSync(file, bytes);
}

describe("a record whose bytes have changed", () => {
  test("is not read, and a full harvest mends it", async () => {
    const { made, file, state } = await harvested();
    overwrite(file, "Title 17", "Xxxxx 17");
    await expect(made.titles()).rejects.toThrow(/m\.sqlite is damaged.*r17.*harvest m --full/);
    expect([await state(), isMendable(file)]).toEqual(["damaged", true]);
    expect((await made.harvest({ full: true })).status).toBe("unchanged");
    expect(made.warnings).toEqual([expect.stringMatching(/r17 were damaged, and have been mended/)]);
    expect([await state(), await made.titles()]).toEqual(["ok", titlesOf(books(60))]);
  });

  test("is forgotten by a full harvest if it is only history", async () => {
    const { made, file } = await harvested(3);
    made.write({ "a.mrc": iso2709(books(3, { title: "Revised" })) });
    await made.harvest();
    overwrite(file, "Title 2", "Xxxxx 2");
    await made.harvest({ full: true });
    expect([verifyStoreFile(file), made.warnings]).toEqual([
      [],
      [expect.stringContaining("1 damaged earlier version was forgotten")],
    ]);
  });
});

describe.each([
  ["emptied", (file) => truncateSync(file)],
  ["removed", (file) => rmSync(file)],
])("a member's file that was %s", (_, lose) => {
  test("is damaged until a harvest has brought its records again", async () => {
    const { made, file, state } = await harvested();
    lose(file);
    expect(await state()).toBe("damaged");
    rmSync(`${made.root}/a.mrc`);
    expect((await made.harvest()).status).toBe("failed");
    made.write({ "a.mrc": iso2709(books(5)) });
    expect((await made.harvest()).failures[0].message).toMatch(/remove 55 of 60.*restore/);
    expect(await state()).toBe("damaged");
    await expect(made.titles()).rejects.toThrow(/m\.sqlite is damaged/);

    made.write({ "a.mrc": iso2709(books(59)) });
    expect((await made.harvest()).records).toBe(59);
    expect([await state(), made.warnings.at(-1)]).toEqual(["ok", expect.stringContaining("harvested afresh")]);
  });

  test("can be given up", async () => {
    const { made, file, state } = await harvested(2);
    lose(file);
    rmSync(`${made.root}/a.mrc`);
    await made.harvest({ acceptRemovals: true });
    expect([await state(), await made.titles()]).toEqual(["failed", []]);
  });
});

test.each([
  ["its head is zeroed", (bytes) => bytes.fill(0, 0, 200)],
  ["its end is cut off", (bytes) => bytes.subarray(0, bytes.length / 2)],
  [
    "a page of records is zeroed",
    (bytes) => bytes.fill(0, bytes.indexOf("Title 17") & -16384, (bytes.indexOf("Title 17") | 16383) + 1),
  ],
])("a file of which %s is replaced by a full harvest, and kept aside", async (_, damage) => {
  const { made, file, state } = await harvested();
  writeFileSync(file, damage(readFileSync(file)));
  expect(await state()).toBe("damaged");
  await expect(made.titles()).rejects.toThrow(/m\.sqlite is damaged/);
  await made.harvest({ full: true });
  expect([await state(), await made.titles()]).toEqual(["ok", titlesOf(books(60))]);
  expect(existsSync(`${made.store}/.m.damaged.sqlite`)).toBe(true);
});

test.each([
  ["a record's row is gone", "DELETE FROM entries WHERE key = 'r7'"],
  ["a file's description is garbled", "UPDATE parts SET context = '{\"for'"],
  ["a file's description is gone", "DELETE FROM parts"],
])("a file in which %s is not read, and a full harvest replaces it", async (_, sql) => {
  const { made, file, state } = await harvested();
  withDatabase(file, (db) => db.exec(sql));
  await expect(made.titles()).rejects.toThrow(/m\.sqlite is damaged/);
  await made.harvest({ full: true });
  expect([await state(), await made.titles()]).toEqual(["ok", titlesOf(books(60))]);
});

test("with no store at all, the guard goes by what was published", async () => {
  const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(5)) });
  expect(await made.harvest({ each: { m: { published: 60 } } })).toMatchObject({ status: "held-back", records: 0 });
});

describe("the store grows in step with its input", () => {
  const copies = Array.from({ length: 2000 }, (_, n) => `Shelf ${n}`);
  const holdings = (mark) => marc("LDR 00000nx  a2200000   4500", "004 1", `852 ## $h${mark}`);
  test.each([
    ["a row for each copy", `id,title,shelfmark\n${copies.map((mark) => `1,One,${mark}\n2,Two,${mark}\n`).join("")}`],
    ["holdings records", iso2709([book({ id: "1", title: "One" }), ...copies.map(holdings)])],
    ["the record repeated", iso2709(copies.map((mark) => book({ id: "1", title: "One", more: [`852 ## $h${mark}`] })))],
  ])("with %s", async (_, content) => {
    const made = consortium([{ file: "export" }], { export: content });
    await made.harvest();
    const written = withDatabase(storeFile(made.store, "m"), (db) =>
      db.prepare("SELECT max(id) FROM versions").pluck().get(),
    );
    expect(written).toBeLessThanOrEqual(4);
    expect(statSync(storeFile(made.store, "m")).size).toBeLessThan(400_000 + 1.5 * content.length);
    expect(JSON.stringify((await made.records())[0]).match(/Shelf \d+/g)).toEqual(copies);
  });

  test("and a swollen one shrinks", async () => {
    const { made, file } = await harvested(3);
    const size = statSync(file).size;
    withDatabase(file, (db) => db.exec("CREATE TABLE t AS SELECT zeroblob(5e6); DROP TABLE t"));
    await made.harvest();
    expect(statSync(file).size).toBeLessThanOrEqual(size);
  });
});

test("ids that differ only after a NUL are two records", async () => {
  const made = consortium([{ file: "a.csv" }], { "a.csv": "id,title\n1,Plain\n" });
  made.write({ "a.csv": iso2709([book({ id: "1\0a", title: "One" }), book({ id: "1\0b", title: "Two" })]) });
  await made.harvest();
  expect(await made.titles()).toEqual(["One", "Two"]);
});
