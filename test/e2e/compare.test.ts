import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readList } from "../../cli/list-file.ts";
import { violations } from "../support/accessibility.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { books, consortium } from "../support/harvest.ts";
import { book, iso2709 } from "../support/marc.ts";
import { chromium, needs } from "../support/needs.ts";
import { keepCatalogue } from "../support/reader.ts";
import { serveSite } from "../support/site.ts";

const WORKBOOK = join(import.meta.dirname, "../records/mappings/plain/fixtures/excel-merged-cells-and-hyperlink.xlsx");
const rose = book({
  id: "1",
  title: "Il nome della rosa",
  author: "Eco, Umberto",
  isbn: "8845207056",
  more: ["852 ## $hN ECO"],
});

needs("in a browser", [chromium], () => {
  let [browser, host, page, errors] = [];
  beforeAll(async () => {
    const branches = Array.from({ length: 21 }, (_, n) => ({ id: `b${n}`, city: n < 2 ? "Forlì" : "Pisa" }));
    const atlas = book({ id: "2", title: "Atlas", more: branches.map(({ id }) => `852 ## $a${id}$hA 1`) });
    const members = [{ id: "m", sources: [{ file: "a.mrc" }] }, ...branches];
    const made = consortium({ members }, { "a.mrc": iso2709([rose, atlas, ...books(25)]) });
    await made.run();
    [browser, host] = [await launchBrowser(), await serveSite(made.out)];
    ({ page, errors } = await openPage(browser, { viewport: { width: 390, height: 800 } }));
  }, 240_000);
  afterAll(() => Promise.all([browser?.close(), host?.close()]));

  async function downloaded(name) {
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    return parse(readFileSync(await download.path()), { columns: true, bom: true });
  }

  test("a whole result is downloaded, with shelfmarks and local ids", async () => {
    await page.goto(`${host.url}?q=holders:1`);
    const rows = await downloaded("Download all");
    expect(rows).toHaveLength(26);
    expect(rows).toContainEqual(expect.objectContaining({ sources: "m:1", holdings: "m: N ECO" }));
    expect(errors).toEqual([]);
  });

  test("the network's report finds a library by its name or town, and fits the paper", async () => {
    await page.goto(`${host.url}collections/`);
    const shown = async (text) => {
      await page.getByLabel("Find a library").fill(text);
      return page.locator(".collections tbody tr:visible a[dir]").allTextContents();
    };
    expect(await shown("forli")).toEqual(["Library b0", "Library b1"]);
    expect(await shown("pisa B20")).toEqual(["Library b20"]);
    expect(await shown("")).toHaveLength(22);
    await page.emulateMedia({ media: "print" });
    await page.setViewportSize({ width: 700, height: 800 });
    expect((await page.locator(".overlap").boundingBox()).width).toBeLessThanOrEqual(700);
    await page.emulateMedia({ media: "screen" });
    await page.setViewportSize({ width: 390, height: 800 });
  });

  test("a pasted list, a MARC file and a workbook are checked offline", async () => {
    await keepCatalogue(page, host.url);
    await host.close();
    await page.goto(`${host.url}compare/?library=m`);
    await page.getByLabel("Paste ISBNs").fill("8845207056\n9780151446476\nEco, Umberto. Il nome della rosa. 2012.");
    await page.getByRole("button", { name: "Check" }).click();
    await page.getByText("Same edition: 1 · Other edition only: 1 · Unsure: 0 · Not held: 1").waitFor();
    expect(await downloaded("Download as CSV")).toMatchObject([{ last_copy: "yes", shelfmarks: "N ECO" }, {}, {}]);
    expect(await violations(page)).toEqual([]);

    await page
      .getByLabel("Or open a file")
      .setInputFiles({ name: "a.mrc", mimeType: "", buffer: iso2709([rose, rose]) });
    await page.getByText("Same edition: 2").waitFor();
    await page
      .getByLabel("Or open a file")
      .setInputFiles({ name: "a.xlsx", mimeType: "", buffer: Buffer.from("PK\x03\x04\0") });
    await page.getByText("Save a workbook as").waitFor();
    await page.getByLabel("Or open a file").setInputFiles(WORKBOOK);
    await page.getByText("Not held:").waitFor();
    const entries = await readList(WORKBOOK);
    expect(entries.length).toBeGreaterThan(1);
    expect((await downloaded("Download as CSV")).map(({ given }) => given)).toEqual(entries.map(({ given }) => given));
  });
});
