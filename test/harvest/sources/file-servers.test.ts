import { execFileSync } from "node:child_process";
import { createPrivateKey, generateKeyPairSync } from "node:crypto";
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folder } from "../../support/folder.ts";
import { books, consortium } from "../../support/harvest.ts";
import { iso2709 } from "../../support/marc.ts";
import { needs, program } from "../../support/needs.ts";
import { certificate, NEEDS, sftpServer, vsftpd } from "../../support/peers.ts";

const FILE = iso2709(books(3));
const harvestOne = (source) => consortium([{ retries: 0, ...source }]).harvest();
const recordsOf = async (source) => {
  const { records, failures } = await harvestOne(source);
  return failures[0]?.message ?? records;
};

/** By name December comes first, and its file is in capitals. */
async function expectNewest(sourceAt) {
  const root = folder({
    "out/novembre 2026.mrc": iso2709(books(5)),
    "out/DICEMBRE 2026.MRC": iso2709(books(3, { title: "New" })),
    "lists/gone.txt": "r2\n",
  });
  const made = consortium([
    { ...sourceAt(`${root}/out/*.mrc`), take: "newest", deletions: ["../lists/*.txt", "none.txt"] },
  ]);
  expect((await made.harvest()).failures).toEqual([]);
  expect(await made.titles()).toEqual(["New 1", "New 3"]);
}

needs("vsftpd", [program("vsftpd", "vsftpd"), ...NEEDS.tls()], () => {
  let [home, address] = [];
  beforeAll(async () => {
    home = folder({ "out/a.mrc": FILE, "Export [2024]/a.mrc": FILE, "utf/città.mrc": FILE, "latin/readme": "" });
    writeFileSync(Buffer.from(`${home}/latin/città.mrc`, "latin1"), FILE);
    address = await vsftpd(home);
  });

  test.each([
    ["from the folder of signing in", () => "/out/*.mrc"],
    ["from the root", () => `${home}/out/*.mrc`],
    ["in a folder whose name looks like a pattern", () => "/Export [2024]/*.mrc"],
    ["with a name in UTF-8", () => "/utf/*.mrc"],
    ["with a name in Latin-1, by a pattern", () => "/latin/*.mrc"],
    ["with a name in Latin-1, by that name", () => "/latin/città.mrc"],
    ["with a name in Latin-1, escaped as such", () => "/latin/citt%E0.mrc"],
  ])("gives a file %s", async (_, path) => expect(await recordsOf({ url: `ftp://${address}${path()}` })).toBe(3));

  test("gives the newest export, less its deletions", () =>
    expectNewest((path) => ({ url: `ftp://${address}${path}` })));

  test("says that a folder is not there", async () => {
    expect(await recordsOf({ url: `ftp://${address}/nowhere/*.mrc` })).toMatch(/550.*Check the path/);
  });

  test("behind NAT is reached at the configured host, whichever it names", async () => {
    const natted = await vsftpd(home, ["cmds_denied=EPSV", "pasv_address=127.0.0.2"]);
    expect(await recordsOf({ url: `ftp://${natted}/out/` })).toBe(3);
  });

  test("gives files over TLS, and a wrong scheme is named as the cause", async () => {
    const { cert, key } = certificate();
    const tls = ["ssl_enable", "allow_anon_ssl", "force_anon_logins_ssl", "force_anon_data_ssl"].map(
      (name) => `${name}=YES`,
    );
    const secure = await vsftpd(home, [...tls, `rsa_cert_file=${cert}`, `rsa_private_key_file=${key}`]);
    expect(await recordsOf({ url: `ftps://${secure}/out/`, ca: cert })).toBe(3);
    expect(await recordsOf({ url: `ftp://${secure}/out/` })).toContain('write "ftps://"');
    expect(await recordsOf({ url: `ftps://${address}/out/` })).toContain("does not offer TLS");
  });
});

needs("OpenSSH", [...NEEDS.sftp(), program("puttygen", "putty-tools")], () => {
  let [home, server, source] = [];
  const sourceOf = ({ address, username, privateKey }) => ({
    url: `sftp://${address}${home}/a.mrc`,
    username,
    privateKey,
  });
  beforeAll(async () => {
    home = folder({ "a.mrc": FILE });
    server = await sftpServer("", { hostKeys: ["ed25519", "ecdsa", "rsa"] });
    source = sourceOf(server);
  });

  test("gives the newest export, less its deletions", () =>
    expectNewest((path) => ({ ...source, url: `sftp://${server.address}${path}` })));

  test("is known by any of its host keys, and by no other", async () => {
    for (const hostKey of server.hostKeys.slice(1)) expect(await recordsOf({ ...source, hostKey })).toBe(3);
    expect(await recordsOf({ ...source, hostKey: "SHA256:other" })).toContain(`is ${server.hostKey}, not SHA256:other`);
  });

  test.each([
    ["rsa", { modulusLength: 2048 }],
    ["ec", { namedCurve: "P-256" }],
    ["ed25519", {}],
  ])("takes an encrypted PKCS#8 key of type %s", async (type, options) => {
    const encoding = { type: "pkcs8", format: "pem", cipher: "aes-256-cbc", passphrase: "open up" };
    const { privateKey } = generateKeyPairSync(type, { ...options, privateKeyEncoding: encoding });
    appendFileSync(
      `${server.privateKey}.pub`,
      authorizedKey(createPrivateKey({ key: privateKey, passphrase: "open up" })),
    );
    expect(await recordsOf({ ...source, privateKey, password: "open up" })).toBe(3);
    expect(await recordsOf({ ...source, privateKey, password: "shut" })).toContain("passphrase is missing or wrong");
  });

  test("has a key that cannot be used named for what it is", async () => {
    const ppk = join(folder(), "key.ppk");
    execFileSync("puttygen", [server.privateKey, "-o", ppk]);
    for (const privateKey of [ppk, readFileSync(ppk, "utf8")]) {
      expect(await recordsOf({ ...source, privateKey })).toMatch(/PuTTY format.*puttygen KEY.ppk -O private-openssh/);
    }
    const publicKey = readFileSync(`${server.privateKey}.pub`, "utf8").split("\n")[0];
    const privateKey = join(folder({ "key.pub": publicKey }), "key.pub");
    expect(await recordsOf({ ...source, privateKey })).toContain("it is a public key");
  });

  test("with only old algorithms is used, unless they are too weak, which is then the cause given", async () => {
    const old = await sftpServer("", { settings: ["KexAlgorithms diffie-hellman-group14-sha1", "Ciphers aes128-cbc"] });
    expect(await recordsOf(sourceOf(old))).toBe(3);
    const weak = await sftpServer("", { settings: ["KexAlgorithms diffie-hellman-group1-sha1"] });
    expect(await recordsOf(sourceOf(weak))).toMatch(
      /^protocol error.*no key exchange algorithm.*update its SSH server/,
    );
  });
});

/** A line of authorized_keys, written from the key's numbers. */
function authorizedKey(key) {
  const { kty, ...parts } = key.export({ format: "jwk" });
  const bytes = (name, lead = []) => Buffer.concat([Buffer.from(lead), Buffer.from(parts[name], "base64url")]);
  const strings = {
    RSA: () => ["ssh-rsa", bytes("e"), bytes("n", [0])],
    EC: () => ["ecdsa-sha2-nistp256", "nistp256", Buffer.concat([bytes("x", [4]), bytes("y")])],
    OKP: () => ["ssh-ed25519", bytes("x")],
  }[kty]();
  const blob = strings.flatMap((each) => [Buffer.of(0, 0, each.length >> 8, each.length & 255), Buffer.from(each)]);
  return `${strings[0]} ${Buffer.concat(blob).toString("base64")}\n`;
}
