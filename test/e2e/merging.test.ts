import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { build, openCatalogue } from "../../index.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { schedario } from "../support/cli.ts";
import { folder } from "../support/folder.ts";
import { edition, harvested, merged, unimarcEdition } from "../support/merge.ts";
import { chromium, needs } from "../support/needs.ts";
import { serveSite } from "../support/site.ts";

const root = folder();
const dist = join(root, "dist");
const garden = (id) =>
  edition(id, { 245: "10 $a=Gardens of the southern hills", 300: "## $a120 p.", 852: `## $hG ${id}` });
const italian = (year) => unimarcEdition("7", { year, 300: "## $aContiene un glossario", 606: "## $aSaline" });
let before;

beforeAll(async () => {
  before = await merged(
    { a: [edition("1"), edition("9", { 245: "10 $aA winter at sea" })], b: [italian(1949)] },
    { root },
  );
  const members = {
    a: [edition("1", { 650: "#0 $aSalt industry." }), edition("2", { year: 2010, 250: "## $a2nd ed." })],
    b: [italian(1994)],
    c: [garden("3"), garden("4")],
  };
  await build({ config: (await harvested(members, { root })).file, workers: 2 });
});

test("a union record is found by the words of each of its sources", async () => {
  const { hits } = await (await openCatalogue(dist)).search("saline industry");
  expect(hits.map(({ sources }) => sources.map(({ member }) => member).sort())).toEqual([["a", "b"]]);
});

test("the collection reports give overlap, unique titles and internal duplicates", () => {
  const rows = (name) =>
    readFileSync(join(dist, "collections", name), "utf8")
      .trim()
      .split("\r\n")
      .slice(1);
  const withoutRecord = (row) => row.slice(row.indexOf(",") + 1);
  expect(rows("overlap.csv")).toEqual(["a,b,2,1,1,50,100", "a,c,2,1,0,0,0", "b,c,1,1,0,0,0"]);
  expect(rows("unique/a.csv").map(withoutRecord)).toEqual([
    'The salt roads of the northern coast,"Marsh, Helen",Heron Books,2010,,,2,1',
  ]);
  expect(rows("duplicates/c.csv").map(withoutRecord)).toEqual(
    ["3", "4"].map((id) => `${id},'=Gardens of the southern hills,"Marsh, Helen",Heron Books,1994,,G ${id}`),
  );
});

test("explain answers in plain words, and refuses an unknown record", async () => {
  const { status, stdout } = await schedario(root, ["explain", "a:1", "a:2"]);
  expect(status).toBe(0);
  expect(stdout).toContain("Not merged. The years are far apart.");
  expect(stdout).toMatch(/veto +The years are far apart\n +A: 1994\n +B: 2010\n/);
  expect(await schedario(root, ["explain", "a:1", "a:404"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no record a:404"),
  });
});

needs("in a browser", [chromium], () => {
  let browser;
  let host;
  beforeAll(async () => {
    [browser, host] = await Promise.all([launchBrowser(), serveSite(dist, { base: "/union/" })]);
  });
  afterAll(() => Promise.all([browser.close(), host.close()]));

  test("a retired id leads to the merged record, with its sources and its other edition", async () => {
    const { page, errors } = await openPage(browser);
    await page.goto(`${host.url}?record=${before.holding("b:7").id}`);
    await page.getByRole("heading", { level: 1, name: "The salt roads" }).waitFor();
    const text = await page.locator("main").textContent();
    for (const shown of [
      "has been merged",
      "Library a",
      "Library b",
      "Other editions",
      "2 records of the same edition",
    ])
      expect(text).toContain(shown);
    expect(errors).toEqual([]);
  });

  test("a withdrawn id says so", async () => {
    const { page } = await openPage(browser);
    await page.goto(`${host.url}?record=${before.holding("a:9").id}`);
    await expect.poll(() => page.locator("main").textContent(), { timeout: 60_000 }).toMatch(/withdrawn/i);
  });

  test("the reports page charts the overlap and links to each list", async () => {
    const { page, errors } = await openPage(browser);
    await page.goto(`${host.url}collections/`);
    const row = page.locator(".overlap tbody tr", { hasText: "Library b" });
    expect(await row.locator("svg rect:last-child").first().getAttribute("width")).toBe("100");
    const files = await page
      .locator('main a[download]:not([href^="data:"])')
      .evaluateAll((links) => links.map(({ href }) => href));
    expect(await Promise.all(files.map(async (file) => (await fetch(file)).status))).toEqual([200, 200, 200, 200]);
    expect(errors).toEqual([]);
  });
});
