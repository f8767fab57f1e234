import { escapeXml } from "../../records/formats/write/marcxml.ts";
import { listOf, SEMANTICS } from "../../search/query/semantics.ts";
import { SCHEMAS } from "../record-forms.ts";
import { CONTEXT_SETS } from "./cql.ts";
import { SORT_ORDERS } from "./cql-query.ts";
import type { SruRequest } from "./dialect.ts";

const ZEEREX = "http://explain.z3950.org/dtd/2.0/";

/** The ZeeRex record, written from the semantics table so that it lists exactly what is supported. */
export async function explain({ dialect, database, limits, origin }: SruRequest): Promise<string> {
  const sets = Object.entries(CONTEXT_SETS).map(
    ([name, identifier]) => `<set name="${name}" identifier="${identifier}"/>`,
  );
  const indexes = SEMANTICS.filter(({ target }) => !("headings" in target)).flatMap(({ target, box, cql }) =>
    cql.map((name) => index(name, box[0], Boolean(listOf(target)))),
  );
  const schemas = SCHEMAS.map(
    ({ name, identifier, title }) =>
      `<schema name="${name}" identifier="${identifier}" retrieve="true"><title>${title}</title></schema>`,
  );
  const record = [
    `<explain xmlns="${ZEEREX}">`,
    `<serverInfo protocol="SRU" version="${dialect.version}" method="GET POST SOAP">`,
    `<host>${escapeXml(origin.hostname)}</host><port>${origin.port || 80}</port>`,
    `<database>sru${database.scope ? `/${database.name}` : ""}</database></serverInfo>`,
    `<databaseInfo><title>${escapeXml(database.title)}</title></databaseInfo>`,
    `<indexInfo>${[...sets, ...indexes, index("cql.allRecords", "all records", false)].join("\n")}</indexInfo>`,
    `<schemaInfo>${schemas.join("\n")}</schemaInfo>`,
    '<configInfo><default type="numberOfRecords">10</default><default type="retrieveSchema">marcxml</default>',
    `<setting type="maximumRecords">${limits.recordsInReply}</setting></configInfo>`,
    "</explain>",
  ];
  return dialect.record(ZEEREX, record.join("\n"));
}

function index(cqlName: string, title: string, scan: boolean): string {
  const [set, name] = cqlName.split(".");
  const uses = `search="true" scan="${scan}" sort="${title in SORT_ORDERS}"`;
  return `<index ${uses}><title>${title}</title><map><name set="${set}">${name}</name></map></index>`;
}
