// The copies that a record's fields stand for, before their libraries are looked up.
import { Cache } from "../../../model/cache.ts";
import { parseRule, type Selector } from "../../../model/mapping.ts";
import type { Holding } from "../../../model/record/document.ts";
import { type DataField, dataFields, subfieldValue } from "../../../model/record/marc.ts";
import type { Reading } from "../reading.ts";
import { valuesAt } from "../select.ts";
import { lineOf } from "../systems/lines.ts";
import { clean } from "../text.ts";
import type { CopyField } from "./find-copies.ts";
import type { CopyLayout } from "./layout.ts";
import { fieldsByLocation, holdingsNumber, labelled, runIn, wholeRun } from "./runs.ts";

export interface Copy extends Omit<Holding, "library"> {
  codes: string[];
  libraryName?: string;
  layout?: CopyLayout;
}

const ON_ORDER =
  /\bon[ _-]?order\b|^ordered\b|\bin ordin|^ordinat[oa]\b|\bin acqui(sto|sizione)|\ben commande|^commandé|\bbestellt\b/i;
const GONE =
  /^(withdrawn|discard(ed)?|weeded|lost|missing|long overdue|scartat[oa]|smarrit[oa]|perdue?|pilon(né)?|désherbé|disparu|ausgesondert|vermisst)($|[/_-]| and paid)/i;

export const saysOnOrder = (texts: (string | undefined)[]): true | undefined =>
  texts.some((text) => text && ON_ORDER.test(text)) || undefined;

function valuesIn(field: DataField, choices = ""): string[] {
  const found: string[] = [];
  for (const wanted of choices) {
    if (wanted === "|" && found.length > 0) break;
    for (const { code, value } of field.subfields) {
      const text = (code || "_") === wanted && clean(value);
      if (text) found.push(text);
    }
  }
  return found;
}

const isAmong = (states: string[] | undefined, status: string[]): boolean =>
  states?.some((state) => status.some((text) => text.toLowerCase() === state.toLowerCase())) ?? false;

/** Whether the copy is lost, withdrawn or kept from the public. */
export function isHidden(field: DataField, layout: CopyLayout): boolean {
  const status = valuesIn(field, layout.status);
  return (
    isAmong(layout.hidden, status) ||
    layout.gone?.test(lineOf(field)) === true ||
    [...status, ...valuesIn(field, layout.location)].some((text) => GONE.test(text))
  );
}

const rules = new Cache<string, Selector[]>();

function recordShelfmark({ record }: Reading, rule: string): string | undefined {
  for (const selector of rules.get(rule, () => parseRule(rule).selectors)) {
    const parts = valuesAt([selector], dataFields(record, selector.tag).slice(0, 1));
    if (parts.length > 0) return clean(parts.join(" "));
  }
  return undefined;
}

function copyIn(reading: Reading, field: DataField, layout: CopyLayout): Copy {
  const status = valuesIn(field, layout.status);
  const line = layout.ordered || layout.notForLoan ? lineOf(field) : "";
  // Some systems repeat the branch at the head of its location, and Alma has a word for no location.
  const places = valuesIn(field, layout.location).filter(
    (place, index, all) => place !== "UNASSIGNED" && !`${all[index + 1] ?? ""} `.startsWith(`${place} `),
  );
  const location = places.join(", ") || undefined;
  // Symphony makes up "XX(123.1)" for a copy that has no shelfmark yet, and Sierra may leave "|a" and "|b" in one.
  const shelfmark =
    valuesIn(field, layout.shelfmark)
      .join(" ")
      .replace(/^XX\(\d+\.\d+\)$|^\|[a-z]/, "")
      .replace(/ ?\|[a-z]/g, " ") ||
    (layout.recordShelfmark && recordShelfmark(reading, layout.recordShelfmark));
  const gaps = labelled("gaps", valuesIn(field, layout.gaps).join(" "), reading.language);
  const note = [...valuesIn(field, layout.note), gaps].filter(Boolean).join(". ") || undefined;
  return {
    layout,
    codes: valuesIn(field, layout.library),
    libraryName: valuesIn(field, layout.libraryName)[0],
    location,
    shelfmark,
    extent: valuesIn(field, layout.extent).join(" ") || undefined,
    note,
    onOrder:
      isAmong(layout.onOrder, status) ||
      layout.ordered?.test(line) ||
      saysOnOrder([...status, location, shelfmark, note]),
    notForLoan: layout.notForLoan?.test(line) || undefined,
  };
}

/** SBN's polo exports: each $d opens a location, in fixed columns unless the exporter has formatted it. */
function sbnCopies(field: DataField, layout: CopyLayout): Copy[] {
  const name = clean(subfieldValue(field, "a") ?? "");
  const prefixed = /^([A-Z][A-Z\d]{2} ?[A-Z\d]{2}) (.+)/.exec(name);
  const inventory = subfieldValue(field, "e") ?? "";
  const copy = (code: string, shelfmark?: string): Copy => ({
    layout,
    codes: [prefixed?.[1] ?? code.trim()].filter(Boolean),
    libraryName: prefixed?.[2] ?? (name || undefined),
    shelfmark: shelfmark || undefined,
    extent: valuesIn(field, "c")[0],
  });
  const copies: Copy[] = [];
  for (const { code, value } of field.subfields) {
    if (code === "g" && copies.length > 0) copies[copies.length - 1].shelfmark = clean(value);
    if (code !== "d") continue;
    const inColumns =
      /^ [A-Z\d]{2}/.test(value) ||
      /^[A-Z\d ]{3}.* {3}/.test(value) ||
      (/^\w{2}/.test(inventory) && inventory.slice(0, 3) === value.slice(0, 3));
    const columns = [value.slice(3, 13), value.slice(13, 37), value.slice(37)];
    copies.push(inColumns ? copy(value.slice(0, 3), clean(columns.join(" "))) : copy("", clean(value)));
  }
  return copies.length > 0 ? copies : [copy(/^ ?[A-Z]/.test(inventory) ? inventory.slice(0, 3) : "")];
}

/** Sudoc and BnF name the copy in $5, "library:copy". BnF's copy is its shelfmark, and Sudoc's runs are in 955 to 959. */
function sudocCopy(reading: Reading, field: DataField, layout: CopyLayout): Copy {
  const link = subfieldValue(field, "5") ?? "";
  const colon = link.indexOf(":");
  const [gaps, ...run] = ["959", "955", "956", "957"].map((tag) =>
    dataFields(reading.record, tag)
      .flatMap((each) => (subfieldValue(each, "5") === link ? valuesIn(each, "r") : []))
      .join("; "),
  );
  const copy = copyIn(reading, field, layout);
  return {
    ...copy,
    codes: copy.codes.map((code) => code.split(":")[0].trim()),
    shelfmark: copy.shelfmark ?? (link.startsWith("FR-") && colon > 0 ? clean(link.slice(colon + 1)) : undefined),
    extent: wholeRun(run, reading.language) ?? copy.extent,
    note: labelled("gaps", gaps, reading.language) ?? copy.note,
  };
}

/** The copies that the public may see. `hidden` counts the member's own that it may not. */
export function copiesIn(reading: Reading, found: CopyField[]): { copies: Copy[]; hidden: number } {
  const copies: Copy[] = [];
  let hidden = 0;
  const attached = fieldsByLocation(reading.record.fields);
  const items = found.filter(([{ tag }, { besides }]) => tag !== "852" && !besides);
  const replaces852 = ([field, layout]: CopyField): boolean =>
    valuesIn(field, layout.shelfmark).length > 0 || layout.recordShelfmark !== undefined || isHidden(field, layout);
  const linked = new Set(items.map(([field, { link }]) => link && subfieldValue(field, link)));

  for (const [field, layout] of found) {
    const details = attached.get(field) ?? [];
    const pieces = details.filter(({ tag }) => tag === "876");
    const allGone = pieces.length > 0 && pieces.every((piece) => GONE.test(subfieldValue(piece, "j") ?? ""));
    if (allGone || isHidden(field, layout)) hidden += Number(layout.unknownLibrary !== "omit");
    else if (layout.library === "ade") copies.push(...sbnCopies(field, layout));
    else if (layout.library === "b5") copies.push(sudocCopy(reading, field, layout));
    else if (field.tag === "852") {
      const { extent, notes } = runIn(details, reading.language);
      // Items say all that their 852 does, but for its run.
      const number = holdingsNumber(field);
      const hasItems = number && !linked.has(undefined) ? linked.has(number) : items.some(replaces852);
      if (hasItems && !extent) continue;
      const copy = copyIn(reading, field, layout);
      const note = [copy.note, ...notes].filter(Boolean).join(". ") || undefined;
      copies.push({ ...copy, extent: extent ?? copy.extent, note });
    } else {
      const copy = copyIn(reading, field, layout);
      const number = !copy.shelfmark && layout.link && subfieldValue(field, layout.link);
      const location = number && found.find(([each]) => each.tag === "852" && holdingsNumber(each) === number);
      copies.push(location ? { ...copy, shelfmark: copyIn(reading, ...location).shelfmark } : copy);
    }
  }
  return { copies, hidden };
}
