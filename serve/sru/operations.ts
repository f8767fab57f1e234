import { escapeXml } from "../../records/formats/write/marcxml.ts";
import { DEFAULT_DATABASE, databasesOf } from "../databases.ts";
import { findSchema, xmlRecord } from "../record-forms.ts";
import { Refusal, refusalOf } from "../refusal.ts";
import { scanTerms } from "../scan.ts";
import type { Service } from "../site.ts";
import { parseCql, type SortKey } from "./cql.ts";
import { cqlQuery, cqlScan, cqlSort } from "./cql-query.ts";
import { Dialect, type Operation, type SruRequest, VERSIONS } from "./dialect.ts";
import { explain } from "./explain.ts";

const PARAMETERS = new Set(
  `operation version query queryType startRecord maximumRecords recordSchema recordPacking recordXMLEscaping sortKeys
   resultSetTTL httpAccept scanClause responsePosition maximumTerms`.split(/\s+/),
);
const DECLINED = new Map([
  ["recordXPath", 72],
  ["stylesheet", 110],
]);

const OPERATIONS: Record<Operation, (request: SruRequest) => Promise<string>> = { searchRetrieve, scan, explain };

/** The response element for one request. A request that cannot be answered gets a diagnostic in it. */
export async function answerSru(
  service: Service,
  name: string,
  parameters: URLSearchParams,
  origin: URL,
): Promise<string> {
  const dialect = new Dialect(parameters);
  try {
    checkParameters(dialect);
    const content = await service.site.use(async (build) => {
      const database = (await databasesOf(build.engine)).get((name || DEFAULT_DATABASE).toLowerCase());
      if (!database) throw new Refusal(235, name);
      return OPERATIONS[dialect.operation]({ dialect, build, database, limits: service.limits, origin });
    });
    return dialect.response(content);
  } catch (error) {
    const count = dialect.operation === "searchRetrieve" ? dialect.element("numberOfRecords", 0) : "";
    return dialect.response(count + dialect.diagnostic(refusalOf(error, "sru", service.warn)));
  }
}

function checkParameters({ parameters, operation }: Dialect): void {
  for (const [name, value] of parameters) {
    // SLiMS sends maxitem, a parameter of its own.
    if (!value || name.startsWith("x-") || name === "maxitem") continue;
    if (name === "version" && !VERSIONS.includes(value)) throw new Refusal(5, "2.0");
    if (name === "operation" && value !== operation) throw new Refusal(4, value);
    if (name === "queryType" && value !== "cql") throw new Refusal(6, name);
    if (!PARAMETERS.has(name)) throw new Refusal(DECLINED.get(name) ?? 8, name);
  }
}

async function searchRetrieve({ dialect, build, database, limits }: SruRequest): Promise<string> {
  const { node, sortKeys } = parseCql(dialect.required("query"), limits.queryDepth);
  const start = dialect.number("startRecord", 1, 1);
  const limit = Math.min(dialect.number("maximumRecords", 10, 0), limits.recordsInReply);
  const schemaName = dialect.parameters.get("recordSchema") || "marcxml";
  const schema = findSchema(schemaName);
  if (!schema) throw new Refusal(66, schemaName);
  const sort = cqlSort(sortKeys.length > 0 ? sortKeys : oldSortKeys(dialect.parameters.get("sortKeys") ?? ""));
  const selection = { ask: { tree: cqlQuery(node) }, scope: database.scope };
  const { total, records } = await build.engine.fetch({ ...selection, sort, offset: start - 1, limit });

  const count = dialect.element("numberOfRecords", total);
  if (limit > 0 && start > Math.max(total, 1)) return count + dialect.diagnostic(new Refusal(61, start));
  let page = "";
  for (const [index, record] of records.entries()) {
    page += dialect.record(schema.identifier, await xmlRecord(build, record, schema, [database]), start + index);
  }
  const next = start + records.length;
  return (
    count + dialect.element("records", page) + dialect.element("nextRecordPosition", page && next <= total ? next : "")
  );
}

/** SRU 1.1 and 2.0 write each key as `path,schema,ascending,caseSensitive,missingValue`. */
function oldSortKeys(keys: string): SortKey[] {
  return (keys.toLowerCase().match(/\S+/g) ?? []).map((key) => {
    const [path, , ascending, respectCase, missing] = key.replaceAll('"', "").split(",");
    // `highValue` is the default, and YAZ sends it whether or not its user asked.
    const names = [
      ascending === "0" && "descending",
      respectCase === "1" && "respectcase",
      missing && missing !== "highvalue" && `missing ${missing}`,
    ];
    return { index: path, modifiers: names.flatMap((name) => (name ? { name } : [])) };
  });
}

async function scan({ dialect, build, database, limits }: SruRequest): Promise<string> {
  const { list, from } = cqlScan(parseCql(dialect.required("scanClause"), limits.queryDepth).node);
  const count = dialect.number("maximumTerms", 20, 1);
  const position = dialect.number("responsePosition", 1, 0);
  if (count > limits.termsInScan) throw new Refusal(121, limits.termsInScan);
  if (position > count + 1) throw new Refusal(120, position);
  const { entries } = await scanTerms(build.engine, { list, from, scope: database.scope }, count, position);
  const terms = entries.map(({ text, count, see }) =>
    dialect.element(
      "term",
      dialect.element("value", escapeXml(text)) +
        dialect.element("numberOfRecords", count) +
        dialect.element("displayTerm", see && escapeXml(`${text} → ${see}`)),
    ),
  );
  return dialect.element("terms", terms.join(""));
}
