// Archives are encrypted in the age format (age-encryption.org/v1), so that the age command opens them too.
import { SchedarioError } from "../model/errors.ts";

export type Bytes = AsyncIterable<Uint8Array>;

const SIGNATURE = "age-encryption.org/";

/** The archive is encrypted, and the passphrase is missing or is another one. */
export class WrongPassphrase extends SchedarioError {}

/** A key from age-keygen may stand for the passphrase. It is quicker, since it needs no stretching. */
const isKey = (passphrase: string): boolean => passphrase.startsWith("AGE-SECRET-KEY-");

function webStream(bytes: Bytes): ReadableStream<Uint8Array> {
  const chunks = bytes[Symbol.asyncIterator]();
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
}

/** With no passphrase, the bytes pass as they are. */
export async function* encrypted(bytes: Bytes, passphrase: string | undefined): Bytes {
  if (!passphrase) return yield* bytes;
  const { Encrypter, identityToRecipient } = await import("age-encryption");
  const encrypter = new Encrypter();
  if (isKey(passphrase)) encrypter.addRecipient(await identityToRecipient(passphrase));
  else encrypter.setPassphrase(passphrase);
  yield* (await encrypter.encrypt(webStream(bytes))) as unknown as Bytes;
}

/** Bytes that are not encrypted pass as they are. `place` names them in an error. */
export async function* decrypted(bytes: Bytes, passphrase: string | undefined, place: string): Bytes {
  const chunks = bytes[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < SIGNATURE.length) {
    const { done, value } = await chunks.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* rejoined(): Bytes {
    yield head;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  if (head.toString("latin1", 0, SIGNATURE.length) !== SIGNATURE) return yield* rejoined();
  const mend = 'Give the passphrase that it was written with as "backup.passphrase", or in BACKUP_PASSPHRASE.';
  if (!passphrase) throw new WrongPassphrase(`${place} is encrypted. ${mend}`);
  const { Decrypter } = await import("age-encryption");
  const decrypter = new Decrypter();
  if (isKey(passphrase)) decrypter.addIdentity(passphrase);
  else decrypter.addPassphrase(passphrase);
  yield* (await decrypter.decrypt(webStream(rejoined())).catch((error) => {
    if (!/no identity matched/.test(error.message)) throw error;
    throw new WrongPassphrase(`The passphrase does not open ${place}. ${mend}`);
  })) as unknown as Bytes;
}
