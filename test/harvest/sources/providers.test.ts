import { afterEach, describe, expect, test, vi } from "vitest";
import { recognise } from "../../../harvest/sources/providers.ts";
import { faultServer, sruDiagnostic, sruPage } from "../../support/faults.ts";
import { books, consortium } from "../../support/harvest.ts";
import { webServer } from "../../support/live-targets.ts";
import { marc } from "../../support/marc.ts";
import { imitation, items } from "../../support/providers.ts";

afterEach(() => vi.useRealTimers());
const at = (time) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });

async function harvested(system, all, settings = {}) {
  const server = await imitation(system, all);
  const made = consortium([{ ...server.source, ...settings }]);
  return { server, made, outcome: await made.harvest() };
}

test.each([
  ["https://opac.example.org/cgi-bin/koha/oai.pl", "Koha"],
  ["https://example.org/opac/extras/oai/biblio", "Evergreen"],
  ["https://example.org/pmb/ws/connector_out.php?source_id=2", "PMB"],
  ["https://example.org/view/oai/39ABC_INST/request", "Alma"],
  ["https://example.org/server/oai/request", "DSpace"],
  ["https://example.org/cgi/oai2", "EPrints"],
  ["https://example.org/oai", "the repository"],
])("%s is taken for %s", (address, name) => expect(recognise(address).name).toBe(name));

describe("the prefix", () => {
  test.each([
    ["Koha", "marcxml"],
    ["FOLIO", "marc21_withholdings"],
    ["PMB", "pmb_xml_unimarc"],
    ["DSpace", "oai_dc"],
    ["OJS", "oai_dc"],
    ["Dataverse", "oai_dc"],
  ])("of %s is %s", async (system, metadataPrefix) => {
    const { server, outcome } = await harvested(system, items(7));
    expect(server.lists).toEqual([{ metadataPrefix }]);
    expect(outcome).toMatchObject({ records: 7, failures: [] });
  });

  test("makes a thesis in DSpace a thesis, with its link", async () => {
    const { made } = await harvested("DSpace", items(1));
    await made.build();
    expect(await made.published()).toMatchObject([{ type: "thesis", links: [{ url: "http://hdl.example.org/1/1" }] }]);
  });

  test("that was chosen before the provider was known is replaced, by a full harvest", async () => {
    const server = await imitation("DSpace", items(3));
    const { fault } = server;
    server.fault = (exchange) => fault(exchange).replace(">dim<", ">other<");
    const made = consortium([server.source]);
    await made.harvest();
    server.fault = fault;
    expect(await made.harvest()).toMatchObject({ added: 0, changed: 3, removed: 0 });
    expect(server.lists).toEqual([{ metadataPrefix: "marc" }, { metadataPrefix: "oai_dc" }]);
  });

  test("that the source names is obeyed, with a warning if it is a poor one", async () => {
    const { server, made } = await harvested("OJS", items(1), { prefix: "marcxml" });
    expect(server.lists).toEqual([{ metadataPrefix: "marcxml" }]);
    expect(made.warnings).toEqual([expect.stringMatching(/this is OJS.*set it to oai_dc/)]);
  });
});

test.each([undefined, "marc21"])("FOLIO's list is complete without an orphan, with the prefix %s", async (prefix) => {
  const all = items(12).with(6, { id: "7", orphan: true });
  const { made, outcome } = await harvested("FOLIO", all, { prefix });
  expect(outcome).toMatchObject({ records: 11, failures: [] });
  expect(made.warnings).toEqual([expect.stringMatching(/11 records of the 12.*FOLIO counts/)]);
});

describe("PMB", () => {
  test.each([{}, { prefix: "oai_dc" }, { checkListSize: false }])(
    "may end with noRecordsMatch: %o",
    async (settings) => {
      const { outcome } = await harvested("PMB", items(12).with(3, { id: "4", gone: true }), settings);
      expect(outcome).toMatchObject({ records: 11, failures: [] });
    },
  );

  test("has its own XML read as UNIMARC", async () => {
    const { made } = await harvested("PMB", items(1));
    await made.build();
    expect(await made.published()).toMatchObject([
      { title: "Title 1 : récits & contes", type: "book", sources: [{ id: "1" }], holdings: [{ shelfmark: "R 1" }] },
    ]);
  });
});

test.each(["DSpace", "PMB"])("a change that %s lists a day after its datestamp is not missed", async (system) => {
  at("2025-03-10T02:00Z");
  const { server, made } = await harvested(system, items(2));
  server.items.push({ id: "3", title: "Late", stamp: "2025-03-09T09:00:00Z" });
  at("2025-03-11T02:00Z");
  expect(await made.harvest()).toMatchObject({ added: 1, records: 3 });
});

test("a record that Koha has suppressed, and so stopped listing, goes within a week", async () => {
  at("2025-03-10T02:00Z");
  const { server, made } = await harvested("Koha", items(3));
  server.items.pop();
  at("2025-03-17T02:00Z");
  expect((await made.harvest()).records).toBe(2);
});

describe("a record that Dataverse deletes from one set", () => {
  const entry = (set, more) => ({ id: "9", title: "Moved", sets: [set], ...more });
  const others = items(2).map((item) => ({ ...item, sets: ["a", "b"] }));
  const later = { stamp: "2999" };

  test.each([
    ["a", "b"],
    ["b", "a"],
  ])("stays when it moves from %s to %s, and goes with its last set", async (from, to) => {
    const { server, made } = await harvested("Dataverse", [...others, entry(from)], { set: ["a", "b"] });
    server.items = [...others, entry(from, { gone: true, ...later }), entry(to, later)];
    expect([(await made.harvest()).records, (await made.harvest({ full: true })).records]).toEqual([3, 3]);
    server.items[3].gone = true;
    expect((await made.harvest()).records).toBe(2);
  });

  test("stays in another set that does not list it again", async () => {
    const { server, made } = await harvested("Dataverse", [entry("a"), entry("b")], { set: ["a", "b"] });
    server.items[1] = entry("b", { gone: true, ...later });
    expect((await made.harvest()).records).toBe(1);
    expect(server.lists.at(-1).from).toBeDefined();
  });
});

test.each([{ full: true }, {}])(
  "Koha's empty record leaves the last good version, with a warning: %o",
  async (options) => {
    const { server, made } = await harvested("Koha", items(8));
    for (const index of [1, 6]) Object.assign(server.items[index], { unparsable: true, stamp: "2999" });
    expect(await made.harvest(options)).toMatchObject({ records: 8, removed: 0, failures: [] });
    expect(made.warnings).toHaveLength(1);
  },
);

test("a repository whose every record is rejected has failed", async () => {
  const { outcome } = await harvested("DSpace", items(3), { prefix: "dim" });
  expect(outcome).toMatchObject({ status: "failed", records: 0 });
});

test("Evergreen's authorities do not replace the books that have their identifiers", async () => {
  const [biblio, authority] = [await faultServer(books(6, { id: "" })), await faultServer([])];
  authority.records = ["1", "2", "3"].map((id) =>
    marc("LDR 00000nz  a2200000n  4500", `001 ${id}`, `100 1# $aName ${id}`),
  );
  const made = consortium([biblio.sources.oai, authority.sources.oai]);
  expect((await made.harvest()).records).toBe(9);
  authority.records[0] = { ...authority.records[0], gone: true, stamp: "2999" };
  await made.harvest();
  const kinds = (await made.records()).map(({ kind }) => kind);
  expect(kinds.sort()).toEqual([...Array(2).fill("authority"), ...Array(6).fill("bibliographic")]);
});

test("Alma's refusal of an SRU harvest names its limit", async () => {
  const address = await webServer((_, response) => response.end(sruPage([], 20_001, sruDiagnostic(61))));
  const { failures } = await consortium([{ sru: `http://${address}/view/sru/39ABC` }]).harvest();
  expect(failures[0].message).toContain("only the first 10,000 records");
});
