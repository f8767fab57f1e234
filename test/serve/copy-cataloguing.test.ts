// The requests are those that each system's source code builds.
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { serve } from "../../serve/server.ts";
import { consortium } from "../support/harvest.ts";
import { book, iso2709 } from "../support/marc.ts";
import { needs, program } from "../support/needs.ts";
import { yazClient } from "../support/served.ts";

const RECORDS = [
  book({
    id: "b1",
    title: "Il fu Mattia Pascal :$bromanzo",
    author: "Pirandello, Luigi",
    publisher: "Nistri & Lischi",
    isbn: "8845207056",
    more: ["050 #4 $aPQ4835.I7$bF8", "082 04 $a853.912", "490 0# $aOscar ;$v3", "650 #4 $aIdentità"],
  }),
  book({
    id: "b2",
    title: "Cien años",
    author: "García Márquez, Gabriel",
    more: ["700 1# $aRossi, Luigi", "700 1# $aPirandello, Stefano"],
  }),
  book({ id: "b3", title: "Rivista", more: ["022 ## $a0028-0836"] }),
];
const server = {};
beforeAll(async () => {
  const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(RECORDS) });
  await made.run();
  Object.assign(server, await serve(join(made.root, "dist"), { port: 0, z3950: 0, warn: expect.unreachable }));
});
afterAll(() => server.close?.());

needs("over Z39.50", [program("yaz-client", "yaz")], () => {
  const callNumber = "@attr 1=16 @attr 2=3 @attr 3=1 @attr 4=1 @attr 5=1 @attr 6=1";
  test.each([
    ["Koha", '@attr 1=7 @attr 5=1 "8845207056"', "Mattia"],
    ["Koha", '@attr 1=7 @attr 5=1 "978-88-452-0705-1"', "Mattia"],
    ["Koha", '@attr 1=7 @attr 5=1 "884520"', "Mattia"],
    ["Koha", '@attr 1=8 @attr 5=1 "0028-0836"', "Rivista"],
    ["Koha", '@attr 1=1007 "8845207056"', "Mattia"],
    ["Koha", '@attr 1=1007 "0028-0836"', "Rivista"],
    ["Koha", '@attr 1=16 "853.9"', "Mattia"],
    ["Koha", `${callNumber} "PQ4835.I7"`, "Mattia"],
    ["Koha", `${callNumber} "PQ48"`, "Mattia"],
    ["Koha", '@attr 1=12 "b3"', "Rivista"],
    ["Koha", '@and @attr 1=1003 "Luigi Pirandello" @attr 1=4 "mattia pascal"', "Mattia"],
    ["Evergreen", '@attr 1=7 @attr 4=6 @attr 5=0 "8845207056"', "Mattia"],
    ["Evergreen", '@and @attr 1=4 @attr 4=6 @attr 5=0 "pascal mattia" @attr 1=31 @attr 4=1 @attr 5=0 "2000"', "Mattia"],
    ["PMB", '@attr 1=1003 @attr 4=1 "Gabriel García Márquez"', "Cien"],
  ])("%s finds one record with %s", async (system, pqf, word) => {
    const elements = `elements ${system === "Evergreen" ? "FI" : "F"}`;
    const output = await yazClient([`open tcp:${server.z3950}/Default`, `find ${pqf}`, elements, "show 1"]);
    expect(output).toMatch(new RegExp(`Number of hits: 1\\b.*\\n245 [^\\n]*${word}`, "s"));
  });
});

const sru = async (query, more = "", address = "sru") =>
  (
    await fetch(
      `${server.url}${address}?version=1.1&operation=searchRetrieve&query=${encodeURIComponent(query)}${more}`,
    )
  ).text();

test.each([
  ['dc.creator="Luigi Pirandello"', 1],
  ['dc.creator="Pirandello, Luigi"', 1],
  ['dc.creator=="Luigi Pirandello"', 1],
  ['dc.creator="Gabriel García Márquez"', 1],
  ['dc.creator="Gabriel Pirandello"', 0],
  ['dc.creator="García Márquez" prox dc.creator=Gabriel', 1],
  ['dc.identifier="88-452-0705-6"', 1],
  ['bath.isbn any "8845207056"', 1],
])("over SRU, %s finds %i", async (query, count) => {
  expect(await sru(query)).toContain(`<zs:numberOfRecords>${count}</`);
});

test("SLiMS gets MODS, with what it reads first in each element", async () => {
  const xml = await sru('"mattia"', "&startRecord=1&maximumRecords=20&recordSchema=mods&maxitem=20", "sru?");
  for (const piece of [
    '<zs:recordData><mods xmlns="http://www.loc.gov/mods/v3"',
    "<titleInfo><title>Il fu Mattia Pascal</title><subTitle>romanzo</subTitle></titleInfo>",
    '<name type="personal"><namePart>Pirandello, Luigi</namePart>',
    "<publisher>Nistri &amp; Lischi</publisher><dateIssued>2000</dateIssued>",
    '</subject>\n<classification authority="ddc">853.912<',
    '<relatedItem type="series"><titleInfo><title>Oscar</title>',
    '</relatedItem>\n<identifier type="isbn">9788845207051<',
  ]) {
    expect(xml).toContain(piece);
  }
});
