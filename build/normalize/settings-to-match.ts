// The settings that are written for fields of a member's records, and that are mistaken if no record has those fields.
import type { MappingSettings } from "../../model/config/mapping.ts";
import { parseCondition, parseRule } from "../../model/mapping.ts";
import { isDataField, type MarcRecord } from "../../model/record/marc.ts";
import type { Mapped } from "../../records/mappings/mapper.ts";
import { valuesAt } from "../../records/mappings/select.ts";
import { meets } from "../../records/mappings/systems.ts";

export interface Setting {
  /** As a warning names it. */
  label: string;
  matches(record: MarcRecord, mapped: Mapped): boolean;
}

/** A record that lists no copies has one that names only its library. */
function listsCopies(_: MarcRecord, mapped: Mapped): boolean {
  const copies =
    mapped.kind === "bibliographic" ? mapped.document.holdings : mapped.kind === "holdings" ? mapped.holdings : [];
  return copies.some((copy) => Object.keys(copy).length > 1);
}

function settingsIn({ suppress = [], mapping = {}, holdings, nonSortMark }: MappingSettings): Setting[] {
  const settings = suppress.map((text): Setting => {
    const condition = parseCondition(text);
    return { label: `the suppress rule "${text}"`, matches: (record) => meets(condition, record) };
  });
  for (const [target, rule = "none"] of Object.entries(mapping)) {
    const { selectors } = parseRule(rule);
    const matches: Setting["matches"] = ({ leader, fields }) =>
      valuesAt(selectors, [{ tag: "LDR", value: leader }, ...fields]).length > 0;
    if (selectors.length > 0) settings.push({ label: `the mapping "${target}: ${rule}"`, matches });
  }
  const tag = typeof holdings === "object" && holdings.field;
  if (tag)
    settings.push({
      label: `the holdings field ${tag}`,
      matches: ({ fields }) => fields.some((field) => field.tag === tag),
    });
  else if (holdings && holdings !== "auto" && holdings !== "none")
    settings.push({
      label: `the holdings preset "${typeof holdings === "object" ? holdings.preset : holdings}"`,
      matches: listsCopies,
    });
  if (nonSortMark) {
    const matches: Setting["matches"] = ({ fields }) =>
      fields.some((field) => isDataField(field) && field.subfields.some(({ value }) => value.includes(nonSortMark)));
    settings.push({ label: `the nonSortMark "${nonSortMark}"`, matches });
  }
  return settings;
}

export const settingsToMatch = (member: MappingSettings, source: MappingSettings): Setting[] => [
  ...settingsIn(member),
  ...settingsIn(source),
];
