import { interfacesOf } from "../directory/interfaces.ts";
import type { Description, VirtualDocument } from "../record/document.ts";
import { tenDigits } from "../record/identifiers.ts";
import { inLinkOrder, type Opac, type OpacSettings, opacOf } from "./opac.ts";
import { searchLink } from "./search-link.ts";
import { address, asData, encode } from "./url.ts";

type Described = Pick<Description, "title"> &
  Partial<Pick<Description, "properLength" | "names" | "isbn" | "shortIsbn" | "issn" | "identifiers" | "level">>;
type Member = Parameters<typeof interfacesOf>[0];
type Linkable = Described & Pick<VirtualDocument, "id" | "madeId" | "linkId">;

/** The record in its member's OPAC: by its id, or failing that by a search that should find it. */
export function recordLink(member: Member, document: Linkable): string | undefined {
  for (const settings of interfacesFor(member, document)) {
    const url = trustedPermalink(settings, document) ?? knownItemLink(settings, document);
    if (url) return url;
  }
  return undefined;
}

/** Whether the member's OPAC has addresses for records, and this record has no id to make one with. */
export function lacksRecordLink(member: Member, document: Linkable): boolean {
  const [settings] = interfacesFor(member, document);
  return (
    settings !== undefined && prepare(opacOf(settings)).around !== undefined && !trustedPermalink(settings, document)
  );
}

const interfacesFor = (member: Member, { level }: Linkable): OpacSettings[] =>
  inLinkOrder(interfacesOf(member, level === "serial" ? "serials" : "monographs"));

/** Copied records keep the 001 of their source, which in this OPAC would lead to another record. */
function trustedPermalink(settings: OpacSettings, document: Linkable): string | undefined {
  const { ownId } = opacOf(settings);
  const { id, linkId, identifiers } = document;
  const isForeign =
    ownId && (!ownId.test(id.trim()) || identifiers?.some(({ scheme, value }) => scheme === "oclc" && value === id));
  return permalink(settings, isForeign ? { id, madeId: true, linkId, identifiers } : document);
}

/** The record's own address, if it has an id that the OPAC knows. */
export function permalink(settings: OpacSettings, document: Omit<Linkable, "title">): string | undefined {
  const opac = opacOf(settings);
  const { around, pattern } = prepare(opac);
  if (!around) return undefined;
  const own = document.madeId ? undefined : document.id;
  const control = document.identifiers?.find(({ scheme }) => scheme === opac.controlNumber)?.value;
  for (const candidate of [document.linkId, control, own]) {
    const other = opac.otherRecord?.match.exec(candidate ?? "");
    if (other && opac.otherRecord) return address(opac.otherRecord.record, opac, { id: other[1] });
    const id = candidate && rewrite(candidate.trim(), pattern, opac.id);
    if (id) return around.join(encode(opac.escaped ? asData(id, opac) : id, opac.encoding));
  }
  return undefined;
}

const prepared = new WeakMap<Opac, { around?: string[]; pattern: RegExp }>();

/** A build links a million records, so the address around the id is worked out once. */
function prepare(opac: Opac): { around?: string[]; pattern: RegExp } {
  let parts = prepared.get(opac);
  if (!parts) {
    const around = opac.record ? address(opac.record, opac, { id: "\0" })?.split("\0") : undefined;
    parts = { around, pattern: new RegExp(opac.id?.match ?? "^.*$") };
    prepared.set(opac, parts);
  }
  return parts;
}

function rewrite(id: string, pattern: RegExp, { replace, pad = 0 }: Opac["id"] = {}): string | undefined {
  if (!pattern.test(id)) return undefined;
  const rewritten = (replace === undefined ? id : id.replace(pattern, replace)).replace(/\p{Cs}/gu, "");
  return /^\.*$/.test(rewritten) ? undefined : rewritten.padStart(pad, "0");
}

/** A search for a publication: by ISBN or ISSN, then by title and author. */
export function knownItemLink(settings: OpacSettings, record: Described): string | undefined {
  const isbn = (record.shortIsbn && record.isbn && tenDigits(record.isbn[0])) || (record.isbn?.[0] ?? record.issn?.[0]);
  const author = (record.names?.find(({ primary }) => primary) ?? record.names?.[0])?.text;
  const byNumber = isbn ? searchLink(settings, { isbn }) : undefined;
  return (byNumber ?? searchLink(settings, { title: record.title.slice(0, record.properLength), author }))?.url;
}
