// MODS 3, read into the meanings of a spreadsheet's columns.
import type { Finding, NamedValue } from "../../../model/record/record.ts";
import { rejected } from "../../findings.ts";
import { LIMITS } from "../../limits.ts";
import { namedValues, type Values, wordsByCode } from "../references/values.ts";
import { attribute, tagAt, textContent } from "./text.ts";

export const isMods = (xml: string): boolean => /^<(?:[\w.-]+:)?mods[\s/>]/.test(xml);

interface Node {
  local: string;
  markup: string;
  /** Only an element without children has text. */
  text: string;
  children: Node[];
}

/** Nothing, if the record is nested too deep. An element that is left open ends with its parent. */
function treeOf(xml: string, findings: Finding[]): Node | undefined {
  const open = [{ node: { local: "", markup: "", text: "", children: [] } as Node, name: "", from: 0 }];
  for (
    let tag = tagAt(xml, 0);
    tag;
    tag = xml.includes("<", tag.end) ? tagAt(xml, xml.indexOf("<", tag.end)) : undefined
  ) {
    const { kind, name, local, start, end } = tag;
    const closed = kind === "close" ? open.findLastIndex((each) => each.name === name) : -1;
    if (closed > 0) {
      const [{ node, from }] = open.splice(closed);
      if (node.children.length === 0) node.text = textContent(xml.slice(from, start), findings).replace(/\s+/g, " ");
    } else if (kind === "open" || kind === "empty") {
      const node = { local, markup: xml.slice(start, end), text: "", children: [] };
      // Some exports leave HTML unescaped within a title or an abstract.
      if (/^(i|b|em|strong|p|br|sub|sup|span)$/.test(local)) continue;
      open[open.length - 1].node.children.push(node);
      if (kind === "open" && open.push({ node, name, from: end }) > LIMITS.depth) return undefined;
    }
  }
  return open[0].node.children[0];
}

/** The elements at a path such as `originInfo/dateIssued`. `identifier:isbn|issn` tests the `type`, which may be empty. */
function find(nodes: Node[], path: string): Node[] {
  return path.split("/").reduce((found, step) => {
    const [local, types] = step.split(":");
    const isWanted = (node: Node): boolean =>
      node.local === local && (types?.split("|").includes(attribute(node.markup, "type")?.toLowerCase() ?? "") ?? true);
    return found.flatMap(({ children }) => children.filter(isWanted));
  }, nodes);
}

const texts = (nodes: Node[], path: string): string[] => find(nodes, path).flatMap(({ text }) => text.trim() || []);
const having = (nodes: Node[], name: string, value: RegExp): Node[] =>
  nodes.filter(({ markup }) => value.test(attribute(markup, name) ?? ""));

function titleOf(info: Node): string {
  const article = texts([info], "nonSort")
    .join("")
    .replace(/[^'’-]$/, "$& ");
  const title = [article + texts([info], "title").join(" "), ...texts([info], "subTitle")].join(" : ");
  return [title, ...texts([info], "partNumber"), ...texts([info], "partName")].join(". ");
}

function nameOf(name: Node): string {
  const parts = ["", "family", "given", "termsofaddress", "date"].map((type) => texts([name], `namePart:${type}`));
  const isBody = /corporate|conference/.test(attribute(name.markup, "type") ?? "");
  const text = parts.flatMap((each) => each.join(isBody ? ". " : " ").replace(/,$/, "") || []).join(", ");
  return text || texts([name], "displayForm")[0];
}

const ROLES = wordsByCode({
  author: "aut author cre creator dis dissertant cmp composer art artist pht photographer ctg cartographer",
  editor: "edt editor",
  translator: "trl translator",
  illustrator: "ill illustrator",
  nobody: "fmo former own owner dnr donor bnd binder rps repository fnd funder dpt depositor",
});

function namesOf(mods: Node[]): Values {
  const names: Record<string, string[]> = {
    author: [],
    editor: [],
    translator: [],
    illustrator: [],
    body: [],
    contributor: [],
  };
  for (const name of find(mods, "name")) {
    const terms = texts([name], "role/roleTerm").map((term) => term.toLowerCase().split(/[ .]/)[0]);
    const role = terms.length === 0 ? "author" : (terms.map((term) => ROLES.get(term)).find(Boolean) ?? "contributor");
    const isBody = role !== "nobody" && /corporate|conference/.test(attribute(name.markup, "type") ?? "");
    names[isBody ? "body" : role]?.push(nameOf(name));
  }
  return names;
}

function hostOf(mods: Node[]): Values {
  const related = find(mods, "relatedItem:host|");
  // An untyped item is a host only if it says where this record stands in it. A typed one may be a mere collection.
  const isPart = /article|chapter|paper|section|part\b/i.test(texts(mods, "genre").join());
  const host =
    related.find((item) => find([item], "part").length > 0) ??
    (isPart || find(mods, "part")[0] ? related[0] : undefined);
  if (!host) return {};
  const parts = [...find([host], "part"), ...find(mods, "part")];
  const pages = [...texts(parts, "extent/start"), ...texts(parts, "extent/end")].join("-");
  return {
    host: find([host], "titleInfo").map(titleOf)[0],
    volume: texts(parts, "detail:volume/number")[0],
    hostIssue: texts(parts, "detail:issue|number/number")[0],
    hostPages: pages || [...texts(parts, "extent/list"), ...texts(parts, "detail:page/number")][0],
    year: [...texts(parts, "date"), ...texts([host], "originInfo/dateIssued")][0],
    isbn: texts([host], "identifier:isbn|issn|eissn"),
  };
}

function datesOf(origin: Node[]): string | undefined {
  const dates = ["dateIssued", "copyrightDate", "dateCreated"].map((name) =>
    find(origin, name).filter(({ text }) => text),
  );
  const given = dates.find(({ length }) => length > 0) ?? [];
  const [start, end] = [/start/, /end/].map((point) => having(given, "point", point)[0]?.text);
  return having(given, "point", /^$/)[0]?.text ?? (start && `${start}-${end?.replace("9999", "") ?? ""}`);
}

export function parseMods(xml: string, findings: Finding[]): NamedValue[] {
  const root = treeOf(xml, findings);
  if (!root) {
    findings.push(rejected("too-deep", `The record is nested deeper than the limit of ${LIMITS.depth} levels.`));
    return [];
  }
  const mods = [root];
  const origin = having(find(mods, "originInfo"), "eventType", /^(|publication|production)$/i);
  const [main = find(mods, "titleInfo")[0], ...others] = find(mods, "titleInfo:");
  const valid = (path: string): string[] => having(find(mods, path), "invalid", /^$/).map(({ text }) => text);
  const isPublic = ({ markup }: Node): boolean => attribute(markup, "shareable") !== "no";
  const host = hostOf(mods);
  const copies = find(mods, "location").flatMap((place) => [place, ...find([place], "holdingSimple/copyInformation")]);
  const classes = (scheme: RegExp): string[] =>
    having(find(mods, "classification"), "authority", scheme).map(({ text }) => text);
  const types = texts(mods, "typeOfResource");
  return [
    ...namedValues({
      id: texts(mods, "recordInfo/recordIdentifier")[0],
      title: main && titleOf(main),
      parallelTitle: find(mods, "titleInfo:translated").map(titleOf),
      variantTitle: [...others, ...find(mods, "titleInfo:alternative|abbreviated")].map(titleOf),
      originalTitle: find(mods, "titleInfo:uniform").map(titleOf),
      responsibility: texts(mods, "note:statement of responsibility"),
      ...namesOf(mods),
      edition: texts(origin, "edition"),
      place: texts(origin, "place/placeTerm:text|"),
      publisher: [...texts(origin, "publisher"), ...texts(origin, "agent/namePart")],
      extent: texts(mods, "physicalDescription/extent"),
      series: find(mods, "relatedItem:series/titleInfo").map(titleOf),
      ...host,
      year: datesOf(origin) ?? host.year,
      isbn: [...valid("identifier:isbn"), ...(host.isbn ?? [])],
      issn: valid("identifier:issn|eissn"),
      doi: valid("identifier:doi"),
      // A genre is a type only for text: "biography" says less than "moving image".
      type: [
        ...types,
        ...(/^(text)?$/i.test(types[0] ?? "")
          ? texts(mods, "genre").filter((genre) => /thes|dissert|article|chapter|periodical/i.test(genre))
          : []),
        ...texts(origin, "issuance").map((issuance) => (/continuing|serial/.test(issuance) ? "serial" : "")),
        having(find(mods, "typeOfResource"), "manuscript", /yes/)[0] && "manuscript",
      ],
      subject: find(mods, "subject").map(({ children }) =>
        children
          .map((part) =>
            part.local === "name" ? nameOf(part) : part.local === "titleInfo" ? titleOf(part) : part.text,
          )
          .filter((text, at) => text?.trim() && children[at].local !== "geographicCode")
          .join(" -- "),
      ),
      dewey: classes(/ddc/i),
      lcc: classes(/lcc/i),
      language: texts(mods, "language/languageTerm"),
      // Other types of note are about ownership, prices and handling.
      note: find(mods, "note:|thesis|bibliography|language|publications").flatMap((note) =>
        isPublic(note) ? note.text : [],
      ),
      summary: find(mods, "abstract").flatMap((each) => (isPublic(each) ? each.text : [])),
      contents: texts(mods, "tableOfContents"),
      url: [
        ...having(find(mods, "location/url"), "access", /^(?!preview)/).map(({ text }) => text),
        ...valid("identifier:uri|hdl|purl").filter((text) => /^https?:/.test(text)),
      ],
      cover: having(find(mods, "location/url"), "access", /preview/)[0]?.text,
    }),
    ...copies.flatMap((copy) =>
      namedValues({ location: texts([copy], "subLocation"), shelfmark: texts([copy], "shelfLocator") }),
    ),
  ];
}
