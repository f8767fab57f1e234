import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Browser, chromium as engine } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { openCatalogue } from "../../index.ts";
import { launchBrowser, launchOptions, openPage } from "../support/browser.ts";
import { folder } from "../support/folder.ts";
import { chromium, needs } from "../support/needs.ts";
import { project, shelf } from "../support/published.ts";
import { expectedAnswer, keepCatalogue, search, shownAnswer, untilPrepared } from "../support/reader.ts";
import { serveSite } from "../support/site.ts";

const QUERIES = ["garden", '"golden river"', "author:novak year:1960-1980", "zone1*", "nothingatall"];
const SETTINGS = { languages: ["en", "it"], pages: "*.md" };
const isData = (path) => path.startsWith("data/");

needs("the site offline", [chromium], () => {
  let browser: Browser;
  /** Three builds of one catalogue. An update to `asking` needs the reader's consent. */
  const sites = {};

  beforeAll(async () => {
    const made = project({ site: SETTINGS, files: { "ωράριο.md": "# Opening hours" } });
    sites.old = await made.publish("old");
    made.setRecords(shelf(80));
    sites.newer = await made.publish("newer");
    made.configure({ ...SETTINGS, largeUpdate: 0 });
    sites.asking = await made.publish("asking");
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  const answer = async (site, query) => expectedAnswer(await openCatalogue(sites[site]), query);

  async function visit(behaviours = {}, options = {}) {
    // With nothing in the browser's own cache, what works offline is the site's doing.
    const host = await serveSite(sites.old, {
      base: "/library/",
      headers: { "cache-control": "no-store" },
      ...behaviours,
    });
    const opened = await openPage(browser, options);
    onTestFinished(() => Promise.all([opened.context.close(), host.close()]));
    return { host, ...opened };
  }

  async function expectCatalogue(page, host, site, queries = QUERIES) {
    for (const query of queries) expect(await search(page, host.url, query), query).toEqual(await answer(site, query));
  }

  /** Drops the connection of every request for data after the first `count`. */
  function failAfter(host, count) {
    let served = 0;
    host.intercept = (path, response) => isData(path) && served++ >= count && response.destroy();
  }

  const storedPaths = (page) =>
    page.evaluate(async () => {
      const shelves = await Promise.all((await caches.keys()).map(async (name) => (await caches.open(name)).keys()));
      return shelves
        .flat()
        .map(({ url }) => url.split("/library/")[1])
        .sort();
    });

  test("one visit leaves the app, the directory and that search working, and owns up to the rest", async () => {
    const { host, page, errors } = await visit();
    await search(page, host.url, "garden");
    await untilPrepared(page);
    expect(errors).toEqual([]);
    await host.close();

    await expectCatalogue(page, host, "old", ["garden"]);
    await page.goto(`${host.url}it/libraries/listed/`);
    expect(await page.locator("h1").innerText()).toBe("Listed Library");
    await page.getByRole("link", { name: "Opening hours" }).click();
    await page.getByRole("heading", { name: "Opening hours" }).waitFor();
    await page.goto(`${host.url}libraries`);
    expect(page.url()).toBe(`${host.url}libraries/`);
    expect(await search(page, host.url, '"golden river"')).toMatch(/not on this device/);
    await page.goto(`${host.url}it/titles/`);
    expect(await page.locator("h1").innerText()).toBe("Questa pagina non è su questo dispositivo");
  });

  test("of a large directory a visitor keeps one language, which stands in for the others", async () => {
    const build = JSON.parse(readFileSync(join(sites.old, "offline.json"), "utf8"));
    // This is how a build describes packs that are too large for every visitor to keep.
    build.shell = build.shell.filter(([path]) => !path.startsWith("data/pages-"));
    const { host, page } = await visit({
      intercept: (path, response) => path === "offline.json" && response.end(JSON.stringify(build)),
    });
    await page.goto(`${host.url}it/help/`);
    await untilPrepared(page);
    expect((await storedPaths(page)).filter((path) => path.startsWith("data/pages-"))).toEqual([
      build.packs["it/"][0][0],
    ]);
    await host.close();
    await page.goto(`${host.url}libraries/index.html?x=1`);
    expect(page.url()).toBe(`${host.url}it/libraries/?x=1`);
  });

  test("a kept catalogue answers new questions with no server, after a restart too, and can be installed", async () => {
    const host = await serveSite(sites.old, { base: "/library/", headers: { "cache-control": "no-store" } });
    onTestFinished(host.close);
    const profile = folder();
    let context = await engine.launchPersistentContext(profile, launchOptions);
    onTestFinished(() => context.close());
    let page = await context.newPage();
    await keepCatalogue(page, host.url);
    const session = await context.newCDPSession(page);
    expect(await session.send("Page.getInstallabilityErrors")).toEqual({ installabilityErrors: [] });
    await host.close();
    await context.close();

    context = await engine.launchPersistentContext(profile, launchOptions);
    page = await context.newPage();
    await expectCatalogue(page, host, "old");
    const [id] = (await answer("old", "zone7")).ids;
    await page.goto(`${host.url}records/${id}/`);
    await page.getByRole("heading", { name: "The silent island of Zone7" }).waitFor();
    await page.goto(`${host.url}?view=browse`);
    await page.getByRole("link", { name: "Keller, Anna" }).waitFor();
    await page.goto(`${host.url}new/`);
    await page.getByText("Catalogue last collected on").first().waitFor();
  });

  test("the size is stated first, a broken download resumes, and the copy can be removed", async () => {
    const { host, page, context } = await visit({ gzip: "unzipped" });
    await context.addInitScript(() => {
      navigator.storage.persist = async () => {
        window.askedToPersist = true;
        return false;
      };
    });
    const { bytes } = JSON.parse(readFileSync(join(sites.old, "offline.json"), "utf8"));
    const size = bytes < 1e6 ? `${Math.round(bytes / 1e3)} kB` : `${Math.round(bytes / 1e5) / 10} MB`;
    await page.goto(`${host.url}offline/`);
    await page.getByText(`The whole catalogue takes ${size}.`).waitFor();
    const shell = await storedPaths(page);

    failAfter(host, 5);
    await page.getByRole("button", { name: "Keep this catalogue" }).click();
    await page.getByText("The download was interrupted").waitFor();
    expect(await page.evaluate(() => window.askedToPersist)).toBe(true);
    await page.goto("about:blank");
    const arrived = host.requests.filter(({ path, status }) => isData(path) && status === 200).map(({ path }) => path);
    Object.assign(host, { intercept: undefined, requests: [] });
    await page.goto(`${host.url}help/`);
    await page.getByText("The whole catalogue is on this device").waitFor();
    expect(host.requests.filter(({ path }) => arrived.includes(path))).toEqual([]);

    await page.goto(`${host.url}offline/`);
    await page.getByRole("button", { name: "Remove the copy" }).waitFor();
    expect(await page.locator("#offline-size").innerText()).toBe(size);
    expect(await page.locator("#offline-date").innerText()).toMatch(/^\w+ \d+, \d{4}$/);
    page.once("dialog", (question) => question.dismiss());
    await page.getByRole("button", { name: "Remove the copy" }).press("Enter");
    expect((await storedPaths(page)).length).toBeGreaterThan(shell.length);
    page.once("dialog", (question) => question.accept());
    await page.getByRole("button", { name: "Remove the copy" }).press("Enter");
    await page.getByRole("button", { name: "Keep this catalogue" }).waitFor();
    expect(await storedPaths(page)).toEqual(shell);
    expect(await page.evaluate(() => document.activeElement.textContent)).toContain("The copy has been removed");
  });

  test("a file that arrives wrong is never stored", async () => {
    const { host, page } = await visit();
    await page.goto(`${host.url}offline/`);
    const keep = page.getByRole("button", { name: "Keep this catalogue" });
    await keep.waitFor();
    const before = await storedPaths(page);
    const other = readFileSync(join(sites.old, before.find(isData)));
    const wrong = [other, other.subarray(0, 40), "<!doctype html><title>Sign in</title>"];
    host.intercept = (path, response) => isData(path) && response.end(wrong[host.requests.length % wrong.length]);
    await keep.click();
    await page.getByText("The download was interrupted").waitFor();
    expect(await storedPaths(page)).toEqual(before);
  });

  test("a small update comes by itself, fetches only what changed, and clears the old build away", async () => {
    const { host, page } = await visit();
    await keepCatalogue(page, host.url);
    const held = await storedPaths(page);
    Object.assign(host, { folder: sites.newer, requests: [] });
    await page.goto(`${host.url}?q=garden`);
    await page.getByText("The copy on this device has been updated").waitFor();
    expect(await shownAnswer(page)).toEqual(await answer("old", "garden"));
    const fetched = host.requests.map(({ path }) => path).filter((path) => /^(data|assets)\//.test(path));
    expect(fetched.length).toBeGreaterThan(0);
    expect(fetched.filter((path) => held.includes(path))).toEqual([]);

    await page.getByRole("button", { name: "Reload the page" }).click();
    const oldManifest = held.find((path) => path.startsWith("data/manifest-"));
    await expect.poll(() => storedPaths(page).catch(() => held), { timeout: 240_000 }).not.toContain(oldManifest);
    await host.close();
    await expectCatalogue(page, host, "newer");
  });

  test("a large update waits for consent, and wherever it is interrupted the old copy stays whole", async () => {
    const { host, page } = await visit();
    await keepCatalogue(page, host.url);
    host.folder = sites.asking;
    await page.goto(`${host.url}?q=garden`);
    await page.getByText(/Updating the copy on this device downloads \d+/).waitFor();
    await expectCatalogue(page, host, "old", ["garden"]);

    failAfter(host, 0);
    await page.getByRole("button", { name: "Update the copy" }).click();
    for (const [round, count] of [1, 3, 2].entries()) {
      await page.goto("about:blank");
      failAfter(host, count);
      await page.goto(`${host.url}offline/`);
      await page.getByText("The download was interrupted").waitFor();
      await host.close();
      await expectCatalogue(page, host, "old", ["garden", QUERIES[round + 1]]);
      await page.goto("about:blank");
      await host.reopen();
    }
    host.intercept = undefined;
    await page.goto(`${host.url}offline/`);
    await page.getByText("The copy on this device has been updated").waitFor();
    await host.close();
    await expectCatalogue(page, host, "asking", QUERIES.slice(0, 2));
  });

  test("a deployment in mid-download ends in a copy of the new build", async () => {
    const { host, page } = await visit();
    await page.goto(`${host.url}offline/`);
    await page.getByRole("button", { name: "Keep this catalogue" }).waitFor();
    let served = 0;
    host.intercept = (path) => {
      if (isData(path) && ++served === 3) host.folder = sites.newer;
    };
    await keepCatalogue(page, host.url);
    await host.close();
    await expectCatalogue(page, host, "newer", QUERIES.slice(0, 2));
  });

  test("a full device gets a plain message, and still searches", async () => {
    const { host, page, context } = await visit();
    await page.goto(`${host.url}offline/`);
    const keep = page.getByRole("button", { name: "Keep this catalogue" });
    await keep.waitFor();
    const session = await context.newCDPSession(page);
    await session.send("Storage.overrideQuotaForOrigin", { origin: new URL(host.url).origin, quotaSize: 1 });
    await keep.click();
    await page.getByRole("alert").getByText("There is not enough space on this device").waitFor();
    await expectCatalogue(page, host, "old", ["garden"]);
  });

  test("a damaged or evicted copy gets a plain message, and can be mended", async () => {
    const { host, page } = await visit();
    await keepCatalogue(page, host.url);
    await page.getByRole("button", { name: "Check the copy" }).click();
    await page.getByText("Every file of the copy is sound").waitFor();

    const shard = (await storedPaths(page)).find((path) => path.startsWith("data/words/"));
    await page.evaluate(async (url) => {
      await (await caches.open("schedario:/library/:copy")).put(url, new Response("damaged"));
    }, host.url + shard);
    await page.getByRole("button", { name: "Check the copy" }).click();
    await page.getByText("The browser has removed all or part of the copy").waitFor();
    await page.getByRole("button", { name: "Resume the download" }).click();
    await page.getByText("The whole catalogue is on this device").waitFor();

    await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
    await host.close();
    await page.goto(host.url);
    await page.getByText("the browser has removed the offline copy").waitFor();
    await host.reopen();
    await expectCatalogue(page, host, "old", ["garden"]);
    await page.getByText("The browser has removed all or part of the copy").waitFor();
  });

  test.for([
    ["with a service worker", {}, {}],
    [
      "with none, on a host that sends the front page for a missing file",
      { frontPageForMissing: true },
      { serviceWorkers: "block" },
    ],
    ["whose host lets it be cached", { headers: { "cache-control": "max-age=600" } }, { serviceWorkers: "block" }],
  ])("a page left open across a deployment recovers by itself: %s", async ([, behaviours, options]) => {
    const { host, page } = await visit(behaviours, options);
    await page.goto(host.url);
    if (!options.serviceWorkers) await untilPrepared(page);
    const box = page.locator("#app input[name=q]");
    await box.fill("zone75");
    await page.waitForLoadState("networkidle");
    host.folder = sites.newer;
    await box.press("Enter");
    await page.getByRole("link", { name: "of Zone75" }).waitFor();
  });

  test("a tab whose files are all at hand still moves to a new build at its next search", async () => {
    const { host, page } = await visit();
    await search(page, host.url, "zone*");
    await untilPrepared(page);
    host.folder = sites.newer;
    await page.locator("#q").press("Enter");
    await page.getByRole("heading", { name: /^85 results/ }).waitFor();
  });

  test("a put-off update is offered again for the next build, and a new record is not denied meanwhile", async () => {
    const { host, page } = await visit();
    await keepCatalogue(page, host.url);
    host.folder = sites.asking;
    const [id] = (await answer("asking", "zone75")).ids;
    await page.goto(`${host.url}?record=${id}`);
    await page.getByRole("heading", { name: "This record may be newer than your copy" }).waitFor();
    await page.getByRole("button", { name: "Later" }).click();
    expect(await page.locator(".offline-notice").innerText()).toBe("");

    host.folder = sites.newer;
    await page.locator("#q").fill("garden");
    await page.locator("#q").press("Enter");
    await page.getByText("The copy on this device has been updated").waitFor();
    await page.locator("#q").fill("zone75");
    await page.locator("#q").press("Enter");
    await page.getByRole("link", { name: "of Zone75" }).waitFor();
  });

  test("a search made before a deployment still works offline after it, and says that it may be old", async () => {
    const { host, page } = await visit();
    await search(page, host.url, "garden");
    await untilPrepared(page);
    host.folder = sites.newer;
    const { shell } = JSON.parse(readFileSync(join(sites.newer, "offline.json"), "utf8"));
    const state = () =>
      page.evaluate(async () => (await (await caches.match("/library/offline-state")).json()).build.shell);
    await page.goto(`${host.url}help/`);
    await expect.poll(state, { timeout: 240_000 }).toEqual(shell);
    await host.close();
    await expectCatalogue(page, host, "old", ["garden"]);
    await page.getByText("may be out of date").waitFor();
  });

  test("a connection that hangs is reported while the search waits", async () => {
    const { host, page } = await visit({ intercept: isData });
    await page.goto(`${host.url}?q=garden`, { waitUntil: "commit" });
    await page.getByText("The connection is slow, or has stalled").waitFor();
  });

  test("a copy stored in format 1 is still served, and one in a newer format is left to the network", async () => {
    const { host, page } = await visit();
    await keepCatalogue(page, host.url);
    const frozen = JSON.parse(readFileSync(join(import.meta.dirname, "fixtures/offline-copy-1.json"), "utf8"));
    const store = (entries) =>
      page.evaluate(async (all) => {
        const cache = await caches.open("schedario:/library/:copy");
        for (const [path, value] of Object.entries(all)) await cache.put(`/library/${path}`, Response.json(value));
      }, entries);
    await store(frozen);
    await page.goto(`${host.url}it/help/`);
    expect(await page.locator("h1").innerText()).toBe("Aiuto del formato 1");
    await store({ "offline-state": { ...frozen["offline-state"], version: 2 } });
    await page.reload();
    await page.getByRole("link", { name: "Test catalogue" }).waitFor();
  });

  test("two sites on one origin keep their copies apart", async () => {
    const { host, page } = await visit();
    await keepCatalogue(page, host.url);
    Object.assign(host, { base: "/other/", folder: sites.newer });
    await keepCatalogue(page, host.url.replace("/library/", "/other/"));
    page.once("dialog", (question) => question.accept());
    await page.getByRole("button", { name: "Remove the copy" }).click();
    await page.getByText("The copy has been removed").waitFor();
    await host.close();
    await expectCatalogue(page, host, "old", ["garden"]);
  });
});
