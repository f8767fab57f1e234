import { describe, expect, test } from "vitest";
import { LIMITS } from "../../search/limits.ts";
import { bib1List, bib1Query } from "../../search/query/bib1.ts";
import { parseBox } from "../../search/query/box.ts";
import { parseCommand } from "../../search/query/ccl.ts";
import { SEMANTICS } from "../../search/query/semantics.ts";
import { toBox } from "../../search/query/to-box.ts";
import { toCcl } from "../../search/query/to-ccl.ts";

/** A tree in a line. */
function shown(query) {
  if (query.diagnostic) return `diagnostic ${query.diagnostic}`;
  const ways = {
    and: () => `(${query.of.map(shown).join(" & ")})`,
    or: () => `(${query.of.map(shown).join(" | ")})`,
    not: () => `!${shown(query.of)}`,
    near: () => `(${shown(query.left)} ${query.ordered ? ">" : "~"}${query.distance} ${shown(query.right)})`,
    words: () => `${query.index}${query.phrase ? `"${query.text}"` : `[${query.text}]`}${query.masked ? "m" : ""}`,
    heading: () => `${query.index}.${query.match}[${query.text}]`,
    code: () => `${query.index}{${query.values}}`,
    year: () => `${query.from ?? ""}..${query.to ?? ""}`,
  };
  return ways[query.op]?.() ?? query.op;
}

const problemOf = (work) => {
  try {
    work();
  } catch (error) {
    return error.problem;
  }
};

describe("the box", () => {
  test.each([
    ["", "everything"],
    ["war and peace", "all[war and peace]"],
    ["a b OR c NOT d e", "(all[a b] | (all[c] & !all[d] & all[e]))"],
    ["(cats OR dogs) AND “pet care”", '((all[cats] | all[dogs]) & all"pet care")'],
    ["title:rosa eco", "(title[rosa] & all[eco])"],
    ["Autore: eco", "author[eco]"],
    ["title:(rosa OR nome) NOT author:eco", "((title[rosa] | title[nome]) & !author[eco])"],
    ["trunc* *ation why?", "all[trunc* *ation why ]m"],
    ["year:1990-1999 language:eng,fre", "(1990..1999 & language{eng,fre})"],
    ["lang:ita", "language{ita}"],
    ["year:>1993 year:199*", "(1994.. & 1990..1999)"],
    ["type:(book OR map) level:serial country:IT", "((type{book} | type{map}) & level{serial} & country{IT})"],
    ['library:"Biblioteca civica" dewey:853.9', "(library{Biblioteca civica} & dewey{853.9})"],
    ['author="Eco, Umberto" subject="Art"', "(author.exact[Eco, Umberto] & subject.under[Art])"],
    ["Rome: a history", "all[Rome: a history]"],
    ["Title : subtitle", "all[Title : subtitle]"],
    ['1) one (two "three', 'all[1 one two "three]'],
    ["Portland, OR", "all[Portland,]"],
    ["OR", "all[OR]"],
    ["NOT cats", "!all[cats]"],
  ])("reads %s", (text, tree) => {
    expect(shown(parseBox(text).query)).toBe(tree);
  });

  test("writes a heading with quotation marks and stars so that it reads back", () => {
    const text = toBox({ op: "heading", index: "title", text: 'The "M*A*S*H" years*', match: "exact" });
    expect(shown(parseBox(text).query)).toBe("title.exact[The M A S H years]");
  });
});

describe("the command language", () => {
  const sets = { 1: { op: "year", from: 2000 }, old: { op: "year", to: 1800 } };

  test.each([
    [
      "find TW cats or dogs and SU pets or animals and DA >1993",
      "((title[cats] | title[dogs]) & (subject.start[pets] | subject.start[animals]) & 1994..)",
    ],
    ["f tw sw nuclear physics", '(title"nuclear physics" | subject"nuclear physics")'],
    ["TW,SW=physics", "(title[physics] | subject[physics])"],
    ["F LA eng,fre and DA 1990-1999 not DA<=1992", "(language{eng,fre} & 1990..1999 & !..1992)"],
    ["find la eng, fre", "language{eng,fre}"],
    ["find TI rape of the lo?", "title.prefix[rape of the lo]"],
    ["find TW ?ation or wom#n", "(title[*ation]m | title[wom?n]m)"],
    ["find TW cats near 3 dogs", "(title[cats] ~3 title[dogs])"],
    ["find SW civil war within/2 spain or italy", '((subject"civil war" >2 subject[spain]) | subject[italy])'],
    ["find orwell near 1984", "(all[orwell] ~5 all[1984])"],
    ["find TW (cat or dog) near food", "((title[cat] ~5 title[food]) | (title[dog] ~5 title[food]))"],
    ["find s1 and TW cats or dogs", "(2000.. & (title[cats] | title[dogs]))"],
    ["find AW eco not #1 or set=old", "((author[eco] & !2000..) | ..1800)"],
    ["find SW a and TW b or (AW c)", "((subject[a] & title[b]) | author[c])"],
    ["find TW cats SU pets", "(title[cats] & subject.start[pets])"],
    ['find TI "war and peace"', "title.start[war and peace]"],
    ["find TI au bonheur des dames", "title.start[au bonheur des dames]"],
    ["find tw la vita or da vinci", '(title"la vita" | title"da vinci")'],
    ["find PT rosa and AUT eco and ANNO 1980", "(title[rosa] & author.start[eco] & 1980..1980)"],
    ["find titolo rosa and autore eco and year>1979", "(title[rosa] & author[eco] & 1980..)"],
    ["find TW title deeds or country music", '(title"title deeds" | title"country music")'],
    ["find TW/all nome rosa", "title[nome rosa]"],
    ["find ISBN 88-452?", "isbn{88-452*}"],
  ])("reads %s, and writes it back", (command, tree) => {
    const { query } = parseCommand(command, sets);
    expect(shown(query)).toBe(tree);
    expect(shown(parseCommand(toCcl(query)).query)).toBe(tree);
  });

  test.each([
    ["scan AU eco, u", { headings: "author" }, "eco, u"],
    ["s tw rosa", { words: "title" }, "rosa"],
    ["scan DC", { headings: "dewey" }, ""],
  ])("%s opens a list", (command, list, from) => {
    expect(parseCommand(command)).toEqual({ verb: "scan", list, from });
  });

  test.each([
    ["find TW (cats or dogs", "unclosed-parenthesis", 8],
    ["find TW cats) or dogs", "unopened-parenthesis", 12],
    ['find TW "cats', "unclosed-quote", 8],
    ["find TW cats and", "expected-term", 16],
    ["find TW cats and or dogs", "expected-term", 17],
    ["find TW", "expected-term", 7],
    ["find (cats) dogs", "expected-operator", 12],
    ["find XX cats", "unknown-index", 5],
    ["find TW cats and colour=red", "unknown-index", 17],
    ["find DA >soon", "bad-year", 9],
    ["find TW >cats", "bad-relation", 8],
    ["find s7", "unknown-set", 5],
    ["find TI cats near dogs", "bad-proximity", 13],
    ["find AU ?son", "bad-truncation", 8],
    ["scan DA 1990", "not-scannable", 5],
  ])("%s is refused at the place", (command, code, at) => {
    expect(problemOf(() => parseCommand(command))).toMatchObject({ code, at });
  });
});

describe("limits", () => {
  const nested = (depth) => `${"(".repeat(depth)}a${")".repeat(depth)}`;

  test.each([parseBox, parseCommand])("length and nesting are refused only beyond their limit", (parse) => {
    expect(problemOf(() => parse("a".repeat(LIMITS.length)))).toBeUndefined();
    expect(problemOf(() => parse("a".repeat(LIMITS.length + 1)))).toEqual({ code: "too-long", limit: LIMITS.length });
    expect(problemOf(() => parse(nested(LIMITS.depth)))).toBeUndefined();
    expect(problemOf(() => parse(nested(LIMITS.depth + 1)))).toEqual({ code: "too-deep", limit: LIMITS.depth });
  });

  test("a set that doubles again and again is refused", () => {
    let set = { op: "year", from: 1 };
    for (let times = 0; times < 60; times++) set = { op: times % 2 ? "and" : "or", of: [set, set] };
    expect(problemOf(() => parseCommand("find s1", { 1: set })).code).toBe("too-many-terms");
  });

  test("a distance has bounds", () => {
    expect(problemOf(() => parseCommand("find a near 101 b")).code).toBe("too-far");
  });
});

describe("the semantics table", () => {
  test("gives no command name to two indexes", () => {
    const names = SEMANTICS.flatMap(({ ccl }) => ccl);
    expect(new Set(names).size).toBe(names.length);
  });

  test.each([
    [{}, "a b", "all[a b]"],
    [{ 1: 4, 4: 1 }, "a b", 'title"a b"'],
    [{ 1: 4, 3: 1, 4: 1, 5: 100, 6: 1 }, "Rape of the lock", "title.start[Rape of the lock]"],
    [{ 1: 1003, 6: 3 }, "Eco", "author.whole[Eco]"],
    [{ 1: 21, 5: 1 }, "hist", "subject[hist*]m"],
    [{ 1: 4 }, "why?", "title[why?]"],
    [{ 1: 31, 2: 4 }, "1990", "1990.."],
    [{ 1: "_ALLRECORDS", 2: 103 }, "", "everything"],
    [{ 1: 9999 }, "a", "diagnostic 114"],
    [{ 1: 4, 2: 5 }, "a", "diagnostic 117"],
    [{ 1: 4, 5: 102 }, "a", "diagnostic 120"],
    [{ 1: 4, 3: 1, 5: 2 }, "a", "diagnostic 120"],
    [{ 1: 1018, 3: 1 }, "a", "diagnostic 123"],
    [{ 1: 31 }, "soon", "diagnostic 126"],
  ])("Bib-1 %j on %s", (attributes, term, tree) => {
    expect(shown(bib1Query(attributes, term))).toBe(tree);
  });

  test("a scan opens words or headings", () => {
    expect([bib1List({ 1: 4 }), bib1List({ 1: 4, 3: 1 })]).toEqual([{ words: "title" }, { headings: "title" }]);
  });
});
