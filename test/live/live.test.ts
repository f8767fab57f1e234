import { beforeAll, expect, test } from "vitest";
import { searchLive } from "../../live/live.ts";
import { schedario } from "../support/cli.ts";
import { membersWith, projectOf } from "../support/directory.ts";
import { barrier, deadPort, sruReply, stalledServer, webServer, zebra, ztest } from "../support/live-targets.ts";
import { book } from "../support/marc.ts";
import { needs, program } from "../support/needs.ts";

const sru = (address, more) => ({ product: "sru", url: `http://${address}`, ...more });
const z3950 = (address, more) => ({ protocol: "z3950", url: address, ...more });

async function outcomes(opacs, query) {
  const results = await searchLive(await projectOf({ members: membersWith(opacs) }), query);
  return Object.fromEntries(
    results.map(({ member, outcome, hits }) => [member, hits ? `${outcome} ${hits}` : outcome]),
  );
}

needs("live, against Zebra and yaz-ztest", [program("zebrasrv", "idzebra-2.0"), program("yaz-ztest", "yaz")], () => {
  let both: object;
  let testServer: string;
  beforeAll(async () => {
    const address = await zebra([
      book({ id: "1", title: "Il nome della rosa", author: "Eco, Umberto" }),
      book({ id: "2", title: "La rosa bianca", author: "Scholl, Inge" }),
      book({ id: "3", title: "To be or not to be", author: "Hamlet" }),
    ]);
    both = { sru: sru(`${address}/books`), z: z3950(`${address}/books`) };
    testServer = await ztest();
  });

  test.each([
    [{ all: "rosa" }, "hits 2"],
    [{ title: "rosa nome", author: "Eco, Umberto" }, "hits 1"],
    [{ title: "eco" }, "none"],
    [{ title: 'be or "not"' }, "hits 1"],
    [{ title: 'bianca" or dc.title all "nome' }, "none"],
    [{ title: "@or bianca nome" }, "none"],
    [{ publisher: "an index that this server lacks" }, "error"],
  ])("Zebra answers %j with %s over both protocols", async (query, expected) => {
    expect(await outcomes(both, query)).toEqual({ sru: expected, z: expected });
  });

  test("yaz-ztest gives its counts, and a diagnostic for a database that it lacks", async () => {
    const opacs = {
      z: z3950(`${testServer}/Default`),
      sru: sru(`${testServer}/Default`),
      wrong: z3950(`${testServer}/nothing`),
    };
    expect(await outcomes(opacs, { all: "42" })).toEqual({
      z: "hits 42",
      sru: expect.stringMatching(/^(hits \d+|none)$/),
      wrong: "error",
    });
    expect((await outcomes(opacs, { all: "0" })).z).toBe("none");
  });

  test("the command prints each answer, or JSON, or the positive ones", async () => {
    const { root } = await projectOf({ members: membersWith({ ...both, dead: sru(await deadPort()) }) });
    const [lines, json] = await Promise.all([
      schedario(root, ["live", "rosa"]),
      schedario(root, ["live", "--title", "bianca", "--json", "--positive"]),
    ]);
    expect(lines.status).toBe(0);
    expect(lines.stdout).toMatch(/^sru +2 hits +Library sru$/m);
    expect(lines.stdout).toMatch(/^dead +unreachable/m);
    expect(JSON.parse(json.stdout).results).toMatchObject([
      { member: "sru", protocol: "sru", outcome: "hits", hits: 1 },
      { member: "z", protocol: "z3950", outcome: "hits", hits: 1, pqf: '@attr 1=4 "bianca"' },
    ]);
  });
});

test("a dead port is unreachable and a stalled server times out, over each protocol", async () => {
  const [dead, stalled] = [await deadPort(), await stalledServer()];
  const trickling = await webServer((_, response) => response.write("<"));
  const web = (address, more) => ({ product: "koha", url: `http://${address}`, hits: "(\\d+) results", ...more });
  const opacs = Object.entries({ sru, z3950, web }).flatMap(([name, at]) => [
    [`dead-${name}`, at(dead)],
    [`stalled-${name}`, at(stalled, { timeout: 0.3 })],
  ]);
  expect(
    await outcomes({ ...Object.fromEntries(opacs), trickling: sru(trickling, { timeout: 0.3 }) }, { all: "a" }),
  ).toEqual({
    "dead-sru": "unreachable",
    "dead-z3950": "unreachable",
    "dead-web": "unreachable",
    "stalled-sru": "timed-out",
    "stalled-z3950": "timed-out",
    "stalled-web": "timed-out",
    trickling: "timed-out",
  });
});

test("200 targets are all asked at once, even on one host", async () => {
  const address = await webServer(barrier(200));
  const opacs = Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`m${n}`, sru(`${address}/${n}`)]));
  expect(Object.values(await outcomes(opacs, { all: "a" }))).toEqual(Array(200).fill("hits 1"));
});

test("a web page is read by its patterns, through a redirect that opens a session", async () => {
  const pages = {
    many: "<p>Trovati <b>1.234</b>&nbsp;documenti</p>",
    empty: Buffer.from("<p>Non c'è nulla</p>", "latin1"),
    changed: "<p>A new design</p>",
  };
  const address = await webServer(({ url, headers }, response) => {
    if (headers.cookie !== "session=1")
      return response.writeHead(302, { location: url, "set-cookie": "session=1; Path=/" }).end();
    const page = pages[url.split("/")[1]];
    response.writeHead(page ? 200 : 500).end(page);
  });
  const at = (name) => ({
    product: "koha",
    url: `http://${address}/${name}`,
    hits: "trovati ([\\d.]+) documenti",
    none: "c'è nulla",
  });
  const opacs = {
    many: at("many"),
    empty: at("empty"),
    changed: at("changed"),
    broken: at("broken"),
    plain: { product: "koha", url: `http://${address}` },
  };
  expect(await outcomes(opacs, { all: "a" })).toEqual({
    many: "hits 1234",
    empty: "none",
    changed: "error",
    broken: "error",
    plain: "not-asked",
  });
});

test("a reply that is not SRU is never taken for no hits", async () => {
  const address = await webServer((_, response) => response.end("<html>Sign in</html>"));
  expect(await outcomes({ a: sru(address) }, { all: "a" })).toEqual({ a: "error" });
});

test("catalogues are chosen by place, category, group and material; interfaces by priority", async () => {
  const address = await webServer(({ url }, response) => response.end(sruReply(/\d+/.exec(url)[0])));
  const interfaces = [
    sru(`${address}/9`, { priority: 3 }),
    sru(`${address}/8`, { active: false }),
    sru(await deadPort(), { priority: 1 }),
    sru(`${address}/2`, { priority: 2 }),
  ];
  const project = await projectOf({
    members: [
      { id: "a", name: "A", region: "Toscana", categories: ["public"], opac: sru(`${address}/1`) },
      {
        id: "b",
        name: "B",
        covers: { regions: ["Lazio", "Toscana"] },
        sections: [{ materials: ["serials"], interfaces }],
      },
    ],
    groups: [{ id: "g", name: "G", members: ["b"] }],
  });
  const hits = async (options) => (await searchLive(project, { all: "a" }, options)).map((result) => result.hits);
  expect(await hits({ regions: ["toscana"] })).toEqual([1, 2]);
  expect(await hits({ regions: ["Lazio"] })).toEqual([2]);
  expect(await hits({ categories: ["public"] })).toEqual([1]);
  expect(await hits({ groups: ["g"] })).toEqual([2]);
  expect(await hits({ material: "monographs" })).toEqual([1]);
  await expect(hits({ regions: ["Toscna"] })).rejects.toThrow('The nearest is "Toscana"');
});
