import type { Catalogue, Metasearch } from "../../model/directory/catalogue.ts";
import { MATERIALS } from "../../model/directory/categories.ts";
import { meets } from "../../model/directory/choice.ts";
import type { Material } from "../../model/directory/interfaces.ts";
import { OPAC_FIELDS, type OpacField, type OpacQuery } from "../../model/opac/query.ts";
import { type Changes, oneOf, type Place } from "../app/address.ts";

export const WAYS = ["global", "region", "selective"] as const;

/** Choosing another way starts again from all catalogues. */
export const NO_CHOICE: Changes = Object.fromEntries(
  ["region", "province", "city", "category", "material", "only", "skip"].map((name) => [name, undefined]),
);

export const parameterOf = (field: OpacField): string => (field === "all" ? "q" : field);

export function queryOf(place: Place): OpacQuery {
  const entries = OPAC_FIELDS.map((field) => [field, place.get(parameterOf(field))?.trim()]);
  return Object.fromEntries(entries.filter(([, value]) => value));
}

export interface Choice {
  way: (typeof WAYS)[number];
  group?: Metasearch["groups"][number];
  material?: Material;
  /** Every catalogue, or those of the thematic MetaOPAC's group. */
  all: Catalogue[];
  /** Those that meet the criteria, each with only the sections that describe the material. */
  listed: Catalogue[];
  /** Those of them that are ticked. */
  chosen: Catalogue[];
}

export interface ChooserProps {
  place: Place;
  choice: Choice;
  onChange(changes: Changes): void;
}

export function choiceOf(place: Place, { catalogues, groups }: Metasearch): Choice {
  const group = groups.find(({ id }) => id === place.get("group"));
  const members = new Set(group?.members);
  const all = group ? catalogues.filter(({ id }) => members.has(id)) : catalogues;
  const material = MATERIALS.find((each) => each === place.get("material"));
  const [regions, provinces, cities, categories, only, skip] = "region province city category only skip"
    .split(" ")
    .map((name) => place.getAll(name));
  const listed = all
    .filter((catalogue) => meets(catalogue, { regions, provinces, cities, categories }))
    .map((catalogue) => ({
      ...catalogue,
      sections: catalogue.sections.filter(({ materials }) => !material || materials.includes(material)),
    }))
    .filter(({ sections, harvested }) => harvested || sections.length > 0);
  const [ticked, unticked] = [new Set(only), new Set(skip)];
  const chosen = listed.filter(({ id }) => (place.has("only") ? ticked.has(id) : !unticked.has(id)));
  const isNarrowed = Object.keys(NO_CHOICE).some((name) => place.has(name));
  const way = oneOf(WAYS, place.get("choose") ?? (isNarrowed ? "selective" : null));
  return { way, group, material, all, listed, chosen };
}

/** Writes a set of ticks as whichever list is shorter. */
export function ticks(listed: readonly Catalogue[], isTicked: (id: string) => boolean): Changes {
  const ids = listed.map(({ id }) => id);
  const [only, skip] = [ids.filter(isTicked), ids.filter((id) => !isTicked(id))];
  return only.length < skip.length ? { only: only.length > 0 ? only : "", skip: undefined } : { only: undefined, skip };
}

export const toggled = (values: string[], value: string): string[] =>
  values.includes(value) ? values.filter((each) => each !== value) : [...values, value];
