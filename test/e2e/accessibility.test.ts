import type { Browser } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { listFiles } from "../../build/shared/site-folder.ts";
import { openCatalogue } from "../../index.ts";
import { isUntranslated, openSettled, pageKinds, violations } from "../support/accessibility.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { book } from "../support/marc.ts";
import { chromium, needs } from "../support/needs.ts";
import { project, shelf } from "../support/published.ts";
import { keepCatalogue, search } from "../support/reader.ts";
import { type Host, serveSite } from "../support/site.ts";

const HOMES = ["", "it/", "fr/"];
const HEBREW = "שירים של הגן";

needs("the site for every reader", [chromium], () => {
  let browser: Browser;
  let host: Host;
  let kinds: string[];

  beforeAll(async () => {
    const site = await project({
      // A colour too pale to read, which the build has to darken.
      site: { pages: "about.md", colours: { light: "#ffcc00" } },
      files: {
        "about.md":
          "# About\n\n## Hours\n\n| Day | Opens |\n|---|--:|\n| Monday | 9 |\n\nSee [the libraries](/libraries/).",
      },
      more: { groups: [{ id: "both", name: "Both libraries", members: ["north", "south"] }] },
      records: [...shelf(25), book({ id: "he", title: HEBREW, language: "heb" })],
    }).publish();
    const [{ id }] = (await (await openCatalogue(site)).search("garden")).hits;
    kinds = pageKinds(listFiles(site), HOMES, { word: "garden", record: id });
    host = await serveSite(site);
    browser = await launchBrowser();
  });
  afterAll(() => Promise.all([browser?.close(), host?.close()]));

  // The languages, schemes and widths take turns here. bench/accessibility.ts tries every combination.
  test("axe finds no violation on any kind of page", { timeout: 600_000 }, async () => {
    const { page } = await openPage(browser);
    const found = [];
    for (const [turn, address] of kinds.entries()) {
      await page.emulateMedia({ colorScheme: turn % 2 ? "dark" : "light" });
      await page.setViewportSize({ width: turn % 4 < 2 ? 320 : 1280, height: 720 });
      const url = host.url + (isUntranslated(address) ? "" : HOMES[turn % 3]) + address;
      await openSettled(page, url);
      found.push(...(await violations(page)).map((violation) => `${url}: ${violation}`));
    }
    await keepCatalogue(page, host.url);
    found.push(...(await violations(page)));
    expect(kinds.length).toBeGreaterThan(30);
    expect(found).toEqual([]);
  });

  test("a title in Hebrew runs from right to left in results, in the record and on its static page", async () => {
    const { page } = await openPage(browser);
    const direction = () =>
      page
        .getByRole("heading", { name: HEBREW, exact: true })
        .evaluate((heading) => getComputedStyle(heading).direction);
    const [id] = (await search(page, host.url, "שירים")).ids;
    expect(await direction()).toBe("rtl");
    for (const address of [`?record=${id}`, `records/${id}/`]) {
      await page.goto(host.url + address);
      expect(await direction()).toBe("rtl");
    }
    await page.getByRole("link", { name: "Italiano" }).click();
    await page.waitForURL(`${host.url}it/?record=${id}`);
  });
});
