import { z } from "zod";
import { sourceMappingShape } from "./mapping.ts";
import { readingShape } from "./reading.ts";
import { text } from "./values.ts";

const KINDS = ["file", "url", "oai", "sru", "z3950", "site"] as const;
export type SourceKind = (typeof KINDS)[number];

const texts = z.union([text, z.array(text).min(1)], { error: "must be a text or a list of texts" });

/** What `harvest:` may set for all remote sources, and each of them for itself. */
export const connectionShape = {
  timeout: z.number().positive().max(86_400).optional().describe("Seconds to wait for a silent server. Default: 60."),
  retries: z.int().min(0).max(20).optional().describe("How often a failed request is sent again. Default: 3."),
  proxy: text.optional().describe('An HTTP proxy, or "none". Default: HTTPS_PROXY, HTTP_PROXY and NO_PROXY.'),
  ca: text.optional().describe("A PEM file of private certificate authorities, trusted beside the usual ones."),
  maxSize: z
    .number()
    .positive()
    .optional()
    .describe(
      "The most megabytes in one answer. Default: 128 for a page of records; 4096 for a file, or 20 times its last size.",
    ),
  maxTime: z
    .number()
    .positive()
    .max(604_800)
    .optional()
    .describe("The most seconds that one answer may take. Default: 5 timeouts, and one more for each 2 MB, up to 60."),
};

/** The settings of a source that say where its bytes come from. */
const transportShape = {
  file: text.optional().describe("A file, a folder or a glob. Files apply in name order."),
  url: text.optional().describe("An export at an http, https, ftp, ftps or sftp address."),
  oai: text.optional().describe("The base address of an OAI-PMH repository."),
  sru: text.optional().describe("The base address of an SRU database."),
  z3950: text.optional().describe("A Z39.50 database, as host:port/database."),
  site: text.optional().describe("The address of another Schedario site, whose mirror is harvested."),
  take: z
    .enum(["all", "newest"])
    .optional()
    .describe(
      "Of several files: all adds them up; newest takes only the latest, for files that are each the whole catalogue. Default: all.",
    ),
  deletions: texts
    .optional()
    .describe(
      "Lists of the ids of deleted records, as text, a sheet or MARC: a path or pattern, or for a url source an address, which may be relative to it.",
    ),
  prefix: text.optional().describe("OAI-PMH: the metadata prefix. Default: the best that the repository offers."),
  set: texts.optional().describe("OAI-PMH: a set, or a list of sets. Default: the whole repository."),
  reconcile: z
    .number()
    .min(0)
    .optional()
    .describe(
      "OAI-PMH: days between full harvests; 0 makes each one full. Default: 30, or 7 if deletions are not kept.",
    ),
  checkListSize: z
    .boolean()
    .optional()
    .describe("OAI-PMH: false accepts a list that is shorter than the repository says. Default: true."),
  query: texts.optional().describe("SRU (CQL) or Z39.50 (PQF): a query, or a list. Default: all records."),
  version: z
    .union([z.enum(["1.1", "1.2", "2.0"]), z.literal([1.1, 1.2, 2])], { error: "must be 1.1, 1.2 or 2.0" })
    .optional()
    .describe("SRU: the protocol version. Default: 1.2, then the others."),
  schema: text.optional().describe("SRU: the record schema. Default: marcxml, then its other usual names."),
  syntax: z
    .enum(["marc21", "unimarc", "xml", "opac"])
    .optional()
    .describe("Z39.50: the record syntax; opac also gives the copies. Default: tried in turn."),
  elements: text.optional().describe("Z39.50: the element set. Default: F."),
  pageSize: z.int().min(1).max(10_000).optional().describe("SRU and Z39.50: records in a request. Default: 100."),
  maxRecords: z.int().min(1).optional().describe("A longer list is taken for an endless one. Default: 10,000,000."),
  members: texts.optional().describe("Another site: the ids of the members to take. Default: all that it mirrors."),
  username: text.optional().describe("For basic authentication, FTP, SFTP and Z39.50."),
  password: text.optional().describe("The password, or the private key's passphrase. Take it from the environment."),
  token: text.optional().describe("A bearer token. Take it from the environment."),
  privateKey: text.optional().describe("SFTP: the file of a private key, or the key itself from the environment."),
  hostKey: text.optional().describe("SFTP: the server's fingerprint, SHA256:…. Default: the one first seen."),
  ...connectionShape,
};

export type TransportKey = keyof typeof transportShape;
export const TRANSPORT_KEYS = Object.keys(transportShape) as TransportKey[];

const HTTP = ["url", "oai", "sru", "site"] as const;
const REMOTE = [...HTTP, "z3950"] as const;

/** A setting that its source would ignore is a mistake worth telling. */
const USED_BY: Record<Exclude<TransportKey, SourceKind>, readonly SourceKind[]> = {
  take: ["file", "url"],
  deletions: ["file", "url"],
  prefix: ["oai"],
  set: ["oai"],
  reconcile: ["oai"],
  checkListSize: ["oai"],
  query: ["sru", "z3950"],
  version: ["sru"],
  schema: ["sru"],
  syntax: ["z3950"],
  elements: ["z3950"],
  pageSize: ["sru", "z3950"],
  maxRecords: ["oai", "sru", "z3950"],
  members: ["site"],
  username: REMOTE,
  password: REMOTE,
  token: HTTP,
  privateKey: ["url"],
  hostKey: ["url"],
  timeout: REMOTE,
  retries: REMOTE,
  proxy: HTTP,
  ca: HTTP,
  maxSize: HTTP,
  maxTime: HTTP,
};

export const sourceSchema = z
  .strictObject({ ...transportShape, ...readingShape, ...sourceMappingShape })
  .superRefine((source, context) => {
    const [kind, second] = KINDS.filter((each) => source[each] !== undefined);
    const report = (path: string[], message: string): void => context.addIssue({ code: "custom", path, message });
    if (!kind) return report([], `must say where its records are, with one of: ${KINDS.join(", ")}`);
    if (second) return report([second], `cannot stand beside "${kind}": start another source, with "- ${second}:"`);
    for (const [key, kinds] of Object.entries(USED_BY)) {
      if (source[key as TransportKey] === undefined || kinds.includes(kind)) continue;
      report([key], `means nothing to a "${kind}" source: remove it (it is for ${kinds.join(", ")})`);
    }
  });

export type Source = z.output<typeof sourceSchema>;

/** How a source's records are read and mapped. It holds no address and no secret, so the store may keep it. */
export type SourceSettings = Omit<Source, TransportKey>;
