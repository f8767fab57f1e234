import {
  FACETS,
  type FacetName,
  type Filter,
  type Scope,
  type SearchRequest,
  type Selection,
  SORTS,
} from "../../search/api.ts";
import { currentLibrary, pageUrl } from "../runtime/site.ts";

/** The query of the front page's address. It holds the whole state of the app, and its names are kept for ever. */
export type Place = URLSearchParams;

/** `undefined` takes a parameter away. */
export type Changes = Record<string, string | string[] | undefined>;

export interface ViewProps {
  place: Place;
}

export const PAGE_SIZE = 20;

export const RECORD_DISPLAYS = ["full", "isbd", "marc", "unimarc"] as const;

export const filterParameter = (facet: FacetName, exclude?: boolean): string => (exclude ? `not-${facet}` : facet);

export const FILTER_PARAMETERS = FACETS.flatMap((facet) => [filterParameter(facet), filterParameter(facet, true)]);
const QUERY_PARAMETERS = ["q", "ccl", "in", "forms", ...FILTER_PARAMETERS];
const SELECTION_PARAMETERS = [...QUERY_PARAMETERS, "exact", "editions"];

/** The place that an address stands for today. */
export function placeOf(address: string): Place {
  const current = ([name, value]: [string, string]): [string, string] => {
    if (/^(not-)?library$/.test(name)) return [name, currentLibrary(value)];
    const [, kind, id] = (name === "in" && /^(library:|member:)(.*)/.exec(value)) || [];
    return [name, kind ? kind + currentLibrary(id) : value];
  };
  return new URLSearchParams([...new URLSearchParams(address)].map(current));
}

export function changed(changes: Changes, place?: Place): Place {
  const next = new URLSearchParams(place);
  for (const [name, values] of Object.entries(changes)) {
    next.delete(name);
    for (const value of [values ?? []].flat()) next.append(name, value);
  }
  return next;
}

/** A link to `place` with `changes` made to it, or to a new place. */
export function href(changes: Changes, place?: Place): string {
  const query = changed(changes, place).toString();
  return pageUrl(query && `?${query}`);
}

/** The same search with something changed, from its first page. */
export const refined = (changes: Changes, place: Place): string => href({ page: undefined, ...changes }, place);

export function pick(place: Place, names: string[]): Changes {
  return Object.fromEntries(names.map((name) => [name, place.getAll(name)]));
}

export function oneOf<Value extends string>(values: readonly Value[], given: string | null): Value {
  return values.find((value) => value === given) ?? values[0];
}

export const isSearch = (place: Place): boolean => SELECTION_PARAMETERS.some((name) => place.has(name));

/** The part of an address that decides which records are found, always in the same order. */
export const selectionAddress = (place: Place): string => changed(pick(place, SELECTION_PARAMETERS)).toString();

/** `in=group:spettacolo`. A bare id is a group's. */
export function scopeOf(text: string | null): Scope | undefined {
  if (!text) return undefined;
  const [, kind = "group", id = text] = /^(library|member|group|region):(.*)$/s.exec(text) ?? [];
  return { [kind]: id } as Scope;
}

function filtersOf(place: Place): Filter[] {
  return FACETS.flatMap((facet) =>
    [false, true].map((exclude) => {
      const values = [...new Set(place.getAll(filterParameter(facet, exclude)))].filter(Boolean);
      return { facet, values, ...(exclude && { exclude }) };
    }),
  ).filter(({ values }) => values.length > 0);
}

export function selectionOf(place: Place): Selection {
  const ccl = place.get("ccl");
  const editions = place.get("editions");
  return {
    ask: ccl === null ? { box: place.get("q") ?? "" } : { ccl },
    scope: scopeOf(place.get("in")),
    filters: filtersOf(place),
    forms: place.get("forms") === "1",
    best: ccl === null && place.get("exact") !== "1",
    works: ccl === null && editions === null,
    work: (editions !== "all" && editions) || undefined,
  };
}

/** The changes that turn any search into this one. */
export function selectionChanges({ ask, scope, filters = [], forms }: Selection): Changes {
  return {
    ...Object.fromEntries(QUERY_PARAMETERS.map((name) => [name, undefined])),
    q: "box" in ask ? ask.box : undefined,
    ccl: "ccl" in ask ? ask.ccl : undefined,
    in: scope && Object.entries(scope)[0].join(":"),
    forms: forms ? "1" : undefined,
    ...Object.fromEntries(filters.map(({ facet, exclude, values }) => [filterParameter(facet, exclude), values])),
  };
}

export function pageOf(place: Place): number {
  const page = Number(place.get("page"));
  return Number.isSafeInteger(page) && page > 0 ? page : 1;
}

export function requestOf(place: Place, prefer?: string): SearchRequest {
  const offset = (pageOf(place) - 1) * PAGE_SIZE;
  return { ...selectionOf(place), sort: oneOf(SORTS, place.get("sort")), offset, limit: PAGE_SIZE, prefer };
}
