import type { SourceKind } from "../../model/config/source.ts";
import type { Transport } from "./visit.ts";

/** Each is loaded when first needed: most runs use one or two. */
export const TRANSPORTS: Record<SourceKind, () => Promise<Transport>> = {
  file: async () => (await import("./file.ts")).harvestFiles,
  url: async () => (await import("./url.ts")).harvestUrl,
  oai: async () => (await import("./oai.ts")).harvestOai,
  sru: async () => (await import("./sru.ts")).harvestSru,
  z3950: async () => (await import("./z3950.ts")).harvestZ3950,
  site: async () => (await import("./site.ts")).harvestSite,
};
