import { interfacesOf } from "../directory/interfaces.ts";
import type { Description, VirtualDocument } from "../document.ts";
import { inLinkOrder, type Opac, type OpacSettings, opacOf } from "./opac.ts";
import { searchLink } from "./search-link.ts";
import { address, asData, encode } from "./url.ts";

type Described = Pick<Description, "title"> &
  Partial<Pick<Description, "properLength" | "names" | "isbn" | "issn" | "identifiers" | "level">>;
type Linkable = Described & Pick<VirtualDocument, "id" | "madeId" | "linkId">;

/** The record in its member's OPAC: by its id, or failing that by a search that should find it. */
export function recordLink(member: Parameters<typeof interfacesOf>[0], document: Linkable): string | undefined {
  const interfaces = interfacesOf(member, document.level === "serial" ? "serials" : "monographs");
  for (const settings of inLinkOrder(interfaces)) {
    const url = permalink(settings, document) ?? knownItemLink(settings, document);
    if (url) return url;
  }
  return undefined;
}

/** The record's own address, if it has an id that the OPAC knows. */
export function permalink(settings: OpacSettings, document: Omit<Linkable, "title">): string | undefined {
  const opac = opacOf(settings);
  if (!opac.record) return undefined;
  const own = document.madeId ? undefined : document.id;
  const control = document.identifiers?.find(({ scheme }) => scheme === opac.controlNumber)?.value;
  for (const candidate of [document.linkId, control, own]) {
    const id = candidate && rewrite(candidate.trim(), opac);
    if (id) return address(opac.record, opac, { id: encode(opac.escaped ? asData(id, opac) : id, opac.encoding) });
  }
  return undefined;
}

const patterns = new Map<string, RegExp>();

function rewrite(id: string, opac: Opac): string | undefined {
  const { match = "^.*$", replace = "$&", pad = 0 } = opac.id ?? {};
  const pattern = patterns.get(match) ?? new RegExp(match);
  patterns.set(match, pattern);
  if (!pattern.test(id)) return undefined;
  const rewritten = id.replace(pattern, replace).replace(/\p{Cs}/gu, "");
  return /^\.*$/.test(rewritten) ? undefined : rewritten.padStart(pad, "0");
}

/** A search for a publication: by ISBN or ISSN, then by title and author. */
export function knownItemLink(settings: OpacSettings, record: Described): string | undefined {
  const isbn = record.isbn?.[0] ?? record.issn?.[0];
  const author = (record.names?.find(({ primary }) => primary) ?? record.names?.[0])?.text;
  const byNumber = isbn ? searchLink(settings, { isbn }) : undefined;
  return (byNumber ?? searchLink(settings, { title: record.title.slice(0, record.properLength), author }))?.url;
}
