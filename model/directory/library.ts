import type { OpacSettings } from "../opac/opac.ts";
import { OPAC_FIELDS, type OpacQuery } from "../opac/query.ts";
import type { AvailabilityService } from "./availability.ts";
import type { Whereabouts } from "./nearness.ts";

/** What a record's page needs to know of a holding library. */
export interface Library extends Whereabouts {
  id: string;
  name: string;
  isil?: string;
  address?: string;
  email?: string;
  phone?: string;
  request?: { email?: string; openurl?: string; form?: string };
  availability?: AvailabilityService;
  /** By which a shared system names it. Only a site that shows shelf status has these. */
  codes?: string[];
  /** Its best web interface, for `knownItemLink`. */
  opac?: OpacSettings;
}

export const DIRECTORY_PATH = "libraries/";
export const METASEARCH_PATH = "metasearch/";

export const libraryPath = (id: string): string => `${DIRECTORY_PATH}${id}/`;

/** The page that offers a query to every connected OPAC, or to those of one group. */
export function metasearchPath(query: OpacQuery, group?: string): string {
  const parameters = new URLSearchParams();
  for (const field of OPAC_FIELDS) if (query[field]) parameters.set(field === "all" ? "q" : field, query[field]);
  if (group) parameters.set("group", group);
  return parameters.size > 0 ? `${METASEARCH_PATH}?${parameters}` : METASEARCH_PATH;
}
