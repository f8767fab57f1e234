import { expect, test } from "vitest";
import { harvest } from "../../index.ts";
import { checkLinks } from "../../live/check-links.ts";
import { linkCheckPath, readLinkCheck, stillApplying } from "../../project/directory/link-check.ts";
import { schedario } from "../support/cli.ts";
import { membersWith, projectOf } from "../support/directory.ts";
import { folder } from "../support/folder.ts";
import { deadPort, sruReply, webServer } from "../support/live-targets.ts";
import { book, iso2709 } from "../support/marc.ts";

const koha = (address, more) => ({ product: "koha", url: `http://${address}`, ...more });
const tryAll = async (opacs, records = []) => {
  const project = await projectOf({ members: membersWith(opacs) });
  return checkLinks(
    project,
    project.config.members.map((member) => ({ member, records })),
  );
};

test("each way of rotting is told from a server that only turns robots away", async () => {
  const answering = (status, headers, body) =>
    webServer(({ url }, response) => (url === "/" ? response.end() : response.writeHead(status, headers).end(body)));
  const check = await tryAll({
    well: koha(await answering(200)),
    gone: koha(await answering(404)),
    moved: koha(await answering(301, { location: "/" })),
    dead: koha(await deadPort()),
    redesigned: koha(await answering(200, {}, "New"), { hits: "(\\d+) hits", none: "No hits" }),
    guarded: koha(await answering(403)),
    resting: koha(await deadPort(), { active: false }),
    open: {
      product: "sru",
      url: `http://${await answering(200, { "access-control-allow-origin": "*" }, sruReply(0))}/sru`,
    },
    closed: { product: "sru", url: `http://${await answering(200, {}, sruReply(0))}/sru` },
    z: { product: "z3950", url: await deadPort() },
  });
  expect(Object.fromEntries([...check].map(([id, { interfaces }]) => [id, interfaces]))).toMatchObject({
    well: [{ outcome: "ok" }],
    gone: [{ outcome: "rotted", reason: "HTTP 404" }],
    moved: [{ outcome: "rotted", reason: "it redirects to the front page" }],
    dead: [{ outcome: "rotted" }],
    redesigned: [{ outcome: "rotted" }],
    guarded: [{ outcome: "unknown" }],
    resting: [],
    open: [{ outcome: "ok", cors: true }],
    closed: [{ outcome: "ok", cors: false }],
    z: [{ outcome: "rotted" }],
  });
});

test("a host is asked one thing at a time, nothing twice, and no more after a 429", async () => {
  const seen = [];
  let open = 0;
  const address = await webServer(({ url, headers }, response) => {
    seen.push({ others: open++, agent: headers["user-agent"] });
    setTimeout(() => open-- && response.writeHead(url === "/2" ? 429 : 200).end(), 20);
  });
  const records = ["1", "1", "2", "3"].map((id) => ({ id, url: `http://${address}/${id}` }));
  const check = await tryAll({ a: koha(address) }, records);
  expect(check.get("a").records.map(({ outcome }) => outcome)).toEqual(["ok", "ok", "unknown", "unknown"]);
  expect(seen).toEqual(Array(3).fill({ others: 0, agent: expect.stringMatching(/schedario/i) }));
});

test("check makes no request; with --links it samples the records, names the rotted and keeps the result", async () => {
  const asked = [];
  const address = await webServer(
    ({ url }, response) => asked.push(url) && response.writeHead(url.endsWith("=12") ? 404 : 200).end(),
  );
  const members = [{ id: "a", name: "A", opac: koha(address), sources: [{ file: "a.mrc" }] }];
  const records = ["10", "11", "12", "13"].map((id) => book({ id, title: `Title ${id}` }));
  const project = await projectOf({ members }, { "a.mrc": iso2709(records) });
  await harvest(project.file);
  expect(await schedario(project.root, ["check"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("valid"),
  });
  expect(asked).toEqual([]);

  const { status, stdout } = await schedario(project.root, ["check", "--links", "--sample", "2"]);
  expect(status).toBe(1);
  expect(stdout).toContain(
    `a: record 12 has rotted (HTTP 404)\n  http://${address}/cgi-bin/koha/opac-detail.pl?biblionumber=12`,
  );
  expect(stdout).toContain("2 working, 1 rotted");
  const [member] = project.config.members;
  expect(stillApplying(readLinkCheck(project.store), [member]).get("a").records).toHaveLength(2);
  const mended = { ...member, opac: { ...member.opac, record: "{url}/bib/{id}" } };
  expect(stillApplying(readLinkCheck(project.store), [mended]).get("a")).toMatchObject({ interfaces: [], records: [] });
});

test("a result of version 1 is read, and one of a newer version refused", () => {
  const saved = (text) => readLinkCheck(folder({ [linkCheckPath("")]: text }));
  const version1 = `{"version":1,"members":{"a":{"checked":"2025-01-02T03:04:05.000Z",
    "interfaces":[{"key":"[\\"sru\\",\\"https://o.example\\",null,null,null,null]","url":"https://o.example?query=a","outcome":"ok","cors":true}],
    "records":[{"id":"7","url":"https://o.example/7","outcome":"rotted","reason":"HTTP 404"}]}}}`;
  const check = stillApplying(saved(version1), [{ id: "a", opac: { product: "sru", url: "https://o.example" } }]);
  expect(check.get("a")).toMatchObject({ interfaces: [{ cors: true }], records: [{ id: "7", outcome: "rotted" }] });
  expect(() => saved('{"version":2}')).toThrow("newer Schedario");
  expect(() => saved("{")).toThrow("damaged");
});
