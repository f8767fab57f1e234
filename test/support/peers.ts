// Real servers on loopback. Zebra and the OAI-PMH provider are configured by copies of ../shared/peers.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { userInfo } from "node:os";
import { join } from "node:path";
import { folder } from "./folder.ts";
import { deadPort, started } from "./live-targets.ts";
import { findProgram, program, shared, sharedPath } from "./needs.ts";

const PYTHON = "/usr/bin/python3";
const run = (command, args, cwd) => execFileSync(command, args, { cwd, stdio: "pipe" }).toString();

function succeeds(command, args, need) {
  try {
    run(command, args);
  } catch {
    return need;
  }
}

export const NEEDS = {
  zebra: () => [program("zebrasrv", "idzebra-2.0"), shared("peers")],
  oai: () => [
    succeeds(
      "perl",
      ["-e", 'exit !grep -f "$_/Dancer/Plugin/Catmandu/OAI.pm", @INC'],
      "libdancer-plugin-catmandu-oai-perl",
    ),
    shared("peers"),
  ],
  ftp: () => [
    succeeds(PYTHON, ["-c", "import pyftpdlib, OpenSSL"], "python3-pyftpdlib and python3-openssl"),
    ...NEEDS.tls(),
  ],
  sftp: () => [program("sshd", "openssh-server")],
  tls: () => [program("openssl", "openssl")],
};

function peer(name, files, edit = (text) => text) {
  const names = readdirSync(sharedPath("peers", name));
  const copies = names.map((file) => [file, edit(readFileSync(sharedPath("peers", name, file), "utf8"))]);
  return folder({ ...Object.fromEntries(copies), ...files });
}

/** MARC 21 over Z39.50, in the database `books`. `options` go to zebrasrv. Each of these gives `127.0.0.1:PORT`. */
export async function zebraIso(bytes, options = []) {
  const [address, root] = [await deadPort(), peer("zebra", { "records.mrc": bytes })];
  run("zebraidx", ["-d", "books", "update", "records.mrc"], root);
  return started(address, "zebrasrv", [...options, `tcp:${address}`], root);
}

/** MARCXML over SRU, and as `syntax` (`unimarc` or `usmarc`) over Z39.50. */
export async function zebraXml(xml, syntax) {
  const address = await deadPort();
  const edit = (text) => text.replace(/127\.0\.0\.1:\d+/, address).replace('syntax="unimarc"', `syntax="${syntax}"`);
  const root = peer("zebra-dom", { "records.xml": xml }, edit);
  run("zebraidx", ["-d", "books", "update", "records.xml"], root);
  return started(address, "zebrasrv", ["-f", "server.xml"], root);
}

/** Serves /oai in pages of ten, and lists every tenth record as deleted. */
export async function catmandu(xml) {
  const address = await deadPort();
  return started(
    address,
    "perl",
    ["provider.pl", "records.xml", address.split(":")[1]],
    peer("oai", { "records.xml": xml }),
  );
}

/** A certificate for 127.0.0.1 that is its own authority: the paths of its files. */
export function certificate() {
  const root = folder();
  const options = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -keyout key.pem -out cert.pem";
  run("openssl", [...options.split(" "), "-subj", "/CN=Test", "-addext", "subjectAltName=IP:127.0.0.1"], root);
  return { key: join(root, "key.pem"), cert: join(root, "cert.pem") };
}

/** A certificate for 127.0.0.1 under an intermediate authority: the paths of its files, and of both authorities'. */
export function certificateChain() {
  const root = folder();
  const issue = (name, issuer, ...more) => {
    const signing = issuer ? ` -CA ${issuer}.pem -CAkey ${issuer}.key` : "";
    const options = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 2 -subj /CN=${name}${signing}`;
    run("openssl", [...options.split(" "), "-keyout", `${name}.key`, "-out", `${name}.pem`, ...more], root);
    return join(root, `${name}.pem`);
  };
  const [top, intermediate] = [issue("top"), issue("intermediate", "top")];
  const cert = issue("server", "intermediate", "-addext", "subjectAltName=IP:127.0.0.1");
  return { top, intermediate, cert, key: join(root, "server.key") };
}

const FTP_SERVER = `
import sys
from pyftpdlib import authorizers, handlers, servers
port, home, user, password, cert, key = sys.argv[1:]
class Data(handlers.TLS_DTPHandler):
    # pyftpdlib 1.5.7 takes a TLS greeting that comes before the transfer command for a hang-up, from curl too.
    def readable(self):
        return not self._ssl_established or super().readable()
handler = handlers.TLS_FTPHandler
handler.dtp_handler = Data
handler.certfile, handler.keyfile, handler.auth_failed_timeout = cert, key, 0.01
handler.authorizer = authorizers.DummyAuthorizer()
handler.authorizer.add_user(user, password, home)
servers.FTPServer(("127.0.0.1", int(port)), handler).serve_forever()
`;

/** Serves `home` over FTP, with TLS if the client asks. */
export async function ftpServer(home, { user, password, cert, key }) {
  const address = await deadPort();
  return started(address, PYTHON, ["-c", FTP_SERVER, address.split(":")[1], home, user, password, cert, key], home);
}

/** Serves `home` to anonymous users, without making it their root. `settings` are further lines of vsftpd.conf. */
export async function vsftpd(home, settings = []) {
  const address = await deadPort();
  const lines = [
    ...["listen", "run_as_launching_user", "anonymous_enable"].map((name) => `${name}=YES`),
    ...["seccomp_sandbox", "anon_world_readable_only", "isolate", "isolate_network"].map((name) => `${name}=NO`),
    "listen_address=127.0.0.1",
    `listen_port=${address.split(":")[1]}`,
    `anon_root=${home}`,
    ...settings,
  ];
  const root = folder({ "vsftpd.conf": `${lines.join("\n")}\n` });
  return started(address, findProgram("vsftpd"), [join(root, "vsftpd.conf")], home);
}

/** OpenSSH, offering only SFTP, and only to this user with a key made here. `hostKeys` are types of key. */
export async function sftpServer(passphrase, { writable, hostKeys: types = ["ed25519"], settings: more = [] } = {}) {
  const [address, root] = [await deadPort(), folder()];
  for (const type of types)
    run("ssh-keygen", ["-t", type, ...(type === "rsa" ? ["-b", "2048"] : []), "-N", "", "-f", type], root);
  run("ssh-keygen", ["-t", "ed25519", "-a", "1", "-N", passphrase, "-f", "user"], root);
  // Run as root, sshd needs the folder that its system service would make.
  if (userInfo().uid === 0) mkdirSync("/run/sshd", { recursive: true });
  const settings = [
    `ListenAddress ${address}`,
    ...types.map((type) => `HostKey ${join(root, type)}`),
    ...more,
    `AuthorizedKeysFile ${join(root, "user.pub")}`,
    "AuthenticationMethods publickey",
    "StrictModes no",
    "PidFile none",
    "UsePAM yes",
    "DisableForwarding yes",
    "Subsystem sftp internal-sftp",
    `ForceCommand internal-sftp${writable ? "" : " -R"}`,
  ];
  await started(
    address,
    findProgram("sshd"),
    ["-D", "-e", "-f", "/dev/null", ...settings.flatMap((line) => ["-o", line])],
    root,
  );
  const hostKeys = types.map((type) => run("ssh-keygen", ["-l", "-f", `${type}.pub`], root).split(" ")[1]);
  const server = { address, username: userInfo().username, privateKey: join(root, "user"), hostKey: hostKeys[0] };
  return types.length > 1 ? { ...server, hostKeys } : server;
}
