import { PRODUCTS } from "./products.ts";

/** Other names for a product, in lower case and without punctuation. */
const ALIASES: Readonly<Record<string, string>> = {
  primove: "primo",
  exlibrisprimo: "primo",
  alma: "primo",
  exlibrisaleph: "aleph",
  aleph500: "aleph",
  opacsbn: "sbn",
  iccu: "sbn",
  sebinayou: "sebina",
  sebinanext: "sebina",
  openlibrary: "sebina-openlibrary",
  clavis: "discoveryng",
  clavisng: "discoveryng",
  comperio: "discoveryng",
  millennium: "sierra",
  webpac: "sierra",
  innopac: "sierra",
  innovative: "sierra",
  sirsidynix: "enterprise",
  sirsidynixenterprise: "enterprise",
  sirsi: "enterprise",
  lbs: "pica",
  oclclbs: "pica",
  oclc: "worldcat",
  symphony: "enterprise",
  folio: "locate",
  webvoyage: "voyager",
  cql: "sru",
  custom: "template",
};

const bare = (name: string) => name.toLowerCase().replace(/[^a-z0-9]/g, "");
const KEYS = new Map([...Object.keys(PRODUCTS).map((key) => [bare(key), key] as const), ...Object.entries(ALIASES)]);

export const PRODUCT_NAMES: readonly string[] = [...Object.keys(PRODUCTS), ...Object.keys(ALIASES)];

/** The key in `PRODUCTS` of a product, however its name is spelt. */
export function productKey(name: string): string | undefined {
  return KEYS.get(bare(name));
}
