import type { Description, MaterialType } from "../../../model/record/document.ts";
import type { NamedValue } from "../../../model/record/record.ts";

/** The DCMI Type Vocabulary. */
const TYPES: Partial<Record<MaterialType, string>> = {
  sound: "Sound",
  video: "MovingImage",
  map: "StillImage",
  image: "StillImage",
  software: "Software",
  object: "PhysicalObject",
  mixed: "Collection",
};

/** The elements of simple Dublin Core, by their local names. */
export function toDublinCore(record: Description): NamedValue[] {
  const { names = [], titles = [], series = [], classifications = [], identifiers = [] } = record;
  const elements: Record<string, (string | undefined)[]> = {
    title: [
      record.title,
      ...titles.filter(({ kind }) => kind === "parallel" || kind === "script").map(({ text }) => text),
    ],
    creator: names.filter(({ primary }) => primary).map(({ text }) => text),
    contributor: names.filter(({ primary }) => !primary).map(({ text }) => text),
    subject: [
      ...(record.subjects ?? []).map(({ text }) => text),
      ...classifications.filter(({ scheme }) => scheme === "dewey").map(({ number }) => `ddc:${number}`),
    ],
    description: [record.edition, ...(record.notes ?? []).map(({ text }) => text)],
    publisher: record.publishers ?? [],
    date: [record.year?.toString() ?? record.date],
    type: [TYPES[record.type] ?? "Text"],
    format: [record.extent],
    identifier: [
      ...(record.isbn ?? []).map((isbn) => `urn:isbn:${isbn}`),
      ...(record.issn ?? []).map((issn) => `urn:issn:${issn}`),
      ...identifiers.filter(({ scheme }) => scheme === "doi").map(({ value }) => `doi:${value}`),
      ...(record.links ?? []).filter(({ fullText }) => fullText).map(({ url }) => url),
    ],
    language: record.languages ?? [],
    relation: [
      ...series.map(({ title, number }) => (number ? `${title} ; ${number}` : title)),
      ...titles.filter(({ kind }) => kind === "parent").map(({ text }) => text),
    ],
  };
  return Object.entries(elements).flatMap(([name, values]) =>
    values.flatMap((value) => (value ? { name, value } : [])),
  );
}
