// 250 simultaneous clients against `schedario serve` and against Zebra, on the same records: npx tsx bench/servers.ts
// It needs bench/consortium.yaml built, with the same --store and --out if they were given.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { closeSync, mkdirSync, openSync, readFileSync, rmSync, writeFileSync, writeSync } from "node:fs";
import { Agent, get } from "node:http";
import { type AddressInfo, connect, createServer } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { parseArgs } from "node:util";
import { packagePath } from "../build/shared/package.ts";
import { Z3950Client } from "../io/protocols/z3950/client.ts";
import { projectFolders } from "../project/folders.ts";
import { MARCXML_HEAD, MARCXML_TAIL, toMarcxml } from "../records/formats/write/marcxml.ts";
import { toMarc } from "../records/mappings/back/to-marc.ts";
import { openSite } from "../serve/site.ts";
import { figure, hardware, markdownTable, median, percentile } from "./figures.ts";
import { seededRandom } from "./random.ts";

const CLIENTS = 250;
const SEARCHES_EACH = 20;
const RECORDS_FETCHED = 5;

const { values: flags } = parseArgs({ options: { out: { type: "string" } } });
const { out } = projectFolders({ config: packagePath("bench/consortium.yaml"), out: flags.out });
const work = packagePath("bench/work/servers");

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

async function start(port: number, command: string, args: string[]): Promise<ChildProcess> {
  const child = spawn(command, args, { cwd: work, stdio: "ignore", detached: true });
  while (child.exitCode === null) {
    const socket = connect(port, "127.0.0.1");
    if (
      await once(socket, "connect").then(
        () => socket.destroy(),
        () => false,
      )
    )
      return child;
    await pause(100);
  }
  throw new Error(`${command} did not start.`);
}

/** Gives Zebra the union records, and draws pairs of title words from them. */
async function prepare(zebraPort: number): Promise<string[][]> {
  rmSync(work, { recursive: true, force: true });
  mkdirSync(work, { recursive: true });
  for (const name of ["zebra.cfg", "dom.xml", "index.xsl", "server.xml"]) {
    const peer = readFileSync(packagePath("../shared/peers/zebra-dom", name), "utf8");
    writeFileSync(
      join(work, name),
      peer.replace(/127\.0\.0\.1:\d+/, `127.0.0.1:${zebraPort}`).replace('"unimarc"', '"usmarc"'),
    );
  }
  const random = seededRandom(250);
  const pairs: string[][] = [];
  const file = openSync(join(work, "records.xml"), "w");
  writeSync(file, MARCXML_HEAD);
  for await (const record of (await openSite(out)).records()) {
    writeSync(file, toMarcxml(toMarc(record, "marc21")));
    const words = record.title
      .toLowerCase()
      .split(" ")
      .filter((word) => /^[a-z]{4,}$/.test(word));
    if (words.length >= 2) pairs.push([0, 1].map(() => words.splice(Math.floor(random() * words.length), 1)[0]));
  }
  writeSync(file, MARCXML_TAIL);
  closeSync(file);
  execFileSync("zebraidx", ["-d", "Default", "update", "records.xml"], { cwd: work, stdio: "ignore" });
  return Array.from({ length: CLIENTS * SEARCHES_EACH }, () => pairs[Math.floor(random() * pairs.length)]);
}

/** A client's `search` gives the number of records that it fetched. */
type Connect = () => Promise<{ search(words: string[]): Promise<number>; close(): void }>;

const z3950 =
  (port: number): Connect =>
  async () => {
    const client = await Z3950Client.open(`127.0.0.1:${port}/Default`, { timeout: 120 });
    return {
      async search([one, two]) {
        const hits = await client.search(`@attr 1=4 @and ${one} ${two}`);
        return (await client.present(1, Math.min(hits, RECORDS_FETCHED), "marc21")).filter((each) => "bytes" in each)
          .length;
      },
      close: () => client.close(),
    };
  };

const sru =
  (base: string): Connect =>
  async () => {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    return {
      async search([one, two]) {
        const query = encodeURIComponent(`dc.title="${one}" and dc.title="${two}"`);
        const url = `${base}?version=1.2&operation=searchRetrieve&recordSchema=marcxml&maximumRecords=${RECORDS_FETCHED}&query=${query}`;
        const [response] = await once(get(url, { agent }), "response");
        return (await text(response)).split("<leader>").length - 1;
      },
      close: () => agent.destroy(),
    };
  };

async function load(name: string, open: Connect, queries: string[][]): Promise<string[]> {
  const clients = [];
  for (let n = 0; n < CLIENTS; n++) clients.push(await open());
  const times: number[] = [];
  let errors = 0;
  const started = performance.now();
  await Promise.all(
    clients.map(async (client, n) => {
      for (const words of queries.slice(n * SEARCHES_EACH, (n + 1) * SEARCHES_EACH)) {
        const asked = performance.now();
        // Every query comes from a title, so one that brings no record is an error too.
        if (!(await client.search(words).catch(() => 0))) errors++;
        times.push(performance.now() - asked);
      }
    }),
  );
  const rate = times.length / ((performance.now() - started) / 1000);
  for (const client of clients) client.close();
  return [name, figure(rate), `${figure(median(times))} ms`, `${figure(percentile(times, 0.95))} ms`, String(errors)];
}

const [zebraPort, httpPort, zPort] = [await freePort(), await freePort(), await freePort()];
const queries = await prepare(zebraPort);
const serving = [
  packagePath("bin/schedario.js"),
  "serve",
  "--out",
  out,
  "--port",
  `${httpPort}`,
  "--z3950",
  `${zPort}`,
];
const servers = [
  await start(zebraPort, "zebrasrv", ["-f", "server.xml"]),
  await start(zPort, process.execPath, serving),
];
try {
  const rows = [
    await load("Schedario, Z39.50", z3950(zPort), queries),
    await load("Zebra, Z39.50", z3950(zebraPort), queries),
    await load("Schedario, SRU", sru(`http://127.0.0.1:${httpPort}/sru`), queries),
    await load("Zebra, SRU", sru(`http://127.0.0.1:${zebraPort}/Default`), queries),
  ];
  console.log(
    `${hardware()}\n\n${markdownTable(["", "Searches a second", "Median", "95th percentile", "Errors"], rows)}`,
  );
} finally {
  for (const { pid } of servers) process.kill(-(pid as number));
}
