import { escapeXml } from "../../records/formats/write/marcxml.ts";
import type { Database } from "../databases.ts";
import type { ServerLimits } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import type { Build } from "../site.ts";

export type Operation = "searchRetrieve" | "scan" | "explain";

export interface SruRequest {
  dialect: Dialect;
  build: Build;
  database: Database;
  limits: ServerLimits;
  /** The server's address, as the client wrote it. */
  origin: URL;
}

export const VERSIONS = ["1.1", "1.2", "2.0"];

const OASIS = "http://docs.oasis-open.org/ns/search-ws";

const MESSAGES: Record<number, string> = {
  2: "System temporarily unavailable",
  4: "Unsupported operation",
  5: "Unsupported version",
  6: "Unsupported parameter value",
  7: "Mandatory parameter not supplied",
  8: "Unsupported parameter",
  12: "Too many characters in query",
  15: "Unsupported context set",
  16: "Unsupported index",
  19: "Unsupported relation",
  20: "Unsupported relation modifier",
  22: "Unsupported combination of relation and index",
  27: "Empty term unsupported",
  29: "Masked words too short",
  31: "Anchoring character not supported",
  32: "Anchoring character in unsupported position",
  36: "Term in invalid format for index or relation",
  38: "Too many boolean operators in query",
  39: "Proximity not supported",
  40: "Unsupported proximity relation",
  41: "Unsupported proximity distance",
  42: "Unsupported proximity unit",
  46: "Unsupported boolean modifier",
  49: "Masking character in unsupported position",
  61: "First record position out of range",
  66: "Unknown schema for retrieval",
  71: "Unsupported record packing",
  72: "XPath retrieval unsupported",
  82: "Unsupported sort sequence",
  84: "Too many sort keys to sort",
  88: "Unsupported path for sort",
  91: "Unsupported case",
  92: "Unsupported missing value action",
  110: "Stylesheets not supported",
  120: "Response position out of range",
  121: "Too many terms requested",
  235: "Database does not exist",
};

/** One request, and the way that its version of SRU words the answer. */
export class Dialect {
  readonly parameters: URLSearchParams;
  readonly version: string;
  readonly operation: Operation;

  constructor(parameters: URLSearchParams) {
    this.parameters = parameters;
    const [version, operation] = [parameters.get("version"), parameters.get("operation")];
    // 2.0 dropped both parameters, so a request that names an operation and no version is an older client's.
    const implied = operation && !version ? "1.2" : "2.0";
    this.version = version && VERSIONS.includes(version) ? version : version && version < "2" ? "1.2" : implied;
    const asked =
      operation || (parameters.has("query") ? "searchRetrieve" : parameters.has("scanClause") ? "scan" : "");
    this.operation = asked === "searchRetrieve" || asked === "scan" ? asked : "explain";
  }

  required(name: string): string {
    const value = this.parameters.get(name);
    if (!value?.trim()) throw new Refusal(7, name);
    return value;
  }

  number(name: string, fallback: number, least: number): number {
    const value = this.parameters.get(name)?.trim();
    if (value && (!/^\d{1,10}$/.test(value) || Number(value) < least)) throw new Refusal(6, name);
    return value ? Number(value) : fallback;
  }

  element(name: string, content: string | number | undefined): string {
    return content === undefined || content === "" ? "" : `<zs:${name}>${content}</zs:${name}>`;
  }

  /** `xml` or `string`. Clients of 2.0 still send it under its old name. */
  get packing(): string {
    const old = this.parameters.get("recordPacking")?.replace(/^(un)?packed$/, "");
    const packing = this.parameters.get("recordXMLEscaping") || old || "xml";
    if (packing !== "xml" && packing !== "string") throw new Refusal(71, packing);
    return packing;
  }

  record(schema: string, xml: string, position?: number): string {
    const { packing } = this;
    return this.element(
      "record",
      this.element("recordSchema", schema) +
        this.element(this.version === "2.0" ? "recordXMLEscaping" : "recordPacking", packing) +
        this.element("recordData", packing === "xml" ? xml : escapeXml(xml)) +
        this.element("recordPosition", position),
    );
  }

  diagnostic({ condition, details, message }: Refusal): string {
    const namespace = this.version === "2.0" ? `${OASIS}/diagnostic` : "http://www.loc.gov/zing/srw/diagnostic/";
    return this.element(
      "diagnostics",
      `<diagnostic xmlns="${namespace}"><uri>info:srw/diagnostic/1/${condition}</uri>` +
        `<details>${escapeXml(details)}</details><message>${escapeXml(message || MESSAGES[condition])}</message></diagnostic>`,
    );
  }

  response(content: string): string {
    const modern = `${OASIS}/${this.operation === "scan" ? "scan" : "sruResponse"}`;
    const namespace = this.version === "2.0" ? modern : "http://www.loc.gov/zing/srw/";
    const name = `zs:${this.operation}Response`;
    return `<${name} xmlns:zs="${namespace}">${this.element("version", this.version)}${content}</${name}>`;
  }
}
