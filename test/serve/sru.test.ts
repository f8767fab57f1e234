import { describe, expect, test } from "vitest";
import { needs, program } from "../support/needs.ts";
import { servedDemo, yazClient, zoomsh } from "../support/served.ts";

const demo = servedDemo();

async function sru(parameters, database = "") {
  return (await fetch(`${demo.url}sru${database}?${new URLSearchParams(parameters)}`)).text();
}
const search = (query, more = {}, database = "") =>
  sru({ version: "1.2", operation: "searchRetrieve", query, ...more }, database);
const all = (xml, name) => [...xml.matchAll(new RegExp(`<${name}>([^<]*)<`, "g"))].map(([, text]) => text);
const total = (xml) => Number(all(xml, "zs:numberOfRecords")[0]);

test.each([
  ["rosa", "rosa"],
  ['"rosa eco"', "rosa eco"],
  ['dc.title = "nome della rosa"', 'title:"nome della rosa"'],
  ['dc.title all "rosa nome"', "title:rosa title:nome"],
  ['dc.creator any "eco calvino"', "author:eco OR author:calvino"],
  ["dc.creator = levi not dc.title = uomo", "author:levi NOT title:uomo"],
  ["dc.title = citta and dc.creator = calvino", "title:città author:calvino"],
  ["title = architett*", "title:architett*"],
  ['dc.date within "1950 1959"', "year:1950-1959"],
  ["dc.date >= 1990 and dc.language = ita", "year:1990-2100 language:ita"],
  ['dc.title == "Se questo è un uomo"', 'title:"se questo è un uomo"'],
  ['dc.title = "^storia"', "title:storia author:morante"],
  ["dc.title = nome prox/distance<=2/ordered dc.title = rosa", 'title:"nome della rosa"'],
  ["cql.allRecords = 1", ""],
])("%s finds what the box finds for %s", async (query, box) => {
  const expected = (await demo.catalogue.search(box)).total;
  expect(expected).toBeGreaterThan(0);
  expect(total(await search(query))).toBe(expected);
});

test.each([
  [10, { query: "rosa and" }],
  [14, { query: '"rosa' }],
  [15, { query: "x.title = rosa" }],
  [16, { query: "dc.rights = rosa" }],
  [19, { query: "dc.title > rosa" }],
  [20, { query: "dc.title =/fuzzy rosa" }],
  [27, { query: 'dc.title = ""' }],
  [36, { query: "dc.date = soon" }],
  [42, { query: "a prox/unit=sentence b" }],
  [88, { query: "rosa sortBy dc.publisher" }],
  [84, { query: "rosa sortBy dc.title dc.date" }],
  [7, { query: "" }],
  [5, { version: "3.0" }],
  [4, { operation: "update" }],
  [6, { startRecord: "0" }],
  [8, { colour: "red" }],
  [61, { startRecord: "9999" }],
  [66, { recordSchema: "mets" }],
  [71, { recordPacking: "json" }],
])("diagnostic %i answers %o", async (number, more) => {
  const xml = await search("rosa", more);
  expect(all(xml, "uri")).toEqual([`info:srw/diagnostic/1/${number}`]);
  expect(xml).not.toContain("recordData");
});

test("members and groups are databases", async () => {
  const everything = (database) => search("cql.allRecords=1", { maximumRecords: "0" }, database);
  expect(total(await everything("/Default"))).toBe((await demo.catalogue.search("")).total);
  expect(total(await everything("/teatro"))).toBe((await demo.catalogue.search("library:teatro")).total);
  expect(total(await everything("/toscana"))).toBe(
    (await demo.catalogue.search("library:civica OR library:scienze")).total,
  );
  expect(await everything("/nowhere")).toContain("diagnostic/1/235");
});

test("results are sorted and paged", async () => {
  const page = (query, more) => search(query, { recordSchema: "dc", maximumRecords: "3", ...more });
  const first = await page("dc.creator = calvino sortBy dc.date");
  expect([all(first, "dc:date"), all(first, "zs:nextRecordPosition")]).toEqual([["1947", "1952", "1957"], ["4"]]);
  const last = await page("dc.creator = calvino", { version: "1.1", sortKeys: "dc.date,,0", startRecord: "6" });
  expect([all(last, "dc:date"), all(last, "zs:nextRecordPosition")]).toEqual([["1952", "1947"], []]);
});

describe("a record", () => {
  const rosa = (database, recordSchema) =>
    search('dc.title = "nome della rosa" and dc.date = 1980', { recordSchema }, database);

  test("goes out as sent when its member mirrors that flavour", async () => {
    expect(await rosa("/civica", "unimarcxml")).toContain('<controlfield tag="001">1</controlfield>');
    expect(await rosa("", "marcxml")).toContain('<controlfield tag="001">991001</controlfield>');
  });

  test("is otherwise generated, with its holdings", async () => {
    const [{ id, holdings }] = (await demo.catalogue.search('title:"nome della rosa" year:1980')).hits;
    for (const xml of [await rosa("/civica", "marcxml"), await rosa("/teatro", "unimarcxml")]) {
      expect(xml).toContain(`<controlfield tag="001">${id}</controlfield>`);
      expect(xml.match(/tag="852"/g)).toHaveLength(holdings.length);
    }
  });
});

test("2.0 has its own namespace, and needs neither version nor operation", async () => {
  const xml = await sru({ query: "rosa", recordXMLEscaping: "string" });
  expect(xml).toContain('xmlns:zs="http://docs.oasis-open.org/ns/search-ws/sruResponse"');
  expect(xml).toContain("<zs:recordData>&lt;record");
});

test("every index that explain lists can be searched", async () => {
  const names = [...(await sru({})).matchAll(/<name set="(\w+)">(\w+)</g)].map(([, set, name]) => `${set}.${name}`);
  expect(names).toContain("dc.title");
  for (const name of names) expect([name, all(await search(`${name} = 1980`), "uri")]).toEqual([name, []]);
});

test("scan opens at the position asked for", async () => {
  const terms = async (responsePosition) =>
    all(await sru({ scanClause: "dc.creator = calvino", maximumTerms: "3", responsePosition }), "zs:value");
  const [after, at, around] = [await terms("0"), await terms("1"), await terms("3")];
  expect([at[0], around[2], after[0]]).toEqual(["calvino", "calvino", at[1]]);
  expect(await sru({ scanClause: "dc.creator == calvino", maximumTerms: "1" })).toMatch(
    /<zs:value>Calvino, Italo.*numberOfRecords>7</,
  );
});

needs("YAZ's clients", [program("yaz-client", "yaz")], () => {
  const ways = ["1.1", "1.2", "2.0"].flatMap((version) => ["get", "post", "soap"].map((method) => [method, version]));

  test.each(ways)("search, fetch and scan by %s, version %s", async (method, version) => {
    const { total } = await demo.catalogue.search("author:calvino");
    const client = await yazClient([
      `sru ${method} ${version}`,
      `open ${demo.url}sru`,
      "querytype cql",
      "find dc.creator=calvino",
      "show 1",
      "scan dc.creator=calvino",
      "explain",
    ]);
    for (const part of [`Number of hits: ${total}`, "Calvino, Italo", `calvino: ${total}`, "<indexInfo>"])
      expect(client).toContain(part);
    const zoom = await zoomsh([
      `set sru ${method}`,
      `set sru_version ${version}`,
      `connect ${demo.url}sru`,
      "search cql:dc.creator=calvino",
      "show 0 1",
      "scan cql:dc.creator=calvino",
    ]);
    for (const part of [`${total} hits`, "Calvino, Italo", `calvino ${total}`]) expect(zoom).toContain(part);
  });
});
