import { rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { newestFirst } from "../../../harvest/sources/file-ages.ts";
import { nameMatcher } from "../../../harvest/sources/file-names.ts";
import { books, consortium, deletion, titlesOf } from "../../support/harvest.ts";
import { iso2709, marc, marcxml } from "../../support/marc.ts";
import { xlsx } from "../../support/reading.ts";

const NOVEMBER = "ID;Titolo;Autore;Anno\n1;Il nome dela rosa;Eco, Umberto;1980\n2;Libro scartato;Rossi, Mario;1970\n";
const DECEMBER = "ID;Titolo;Autore;Anno\n1;Il nome della rosa;Eco, Umberto;1980\n";

describe("files that are each the whole catalogue", () => {
  test.each([
    ["named by month", "catalogo-novembre.csv", NOVEMBER, "catalogo-dicembre.csv", DECEMBER, ["Il nome della rosa"]],
    [
      "without ids",
      "2026-11.csv",
      "Titolo;Autore\nIl nome dela rosa;Eco, Umberto\nSenza anno;Bianchi, Ugo\n",
      "2026-12.csv",
      "Titolo;Autore\nIl nome della rosa;Eco, Umberto\nSenza anno;Bianchi, Ugo\n",
      ["Il nome della rosa", "Senza anno"],
    ],
  ])("%s get a warning every night, until take says what is meant", async (_, first, old, second, latest, titles) => {
    const made = consortium([{ file: "in" }], { [`in/${first}`]: old });
    await made.harvest();
    made.write({ [`in/${second}`]: latest });
    for (let night = 0; night < 2; night++) {
      await made.harvest();
      expect(made.warnings.splice(0)[0]).toMatch(/each look like the whole catalogue.*take: newest/);
    }
    made.configure([{ file: "in", take: "newest" }]);
    await made.harvest();
    expect([await made.titles(), made.warnings]).toEqual([titles, []]);
  });

  test("a newer file that loses to an older one is named, even if adding up is meant", async () => {
    const made = consortium([{ file: "*.csv", take: "all" }], { "dicembre.csv": DECEMBER, "novembre.csv": NOVEMBER });
    await made.harvest();
    expect(made.warnings).toEqual([expect.stringContaining("dicembre.csv is newer than novembre.csv")]);
  });

  test("a full export with small updates gets no warning", async () => {
    const made = consortium([{ file: "*.mrc" }], {
      "1.mrc": iso2709(books(9)),
      "2.mrc": iso2709(books(2, { title: "New" })),
    });
    await made.harvest();
    expect(made.warnings).toEqual([]);
  });

  test.each([
    ["2026-12-01.mrc", "2026-11-30.mrc"],
    ["export_20270102.mrc", "export_20261231.mrc"],
    ["export_20261201_0930.mrc", "export_20261201_0215.mrc"],
    ["2026-10.mrc", "2026-9.mrc"],
    ["02-01-2027.mrc", "31-12-2026.mrc"],
    ["01122026.mrc", "05112026.mrc"],
    ["12-01-2026.mrc", "12-01-2025.mrc"],
    ["01-2027.mrc", "12-2026.mrc"],
    ["2027/gennaio/export.mrc", "2026/dicembre/export.mrc"],
    ["Catalogue Août 2026.mrc", "Catalogue Mai 2026.mrc"],
    ["catalogo-dicembre.mrc", "catalogo-novembre.mrc"],
    ["ExportJan.mrc", "ExportDec.mrc"],
    ["export10.mrc", "export9.mrc"],
  ])("copied together, %s is newer than %s", (newer, older) => {
    const files = [
      { name: older, modified: 1005 },
      { name: newer, modified: 1000 },
    ];
    expect([newestFirst(files)[0].name, newestFirst(files.toReversed())[0].name]).toEqual([newer, newer]);
  });

  test("with no dates in their names go by their times, and a new checkout does not change the choice", async () => {
    const made = consortium([{ file: "*.csv", take: "newest" }]);
    made.drop({ "vecchio.csv": NOVEMBER }, "2026-11-01");
    made.drop({ "nuovo.csv": DECEMBER }, "2026-12-01");
    await made.harvest();
    made.drop({ "nuovo.csv": DECEMBER, "vecchio.csv": NOVEMBER }, "2026-12-05");
    expect((await made.harvest()).status).toBe("unchanged");
    made.drop({ "nuovo.csv": DECEMBER, "vecchio.csv": NOVEMBER, "altro.csv": `${DECEMBER}3;Terzo;;\n` }, "2026-12-06");
    await made.harvest();
    expect(await made.titles()).toEqual(["Il nome della rosa", "Terzo"]);
  });

  test.each([
    ["cut short", iso2709(books(9)).subarray(0, -50)],
    ["empty", ""],
    ["an error page", "<html><body>Sign in</body></html>"],
  ])("fail when the newest is %s, and an older one is not taken in its place", async (_, content) => {
    const made = consortium([{ file: "in", take: "newest" }], {
      "in/2026-10.mrc": iso2709(books(2)),
      "in/2026-11.mrc": iso2709(books(3)),
    });
    await made.harvest();
    made.write({ "in/2026-12.mrc": content });
    expect(await made.harvest()).toMatchObject({ status: "failed", records: 3 });
  });

  test("say so when a file arrives that is older by its name", async () => {
    const made = consortium([{ file: "*.csv", take: "newest" }], { "2026-12.csv": DECEMBER });
    await made.harvest();
    made.write({ "2026-11.csv": NOVEMBER });
    expect((await made.harvest()).status).toBe("unchanged");
    expect(made.warnings).toEqual([expect.stringMatching(/2026-11.csv has arrived.*not taken/)]);
    rmSync(join(made.root, "2026-12.csv"));
    await made.harvest();
    expect(made.warnings.at(-1)).toBe("m: 2026-12.csv is gone, so the older 2026-11.csv was taken in its place.");
  });
});

describe("a list of deletions", () => {
  const [one, two, three, four] = books(4);
  test.each([
    ["an id to a line", "out.txt", "r2\r\nr4\r\n"],
    ["with a mark, a comment and no last line end", "out.txt", "\ufeff# December\nr2\n\nr4"],
    ["in UTF-16", "out.txt", Buffer.from("\ufeffr2\r\nr4\r\n", "utf16le")],
    ["on one line", "out.txt", "r2, r4\n"],
    ["with titles beside", "out.txt", "r2 Title two\nr4 Title four\n"],
    ["with dates beside", "out.csv", "r2;2026-12-01\nr4;2026-12-02\n"],
    ["gzipped", "out.txt.gz", gzipSync("r2\nr4\n")],
    ["a sheet of ids", "out.csv", "ID\nr2\nr4\n"],
    ["a sheet with more columns", "out.csv", "Stato;ID;Titolo\ncancellato;r2;Due\ncancellato;r4;Quattro\n"],
    ["a workbook", "out.xlsx", xlsx({ Scarti: [["ID"], ["r2"], ["r4"]] })],
    ["whole MARC records", "out.mrc", iso2709([two, deletion(four)])],
    ["MARC records of an id only", "out.mrc", iso2709([marc("001 r2"), marc("001 r4")])],
    ["MARCXML of an id only", "out.xml", marcxml([marc("001 r2"), marc("001 r4")])],
  ])("%s removes its records", async (_, name, content) => {
    const made = consortium([{ file: "in", deletions: "in/out.*" }], {
      "in/z.mrc": iso2709([one, two, three, four]),
      [`in/${name}`]: content,
    });
    expect(await made.harvest()).toMatchObject({ status: "updated", records: 2 });
    expect([await made.titles(), made.warnings]).toEqual([titlesOf([one, three]), []]);
  });

  test("of rows without ids names its books as the export does", async () => {
    const head = "Titolo;Autore\n";
    const made = consortium([{ file: "a.csv", deletions: "b.csv" }], {
      "a.csv": `${head}Uno;Eco\nDue;Levi\n`,
      "b.csv": `${head}Due;Levi\n`,
    });
    await made.harvest();
    expect(await made.titles()).toEqual(["Uno"]);
  });

  test.each([
    ["scarti.csv", "ID;Titolo;Stato\n2;Libro scartato;cancellato\n"],
    ["z.csv", "ID;Titolo;Stato\n2;Libro;withdrawn\n"],
    ["deleted.csv", "ID\n2\n"],
    ["z.txt", "2\n"],
  ])("that is not declared, such as %s, gets a warning that names the setting", async (name, content) => {
    const made = consortium([{ file: "in" }], { "in/catalogo.csv": NOVEMBER, [`in/${name}`]: content });
    expect(await made.harvest()).toMatchObject({ status: "updated", records: 2 });
    expect(made.warnings).toEqual([expect.stringMatching(new RegExp(`${name}.*"deletions"`))]);
  });

  test("does not delete what a later export sends again", async () => {
    const made = consortium([{ file: "a.mrc", deletions: "*.txt" }]);
    made.drop({ "a.mrc": iso2709(books(3)) }, "2026-11-01");
    made.drop({ "out.txt": "r2\n" }, "2026-11-15");
    expect((await made.harvest()).records).toBe(2);
    made.drop({ "a.mrc": iso2709(books(4)) }, "2026-12-01");
    expect((await made.harvest()).records).toBe(4);
    expect(made.warnings).toEqual([expect.stringContaining("a.mrc is newer than out.txt")]);
  });

  test("that is overwritten says which of its records are back", async () => {
    const made = consortium([{ file: "a.mrc", deletions: "b.txt" }], {
      "a.mrc": iso2709(books(4)),
      "b.txt": "r1\nr2\n",
    });
    await made.harvest();
    made.write({ "b.txt": "r2\nr3\n" });
    expect(await made.harvest()).toMatchObject({ added: 1, removed: 1 });
    expect(made.warnings).toEqual([expect.stringContaining("b.txt no longer lists 1 records")]);
  });

  test("is subject to the removal guard, and is reported if it names nothing", async () => {
    const made = consortium([{ file: "a.mrc", deletions: "*.txt" }], {
      "a.mrc": iso2709(books(60)),
      "b.txt": "17\n18\n",
    });
    await made.harvest();
    expect(made.warnings).toEqual([expect.stringContaining("b.txt names no record")]);
    made.write({ "b.txt": Array.from({ length: 30 }, (_, n) => `r${n + 1}\n`).join("") });
    expect((await made.harvest()).status).toBe("held-back");
  });
});

describe("a stray file", () => {
  test.each(["all", "newest"])("is skipped and named, with take: %s", async (take) => {
    const made = consortium([{ file: "in", take }], { "in/a.mrc": iso2709(books(2)) });
    await made.harvest();
    made.write({ "in/LEGGIMI.txt": "Title\nEcco", "in/lettera.pdf": "%PDF-1.4", "in/export.log": "Done in 3 s\n" });
    expect(await made.harvest()).toMatchObject({ status: "unchanged", records: 2 });
    expect(made.warnings.map((warning) => /^m: in\/(\S+) was skipped/.exec(warning)[1])).toEqual([
      "LEGGIMI.txt",
      "export.log",
      "lettera.pdf",
    ]);
  });

  test("does not stand in for an export that has gone", async () => {
    const made = consortium([{ file: "in" }], {
      "in/a.mrc": iso2709(books(2)),
      "in/b.mrc": iso2709(books(2, { from: 3 })),
    });
    await made.harvest();
    rmSync(join(made.root, "in/b.mrc"));
    made.write({ "in/b.html": "<html><body>Sign in</body></html>" });
    expect(await made.harvest()).toMatchObject({ status: "failed", records: 4 });
  });

  test("alone in a folder fails the source", async () => {
    const made = consortium([{ file: "in" }], { "in/README.md": "Put exports here." });
    expect((await made.harvest()).status).toBe("failed");
  });
});

describe("a sheet with numbered columns", () => {
  const columns = { author: 1, title: 2, place: 3, publisher: 4, year: 5, shelfmark: 6 };
  const rows =
    "Eco, Umberto;Il nome della rosa;Milano;Bompiani;1980;A 1\nLevi, Primo;La tregua;Torino;Einaudi;1963;A 2\n";
  test.each([
    ["that is cut within a row fails", { "in/c.csv": `${rows}Calvino, Italo;Marcova` }, "failed"],
    ["is not joined by a letter", { "in/nota.txt": "Ecco l'export di dicembre. Saluti, Maria\n" }, "unchanged"],
  ])("%s", async (_, files, status) => {
    const made = consortium([{ file: "in", columns }], { "in/c.csv": rows });
    await made.harvest();
    made.write(files);
    expect(await made.harvest()).toMatchObject({ status, records: 2 });
  });
});

describe("a pattern", () => {
  test.each([
    ["in/*.mrc", ["in/a.mrc", "in/B.MRC"]],
    ["IN/A.mrc", ["in/a.MRC"]],
    ["Export (2024)/*.mrc", ["Export (2024)/a.mrc"]],
    ["[old] {x}/*.mrc", ["[old] {x}/a.mrc"]],
    ["*/Export (2024)/*.mrc", ["in/Export (2024)/a.mrc"]],
    ["in/copy (1)*.mrc", ["in/copy (1) a.mrc"]],
    ["in/*.{mrc,dat}", ["in/a.mrc", "in/b.DAT"]],
    ["in/**/[ab].mrc", ["in/a.mrc", "in/Sub/b.mrc"]],
  ])("%s finds %j", async (file, names) => {
    const files = names.map((name, index) => [name, iso2709(books(1, { from: index }))]);
    const made = consortium([{ file }], {
      ...Object.fromEntries(files),
      "in/other.xml": marcxml(books(1, { from: 9 })),
    });
    expect(await made.harvest()).toMatchObject({ status: "updated", records: names.length });
  });

  test("on a server ignores case too, and takes brackets as they are", () => {
    const names = ["A (1).MRC", "a (1).mrc.part", ".a (1).mrc", "a 1.mrc"];
    expect(names.filter(nameMatcher("* (1).mrc*"))).toEqual(["A (1).MRC"]);
  });
});
