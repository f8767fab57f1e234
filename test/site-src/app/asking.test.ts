import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseBox } from "../../../search/query/box.ts";
import { parseCommand } from "../../../search/query/ccl.ts";
import { toCcl } from "../../../search/query/to-ccl.ts";
import { childrenOf } from "../../../search/query/tree.ts";
import { wordsOf } from "../../../search/text/analyse.ts";
import { changed } from "../../../site-src/app/address.ts";
import { addressOf, filledFrom, formQuery, movedTo } from "../../../site-src/app/forms/forms.ts";
import { withIndex, withoutIndex } from "../../../site-src/app/search/box-index.ts";

const leaves = (query) => (childrenOf(query).length > 0 ? childrenOf(query).flatMap(leaves) : [query]);
const indexedWords = (query) =>
  leaves(query).flatMap(({ index, text }) => wordsOf(text).map((word) => `${index}:${word}`));

/** Titles made of what the query languages would otherwise act on. */
const awkward = fc
  .array(
    fc.constantFrom("and", "not", "near", "s1", "TW", "la", "(", ")", '"', "why?", "1)", "=", "<", "l'arte", "rosa"),
  )
  .map((pieces) => ["tre", ...pieces].join(" "));

describe("a guided form", () => {
  const filled = (address) => filledFrom(new URLSearchParams(address));
  const commandOf = (address) => toCcl(formQuery(filled(address)));

  test("joins its lines from the top down, and limits the whole", () => {
    const lines =
      "term=cats&index=title&operator=and&term=pets&index=subject&operator=or&term=eliot&index=author&operator=not";
    const { query } = parseCommand(commandOf(`${lines}&from=1990&language=eng`));
    expect(query).toMatchObject({
      op: "and",
      of: [
        {
          op: "or",
          of: [
            { index: "title", text: "cats" },
            { index: "subject", text: "pets" },
          ],
        },
        { op: "not", of: { index: "author", text: "eliot" } },
        { op: "year", from: 1990 },
        { index: "language", values: ["eng"] },
      ],
    });
  });

  test("left empty, finds everything", () => {
    expect(parseCommand(commandOf("")).query).toEqual({ op: "everything" });
  });

  test("keeps any title as words, in its command and in its address", () => {
    fc.assert(
      fc.property(awkward, fc.constantFrom("all", "any", "phrase", "start"), (term, match) => {
        const address = { term, index: "title", match };
        expect(indexedWords(parseCommand(commandOf(address)).query)).toEqual(
          wordsOf(term).map((word) => `title:${word}`),
        );
        expect(filledFrom(changed(addressOf(filled(address))))).toEqual(filled(address));
      }),
    );
  });
});

test("the index beside the box governs all that is typed, and is found again in the address", () => {
  fc.assert(
    fc.property(awkward, (text) => {
      const box = withIndex("title", text);
      expect(indexedWords(parseBox(box).query)).toEqual(wordsOf(text).map((word) => `title:${word}`));
      expect(withoutIndex(box).index).toBe("title");
    }),
  );
  expect(withoutIndex("title:(rosa) author:(eco)")).toEqual({ index: "all", text: "title:(rosa) author:(eco)" });
});

test("every command that the help gives as an example can be run", () => {
  const folder = new URL("../../../site-src/translations/", import.meta.url);
  const examples = readdirSync(folder)
    .map((name) => JSON.parse(readFileSync(new URL(name, folder), "utf8")))
    .flatMap(({ tips, pages }) => [...(tips?.command ?? []), ...(pages?.help?.command?.examples ?? [])]);
  expect(examples.length).toBeGreaterThan(30);
  for (const { example } of examples) expect(parseCommand(example, { 1: { op: "everything" } })).toHaveProperty("verb");
});

test('"starts with" may stop within a word', () => {
  const filled = filledFrom(new URLSearchParams("term=Calv&index=author&match=start"));
  expect(formQuery(filled)).toEqual({ op: "heading", index: "author", text: "Calv", match: "prefix" });
});

test("another form keeps what was typed, each text in the field of its index", () => {
  const filled = filledFrom(new URLSearchParams("term=Austen&index=author&term=Emma&index=title&language=eng"));
  const books = filledFrom(changed(addressOf(movedTo("books", filled))));
  expect(books.rows.slice(0, 2).map(({ text }) => text)).toEqual(["Emma", "Austen"]);
  expect(books.limits.language).toBe("eng");
  expect(formQuery(movedTo("general", books))).toEqual(formQuery({ ...books, name: "general" }));
});
