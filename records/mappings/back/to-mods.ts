import { type MaterialType, type Name, type Note, SUBDIVISION } from "../../../model/record/document.ts";
import { escapeXml } from "../../formats/write/marcxml.ts";
import { roleName } from "../fields/roles.ts";
import { type Exported, titleParts } from "./marc-building.ts";

const TYPES: Partial<Record<MaterialType, string>> = {
  score: "notated music",
  sound: "sound recording",
  video: "moving image",
  map: "cartographic",
  image: "still image",
  software: "software, multimedia",
  object: "three dimensional object",
  mixed: "mixed material",
};
const NAME_TYPES: Record<Name["kind"], string> = { person: "personal", body: "corporate", meeting: "conference" };
const NOTES: Partial<Record<Note["kind"], string>> = { summary: "abstract", contents: "tableOfContents" };
const SCHEMES: Record<string, string> = { dewey: "ddc", sudoc: "sudocs" };

/** `start` is the element's name, with any attributes. An element with no content is left out. */
const parent = (start: string, ...children: (string | string[] | undefined)[]): string => {
  const content = children.flat().join("");
  return content && `<${start}>${content}</${start.split(" ")[0]}>`;
};
const leaf = (start: string, value: string | number | undefined): string =>
  parent(start, escapeXml(String(value ?? "")));
const quoted = (text: string): string => `"${escapeXml(text).replaceAll('"', "&quot;")}"`;
const titleInfo = (title: string | undefined): string => parent("titleInfo", leaf("title", title));

function nameElement({ text, kind, dates, role, primary }: Name): string {
  const word = role ? (roleName(role) ?? role) : primary && "creator";
  return parent(
    `name type="${NAME_TYPES[kind]}"`,
    leaf("namePart", text),
    leaf('namePart type="date"', dates),
    parent("role", leaf('roleTerm type="text"', word)),
  );
}

/** MODS 3. SLiMS reads only the first of most elements and no `nonSort`, so the order counts and a title keeps its article. */
export function toMods(record: Exported): string {
  const { proper, mark, rest } = titleParts(record);
  const { places = [], publishers = [], series = [], relations = [], holdings = [] } = record;
  const elements = [
    mark === ":" ? parent("titleInfo", leaf("title", proper), leaf("subTitle", rest)) : titleInfo(record.title),
    (record.names ?? []).map(nameElement),
    leaf("typeOfResource", TYPES[record.type] ?? "text"),
    parent(
      "originInfo",
      places.map((place) => parent("place", leaf('placeTerm type="text"', place))),
      publishers.map((publisher) => leaf("publisher", publisher)),
      leaf("dateIssued", record.year ?? record.date),
      leaf("edition", record.edition),
      leaf("issuance", record.level === "serial" ? "continuing" : "monographic"),
    ),
    (record.languages ?? []).map((code) =>
      parent("language", leaf('languageTerm type="code" authority="iso639-2b"', code)),
    ),
    parent("physicalDescription", leaf("form", record.carrier), leaf("extent", record.extent)),
    (record.notes ?? []).map(({ kind, text }) => leaf(NOTES[kind] ?? "note", text)),
    leaf('note type="statement of responsibility"', record.responsibility),
    (record.subjects ?? []).map(({ text }) =>
      parent(
        "subject",
        text.split(SUBDIVISION).map((topic) => leaf("topic", topic)),
      ),
    ),
    (record.classifications ?? [])
      .toSorted((a, b) => Number(b.scheme === "dewey") - Number(a.scheme === "dewey"))
      .map(({ scheme, number }) => leaf(`classification authority=${quoted(SCHEMES[scheme] ?? scheme)}`, number)),
    series.map(({ title, number }) =>
      parent('relatedItem type="series"', parent("titleInfo", leaf("title", title), leaf("partNumber", number))),
    ),
    relations
      .filter(({ kind }) => kind === "host" || kind === "set")
      .map(({ title, volume }) =>
        parent('relatedItem type="host"', titleInfo(title), parent("part", leaf("text", volume))),
      ),
    (record.isbn ?? []).map((isbn) => leaf('identifier type="isbn"', isbn)),
    (record.issn ?? []).map((issn) => leaf('identifier type="issn"', issn)),
    (record.identifiers ?? []).map(({ scheme, value }) => leaf(`identifier type=${quoted(scheme)}`, value)),
    holdings.map(({ library, shelfmark }) =>
      parent("location", leaf("physicalLocation", library), leaf("shelfLocator", shelfmark)),
    ),
    (record.links ?? []).map(({ url }) => parent("location", leaf("url", url))),
    parent("recordInfo", leaf("recordIdentifier", record.id)),
  ];
  return `<mods xmlns="http://www.loc.gov/mods/v3" version="3.7">\n${elements.flat().filter(Boolean).join("\n")}\n</mods>\n`;
}
