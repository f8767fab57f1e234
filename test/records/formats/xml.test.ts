import { describe, expect, test } from "vitest";
import { originalEnvelope } from "../../../records/formats/xml/envelope.ts";
import { book, marcxml } from "../../support/marc.ts";
import { bytes, linesOf, read, titleOf } from "../../support/reading.ts";

const books = ["a", "b", "c"].map((id) => book({ id, title: `Città & ${id}` }));
const clean = marcxml(books);
const elements = clean.match(/<record>.*<\/record>/g);
const prefixed = (xml) => xml.replace(/<(\/?)(?=[a-z])/g, "<$1mx:").replace("xmlns=", "xmlns:mx=");
const oai = (...records) => `<OAI-PMH><ListRecords>${records.join("")}</ListRecords></OAI-PMH>`;
const oaiRecord = (id, metadata, status = "") =>
  `<record><header${status}><identifier>${id}</identifier></header>${metadata ? `<metadata>${metadata}</metadata>` : ""}</record>`;
const sru = (...data) =>
  `<s:searchRetrieveResponse><s:records>${data.map((each) => `<s:record><s:recordData>${each}</s:recordData></s:record>`).join("")}</s:records></s:searchRetrieveResponse>`;
const withTitle = (text) => clean.replace("Città &amp; b", () => text);

test.each([
  ["any prefix", prefixed(clean)],
  ["no namespace", clean.replace(/ xmlns="[^"]*"/, "")],
  ["no root", elements.join("\n")],
  ["files joined end to end", books.map((record) => marcxml([record])).join("")],
  [
    "an unknown envelope",
    `<export><batch>${elements.map((each) => `<item><n>1</n>${each}</item>`).join("")}</batch></export>`,
  ],
  ["other quotes, order and spacing", clean.replace(/tag="(\d+)" (ind1=".") (ind2=".")/g, "$3\n $2 tag = '$1'")],
  ["indentation and Windows line ends", clean.replaceAll("><", ">\r\n  <")],
  ["comments and CDATA", clean.replace(/Città &amp; (.)/g, "<!-- </record> --><![CDATA[Città & ]]>$1")],
  ["character references", clean.replaceAll("à", "&#xE0;")],
  ["a DOCTYPE", clean.replace("<collection", '<!DOCTYPE collection [<!ENTITY x "<record>">]><collection')],
  ["a warning before the XML", `Notice: undefined index\n${clean}`],
  ["UTF-16", Buffer.from(`\ufeff${clean}`, "utf16le")],
  ["UTF-16 big-endian with no mark", Buffer.from(clean, "utf16le").swap16()],
  ["Latin-1 declared as UTF-8", bytes(clean)],
  ["UTF-8 declared as Latin-1", clean.replace("UTF-8", "ISO-8859-1")],
  ["bare ampersands", clean.replaceAll("&amp;", "&")],
  ["HTML entities", clean.replaceAll("à", "&agrave;")],
  ["characters that XML forbids", clean.replaceAll("Ci", "C\x03i&#1;")],
  ["records that are not closed", clean.replaceAll("</record>", "")],
  ["a record that is not opened", clean.replace("\n<record>", "\n").replace(/(.*)<record>/s, "$1")],
  ["subfields that are not closed", clean.replaceAll("</subfield>", "")],
  ["OAI-PMH", oai(...elements.map((each, index) => oaiRecord(`oai:${index}`, prefixed(each))))],
  ["SRU", sru(...elements)],
  ["SRU packed as strings", sru(...elements.map((each) => each.replaceAll("&", "&amp;").replaceAll("<", "&lt;")))],
  ["SRU packed as CDATA", sru(...elements.map((each) => `<![CDATA[${each}]]>`))],
  [
    "Florence's unimarcslim",
    clean.replace(
      /record|leader|controlfield|datafield|subfield|tag=|ind(?=\d)|code=/g,
      (name) => ({ record: "rec", leader: "lab", "tag=": "t=", ind: "i", "code=": "c=" })[name] ?? `${name[0]}f`,
    ),
  ],
])("MARCXML with %s", async (_, xml) => {
  const { records, rejected, cutShort } = await read(xml);
  expect(records.map(({ lines }) => lines)).toEqual(books.map((record) => linesOf({ marc: record })));
  expect([rejected, cutShort]).toEqual([[], false]);
});

test.each([
  ["Rossi <editore> 1 < 2", "Rossi <editore> 1 < 2"],
  ["The <i>Iliad</i>", "The Iliad"],
  ["Arrow <!-- never closed", "Arrow <!-- never closed"],
  ["&lt;script&gt; &amp;lt;", "<script> &lt;"],
])("markup in text: %s", async (written, title) => {
  expect((await read(withTitle(written))).records.map(titleOf)).toEqual(["Città & a", title, "Città & c"]);
});

test("MarcXchange's embedded fields become $1", async () => {
  const embedded = elements[2].replace(
    /<\/?record>|<leader>.*<\/leader>|<controlfield tag="008.*?<\/controlfield>/g,
    "",
  );
  const link = `<datafield tag="461" ind1=" " ind2="1"><embeddeddata>${embedded}</embeddeddata></datafield></record>`;
  const [{ key, lines }] = (await read(elements[0].replace("</record>", link))).records;
  expect([key, lines.length, lines.at(-1)]).toEqual(["a", 5, "461 #1 $1001c$124510$aCittà & c$1260  $c2000."]);
});

test("entities are never expanded from a DTD", async () => {
  const dtd = '<!DOCTYPE collection [<!ENTITY a "boom"><!ENTITY b "&a;&a;"><!ENTITY file SYSTEM "secret.txt">]>';
  const { records } = await read(withTitle("&b; &file;").replace("<collection", `${dtd}<collection`));
  expect([titleOf(records[1]), records[1].codes]).toEqual(["&b; &file;", ["xml-entity"]]);
});

test("every cut before the root's end tag is seen", async () => {
  const whole = Buffer.from(clean.trimEnd());
  for (let length = whole.indexOf("</record>") + 9; length < whole.length; length += 3) {
    const { records, cutShort } = await read(whole.subarray(0, length));
    expect([length, cutShort]).toEqual([length, true]);
    records.forEach(
      ({ lines }, index) => void expect(linesOf({ marc: books[index] })).toEqual(expect.arrayContaining(lines)),
    );
  }
});

test("records keep their bytes, and an envelope makes a file of them again", async () => {
  const { raw, context, records } = await read(bytes(prefixed(clean).replace("UTF-8", "ISO-8859-1")));
  expect(raw.map(({ position }) => position.line)).toEqual([3, 4, 5]);
  const { head, separator, tail } = originalEnvelope(context);
  const file = Buffer.concat([head, ...raw.flatMap((record) => [record.bytes, separator]), tail]);
  expect(file.toString("latin1")).toContain('xmlns:mx="http://www.loc.gov/MARC21/slim"');
  expect((await read(file)).records.map(({ lines }) => lines)).toEqual(records.map(({ lines }) => lines));
});

describe("responses", () => {
  const holdings = (shelfmark) =>
    `<record><leader>00000ny  a2200000   4500</leader><datafield tag="852"><subfield code="h">${shelfmark}</subfield></datafield></record>`;

  test("OAI-PMH headers give keys and deletions, and a live record with no metadata is reported", async () => {
    const { raw, rejected } = await read(
      oai(oaiRecord("oai:1", elements[0]), oaiRecord("oai:2", "", ' status="deleted"'), oaiRecord("oai:3", " ")),
    );
    expect(raw).toMatchObject([
      { key: "oai:1", id: "a", deleted: false },
      { key: "oai:2", deleted: true },
    ]);
    expect(rejected).toMatchObject([{ oaiIdentifier: "oai:3", finding: { code: "no-metadata" } }]);
  });

  test("holdings in one envelope with their record are joined to it, wherever they stand", async () => {
    const { records } = await read(
      sru(`<collection>${holdings("X 1")}${elements[0]}${holdings("X 2")}</collection>`, elements[1]),
    );
    expect(records.map(({ key, lines }) => [key, lines.filter((line) => line.startsWith("852"))])).toEqual([
      ["a", ["852 ## $hX 1", "852 ## $hX 2"]],
      ["b", []],
    ]);
  });

  test("diagnostics and other schemas are rejected one by one", async () => {
    const { keys, rejected } = await read(
      sru("<diagnostic><message>Too large</message></diagnostic>", "<resource><titles/></resource>", elements[0]),
    );
    expect(keys).toEqual(["a"]);
    expect(rejected.map(({ finding }) => finding.message)).toEqual([
      expect.stringContaining("Too large"),
      expect.stringContaining("<resource>"),
    ]);
  });

  test.each([oai(), sru(), "<collection/>"])("%s is an empty catalogue", async (xml) => {
    expect(await read(xml)).toMatchObject({ records: [], cutShort: false });
  });
});

describe("Dublin Core", () => {
  const dc = "<dc:title>Il  nome\n della rosa</dc:title><dc:creator>Eco</dc:creator><dc:date>1980</dc:date>";
  test.each([
    oai(oaiRecord("oai:1", `<oai_dc:dc>${dc}</oai_dc:dc>`)),
    `<rdf:RDF><rdf:Description rdf:about="x">${dc}</rdf:Description></rdf:RDF>`,
    `<metadata xmlns:d="http://purl.org/dc/elements/1.1/">${dc.replaceAll("dc:", "d:")}</metadata>`,
    `<records><record>${dc.replaceAll("dc:", "")}</record></records>`,
    `<books xmlns="http://purl.org/dc/elements/1.1/"><book>${dc.replaceAll("dc:", "")}</book></books>`,
    `<dublin_core>${dc.replace(/<dc:(\w+)/g, '<dcvalue element="$1"').replace(/<\/dc:\w+/g, "</dcvalue")}</dublin_core>`,
  ])("%s", async (xml) => {
    const { records, context } = await read(xml);
    expect([context.format, records.map(({ lines }) => lines)]).toEqual([
      "dc",
      [["title: Il nome della rosa", "creator: Eco", "date: 1980"]],
    ]);
  });
});
