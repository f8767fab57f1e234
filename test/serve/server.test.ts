import { symlinkSync } from "node:fs";
import { connect } from "node:net";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { build, harvest } from "../../index.ts";
import { decodeApdu } from "../../io/protocols/z3950/apdu.ts";
import { Z3950Client } from "../../io/protocols/z3950/client.ts";
import { Connection } from "../../io/protocols/z3950/connection.ts";
import { parsePqf } from "../../io/protocols/z3950/pqf.ts";
import { serve } from "../../serve/server.ts";
import { folder, writeFiles } from "../support/folder.ts";
import { book, iso2709 } from "../support/marc.ts";

const root = folder({
  "schedario.yaml":
    "site: { languages: [en] }\nmembers: [{ id: a, name: A, mirror: true, sources: [{ file: a.mrc }] }]",
  "secret.txt": "not for readers",
});
const running = [];
const server = {};

async function publish(...titles) {
  const more = ["952 ## $oA 1$xStaff only$g9.99"];
  writeFiles(root, { "a.mrc": iso2709(titles.map((title) => book({ id: title, title, more }))) });
  await harvest(join(root, "schedario.yaml"));
  await build(join(root, "schedario.yaml"));
}

async function start(limits) {
  running.push(
    await serve(join(root, "dist"), { port: 0, z3950: 0, limits, warn: (message) => expect.unreachable(message) }),
  );
  return running.at(-1);
}

/** Sends bytes as they are, and gives all that comes back until the server hangs up. */
async function raw(address, bytes) {
  const socket = connect(Number(/:(\d+)/.exec(address)[1]), "127.0.0.1");
  const chunks = [];
  socket
    .on("data", (chunk) => chunks.push(chunk))
    .on("error", () => {})
    .write(bytes);
  await new Promise((closed) => socket.on("close", closed));
  return Buffer.concat(chunks);
}

const open = ({ z3950 }) => Z3950Client.open(`${z3950}/Default`, { timeout: 60 });

beforeAll(async () => {
  await publish("Emma", "Persuasion");
  Object.assign(server, await start());
});
afterAll(() => Promise.all(running.map(({ close }) => close())));

test("the site is served on loopback, as a static host would serve it", async () => {
  expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await fetch(`${server.url}libraries?x=1`);
  expect([page.status, page.url, page.headers.get("content-type")]).toEqual([
    200,
    `${server.url}libraries/?x=1`,
    "text/html; charset=utf-8",
  ]);
  expect((await fetch(`${server.url}nothing.js`)).status).toBe(404);
  await expect(serve(join(root, "dist"), { port: Number(new URL(server.url).port) })).rejects.toThrow(
    /is in use.*--port/,
  );
});

test("a new build is picked up on the same connection, and an old result set is not misread", async () => {
  const client = await open(server);
  expect(await client.search("@attr 1=31 2000")).toBe(2);
  await publish("Emma", "Persuasion", "Sanditon");
  await expect(client.present(1, 1, "marc21")).rejects.toMatchObject({ diagnostic: 27 });
  expect(await client.search("sanditon")).toBe(1);
  const sent = Buffer.from((await client.present(1, 1, "marc21"))[0].bytes).toString();
  expect(sent).toContain("Sanditon");
  expect(sent).not.toMatch(/Staff only|9\.99/);
  client.close();
});

test("nothing outside the site's folder can be read", async () => {
  symlinkSync(join(root, "secret.txt"), join(root, "dist/link.txt"));
  for (const path of [
    "/../secret.txt",
    "/%2e%2e/secret.txt",
    "/..%2fsecret.txt",
    "/link.txt",
    `/${root}/secret.txt`,
    "/%00",
    "/%zz",
  ]) {
    const answer = String(await raw(server.url, `GET ${path} HTTP/1.1\r\nHost: x\r\nConnection: close\r\n\r\n`));
    expect([path, answer.slice(0, 12)]).toEqual([path, "HTTP/1.1 404"]);
  }
});

test("malformed or oversized input closes that connection alone", async () => {
  const client = await open(server);
  for (const bytes of [
    "GET / HTTP/1.0\r\n\r\n",
    Buffer.from("b4847fffffff", "hex"),
    Buffer.from("b403020100", "hex"),
  ]) {
    expect(decodeApdu(await raw(server.z3950, bytes))).toMatchObject({ kind: "close", value: { reason: 6 } });
  }
  expect(String(await raw(server.url, "\x00\x01\r\n\r\n"))).toContain("400 Bad Request");
  await expect(client.search(`${"@or emma ".repeat(150)}emma`)).rejects.toMatchObject({ diagnostic: 6 });
  expect(await client.search("emma")).toBe(1);
  client.close();
});

test("the limits on idle time, request size, connections and result sets hold", async () => {
  const impatient = await start({ idleSeconds: 0.05, requestSeconds: 0.2 });
  expect(decodeApdu(await raw(impatient.z3950, Buffer.from("b410", "hex"))).value.reason).toBe(7);
  expect(String(await raw(impatient.url, "GET / HT"))).toContain("408");

  const small = await start({ connections: 1, resultSets: 2, requestBytes: 200 });
  expect((await fetch(`${small.url}sru`, { method: "POST", body: `query=${"a".repeat(300)}` })).status).toBe(413);
  const connection = new Connection("127.0.0.1", Number(small.z3950.split(":")[1]), 60);
  await connection.ask(
    {
      kind: "initRequest",
      value: { versions: [2], options: [0, 14], preferredMessageSize: 0, exceptionalRecordSize: 0 },
    },
    "initResponse",
  );
  await expect(open(small)).rejects.toMatchObject({ failure: "unreachable" });
  const search = (resultSetName, pqf, replace = true) => {
    const query = { kind: "type101", value: parsePqf(pqf) };
    const value = {
      smallSetUpperBound: 0,
      largeSetLowerBound: 1,
      mediumSetPresentNumber: 0,
      replace,
      resultSetName,
      databases: ["A"],
      query,
    };
    return connection.ask({ kind: "searchRequest", value }, "searchResponse");
  };
  for (const name of ["a", "b", "c"]) expect((await search(name, "emma")).resultCount).toBe(1);
  expect((await search("d", "@set a")).records.value.condition).toBe(30);
  expect((await search("b", "emma", false)).records.value.condition).toBe(21);
  expect((await search("d", "@set b")).resultCount).toBe(1);
  connection.close(true);
});
