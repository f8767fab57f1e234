import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { build, harvest } from "../../index.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { projectOf } from "../support/directory.ts";
import { chromium, needs, shared, sharedPath } from "../support/needs.ts";
import { serveSite } from "../support/site.ts";

const REGISTRY = ["data", "directory", "iccu-libraries.csv"];
const DUMP = ["data", "unimarc", "it-sbn-filodrammatici", "dump.xml.gz"];

/** For each record whose title has the word, the regions of its holders, read straight from the two files. */
function regionsByRecord(word) {
  const rows = readFileSync(sharedPath(...REGISTRY), "utf8")
    .trim()
    .split("\n")
    .map((line) => line.split(";"));
  const regionOf = new Map(rows.map((cells) => [cells[0], cells.at(-5)]));
  const records = gunzipSync(readFileSync(sharedPath(...DUMP)))
    .toString("latin1")
    .split("</record>");
  return records
    .filter((record) => new RegExp(`tag="200"((?!</datafield>).)*\\b${word}\\b`, "is").test(record))
    .map((record) =>
      Array.from(record.matchAll(/code="1">([A-Z]{2}\d{4})</g), ([, code]) => regionOf.get(`IT-${code}`)),
    );
}

needs("ICCU's registry with an SBN export", [chromium, shared(...REGISTRY), shared(...DUMP)], () => {
  test("every library has a page, a search is limited to a region, and a record lists its holders by place", async () => {
    const project = await projectOf({
      site: { languages: ["en"], recordPages: 0 },
      directory: sharedPath(...REGISTRY),
      members: [
        {
          id: "filo",
          name: "Filodrammatici",
          isil: "IT-MI1181",
          opac: { product: "sbn" },
          sources: [{ file: sharedPath(...DUMP) }],
        },
      ],
    });
    await harvest(project.file);
    await build({ config: project.file, workers: 0 });
    expect(readdirSync(join(project.out, "libraries")).filter((name) => name !== "index.html")).toHaveLength(1442);

    const [host, browser] = await Promise.all([serveSite(project.out), launchBrowser()]);
    onTestFinished(() => Promise.all([browser.close(), host.close()]).then(() => {}));
    const { page, errors } = await openPage(browser, { serviceWorkers: "block" });
    const everywhere = regionsByRecord("pirandello");
    const inSardinia = everywhere.filter((regions) => regions.includes("SARDEGNA"));
    expect(inSardinia.length).toBeLessThan(everywhere.length);
    await page.goto(`${host.url}directory/regions/sardegna/`);
    await page.getByRole("link", { name: "Search these catalogues" }).click();
    await page.getByLabel("Title").fill("pirandello");
    await page.keyboard.press("Enter");
    expect(await page.getByText("from the chosen libraries").innerText()).toMatch(
      new RegExp(`^${inSardinia.length} records`),
    );

    const [holders] = regionsByRecord("rossiniani");
    await page.goto(`${host.url}?q=aneddoti+rossiniani`);
    await page
      .getByRole("link", { name: /aneddoti rossiniani/i })
      .first()
      .click();
    await page.locator(".holdings summary").first().waitFor();
    const shown = (await page.locator(".holdings summary").allInnerTexts()).map((text) =>
      text.replace(/\W+/g, " ").toUpperCase(),
    );
    const counts = [...new Set(holders)]
      .sort()
      .map((region) => `${region} ${holders.filter((each) => each === region).length}`);
    expect(shown.map((text) => text.replace(/ LIBRAR\w+ ?$/, ""))).toEqual(counts);
    expect(errors).toEqual([]);
  }, 480_000);
});
