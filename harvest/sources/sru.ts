import { SourceFailure } from "../../io/failure.ts";
import { HttpClient } from "../../io/net/http.ts";
import { readSruResponse, type SruDiagnostic, type SruResponse, sruQuery } from "../../io/protocols/sru.ts";
import { recognise, withAdvice } from "./providers.ts";
import type { FetchPage } from "./result-pages.ts";
import { harvestResultSets } from "./result-sets.ts";
import { type Delivery, requestOptions, type Visit } from "./visit.ts";

const ALL_RECORDS = "cql.allRecords=1";
/** Tried in turn, where the source does not say. */
const VERSIONS = ["1.2", "1.1", "2.0"];
const SCHEMAS = [
  "marcxml",
  "info:srw/schema/1/marcxml-v1.1",
  "MARC21-xml",
  "unimarcxml",
  "unimarc",
  "marcxchange",
  "unimarcxchange",
  "marc21",
  // The server's default, which is often MARC or Dublin Core under a name of its own.
  undefined,
];

const DIAGNOSTIC = { temporary: 2, version: 5, partial: 59, tooMany: 60, position: 61, schema: 66, notInSchema: 67 };
const SPLIT = 'If the server caps its results, give "query" a list of narrower ones.';
const MENDS: Record<number, string> = {
  [DIAGNOSTIC.version]: 'Check "version".',
  [DIAGNOSTIC.partial]: SPLIT,
  [DIAGNOSTIC.tooMany]: SPLIT,
  [DIAGNOSTIC.position]: SPLIT,
  [DIAGNOSTIC.schema]: 'Set "schema" to the name that the server gives MARCXML.',
};

export function harvestSru(visit: Visit): Promise<Delivery> {
  const { source } = visit;
  const client = new HttpClient(visit.project, source.sru as string, requestOptions(visit));
  const versions = source.version ? [Number(source.version).toFixed(1)] : [...VERSIONS];
  const provider = recognise(client.base.href);
  const schemas = source.schema ? [source.schema] : [...new Set([provider.schema ?? SCHEMAS[0], ...SCHEMAS])];
  let isSettled = false;

  const fetchPage: FetchPage = async (query, start, count) => {
    const url = client.withQuery(sruQuery({ version: versions[0], schema: schemas[0], query, start, count }));
    const response = await client.page(url, (bytes) => refuseIfTemporary(readSruResponse(bytes)));
    const { total, records, diagnostics } = response;
    const hasRecords = records.some((record) => "bytes" in record);
    const reasons = hasRecords ? [] : [...diagnostics, ...(records as SruDiagnostic[])];
    const says = (...numbers: number[]): boolean => reasons.some(({ diagnostic }) => numbers.includes(diagnostic));
    const choices = says(DIAGNOSTIC.version)
      ? versions
      : says(DIAGNOSTIC.schema, DIAGNOSTIC.notInSchema)
        ? schemas
        : [];
    if (!isSettled && choices.length > 1) {
      choices.shift();
      return fetchPage(query, start, count);
    }
    isSettled ||= hasRecords;
    const fatal = diagnostics.find(({ diagnostic }) => {
      // Some servers say that position 1 is out of range when nothing was found.
      if (diagnostic === DIAGNOSTIC.position && total === 0) return false;
      return records.length === 0 || diagnostic === DIAGNOSTIC.partial || diagnostic === DIAGNOSTIC.tooMany;
    });
    if (fatal || total === undefined) throw failureOf(fatal ?? diagnostics[0], query);
    // A few servers count each page from 1. One that ignores startRecord is caught by its repeated records.
    const [{ position = start } = {}] = records;
    if (position > start + 1) {
      throw new SourceFailure("protocol", `the server sent record ${position} when asked for record ${start}.`, {});
    }
    return { total, hits: records };
  };
  return harvestResultSets(visit, [source.query ?? ALL_RECORDS].flat(), fetchPage).catch((error) =>
    Promise.reject(withAdvice(error, provider.advice?.sru)),
  );
}

function refuseIfTemporary(response: SruResponse): SruResponse {
  const temporary = response.diagnostics.find(({ diagnostic }) => diagnostic === DIAGNOSTIC.temporary);
  if (temporary) throw new SourceFailure("protocol", `${temporary.message}.`, {});
  return response;
}

function failureOf({ diagnostic, message }: SruDiagnostic, query: string): SourceFailure {
  const isAboutQuery = diagnostic >= 10 && diagnostic < 50;
  const mend = isAboutQuery ? `Check the query ${query}.` : (MENDS[diagnostic] ?? "");
  return new SourceFailure("protocol", `${message}. ${mend}`.trim());
}
