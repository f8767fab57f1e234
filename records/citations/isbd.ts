import type { Description, Series } from "../../model/record/document.ts";

const joined = (separator: string, ...parts: (string | number | undefined)[]): string =>
  parts.filter((part) => part !== undefined && part !== "").join(separator);

/** ISBD's publication area: "Milano : Bompiani, 1980". */
export function imprint(record: Pick<Description, "places" | "publishers" | "date" | "year">): string {
  const publishers = joined(" : ", record.places?.join(" ; "), ...(record.publishers ?? []));
  return joined(", ", publishers, record.date ?? record.year);
}

export function seriesStatement({ title, number }: Series): string {
  return joined(" ; ", title, number);
}

/** An area that ends in a full stop lends it to the separator. */
function areas(...parts: (string | undefined)[]): string {
  const present = parts.filter((part) => part !== undefined && part !== "") as string[];
  return present.map((part) => (part.endsWith(".") ? part : `${part}.`)).join(" — ");
}

/** The description as the paragraphs of a catalogue card: the body, the notes and the standard numbers. */
export function toIsbd(record: Description): string[] {
  const parallel = (record.titles ?? []).filter(({ kind }) => kind === "parallel").map(({ text }) => text);
  const title = joined(" / ", joined(" = ", record.title, ...parallel), record.responsibility);
  const series = record.series?.map((each) => `(${seriesStatement(each)})`).join(" ");
  return [
    areas(title, record.edition, imprint(record), record.extent, series),
    areas(...(record.notes ?? []).map(({ text }) => text)),
    areas(...(record.isbn ?? []).map((isbn) => `ISBN ${isbn}`), ...(record.issn ?? []).map((issn) => `ISSN ${issn}`)),
  ].filter(Boolean);
}
