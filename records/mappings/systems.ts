// Which library system a record is from, and what follows from that: its own number, and whether it is hidden.
import { interfacesOf } from "../../model/directory/interfaces.ts";
import type { Condition } from "../../model/mapping.ts";
import { productKey } from "../../model/opac/product-names.ts";
import type { Link } from "../../model/record/document.ts";
import type { MarcRecord } from "../../model/record/marc.ts";
import { valuesAt } from "./select.ts";
import { lineOf } from "./systems/lines.ts";
import { type LibrarySystem, type Sign, SYSTEMS } from "./tables/systems.ts";
import { clean } from "./text.ts";

const ALL = Object.values(SYSTEMS);
const LOCAL_TAGS = Array.from({ length: 100 }, (_, n) => String(900 + n));

/** The table's signs and then its hints, in the order in which they count. */
const RANKED = [
  ...ALL.map((system) => ({ system, signs: system.signs })),
  ...ALL.map((system) => ({ system, signs: system.hints ?? [] })),
];
const SIGNS = new Map<string, [rank: number, pattern: RegExp][]>();
RANKED.forEach(({ signs }, rank) => {
  for (const [tag, pattern] of signs) {
    for (const each of tag === "9XX" ? LOCAL_TAGS : [tag])
      SIGNS.set(each, [...(SIGNS.get(each) ?? []), [rank, pattern]]);
  }
});

/** The system whose own OPAC the member has. */
export function systemOfOpac(member: Parameters<typeof interfacesOf>[0]): LibrarySystem | undefined {
  const products = interfacesOf(member).map(({ product = "" }) => productKey(product));
  return products.map((key) => ALL.find(({ opacs }) => opacs?.includes(key ?? ""))).find(Boolean);
}

/** A migrated record keeps the signs of its old system, so the `expected` one wins unless only others show any. */
export function recogniseSystem({ leader, fields }: MarcRecord, expected?: LibrarySystem): LibrarySystem | undefined {
  let first = RANKED.length;
  for (const field of [{ tag: "LDR", value: leader }, ...fields]) {
    const signs = SIGNS.get(field.tag);
    if (!signs) continue;
    let line: string | undefined;
    for (const [rank, pattern] of signs) {
      const isExpected = RANKED[rank].system === expected;
      if (rank >= first && !isExpected) continue;
      line ??= lineOf(field);
      if (!pattern.test(line)) continue;
      if (isExpected) return expected;
      first = rank;
    }
  }
  return RANKED[first]?.system ?? expected;
}

function firstMatch({ fields }: MarcRecord, signs: Sign[] = []): { tag: string; value?: string } | undefined {
  for (const [tag, pattern] of signs) {
    for (const field of fields) {
      const match = (tag === "9XX" ? field.tag[0] === "9" : field.tag === tag) && pattern.exec(lineOf(field));
      if (match) return { tag: field.tag, value: match[1] };
    }
  }
  return undefined;
}

export const ownNumber = (record: MarcRecord, system: LibrarySystem): string | undefined =>
  firstMatch(record, system.number)?.value;

/** The number at the end of an OAI-PMH identifier, unless the record is from a repository, whose numbers are its own. */
export function numberInOai(key: string, links: Link[] = []): string | undefined {
  const number = /:(\d+)$|:[^:/]+\/([\da-f-]{36})$/.exec(key)?.slice(1).find(Boolean);
  const isOwnPage = ({ url }: Link): boolean => new RegExp(`(?<!/record|/bib)/${number}(/|$)`).test(url);
  return /eprints|dspace|omeka|zenodo|repos/i.test(key) || (number && links.some(isOwnPage)) ? undefined : number;
}

/** Why the library's own system hides the record, if it does. */
export function suppressionIn(record: MarcRecord, system: LibrarySystem): string | undefined {
  const tag = firstMatch(record, system.suppressed)?.tag;
  return tag && `Suppressed in the library's own ${system.label} (${tag}).`;
}

export function meets({ selectors, operator, value }: Condition, record: MarcRecord): boolean {
  const fields = [{ tag: "LDR", value: record.leader }, ...record.fields];
  const found = valuesAt(selectors, fields).map((text) => clean(text).toLowerCase());
  if (operator === "!=") return !found.includes(value);
  return found.some((text) => (operator === "=" ? text === value : text.includes(value)));
}
