import type { MappingSettings } from "../../../model/config/mapping.ts";
import type { HoldingsPreset } from "../../../model/mapping.ts";
import type { Holding } from "../../../model/record/document.ts";
import { type DataField, isDataField } from "../../../model/record/marc.ts";
import { distinct, type Reading, warn } from "../reading.ts";
import { rawValues } from "../select.ts";
import { HOLDINGS, type HoldingsLayout } from "../tables/holdings.ts";
import { clean, comparable } from "../text.ts";
import { type Copy, copiesIn, saysOnOrder } from "./copies.ts";
import type { Library, LibraryCodes } from "./library-codes.ts";

export interface Holder {
  /** Holds whatever no other library of the directory does. */
  member: Library;
  libraries: LibraryCodes;
  setting: MappingSettings["holdings"];
}

const FAMILIES: Record<string, HoldingsPreset[]> = {
  koha: ["koha-952", "koha-995"],
  sbn: ["sbn-950", "sbn-960", "sbn-899"],
  none: [],
};
const PRESETS = Object.values(HOLDINGS);
const TAGS = new Set(PRESETS.map(({ field }) => field));
const COPY_RULES = ["library", "location", "shelfmark"] as const;
const ISIL = /^[A-Z]{2}-[\w/:-]{1,11}$/;

/** The fields that stand for copies, each with its layout. A tag alone never decides: a 950 is not always SBN's. */
function copyFields({ schema, record }: Reading, setting: Holder["setting"] = "auto"): [DataField, HoldingsLayout][] {
  const found: [DataField, HoldingsLayout][] = [];
  const chosen =
    typeof setting === "object"
      ? [{ ...(setting.preset && HOLDINGS[setting.preset]), ...setting } as HoldingsLayout]
      : setting !== "auto" && (FAMILIES[setting] ?? [setting]).map((name) => HOLDINGS[name]);
  for (const field of record.fields) {
    if (!(chosen || TAGS.has(field.tag)) || !isDataField(field)) continue;
    const codes = field.subfields.map(({ code }) => code).join("");
    const layout = chosen
      ? chosen.find((each) => each.field === field.tag)
      : PRESETS.find(
          ({ field: tag, recognised }) =>
            tag === field.tag &&
            (recognised?.[0] === schema || recognised?.[0] === "both") &&
            recognised[1].test(codes),
        );
    if (layout) found.push([field, layout]);
  }
  // Koha and Alma list the items in a field of their own, and may repeat them in 852.
  const itemised = found.some(([{ tag }]) => tag !== "852" && tag !== "899");
  return itemised ? found.filter(([{ tag }]) => tag !== "852") : found;
}

/** The copies that the rules `library`, `location` and `shelfmark` give, as a spreadsheet's columns do. */
function mappedCopies(reading: Reading): Copy[] {
  if (COPY_RULES.every((target) => reading.hits(target).length === 0)) return [];
  const { fields } = reading.record;
  const found = COPY_RULES.flatMap((target) => reading.hits(target).map((hit) => ({ target, hit })));
  found.sort((a, b) => fields.indexOf(a.hit.field) - fields.indexOf(b.hit.field));
  const copies: Partial<Record<(typeof COPY_RULES)[number], string>>[] = [{}];
  for (const { target, hit } of found) {
    // A value of a kind that the copy has already begins the next copy.
    if (target in copies[copies.length - 1]) copies.push({});
    copies[copies.length - 1][target] = clean(rawValues(hit).join(" "));
  }
  return copies.map(({ library = copies[0].library, location, shelfmark }) => ({
    codes: library ? [library] : [],
    libraryName: library,
    location,
    shelfmark,
    onOrder: saysOnOrder([location, shelfmark]),
  }));
}

/** A library's name as its export writes it, unless that is only the member's own again. */
function otherName(written: string, member: Library): string | undefined {
  const words = comparable(written).split(" ");
  const own = comparable(member.name)
    .split(" ")
    .filter((word) => word.length > 5 && !/^(bibliot|librar)/.test(word));
  return own.length > 0 && own.every((word) => words.includes(word)) ? undefined : written;
}

/** May be empty: whether the member then holds the record depends on the separate holdings records. */
export function readHoldings(reading: Reading, { member, libraries, setting }: Holder): Holding[] {
  const fieldsOfCopies = copyFields(reading, setting);
  const mapped = setting === "none" ? [] : mappedCopies(reading);
  const holdings: Holding[] = [];
  if (fieldsOfCopies.length + mapped.length === 0) return holdings;
  const unknown = new Set<string>();
  let omitted = false;

  const place = (copy: Copy, layout?: HoldingsLayout): void => {
    const { codes, libraryName, shelfmark, extent, note, onOrder } = copy;
    // The most particular code wins: an institution may be the member, and its branch a library of the directory.
    const known = codes.map((code) => libraries.find(code, member)).filter(Boolean);
    const library = known.find((id) => id !== member.id) ?? known[0] ?? (libraryName && libraries.named(libraryName));
    if (library) {
      const repeatsCode = copy.location !== undefined && libraries.find(copy.location, member) === library;
      holdings.push({ library, location: repeatsCode ? undefined : copy.location, shelfmark, extent, note, onOrder });
      return;
    }
    const [code] = codes;
    const isOther = ISIL.test(code ?? "") && member.isil !== undefined && code.slice(0, 8) !== member.isil.slice(0, 8);
    const policy = layout?.unknownLibrary ?? (isOther ? "omit" : "keep");
    if (code && (policy === "omit" || libraries.inUse || setting)) unknown.add(code);
    if (code && policy === "omit") omitted = true;
    else {
      // A branch's code tells the reader where to go, unless it is a number or the location repeats it.
      const branch = libraryName
        ? otherName(libraryName, member)
        : layout?.location?.includes("b") || /\d{4}/.test(code ?? "")
          ? undefined
          : code;
      const location = distinct([branch, copy.location].filter(Boolean)).join(", ") || undefined;
      holdings.push({ library: member.id, location, shelfmark, extent, note, onOrder });
    }
  };

  const { fields } = reading.record;
  for (const [field, layout] of fieldsOfCopies) {
    for (const copy of copiesIn(field, layout, fields)) place(copy, layout);
  }
  for (const copy of mapped) place(copy);

  if (unknown.size > 0) {
    warn(reading, "unknown-library", `No library of the directory has the code ${[...unknown].join(", ")}.`);
  }
  // A member that has not said which code is its own may be any of those left out.
  if (omitted && !setting && !member.isil && !member.codes?.length && !member.collective)
    holdings.push({ library: member.id });
  return withoutRepeats(holdings);
}

/** Drops repeated copies, and a copy without details if its library has one with details. */
export function withoutRepeats(holdings: Holding[]): Holding[] {
  if (new Set(holdings.map(({ library }) => library)).size === holdings.length) return holdings;
  const details = ({ location, shelfmark, extent, note, onOrder }: Holding): string =>
    [location, shelfmark, extent, note, onOrder].join("\n");
  const detailed = new Set(holdings.filter((holding) => details(holding).trim()).map(({ library }) => library));
  const telling = holdings.filter((holding) => details(holding).trim() || !detailed.has(holding.library));
  return distinct(telling, (holding) => holding.library + details(holding));
}
