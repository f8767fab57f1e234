import { normalIsbn } from "../../../model/record/identifiers.ts";
import { idValue } from "../../../project/ledger/ledger.ts";

/** How people name a record: MEMBER:ID, a union record's id or address, or isbn:NUMBER. */
export type Reference =
  { kind: "source"; member: string; id: string } | { kind: "union"; id: string } | { kind: "isbn"; id: string };

export function parseReference(written: string): Reference | undefined {
  const text = written.trim();
  const isAddress = /^(https?|file):\/\//i.test(text) || !text.includes(":");
  const inAddress = isAddress ? /(?:[?&]record=|\brecords\/)([a-z\d]+)/i.exec(text)?.[1] : undefined;
  const union = (inAddress ?? text).toLowerCase();
  if (idValue(union) !== undefined) return { kind: "union", id: union };
  if (/^(isbn[:\s]|[\d -]+x?$)/i.test(text)) {
    const isbn = normalIsbn(text);
    return isbn ? { kind: "isbn", id: isbn } : undefined;
  }
  const [, member, id] = /^([^:\s]+)\s*:\s*(.+)$/s.exec(text) ?? [];
  return isAddress || id === undefined ? undefined : { kind: "source", member, id };
}

export function referenceText(reference: Reference): string {
  if (reference.kind === "union") return reference.id;
  return `${reference.kind === "isbn" ? "isbn" : reference.member}:${reference.id}`;
}
