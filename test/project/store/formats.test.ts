// The fixtures were written by the first release. They are never written again: a new format gets new ones.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { memberStatuses } from "../../../harvest/status.ts";
import { openSqlite } from "../../../project/sqlite.ts";
import { openDatabase, storeFile } from "../../../project/store/database.ts";
import { MIGRATIONS } from "../../../project/store/schema.ts";
import { books, consortium } from "../../support/harvest.ts";
import { iso2709 } from "../../support/marc.ts";

const fixture = (name) => join(import.meta.dirname, "../../harvest/fixtures", name);

async function firstRelease() {
  const sources = [{ file: "a.mrc" }, { file: "b.csv" }];
  const made = consortium({ harvest: { keepVersions: 1e6 }, members: [{ id: "m", sources }] });
  await made.restore(fixture("backup-version-1.tar.gz"));
  return { made, file: storeFile(made.store, "m") };
}

test("a store and a backup of format 1 open, with their history, and can be harvested into", async () => {
  const { made } = await firstRelease();
  expect(await made.titles()).toEqual(["Perché no", "Revised 1", "Revised 2"]);
  expect(await made.titles("m", Date.parse("2025-01-02"))).toEqual(["Perché no", "Title 1", "Title 2", "Title 3"]);
  expect(memberStatuses(await made.project(), true)).toMatchObject([
    { state: "ok", lastSuccess: "2025-01-05T02:00:00.000Z" },
  ]);
  made.write({ "a.mrc": iso2709(books(3, { title: "Revised" })), "b.csv": "id,title\nc1,Perché no\n" });
  expect(await made.harvest()).toMatchObject({ added: 1, changed: 0, removed: 0 });
});

test("a mirror of format 1 can be harvested", async () => {
  const made = consortium([{ site: fixture("site-version-1") }]);
  await made.harvest();
  expect(await made.titles()).toEqual(["Perché no", "Revised 1", "Revised 2"]);
  expect(await made.withStore((store) => store.published(store.header("m:r1")))).toMatchObject({
    holdings: [{ library: "m" }],
  });
});

describe("a migration", () => {
  const ADD = "ALTER TABLE catalogue ADD COLUMN note TEXT; UPDATE catalogue SET note = key";

  test("runs once and keeps the records, after which this release refuses the file", async () => {
    const { made, file } = await firstRelease();
    for (let opened = 0; opened < 2; opened++) {
      const db = openDatabase(file, [...MIGRATIONS, ADD]);
      expect(db.prepare("SELECT note FROM catalogue").pluck().all()).toEqual(["c1", "r1", "r2"]);
      db.close();
    }
    await expect(made.harvest()).rejects.toThrow(/m\.sqlite has store format \d.*Upgrade Schedario/);
  });

  test("that fails half-way leaves the old format", async () => {
    const { made, file } = await firstRelease();
    expect(() => openDatabase(file, [...MIGRATIONS, ADD, "DELETE FROM catalogue; nonsense"])).toThrow();
    expect(await made.titles()).toHaveLength(3);
  });
});

test.each([
  ["is no database", (file) => writeFileSync(file, "ruined".repeat(100)), /m\.sqlite is damaged.*restore/],
  ["is another program's", (file) => openSqlite(file).exec("CREATE TABLE t (x)"), /not a Schedario store file/],
])("a file that %s is named, and not written to", async (_, write, message) => {
  const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(1)) });
  mkdirSync(made.store);
  write(storeFile(made.store, "m"));
  await expect(made.harvest()).rejects.toThrow(message);
  expect(memberStatuses(await made.project(), false)).toMatchObject([{ state: "damaged" }]);
});
