import { LibraryCodes } from "../../records/mappings/copies/library-codes.ts";
import { createMapper } from "../../records/mappings/mapper.ts";
import { marc } from "./marc.ts";

const HOME = { id: "home", name: "Home library" };

/** Maps a decoded record, and gives the result as it is after a trip through the cache. */
export function mapDecoded(decoded, { member, directory = [], source, language } = {}) {
  const holder = { ...HOME, ...member };
  const map = createMapper({ member: holder, source, language, libraries: new LibraryCodes([holder, ...directory]) });
  const id = decoded.marc?.fields.find(({ tag }) => tag === "001")?.value;
  const mapped = map({ encoding: "utf-8", findings: [], kind: "bibliographic", ...decoded }, { key: id ?? "made", id });
  return JSON.parse(JSON.stringify(mapped));
}

const withTitle = (lines, tag, title) => (lines.some((line) => line.startsWith(tag)) ? lines : [title, ...lines]);

/** Each of these takes lines as `marc` does, and supplies a title if they have none. */
export const mapMarc21 = (lines, options) =>
  mapDecoded({ schema: "marc21", marc: marc(withTitle(lines, "245", "245 00 $aTitle")) }, options);

export const mapUnimarc = (lines, options) =>
  mapDecoded(
    { schema: "unimarc", marc: marc("LDR 00000nam0 2200000   450 ", withTitle(lines, "200", "200 1# $aTitolo")) },
    options,
  );

/** `cells` is an object whose values may be lists, or a list of pairs. */
export function mapValues(schema, cells, options) {
  const pairs = Array.isArray(cells) ? cells : Object.entries(cells);
  const values = pairs.flatMap(([name, value]) => [value].flat().map((each) => ({ name, value: each })));
  return mapDecoded({ schema, values }, options);
}

/** Lines such as `026 ^aParis^bUnesco`. */
export function mapIsis(lines, options) {
  const fields = lines.map((line) => {
    const [first, ...rest] = line.slice(4).split("^");
    const subfields = [{ code: "", value: first }, ...rest.map((piece) => ({ code: piece[0], value: piece.slice(1) }))];
    return { tag: line.slice(0, 3), ind1: " ", ind2: " ", subfields: subfields.filter(({ value }) => value) };
  });
  return mapDecoded({ schema: "isis", marc: { leader: "0".repeat(24), fields } }, options);
}

export const marc21 = (...lines) => mapMarc21(lines).document;
export const unimarc = (...lines) => mapUnimarc(lines).document;
export const row = (cells) => mapValues("row", Array.isArray(cells) ? cells : { title: "Title", ...cells }).document;

/** An 008 with these values at these positions. */
export function fixedField(values) {
  const text = [..."200101s2000    xx                  eng d"];
  for (const [position, value] of Object.entries(values)) text.splice(Number(position), value.length, ...value);
  return `008 ${text.join("")}`;
}
