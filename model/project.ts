import type { Config } from "./config/schema.ts";

/** A checked configuration and the folders that go with it. It is plain data, so it can be sent to a worker. */
export interface Project {
  /** `members` includes those of the directory spreadsheet. In sources, `${NAME}` is still unresolved. */
  config: Config;
  /** The configuration file, if there is one. */
  file?: string;
  /** The folder that paths in the configuration are relative to. All of these are absolute. */
  root: string;
  store: string;
  out: string;
  /** Beside the store: work that one build keeps for the next. It may be deleted at any time. */
  cache: string;
  /** Beside the store: reports for staff. */
  reports: string;
}
