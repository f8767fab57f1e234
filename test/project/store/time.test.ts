import { afterEach, describe, expect, test, vi } from "vitest";
import { changeChunks } from "../../../cli/changes.ts";
import { memberStatuses } from "../../../harvest/status.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";
import { book, iso2709 } from "../../support/marc.ts";

afterEach(() => vi.useRealTimers());

function night(made, day, files, options) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(`${day}T02:00Z`) });
  made.write(files);
  return made.harvest(options);
}

describe("a clock that was once", () => {
  const sends = (made, day, count) => night(made, day, { "a.mrc": iso2709(books(count)) });

  test("ten years ahead leaves the history whole, and its dates are corrected", async () => {
    const made = consortium([{ file: "a.mrc" }]);
    await sends(made, "2026-03-01", 3);
    await sends(made, "2026-03-02", 1);
    await sends(made, "2036-03-03", 4);
    expect(made.warnings.splice(0)).toEqual([expect.stringMatching(/clock it is 2036-03-03/)]);
    await sends(made, "2026-03-04", 5);
    await sends(made, "2026-03-05", 6);
    expect(made.warnings).toEqual([expect.stringMatching(/clock that said 2036-03-03.*corrected/)]);
    for (const [day, count] of [
      ["01", 3],
      ["02", 1],
      ["03", 4],
      ["04", 5],
      ["05", 6],
    ]) {
      expect(await made.titles("m", Date.parse(`2026-03-${day}T12:00Z`))).toEqual(titlesOf(books(count)));
    }
    expect(await made.arrivals()).toMatchObject({ "Title 4": "2026-03-03", "Title 5": "2026-03-04" });
  });

  test("ahead on the very first night is corrected too", async () => {
    const made = consortium([{ file: "a.mrc" }]);
    await sends(made, "2036-03-01", 1);
    await sends(made, "2026-03-02", 2);
    expect(await made.arrivals()).toEqual({ "Title 1": "2026-03-01", "Title 2": "2026-03-02" });
  });

  test.each(["1970-01-02", "2016-03-20", "2025-09-01", "2026-03-03"])(
    "back at %s changes no earlier date",
    async (day) => {
      const made = consortium([{ file: "a.mrc" }]);
      await sends(made, "2026-03-01", 1);
      await sends(made, "2026-03-08", 2);
      await sends(made, "2026-03-15", 3);
      await sends(made, day, 4);
      expect(memberStatuses(await made.project(), false)[0].lastSuccess).toMatch(/^2026-03-15/);
      await sends(made, "2026-03-22", 5);
      expect(made.warnings).toEqual([expect.stringContaining(`clock says ${day}`)]);
      expect(Object.values(await made.arrivals()).map((date) => date.slice(8))).toEqual(["01", "08", "15", "15", "22"]);
    },
  );
});

describe("a change of system", () => {
  const titled = (numbers, id) => numbers.map((n) => book({ id: id(n), title: `Libro ${n}`, year: 1900 + n }));
  const sixty = Array.from({ length: 60 }, (_, n) => n + 1);

  test("is held back as what it is, and makes no new arrivals, although the format is another", async () => {
    const made = consortium([{ file: "export" }]);
    const rows = (numbers) =>
      `id,title,year\n${numbers.map((n) => `${n},Libro ${n} : romanzo,${1900 + n}\n`).join("")}`;
    await night(made, "2026-03-01", { export: rows(sixty.slice(1)) });
    await night(made, "2026-03-02", { export: rows(sixty) });
    const files = { export: iso2709(titled([...sixty.slice(0, 57), 99], (n) => `koha${n}`)) };
    const { failures } = await night(made, "2026-03-03", files);
    expect(failures[0].message).toMatch(/remove 60 of 60.* 57 of the 60 came back under new ids.*renumbering/);
    await night(made, "2026-03-04", files, { acceptRemovals: true });
    const later = Object.entries(await made.arrivals()).filter(([, day]) => day > "2026-03-01");
    expect(later).toEqual([
      ["Libro 1", "2026-03-02"],
      ["Libro 99", "2026-03-04"],
    ]);
  });

  test("that gives the old numbers to other books is noticed too", async () => {
    const made = consortium([{ file: "export" }]);
    await night(made, "2026-03-01", { export: iso2709(titled(sixty, String)) });
    await night(made, "2026-03-02", { export: iso2709(titled([0, ...sixty], (n) => String(n + 1))) });
    expect(Object.entries(await made.arrivals()).filter(([, day]) => day > "2026-03-01")).toEqual([
      ["Libro 0", "2026-03-02"],
    ]);
    expect(made.warnings).toEqual([expect.stringContaining("60 of 60 records came back under new ids")]);
  });
});

describe("changes", () => {
  async function changes(made, options) {
    let text = "";
    for await (const chunk of changeChunks(
      { config: made.config, ...options },
      { warn: (each) => made.warnings.push(each) },
    ))
      text += chunk;
    return options?.json ? JSON.parse(text).members : text;
  }

  async function threeNights(harvest = {}) {
    const made = consortium({
      harvest,
      members: [
        { id: "m", sources: [{ file: "a.mrc" }] },
        { id: "n", sources: [{ file: "b.csv" }] },
      ],
    });
    await night(made, "2026-03-01", { "a.mrc": iso2709(books(3)), "b.csv": "id,title,year\n1,Uno,1980\n" });
    await night(made, "2026-03-02", { "b.csv": "id,title,year\n1,Uno,1981\n" });
    const revised = book({ id: "r1", title: "Revised", more: ["500 ## $aA note"] });
    await night(made, "2026-03-03", { "a.mrc": iso2709([revised, ...books(2, { from: 3 })]) });
    await night(made, "2026-03-04", {});
    return made;
  }

  test("are by default those of the last harvest that changed anything", async () => {
    const made = await threeNights();
    expect(await changes(made)).toBe(
      "m, since 2026-03-03 02:00 UTC: 1 added, 1 changed, 1 removed\n" +
        "  added    r4  Title 4\n  changed  r1  Revised  [245, 500]\n  removed  r2  Title 2\n",
    );
    const time = "2026-03-02T02:00:00.000Z";
    expect(await changes(made, { member: "n", json: true })).toEqual([
      {
        member: "n",
        since: time,
        added: [],
        changed: [{ id: "1", title: "Uno", time, fields: ["year"] }],
        removed: [],
      },
    ]);
    expect(made.warnings).toEqual([]);
  });

  test("since a day are the difference between then and now", async () => {
    const made = await threeNights();
    const since = async (day) =>
      (await changes(made, { since: Date.parse(day), json: true })).map(({ added, changed, removed }) => [
        added.length,
        changed.length,
        removed.length,
      ]);
    expect(await since("2026-03-01")).toEqual([
      [3, 0, 0],
      [1, 0, 0],
    ]);
    expect(await since("2026-03-02")).toEqual([
      [1, 1, 1],
      [0, 1, 0],
    ]);
    expect(await since("2026-03-04")).toEqual([]);
    await expect(changes(made, { member: "x" })).rejects.toThrow(/no member "x"/);
  });

  test("say when the history does not reach back far enough", async () => {
    const made = await threeNights({ keepVersions: 0 });
    await changes(made);
    expect(made.warnings).toEqual([expect.stringContaining("history of m begins at 2026-03-03")]);
  });
});
