import { cpSync, readFileSync, renameSync, rmSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openSqlite } from "../../../project/sqlite.ts";
import { verifyStoreFile } from "../../../project/store/verify.ts";
import { books, consortium, deletion, titlesOf } from "../../support/harvest.ts";
import { book, iso2709, marc, marcxml } from "../../support/marc.ts";

function rows(made, table) {
  const db = openSqlite(join(made.store, "m.sqlite"));
  const count = db.prepare(`SELECT count(*) FROM ${table}`).pluck().get();
  db.close();
  return count;
}

describe("a file source", () => {
  test("applies its files in name order, whatever their formats, and accounts for every record", async () => {
    const [one, two, three] = books(3);
    const made = consortium([{ file: "exports/*" }], {
      "exports/2.xml.gz": gzipSync(marcxml([book({ id: "r1", title: "Revised" }), deletion(two)])),
      "exports/1.mrc": iso2709([one, two, three]),
      "exports/3.mrc": iso2709([deletion(book({ id: "unknown", title: "Never sent" }))]),
      "exports/~$open.xlsx": "a lock file",
    });
    expect(await made.harvest()).toMatchObject({ status: "updated", records: 2, added: 2, failures: [] });
    expect(await made.titles()).toEqual(["Revised", "Title 3"]);
    expect(await made.counts()).toEqual({ read: 6, live: 2, replaced: 2, deleted: 2, rejected: 0 });
  });

  test("brings back what a file overrode when that file goes", async () => {
    const made = consortium([{ file: "exports" }], {
      "exports/a.mrc": iso2709(books(2)),
      "exports/later/b.mrc": iso2709([book({ id: "r1", title: "Revised" }), deletion(books(2)[1])]),
    });
    await made.harvest();
    rmSync(join(made.root, "exports/later"), { recursive: true });
    expect(await made.harvest()).toMatchObject({ added: 1, changed: 1, removed: 0 });
    expect(await made.titles()).toEqual(["Title 1", "Title 2"]);
  });

  test("takes a name with brackets as it is written", async () => {
    const made = consortium([{ file: "a [1].mrc" }], { "a [1].mrc": iso2709(books(1)), "a 1.mrc": iso2709(books(5)) });
    expect((await made.harvest()).records).toBe(1);
  });

  test("joins the pieces of a record, and gives them back as they came", async () => {
    const pieces = [book({ id: "big", title: "Long run" }), marc("001 big", "500 ## $aContinued")];
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(pieces) });
    await made.harvest();
    const stored = await made.withStore((store) => store.pieces(store.header("big")));
    expect(stored.map((bytes) => Buffer.from(bytes))).toEqual(pieces.map((piece) => iso2709([piece])));
    expect(await made.counts()).toMatchObject({ read: 2, live: 1, replaced: 1 });
    expect(rows(made, "versions")).toBe(1);
  });

  test("keeps its revision when a file is touched, or the whole folder is copied elsewhere", async () => {
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(3)) });
    await made.harvest();
    const revision = await made.revision();
    utimesSync(join(made.root, "a.mrc"), 1, 1);
    expect((await made.harvest()).status).toBe("unchanged");
    const copy = consortium([]);
    cpSync(made.root, copy.root, { recursive: true });
    expect((await copy.harvest()).status).toBe("unchanged");
    expect(await copy.revision()).toBe(revision);
  });

  test("notices a change that keeps the file's size and time", async () => {
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(3)) });
    utimesSync(join(made.root, "a.mrc"), 1, 1);
    await made.harvest();
    made.write({ "a.mrc": iso2709(books(3, { title: "Other" })) });
    utimesSync(join(made.root, "a.mrc"), 1, 1);
    expect((await made.harvest()).changed).toBe(3);
  });

  test("stores only the changed records of an export that comes under a new name", async () => {
    const made = consortium([{ file: "*.mrc" }], { "monday.mrc": iso2709(books(200)) });
    await made.harvest();
    rmSync(join(made.root, "monday.mrc"));
    made.write({
      "tuesday.mrc": iso2709([...books(1, { from: 0 }), ...books(199), book({ id: "r200", title: "Revised" })]),
    });
    expect(await made.harvest()).toMatchObject({ added: 1, changed: 1, removed: 0 });
    expect(rows(made, "versions")).toBe(202);
    expect(await made.withStore((store) => store.header("r1"))).toMatchObject({
      position: { record: 2 },
      part: { name: "tuesday.mrc" },
    });
  });

  test("says so when its bytes cannot decide their character set", async () => {
    const made = consortium([{ file: "a.csv" }], { "a.csv": Buffer.from("title\nT\xf8i\n", "latin1") });
    await made.harvest();
    expect(made.warnings).toEqual([expect.stringMatching(/^m: a\.csv: .*encoding/)]);
  });

  test("is read again when a reading setting changes", async () => {
    const record = book({ id: "same", title: "One", more: ["999 ## $c77"] });
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709([record]) });
    await made.harvest();
    made.configure([{ file: "a.mrc", idField: "999c" }]);
    await made.harvest();
    expect((await made.records()).map(({ key }) => key)).toEqual(["77"]);
  });

  test("any history of files leaves what reading the last of them afresh would", async () => {
    const entry = fc.record({ id: fc.integer({ min: 1, max: 6 }), title: fc.constantFrom("A", "B", "deleted") });
    const file = fc.uniqueArray(entry, { minLength: 1, selector: ({ id }) => id });
    const night = fc.dictionary(fc.constantFrom("1.mrc", "2.mrc", "3.mrc"), file, { minKeys: 1 });
    const property = fc.asyncProperty(
      fc.array(night, { minLength: 2, maxLength: 4 }),
      fc.boolean(),
      async (nights, keeps) => {
        const made = consortium({
          harvest: { keepVersions: keeps ? 9 : 0 },
          members: [{ id: "m", sources: [{ file: "in" }] }],
        });
        const past = [];
        for (const files of nights) {
          rmSync(join(made.root, "in"), { recursive: true, force: true });
          const expected = new Map();
          for (const name of Object.keys(files).sort()) {
            const records = files[name].map(({ id, title }) => {
              const record = book({ id: `r${id}`, title: `${title}${id}` });
              expected.set(id, `${title}${id}`);
              return title === "deleted" ? deletion(record) : record;
            });
            made.write({ [`in/${name}`]: iso2709(records) });
          }
          await made.harvest({ acceptRemovals: true });
          const titles = [...expected.values()].filter((title) => !title.startsWith("deleted")).sort();
          expect(await made.titles()).toEqual(titles);
          const { read, ...fates } = await made.counts();
          expect(read).toBe(Object.values(files).flat().length);
          expect(Object.values(fates).reduce((a, b) => a + b)).toBe(read);
          past.push([await made.withStore((store) => store.span().changed), titles]);
        }
        if (keeps) for (const [time, titles] of past) expect(await made.titles("m", time)).toEqual(titles);
        else expect(rows(made, "versions")).toBe(rows(made, "(SELECT DISTINCT version FROM entries)"));
        expect(verifyStoreFile(join(made.store, "m.sqlite"))).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 25 });
  });
});

describe("a file that cannot be used leaves the last good data", () => {
  const good = iso2709(books(10));
  test.each([
    ["cut short", good.subarray(0, -300), /a\.mrc is cut short/],
    ["a cut gzip", gzipSync(iso2709(books(3000))).subarray(0, -2000), /a\.mrc is cut short/],
    ["XML without its end", marcxml(books(9)).replace("</collection>", ""), /a\.mrc is cut short/],
    ["empty", "", /a\.mrc/],
    ["a web page", "<!DOCTYPE html><html><body>Sign in</body></html>", /a\.mrc/],
    ["an empty collection", marcxml([]), /gave no records/],
    ["missing", undefined, /no such file.*a\.mrc/],
  ])("%s", async (_, content, message) => {
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": good });
    await made.harvest();
    const revision = await made.revision();
    if (content === undefined) rmSync(join(made.root, "a.mrc"));
    else made.write({ "a.mrc": content });
    expect((await made.harvest()).failures[0].message).toMatch(message);
    expect(await made.titles()).toEqual(titlesOf(books(10)));
    expect(await made.revision()).toBe(revision);
    expect(rows(made, "versions")).toBe(10);
    made.write({ "a.mrc": iso2709(books(11)) });
    expect(await made.harvest()).toMatchObject({ status: "updated", added: 1 });
  });

  test("and the files before it are not applied either", async () => {
    const made = consortium([{ file: "*.mrc" }], { "a.mrc": good });
    await made.harvest();
    made.write({ "b.mrc": iso2709(books(5, { from: 20 })), "c.mrc": good.subarray(0, -300) });
    expect(await made.harvest()).toMatchObject({ status: "failed", records: 10 });
  });

  test("but with no good data, what a cut file holds is taken, and said to be cut", async () => {
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": good.subarray(0, -100) });
    expect(await made.harvest()).toMatchObject({ status: "updated", records: 9 });
    expect(await made.counts()).toMatchObject({ read: 10, rejected: 1 });
    expect(made.warnings).toEqual([expect.stringContaining("a.mrc is cut short")]);
    expect((await made.harvest({ full: true })).status).toBe("unchanged");
    made.write({ "a.mrc": good.subarray(0, -500) });
    expect(await made.harvest()).toMatchObject({ status: "failed", records: 9 });
  });

  test("but an empty file of updates is only noted", async () => {
    const made = consortium([{ file: "*.mrc" }], { "a.mrc": good, "b.mrc": "" });
    expect(await made.harvest()).toMatchObject({ status: "updated", records: 10 });
    expect(made.warnings).toEqual(["m: b.mrc is empty."]);
  });
});

describe("a member's sources", () => {
  const files = { "a.mrc": iso2709(books(3)), "b.mrc": iso2709(books(2, { from: 3, title: "Later" })) };

  test("override each other in the order of the configuration", async () => {
    const made = consortium([{ file: "a.mrc" }, { file: "b.mrc" }], files);
    await made.harvest();
    expect(await made.titles()).toEqual(["Later 3", "Later 4", "Title 1", "Title 2"]);
    made.configure([{ file: "b.mrc" }, { file: "a.mrc" }]);
    await made.harvest();
    expect(await made.titles()).toEqual(["Later 4", "Title 1", "Title 2", "Title 3"]);
  });

  test("fail one at a time", async () => {
    const made = consortium([{ file: "a.mrc" }, { file: "b.mrc" }], files);
    await made.harvest();
    made.write({ "a.mrc": "ruined", "b.mrc": iso2709(books(3, { from: 3, title: "Later" })) });
    expect(await made.harvest()).toMatchObject({
      status: "failed",
      added: 1,
      records: 5,
      failures: [{ source: "a.mrc" }],
    });
  });

  test("take their records with them when they are removed", async () => {
    const made = consortium([{ file: "a.mrc" }, { file: "b.mrc" }], files);
    await made.harvest();
    made.configure([{ file: "a.mrc" }]);
    expect(await made.harvest()).toMatchObject({ changed: 1, removed: 1, records: 3 });
  });

  test("keep their records through an edit, until the new address has given its own", async () => {
    const made = consortium([{ file: "a.mrc" }], files);
    await made.harvest();
    const firstSeen = await made.withStore((store) => store.header("r1").firstSeen);
    made.configure([{ file: "moved.mrc" }]);
    expect(await made.harvest()).toMatchObject({ status: "failed", records: 3 });
    made.write({ "moved.mrc": readFileSync(join(made.root, "a.mrc")).subarray(0, -100) });
    expect(await made.harvest()).toMatchObject({ status: "failed", records: 3 });
    renameSync(join(made.root, "a.mrc"), join(made.root, "moved.mrc"));
    expect(await made.harvest()).toMatchObject({ status: "unchanged", records: 3 });
    expect(await made.withStore((store) => store.header("r1"))).toMatchObject({
      firstSeen,
      part: { name: "moved.mrc" },
    });
    expect(await made.counts()).toMatchObject({ read: 3 });
  });
});
