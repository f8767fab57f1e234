// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the configuration writes secrets this way
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { membersOfGroup } from "../../../model/config/group.ts";
import { checkGroups, parseConfig } from "../../../model/config/parse.ts";
import { configJsonSchema } from "../../../model/config/schema.ts";
import { YamlFile } from "../../../model/config/yaml-file.ts";
import { UsageError } from "../../../model/errors.ts";

function parse(content, environment = {}) {
  const file = new YamlFile("c.yaml", Buffer.from(content));
  const config = parseConfig(file, environment);
  checkGroups(config.groups, config.members, file);
  return config;
}

const MEMBER = "members:\n  - id: a\n    name: Città\n";

test.each([
  ["a mistyped key", "site:\n  titel: X\n", 'c.yaml, line 2: unknown key "titel". The nearest known key is "title".'],
  [
    "a mistyped key of a source",
    `${MEMBER}    sources:\n      - file: x\n        flavor: unimarc\n`,
    /line 6: unknown key "flavor".*"flavour"/,
  ],
  [
    "a mistyped key inside one of several forms",
    "directory:\n  file: x.csv\n  colums: {}\n",
    /line 3: unknown key "colums".*"columns"/,
  ],
  ["a mistyped required key", "members:\n  - id: a\n    nmae: A\n", /^c.yaml, line 3: unknown key "nmae".*"name"\.$/],
  ["a missing key", "members:\n  - id: a\n", 'line 2: "name" is missing'],
  ["an id that is a path", "members:\n  - { id: ../a, name: A }\n", 'line 2: "id" must start with a letter'],
  ["an id used twice", `${MEMBER}  - { id: A, name: B }\n`, /line 4: the id "A" is already used \(c.yaml, line 2\)/],
  ["a wrong choice", `${MEMBER}    sources: [{ file: x, flavour: dc }]\n`, 'must be one of marc21, unimarc, not "dc"'],
  ["a mapping for a list", "members:\n  id: a\n", 'line 1: "members" must be a list'],
  ["a tab", "site:\n\ttitle: X\n", /line 2, column 1: .*spaces, not tabs/],
  ["a colon in a value", "site:\n  title: Pisa: catalogo\n", /line 2.*put quotes/],
  ["a repeated key", "site: {}\nsite: {}\n", /line 2.*Remove one/],
  ["a glob read as an alias", `${MEMBER}    sources:\n      - file: *.mrc\n`, /line 5.*quotes/],
  ["a code page", Buffer.from(MEMBER, "latin1"), "line 3: this is not UTF-8 text"],
  ["text that is no configuration", "hello", "line 1: the file must be a set of"],
  ["an unset variable", "site:\n  title: ${TITLE}\n", "line 2: the environment variable TITLE is not set"],
  [
    "an unknown member in a group",
    `${MEMBER}groups:\n  - { id: group, name: G, members: [aa] }\n`,
    /line 5: "aa" is no member.*"a"/,
  ],
  [
    "a loop of groups",
    "groups:\n  - { id: g, name: G, members: [h] }\n  - { id: h, name: H, members: [g] }\n",
    /line 3: .*g → h → g/,
  ],
])("%s is refused with its place and mend", (_, content, message) => {
  expect(() => parse(content)).toThrow(message);
  expect(() => parse(content)).toThrow(UsageError);
});

test.each([
  ["a byte-order mark", `\ufeff${MEMBER}`],
  ["Windows line ends", MEMBER.replaceAll("\n", "\r\n")],
  ["UTF-16", Buffer.from(`\ufeff${MEMBER}`, "utf16le")],
  ["big-endian UTF-16 without a mark", Buffer.from(MEMBER, "utf16le").swap16()],
  ["no-break spaces", MEMBER.replaceAll(" ", "\u00a0")],
  ["decomposed accents", MEMBER.normalize("NFD")],
  ["keys left empty", `${MEMBER}    sources:\n    city:\nsite:\ngroups:\n`],
])("%s changes nothing", (_, content) => {
  expect(parse(content)).toEqual(parse(MEMBER));
  expect(parse(content).members[0].name).toBe("Città");
});

test("a value is taken as it was meant, whatever type YAML gives it", () => {
  const { members, site } = parse(
    "site: { languages: it }\nmembers:\n  - { id: 007, name: 1.10, mirror: yes, sources: [{ url: 'http://x', flavour: UNIMARC, timeout: '30' }] }",
  );
  expect(site.languages).toEqual(["it"]);
  expect(members[0]).toMatchObject({
    id: "007",
    name: "1.10",
    mirror: true,
    sources: [{ flavour: "unimarc", timeout: 30 }],
  });
});

test("variables are filled in, but a source keeps its secrets until it is harvested", () => {
  const config = parse(`site: { title: "\${T}" }\n${MEMBER}    sources: [{ url: "http://x", password: "\${P}" }]`, {
    T: "Pisa",
  });
  expect([config.site.title, config.members[0].sources[0].password]).toEqual(["Pisa", "${P}"]);
});

test("a group holds the members of its groups, each once", () => {
  const { groups } = parse(
    `${MEMBER}  - { id: b, name: B }\ngroups:\n  - { id: g, name: G, members: [a, h] }\n  - { id: h, name: H, members: [a, b] }`,
  );
  expect(membersOfGroup(groups, "g")).toEqual(["a", "b"]);
});

test("the JSON Schema that ships is current (npm run schema)", () => {
  const shipped = readFileSync(new URL("../../../schedario.schema.json", import.meta.url), "utf8");
  expect(JSON.parse(shipped)).toEqual(configJsonSchema());
});

test("a number is taken as text inside a value that has several forms", () => {
  expect(parse(`${MEMBER}    holdings: { field: 949, shelfmark: a }`).members[0].holdings.field).toBe("949");
});
