import { join } from "node:path";
import { expect, test } from "vitest";
import { documentsOf } from "../../../support/published-as.ts";

const fixture = (name) => documentsOf({ path: join(import.meta.dirname, "fixtures", name) });

async function dc(...pairs) {
  const elements = pairs.map(([name, value]) => `<dc:${name}>${value}</dc:${name}>`);
  return (await documentsOf(`<dc>${elements.join("")}<dc:title>Eels</dc:title></dc>`))[0];
}

test("OJS: the title in the record's language, and the journal as its host", async () => {
  expect(await fixture("ojs-dc-first-locale-and-source.xml")).toMatchObject([
    {
      title: "I mulini della valle di Rovenna nel Settecento",
      titles: [{ kind: "parallel", text: expect.stringMatching(/^The mills/) }, {}],
      publishers: ["Edizioni del Gelso"],
      host: ["Quaderni vallivi", "vol. 12, no. 1, p. 5-31"],
      issn: ["1234-5679"],
      notes: ["Uno studio sui mulini ad acqua."],
      doi: "10.5555/qv.11",
    },
  ]);
});

test("EPrints: links and the DOI are in relation, and a chapter's book is in the citation", async () => {
  const [thesis, chapter, paper, italian] = await fixture("eprints-link-in-relation.xml");
  expect(thesis.urls).toEqual(["https://eprints.example.org/1/1/thesis.pdf", "https://eprints.example.org/1/"]);
  expect(chapter).toMatchObject({ type: "article", doi: "10.5555/heron.7", host: ["Water at work", "p. 10-31"] });
  expect([chapter.isbn, chapter.links.some(({ fullText }) => fullText)]).toEqual([undefined, false]);
  expect(paper).toMatchObject({ type: "article", urls: ["https://eprints.example.org/3/"] });
  expect(italian.names).toEqual(["Tarvisi, Nora|1981-"]);
});

test.each([
  ["source", "Weirs; No. 4 (2019): Eels; 5-31", ["Weirs", "no. 4, p. 5-31"]],
  ["source", "Weirs; Bd. 7 (2019)", ["Weirs", "vol. 7"]],
  ["source", "Weirs, Heron Press, 2014, 12 (3), pp.10-31. ⟨10.5555/1⟩", ["Weirs", "vol. 12, no. 3, p. 10-31"]],
  [
    "identifier",
    "Reed, Ada (2011) Eels. Weirs, 12 (3). pp. 10-31. ISSN 1234-5679",
    ["Weirs", "vol. 12, no. 3, p. 10-31"],
  ],
])("an article's host is read from the %s %s", async (name, citation, host) => {
  expect((await dc(["type", "Article"], [name, citation])).host).toEqual(host);
});

test.each([
  ["Reed, Ada (1961-....). Auteur du texte", "Reed, Ada|1961-|aut"],
  ["Reed, Ada. Illustrateur", "Reed, Ada|ill"],
  ["Reed, Ada; Università di Pisa", "Reed, Ada"],
  ["Reed, Ada (University of Example)", "Reed, Ada"],
  ["Reed, Ada; https://orcid.org/0000-0000-0000-0001", "Reed, Ada"],
  ["Università di Pisa. Dipartimento di storia", "Università di Pisa. Dipartimento di storia"],
])("the creator %s is %s", async (creator, name) => {
  expect((await dc(["creator", creator])).names).toEqual([name]);
});

test("BnF: the statement of responsibility, place and series leave the elements that carry them", async () => {
  const record = await dc(
    ["title", "La marée / Ada Reed"],
    ["publisher", "Phare (Brest)"],
    ["description", "Collection : Marées ; 3"],
    ["identifier", "https://catalogue.bnf.fr/ark:/12148/cb0"],
  );
  expect(record).toMatchObject({
    title: "La marée",
    responsibility: "Ada Reed",
    places: ["Brest"],
    publishers: ["Phare"],
  });
  expect([record.series, record.links[0].fullText]).toEqual([[{ title: "Marées", number: "3" }], undefined]);
});

test("DSpace: the day of deposit is no date, the depositor is no summary, and a closed file is no full text", async () => {
  const record = await dc(
    ["date", "2021-03-01T10:00:00Z"],
    ["date", "1998"],
    ["description", "Submitted by A. Reed (reed@example.org) on 2021-03-01T10:00:00Z"],
    ["identifier", "https://example.org/handle/1/2"],
    ["rights", "info:eu-repo/semantics/closedAccess"],
  );
  expect([record.year, record.notes, record.links[0].fullText]).toEqual([1998, [], undefined]);
});

test("the works that a record cites give it no DOI", async () => {
  expect((await dc(["relation", "10.5555/a"], ["relation", "10.5555/b"])).doi).toBeUndefined();
});
