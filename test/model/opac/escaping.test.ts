import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { PRODUCTS } from "../../../model/opac/products.ts";
import { searchLink } from "../../../model/opac/search-link.ts";

const LINKED = Object.keys(PRODUCTS).filter((product) => PRODUCTS[product].search);
const AWKWARD = 'Tom & "Jerry" #1, AC/DC (live) OR not x=y?';

const link = (product, query, more) =>
  new URL(searchLink({ product, url: "https://o.example/x", confirmed: true, ...more }, query).url);
const layout = (url) => [url.origin, url.pathname.split("/").length, [...url.searchParams.keys()], url.hash];

describe.each(LINKED)("%s", (product) => {
  const plain = layout(link(product, { title: "a", author: "b" }));

  test("no text adds a parameter, a path step or a fragment", () => {
    const piece = fc.oneof(
      fc.constantFrom(...'"&#,/\\?=%;+ ', "../", "{url}", "$&", "<", ">", " OR "),
      fc.string({ unit: "binary", maxLength: 4 }),
    );
    const text = fc.array(piece, { maxLength: 8 }).map((pieces) => `w${pieces.join("")}`);
    fc.assert(
      fc.property(text, text, fc.constantFrom("utf-8", "latin-1"), (title, author, encoding) => {
        expect(layout(link(product, { title, author }, { encoding }))).toEqual(plain);
      }),
      { seed: 7, numRuns: 60 },
    );
  });

  test("every word arrives", () => {
    const sent = decodeURIComponent(link(product, { title: AWKWARD, author: "Eco" }).href).toLowerCase();
    for (const word of ["tom", "jerry", "1", "ac", "dc", "live", "or", "not", "eco"]) {
      expect(sent).toMatch(new RegExp(`\\b${word}\\b`));
    }
  });
});

test.each([
  ["koha", "q", 'Tom & "Jerry" #1, AC/DC (live) "or" "not" x=y?'],
  ["vufind", "lookfor0[]", 'Tom & "Jerry" #1, AC/DC (live) or not x=y?'],
  ["blacklight", "clause[0][query]", 'Tom & "Jerry" #1, AC/DC (live) or not x=y?'],
  ["evergreen", "query", 'Tom & "Jerry" #1, AC/DC (live) or not x=y?'],
  ["discoveryng", "title", 'Tom & "Jerry" #1, AC/DC (live) or not x=y?'],
  ["pmb", "field_0_f_1[]", AWKWARD],
  ["openurl", "rft.btitle", AWKWARD],
  ["sbn", "fieldvalue[1]", 'Tom & "Jerry" #1, AC DC (live) or not x=y?'],
  ["primo", "query", 'title,contains,Tom & "Jerry" #1 AC/DC (live) or not x=y?,AND'],
  ["enterprise", "qu", 'TITLE=Tom & "Jerry" #1, AC/DC (live) or not x y?'],
  ["aleph", "ccl_term", 'WTI=(Tom Jerry 1, AC/DC live "or" "not" x y) and WAU=(Eco)'],
  ["sierra", "SEARCH", 't:(Tom & Jerry #1, AC/DC live "or" "not" x=y) and a:(Eco)'],
  ["pica", "TRM0", 'Tom & Jerry 1, AC/DC live "or" "not" x=y'],
  ["sudoc-keys", "TRM", 'mti Tom Jerry 1, AC/DC live "or" "not" x=y et aut Eco'],
  ["worldcat", "q", "ti:Tom & Jerry 1, AC/DC live or not x y au:Eco"],
  ["sru", "query", 'dc.title all "Tom & \\"Jerry\\" #1, AC/DC (live) OR not x=y\\?" and dc.creator all "Eco"'],
])("in %s's own query language the words are data", (product, parameter, expected) => {
  expect(link(product, { title: AWKWARD, author: "Eco" }).searchParams.get(parameter)).toBe(expected);
});

test("a sign before a word excludes nothing", () => {
  expect(link("vufind", { title: "Roma -Milano || C++ NOT" }).searchParams.get("lookfor")).toBe("Roma Milano C++ not");
});

test("Sebina's path holds no slash, and cannot be climbed", () => {
  expect(decodeURIComponent(link("sebina", { title: AWKWARD, author: "Eco" }).pathname)).toBe(
    '/x/query/TITOLO:"Tom & Jerry #1, AC DC live or not x=y?" AUTORE:Eco',
  );
  expect(searchLink({ product: "sebina", url: "https://o.example" }, { all: ".." })).toBeUndefined();
});

test("SRU gets an asterisk and a phrase as they were meant, and an OPAC that cannot take them says so", () => {
  expect(link("sru", { title: 'architett* a*b "nome della" rosa' }).searchParams.get("query")).toBe(
    'dc.title = "nome della" and dc.title all "architett* a\\*b rosa"',
  );
  const loosened = (product, title) => searchLink({ product, url: "https://o.example" }, { title }).loosened;
  expect([loosened("aleph", "architett*"), loosened("aleph", '"nome della"')]).toEqual([["title"], ["title"]]);
  expect([loosened("sru", '"nome della" archit*'), loosened("koha", "archit*")]).toEqual([undefined, undefined]);
});

test("a backslash cannot end CQL's quotes", () => {
  expect(link("sru", { title: 'a\\" or "b\\' }).searchParams.get("query")).toBe('dc.title all "a\\\\\\" or \\"b\\\\"');
});
