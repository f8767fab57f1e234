import type { FacetName } from "../../../search/api.ts";
import { t } from "../../i18n/text.ts";
import { type Changes, filterParameter, type Place, scopeOf, selectionOf } from "../address.ts";
import { labelOf, type Members } from "../parts/labels.ts";

interface Limit {
  text: string;
  /** What takes it off. */
  removal: Changes;
}

export function filterText(facet: FacetName, value: string, exclude: boolean | undefined, members?: Members): string {
  const words = { facet: t(`facets.names.${facet}`), label: labelOf(facet, value, members) };
  return t(exclude ? "results.excluding" : "results.only", words);
}

/** A search's scope and filters, in words. */
export function limitsOf(place: Place, members?: Members): Limit[] {
  const { scope, filters = [] } = selectionOf(place);
  return [
    ...Object.entries(scope ?? {}).map(([kind, id]) => ({
      text: t("results.within", { label: labelOf(kind as FacetName, id, members) }),
      removal: { in: undefined },
    })),
    ...filters.flatMap(({ facet, values, exclude }) =>
      values.map((value) => ({
        text: filterText(facet, value, exclude, members),
        removal: { [filterParameter(facet, exclude)]: values.filter((each) => each !== value) },
      })),
    ),
  ];
}

/** Tells the libraries that a search's scope and filters name, alone or through a group or a region. */
export function wantedLibraries(place: Place, { libraries, groups }: Members): (library: string) => boolean {
  const scope: Record<string, string> = scopeOf(place.get("in")) ?? {};
  const names = (kind: string, value = ""): boolean => scope[kind] === value || place.getAll(kind).includes(value);
  return (id) =>
    names("library", id) ||
    names("member", id) ||
    names("region", libraries.get(id)?.region) ||
    groups.some((group) => names("group", group.id) && group.members.includes(id));
}
