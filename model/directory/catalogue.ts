import type { OpacSettings } from "../opac/opac.ts";
import type { Category } from "./categories.ts";
import type { Material } from "./interfaces.ts";

export interface CatalogueSection {
  name?: string;
  materials: Material[];
  complete: boolean;
  /** The active interfaces that take a link, best first. */
  links: OpacSettings[];
  /** The best SRU interface that answers browsers. */
  live?: OpacSettings & { timeout: number };
}

/** A library that the metasearch can reach: through its OPAC, or through its records in the union catalogue. */
export interface Catalogue {
  id: string;
  name: string;
  /** Its own place first, then those that it covers. */
  regions: string[];
  provinces: string[];
  cities: string[];
  categories: Category[];
  harvested?: true;
  /** For a library with no OPAC, the collective catalogues that list its copies. */
  listedIn?: string[];
  sections: CatalogueSection[];
}

/** `metasearch.json` */
export interface Metasearch {
  catalogues: Catalogue[];
  groups: { id: string; name: string; description?: string; members: string[] }[];
}

/** `map.json`. A shape without `region` has no library. */
export interface RegionMap {
  viewBox: string;
  credit?: string;
  builtIn?: true;
  shapes: { region?: string; outline: string }[];
}
