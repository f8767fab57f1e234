import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, describe, expect, test } from "vitest";
import { VolumeWriter } from "../../build/publish/mirror/volumes.ts";
import { openMirror } from "../../records/mirror.ts";
import { folder, writeFiles } from "../support/folder.ts";
import { books, consortium } from "../support/harvest.ts";
import { book, iso2709, marc } from "../support/marc.ts";
import { needs, program } from "../support/needs.ts";
import { serveSite } from "../support/site.ts";

const ROSE = book({
  id: "r0",
  title: "Il nome della rosa",
  isbn: "9788845207051$cSECRET price",
  more: ["500 ## $aCittà", "583 ## $aSECRET action", "952 ## $aMAIN$bMAIN$oN ECO 1$yBK$xSECRET note"],
});
const PERCHE = marc(
  "LDR 00000nam0 2200000   450",
  "001 u1",
  "100 ## $a20000101d2000    ||||0itay0103    ba",
  "101 0# $aita",
  "200 1# $aPerché no",
);
const FILES = {
  "teatro.mrc": iso2709([ROSE, ...books(120), book({ id: "hidden", title: "SECRET book", more: ["942 ## $n1"] })]),
  "teatro-old.mrc": iso2709([PERCHE], "latin1"),
  "scuola.csv": 'title,author,shelfmark,price\nPinocchio,"Collodi, Carlo",R 7,SECRET\n',
  "privata.mrc": iso2709(books(2, { title: "Unmirrored" })),
};
const TEATRO = {
  id: "teatro",
  mirror: true,
  suppress: ["942n = 1"],
  opac: { product: "koha", url: "https://opac.example.org" },
  sources: [{ file: "teatro*.mrc" }],
};
const CITY = {
  site: { title: "City" },
  members: [
    TEATRO,
    { id: "scuola", mirror: true, sources: [{ file: "scuola.csv" }] },
    { id: "privata", sources: [{ file: "privata.mrc" }] },
  ],
};
const titled = (records, title) => records.filter((record) => record.title === title);

let city;
let url;
const mirrored = (name) => readFileSync(join(city.out, "mirror", name));
beforeAll(async () => {
  city = consortium(CITY, FILES);
  await city.run();
  // A record that has been and gone leaves the ledger knowing what no new harvest could.
  city.write({ "teatro2.mrc": iso2709(books(1, { from: 500 })) });
  await city.run();
  city.write({ "teatro2.mrc": iso2709(books(1, { from: 501 })) });
  await city.run();
  const host = await serveSite(city.out, { base: "/sub/path/" });
  url = host.url;
  return () => host.close();
});

describe("the mirror", () => {
  test("holds the members that ask for it, and nothing private or suppressed", () => {
    const names = readdirSync(join(city.out, "mirror")).filter((name) => name.endsWith(".gz"));
    const text = names.map((name) => gunzipSync(mirrored(name))).join();
    expect(text).toContain("Il nome della rosa");
    expect(text).toContain("Pinocchio");
    expect(text).not.toMatch(/SECRET|Unmirrored|tag="952"/);
  });

  test("has checksums that sha256sum accepts, and a page that links to each volume", () => {
    const checked = execFileSync("sha256sum", ["-c", "SHA256SUMS"], { cwd: join(city.out, "mirror") }).toString();
    for (const name of ["teatro-001.xml.gz", "teatro-002.xml.gz", "scuola-001.xml.gz"]) {
      expect(checked).toContain(`${name}: OK`);
      expect(mirrored("index.html").toString()).toContain(`mirror/${name}"`);
    }
  });

  needs("with YAZ", [program("yaz-marcdump", "yaz")], () => {
    test("is MARCXML that another reader takes", () => {
      const root = folder({ "a.xml": gunzipSync(mirrored("teatro-001.xml.gz")) });
      const lines = execFileSync("yaz-marcdump", ["-i", "marcxml", "a.xml"], { cwd: root }).toString();
      expect(lines.match(/^001 /gm)).toHaveLength(122);
    });
  });

  test("gives a server one record, as it was sent but in UTF-8", async () => {
    const mirror = await openMirror(async (path, range) => {
      const bytes = readFileSync(join(city.out, path));
      return path.endsWith(".gz")
        ? gunzipSync(range ? bytes.subarray(range.offset, range.offset + range.size) : bytes)
        : bytes;
    });
    expect((await mirror.record("teatro", "r99")).marc.fields).toEqual(books(99)[98].fields);
    const { marc: found, flavour } = await mirror.record("teatro", "u1");
    expect([flavour, found.fields[1].subfields[0].value.slice(26), found.fields[3]]).toEqual([
      "unimarc",
      "50      ba",
      PERCHE.fields[3],
    ]);
    for (const [member, id] of [
      ["teatro", "hidden"],
      ["privata", "r1"],
    ])
      expect(await mirror.record(member, id)).toBeUndefined();
  });
});

describe("a site source", () => {
  const region = (members, files) => consortium({ site: { title: "Region" }, harvest: { retries: 0 }, members }, files);

  test("brings the libraries' records with their shelfmarks and links, and passes them on", async () => {
    const made = region([{ id: "city", mirror: true, sources: [{ site: url.slice(0, -1) }] }, { id: "scuola" }]);
    expect(await made.run()).toMatchObject([{ status: "updated", records: 124 }]);
    const revision = await made.revision("city");
    expect([(await made.harvest()).status, await made.revision("city")]).toEqual(["unchanged", revision]);
    expect(titled(await made.published(), "Pinocchio")[0].holdings).toEqual([{ library: "scuola", shelfmark: "R 7" }]);

    const nation = consortium({ members: [{ id: "region", sources: [{ site: made.out }] }] });
    await nation.run();
    for (const [site, library] of [
      [made, "city"],
      [nation, "region"],
    ]) {
      const records = await site.published();
      expect(records).toHaveLength(124);
      expect(titled(records, "Il nome della rosa")).toMatchObject([
        {
          sources: [{ member: library, url: titled(await city.published(), "Il nome della rosa")[0].sources[0].url }],
          holdings: [{ library, shelfmark: "N ECO 1", location: expect.stringContaining("Library teatro") }],
        },
      ]);
    }
  });

  test("counts a library once, by its shortest route, and keeps its namesake", async () => {
    const other = consortium(
      { site: { title: "Other" }, members: [{ ...TEATRO, sources: [{ file: "a.mrc" }] }] },
      { "a.mrc": iso2709(books(3, { title: "Namesake" })) },
    );
    await other.run();
    const nested = [
      { id: "first", sources: [{ site: url }, { site: other.out }] },
      { id: "second", sources: [{ site: city.out }] },
    ];
    const made = region([...nested, TEATRO], FILES);
    await made.harvestAll();
    const live = (...members) => Promise.all(members.map(async (member) => (await made.counts(member)).live));
    expect(await live("first", "second", "teatro")).toEqual([4, 0, 123]);
    expect(made.warnings).toContain("first: Library teatro is also reached through teatro, and is counted only there.");
    expect((await made.build()).members.map(({ published }) => published)).toEqual([4, 0, 122]);
    made.configure({ members: nested });
    expect(await live("first", "second")).toEqual([127, 0]);
  });

  test("that leads back to this site is refused", async () => {
    const parish = region([{ id: "city", mirror: true, sources: [{ site: url }] }]);
    await parish.run();
    const edited = consortium([]);
    cpSync(city.root, edited.root, { recursive: true });
    const loops = [parish.out, url].map((site, index) => ({ id: `loop${index}`, sources: [{ site }] }));
    edited.configure({ ...CITY, members: [...CITY.members, ...loops] });
    const [round, self] = (await edited.harvestAll()).slice(3);
    expect(round).toMatchObject({
      records: 0,
      failures: [{ message: expect.stringMatching(/loop.*"City" to "Region" to "City"/) }],
    });
    expect(self.failures[0].message).toMatch(/loop.*"City" to "City"/);
  });

  test.each([
    ["a damaged volume", { "teatro-002.xml.gz": "ruined" }, /teatro-002.xml.gz does not match its checksum/],
    ["a front page in place of the manifest", { "mirror.json": "<!doctype html><p>Welcome" }, /HTML page/],
    ["a newer format", { "mirror.json": '{"version":2}' }, /format 2.*Upgrade/],
    ["a manifest of another shape", { "mirror.json": '{"version":1,"members":3}' }, /not from a Schedario site/],
  ])("with %s gives nothing", async (_, files, message) => {
    const copy = folder();
    cpSync(join(city.out, "mirror"), join(copy, "mirror"), { recursive: true });
    writeFiles(join(copy, "mirror"), files);
    expect(await consortium([{ site: copy }]).harvest()).toMatchObject({
      records: 0,
      failures: [{ message: expect.stringMatching(message) }],
    });
  });
});

describe("restoring from the site", () => {
  test("gives back the mirrored records and every id, and then yields to the members' own sources", async () => {
    const made = consortium(CITY);
    expect(await made.restore(url)).toMatchObject({
      members: [
        { member: "scuola", records: 1 },
        { member: "teatro", records: 123 },
      ],
    });
    expect(readFileSync(join(made.store, "ids.ledger"))).toEqual(readFileSync(join(city.store, "ids.ledger")));
    expect((await made.run()).map(({ status }) => status)).toEqual(["failed", "failed", "failed"]);
    const before = await city.published();
    expect(await made.published()).toEqual(before.filter(({ sources }) => sources[0].member !== "privata"));
    const ages = await made.withStore((store) => ["r1", "r501"].map((key) => store.header(key).firstSeen), "teatro");
    expect(ages[0]).toBeLessThan(ages[1]);

    made.write({ ...FILES, "teatro2.mrc": iso2709(books(1, { from: 501 })) });
    await made.run();
    expect(await made.published()).toEqual(before);
    expect(await made.counts("teatro")).toEqual(await city.counts("teatro"));
  });

  test("tells a site that is not there yet from one that is damaged", async () => {
    const made = consortium(CITY);
    expect(await made.restore(`${url}nothing/`, { ifPublished: true })).toEqual({ members: [] });
    await expect(made.restore(`${url}nothing/`)).rejects.toThrow(/mirror.json is not there/);
    const copy = folder();
    cpSync(join(city.out, "mirror"), join(copy, "mirror"), { recursive: true });
    rmSync(join(copy, "mirror/teatro-002.xml.gz"));
    await expect(made.restore(copy, { ifPublished: true })).rejects.toThrow(/teatro-002.xml.gz is not there/);
    expect(existsSync(made.store) ? readdirSync(made.store) : []).toEqual([]);
  });
});

test("a large catalogue is cut into volumes that a host accepts, each whole MARCXML", () => {
  const files = new Map();
  const writer = new VolumeWriter((path, bytes) => files.set(path, bytes), "m");
  const block = gzipSync(`<record>${"x".repeat(6 * 2 ** 20)}</record>`, { level: 0 });
  for (let n = 0; n < 5; n++) writer.add("marc21", undefined, block, [{ key: `r${n}`, holdings: [] }]);
  const volumes = writer.finish();
  expect(volumes.map(({ file, records }) => [file.name, records])).toEqual([
    ["m-001.xml.gz", 2],
    ["m-002.xml.gz", 2],
    ["m-003.xml.gz", 1],
  ]);
  const xml = gunzipSync(files.get("mirror/m-002.xml.gz")).toString().replaceAll("x".repeat(1024), "");
  expect(xml).toMatch(/^<\?xml.*\n<collection.*\n(<record><\/record>){2}<\/collection>\n$/);
});
