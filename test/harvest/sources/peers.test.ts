import { execFileSync } from "node:child_process";
import { readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, test, vi } from "vitest";
import { folder, writeFiles } from "../../support/folder.ts";
import { books, consortium, titlesOf } from "../../support/harvest.ts";
import { deadPort, ztest } from "../../support/live-targets.ts";
import { book, iso2709, marc, marcxml } from "../../support/marc.ts";
import { needs, program, shared, sharedPath } from "../../support/needs.ts";
import { catmandu, certificate, ftpServer, NEEDS, sftpServer, zebraIso, zebraXml } from "../../support/peers.ts";

const numbers = Array.from({ length: 34 }, (_, index) => index + 1);
const shelf = (n) => (n % 2 ? "odd" : "even");
const RECORDS = {
  marc21: numbers.map((n) =>
    book({
      id: `m${n}`,
      title: `Città & <mondo> ${shelf(n)} ${n}`,
      author: "Čapek, Karel",
      more: [`500 ## $a${"Война 𝄞 ".repeat(30)}${n}`],
    }),
  ),
  unimarc: numbers.map((n) =>
    marc(
      "LDR 00000nam0 2200000   450",
      `001 u${n}`,
      "100 ## $a20000101d2000    ||||0itay50      ba",
      "101 0# $aita",
      `200 1# $aPerché ${shelf(n)} ${n}$fAnna Verdi`,
      "210 ## $aPisa$cNistri$d2000",
    ),
  ),
};
const fieldsOf = (records) => records.map(({ fields }) => fields);
const byId = (list) => list.toSorted((a, b) => (a[0].value < b[0].value ? -1 : 1));

async function expectHarvest(source, records, schema) {
  const made = consortium([source]);
  expect(await made.harvest()).toMatchObject({ status: "updated", records: records.length, failures: [] });
  expect(byId(await made.fields())).toEqual(byId(fieldsOf(records)));
  expect(new Set((await made.records()).map((record) => record.schema))).toEqual(new Set([schema]));
  const revision = await made.revision();
  expect((await made.harvest()).status).toBe("unchanged");
  expect(await made.revision()).toBe(revision);
  return made;
}

const failureOf = async (source) => (await consortium([{ retries: 0, ...source }]).harvest()).failures[0];

needs("Zebra", NEEDS.zebra(), () => {
  const at = {};
  beforeAll(async () => {
    // With messages of 4 kB, every Present is a partial one.
    at.iso = await zebraIso(iso2709(RECORDS.marc21), ["-k", "4"]);
    at.marc21 = await zebraXml(marcxml(RECORDS.marc21), "usmarc");
    at.unimarc = await zebraXml(marcxml(RECORDS.unimarc), "unimarc");
  });

  test("gives every record over Z39.50, a few at a time", () =>
    expectHarvest({ z3950: `${at.iso}/books` }, RECORDS.marc21, "marc21"));

  test.each(["marc21", "unimarc"])("gives %s over Z39.50, in whichever syntax it has", (flavour) =>
    expectHarvest({ z3950: `${at[flavour]}/books`, pageSize: 10 }, RECORDS[flavour], flavour),
  );

  test("gives XML over Z39.50", () =>
    expectHarvest({ z3950: `${at.unimarc}/books`, syntax: "xml", elements: "marcxml" }, RECORDS.unimarc, "unimarc"));

  test.each([
    ["marc21", "1.1"],
    ["marc21", 2],
    ["unimarc", 1.2],
    ["unimarc", "2.0"],
  ])("gives %s over SRU %s", (flavour, version) =>
    expectHarvest({ sru: `http://${at[flavour]}/books`, version, pageSize: 10 }, RECORDS[flavour], flavour),
  );

  test("gives a record once, however many queries find it", async () => {
    const sru = {
      sru: `http://${at.marc21}/books`,
      query: ["dc.title=odd", "dc.title=even", "dc.title=mondo", "dc.title=none"],
    };
    const z3950 = { z3950: `${at.unimarc}/books`, query: ["@attr 1=4 odd", "@attr 1=4 7", "@attr 1=4 even"] };
    expect(await (await expectHarvest(sru, RECORDS.marc21, "marc21")).counts()).toMatchObject({ read: 34 });
    expect(await (await expectHarvest(z3950, RECORDS.unimarc, "unimarc")).counts()).toMatchObject({ read: 34 });
  });

  test("has its diagnostics passed on", async () => {
    const sru = `http://${at.marc21}/books`;
    expect(await failureOf({ sru, schema: "mods" })).toMatchObject({
      kind: "protocol",
      message: expect.stringMatching(/66.*mods/),
    });
    expect((await failureOf({ sru, query: "nosuch.index=x" })).message).toMatch(/diagnostic 1[56]/);
    expect(await failureOf({ z3950: `${at.iso}/nothing` })).toMatchObject({
      kind: "bad-address",
      message: expect.stringContaining("nothing"),
    });
    expect((await failureOf({ z3950: `${at.iso}/books`, query: "@attr 1=9999 x" })).message).toMatch(/114/);
    expect((await failureOf({ z3950: `${at.iso}/books`, query: "@and x" })).kind).toBe("bad-address");
    expect((await failureOf({ z3950: `${at.unimarc}/books`, syntax: "marc21" })).message).toMatch(/239/);
    expect((await failureOf({ z3950: `${await deadPort()}/books` })).kind).toBe("unreachable");
  });
});

needs("yaz-ztest", [program("yaz-ztest", "yaz")], () => {
  let address;
  beforeAll(async () => {
    address = await ztest();
  });

  test("gives the bytes that yaz-client gets, even when asked for the other flavour", async () => {
    const root = folder();
    const input = `open tcp:${address}/Default\nfind 12\nformat usmarc\nshow 1+12\nquit\n`;
    execFileSync("yaz-client", ["-m", "got.mrc"], { cwd: root, input });
    const reference = consortium([{ file: join(root, "got.mrc") }]);
    const made = consortium([{ z3950: `${address}/Default`, query: "12", syntax: "unimarc", pageSize: 5 }]);
    await Promise.all([reference.harvest(), made.harvest()]);
    expect(await made.records()).toHaveLength(12);
    expect(await made.records()).toEqual(await reference.records());
  });

  test("gives its copies in the OPAC syntax, without their barcodes", async () => {
    const made = consortium([{ z3950: `${address}/Default`, query: "3", syntax: "opac" }]);
    expect(await made.run()).toMatchObject([{ records: 3, failures: [] }]);
    const [{ holdings }] = await made.published();
    expect(holdings).toMatchObject([{ shelfmark: expect.stringContaining("MLCM 89/00602 (N)") }]);
    expect(JSON.stringify(await made.fields())).not.toContain("1226176");
  });

  test("is read whole although it has fewer different records than hits", async () => {
    const made = consortium([{ z3950: `${address}/Default`, query: "60", pageSize: 25 }]);
    expect(await made.harvest()).toMatchObject({ status: "updated", failures: [] });
  });

  test("fails a harvest in which every record is a surrogate diagnostic", async () => {
    const failure = await failureOf({ sru: `http://${address}/Default`, query: "computer", schema: "unknown" });
    expect(failure.message).toMatch(/withheld every record: SRU diagnostic/);
  });
});

needs("the Catmandu OAI-PMH provider", NEEDS.oai(), () => {
  test.each(["marc21", "unimarc"])("gives %s, with its deletions", async (flavour) => {
    const oai = `http://${await catmandu(marcxml(RECORDS[flavour]))}/oai`;
    const living = RECORDS[flavour].filter((_, index) => (index + 1) % 10);
    const made = await expectHarvest({ oai }, living, flavour);
    expect(await made.counts()).toEqual({ read: 34, live: 31, replaced: 0, deleted: 3, rejected: 0 });
    expect((await made.harvest({ full: true })).status).toBe("unchanged");
    expect((await failureOf({ oai, prefix: "mods" })).message).toContain("cannotDisseminateFormat");
  });
});

needs("an FTP server", NEEDS.ftp(), () => {
  const password = "p@ss/w#rd";
  let [home, address, cert] = [];
  beforeAll(async () => {
    home = folder({
      "out/all records.mrc.gz": gzipSync(iso2709(RECORDS.marc21)),
      "daily/1.mrc": iso2709(books(2)),
      "daily/notes.txt": "Hello",
    });
    const tls = certificate();
    cert = tls.cert;
    address = await ftpServer(home, { user: "library", password, ...tls });
    vi.stubEnv("FTP_PASSWORD", password);
  });
  const url = (path, scheme = "ftp") => `${scheme}://library:$\{FTP_PASSWORD}@${address}/${path}`;

  test("gives a file, plainly or over TLS", async () => {
    await expectHarvest({ url: url("out/all%20records.mrc.gz") }, RECORDS.marc21, "marc21");
    await expectHarvest({ url: url("out/", "ftps"), ca: cert }, RECORDS.marc21, "marc21");
    expect((await failureOf({ url: url("out/", "ftps") })).message).toContain("certificate is not trusted");
  });

  test("gives the files that match, and only once those that have not changed", async () => {
    utimesSync(join(home, "daily/1.mrc"), 1e9, 1e9);
    const made = consortium([{ url: url("daily/*.mrc") }]);
    await made.harvest();
    // It keeps its size and time, so fetching it again would show.
    writeFiles(home, {
      "daily/1.mrc": iso2709(books(2, { title: "Other" })),
      "daily/2.mrc": iso2709(books(1, { from: 3 })),
    });
    utimesSync(join(home, "daily/1.mrc"), 1e9, 1e9);
    await made.harvest();
    expect(await made.titles()).toEqual(titlesOf(books(3)));
    expect((await made.harvest({ full: true })).changed).toBe(2);
  });

  test("has its refusals passed on, without the password", async () => {
    const refused = await failureOf({ url: `ftp://library:wrong-one@${address}/out/` });
    expect(refused).toMatchObject({ kind: "protocol", message: expect.stringContaining("530") });
    expect(JSON.stringify(refused)).not.toContain("wrong-one");
    expect(await failureOf({ url: url("none.mrc") })).toMatchObject({
      kind: "bad-address",
      message: expect.stringContaining("550"),
    });
    expect((await failureOf({ url: url("daily/*.xml") })).message).toContain("no file on the server matches");
  });
});

needs("an SFTP server", NEEDS.sftp(), () => {
  let [home, address, hostKey, access] = [];
  beforeAll(async () => {
    home = folder({ "a.xml": marcxml(RECORDS.unimarc.slice(0, 20)), "b.mrc": iso2709(RECORDS.unimarc.slice(20)) });
    ({ address, hostKey, ...access } = await sftpServer("a passphrase"));
    access.password = "a passphrase";
  });

  test("gives a folder's files", () =>
    expectHarvest({ url: `sftp://${address}${home}/`, hostKey, ...access }, RECORDS.unimarc, "unimarc"));

  test("is refused if its key is another, and has its own refusals passed on", async () => {
    const url = `sftp://${address}${home}/b.mrc`;
    expect((await failureOf({ url, ...access, hostKey: "SHA256:other" })).message).toContain(
      `host key is ${hostKey}, not SHA256:other`,
    );
    expect((await failureOf({ url: `${url}.gz`, ...access })).kind).toBe("bad-address");
    expect((await failureOf({ url, username: access.username, password: "no key" })).message).toContain(
      "refused to sign in",
    );
    expect((await failureOf({ url, ...access, password: "wrong" })).message).toContain("passphrase");
  });

  test("is held to the key that it was first met with", async () => {
    const other = await sftpServer("");
    const made = consortium([
      {
        url: `sftp://$\{SFTP_HOST}${home}/b.mrc`,
        username: access.username,
        privateKey: "$" + "{SFTP_KEY}",
        password: access.password,
      },
    ]);
    vi.stubEnv("SFTP_HOST", address).stubEnv("SFTP_KEY", access.privateKey);
    expect((await made.harvest()).status).toBe("updated");
    vi.stubEnv("SFTP_HOST", other.address).stubEnv("SFTP_KEY", other.privateKey);
    expect((await made.harvest()).failures[0].message).toContain(`host key is ${other.hostKey}, not ${hostKey}`);
  });
});

const REAL = {
  marc21: "marc21/gpo-monthly-changed/changed_records_202507_407_utf8.mrc.gz",
  unimarc: "unimarc/fr-periouni/periouni.mrc.gz",
};
needs("real records", [...NEEDS.zebra(), ...NEEDS.oai(), program("yaz-marcdump", "yaz"), shared("data")], () => {
  test.each(Object.entries(REAL))(
    "of %s arrive over each protocol with the fields that their file has",
    async (flavour, name) => {
      const cwd = folder({ "a.mrc": gunzipSync(readFileSync(sharedPath("data", name))) });
      const xml = execFileSync("yaz-marcdump", ["-L", "120", "-o", "marcxml", "a.mrc"], { cwd, maxBuffer: 2 ** 26 });
      const [zebra, provider] = await Promise.all([
        zebraXml(xml, flavour === "marc21" ? "usmarc" : flavour),
        catmandu(xml),
      ]);
      const sources = {
        file: "a.xml",
        z3950: `${zebra}/books`,
        sru: `http://${zebra}/books`,
        oai: `http://${provider}/oai`,
      };
      const members = Object.entries(sources).map(([id, address]) => ({ id, sources: [{ [id]: address }] }));
      const made = consortium({ members }, { "a.xml": xml });
      expect((await made.harvestAll()).flatMap(({ failures }) => failures)).toEqual([]);
      const sent = await made.fields("file");
      expect(sent).toHaveLength(120);
      expect(await made.fields("z3950")).toEqual(sent);
      expect(await made.fields("sru")).toEqual(sent);
      expect(await made.fields("oai")).toEqual(sent.filter((_, index) => (index + 1) % 10));
    },
  );
});
