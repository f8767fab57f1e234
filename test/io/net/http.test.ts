import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, request as send } from "node:http";
import { createServer as createSecureServer } from "node:https";
import { connect } from "node:net";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { faultServer } from "../../support/faults.ts";
import { books, consortium } from "../../support/harvest.ts";
import { deadPort, listening, webServer } from "../../support/live-targets.ts";
import { iso2709 } from "../../support/marc.ts";
import { needs } from "../../support/needs.ts";
import { certificate, certificateChain, NEEDS } from "../../support/peers.ts";

afterEach(() => vi.unstubAllEnvs());
const FILE = iso2709(books(3));
const secret = (name) => `$\{${name}}`;
const harvestOne = (source) => consortium([{ retries: 0, ...source }]).harvest();

test.each([
  ["etag", '"v1"', "if-none-match"],
  ["last-modified", "Wed, 01 Jan 2025 00:00:00 GMT", "if-modified-since"],
])("a file with %s is fetched only if it has changed", async (header, value, condition) => {
  const server = await faultServer(books(3));
  server.fault = ({ request, response }) =>
    request.headers[condition] === value ? response.writeHead(304).end() : void response.setHeader(header, value);
  const made = consortium([server.sources.url]);
  await made.harvest();
  expect(await made.harvest()).toMatchObject({ status: "unchanged", records: 3 });
  await made.harvest({ full: true });
  expect(server.requests.map(({ response }) => response.statusCode)).toEqual([200, 304, 200]);
});

test.each([
  ["says so", { "content-encoding": "gzip" }, gzipSync(FILE)],
  ["does not say so", {}, gzipSync(FILE)],
  ["only says so", { "content-encoding": "gzip" }, FILE],
  ["does it twice", { "content-encoding": "gzip" }, gzipSync(gzipSync(FILE))],
])("a server that compresses and %s is understood", async (_, headers, body) => {
  const address = await webServer((_request, response) => response.writeHead(200, headers).end(body));
  expect((await harvestOne({ url: `http://${address}/a.mrc.gz` })).records).toBe(3);
});

test("lists of deletions are fetched from the export's own server", async () => {
  const files = { "/out/all.mrc": FILE, "/out/gone.txt": "r2\n" };
  const address = await webServer(({ url }, response) => response.writeHead(files[url] ? 200 : 404).end(files[url]));
  const url = `http://${address}/out/all.mrc`;
  const made = consortium([{ url, deletions: ["gone.txt", "/none.txt"] }]);
  expect([(await made.harvest()).records, (await made.harvest()).records]).toEqual([2, 2]);
  expect(made.warnings).toContainEqual(expect.stringContaining("none.txt is not on the server"));
  const elsewhere = await harvestOne({ url, deletions: `http://${await deadPort()}/gone.txt` });
  expect(elsewhere.failures[0].message).toContain("the same server");
});

test("a cookie that a redirect sets is sent back, within its path only", async () => {
  const seen = [];
  const address = await webServer(({ url, headers: { cookie } }, response) => {
    seen.push(cookie);
    if (url === "/files/a.mrc") return cookie ? response.end(FILE) : response.writeHead(403).end();
    const location = url === "/start" ? "/gate" : "/files/a.mrc";
    response
      .writeHead(302, { location, "set-cookie": ["session=1; Path=/files; HttpOnly", "gone=1; Max-Age=0"] })
      .end();
  });
  expect((await harvestOne({ url: `http://${address}/start` })).records).toBe(3);
  expect(seen).toEqual([undefined, undefined, "session=1"]);
});

test.each([
  ["utf8", "/citt%C3%A0.mrc"],
  ["latin1", "/citt%E0.mrc"],
])("a redirect to a name in unescaped %s is followed", async (encoding, path) => {
  const address = await webServer(({ url, socket }, response) => {
    if (url === path) return response.end(FILE);
    const head = url === "/start" ? "302 Found\r\nLocation: /città.mrc" : "404 Not Found";
    socket.end(Buffer.from(`HTTP/1.1 ${head}\r\nContent-Length: 0\r\n\r\n`, encoding));
  });
  expect((await harvestOne({ url: `http://${address}/start` })).records).toBe(3);
});

needs("a server that omits its intermediate certificate", NEEDS.tls(), () => {
  test("is told as such, and trusted once that certificate is given", async () => {
    const { top, intermediate, cert, key } = certificateChain();
    const files = { cert: readFileSync(cert), key: readFileSync(key) };
    const url = `https://${await listening(createSecureServer(files, (_, response) => response.end(FILE)))}/a.mrc`;
    expect((await harvestOne({ url, ca: top })).failures[0].message).toContain("intermediate certificate");
    const ca = readFileSync(intermediate, "utf8") + readFileSync(top, "utf8");
    expect((await harvestOne({ url, ca })).records).toBe(3);
  });
});

describe("credentials", () => {
  test.each([
    ["a user and password", { username: "ann", password: secret("SECRET") }, "", `Basic ${btoa("ann:s3/cr#t")}`],
    ["those in the address", {}, `ann:${secret("SECRET")}@`, `Basic ${btoa("ann:s3/cr#t")}`],
    ["a token", { token: secret("SECRET") }, "", "Bearer s3/cr#t"],
  ])("such as %s follow a redirect within their host, and no other", async (_, settings, user, sent) => {
    vi.stubEnv("SECRET", "s3/cr#t");
    const seen = [];
    const other = await webServer(({ headers }, response) => seen.push(headers.authorization) && response.end(FILE));
    const own = await webServer(({ url, headers }, response) => {
      seen.push(headers.authorization);
      response.writeHead(302, { location: url === "/first" ? "second" : `http://${other}/third` }).end();
    });
    expect((await harvestOne({ url: `http://${user}${own}/first`, ...settings })).records).toBe(3);
    expect(seen).toEqual([sent, sent, undefined]);
  });

  test("reach neither a message nor the store, even from a server that repeats them", async () => {
    vi.stubEnv("KEY", "key&of/ours").stubEnv("SECRET", "hunter-two");
    const address = await webServer(({ url, headers }, response) =>
      response.writeHead(401).end(`${url} ${headers.authorization}`),
    );
    const made = consortium([
      { url: `http://${address}/a?key=${secret("KEY")}`, username: "ann", password: secret("SECRET") },
    ]);
    const [{ message }] = (await made.harvest()).failures;
    expect(message).toContain('HTTP 401 Unauthorized: "/a?key=*** Basic ***"');
    expect(readFileSync(join(made.store, "m.sqlite"), "latin1")).not.toMatch(/hunter|ours/);
  });
});

test("a redirect to anything but the web is refused", async () => {
  const address = await webServer((_, response) =>
    response.writeHead(301, { location: "ftp://127.0.0.1/a.mrc" }).end(),
  );
  expect((await harvestOne({ url: `http://${address}/` })).failures[0].message).toContain("not a web address");
});

test("each failure has its class, and the other members go on", async () => {
  const address = await webServer(({ url }, response) =>
    url === "/good" ? response.end(FILE) : response.writeHead(404).end(),
  );
  const urls = ["htp:/nowhere", `http://${address}/missing`, `http://${await deadPort()}/`, `http://${address}/good`];
  const made = consortium({
    harvest: { retries: 0 },
    members: urls.map((url, index) => ({ id: `m${index}`, sources: [{ url }] })),
  });
  const outcomes = await made.harvestAll();
  expect(outcomes.map(({ failures, records }) => failures[0]?.kind ?? records)).toEqual([
    "bad-address",
    "bad-address",
    "unreachable",
    3,
  ]);
});

describe("manners", () => {
  test("retries are bounded, and each waits longer, or as long as the server asks", async () => {
    const server = await faultServer([]);
    server.fault = ({ response }) =>
      response.writeHead(502, server.requests.length === 1 ? { "retry-after": "1" } : {}).end();
    const made = consortium([{ ...server.sources.url, retries: 2 }]);
    await made.harvest();
    expect(server.requests).toHaveLength(3);
    expect(made.warnings.map((warning) => /again in (.*) s/.exec(warning)[1])).toEqual(["1", "1.5"]);
    expect(server.requests[1].time - server.requests[0].time).toBeGreaterThanOrEqual(1000);
  });

  test("members run together, but a host gets one request at a time", async () => {
    // Neither host answers until both have been asked.
    const gate = new EventEmitter();
    const bothAsked = once(gate, "open");
    const servers = [await faultServer(books(11)), await faultServer(books(11))];
    let overlaps = 0;
    for (const server of servers) {
      server.fault = async () => {
        if (servers.every(({ requests }) => requests.length > 0)) gate.emit("open");
        await bothAsked;
        await new Promise((later) => setTimeout(later, 5));
        if (server.requests.filter(({ response }) => !response.writableEnded).length > 1) overlaps++;
      };
    }
    const sources = servers.flatMap(({ sources: { oai, sru } }) => [oai, sru]);
    const made = consortium({ members: sources.map((source, index) => ({ id: `m${index}`, sources: [source] })) });
    expect((await made.harvestAll()).map(({ records }) => records)).toEqual([11, 11, 11, 11]);
    expect(overlaps).toBe(0);
  });

  test("the User-Agent gives a contact", async () => {
    const server = await faultServer(books(1));
    await consortium({
      harvest: { contact: "staff@example.org" },
      members: [{ id: "m", sources: [server.sources.url] }],
    }).harvest();
    expect(server.requests[0].request.headers["user-agent"]).toMatch(/^Schedario\/\d\S* \(\+staff@example\.org\)$/);
  });
});

needs("a proxy and a private authority", NEEDS.tls(), () => {
  async function network() {
    const { key, cert } = certificate();
    const serve = (_, response) => response.end(FILE);
    const plain = await webServer(serve);
    const secure = await listening(createSecureServer({ key: readFileSync(key), cert: readFileSync(cert) }, serve));
    const passed = [];
    const proxy = createServer((request, response) => {
      passed.push([request.url, request.headers["proxy-authorization"]]);
      send(`http://${plain}/`, (answer) => answer.pipe(response)).end();
    }).on("connect", (request, socket) => {
      passed.push([request.url, request.headers["proxy-authorization"]]);
      socket.write("HTTP/1.1 200 OK\r\n\r\n");
      socket.pipe(connect(secure.split(":")[1], "127.0.0.1").on("error", () => {})).pipe(socket);
    });
    return { plain, secure, cert, passed, proxy: await listening(proxy) };
  }

  test("a private authority is trusted only when it is named", async () => {
    const { secure, cert } = await network();
    expect((await harvestOne({ url: `https://${secure}/` })).failures[0].message).toMatch(/not trusted.*"ca"/);
    expect((await harvestOne({ url: `https://${secure}/`, ca: cert })).records).toBe(3);
  });

  test("a proxy comes from the configuration or the environment", async () => {
    const { plain, secure, cert, passed, proxy } = await network();
    expect((await harvestOne({ url: `https://${secure}/`, ca: cert, proxy: `http://ann:word@${proxy}` })).records).toBe(
      3,
    );
    for (const name of ["no_proxy", "NO_PROXY"]) vi.stubEnv(name, "");
    vi.stubEnv("http_proxy", `http://${proxy}`);
    expect((await harvestOne({ url: `http://${plain}/a` })).records).toBe(3);
    expect((await harvestOne({ url: `http://${plain}/b`, proxy: "none" })).records).toBe(3);
    vi.stubEnv("no_proxy", "127.0.0.1");
    expect((await harvestOne({ url: `http://${plain}/c` })).records).toBe(3);
    expect(passed).toEqual([
      [secure, `Basic ${btoa("ann:word")}`],
      [`http://${plain}/a`, undefined],
    ]);
  });
});
