import { createMapper } from "../../records/mappings/mapper.ts";
import { read } from "./reading.ts";

/** The documents of a file, with a few short forms that tests compare. */
export async function documentsOf(content, settings = {}) {
  const map = createMapper();
  const { records } = await read(content, settings);
  return records.flatMap((record) => {
    const { document, findings } = JSON.parse(JSON.stringify(map(record, record)));
    if (!document) return [];
    const { names = [], subjects = [], notes = [], links = [], relations = [], identifiers = [], holdings } = document;
    return {
      ...document,
      names: names.map(({ text, dates, role }) => [text, dates, role].filter(Boolean).join("|")),
      subjects: subjects.map(({ text }) => text),
      notes: notes.map(({ text }) => text),
      urls: links.map(({ url }) => url),
      doi: identifiers.find(({ scheme }) => scheme === "doi")?.value,
      host: relations.flatMap(({ kind, title, volume }) => (kind === "host" ? [title, volume ?? []].flat() : [])),
      shelfmarks: holdings.flatMap(({ shelfmark }) => shelfmark ?? []),
      codes: findings.map(({ code }) => code),
    };
  });
}
