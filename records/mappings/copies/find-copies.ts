// Which fields of a record stand for copies. A tag alone never decides: a 950 is not always SBN's.
import type { MappingSettings } from "../../../model/config/mapping.ts";
import { type DataField, isDataField } from "../../../model/record/marc.ts";
import type { Reading } from "../reading.ts";
import { lineOf } from "../systems/lines.ts";
import { STANDARD_COPIES, SYSTEMS } from "../tables/systems.ts";
import type { CopyLayout } from "./layout.ts";

export type CopyField = [field: DataField, layout: CopyLayout];
type Setting = MappingSettings["holdings"];
type Source = Pick<Reading, "schema" | "record" | "system">;

/** A system's own layout of a tag comes before the standard one. */
const LAYOUTS = [
  ...Object.values(SYSTEMS).flatMap(({ copies = [] }) => copies.filter((layout) => !STANDARD_COPIES.includes(layout))),
  ...STANDARD_COPIES,
];

const hasTag = (layout: CopyLayout, tag: string): boolean =>
  layout.field === tag || (layout.anyTag === true && /^(9\d\d|852|ITM)$/.test(tag));

export function layoutOf(field: DataField, { schema, system }: Omit<Source, "record">): CopyLayout | undefined {
  if (field.tag < "852" || field.tag === "856" || field.tag === "880") return undefined;
  let line: string | undefined;
  const fits = (layout: CopyLayout, shape: RegExp | undefined): boolean => {
    if (!shape || !hasTag(layout, field.tag) || (layout.flavour ?? schema) !== schema) return false;
    line ??= lineOf(field);
    return shape.test(line);
  };
  return (
    system?.copies?.find(
      (layout) => fits(layout, layout.shape) || (layout.field === field.tag && fits(layout, layout.looseShape)),
    ) ?? LAYOUTS.find((layout) => fits(layout, layout.shape))
  );
}

function namedLayouts(setting: Exclude<Setting, undefined | "auto">): CopyLayout[] {
  const name = typeof setting === "string" ? setting : setting.preset;
  const presets = LAYOUTS.filter(({ preset }) => name && (preset === name || preset?.startsWith(`${name}-`)));
  if (typeof setting === "string") return presets;
  const amended = (setting.field ? presets.slice(0, 1) : presets).map((layout) => ({ ...layout, ...setting }));
  return (amended.length > 0 ? amended : [setting as CopyLayout]).map((layout) =>
    setting.field ? { ...layout, anyTag: undefined } : layout,
  ) as CopyLayout[];
}

const named = new Map<Setting, CopyLayout[]>();

function namedLayoutOf(field: DataField, setting: Exclude<Setting, undefined | "auto">): CopyLayout | undefined {
  if (!named.has(setting)) named.set(setting, namedLayouts(setting));
  const layouts = named.get(setting)?.filter((layout) => hasTag(layout, field.tag)) ?? [];
  return (
    layouts.find(({ shape }) => shape?.test(lineOf(field))) ?? layouts.find((layout) => layout.field === field.tag)
  );
}

export function copyFields(source: Source, setting: Setting = "auto"): CopyField[] {
  const found: CopyField[] = [];
  for (const field of source.record.fields) {
    if (!isDataField(field)) continue;
    const layout = setting === "auto" ? layoutOf(field, source) : namedLayoutOf(field, setting);
    if (layout) found.push([field, layout]);
  }
  // Beside the system's own fields, another system's items are left over from a migration or from copy cataloguing.
  const isOwn = (layout: CopyLayout): boolean => source.system?.copies?.includes(layout) ?? false;
  return setting === "auto" && found.some(([, layout]) => isOwn(layout) && !layout.besides)
    ? found.filter(([{ tag }, layout]) => isOwn(layout) || layout.besides || tag === "852")
    : found;
}

/** A class number and the start of an author's mark: "QA76.9 .F6", "823.9 SIE", "F ECO". */
const SHELFMARK =
  /(^|[|$]a)([A-Z]{1,3} ?\d{1,4}(\.\d+)?( ?\.|[ |]+b?\.?)[A-Z]\d|(\d{3}(\.\d+)?|[A-Z]{1,4}) [A-Z]{3}\b)/;
const BARCODE = /^\.?[A-Za-z]{0,3}(?!(19|20)\d\d[01]\d[0-3]\d(\d{6})?$)\d{7,15}[A-Za-z]?$/;

/** A local field with something like a shelfmark and a barcode in it, and the subfield of that shelfmark. */
export function unreadCopy({ record }: Source): { tag: string; code: string } | undefined {
  for (const field of record.fields) {
    if (field.tag < "900" || !isDataField(field) || field.subfields.length < 3) continue;
    const shelfmark = field.subfields.find(({ value }) => SHELFMARK.test(value.trim()));
    if (
      shelfmark &&
      field.subfields.some(({ code, value }) => code !== shelfmark.code && BARCODE.test(value.replaceAll(" ", "")))
    )
      return { tag: field.tag, code: shelfmark.code };
  }
  return undefined;
}
