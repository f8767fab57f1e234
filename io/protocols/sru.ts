import { SourceFailure, serverWords } from "../failure.ts";
import { child, children, type Element, inUtf8, readEnvelope, textOf } from "./envelope.ts";

export interface SruRequest {
  version: string;
  /** CQL. */
  query: string;
  /** Counted from 1. */
  start: number;
  count: number;
  schema?: string;
}

export interface SruDiagnostic {
  /** Its number in `info:srw/diagnostic/1/`, or 0. */
  diagnostic: number;
  message: string;
}

/** A position of the result set: a record as XML, or the server's reason for not sending it. */
export type SruRecord = ({ bytes: Buffer } | SruDiagnostic) & { position?: number };

export interface SruResponse {
  total?: number;
  records: SruRecord[];
  diagnostics: SruDiagnostic[];
}

/** XML is the default packing of every version, and each refuses the other's parameter for it, so none is sent. */
export function sruQuery({ version, query, start, count, schema }: SruRequest): string {
  const parameters = {
    version,
    operation: "searchRetrieve",
    query,
    startRecord: start,
    maximumRecords: count,
    recordSchema: schema,
  };
  return Object.entries(parameters)
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${encodeURIComponent(value)}`))
    .join("&");
}

/** Reads a searchRetrieve response of SRU 1.1, 1.2 or 2.0. */
export function readSruResponse(bytes: Buffer): SruResponse {
  // A server that cannot follow a request may explain itself instead.
  const roots = ["searchRetrieveResponse", "explainResponse", "diagnostics"];
  const root = readEnvelope(inUtf8(bytes), roots, ["recordData", "extraRecordData"]);
  const count = textOf(child(root, "numberOfRecords"));
  const list = root.name === "diagnostics" ? root : child(root, "diagnostics");
  const diagnostics = (list?.children ?? []).map(diagnosticOf);
  if (!/^\d+$/.test(count) && diagnostics.length === 0) {
    throw new SourceFailure(
      "protocol",
      "the response gives no number of records. Check that the address is an SRU database.",
    );
  }
  const records = children(child(root, "records"), "record").map((record) => {
    const position = Number(textOf(child(record, "recordPosition"))) || undefined;
    return { ...payloadOf(child(record, "recordData")), position };
  });
  return { total: /^\d+$/.test(count) ? Number(count) : undefined, records, diagnostics };
}

function payloadOf(data: Element | undefined): SruRecord {
  const sent = data?.content.trim() ?? "";
  const isEscaped = /^(&|<!\[CDATA\[)/.test(sent);
  const xml = isEscaped ? Buffer.from(textOf(data)).toString("latin1") : sent;
  const bytes = Buffer.from(xml.replace(/^<\?xml[^>]*>\s*/, ""), "latin1");
  if (/^(<\?[^>]*>\s*)?<([\w.-]+:)?diagnostics?[\s>]/.test(xml))
    return diagnosticOf(readEnvelope(bytes, ["diagnostic"], []));
  return xml.startsWith("<") ? { bytes } : { diagnostic: 0, message: "the server sent no XML for this record" };
}

function diagnosticOf(element: Element): SruDiagnostic {
  const [uri, message, details] = ["uri", "message", "details"].map((name) =>
    serverWords(textOf(child(element, name))),
  );
  const diagnostic = Number(/^info:srw\/diagnostic\/1\/(\d+)$/.exec(uri)?.[1] ?? 0);
  const words = [message, details].filter(Boolean).join(": ");
  return { diagnostic, message: `SRU diagnostic ${diagnostic || uri}${words && ` (${words})`}` };
}
