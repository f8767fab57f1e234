import type { Holding } from "../../../model/record/document.ts";
import { type DataField, type Field, isDataField, subfieldValue } from "../../../model/record/marc.ts";
import type { HoldingsLayout } from "../tables/holdings.ts";
import { clean } from "../text.ts";

/** A copy as its field gives it, before its library is looked up. */
export interface Copy extends Omit<Holding, "library"> {
  codes: string[];
  libraryName?: string;
}

const ON_ORDER =
  /\bon[ -]order\b|^ordered\b|\bin ordin|^ordinat[oa]\b|\bin acqui(sto|sizione)|\ben commande|^commandé|\bbestellt\b/i;

export const saysOnOrder = (texts: (string | undefined)[]): true | undefined =>
  texts.some((text) => text && ON_ORDER.test(text)) || undefined;

/** In the order of the layout, which for a shelfmark is the order of its parts. */
function valuesIn(field: DataField, codes = ""): string[] {
  const found: string[] = [];
  for (const wanted of codes) {
    for (const { code, value } of field.subfields) {
      const text = (code || "_") === wanted && clean(value);
      if (text) found.push(text);
    }
  }
  return found;
}

function copyIn(field: DataField, layout: HoldingsLayout): Copy[] {
  const status = valuesIn(field, layout.status);
  const is = (states: string[] = []): boolean =>
    states.some((state) => status.some((text) => text.toLowerCase() === state.toLowerCase()));
  if (is(layout.hidden) || valuesIn(field, layout.gone).some((flag) => /^[1-9]$/.test(flag))) return [];
  // Some systems repeat the branch at the head of its location.
  const places = valuesIn(field, layout.location).filter(
    (place, index, all) => !`${all[index + 1] ?? ""} `.startsWith(`${place} `),
  );
  const location = places.join(", ") || undefined;
  const shelfmark = valuesIn(field, layout.shelfmark).join(" ") || undefined;
  const note = valuesIn(field, layout.note).join(". ") || undefined;
  return [
    {
      codes: valuesIn(field, layout.library),
      libraryName: valuesIn(field, layout.libraryName)[0],
      location,
      shelfmark,
      extent: valuesIn(field, layout.extent).join(" ") || undefined,
      note,
      onOrder: is(layout.onOrder) || saysOnOrder([...status, location, shelfmark, note]),
    },
  ];
}

/** SBN's polo exports: each $d opens a location, in fixed columns unless the exporter has formatted it. */
function sbnCopies(field: DataField): Copy[] {
  const name = clean(subfieldValue(field, "a") ?? "");
  const prefixed = /^([A-Z][A-Z\d]{2} ?[A-Z\d]{2}) (.+)/.exec(name);
  const inventory = subfieldValue(field, "e") ?? "";
  const copy = (code: string, shelfmark?: string): Copy => ({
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

/** Sudoc and BnF name the copy in $5, "library:copy". BnF's copy is its shelfmark, and Sudoc's runs are in 955. */
function sudocCopies(field: DataField, layout: HoldingsLayout, fields: Field[]): Copy[] {
  const link = subfieldValue(field, "5") ?? "";
  const colon = link.indexOf(":");
  const run = fields.find(
    (each): each is DataField => each.tag === "955" && isDataField(each) && subfieldValue(each, "5") === link,
  );
  return copyIn(field, layout).map((copy) => ({
    ...copy,
    codes: copy.codes.map((code) => code.split(":")[0].trim()),
    shelfmark: copy.shelfmark ?? (link.startsWith("FR-") && colon > 0 ? clean(link.slice(colon + 1)) : undefined),
    extent: run ? valuesIn(run, "r")[0] : copy.extent,
  }));
}

/** MARC 21 states a serial's run in 866: after its 852, or tied to it by Alma's or Voyager's link number. */
function runOf(field: DataField, fields: Field[]): string | undefined {
  const linkOf = (each: DataField): string | undefined =>
    [subfieldValue(each, "8"), subfieldValue(each, "0")].find((link) => link && link.length > 3);
  const link = linkOf(field);
  const runs: string[] = [];
  let owner: Field | undefined;
  for (const each of fields) {
    if (each.tag === "852") owner = each;
    if (each.tag !== "866" || !isDataField(each)) continue;
    if (link && linkOf(each) ? linkOf(each) === link : owner === field) runs.push(...valuesIn(each, "a"));
  }
  return runs.map((run) => run.replace(/[,;]$/, "")).join("; ") || undefined;
}

export function copiesIn(field: DataField, layout: HoldingsLayout, fields: Field[]): Copy[] {
  if (layout.library === "ade") return sbnCopies(field);
  if (layout.library === "b5") return sudocCopies(field, layout, fields);
  const copies = copyIn(field, layout);
  return field.tag === "852"
    ? copies.map((copy) => ({ ...copy, extent: runOf(field, fields) ?? copy.extent }))
    : copies;
}
