import { join } from "node:path";
import { expect, test } from "vitest";
import { build, harvest, openCatalogue } from "../../index.ts";
import { Z3950Client } from "../../io/protocols/z3950/client.ts";
import { folder } from "../support/folder.ts";
import { needs, program } from "../support/needs.ts";
import { servedDemo, yazClient, zoomsh } from "../support/served.ts";

const demo = servedDemo();
const totalOf = async (box) => (await demo.catalogue.search(box)).total;

needs("YAZ's clients", [program("yaz-client", "yaz")], () => {
  const session = (commands, flags) => yazClient([`open tcp:${demo.z3950}/Default`, ...commands], flags);
  const hits = (output) => [...output.matchAll(/Number of hits: (\d+)/g)].map(([, count]) => Number(count));

  test.each([
    ["rosa", "rosa"],
    ["@attr 1=4 città", "title:citta"],
    ['@attr 1=4 @attr 4=1 "nome della rosa"', 'title:"nome della rosa"'],
    ["@or @attr 1=1003 eco @attr 1=1003 calvino", "author:eco OR author:calvino"],
    ["@not @attr 1=1003 levi @attr 1=4 uomo", "author:levi NOT title:uomo"],
    ["@attr 1=4 @attr 5=1 architett", "title:architett*"],
    ["@attr 1=31 @attr 2=4 1990", "year:1990-2100"],
    ["@attr 1=4 @prox 0 2 1 2 k 2 nome rosa", 'title:"nome della rosa"'],
    ['@attr 1=_ALLRECORDS @attr 2=103 ""', ""],
  ])("%s finds what the box finds for %s", async (pqf, box) => {
    const expected = await totalOf(box);
    expect(expected).toBeGreaterThan(0);
    expect(hits(await session([`find ${pqf}`]))).toEqual([expected]);
  });

  test.each([
    [114, ["find @attr 1=9999 x"]],
    [117, ["find @attr 1=4 @attr 2=100 x"]],
    [120, ["find @attr 5=102 x"]],
    [113, ["find @attr 77=1 x"]],
    [121, ["find @attrset gils @attr 1=4 x"]],
    [132, ["find @prox 0 1 1 2 k 3 a b"]],
    [30, ["find @set never"]],
    [107, ["querytype ccl", "find x"]],
    [235, ["base nowhere", "find x"]],
    [13, ["find rosa", "show 999"]],
    [239, ["find rosa", "format grs-1", "show 1"]],
    [25, ["find rosa", "elements Z", "show 1"]],
    [114, ["scan @attr 1=7 978"]],
  ])("diagnostic %i answers %j", async (number, commands) => {
    expect(await session(commands)).toContain(`[${number}]`);
  });

  test("records come in each syntax", async () => {
    const output = await session([
      "find @and @attr 1=4 pendolo @attr 1=1003 eco",
      ...["usmarc", "unimarc", "xml", "sutrs"].flatMap((format) => [`format ${format}`, "show 1"]),
    ]);
    expect(output).toMatch(/245 1\d \$a Il pendolo di Foucault/);
    expect(output).toMatch(/200 1. \$a .*pendolo di Foucault/);
    expect(output).toContain('<subfield code="a">Il pendolo di Foucault');
    expect(output).toContain("Held by civica");
  });

  test("named sets are operands until they are deleted", async () => {
    const output = await session([
      "find @attr 1=1003 eco",
      "find @attr 1=54 ita",
      "find @and @set 1 @set 2",
      "delete 1",
      "find @set 1",
      "close",
    ]);
    expect(hits(output)[2]).toBe(await totalOf("author:eco language:ita"));
    expect(output).toMatch(/deleteResultSetResponse status=0[\s\S]*\[30\][\s\S]*Reason: finished/);
  });

  test("version 2 is answered as version 2, with records in the search response", async () => {
    const output = await yazClient([
      "zversion 2",
      `open tcp:${demo.z3950}/civica`,
      "ssub 5",
      "lslb 10",
      "find pendolo",
      "find @attr 1=9999 x",
    ]);
    expect(output).toMatch(/accepted by v2 target[\s\S]*Il pendolo di Foucault[\s\S]*v2 addinfo '9999'/);
  });

  test("zoomsh searches a group, fetches and scans", async () => {
    const total = await totalOf("author:calvino (library:civica OR library:scienze)");
    const output = await zoomsh([
      `connect ${demo.z3950}/toscana`,
      "search @attr 1=1003 calvino",
      "show 0 1",
      "scan @attr 1=1003 calvino",
    ]);
    for (const part of [`${total} hits`, "Calvino, Italo", `calvino ${total}`]) expect(output).toContain(part);
  });
});

test("a reply keeps to the size that was agreed", async () => {
  const client = await Z3950Client.open(`${demo.z3950}/Default`, { timeout: 60, messageSize: 4096 });
  await client.search("@attr 1=54 ita");
  const sizes = (await client.present(1, 50, "marc21")).map(({ bytes }) => bytes.length);
  client.close();
  expect(sizes.length).toBeGreaterThan(1);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(4096);
});

test("a member can be harvested back over both protocols", async () => {
  const root = folder({
    "schedario.yaml": `site: { languages: [en] }
members:
  - { id: z, name: Z, sources: [{ z3950: "${demo.z3950}/lettere", pageSize: 25 }] }
  - { id: s, name: S, sources: [{ sru: "${demo.url}sru/lettere", pageSize: 25 }] }`,
  });
  const config = join(root, "schedario.yaml");
  expect((await harvest(config)).flatMap(({ failures }) => failures)).toEqual([]);
  const copy = await openCatalogue((await build(config)).out);
  const held = async (catalogue, member) =>
    (await catalogue.search(`library:${member}`, { limit: 500 })).hits
      .map(({ title, sources }) => [sources.find((source) => source.member === member).id, title])
      .sort();
  const original = await held(demo.catalogue, "lettere");
  expect(original.length).toBeGreaterThan(50);
  expect(await held(copy, "z")).toEqual(original);
  expect(await held(copy, "s")).toEqual(original);
});
