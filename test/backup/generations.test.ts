import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateIdentity } from "age-encryption";
import { afterEach, expect, test, vi } from "vitest";
import { backUp } from "../../backup/back-up.ts";
import { backupsHolding, Generations } from "../../backup/generations.ts";
import { silentReporter } from "../../model/progress.ts";
import { condaProgram, githubReleases, s3Server } from "../support/backup-peers.ts";
import { folder } from "../support/folder.ts";
import { books, consortium } from "../support/harvest.ts";
import { iso2709 } from "../support/marc.ts";
import { findProgram, needs, program } from "../support/needs.ts";
import { NEEDS, sftpServer } from "../support/peers.ts";

const KEY = await generateIdentity();
const MEMBERS = ["a", "b"].map((id) => ({ id, sources: [{ file: `${id}.mrc` }] }));
const FILES = { "a.mrc": iso2709(books(60)), "b.mrc": iso2709(books(3, { title: "Secret" })) };
afterEach(() => vi.unstubAllEnvs());

async function backedUp(settings) {
  const backup = { to: "backups", passphrase: KEY, keep: 2, proxy: "none", ...settings };
  const made = consortium({ backup, members: MEMBERS }, FILES);
  await made.harvestAll();
  const reporter = { ...silentReporter, warn: (message) => made.warnings.push(message) };
  const open = async () => Generations.open(await made.project(), reporter);
  return Object.assign(made, {
    backup,
    backUp: async (accepted = []) => backUp(await made.project(), await open(), { accepted, verified: [], reporter }),
    numbers: async () => (await (await open()).list()).map((name) => Number(name.split("-")[1])),
  });
}

/** Three nights, then the loss of the store. */
async function keepsAndRestores(made) {
  expect(await made.numbers()).toEqual([]);
  for (const count of [61, 62, 63]) {
    made.write({ "a.mrc": iso2709(books(count)) });
    await made.harvestAll();
    await made.backUp();
  }
  expect(await made.numbers()).toEqual([3, 2]);
  rmSync(made.store, { recursive: true });
  expect((await made.restore(undefined)).members.map(({ records }) => records)).toEqual([63, 3]);
}

test("a folder keeps the last backups, in their order whatever the clock says", async () => {
  const made = await backedUp();
  await keepsAndRestores(made);
  vi.setSystemTime("2001-01-01");
  const { name } = await made.backUp().finally(() => vi.useRealTimers());
  expect([name, await made.numbers()]).toEqual(["schedario-000004-2001-01-01.tar.gz.age", [4, 3]]);
  expect(await backupsHolding(await made.project(), "b")).toHaveLength(2);
  expect(await backupsHolding(await made.project(), "c")).toEqual([]);
});

test("a passphrase opens its backup, and another neither opens nor deletes it", async () => {
  const made = await backedUp({ passphrase: "tre civette", keep: 1 });
  const { name } = await made.backUp();
  expect(readFileSync(join(made.root, "backups", name), "latin1")).toMatch(/^age-encryption.org\/v1\n-> scrypt /);
  made.configure({ backup: { ...made.backup, passphrase: KEY }, members: MEMBERS });
  await expect(made.restore(name, { force: true })).rejects.toThrow(/passphrase does not open/);
  await made.backUp();
  expect([await made.numbers(), made.warnings.at(-1)]).toEqual([[2, 1], expect.stringMatching(/another passphrase/)]);
});

needs("without Schedario", [condaProgram("age", "age")], () => {
  test("age and tar open a backup", async () => {
    const made = await backedUp();
    const { name } = await made.backUp();
    const into = folder({ key: KEY });
    const input = execFileSync(findProgram("age"), ["-d", "-i", "key", join(made.root, "backups", name)], {
      cwd: into,
    });
    execFileSync("tar", ["xz"], { cwd: into, input });
    expect(readFileSync(join(into, "a.sqlite")).equals(readFileSync(join(made.store, "a.sqlite")))).toBe(true);
  });
});

test.each([
  ["emptied", (made) => truncateSync(join(made.store, "a.sqlite")), /damaged.*No backup was made/],
  ["gone", (made) => rmSync(join(made.store, "a.sqlite")), /had 60 records, and is gone.*No backup was made/],
  [
    "harvested afresh from a short export",
    async (made) => {
      rmSync(made.store, { recursive: true });
      made.write({ "a.mrc": iso2709(books(5)) });
      await made.harvestAll();
    },
    /has 5 of the 60 records of a/,
  ],
])("a store with a member %s displaces no backup", async (_, harm, message) => {
  const made = await backedUp({ keep: 1 });
  await made.backUp();
  await harm(made);
  await expect(made.backUp()).rejects.toThrow(message);
  expect(await made.numbers()).toEqual([1]);
});

test("after an accepted removal or a member's leaving, the fuller backup stays one more night", async () => {
  const made = await backedUp({ keep: 1 });
  await made.backUp();
  made.write({ "a.mrc": iso2709(books(5)) });
  await made.harvestAll({ acceptRemovals: true });
  made.configure({ backup: made.backup, members: MEMBERS.slice(0, 1) });
  rmSync(join(made.store, "b.sqlite"));
  await made.backUp();
  expect(await made.numbers()).toEqual([2, 1]);
  await made.backUp();
  expect(await made.numbers()).toEqual([3]);
});

test.each([
  ["a changed byte", (bytes) => bytes.fill(bytes.at(-20) ^ 1, bytes.length - 20, bytes.length - 19)],
  ["its end cut off", (bytes) => bytes.subarray(0, -16)],
  ["nothing in it", () => ""],
])("a backup with %s is refused whole", async (_, harm) => {
  const made = await backedUp();
  const path = join(made.root, "backups", (await made.backUp()).name);
  writeFileSync(path, harm(readFileSync(path)));
  rmSync(made.store, { recursive: true });
  await expect(made.restore(path)).rejects.toThrow(/not a whole Schedario backup.*store was not changed/);
  expect(readdirSync(made.store)).toEqual([]);
});

test.each([
  [{ to: "dist/backups" }, /would be published with the site/],
  [{ to: "store/backups" }, /would be lost with the store/],
  [{ to: "github-release", passphrase: undefined }, /needs a "passphrase"/],
  [{ to: "ftp://example.org/x" }, /must be a folder, an sftp/],
  [{ region: "eu-south-1" }, /means nothing here/],
  [{ passphrase: ["$", "{NO_SUCH_SECRET}"].join("") }, /backup.passphrase.*NO_SUCH_SECRET is not set/],
])("the settings %j are refused", async (settings, message) => {
  await expect(backedUp(settings).then((made) => made.backUp())).rejects.toThrow(message);
});

needs("OpenSSH", NEEDS.sftp(), () => {
  test("keeps backups in a folder that it has to make, and another host key is refused", async () => {
    const { address, ...access } = await sftpServer("", { writable: true });
    const made = await backedUp({ to: `sftp://${address}${folder()}/new/a%20b`, ...access });
    await keepsAndRestores(made);
    made.configure({ backup: { ...made.backup, hostKey: "SHA256:other" }, members: MEMBERS });
    await expect(made.backUp()).rejects.toThrow(/host key/);
  });
});

needs("SeaweedFS", [condaProgram("weed", "seaweedfs")], () => {
  let server;
  const s3 = async () => (server ??= await s3Server(["closed", "open", "site"]));

  test("keeps backups, and names wrong keys", async () => {
    const made = await backedUp({ to: "s3://closed/città 1/", ...(await s3()) });
    await keepsAndRestores(made);
    made.configure({ backup: { ...made.backup, secretKey: "wrong" }, members: MEMBERS });
    await expect(made.backUp()).rejects.toThrow(/s3:\/\/closed.*HTTP 403.*Check the keys/);
  });

  test("takes an unencrypted backup only where strangers cannot read it", async () => {
    const plain = async (to) => (await backedUp({ to, passphrase: undefined, ...(await s3()) })).backUp();
    expect((await plain("s3://closed")).name).toMatch(/\.tar\.gz$/);
    await expect(plain("s3://open")).rejects.toThrow(/Anyone could read/);
  });

  needs("with the AWS command", [program("aws", "awscli")], () => {
    test("the manual's recipe publishes a site, and then replaces it with just the new files", async () => {
      const { endpoint, accessKey, secretKey } = await s3();
      const manual = readFileSync(join(import.meta.dirname, "../../docs/deploy.md"), "utf8").replaceAll(
        "BUCKET",
        "site",
      );
      const [policy, deploy] = [/aws s3api put-bucket-policy.*?\}'/s, /aws s3 sync.*?(?=```)/s].map(
        (each) => each.exec(manual)[0],
      );
      const home = folder();
      const env = {
        PATH: process.env.PATH,
        HOME: home,
        AWS_EC2_METADATA_DISABLED: "true",
        AWS_DEFAULT_REGION: "us-east-1",
      };
      Object.assign(env, { AWS_ACCESS_KEY_ID: accessKey, AWS_SECRET_ACCESS_KEY: secretKey });
      // Older releases of the command take the endpoint only as a flag.
      writeFileSync(join(home, "aws"), `#!/bin/sh\nexec "${findProgram("aws")}" --endpoint-url ${endpoint} "$@"`, {
        mode: 0o755,
      });
      env.PATH = `${home}:${env.PATH}`;
      const lasting = ["offline.json", "offline/index.html", "offline-x.html", "data/manifest.json"];
      const publish = (script, names) =>
        execFileSync("sh", ["-ec", script], {
          env,
          cwd: folder(Object.fromEntries(names.map((name) => [`dist/${name}`, name]))),
        });
      publish(`${policy}\n${deploy.split("&&")[1]}`, [...lasting, "old page.html"]);
      publish(deploy, [...lasting, "data/new.gz"]);
      const ask = (name) => fetch(`${endpoint}/site/${name}`);
      const answers = await Promise.all(["data/new.gz", ...lasting, "old page.html"].map(ask));
      expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200, 404]);
      expect(answers[0].headers.get("cache-control")).toContain("immutable");
    });
  });
});

test("a draft release on GitHub keeps backups through paging, a failed upload and a rate limit", async () => {
  const github = await githubReleases("s3cret-token");
  vi.stubEnv("GITHUB_API_URL", github.api);
  const made = await backedUp({ to: "github-release", repository: "town/catalogue", token: "s3cret-token" });
  github.failures.push([502], [201], [403, { "retry-after": "0.1" }]);
  await keepsAndRestores(made);
  expect([github.releases.length, github.releases[2].draft, github.assets.length, github.leaked]).toEqual([
    3,
    true,
    2,
    false,
  ]);
  made.configure({ backup: { ...made.backup, token: "expired" }, members: MEMBERS });
  await expect(made.backUp()).rejects.toThrow(/github-release: HTTP 401.*Check the token/);
});
