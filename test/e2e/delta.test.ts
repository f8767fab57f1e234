import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { openCatalogue } from "../../index.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { chromium, needs } from "../support/needs.ts";
import { project, shelf } from "../support/published.ts";
import { expectedAnswer, search } from "../support/reader.ts";
import { serveSite } from "../support/site.ts";

needs("a site whose index has a delta", [chromium], () => {
  test("answers in the browser as a compacted one does, served and from disk", async () => {
    const made = project({ records: shelf(400), site: { recordPages: 0, languages: ["en"] } });
    await made.publish();
    made.setRecords([...shelf(396, 4), ...shelf(4, 700)]);
    const site = await made.publish();
    expect(JSON.parse(readFileSync(join(site, "data/manifest.json"), "utf8"))).toHaveProperty("delta");
    const portable = await made.publish("portable", { portable: true });
    const compacted = await openCatalogue(await made.publish("compacted", { compact: true }));

    const [browser, host] = await Promise.all([launchBrowser(), serveSite(site)]);
    onTestFinished(async () => void (await Promise.all([browser.close(), host.close()])));
    const { page, errors } = await openPage(browser);
    for (const front of [host.url, pathToFileURL(join(portable, "index.html")).href]) {
      for (const query of ["garden", "zone701", "zone70* rossi", '"silent garden"']) {
        expect(await search(page, front, query)).toEqual(await expectedAnswer(compacted, query));
      }
    }
    expect(errors).toEqual([]);
  });
});
