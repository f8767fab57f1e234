/**
 * Runs axe on every kind of page of a built site, in each language and both colour schemes, at the width of a desktop
 * and at that of a phone or a desktop zoomed to 400%:
 *
 *     tsx bench/accessibility.ts SITE
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { listFiles } from "../build/shared/site-folder.ts";
import { openCatalogue } from "../index.ts";
import { OFFLINE_DESCRIPTION, type SiteBuild } from "../model/site/offline.ts";
import { isUntranslated, openSettled, pageKinds, violations } from "../test/support/accessibility.ts";
import { serveSite } from "../test/support/site.ts";
import { launchOptions } from "./chromium.ts";

const [site] = process.argv.slice(2);
if (!site) throw new Error("Usage: tsx bench/accessibility.ts SITE");

const build: SiteBuild = JSON.parse(readFileSync(join(site, OFFLINE_DESCRIPTION), "utf8"));
const homes = Object.keys(build.packs);
const [{ id, title }] = (await (await openCatalogue(site)).search("type:book", { limit: 1 })).hits;
const kinds = pageKinds(listFiles(site), homes, { word: /\p{L}{4,}/u.exec(title)?.[0] ?? title, record: id });

const host = await serveSite(site);
const browser = await chromium.launch(launchOptions);
let [checks, faults] = [0, 0];
try {
  const page = await (await browser.newContext()).newPage();
  for (const address of kinds) {
    for (const [turn, home] of (isUntranslated(address) ? [""] : homes).entries()) {
      await openSettled(page, host.url + home + address);
      for (const [other, colorScheme] of (["light", "dark"] as const).entries()) {
        const width = (turn + other) % 2 ? 320 : 1280;
        await Promise.all([page.emulateMedia({ colorScheme }), page.setViewportSize({ width, height: 720 })]);
        const found = await violations(page);
        for (const violation of found) console.log(`${home}${address} (${colorScheme}, ${width} px): ${violation}`);
        checks++;
        faults += found.length;
      }
    }
  }
} finally {
  await Promise.all([browser.close(), host.close()]);
}
console.log(`${kinds.length} kinds of page, ${checks} checks, ${faults} violations.`);
if (faults > 0) process.exitCode = 1;
