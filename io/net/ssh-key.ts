import { createPrivateKey, type KeyObject } from "node:crypto";
import ssh2 from "ssh2";
import { SourceFailure } from "../failure.ts";

const TO_OPENSSH = 'Convert it with "puttygen KEY.ppk -O private-openssh -o KEY", or PuTTYgen\'s "Export OpenSSH key".';
const PASSPHRASE = 'its passphrase is missing or wrong. The passphrase goes in "password".';

/** The text of a private key in a form that ssh2 reads, or a failure that says why there is none. */
export function usableKey(text: string, passphrase: string | undefined): string {
  const refusal = (cause: string) => new SourceFailure("bad-address", `"privateKey" cannot be used: ${cause}`);
  if (/BEGIN (ENCRYPTED )?PRIVATE KEY/.test(text)) {
    try {
      return fromPkcs8(createPrivateKey({ key: text, passphrase: passphrase ?? "" }));
    } catch {
      throw refusal(text.includes("ENCRYPTED") ? PASSPHRASE : "it is damaged, or is not an RSA, ECDSA or Ed25519 key.");
    }
  }
  const parsed = ssh2.utils.parseKey(text, passphrase);
  if (parsed instanceof Error) {
    if (/passphrase/i.test(parsed.message)) throw refusal(PASSPHRASE);
    if (text.includes("PuTTY-User-Key-File")) throw refusal(`it is in a PuTTY format that is not read. ${TO_OPENSSH}`);
    throw refusal(`it is not a whole private key (${parsed.message}). Give the key's file, with its line breaks.`);
  }
  if (!parsed.isPrivateKey()) throw refusal('it is a public key. Give the private one: the file without ".pub".');
  return text;
}

/** ssh2 reads RSA and ECDSA keys in OpenSSL's older formats, and Ed25519 only in OpenSSH's own. */
function fromPkcs8(key: KeyObject): string {
  if (key.asymmetricKeyType !== "ed25519") {
    return key.export({ format: "pem", type: key.asymmetricKeyType === "ec" ? "sec1" : "pkcs1" }).toString();
  }
  const { x = "", d = "" } = key.export({ format: "jwk" });
  const [publicPart, seed] = [Buffer.from(x, "base64url"), Buffer.from(d, "base64url")];
  const publicKey = strings("ssh-ed25519", publicPart);
  // Two equal check numbers, the key, an empty comment, and padding to a multiple of 8 bytes.
  const privateKey = [
    Buffer.alloc(8),
    publicKey,
    strings(Buffer.concat([seed, publicPart]), ""),
    Buffer.of(1, 2, 3, 4, 5),
  ];
  const file = Buffer.concat([
    Buffer.from("openssh-key-v1\0"),
    strings("none", "none", ""),
    Buffer.of(0, 0, 0, 1),
    strings(publicKey, Buffer.concat(privateKey)),
  ]);
  const label = "OPENSSH PRIVATE KEY";
  return `-----BEGIN ${label}-----\n${file.toString("base64")}\n-----END ${label}-----\n`;
}

/** SSH writes a string after its length. */
function strings(...values: (string | Buffer)[]): Buffer {
  return Buffer.concat(values.flatMap((value) => [Buffer.of(0, 0, 0, value.length), Buffer.from(value)]));
}
