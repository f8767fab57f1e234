import { expect, test } from "vitest";
import { documentLine, readDocumentLine, readRecordLine, recordLine } from "../../../model/record/packed-records.ts";

// No two values are alike, so a value that is unpacked from the wrong place shows.
const description = {
  title: "The title : more",
  nonSort: 4,
  properLength: 9,
  part: "v. 2",
  responsibility: "by a writer",
  titles: [{ kind: "uniform", text: "La titre", nonSort: 3 }],
  names: [
    { text: "Meeting", kind: "meeting", primary: true, dates: "1901", role: "aut", authority: "n1", variants: ["M"] },
  ],
  edition: "2nd ed.",
  places: ["Place"],
  publishers: ["Publisher"],
  date: "1990-95",
  year: 1990,
  endYear: 1995,
  extent: "3 v.",
  series: [{ title: "A series", nonSort: 2, number: "7" }],
  subjects: [{ text: "Subject", authority: "s1", variants: ["Topic"] }],
  classifications: [{ scheme: "dewey", number: "500", captions: ["Science"] }],
  notes: [
    { kind: "general", text: "Note" },
    { kind: "summary", text: "Summary" },
  ],
  languages: ["eng"],
  country: "GB",
  type: "book",
  level: "monograph",
  carrier: "microform",
  forms: ["dvd"],
  period: [1920, 1929],
  scale: 25000,
  isbn: ["9780000000002"],
  issn: ["0000-0000"],
  identifiers: [{ scheme: "oclc", value: "1" }],
  links: [{ url: "https://example.org/", label: "Text", fullText: true }],
  relations: [{ kind: "set", title: "Set", id: "s", identifiers: [{ scheme: "bid", value: "B" }], volume: "2" }],
  keywords: ["keyword"],
};
const holding = { library: "a", location: "Stacks", shelfmark: "S 1", extent: "1-3", note: "Worn", onOrder: true };
const bare = { title: "T", type: "map", level: "part", names: [{ text: "N", kind: "person" }] };

test.each([
  ["full", { ...description, id: "1", madeId: true, linkId: "L", url: "https://example.org/1", holdings: [holding] }],
  ["bare", { ...bare, id: "0", holdings: [{ library: "a" }] }],
])("a %s document comes back from its line", (_, document) => {
  expect(readDocumentLine(documentLine(document))).toEqual(document);
});

test("a union record comes back from its line", () => {
  const record = {
    ...description,
    id: "r",
    sources: [
      { member: "a", id: "1", url: "https://example.org/1", description },
      { member: "b", id: "2", description: bare },
    ],
    holdings: [holding, { library: "b", source: 1 }],
    related: [{ kind: "volume", id: "v", title: "Volume", year: 1991, language: "ita", volume: "3" }],
    moreRelated: 5,
    work: "w",
  };
  expect(readRecordLine(recordLine(record))).toEqual(record);
});
