import { type MappingTable, parseRule, type Selector, TARGETS, type Target } from "../../model/mapping.ts";
import { type DataField, type Field, isDataField } from "../../model/record/marc.ts";

/** A field that a rule found. A control field or a named value has one subfield, with the empty code. */
export interface Hit {
  field: DataField;
  selector: Selector;
}

export type Selection = (target: Target) => readonly Hit[];

/** A table's rules, listed by tag, so that one pass over a record's fields serves every rule. */
export type CompiledTable = ReadonlyMap<string, { target: Target; selector: Selector }[]>;

const NO_HITS: readonly Hit[] = [];

function tagsOf({ tag, named }: Selector): string[] {
  if (named || !/^\d[\dX]{2}$/.test(tag) || !tag.includes("X")) return [tag];
  return [..."0123456789"].flatMap((digit) => tagsOf({ tag: tag.replace("X", digit), named, rank: 0 }));
}

/** Later amendments win. One written for tags leaves a table of names as it is, and the other way round. */
export function compileTable(table: MappingTable, amendments: MappingTable[] = []): CompiledTable {
  const named = parseRule(table.title ?? "none").selectors.some((selector) => selector.named);
  const compiled = new Map<string, { target: Target; selector: Selector }[]>();
  for (const target of TARGETS) {
    let selectors = parseRule(table[target] ?? "none").selectors;
    for (const text of amendments.flatMap((amendment) => amendment[target] ?? [])) {
      const rule = parseRule(text);
      const fitting = rule.selectors.filter((selector) => selector.named === named);
      if (fitting.length > 0 || rule.selectors.length === 0) selectors = [...(rule.adds ? selectors : []), ...fitting];
    }
    for (const selector of selectors) {
      for (const tag of tagsOf(selector)) compiled.set(tag, [...(compiled.get(tag) ?? []), { target, selector }]);
    }
  }
  return compiled;
}

export function plainField(tag: string, value: string): DataField {
  return { tag, ind1: " ", ind2: " ", subfields: [{ code: "", value }] };
}

export function takes({ codes, named }: Selector, code: string): boolean {
  return codes === undefined ? code === "" || (!named && code >= "a") : codes.includes(code || "_");
}

function finds(selector: Selector, field: DataField): boolean {
  const { indicators } = selector;
  if (indicators && indicators[0] !== "*" && indicators[0] !== field.ind1) return false;
  if (indicators && indicators[1] !== "*" && indicators[1] !== field.ind2) return false;
  for (const { code, value } of field.subfields)
    if (takes(selector, code) && (value.charCodeAt(0) > 32 || value.trim())) return true;
  return false;
}

export function select(table: CompiledTable, fields: readonly Field[]): Selection {
  const found = new Map<Target, Hit[]>();
  for (const each of fields) {
    const rules = table.get(each.tag);
    if (!rules) continue;
    const field = isDataField(each) ? each : plainField(each.tag, each.value);
    for (const { target, selector } of rules) {
      if (!finds(selector, field)) continue;
      const hits = found.get(target);
      if (!hits || selector.rank < hits[0].selector.rank) found.set(target, [{ field, selector }]);
      else if (selector.rank === hits[0].selector.rank) hits.push({ field, selector });
    }
  }
  return (target) => found.get(target) ?? NO_HITS;
}

/** The chosen subfields as they were sent, cut to the rule's positions. They are added to `values`. */
export function rawValues({ field, selector }: Hit, values: string[] = []): string[] {
  const { positions } = selector;
  for (const { code, value } of field.subfields) {
    if (takes(selector, code)) values.push(positions ? value.slice(positions[0], positions[1] + 1) : value);
  }
  return values;
}

/** What some selectors find, for the few uses that do not earn a compiled table. */
export function valuesAt(selectors: Selector[], fields: readonly Field[]): string[] {
  return selectors.flatMap((selector) => {
    const tags = tagsOf(selector);
    return fields
      .filter(({ tag }) => tags.includes(tag))
      .map((field) => (isDataField(field) ? field : plainField(field.tag, field.value)))
      .flatMap((field) => (finds(selector, field) ? rawValues({ field, selector }) : []));
  });
}
