import { describe, expect, test } from "vitest";
import { verifyStoreFile } from "../../../project/store/verify.ts";
import { faultServer } from "../../support/faults.ts";
import { books, consortium, deletion, titlesOf } from "../../support/harvest.ts";
import { book, iso2709, marc } from "../../support/marc.ts";

const sheet = (...rows) => `ID;Titolo;Autore;Anno\n${rows.join("\n")}\n`;
const ADULTS = ["1;Il nome della rosa;Eco, Umberto;1980", "2;La tregua;Levi, Primo;1963"];
const CHILDREN = ["1;Pinocchio;Collodi, Carlo;1883", "2;Cuore;De Amicis, Edmondo;1886"];
const keysByTitle = async (made) =>
  Object.fromEntries(
    (await made.records()).map(({ key, values }) => [values.find(({ name }) => name === "title").value, key]),
  );

describe("two sources that use one id", () => {
  const sources = [{ file: "a.csv" }, { file: "b.csv" }];

  test("for different books keep both, under keys that last", async () => {
    const made = consortium(sources, { "a.csv": sheet(...ADULTS), "b.csv": sheet(...CHILDREN) });
    expect((await made.harvest()).records).toBe(4);
    const keys = await keysByTitle(made);
    expect(await made.withStore((store) => store.header(keys.Cuore))).toMatchObject({
      id: "2",
      findings: [{ code: "repeated-id" }],
    });

    made.write({ "a.csv": sheet(ADULTS[0]), "b.csv": sheet(CHILDREN[0], "2;Libro Cuore;De Amicis, Edmondo;1886") });
    made.configure(sources.toReversed());
    expect(await made.harvest()).toMatchObject({ added: 0, changed: 1, removed: 1 });
    expect(await keysByTitle(made)).toEqual({
      "Il nome della rosa": "1",
      Pinocchio: keys.Pinocchio,
      "Libro Cuore": keys.Cuore,
    });
    expect(verifyStoreFile(`${made.store}/m.sqlite`)).toEqual([]);
  });

  test("leave the id to the book that had it first", async () => {
    const made = consortium(sources, { "a.csv": sheet(ADULTS[0]), "b.csv": sheet(CHILDREN[1]) });
    await made.harvest();
    made.write({ "a.csv": sheet(...ADULTS) });
    expect(await made.harvest()).toMatchObject({ added: 1, changed: 0 });
    expect((await keysByTitle(made)).Cuore).toBe("2");
  });

  test.each([
    ["1;Il nome dela rosa;Eco, U.;1980", 1],
    ["1;Il nome della rosa : romanzo;Eco, Umberto;1981", 1],
    ["1;Nome della rosa;;", 1],
    ["1;Il pendolo di Foucault;Eco, Umberto;1988", 2],
    ["1;Il romanzo della rosa;Lorris, Guillaume de;1980", 2],
  ])("with %s later, have %i", async (row, count) => {
    const made = consortium(sources, { "a.csv": sheet(ADULTS[0]), "b.csv": sheet(row) });
    expect((await made.harvest()).records).toBe(count);
  });

  test("delete each other's records only if one revises the other", async () => {
    const other = (id, title) => book({ id, title, author: "Collodi, Carlo" });
    const made = consortium([{ file: "a.mrc" }, { file: "b.mrc" }], {
      "a.mrc": iso2709(books(3)),
      "b.mrc": iso2709([books(1, { title: "Better title" })[0], deletion(books(3)[2])]),
    });
    expect((await made.harvest()).records).toBe(2);
    made.write({
      "b.mrc": iso2709([other("r1", "Pinocchio"), other("r2", "Giannettino"), deletion(other("r3", "Minuzzolo"))]),
    });
    await made.harvest();
    expect(await made.titles()).toEqual(["Giannettino", "Pinocchio", ...titlesOf(books(3))]);
  });
});

describe("two OAI-PMH sources", () => {
  async function both(first, second) {
    const servers = [await faultServer(first), await faultServer(second)];
    const made = consortium(servers.map((server) => ({ ...server.sources.oai, retries: 0 })));
    await made.harvest();
    return { servers, made };
  }

  test("with the same identifiers for books and authorities, as Evergreen has, keep all", async () => {
    const authority = (n) => marc("LDR 00000nz  a2200000n  4500", `001 r${n}`, `100 1# $aAuthor ${n}`);
    const { servers, made } = await both(books(6), [1, 2, 3].map(authority));
    const kinds = async () => (await made.records()).map(({ kind }) => kind[0]).join("");
    expect(await kinds()).toBe("bbbbbbaaa");
    servers[1].records[0] = { ...authority(1), gone: true, stamp: "2999" };
    await made.harvest();
    expect(await kinds()).toBe("bbbbbbaa");
  });

  test("keep a record that moves from one to the other", async () => {
    const { servers, made } = await both(books(1), books(2, { from: 2 }));
    servers[0].records.push({ ...books(2)[1], stamp: "2999" });
    servers[1].records[0] = { ...books(2)[1], gone: true, stamp: "2999" };
    expect(await made.harvest()).toMatchObject({ removed: 0, records: 3 });
    servers[0].records[1].gone = true;
    expect(await made.harvest()).toMatchObject({ removed: 1, records: 2 });
  });
});
