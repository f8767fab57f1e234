import { afterEach, describe, expect, test, vi } from "vitest";
import { faultServer, oaiEnvelope, oaiError, oaiList, PAGE } from "../../support/faults.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";
import { book, iso2709, marc, marcxml } from "../../support/marc.ts";

afterEach(() => vi.useRealTimers());
const at = (time) => vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
const NEW = books(18, { title: "Revised" });

async function repository(records, settings = {}) {
  const server = await faultServer(records);
  const made = consortium([{ ...server.sources.oai, retries: 0, ...settings }]);
  /** The arguments of the ListRecords requests since the last call. */
  const lists = () =>
    server.requests.splice(0).flatMap(({ query: { verb, ...rest } }) => (verb === "ListRecords" ? rest : []));
  return { server, made, lists };
}

describe("an incremental harvest", () => {
  test.each([
    ["YYYY-MM-DDThh:mm:ssZ", "2025-03-10T01:59:59Z"],
    ["YYYY-MM-DD", "2025-03-09"],
  ])("asks, at the granularity %s, from a step before the last one began", async (granularity, from) => {
    const { server, made, lists } = await repository(books(7));
    server.granularity = granularity;
    at("2025-03-10T02:00Z");
    server.fault = () => void vi.setSystemTime(Date.now() + 60_000);
    await made.harvest();
    expect(lists()[0]).toEqual({ metadataPrefix: "marc21" });

    at("2025-03-11T02:00Z");
    const stamp = "2025-03-10T12:00:00Z";
    server.records[0] = { ...book({ id: "r1", title: "Revised" }), stamp };
    server.records[1] = { ...server.records[1], gone: true, stamp };
    server.records.push({ ...books(8)[7], stamp }, { identifier: "oai:test:never-sent", xml: "", gone: true, stamp });
    expect(await made.harvest()).toMatchObject({ added: 1, changed: 1, removed: 1, records: 7 });
    expect(lists()).toEqual([{ metadataPrefix: "marc21", from }]);
    expect(await made.counts()).toEqual({ read: 11, live: 7, replaced: 2, deleted: 2, rejected: 0 });

    const revision = await made.revision();
    expect((await made.harvest()).status).toBe("unchanged");
    expect(await made.revision()).toBe(revision);
  });

  test("does not move its checkpoint when it fails", async () => {
    const { server, made, lists } = await repository(books(2));
    at("2025-03-10T02:00Z");
    await made.harvest();
    at("2025-03-11T02:00Z");
    server.fault = ({ query }) => query.from && oaiError("badVerb");
    expect((await made.harvest()).status).toBe("failed");
    server.fault = undefined;
    at("2025-03-12T02:00Z");
    await made.harvest();
    expect(lists().at(-1).from).toBe("2025-03-10T01:59:59Z");
  });

  test.each([
    ["persistent", 30],
    ["no", 7],
  ])(
    "with deletions %s, gives way to a full one after %i days, which removes what is missing",
    async (policy, days) => {
      const { server, made } = await repository(books(3));
      server.deletedRecord = policy;
      const recordsAfter = async (wait) =>
        at(Date.parse("2025-01-01") + wait * 86_400_000) && (await made.harvest()).records;
      await recordsAfter(0);
      server.records.pop();
      expect([await recordsAfter(days - 1), await recordsAfter(days)]).toEqual([3, 2]);
    },
  );

  test("becomes a full one if the repository refuses dates", async () => {
    const { server, made } = await repository(books(2));
    await made.harvest();
    server.records = NEW;
    server.fault = ({ query, response }) => query.from && response.writeHead(422).end("No dates");
    expect(await made.harvest()).toMatchObject({ status: "updated", records: 18 });
  });
});

test("sets are read in turn, and a record in two of them counts once", async () => {
  const records = books(12).map((record, index) => ({
    ...record,
    sets: [index < 8 && "a:b", index > 5 && index < 11 && "c d"],
  }));
  const { made } = await repository(records, { set: ["a:b", "empty", "c d"] });
  await made.harvest();
  expect(await made.titles()).toEqual(titlesOf(books(11)));
  expect(await made.counts()).toMatchObject({ live: 11 });
});

test("Dublin Core is taken when the repository offers nothing better", async () => {
  const xml = `<oai_dc:dc xmlns:oai_dc="http://www.openarchives.org/OAI/2.0/oai_dc/" xmlns:dc="http://purl.org/dc/elements/1.1/"><dc:title>Perché no</dc:title></oai_dc:dc>`;
  const { server, made, lists } = await repository([{ identifier: "oai:test:1", xml }], { prefix: undefined });
  const formats = ["mods", "oai_dc"].map(
    (name) => `<metadataFormat><metadataPrefix>${name}</metadataPrefix></metadataFormat>`,
  );
  server.fault = ({ query }) =>
    query.verb === "ListMetadataFormats"
      ? oaiEnvelope(`<ListMetadataFormats>${formats.join("")}</ListMetadataFormats>`)
      : undefined;
  await made.harvest();
  expect(await made.titles()).toEqual(["Perché no"]);
  expect(lists()).toEqual([{ metadataPrefix: "oai_dc" }]);
});

describe("a record's key", () => {
  const keys = async (made) => (await made.records()).map(({ key }) => key);

  test("is its own id, so it survives a move from a file and a new name for the repository", async () => {
    const server = await faultServer(books(60));
    const made = consortium([{ file: "a.mrc" }], { "a.mrc": iso2709(books(60)) });
    await made.harvest();
    made.configure([server.sources.oai]);
    expect(await made.harvest()).toMatchObject({ added: 0, removed: 0, records: 60 });
    server.records = books(60).map((record, index) => ({ ...record, identifier: `oai:renamed:r${index + 1}` }));
    expect(await made.harvest({ full: true })).toMatchObject({ status: "unchanged", records: 60 });
  });

  test("is its OAI identifier if another record has its id", async () => {
    const twins = ["a", "b"].map((name) => ({ ...book({ id: "1", title: name }), identifier: `oai:test:${name}` }));
    const { server, made } = await repository(twins);
    await made.harvest();
    expect(await keys(made)).toEqual(["1", "oai:test:b"]);
    server.records = [{ ...twins[0], gone: true, stamp: "2999" }];
    await made.harvest();
    expect(await made.titles()).toEqual(["b"]);
  });
});

test("holdings that join a record later are kept with it", async () => {
  const [record] = books(1);
  const { server, made } = await repository([record]);
  await made.harvest();
  const holdings = marc("LDR 00000nx  a2200000   4500", "004 r1", "852 ## $hA 1");
  const xml = marcxml([record, holdings])
    .replace(/^.*\n/, "")
    .replaceAll("<record>", '<record xmlns="http://www.loc.gov/MARC21/slim">');
  server.records = [{ ...record, xml, stamp: "2999" }];
  expect((await made.harvest()).changed).toBe(1);
  expect((await made.fields())[0].map(({ tag }) => tag)).toEqual(expect.arrayContaining(["245", "852"]));
});

describe("a list that cannot be completed leaves the last good data, and the next run starts afresh", () => {
  let count = 0;
  const later = (fault) => (exchange) => (exchange.query.resumptionToken ? fault(exchange) : undefined);
  const tokenAt = (offset, salt = "") => `+/&${JSON.stringify({ offset, salt })}`;
  test.each([
    [
      "a token that always expires",
      later(() => oaiError("badResumptionToken", "Too late")),
      /badResumptionToken.*Too late/,
    ],
    ["a token that leads to itself", later(({ items, query }) => oaiList(items, query.resumptionToken)), /loop/],
    ["tokens that lead round in a circle", later(({ items, offset }) => oaiList(items, tokenAt(15 - offset))), /loop/],
    ["new tokens for the same page", later(() => oaiList(NEW.slice(0, PAGE), tokenAt(PAGE, count++))), /loop/],
    ["the first page again, as the last", later(() => oaiList(NEW.slice(0, PAGE))), /loop/],
    ["new tokens for no records", later(() => oaiList([], tokenAt(PAGE, count++))), /no new records/],
    [
      "new records without end",
      later(() => oaiList(books(50, { from: 50 * count++ }), tokenAt(PAGE))),
      /over 200 records/,
    ],
    ["noRecordsMatch for a token", later(() => oaiError("noRecordsMatch")), /noRecordsMatch/],
    ["fewer records than stated", later(({ items }) => oaiList(items, undefined, 18)), /10 records of the 18/],
    ["a page that stops before its token", later(({ body }) => body.replace(/<resumptionToken.*/s, "")), /cut short/],
    ["an envelope with no list", later(() => oaiEnvelope("")), /neither ListRecords nor an error/],
    ["no records at all", ({ query }) => query.metadataPrefix && oaiError("noRecordsMatch"), /gave no records/],
  ])("%s", async (_, fault, message) => {
    const { server, made } = await repository(books(3), { reconcile: 0, maxRecords: 200 });
    await made.harvest();
    Object.assign(server, { records: NEW, fault });
    expect((await made.harvest()).failures[0].message).toMatch(message);
    expect(await made.titles()).toEqual(titlesOf(books(3)));
    server.fault = undefined;
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf(NEW));
  });
});

describe("a list is read to its end in spite of", () => {
  const once = (fault) => {
    let left = 1;
    return (exchange) => (exchange.offset === 10 && left-- > 0 ? fault(exchange) : undefined);
  };
  const sameToken = () => {
    let offset = 0;
    return ({ query }) => {
      if (query.verb !== "ListRecords") return;
      offset += 2;
      return oaiList(NEW.slice(offset - 2, offset), offset < NEW.length ? "+/&{}" : undefined);
    };
  };
  test.each([
    ["a token that expires once", once(() => oaiError("badResumptionToken"))],
    ["an expiry sent as HTTP 422", once(({ response }) => response.writeHead(422).end(oaiError("badResumptionToken")))],
    ["an empty page with a token", once(({ query }) => oaiList([], query.resumptionToken.replace("{", "{ ")))],
    ["one token for every page", sameToken()],
    [
      "wanting the prefix with the token",
      ({ query }) => (query.resumptionToken && !query.metadataPrefix ? oaiError("badArgument") : undefined),
    ],
    [
      "not unescaping tokens",
      ({ request }) => (request.url.includes("%2F") ? oaiError("badResumptionToken") : undefined),
    ],
    ["a last page with no token element", ({ body }) => body.replace("<resumptionToken></resumptionToken>", "")],
    ["a warning before the XML", ({ body }) => `Notice: undefined index\n${body}`],
    ["characters that XML forbids", ({ body }) => body.replaceAll("2000.<", "2000.\x03<")],
  ])("%s", async (_, fault) => {
    const { server, made } = await repository(NEW);
    Object.assign(server, { fault, statesSize: true });
    expect((await made.harvest()).failures).toEqual([]);
    expect(await made.titles()).toEqual(titlesOf(NEW));
  });

  test("a live record with no metadata, which is reported and deletes nothing", async () => {
    const { server, made } = await repository(books(2));
    await made.harvest();
    server.records = [{ identifier: "oai:test:r1", xml: "", stamp: "2999" }];
    expect((await made.harvest()).records).toBe(2);
    expect(await made.withStore((store) => [...store.rejected()])).toMatchObject([{ id: "oai:test:r1" }]);
  });
});

describe("an interrupted harvest", () => {
  async function interrupted() {
    const parts = await repository([...NEW]);
    parts.server.fault = ({ offset, request }) => (offset === 10 ? request.socket.destroy() : undefined);
    expect(await parts.made.harvest()).toMatchObject({ status: "failed", records: 0 });
    parts.server.fault = undefined;
    parts.lists();
    return parts;
  }

  test("goes on from its last page", async () => {
    const { made, lists } = await interrupted();
    expect(await made.titles()).toEqual([]);
    await made.harvest();
    expect(lists()).toEqual([{ resumptionToken: '+/&{"offset":10}' }, { resumptionToken: '+/&{"offset":15}' }]);
    expect(await made.titles()).toEqual(titlesOf(NEW));
  });

  test("and then fetches what has changed overnight", async () => {
    at("2025-03-10T02:00Z");
    const { server, made } = await interrupted();
    server.records[0] = { ...book({ id: "r1", title: "Overnight" }), stamp: "2025-03-10T12:00:00Z" };
    at("2025-03-11T02:00Z");
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf(server.records));
  });

  test("starts again if its token has expired, keeping nothing of the first try", async () => {
    const { server, made } = await interrupted();
    server.records = NEW.slice(1, 5);
    server.fault = ({ query }) => query.resumptionToken && oaiError("badResumptionToken");
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf(server.records));
  });
});

test("pages that are read differently keep their records apart, and a record's later state still wins", async () => {
  const { server, made } = await repository([...books(10), book({ id: "r7", title: "Perché" })]);
  server.fault = ({ offset, body }) =>
    offset === PAGE
      ? Buffer.from(body.replace("UTF-8", "ISO-8859-1").replace("Title 6", "Città"), "latin1")
      : undefined;
  await made.harvest();
  expect(await made.titles()).toEqual([
    "Città",
    "Perché",
    ...titlesOf(books(10)).filter((title) => !/[67]/.test(title)),
  ]);
});

test("a full harvest that was held back is held again, until it is accepted", async () => {
  const { server, made } = await repository(books(50));
  await made.harvest();
  server.records = books(5);
  expect([(await made.harvest({ full: true })).status, (await made.harvest()).status]).toEqual([
    "held-back",
    "held-back",
  ]);
  expect(await made.harvest({ acceptRemovals: true })).toMatchObject({ removed: 45, records: 5 });
});
