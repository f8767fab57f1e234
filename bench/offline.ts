/**
 * The long checks of offline use, on real sites:
 *
 *     tsx bench/offline.ts SITE PORTABLE_SITE [NEWER_SITE]
 */
import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { type BrowserContext, chromium, type Page } from "playwright-core";
import { listFiles } from "../build/shared/site-folder.ts";
import { type Catalogue, openCatalogue } from "../index.ts";
import { isImmutable } from "../model/site/layout.ts";
import { type Answer, expectedAnswer, keepCatalogue, search } from "../test/support/reader.ts";
import { serveSite } from "../test/support/site.ts";
import { launchOptions } from "./chromium.ts";
import { seededRandom } from "./random.ts";

const QUERIES = 200;
const INTERRUPTIONS = 12;
const QUERIES_AN_INTERRUPTION = 10;

const [site, portable, newer] = process.argv.slice(2).map((path) => resolve(path));
if (!portable) throw new Error("Usage: tsx bench/offline.ts SITE PORTABLE_SITE [NEWER_SITE]");
const random = seededRandom(8);
const below = (limit: number): number => Math.floor(random() * limit);

async function drawQueries(catalogue: Catalogue, count: number): Promise<string[]> {
  const { total } = await catalogue.search("", { limit: 1 });
  const queries = new Set<string>();
  while (queries.size < count) {
    const [{ title, authors, subjects, isbn, year }] = (await catalogue.search("", { limit: 1, offset: below(total) }))
      .hits;
    const words = title.match(/[\p{L}\p{N}]{4,}/gu) ?? [];
    const word = (): string | undefined => words[below(words.length)];
    const kinds = [
      word(),
      words.length > 1 && `${word()} ${word()}`,
      `"${title.split(" ").slice(0, 3).join(" ")}"`,
      words[0] && `${word()?.slice(0, 5)}*`,
      words[0] && authors[0] && `${word()} author:${authors[0].split(/\P{L}/u)[0]}`,
      subjects[0] && `subject:"${subjects[0].split(" -- ")[0]}"`,
      words[0] && year && `${word()} year:${year - 5}-${year + 5}`,
      isbn[0] ?? title.slice(0, 100),
    ];
    const query = kinds[queries.size % kinds.length];
    if (query) queries.add(query);
  }
  return [...queries];
}

async function compare(page: Page, frontPage: string, catalogue: Catalogue, queries: string[]): Promise<string> {
  let found = 0;
  for (const query of queries) {
    const expected: Answer = await expectedAnswer(catalogue, query);
    assert.deepEqual(await search(page, frontPage, query), expected, query);
    if (expected.total > 0) found++;
  }
  return `${queries.length} queries give the same totals and first pages (${found} with hits)`;
}

const profile = mkdtempSync(join(tmpdir(), "schedario-"));
const host = await serveSite(site, { base: "/catalogue/", headers: { "cache-control": "no-store" } });
let context: BrowserContext | undefined;

async function restartBrowser(): Promise<Page> {
  await context?.close();
  context = await chromium.launchPersistentContext(profile, launchOptions);
  context.setDefaultTimeout(600_000);
  return context.newPage();
}

/** Lets a random number of files through, then cuts one short, drops the line, or closes the browser. */
async function interruptUpdate(page: Page, share: number, manner: number): Promise<Page> {
  let left = below(share);
  const reached = new Promise<void>((done) => {
    host.intercept = (path, response) => {
      if (!path.startsWith("data/") || left-- > 0) return false;
      done();
      if (manner === 0) response.end(Buffer.from([0x1f, 0x8b, 8, 0]));
      if (manner === 1) response.destroy();
      return true;
    };
  });
  await host.reopen();
  await page.goto(`${host.url}offline/`);
  page
    .getByRole("button", { name: "Update the copy" })
    .click()
    .catch(() => {});
  await (manner === 2 ? reached : page.getByText("The download was interrupted").waitFor());
  const next = await restartBrowser();
  await host.close();
  return next;
}

try {
  const catalogue = await openCatalogue(site);
  const queries = await drawQueries(catalogue, 2 * QUERIES);
  let page = await restartBrowser();
  await keepCatalogue(page, host.url);
  console.log(`Kept ${await page.locator("#offline-size").innerText()} in ${host.requests.length} requests.`);
  await host.close();
  console.log(`Server stopped: ${await compare(page, host.url, catalogue, queries.slice(0, QUERIES))}.`);
  page = await restartBrowser();
  console.log(`Browser restarted: ${await compare(page, host.url, catalogue, queries.slice(QUERIES))}.`);
  const fromDisk = pathToFileURL(join(portable, "index.html")).href;
  console.log(`Portable folder: ${await compare(page, fromDisk, catalogue, queries.slice(0, QUERIES))}.`);

  if (newer) {
    const next = await openCatalogue(newer);
    const held = new Set(host.requests.map(({ path }) => path));
    const changed = listFiles(newer).filter((path) => isImmutable(path) && !held.has(path)).length;
    Object.assign(host, { folder: newer, requests: [] });
    for (let round = 0; round < INTERRUPTIONS; round++) {
      page = await interruptUpdate(page, changed / INTERRUPTIONS, round % 3);
      const some = queries.slice(round * QUERIES_AN_INTERRUPTION, (round + 1) * QUERIES_AN_INTERRUPTION);
      // The empty query counts the whole catalogue, which tells the two builds apart.
      console.log(`Interruption ${round + 1}: ${await compare(page, host.url, catalogue, ["", ...some])}.`);
    }
    host.intercept = undefined;
    await host.reopen();
    await page.goto(`${host.url}offline/`);
    await page.getByText("The copy on this device has been updated").waitFor();
    await host.close();
    const fetched = host.requests.filter(({ path, status }) => isImmutable(path) && status === 200);
    assert.deepEqual(
      fetched.filter(({ path }) => held.has(path)),
      [],
    );
    console.log(
      `Updated ${changed} files in ${fetched.length} requests: ${await compare(page, host.url, next, ["", ...queries.slice(0, 50)])}.`,
    );
  }
} finally {
  await Promise.all([context?.close(), host.close()]);
  rmSync(profile, { recursive: true, force: true });
}
