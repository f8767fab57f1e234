// What the elements around records mean: a collection, an OAI-PMH response, an SRU response.
import { SchedarioError } from "../../../model/errors.ts";
import { bytesOf, decodeUtf8 } from "../../charsets/code-pages.ts";
import { excerpt, rejected } from "../../findings.ts";
import type { Cut } from "../syntax.ts";
import { attribute, textContent } from "./text.ts";

/** An open element. Places are offsets in the file. */
export interface Element {
  name: string;
  local: string;
  start: number;
  contentStart: number;
  holds?: "marc" | "dc" | "mods";
  /** How many records had been found when it opened. */
  recordsBefore: number;
  firstChild?: string;
  /** What an OAI-PMH `<record>` says in its header. */
  header?: { identifier?: string; deleted: boolean };
}

const ENVELOPES = new Set(["collection", "modsCollection", "OAI-PMH", "searchRetrieveResponse", "ListRecords"]);
/** Documents that use Dublin Core to describe themselves. */
const OTHER_DOCUMENTS = new Set(["svg", "rss", "feed", "coreProperties", "package", "xmpmeta", "document-meta"]);

/** `raw` is a byte string. Envelopes are UTF-8 by their protocols. */
export const asText = (raw: string): string => textContent(decodeUtf8(bytesOf(raw))).trim();

/** Whether a root makes its file a catalogue even if it holds no record. Throws if it rules that out. */
export function isCatalogueRoot(root: string): boolean {
  if (/^html$/i.test(root)) throw new SchedarioError("it is a web page (HTML), not a catalogue.");
  if (OTHER_DOCUMENTS.has(root)) throw new SchedarioError(`it is an XML document (<${root}>) that holds no records.`);
  return ENVELOPES.has(root);
}

/** Gives an OAI-PMH header to its record. Returns it if it has none, and so stands for a record itself. */
export function enterHeader(markup: string, parent: Element | undefined): Element["header"] {
  const header = { deleted: attribute(markup, "status") === "deleted" };
  if (parent?.local === "record") parent.header ??= header;
  return parent?.local === "ListIdentifiers" || (header.deleted && parent?.local === "ListRecords")
    ? header
    : undefined;
}

/** An element closes with no record in it. If it stood for one, says what is to be made of it. */
export function closeRecordless(
  { local, header, firstChild }: Element,
  ancestors: Element[],
  content: () => string,
): Pick<Cut, "deleted" | "findings"> | undefined {
  const parent = ancestors.at(-1);
  const reject = (code: string, message: string): Pick<Cut, "findings"> => ({ findings: [rejected(code, message)] });
  if (local === "identifier" && parent?.local === "header") {
    const owner = ancestors.findLast((each) => each.header)?.header;
    if (owner) owner.identifier ??= asText(content()) || undefined;
  }
  if (header?.deleted && header.identifier) return { deleted: true };
  if (header) return reject("no-metadata", "The OAI-PMH header is not a deletion, but no metadata comes with it.");
  if (local === "recordData" && /^diagnostics?$/.test(firstChild ?? "")) {
    const words = asText(content().replaceAll("><", "> <")).replace(/\s+/g, " ");
    return reject("diagnostic", `The server sent a diagnostic for this record: ${words.slice(0, 300)}`);
  }
  if (firstChild && (local === "recordData" || (local === "metadata" && parent?.header?.deleted === false))) {
    const mend = "Ask the server for one of those.";
    return reject(
      "unknown-schema",
      `The record is a <${firstChild}>, which is not MARCXML, MODS or Dublin Core. ${mend}`,
    );
  }
  if (local !== "record" || ancestors.some((each) => each.holds || each.header?.deleted)) return undefined;
  return reject("not-a-record", `The record has no MARC field and no Dublin Core element: ${excerpt(content())}.`);
}
