// What each system that serves OAI-PMH or SRU does differently, as its source code or its manual shows.
import { SourceFailure } from "../../io/failure.ts";

export interface Provider {
  name: string;
  /** It is recognised by any one of: its address, a metadata prefix that it offers, its answer to Identify. */
  address?: RegExp;
  offers?: RegExp;
  identify?: RegExp;
  /** The metadata prefix to choose, and what is lost with any other. */
  prefer?: { prefix: string; otherwise: string };
  /** The SRU schema to try first. */
  schema?: string;
  /** Its `completeListSize` may count records that it never sends. */
  overcounts?: true;
  /** It may give a token with its last page, and answer that token with `noRecordsMatch`. */
  endsWithError?: true;
  /** A change may appear in its lists this many days after the change's datestamp. */
  lagDays?: number;
  /** A deletion is of the record itself. Elsewhere it may only mean that the record has left one set. */
  deletesFromAllSets?: true;
  /** It stops listing a hidden record without a deletion, even if it says that it keeps deletions. */
  hidesSilently?: true;
  /** Added to the message of a failure. */
  advice?: Partial<Record<"oai" | "sru", string>>;
}

const PROVIDERS: readonly Provider[] = [
  {
    name: "Koha",
    address: /\/cgi-bin\/koha\/oai\.pl/,
    identify: /\/cgi-bin\/koha\/oai\.pl|KOHA-OAI-TEST/,
    deletesFromAllSets: true,
    // With OpacSuppression, its lists leave suppressed records out.
    hidesSilently: true,
  },
  { name: "Evergreen", address: /\/oai\/(biblio|authority)\b/, deletesFromAllSets: true },
  {
    name: "FOLIO",
    offers: /^marc21_withholdings$/,
    identify: /FOLIO_OAI_Repository/,
    prefer: { prefix: "marc21_withholdings", otherwise: "records come without their copies" },
    // It counts instances, and then skips those that have no MARC record.
    overcounts: true,
    deletesFromAllSets: true,
  },
  {
    name: "PMB",
    address: /\/connector_out\.php/,
    offers: /^pmb_xml_unimarc$/,
    identify: /PMB OAI Connector|\/connector_out\.php/,
    prefer: { prefix: "pmb_xml_unimarc", otherwise: "records come without their copies" },
    // Deleted and linked records upset its count, by which it also decides whether to give a token.
    overcounts: true,
    endsWithError: true,
    // It answers from a cache of each set, which lasts a day by default.
    lagDays: 2,
  },
  {
    name: "Alma",
    address: /\/view\/(oai|sru)\//,
    identify: /<repositoryIdentifier>alma\./,
    advice: {
      oai: 'Alma publishes by sets: "set" must name the one in its publishing profile.',
      sru: "Alma's SRU gives only the first 10,000 records of a query: harvest it over OAI-PMH.",
    },
  },
  // It keeps deletions for each set, which is what is assumed of any provider that is not known to do otherwise.
  { name: "Dataverse", offers: /^dataverse_json$/, identify: /Dataverse OAI Archive/ },
  {
    name: "DSpace",
    address: /\/oai\/(request|driver|openaire)\b/,
    offers: /^(dim|xoai|ore)$/,
    prefer: { prefix: "oai_dc", otherwise: "a record may lose its type and its link" },
    // It answers from an index that a scheduled job, usually nightly, brings up to date.
    lagDays: 2,
    deletesFromAllSets: true,
  },
  {
    name: "OJS",
    offers: /^rfc1807$/,
    identify: /Open (Journal Systems|Monograph Press|Preprint Systems)/,
    prefer: { prefix: "oai_dc", otherwise: "a record may lose its language and its journal" },
  },
  { name: "EPrints", address: /\/cgi\/oai2\b/, deletesFromAllSets: true },
  { name: "the BnF's catalogue", address: /catalogue\.bnf\.fr\/api\/SRU/i, schema: "unimarcxchange" },
];

/** `identify` is the text of the answer to Identify. A provider that is not in the table has no habits. */
export function recognise(address: string, identify = "", prefixes: readonly string[] = []): Provider {
  // An address is the weakest sign, since any system may be put at any path.
  return (
    PROVIDERS.find((row) => row.identify?.test(identify)) ??
    PROVIDERS.find((row) => prefixes.some((prefix) => row.offers?.test(prefix))) ??
    PROVIDERS.find((row) => row.address?.test(address)) ?? { name: "the repository" }
  );
}

/** Adds a provider's advice to a refusal. A fault of the network, which may pass, stays as it is. */
export function withAdvice(error: unknown, advice: string | undefined): unknown {
  const isRefusal = error instanceof SourceFailure && error.kind === "protocol" && !error.retry;
  return advice && isRefusal ? new SourceFailure("protocol", `${error.message} ${advice}`) : error;
}
