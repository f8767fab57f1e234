import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { beforeAll, describe, expect, test } from "vitest";
import { membershipWarnings } from "../../../build/normalize/membership.ts";
import { consortium } from "../../support/harvest.ts";
import { book, iso2709, marc } from "../../support/marc.ts";

const damaged = iso2709([book({ id: "long", title: "Wrong length" })]);
damaged.write("00001");

const files = {
  "a.mrc": Buffer.concat([
    iso2709([
      book({ id: "isbn", title: "=1+1 <b>bold</b>", isbn: "8845207057" }),
      marc("001 undated", "245 00 $aUndated"),
      marc("001 untitled", "100 1# $aNeri, Anna", "260 ## $c1990"),
      book({ title: "No id" }),
      book({ id: "away", title: "Away", more: ["852 ## $aIT-XX0001$hA 1"] }),
    ]),
    damaged,
    iso2709([book({ id: "note", title: "Note", more: ["590 ## $aSECRET\u0007"] })]),
  ]),
};
const member = {
  id: "m",
  isil: "IT-PI0001",
  opac: { record: "https://opac.example.org/{id}" },
  sources: [{ file: "a.mrc" }],
};

describe("the quality report", () => {
  const site = consortium({ members: [member] }, files);
  const report = (name) => readFileSync(join(`${site.store}-reports`, "quality", name), "utf8");
  beforeAll(() => site.run(), 60_000);

  test("lists each fault with its record and position, in a CSV that a spreadsheet will not run", () => {
    const rows = parse(report("m.csv"), { columns: true, bom: true });
    expect(rows.map(({ record, code, id }) => `${record} ${code} ${id}`).sort()).toEqual([
      "1 bad-isbn isbn",
      "2 missing-year undated",
      "3 missing-title untitled",
      "4 missing-id ",
      "5 unknown-library away",
      "6 leader-length long",
      "7 control-character note",
    ]);
    expect(rows.find(({ id }) => id === "isbn")).toMatchObject({
      title: "'=1+1 <b>bold</b>",
      file: "a.mrc",
      byte: "0",
      url: "https://opac.example.org/isbn",
    });
  });

  test("is a page that stands alone, with the records' text as text", () => {
    const page = report("m.html");
    expect(page).toContain("Wrong ISBN");
    expect(page).toContain('<a href="https://opac.example.org/isbn"');
    expect(page).toContain("&lt;b&gt;bold");
    expect(page).toContain('href="m.csv"');
    expect(page).not.toMatch(/<script|<link/);
  });

  test("is published only if the configuration says so", async () => {
    expect(existsSync(join(site.out, "quality"))).toBe(false);
    site.configure({ members: [member], quality: { publish: true } });
    await site.build();
    const [csv, page] = ["m.csv", "m/index.html"].map((name) => readFileSync(join(site.out, "quality", name), "utf8"));
    expect(csv.split("\n")).toHaveLength(report("m.csv").split("\n").length);
    expect(page).toContain("8845207057");
    expect(report("m.csv")).toContain("SECRET");
    expect(csv + page).not.toContain("SECRET");
    expect(readFileSync(join(site.out, "quality/index.html"), "utf8")).toContain("quality/m/");
  }, 60_000);
});

test("a published report does not give away a source's address", async () => {
  const server = createServer((_, response) => response.end(files["a.mrc"]));
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const url = `http://127.0.0.1:${server.address().port}/s/TOKEN42/download`;
  const site = consortium({ members: [{ id: "m", sources: [{ url }] }], quality: { publish: true } });
  await site.run().finally(() => server.close());
  const published = ["m.csv", "m/index.html"]
    .map((name) => readFileSync(join(site.out, "quality", name), "utf8"))
    .join();
  expect(published).toContain("bad-isbn");
  expect(published).not.toContain("TOKEN42");
}, 60_000);

test("an id that Windows cannot give to a file gets a warning", async () => {
  const site = consortium({ members: ["aux", "COM1.a", "bibl.", "auxerre"].map((id) => ({ id })) });
  const warned = membershipWarnings(await site.project()).map((warning) => warning.split(":")[0]);
  expect(warned).toEqual(["aux", "COM1.a", "bibl."]);
});
