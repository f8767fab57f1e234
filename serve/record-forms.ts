import type { Flavour, MarcRecord } from "../model/record/marc.ts";
import type { UnionRecord } from "../model/record/union-record.ts";
import { toIsbd } from "../records/citations/isbd.ts";
import { escapeXml, toMarcxml } from "../records/formats/write/marcxml.ts";
import { toDublinCore } from "../records/mappings/back/to-dc.ts";
import { toMarc } from "../records/mappings/back/to-marc.ts";
import { toMods } from "../records/mappings/back/to-mods.ts";
import type { Database } from "./databases.ts";
import type { Build } from "./site.ts";

export interface Schema {
  name: string;
  identifier: string;
  title: string;
  /** What other servers call it, and so what clients ask for. */
  aliases: string[];
  /** None for Dublin Core and MODS. */
  flavour?: Flavour;
}

export const SCHEMAS: readonly Schema[] = [
  {
    name: "marcxml",
    identifier: "info:srw/schema/1/marcxml-v1.1",
    title: "MARC 21 in MARCXML",
    aliases: [
      "marc21",
      "marc21-xml",
      "marc",
      "usmarc",
      "info:srw/schema/1/marcxml-1.1",
      "http://www.loc.gov/marc21/slim",
    ],
    flavour: "marc21",
  },
  {
    name: "unimarcxml",
    identifier: "info:srw/schema/8/unimarcxml-v0.1",
    title: "UNIMARC in MARCXML",
    aliases: ["unimarc"],
    flavour: "unimarc",
  },
  {
    name: "dc",
    identifier: "info:srw/schema/1/dc-v1.1",
    title: "Dublin Core",
    aliases: ["dublincore", "oai_dc", "info:srw/schema/1/dc-schema", "http://purl.org/dc/elements/1.1/"],
  },
  {
    name: "mods",
    identifier: "info:srw/schema/1/mods-v3.7",
    title: "MODS",
    aliases: [
      "mods3",
      "http://www.loc.gov/mods/v3",
      ...[0, 1, 2, 3, 4, 5, 6].map((minor) => `info:srw/schema/1/mods-v3.${minor}`),
    ],
  },
];

export function findSchema(asked: string): Schema | undefined {
  return SCHEMAS.find(({ name, identifier, aliases }) => [name, identifier, ...aliases].includes(asked.toLowerCase()));
}

/** A mirrored source's own record if one has this flavour, and otherwise one generated from the union record. */
export async function marcRecord(
  build: Build,
  record: UnionRecord,
  flavour: Flavour,
  databases: readonly Database[],
): Promise<MarcRecord> {
  for (const { member, id } of record.sources) {
    // Asked of one library, another's record would show the wrong id and the wrong copies.
    if (!databases.some(({ members }) => members?.includes(member) ?? true)) continue;
    const sent = await build.mirror?.record(member, id);
    if (sent?.flavour === flavour) return sent.marc;
  }
  return toMarc(record, flavour);
}

export async function xmlRecord(
  build: Build,
  record: UnionRecord,
  { name, flavour }: Schema,
  databases: readonly Database[],
): Promise<string> {
  if (flavour) return toMarcxml(await marcRecord(build, record, flavour, databases));
  if (name === "mods") return toMods(record);
  const elements = toDublinCore(record).map(({ name, value }) => `  <dc:${name}>${escapeXml(value)}</dc:${name}>\n`);
  const namespaces = 'xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/"';
  return `<srw_dc:dc ${namespaces}>\n${elements.join("")}</srw_dc:dc>\n`;
}

/** SUTRS: a catalogue card. */
export function textRecord(record: UnionRecord, brief: boolean): string {
  const [body, ...more] = toIsbd(record);
  const names = (record.names ?? []).map(({ text }) => text).join("; ");
  const subjects = (record.subjects ?? []).map(({ text }) => `Subject: ${text}`);
  const holdings = record.holdings.map(
    ({ library, location, shelfmark, extent }) =>
      `Held by ${[library, location, shelfmark, extent].filter(Boolean).join(", ")}`,
  );
  const lines = brief ? [names, body] : [names, body, ...more, ...subjects, ...holdings, `Record ${record.id}`];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
