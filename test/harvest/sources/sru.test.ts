import { describe, expect, test } from "vitest";
import { faultServer, PAGE, sruDiagnostic, sruPage } from "../../support/faults.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";
import { book } from "../../support/marc.ts";

const NEW = books(18, { title: "Città" });
const SWAPPED = [...NEW.slice(1), ...books(1, { from: 99 })];

async function database(records, settings = {}) {
  const server = await faultServer(records);
  return { server, made: consortium([{ ...server.sources.sru, retries: 0, ...settings }]) };
}

const later = (fault) => (exchange) => (exchange.offset > 0 ? fault(exchange) : undefined);

describe("a result set that cannot be read whole leaves the last good data", () => {
  test.each([
    [
      "a cap with a diagnostic",
      later(() => sruPage([], 18, sruDiagnostic(61, "Out of range"))),
      /61 \(Out of range\).*narrower/,
    ],
    ["a silent cap", later(({ offset }) => sruPage(NEW.slice(offset, PAGE), 18)), /only 5 of the 18/],
    ["a result set that is lost", later(() => sruPage([], 0)), /went from 18 to 0/],
    ["a count that always grows", ({ offset }) => sruPage(books(100, { from: offset }), offset + 200), /went from 200/],
    ["startRecord ignored", () => sruPage(NEW.slice(0, PAGE), 18), /again as record/],
    ["startRecord ignored, a record at a time", () => sruPage(NEW.slice(0, 1), 18), /same record at every position/],
    [
      "an order that changes",
      later(({ offset }) => sruPage(NEW.slice(offset - 1, offset + 4).slice(0, 18 - offset), 18)),
      /again as record/,
    ],
    ["a partial result", ({ items }) => sruPage(items, 5, sruDiagnostic(59, "Partial")), /59/],
    [
      "only surrogates",
      ({ items }) =>
        sruPage(
          items.map(() => sruDiagnostic(63, "System error")),
          18,
        ),
      /withheld every record/,
    ],
    ["no hits", () => sruPage([], 0), /gave no records/],
    ["an explain response", () => "<explainResponse><version>1.2</version></explainResponse>", /no number of records/],
  ])("%s", async (_, fault, message) => {
    const { server, made } = await database(books(3));
    await made.harvest();
    Object.assign(server, { records: NEW, fault });
    expect((await made.harvest()).failures[0].message).toMatch(message);
    expect(await made.titles()).toEqual(titlesOf(books(3)));
  });
});

describe("a result set is read whole in spite of", () => {
  const payloads =
    (change) =>
    ({ body }) =>
      body.replace(/<record>.*?<\/record>/g, change);
  const refusing =
    (name, good, number) =>
    ({ query }) =>
      query[name] === good ? undefined : sruPage([], 18, sruDiagnostic(number));
  test.each([
    ["records as escaped text", payloads((xml) => `<?xml version="1.0"?>${xml}`.replaceAll("<", "&lt;"))],
    ["records in CDATA", payloads((xml) => `<![CDATA[${xml}]]>`)],
    ["Latin-1", ({ body }) => Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${body}`, "latin1")],
    ["another name for the schema", refusing("recordSchema", "MARC21-xml", 66)],
    ["the BnF's name for the schema", refusing("recordSchema", "unimarcxchange", 66)],
    ["knowing no schema by name", refusing("recordSchema", undefined, 66)],
    ["room for only one record in a page", ({ items }) => sruPage(items.slice(0, 1), 18)],
    ["records that differ each time they are sent", ({ body, time }) => body.replaceAll("2000.<", `2000. ${time}<`)],
    ["knowing only version 2.0", refusing("version", "2.0", 5)],
    ["a warning beside the records", ({ items }) => sruPage(items, 18, sruDiagnostic(8, "Unsupported parameter"))],
  ])("%s", async (_, fault) => {
    const { server, made } = await database(NEW);
    server.fault = fault;
    expect((await made.harvest()).failures).toEqual([]);
    expect(await made.titles()).toEqual(titlesOf(NEW));
  });

  test.each([
    ["a record deleted meanwhile", NEW.slice(1), NEW.slice(1)],
    ["one deleted and one added, which keeps the count", SWAPPED, SWAPPED],
    ["a record added meanwhile, which waits for the next harvest", [...books(1, { from: 99 }), ...NEW], NEW],
  ])("%s", async (_, changed, expected) => {
    const { server, made } = await database(NEW);
    server.fault = () => void Object.assign(server, { records: changed });
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf(expected));
  });

  test("a record that the database holds twice, and two that share an id", async () => {
    const namesake = book({ id: "r2", title: "Another book" });
    const { made } = await database([...NEW, NEW[0], namesake]);
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf([...NEW, namesake]));
  });

  test("a surrogate diagnostic, which is counted and reported", async () => {
    const { made } = await database(NEW.with(6, sruDiagnostic(67, "Not in this schema")));
    await made.harvest();
    expect(await made.counts()).toMatchObject({ read: 18, live: 17, rejected: 1 });
    expect(await made.withStore((store) => [...store.rejected()])).toMatchObject([
      { position: { record: 7 }, finding: { message: "SRU diagnostic 67 (Not in this schema)" } },
    ]);
    const revision = await made.revision();
    await made.harvest();
    expect(await made.revision()).toBe(revision);
  });
});

test("a round count is suspected of being a cap", async () => {
  const { server, made } = await database([], { pageSize: 500 });
  server.fault = () => sruPage(books(500), 500);
  await made.harvest();
  expect(made.warnings).toEqual([expect.stringContaining("exactly 500 records")]);
});

test.each([
  ["a diagnostic", sruDiagnostic(64, "Record temporarily unavailable")],
  [
    "an empty record",
    '<record xmlns="http://www.loc.gov/MARC21/slim"><leader>         a              </leader></record>',
  ],
])("%s in a record's place leaves its last good version, until the server is whole again", async (_, standIn) => {
  const { server, made } = await database(NEW);
  await made.harvest();
  server.records = NEW.map((record, index) => (index % 4 ? record : standIn));
  expect(await made.harvest()).toMatchObject({ removed: 0, failures: [] });
  expect(made.warnings.join()).toContain("5");
  expect(await made.titles()).toEqual(titlesOf(NEW));
  server.records = NEW.slice(1);
  expect((await made.harvest()).removed).toBe(1);
});
