import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { build, harvest } from "../../index.ts";
import { useSite } from "../support/app.ts";
import { folder } from "../support/folder.ts";
import { chromium, needs, shared } from "../support/needs.ts";

const DATA = ["unimarc/it-sbn-filodrammatici", "unimarc/fr-periouni", "marc21/gpo-monthly-new", "directory"];

needs(
  "the real consortium in the browser, under a sub-path",
  [chromium, ...DATA.map((name) => shared("data", name))],
  () => {
    const site = useSite(async () => {
      const root = folder();
      const config = resolve(import.meta.dirname, "../../bench/consortium.yaml");
      const folders = { config, store: join(root, "store"), out: join(root, "dist") };
      await harvest(folders);
      await build(folders);
      return folders.out;
    });

    test("a known book comes first, opens, and links to its OPAC", async () => {
      const reader = await site.open();
      await reader.type(reader.role("combobox", "Search the catalogue"), "aneddoti rossiniani radiciotti");
      expect((await reader.titles())[0]).toMatch(/^Aneddoti rossiniani autentici/);
      await reader.press(reader.page.locator(".hit h2 a").first());
      expect(await reader.heading()).toMatch(/^Aneddoti rossiniani autentici/);
      await reader.press(reader.page.locator(".holdings summary", { hasText: /^Lombardia/ }));
      await reader.page.locator(".holder-links a").first().waitFor();
      const links = await reader.page.locator(".holder-links a").evaluateAll((all) => all.map(({ href }) => href));
      expect(new Set(links)).toEqual(new Set(["https://opac.sbn.it/bid/ANA0016325"]));
    });

    test("a facet narrows a search to the count that it showed", async () => {
      const reader = await site.open("?q=teatro");
      // Facets count editions, and the heading gives both works and editions.
      const total = async () => Number(/([\d,]+) editions/.exec(await reader.heading())[1].replace(",", ""));
      const before = await total();
      const toscana = reader.page.locator("label", { hasText: /^Toscana/ });
      const promised = Number((await toscana.locator(".count").innerText()).replace(",", ""));
      await reader.press(toscana.getByRole("checkbox"), "Space");
      expect(await total()).toBe(promised);
      expect(promised).toBeLessThan(before);
    });
  },
);
