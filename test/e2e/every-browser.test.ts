import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { ENGINES } from "../support/engines.ts";
import { needs } from "../support/needs.ts";
import { project } from "../support/published.ts";
import { serveSite } from "../support/site.ts";

const timeout = Number(process.env.PAGE_TIMEOUT ?? 240_000);

let built: Promise<{ hosted: string; portable: string }> | undefined;

async function publish() {
  const made = project({ site: { languages: ["en", "it"], recordPages: 0 } });
  return { hosted: await made.publish(), portable: await made.publish("usb", { portable: true }) };
}

for (const engine of ENGINES) {
  needs(`the main paths in ${engine.name}`, engine.needs, () => {
    let browser: Awaited<ReturnType<typeof engine.start>>;
    let sites: Awaited<typeof built>;
    beforeAll(async () => {
      built ??= publish();
      sites = await built;
      browser = await engine.start();
    });
    afterAll(() => browser?.close());

    const until = (script) => expect.poll(() => browser.run(script), { timeout, interval: 150 });
    const textOf = (selector) => until(`document.querySelector(${JSON.stringify(selector)})?.textContent`);
    const heading = () => textOf("#app h1");

    /** Searches, filters, opens a record, keeps it, and goes back. */
    async function findAndKeep(front) {
      await browser.goto(front);
      await until('!!document.querySelector("#q")').toBe(true);
      await browser.type("#q", "zone*");
      await heading().toMatch(/^65 results/);
      if (await browser.run('!!document.querySelector(".filters-toggle").offsetParent'))
        await browser.click(".filters-toggle");
      await browser.click('.facet[aria-label="Language"] input');
      await heading().toMatch(/^2\d results/);

      const hit = '[data-position="12"]';
      const top = `Math.round(document.querySelector('${hit}')?.getBoundingClientRect().top)`;
      await browser.run(`document.querySelector('${hit}').scrollIntoView({ block: "center" })`);
      const [title, left] = await browser.run(`[document.querySelector('${hit}').textContent, ${top}]`);
      await browser.click(hit);
      await heading().toBe(title);
      await textOf(".holder-name").toMatch(/Library$/);
      await browser.click(".record-actions .keep");
      await textOf(".record-actions .keep").toBe("Remove from the basket");

      await browser.run("history.back()");
      await until(`Math.abs(${top} - ${left}) <= 2`).toBe(true);
      await browser.click('.site-nav a[href$="basket"]');
      await textOf(".basket h2").toBe(title);
      return title;
    }

    test("a search, a filter, a record, Back and the basket; then a kept copy with no server", async () => {
      const host = await serveSite(sites.hosted, { base: "/library/", headers: { "cache-control": "no-store" } });
      onTestFinished(host.close);
      await findAndKeep(host.url);

      await browser.goto(`${host.url}offline/`);
      await textOf("#offline-summary").toMatch(/^The whole catalogue takes/);
      await browser.click("#offline-download");
      await textOf("#offline-summary").toMatch(/is on this device/);
      await host.close();
      await browser.goto(`${host.url}?q=author:novak+golden`);
      await textOf(".hit h2").toMatch(/^The golden/);
      await textOf(".offline-notice").toMatch(/cannot be reached/);
      await browser.click(".hit h2 a");
      await textOf(".record h1").toMatch(/^The golden/);
    });

    test("the same from a portable folder, whose basket outlives a change of language", async () => {
      const title = await findAndKeep(pathToFileURL(join(sites.portable, "index.html")).href);
      await browser.click("a[hreflang=it]");
      await until("document.documentElement.lang").toBe("it");
      await textOf(".basket h2").toBe(title);
      await browser.click(".basket .icon-button");
      await until('document.querySelectorAll(".basket h2").length').toBe(0);
      await browser.click("a[hreflang=en]");
      await textOf("#app .lede").toMatch(/^The basket is empty/);
    });
  });
}
