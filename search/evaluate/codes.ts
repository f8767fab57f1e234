import { LEVELS, MATERIAL_TYPES } from "../../model/record/document.ts";
import { normalBid, qualifiedIdentifier } from "../../model/record/identifiers.ts";
import type { Library } from "../api.ts";
import type { Codes } from "../format/attributes.ts";
import { afterPrefix, compact, deweyDigits, KEY_END, numberKeys, STANDARD_NUMBER } from "../format/keys.ts";
import { countRange, dateRange } from "../query/ranges.ts";
import { type CodeIndex, type CodeQuery, LOOKED_UP } from "../query/tree.ts";
import { editionsOf } from "../results/works.ts";
import type { Dictionary } from "../site/dictionary.ts";
import type { Site } from "../site/site.ts";
import { filingForm, wordsOf } from "../text/analyse.ts";
import { type AttributeTest, withAttributes } from "./attributes.ts";
import { DocSet } from "./doc-set.ts";
import { standardNumbers } from "./plan.ts";

/** The keys that a value may be indexed under. */
const KEYS: Partial<Record<CodeIndex, (value: string) => string[]>> = {
  isbn: (value) => {
    const digits = compact(value).replace(/^is[bs]n/, "");
    // The start of a ten-digit ISBN is the start of its thirteen-digit form, less the 978.
    if (value.endsWith("*")) return digits ? [STANDARD_NUMBER + digits, `${STANDARD_NUMBER}978${digits}`] : [];
    return standardNumbers(value);
  },
  number: (value) =>
    [value, qualifiedIdentifier(value)?.value, normalBid(value)].flatMap((each) =>
      each ? numberKeys.number(each) : [],
    ),
  shelfmark: (value) => [numberKeys.shelfmark(value)],
  dewey: (value) => [numberKeys.dewey(deweyDigits(/[\d./'′]*\d/.exec(value)?.[0] ?? ""))],
};

async function keyed(site: Site, { index, values }: CodeQuery): Promise<DocSet> {
  const found = new DocSet(site.size);
  const dictionary: Dictionary = index === "isbn" ? site.words : await site.list("numbers");
  const lookUp = async (value: string): Promise<unknown> => {
    if (index === "work") return found.or(await editionsOf(site, value));
    if (index === "added") {
      const [from, to] = (dateRange(value) ?? ["", ""]).map(numberKeys.added);
      return dictionary.each(from, to, ({ shard, k }) => found.addPostings(shard, k));
    }
    if (index === "id") {
      const doc = await site.documentOf(value);
      return typeof doc === "number" && found.add(doc);
    }
    const truncated = value.endsWith("*") && index !== "dewey";
    const ranges = (KEYS[index]?.(value) ?? []).map((key) =>
      dictionary.each(key, truncated ? afterPrefix(key) : key + KEY_END, ({ shard, k }) => found.addPostings(shard, k)),
    );
    return Promise.all(ranges);
  };
  await Promise.all(values.map(lookUp));
  return found;
}

/** A library's id or ISIL names it alone. Failing that its whole name does, and failing that any words of its name. */
function librariesNamed(libraries: Library[], value: string): Library[] {
  const [lower, words] = [value.toLowerCase(), wordsOf(value)];
  const ways: ((library: Library) => boolean)[] = [
    ({ id }) => id === value,
    ({ id, isil }) => id.toLowerCase() === lower || isil?.toLowerCase() === lower,
    ({ name }) => filingForm(name) === words.join(" "),
    ({ name }) => words.length > 0 && words.every((word) => wordsOf(name).includes(word)),
  ];
  for (const way of ways) {
    const found = libraries.filter(way);
    if (found.length) return found;
  }
  return [];
}

/** The ids of the libraries that a value stands for; nothing, if the catalogue knows no such library, group or region. */
export async function librariesOf(site: Site, index: CodeIndex, given: string): Promise<string[] | undefined> {
  const layout = await site.layout();
  const isMember = index === "library" || index === "member";
  const value = (isMember && layout.formerIds.find(([former]) => former === given)?.[1]) || given;
  // Ids are told without loading the directory.
  const group = index === "group" ? layout.groups.find(([id]) => id === value) : undefined;
  if (group) return group[1].map((number) => layout.libraries[number]);
  if (isMember && value && layout.libraries.includes(value)) return [value];

  const { libraries, groups } = await site.directory();
  const alike = (text = ""): boolean => text !== "" && filingForm(text) === filingForm(value);
  if (index === "group") return groups.find(({ id, name }) => alike(id) || alike(name))?.members;
  const found = index === "region" ? libraries.filter(({ region }) => alike(region)) : librariesNamed(libraries, value);
  return found.length ? found.map(({ id }) => id) : undefined;
}

const CODES: Partial<Record<CodeIndex, (codes: Codes) => string[]>> = {
  language: ({ languages }) => languages,
  country: ({ country }) => (country ? [country] : []),
  type: ({ type }) => [type],
  level: ({ level }) => [level],
  online: ({ online }) => [online ? "yes" : "no"],
};

/** The values of a record's codes for one index, as its facet lists them. */
export const codeValues = (index: string): ((codes: Codes) => string[]) | undefined => CODES[index as CodeIndex];

/** `type:` finds what a type does not tell apart too, such as `audiobook`. */
const typeAndForms = ({ type, forms = [] }: Codes): string[] => [
  type,
  ...forms.filter((form) => form !== "manuscript"),
];

async function attributeTest(site: Site, { index, values }: CodeQuery): Promise<AttributeTest> {
  if (index === "holders") {
    const ranges = values.map((value) => countRange(value) ?? [0, 0]);
    return { holders: ({ libraries: { length } }) => ranges.some(([from, to]) => length >= from && length < to) };
  }
  const valuesOf = index === "type" ? typeAndForms : CODES[index];
  if (valuesOf) {
    const wanted = new Set(values);
    const { languages } = await site.layout();
    // The tables of names are loaded only for a value that is not plainly a code.
    const codes: readonly string[] = index === "language" ? languages : [...MATERIAL_TYPES, ...LEVELS, "yes", "no"];
    if (!values.every((value) => codes.includes(value))) {
      const { codesFor } = await import("./code-names.ts");
      for (const value of values) for (const code of codesFor(index, value)) wanted.add(code);
    }
    return { codes: (codes) => valuesOf(codes).some((value) => wanted.has(value)) };
  }
  const ids = new Set((await Promise.all(values.map((value) => librariesOf(site, index, value)))).flat());
  const wanted = (await site.layout()).libraries.map((id) => ids.has(id));
  const isWanted = (number: number): boolean => wanted[number];
  const orSent = index === "member" || index === "group";
  return { holders: ({ libraries, senders }) => libraries.some(isWanted) || (orSent && senders.some(isWanted)) };
}

/** The answer holds for the documents of `within`, and may lack others. */
export async function matchCode(site: Site, query: CodeQuery, within: Promise<DocSet> | undefined): Promise<DocSet> {
  if (LOOKED_UP.includes(query.index)) return keyed(site, query);
  const [test, docs] = await Promise.all([attributeTest(site, query), within]);
  return withAttributes(site, docs ?? DocSet.full(site.size), test);
}
