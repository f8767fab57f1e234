import fc from "fast-check";
import { expect, test } from "vitest";
import { Refusal } from "../../serve/refusal.ts";
import { parseCql } from "../../serve/sru/cql.ts";
import { cqlQuery } from "../../serve/sru/cql-query.ts";

const seeded = { seed: 12, numRuns: 1000 };
const parse = (query) => parseCql(query, 100);

const term = fc
  .array(fc.constantFrom("rosa", "and", "sortBy", " ", '\\"', "\\\\", "(", ")", "/", "=", "<", "è", "*", "中"))
  .map((parts) => parts.join(""));
const modifiers = fc.array(fc.constantFrom({ name: "ordered" }, { name: "distance", comparison: "<=", value: "3" }), {
  maxLength: 2,
});
const clause = fc.record({
  index: fc.constantFrom("dc.title", "title", "bath.isbn"),
  relation: fc.constantFrom("=", "==", "<>", "<", ">=", "all", "any", "adj"),
  modifiers,
  term,
});
const { node } = fc.letrec((tie) => ({
  node: fc.oneof(
    { maxDepth: 4 },
    clause,
    fc.record({
      operator: fc.constantFrom("and", "or", "not", "prox"),
      modifiers,
      left: tie("node"),
      right: tie("node"),
    }),
  ),
}));

/** Operators bind from the left, so only a right-hand side needs parentheses. */
function write(tree, shout) {
  const cased = (word) => (shout ? word.toUpperCase() : word);
  const after = tree.modifiers
    .map(({ name, comparison = "", value = "" }) => `/${cased(name)}${comparison}${value}`)
    .join("");
  if (!tree.operator) return `${cased(tree.index)} ${cased(tree.relation)}${after} "${tree.term}"`;
  const left = write(tree.left, shout);
  return `${shout ? `(${left})` : left} ${cased(tree.operator)}${after} (${write(tree.right, shout)})`;
}

test("any query that is written out is read back as it was", () => {
  fc.assert(
    fc.property(node, fc.boolean(), (tree, shout) => void expect(parse(write(tree, shout)).node).toEqual(tree)),
    seeded,
  );
});

test("any text gives a query or a diagnostic", () => {
  const pieces = [
    "dc.date",
    "title",
    "constructor.x",
    "a",
    "and",
    "prox",
    "sortby",
    "within",
    '"',
    "(",
    ")",
    "/",
    "=",
    ">",
    "^",
    "*",
    "\\",
    " ",
    " ",
    "1990",
  ];
  const copes = (parts) => {
    try {
      return "op" in cqlQuery(parse(parts.join("")).node);
    } catch (error) {
      return error instanceof Refusal;
    }
  };
  fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), copes), {
    ...seeded,
    numRuns: 10_000,
  });
});

test("a query may name its own prefixes, and sort keys follow it", () => {
  const { node, sortKeys } = parse(
    '> x = "info:srw/cql-context-set/1/dc-v1.1" x.title = rosa sortBy x.date/sort.descending',
  );
  expect(node.index).toBe("dc.title");
  expect(sortKeys).toEqual([{ index: "dc.date", modifiers: [{ name: "descending" }] }]);
});

test("nesting without end is refused before it fills the stack", () => {
  expect(() => parse("(".repeat(100_000))).toThrow("nested more than 100 deep");
  expect(() => parse(`${"a or ".repeat(50_000)}a`)).toThrow(Refusal);
});
