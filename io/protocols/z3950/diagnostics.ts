export const BIB1_DIAGNOSTICS = "1.2.840.10003.4.1";

/** What the usual conditions of the Bib-1 diagnostic set mean. */
const MEANINGS: Record<number, string> = {
  1: "permanent system error",
  2: "temporary system error",
  3: "unsupported search",
  5: "too many words",
  6: "too many operators",
  9: "truncated words too short",
  11: "too many characters",
  12: "too many records retrieved",
  13: "records asked for are out of range",
  14: "system error in presenting records",
  16: "record larger than the preferred message size",
  17: "record larger than the exceptional record size",
  25: "element set not valid for the database",
  27: "result set deleted by the server",
  30: "result set does not exist",
  31: "resources exhausted",
  100: "unspecified error",
  101: "access refused",
  107: "query type not supported",
  108: "malformed query",
  109: "database unavailable",
  110: "operator not supported",
  113: "attribute type not supported",
  114: "use attribute not supported",
  116: "use attribute required",
  117: "relation attribute not supported",
  118: "structure attribute not supported",
  119: "position attribute not supported",
  120: "truncation attribute not supported",
  121: "attribute set not supported",
  122: "completeness attribute not supported",
  123: "combination of attributes not supported",
  125: "malformed search term",
  227: "no data in the requested record syntax",
  235: "database does not exist",
  236: "access to the database refused",
  238: "record not available in the requested syntax",
  239: "record syntax not supported",
};

export function describeDiagnostic(condition: number, addinfo?: string): string {
  const meaning = MEANINGS[condition] ? ` (${MEANINGS[condition]})` : "";
  return `diagnostic ${condition}${meaning}${addinfo ? `: ${addinfo}` : ""}`;
}
