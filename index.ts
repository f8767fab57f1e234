export type { MemberSummary } from "./build/normalize/corpus.ts";
export type { BuildResult } from "./build/result.ts";
export { type BuildOptions, build, type HarvestOptions, harvest } from "./cli/operations.ts";
export { SchedarioError, UsageError } from "./model/errors.ts";
export type { Reporter } from "./model/progress.ts";
export type { CatalogueRecord } from "./model/record/catalogue-record.ts";
export type { FolderOptions } from "./project/folders.ts";
export type { HarvestOutcome } from "./project/store/outcome.ts";
export { type Catalogue, openCatalogue, type SearchOptions, type SearchResult } from "./serve/catalogue.ts";
