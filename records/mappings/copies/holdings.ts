import type { MappingSettings } from "../../../model/config/mapping.ts";
import type { Holding } from "../../../model/record/document.ts";
import { distinct, type Reading, warn } from "../reading.ts";
import { rawValues } from "../select.ts";
import { clean, comparable } from "../text.ts";
import { type Copy, copiesIn, saysOnOrder } from "./copies.ts";
import { copyFields, unreadCopy } from "./find-copies.ts";
import type { Library, LibraryCodes } from "./library-codes.ts";

export interface Holder {
  /** Holds whatever no other library of the directory does. */
  member: Library;
  libraries: LibraryCodes;
  setting: MappingSettings["holdings"];
}

const COPY_RULES = ["library", "location", "shelfmark"] as const;
const ISIL = /^[A-Z]{2}-[\w/:-]{1,11}$/;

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

function reportUnread(reading: Reading): void {
  const unread = reading.isMarc && unreadCopy(reading);
  if (!unread) return;
  const setting = `holdings: { field: ${unread.tag}, shelfmark: "${unread.code}" }`;
  warn(
    reading,
    "unread-copies",
    `Field ${unread.tag} looks like a copy, and was not read. To read it, set ${setting}.`,
  );
}

/**
 * May be empty: whether the member then holds the record depends on the separate holdings records. Nothing, if the
 * record lists copies and every one is lost, withdrawn or hidden.
 */
export function readHoldings(reading: Reading, { member, libraries, setting }: Holder): Holding[] | undefined {
  const found = copyFields(reading, setting);
  const { copies, hidden } = found.length > 0 ? copiesIn(reading, found) : { copies: [], hidden: 0 };
  if (setting !== "none") copies.push(...mappedCopies(reading));
  if (!setting && hidden === 0 && !copies.some(({ shelfmark }) => shelfmark)) reportUnread(reading);
  const holdings: Holding[] = [];
  if (copies.length === 0) return hidden > 0 ? undefined : holdings;
  const unknown = new Set<string>();
  let omitted = false;

  for (const { layout, codes, libraryName, ...copy } of copies) {
    // The most particular code wins: an institution may be the member, and its branch a library of the directory.
    const known = codes.map((code) => libraries.find(code, member)).filter(Boolean);
    const library = known.find((id) => id !== member.id) ?? known[0] ?? (libraryName && libraries.named(libraryName));
    if (library) {
      const repeatsCode = copy.location !== undefined && libraries.find(copy.location, member) === library;
      holdings.push({ library, ...copy, location: repeatsCode ? undefined : copy.location });
      continue;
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
      holdings.push({ library: member.id, ...copy, location });
    }
  }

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
  const keyOf = (holding: Holding): string => holding.library + details(holding);
  const detailed = new Set(holdings.filter((holding) => details(holding).trim()).map(({ library }) => library));
  const telling = holdings.filter((holding) => details(holding).trim() || !detailed.has(holding.library));
  // Of two copies that look the same, the one that may be borrowed is kept.
  const lent = new Set(telling.flatMap((holding) => (holding.notForLoan ? [] : keyOf(holding))));
  return distinct(
    telling.filter((holding) => !holding.notForLoan || !lent.has(keyOf(holding))),
    keyOf,
  );
}
