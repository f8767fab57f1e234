// What outlives a member's old id, a lost store and a member that has left.
import { readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { generateIdentity } from "age-encryption";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { backUp } from "../../backup/back-up.ts";
import { Generations } from "../../backup/generations.ts";
import { membershipWarnings } from "../../build/normalize/membership.ts";
import { silentReporter } from "../../model/progress.ts";
import { serve } from "../../serve/server.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { schedario } from "../support/cli.ts";
import { books, consortium } from "../support/harvest.ts";
import { book, iso2709 } from "../support/marc.ts";
import { chromium, needs, program } from "../support/needs.ts";
import { network } from "../support/network.ts";
import { yazClient } from "../support/served.ts";

const member = (id, more) => ({ id, mirror: true, sources: [{ file: `${id}.mrc` }], ...more });
const renamed = (formerly) => member("old", { id: "comune", name: "Città di Pisa", formerly });
const FILES = { "old.mrc": iso2709(books(3)), "other.mrc": iso2709(books(2, { from: 7 })) };

describe("a former id", () => {
  const site = consortium({ members: [member("old"), member("other")] }, { ...FILES, "old.mrc": iso2709(books(2)) });
  let host;
  beforeAll(async () => {
    await site.harvestAll();
    site.write({ "old.mrc": FILES["old.mrc"] });
    await site.harvestAll();
    site.configure({ members: [renamed(["old"]), member("other")], site: { url: "https://example.org/" } });
    await site.build();
    host = await serve(site.out, { port: 0, z3950: 0, warn() {} });
  }, 240_000);
  afterAll(() => host?.close());
  const text = async (path) => (await fetch(host.url + path)).text();

  test("is an SRU database", async () => {
    expect(await text("sru/old?version=1.2&operation=searchRetrieve&query=title")).toContain("numberOfRecords>3<");
  });

  needs("over Z39.50", [program("yaz-client", "yaz")], () => {
    test("is a database", async () => {
      expect(await yazClient([`open tcp:${host.z3950}/old`, "find title"])).toContain("Number of hits: 3");
    });
  });

  test("keeps its feed, and leads to the new report", async () => {
    const feed = await text("new/libraries/old/feed.xml");
    expect(feed).toMatch(/<feed.*Città di Pisa.*<entry>.*Title 3/s);
    expect(await text("collections/libraries/old/")).toMatch(/url=\S*collections\/libraries\/comune\//);
  });

  needs("in a browser", [chromium], () => {
    test("still limits a saved search, under the new name", { timeout: 120_000 }, async () => {
      const browser = await launchBrowser();
      try {
        const { page, errors } = await openPage(browser);
        await page.goto(`${host.url}?q=title&in=library:old`);
        await page.getByRole("link", { name: "Title 3" }).waitFor();
        expect(await page.getByRole("link", { name: /^Title \d/ }).count()).toBe(3);
        expect(await page.locator("option:checked").allTextContents()).toContain("Città di Pisa");
        expect(errors).toEqual([]);
      } finally {
        await browser.close();
      }
    });
  });
});

test("a mistyped former id gives a warning", async () => {
  const site = consortium({ members: [member("old")] }, FILES);
  await site.harvestAll();
  const warnings = async (formerly) => {
    site.configure({ members: [renamed(formerly)] });
    return membershipWarnings(await site.project()).filter((each) => each.startsWith("comune:"));
  };
  expect(await warnings(["olde"])).toEqual([expect.stringMatching(/names "olde".*Did you mean "old"/)]);
  expect(await warnings(["old", "ragazzi"])).toEqual([expect.stringMatching(/names "ragazzi".*Check its spelling/)]);
  expect(await warnings(["old"])).toEqual([]);
});

test("a code that no member's copies bear gives a warning, also when nothing is read again", async () => {
  const night = network();
  const members = {
    a: { records: [book({ id: "1", title: "Tides", more: ["852 ## $aann$hN 1"] })], codes: ["MIAN"] },
    b: { records: books(1), codes: ["ANN"] },
  };
  for (const _ of [1, 2])
    expect((await night(members)).warnings).toEqual([expect.stringContaining('the code "MIAN" of a. Correct')]);
});

test("forget lists the backups that still hold the member", { timeout: 120_000 }, async () => {
  const backup = { to: "backups", passphrase: await generateIdentity() };
  const site = consortium({ members: [] }, FILES);
  for (const members of [[member("other")], [member("other"), member("old")]]) {
    site.configure({ backup, members });
    await site.harvestAll();
    const project = await site.project();
    const generations = await Generations.open(project, silentReporter);
    await backUp(project, generations, { accepted: [], verified: [], reporter: silentReporter });
  }
  site.configure({ backup, members: [member("other")] });
  const { status, stdout } = await schedario(site.root, ["forget", "old"]);
  expect([status, stdout.match(/schedario-\d+/g)]).toEqual([0, ["schedario-000002"]]);
});

test("a hidden book stays hidden through a restore from the site", { timeout: 240_000 }, async () => {
  const memoir = (id) => book({ id, title: "Zanzibar confessions", author: "Quillon, Ada", year: 1988 });
  const site = consortium(
    { members: [member("m")], overrides: "overrides.yaml" },
    { "m.mrc": iso2709([memoir("1"), ...books(1)]), "overrides.yaml": 'hide: ["m:1"]' },
  );
  await site.run();
  const deployed = join(site.root, "deployed");
  renameSync(site.out, deployed);
  for (const folder of [site.store, `${site.store}-cache`]) rmSync(folder, { recursive: true });
  await site.restore(deployed);
  await site.build();
  // The mirror lacks the hidden record, so only the ledger can recognise it under its new number.
  site.write({ "m.mrc": iso2709([memoir("2"), ...books(1)]) });
  await site.run();
  expect((await site.published()).map(({ title }) => title)).toEqual(["Title 1"]);
  expect(readFileSync(`${site.store}-reports/quality/m.csv`, "utf8")).toMatch(/hidden,.*Zanzibar/);
});
