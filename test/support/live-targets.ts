import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { afterAll } from "vitest";
import { folder } from "./folder.ts";
import { marcxml } from "./marc.ts";

const stops = [];
afterAll(() => Promise.all(stops.splice(0).map((stop) => stop())));

export async function listening(server) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket.on("error", () => {})));
  await once(server.listen({ port: 0, host: "127.0.0.1", backlog: 1024 }), "listening");
  stops.push(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return `127.0.0.1:${server.address().port}`;
}

/** Each of these gives `127.0.0.1:PORT`. The servers stop when the test file ends. */
export const webServer = (answer) => listening(createHttpServer(answer));

/** Accepts connections and never says a word. */
export const stalledServer = () => listening(createServer());

export async function deadPort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return `127.0.0.1:${port}`;
}

export const sruReply = (hits) =>
  `<?xml version="1.0"?><s:searchRetrieveResponse xmlns:s="http://www.loc.gov/zing/srw/"><s:version>1.2</s:version><s:numberOfRecords>${hits}</s:numberOfRecords></s:searchRetrieveResponse>`;

export async function started(address, program, args, cwd) {
  // These servers fork for each connection, so the whole group is stopped.
  const child = spawn(program, args, { cwd, stdio: "ignore", detached: true });
  stops.push(() => child.exitCode === null && process.kill(-child.pid));
  const [host, port] = address.split(":");
  while (child.exitCode === null) {
    const socket = connect({ host, port });
    const isUp = await once(socket, "connect").then(Boolean, () => false);
    socket.destroy();
    if (isUp) return address;
    await sleep(20);
  }
  throw new Error(`${program} did not start`);
}

/** Speaks Z39.50 and SRU. Over Z39.50, a term that is a number finds that many records. */
export async function ztest() {
  const address = await deadPort();
  return started(address, "yaz-ztest", [`tcp:${address}`], folder());
}

const INDEXES = { Title: "[@tag='245']", Author: "[@tag='100']", Any: "" };

/** Zebra with MARC 21 records in the database `books`, over Z39.50 and SRU. It indexes only `INDEXES`. */
export async function zebra(records) {
  const address = await deadPort();
  const rules = Object.entries(INDEXES).map(
    ([name, which]) =>
      `<xsl:for-each select="m:datafield${which}"><z:index name="${name}:w"><xsl:value-of select="m:subfield"/></z:index></xsl:for-each>`,
  );
  const root = folder({
    "records.xml": marcxml(records),
    "zebra.cfg": "profilePath: .:/usr/share/idzebra-2.0/tab\nattset: bib1.att\nrecordType: dom.dom.xml\nstoreData: 1\n",
    "dom.xml": `<dom xmlns="http://indexdata.com/zebra-2.0"><input><xmlreader level="1"/></input>
      <extract name="index"><xslt stylesheet="index.xsl"/></extract><retrieve name="marcxml"/></dom>`,
    "index.xsl": `<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
      xmlns:z="http://indexdata.com/zebra-2.0" xmlns:m="http://www.loc.gov/MARC21/slim">
      <xsl:template match="/m:record"><z:record>${rules.join("")}</z:record></xsl:template></xsl:stylesheet>`,
    "server.xml": `<yazgfs><listen id="here">tcp:${address}</listen><server listenref="here"><config>zebra.cfg</config>
      <cql2rpn>/usr/share/yaz/etc/pqf.properties</cql2rpn></server></yazgfs>`,
  });
  execFileSync("zebraidx", ["-d", "books", "update", "records.xml"], { cwd: root, stdio: "ignore" });
  return started(address, "zebrasrv", ["-f", "server.xml"], root);
}

/** Neither Zebra nor yaz-ztest lets browsers in. This passes their answers on, with the header that does. */
export const withCors = (address) =>
  webServer(async (request, response) => {
    const answer = await fetch(`http://${address}${request.url}`);
    response.writeHead(answer.status, { "access-control-allow-origin": "*", "content-type": "text/xml" });
    response.end(await answer.text());
  });

/** Holds every request until `count` are waiting, so it answers only a client that asks them all at once. */
export function barrier(count) {
  const waiting = [];
  return (_, response) => {
    if (waiting.push(response) < count) return;
    for (const each of waiting.splice(0)) each.writeHead(200, { "access-control-allow-origin": "*" }).end(sruReply(1));
  };
}
