import {
  type DataField,
  type Field,
  type Flavour,
  isDataField,
  type MarcRecord,
  subfieldValue,
} from "../../model/record/marc.ts";
import { isHidden } from "./copies/copies.ts";
import { layoutOf } from "./copies/find-copies.ts";
import { namesOwner } from "./fields/names.ts";
import { folioHabits } from "./systems/habits.ts";
import { recogniseSystem } from "./systems.ts";
import { SYSTEMS } from "./tables/systems.ts";

/** Standard fields for staff: acquisition, price, provenance, processing, and fields carried over from other formats. */
const PRIVATE_FIELDS: Record<Flavour, RegExp> = {
  marc21: /^(350|361|365|366|541|542|561|583|584|667|88[67])$/,
  unimarc: /^(310|317|318|345|346|621|7[012]3|830|886)$/,
};

/** Prices, notes for staff, barcodes, vendors and passwords in fields that are otherwise public. */
const PRIVATE_SUBFIELDS: Record<Flavour, [RegExp, string][]> = {
  marc21: [
    [/^0(20|24|37)$/, "c"],
    [/^(526|85[3457])$/, "x"],
    [/^(852|86[3-8])$/, "px"],
    [/^856$/, "klx"],
    [/^87[6-8]$/, "cdeprx"],
  ],
  unimarc: [
    [/^0(1[013567]|7[123])$/, "d"],
    [/^852$/, "mx"],
    [/^85[67]$/, "klx"],
  ],
};

/** Both formats keep every tag with a 9 in it for local use, but for MARC 21's 490. */
function isPublic(tag: string, flavour: Flavour): boolean {
  return (/^[0-8]{3}$/.test(tag) || (flavour === "marc21" && tag === "490")) && !PRIVATE_FIELDS[flavour].test(tag);
}

function publicPart(field: DataField, flavour: Flavour): DataField[] {
  const stands = flavour === "marc21" && field.tag === "880";
  let tag = stands ? (subfieldValue(field, "6")?.trim().slice(0, 3) ?? "") : field.tag;
  const subfields = field.subfields.flatMap(({ code, value }) => {
    // What follows a $1 is a whole embedded field, under that field's rules.
    if (flavour === "unimarc" && field.tag[0] === "4" && code === "1") tag = value.slice(0, 3);
    const hidden = PRIVATE_SUBFIELDS[flavour].find(([tags]) => tags.test(tag))?.[1] ?? "";
    if (!isPublic(tag, flavour) || code === "9" || /[A-Z]/.test(code) || (code && hidden.includes(code))) return [];
    return [{ code, value: value }];
  });
  return subfields.length > 0 ? [{ ...field, subfields }] : [];
}

const SECRET = "pass(?:word|wd|phrase)?|pwd?|pswd|pin|(?:access_?|auth_?)?token|api[_-]?key|secret";
const HAS_SECRET = new RegExp(`[?&;](?:amp;)?(?:${SECRET})=`, "i");
const CREDENTIAL = new RegExp(`(?<=[?&;])(?:${SECRET}|user(?:name|_?id)?|usr|uid|login)=[^&;#]*(?:&amp;|[&;])?`, "gi");

/** Takes the user name and the password out of each address in a text, whether before its host or in its query. */
function withoutLogins(text: string): string {
  return text.replace(/\b(?:(?:https?|s?ftp):\/\/|www\.)\S+/gi, (written) => {
    const address = written.replace(/(?<=:\/\/)[^/?#]*@/g, "");
    return HAS_SECRET.test(address) ? address.replace(CREDENTIAL, "").replace(/(?:[?&;]|&amp;)(?=#|$)/, "") : address;
  });
}

const mayHaveLogin = ({ value }: { value: string }): boolean =>
  value.length > 15 &&
  (value.includes("://") || value.includes("www.")) &&
  (value.includes("@") || HAS_SECRET.test(value));

export function withoutCredentials(record: MarcRecord): MarcRecord {
  const isAffected = (field: Field): field is DataField => isDataField(field) && field.subfields.some(mayHaveLogin);
  if (!record.fields.some(isAffected)) return record;
  const fields = record.fields.map((field) =>
    isAffected(field)
      ? { ...field, subfields: field.subfields.map(({ code, value }) => ({ code, value: withoutLogins(value) })) }
      : field,
  );
  return { leader: record.leader, fields };
}

/** A record's standard fields as they were sent, less whatever is meant for staff only or is hidden from readers. */
export function withoutPrivateFields(sent: MarcRecord, flavour: Flavour): MarcRecord {
  const system = recogniseSystem(sent);
  const record = withoutCredentials(system === SYSTEMS.folio ? folioHabits(sent) : sent);
  const fields = record.fields.flatMap((field): Field[] => {
    if (!isPublic(field.tag, flavour)) return [];
    if (!isDataField(field)) return [field];
    const layout = layoutOf(field, { schema: flavour, system });
    if ((layout && isHidden(field, layout)) || (/^(7[0-2].|880)$/.test(field.tag) && namesOwner(field, flavour)))
      return [];
    const subfields = field.subfields.filter(({ code }) => !layout?.private?.includes(code));
    return publicPart({ ...field, subfields }, flavour);
  });
  return { leader: record.leader, fields };
}
