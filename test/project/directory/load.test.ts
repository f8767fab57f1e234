import { readFileSync } from "node:fs";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { doubtsAbout, doubtsAboutSources } from "../../../harvest/doubts.ts";
import { UsageError } from "../../../model/errors.ts";
import { linkInto } from "../../../project/directory/link.ts";
import { unreadColumns } from "../../../project/directory/load.ts";
import { projectOf } from "../../support/directory.ts";
import { needs, shared, sharedPath } from "../../support/needs.ts";
import { xlsx } from "../../support/reading.ts";

const membersOf = async (...given) => (await projectOf(...given)).config.members;
const sheet = (content, more = "") => membersOf(`directory: l.csv\n${more}`, { "l.csv": content });

async function refusal(loading) {
  const error = await loading.then(
    () => undefined,
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(UsageError);
  return error.message;
}

describe("a spreadsheet", () => {
  const rows = ["id;Nome;Comune;Latitudine;Note", '0042;Università degli studi;Forlì;44,2225;"Aperta; però ""tardi"""'];
  const text = rows.join("\r\n");
  test.each([
    ["UTF-8 with a byte-order mark", `\ufeff${text}`],
    ["Windows-1252", iconv.encode(text, "windows-1252")],
    ["UTF-16 with tabs", iconv.encode(text.replace(/;(?! )/g, "\t"), "utf-16")],
    [
      "a title, empty rows and padding",
      `Elenco 2024;;;;\n\n${rows[0]}\n;;;;\n${rows[1].replace("Forlì", " Forli\u0300\u00a0")}\n`,
    ],
  ])("is read in %s", async (_, content) => {
    expect(await sheet(content)).toMatchObject([
      { id: "0042", name: "Università degli studi", city: "Forlì", latitude: 44.2225, notes: 'Aperta; però "tardi"' },
    ]);
  });

  test("is read from a named sheet of a workbook", async () => {
    const files = {
      "l.xlsx": xlsx({
        Notes: [["Read me"]],
        Elenco: [
          ["Nome", "Latitudine"],
          ["Città", 44.5],
        ],
      }),
    };
    expect(await membersOf({ directory: { file: "l.xlsx", sheet: "Elenco" } }, files)).toMatchObject([
      { id: "citta", name: "Città", latitude: 44.5 },
    ]);
    expect(await refusal(membersOf({ directory: { file: "l.xlsx", sheet: "Altro" } }, files))).toMatch(
      /^l.xlsx: .*"Elenco"/,
    );
  });

  test("takes a column mapping and defaults, and check names the columns that are not read", async () => {
    const directory = {
      file: "l.csv",
      columns: { name: "Ente", codes: "Sigla" },
      defaults: { region: "Toscana", opac: { product: "sbn" } },
    };
    const project = await projectOf({ directory }, { "l.csv": "Ente,Sigla,Orario,City\nCivica,LU1|LU2,9-13,Lucca\n" });
    expect(project.config.members).toMatchObject([
      { id: "civica-lucca", codes: ["LU1", "LU2"], region: "Toscana", opac: { product: "sbn" } },
    ]);
    expect(await unreadColumns(project)).toEqual([expect.stringContaining("not read: Orario.")]);
  });

  test("gives a library a section or an interface for each row with its id", async () => {
    const [member, ...others] = await sheet(`id,name,section,materials,complete,product,url,priority,active,constants
a,A,Books,monographs,yes,primo,https://a.example,1,,vid=X:Y; tab=All
a,,Books,monographs,yes,z3950,a.example:210/books,2,no,
a,,Journals,periodici,no,koha,https://j.example,,,`);
    expect(others).toEqual([]);
    expect(member.sections).toMatchObject([
      {
        name: "Books",
        materials: ["monographs"],
        interfaces: [{ constants: { vid: "X:Y", tab: "All" } }, { product: "z3950", active: false }],
      },
      { name: "Journals", materials: ["serials"], complete: false, interfaces: [{ product: "koha" }] },
    ]);
  });

  test("fills the gaps of a configured member with the same id or ISIL, and spells each place one way", async () => {
    const configured = "members:\n  - { id: saffi, name: Saffi, isil: IT-FC0018, region: Emilia-Romagna }";
    const members = await sheet(
      "isil,name,region,city\nIT-FC0018,Comunale,EMILIA ROMAGNA,Forlì\nIT-BO0001,B,EMILIA ROMAGNA,SAN LAZZARO",
      configured,
    );
    expect(members).toMatchObject([
      { id: "saffi", name: "Saffi", region: "Emilia-Romagna", city: "Forlì" },
      { id: "IT-BO0001", region: "Emilia-Romagna", city: "San Lazzaro" },
    ]);
  });

  test("reads a date only when its column says which number is the month", async () => {
    const dates = async (...cells) =>
      (await sheet(`name,updated\n${cells.map((cell, n) => `L${n},${cell}`).join("\n")}`)).map(
        ({ updated }) => updated,
      );
    expect(await dates("03/04/2024", "25/12/2023", "44377")).toEqual(["2024-04-03", "2023-12-25", "2021-06-30"]);
    expect(await dates("03/04/2024", "12/25/2023")).toEqual(["2024-03-04", "2023-12-25"]);
    expect(await refusal(dates("03/04/2024"))).toContain(
      'row 2, column "updated": "03/04/2024" must be a date written year-month-day',
    );
  });

  test.each([
    [
      "id,name,product,url\na,A,kohha,https://a.example",
      'l.csv, row 2, column "product": unknown OPAC product "kohha". The nearest known product is "koha"',
    ],
    [
      "id,name,website\na,A,javascript:alert(1)",
      'row 2, column "website": "javascript:alert(1)" must be a full address',
    ],
    ["id,name,category\na,A,pubic", 'row 2, column "category": "pubic" must be one of public, state'],
    ["id,name\na,A\na,B", 'row 3: "a" is already the id of "A" (l.csv, row 2)'],
    ["id,name\n../a,A", 'row 2, column "id": "../a" must start with a letter or digit'],
    ["id,name\na,", 'row 2, column "name": this cell is empty'],
    ["id,name,city\na,Civica, centrale,Pisa", "row 2: it has more cells than there are headings"],
    ["sigla,ente\na,A", "no column holds the libraries' names"],
    ["", "l.csv is empty"],
  ])("%j is refused at its place", async (content, message) => {
    expect(await refusal(sheet(content))).toContain(message);
  });

  test("that is missing is named", async () => {
    expect(await refusal(membersOf("site: {}\ndirectory: gone.csv"))).toMatch(
      /line 2: the directory gone.csv does not exist/,
    );
  });
});

needs("ICCU's registry", [shared("data", "directory")], () => {
  test("is read as it is", async () => {
    const members = await sheet(readFileSync(sharedPath("data", "directory", "iccu-libraries.csv")));
    expect(members).toHaveLength(1442);
    expect(members.filter(({ region }) => region === "Emilia-Romagna")).toHaveLength(381);
    expect(members.filter(({ categories }) => categories.includes("church"))).toHaveLength(66);
    expect(members.find(({ isil }) => isil === "IT-AL0001")).toMatchObject({
      city: "Acqui Terme",
      categories: ["public"],
      latitude: 44.6775182,
    });
  });
});

describe("YAML", () => {
  const withOpac = (opac, more = "") => projectOf(`members:\n  - id: a\n    name: A\n    opac: ${opac}\n${more}`);
  const link = async (opac, query, more) => linkInto((await withOpac(opac, more)).config, "a", { query }).url;

  test("may be a file of its own, with errors at its lines", async () => {
    const load = (content) => membersOf("directory: [l.yaml]", { "l.yaml": content });
    expect(await load("- { id: a, name: A, categories: [academic] }")).toMatchObject([
      { id: "a", categories: ["university"] },
    ]);
    expect(await refusal(load("members:\n  - id: a\n    name: A\n    regoin: Lazio"))).toMatch(
      /l.yaml, line 4: unknown key "regoin".*"region"/,
    );
  });

  test.each(["Koha", "Primo VE", "SebinaYOU", "millennium", "SirsiDynix Enterprise", "clavis", "OPAC SBN"])(
    "knows the product %s",
    async (product) => {
      expect(await link(`{ product: ${product}, url: "https://o.example" }`, { all: "rosa" })).toMatch(
        /^https:\/\/o.example\/.*rosa/,
      );
    },
  );

  test.each([
    [
      "repeated",
      '"{url}/s?{clauses}"',
      'clause: "f={index}&v={value}", join: "&op=and&"',
      "/s?f=T&v=a%20b&op=and&f=A&v=c",
    ],
    ["numbered", '"/s?{clauses}"', 'clause: "f{n}={index}&v{n}={value}", firstRow: 0', "/s?f0=T&v0=a%20b&f1=A&v1=c"],
    ["parameters", '"/s?db={db}&{clauses}"', "constants: { db: 7, lang: it }", "/s?db=7&T=a%20b&A=c&lang=it"],
    ["expression", '"/s?q={clauses}"', 'clause: "{index}=({value})", join: " E "', "/s?q=T%3D(a%20b)%20E%20A%3D(c)"],
    ["single", '"/s?{clauses}"', 'clause: "in={index}&for={value}"', "/s?in=K&for=a%20b%20c"],
  ])("defines a new model of the %s shape", async (shape, search, rest, expected) => {
    const models = `opacModels:\n  mine: { shape: ${shape}, search: ${search}, ${rest}, indexes: { title: T, author: A, all: K } }`;
    expect(await link('{ product: mine, url: "https://o.example" }', { title: "a b", author: "c" }, models)).toBe(
      `https://o.example${expected}`,
    );
  });

  test("adjusts a product once for many sites", async () => {
    const models = "opacModels:\n  aleph: { indexes: { title: wtl }, encoding: ISO-8859-1 }";
    expect(await link('{ product: aleph, url: "https://o.example" }', { title: "città" }, models)).toBe(
      "https://o.example/F/?func=find-c&ccl_term=wtl%3Dcitt%E0",
    );
  });

  test("has no link for a group, and names its members", async () => {
    const groups = "groups: [{ id: all, name: All, members: [a] }]";
    const { config } = await withOpac('{ product: koha, url: "https://o.example" }', groups);
    expect(() => linkInto(config, "all", { query: { title: "x" } })).toThrow(/"all" is a group.*one of: a\./);
  });

  test("takes a template in place of the address", async () => {
    const { config } = await withOpac('{ url: "https://o.example/r/{id}" }');
    expect(linkInto(config, "a", { query: {}, record: "7" }).url).toBe("https://o.example/r/7");
  });

  test.each([
    [
      '{ product: vufnd, url: "https://o.example" }',
      /line 4: unknown OPAC product "vufnd". The nearest known product is "vufind"/,
    ],
    ["{ product: koha }", /has no address/],
    ["{ product: koha, url: o.example }", /must be a full address/],
    ['{ url: "javascript:alert(1)" }', /must be a full address/],
    ['{ product: sru, url: "https://me:secret@o.example" }', /^(?!.*secret).*no user name or password/],
    ['{ record: "https://o.example/{ID}" }', /unknown hole, \{ID\}. The nearest is \{id\}/],
    ['{ search: "https://o.example/find" }', /no hole to fill/],
    ['{ product: z3950, url: "o.example:99999/db" }', /host:port\/database/],
    ['{ product: koha, url: "https://o.example", hits: "found" }', /brackets around the number/],
    ['{ product: koha, url: "https://o.example", hits: "(" }', /regular expression/],
  ])("refuses the OPAC %s", async (opac, message) => {
    expect(await refusal(withOpac(opac))).toMatch(message);
  });

  test("check doubts a missing export and a secret that is not set", async () => {
    const sources = [{ file: "gone.mrc" }, { url: "https://o.example/a.mrc", token: `\${UNSET_TOKEN}` }];
    expect(await doubtsAboutSources(await projectOf({ members: [{ id: "a", name: "A", sources }] }))).toEqual([
      expect.stringMatching(/^a: no such file/),
      expect.stringMatching(/^a: .*UNSET_TOKEN is not set/),
    ]);
  });

  test("check doubts a missing constant and a shared code", async () => {
    const { config } = await withOpac(
      '{ product: primo, url: "https://o.example" }',
      "    codes: [X]\n  - { id: b, name: B, codes: [x] }",
    );
    expect(doubtsAbout(config)).toEqual([
      expect.stringMatching(/^a: Primo needs the site's "vid"/),
      expect.stringMatching(/^b: the code x is also that of "a"/),
    ]);
  });
});
