import fc from "fast-check";
import { expect, test } from "vitest";
import { parseAddress } from "../../../../io/protocols/z3950/client.ts";
import { parsePqf, quotePqf } from "../../../../io/protocols/z3950/pqf.ts";

const operand = (rpn) => rpn.value.value;
const attributes = (rpn) =>
  operand(rpn).attributes.map(({ type, value }) => [type, value.value.list?.[0].value ?? value.value]);

test("an attribute may be a name, and a term may be empty", () => {
  const { rpn } = parsePqf('@attr 1=_ALLRECORDS @attr 2=103 ""');
  expect(attributes(rpn)).toEqual([
    [1, "_ALLRECORDS"],
    [2, 103],
  ]);
  expect(operand(rpn).term.value).toBe("");
});

test("attributes before an operator hold for both operands, unless set again", () => {
  const { left, right } = parsePqf("@attr 1=4 @and rosa @attr 1=1003 eco").rpn.value;
  expect([attributes(left), attributes(right)]).toEqual([[[1, 4]], [[1, 1003]]]);
});

test("a quoted term stays data", () => {
  const term = fc.array(fc.constantFrom('"', "\\", "@and", " ", "{", "}", "è", "\n")).map((parts) => parts.join(""));
  fc.assert(
    fc.property(term, (text) => operand(parsePqf(quotePqf(text)).rpn).term.value === text),
    { seed: 1 },
  );
});

test.each([
  ["@and one", "needs a term at its end"],
  ["two words", "put quotes around several words) at character 5"],
  ['@attr 1=4 "open', "needs a closed quotation at character 11"],
  ["@attr title x", "needs an attribute set at character 7"],
])("%s is refused with its place", (query, message) => {
  expect(() => parsePqf(query)).toThrow(message);
});

test("an address has a default port and database", () => {
  expect(parseAddress("z.example.org")).toEqual({ host: "z.example.org", port: 210, databases: ["Default"] });
  expect(parseAddress("tcp:[::1]:2100/a+b")).toEqual({ host: "::1", port: 2100, databases: ["a", "b"] });
  expect(() => parseAddress("https://example.org/x")).toThrow("host:port/database");
});
