import type { FileContext } from "../../../model/record/record.ts";
import { bytesOf } from "../../charsets/code-pages.ts";
import { escapeXml } from "../write/marcxml.ts";

export interface Envelope {
  head: Uint8Array;
  separator: Uint8Array;
  tail: Uint8Array;
}

function parts(context: FileContext): string[] {
  if (["marcxml", "dc", "mods"].includes(context.format)) {
    const encoding = context.transcoded ? "UTF-8" : escapeXml(String(context.declared ?? "UTF-8"));
    const prefixes = Object.entries(context.namespaces ?? {}).map(([prefix, uri]) => ` xmlns:${prefix}="${uri}"`);
    const own = context.format === "marcxml" ? ' xmlns="http://www.loc.gov/MARC21/slim"' : "";
    return [
      `<?xml version="1.0" encoding="${encoding}"?>\n<collection${own}${prefixes.join("")}>\n`,
      "\n",
      "\n</collection>\n",
    ];
  }
  if (context.format === "json") return ["", "\n", "\n"];
  // The last record of a text file may lack its line end, and a blank line does no harm.
  const separator = context.format === "iso2709" || context.format === "isis" ? "" : "\n";
  return [String(context.preamble ?? ""), separator, ""];
}

/** What to write before, between and after records as they were sent, to make a file of their format again. */
export function originalEnvelope(context: FileContext): Envelope {
  const [head, separator, tail] = parts(context).map(bytesOf);
  return { head, separator, tail };
}
