// What a MARC record is. Leaders are copied from templates and left wrong, so the fields decide.
import { type Field, type Flavour, isDataField, type MarcRecord, subfieldValue } from "../model/record/marc.ts";

export type Kind = "bibliographic" | "authority" | "holdings";

const subfield = (field: Field, code: string): string | undefined =>
  isDataField(field) ? subfieldValue(field, code) : undefined;

/** UNIMARC's 100 $a is coded data that starts with a date. MARC 21's is a name. */
const isCoded = (value: string | undefined): boolean => value !== undefined && /^[\d |#^u-]{8}.{9}/.test(value);

/** Above 0 for MARC 21 and below for UNIMARC. */
function leaning(field: Field): number {
  switch (field.tag) {
    case "008":
      return !isDataField(field) && field.value.length >= 30 ? 3 : 0;
    case "100":
      return isCoded(subfield(field, "a")) ? -5 : 2;
    case "245":
      return 4;
    case "200":
      return -4;
    case "040":
    case "260":
    case "264":
    case "670":
      return 1;
    case "101":
    case "102":
    case "152":
    case "215":
    case "801":
      return -1;
    default:
      return 0;
  }
}

/** Nothing, if the fields do not tell. */
export function flavourByFields({ fields }: MarcRecord): Flavour | undefined {
  let sum = 0;
  for (const field of fields) sum += leaning(field);
  return sum === 0 ? undefined : sum > 0 ? "marc21" : "unimarc";
}

/** The tags that `kindOf` and `flavourByFields` need of a bibliographic record. */
export const TELLING_TAGS = ["004", "008", "100", "200", "210", "214", "245"];

function marc21Kind({ leader, fields }: MarcRecord): Kind {
  if (fields.some(({ tag }) => tag === "245")) return "bibliographic";
  const has = (pattern: RegExp): boolean => fields.some(({ tag }) => pattern.test(tag));
  if (has(/^(260|264|300)/) && leader[6] !== "z") return "bibliographic";
  if (has(/^1/) && (leader[6] === "z" || has(/^(4[0-35][01]|670|675|15[01])/))) return "authority";
  if (!has(/^1/) && ("uvxy".includes(leader[6]) || (has(/^004/) && has(/^85/)))) return "holdings";
  return leader[6] === "z" ? "authority" : "bibliographic";
}

function unimarcKind({ leader, fields }: MarcRecord): Kind {
  const general = fields.find(({ tag }) => tag === "100");
  const coded = (general && subfield(general, "a")) ?? "";
  // After the date of entry, an authority record has a status and a language, and any other has a year.
  if (/^.{8}[acx](?!uuu|xxx)[a-z]{3}/.test(coded) && coded.length < 30) return "authority";
  const titled = fields.some(({ tag }) => tag === "200");
  if (titled && (/^.{9}\d\d|^.{34}/.test(coded) || fields.some(({ tag }) => /^21[04]$/.test(tag))))
    return "bibliographic";
  if (!titled && fields.some(({ tag }) => tag === "004") && fields.some(({ tag }) => tag === "252" || tag === "852"))
    return "holdings";
  return "xyz".includes(leader[6]) ? "authority" : "bibliographic";
}

export function kindOf(marc: MarcRecord, flavour: Flavour): Kind {
  return flavour === "marc21" ? marc21Kind(marc) : unimarcKind(marc);
}

/** What the leader says, for a report of where it is wrong. */
export function kindByLeader({ leader }: MarcRecord, flavour: Flavour): Kind {
  if (flavour === "unimarc") return "xyz".includes(leader[6]) ? "authority" : "bibliographic";
  return leader[6] === "z" ? "authority" : "uvxy".includes(leader[6]) ? "holdings" : "bibliographic";
}
