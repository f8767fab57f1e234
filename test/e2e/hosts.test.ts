import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium as engine } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { listFiles } from "../../build/shared/site-folder.ts";
import { type Catalogue, openCatalogue } from "../../index.ts";
import { launchOptions, openPage } from "../support/browser.ts";
import { folder, writeFiles } from "../support/folder.ts";
import { chromium, findProgram, needs, program } from "../support/needs.ts";
import { project } from "../support/published.ts";
import { expectedAnswer, keepCatalogue, search, shownAnswer } from "../support/reader.ts";
import { serveSite } from "../support/site.ts";

/** The browser takes this name to loopback, but trusts it no more than any host without HTTPS. */
const PLAIN_HOST = "catalogue.test";

needs("the same site on any host", [chromium], () => {
  let browser: Browser;
  let made: ReturnType<typeof project>;
  let site: string;
  let catalogue: Catalogue;

  beforeAll(async () => {
    made = project();
    site = await made.publish();
    catalogue = await openCatalogue(site);
    const args = [...launchOptions.args, "--no-proxy-server", `--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`];
    browser = await engine.launch({ ...launchOptions, args });
  });
  afterAll(() => browser?.close());

  async function open(options) {
    const opened = await openPage(browser, options);
    onTestFinished(() => opened.context.close());
    const requested = [];
    opened.context.on("request", (request) => requested.push(request.url()));
    return { ...opened, requested };
  }

  async function host(behaviours) {
    const started = await serveSite(site, behaviours);
    onTestFinished(started.close);
    return started;
  }

  /** A reader's way from the front page to a library's, changing language on the way. */
  async function walk(page, frontPage) {
    await page.goto(frontPage);
    await page.locator("#app input[name=q]").fill("golden river");
    await page.keyboard.press("Enter");
    expect(await shownAnswer(page)).toEqual(await expectedAnswer(catalogue, "golden river"));
    await page.locator(".hit h2 a").first().click();
    await page.locator("article.record").waitFor();
    await page.getByRole("link", { name: "Français" }).click();
    await page.locator("html[lang=fr] article.record").getByRole("heading", { name: "The golden river" }).waitFor();
    await page.getByRole("link", { name: "North Library", exact: true }).first().click();
    await page.getByText("Catalogue mis à jour le").waitFor();
  }

  async function walkAndKeep(root, stop) {
    const { page, errors, requested } = await open();
    await walk(page, `${root}index.html`);
    await keepCatalogue(page, root);
    expect(errors).toEqual([]);
    expect(requested.filter((url) => !url.startsWith(root))).toEqual([]);
    await stop();
    expect(await search(page, `${root}index.html`, "silent")).toEqual(await expectedAnswer(catalogue, "silent"));
  }

  test.for([
    [
      "at a domain's root, with no compression and a strict policy",
      { gzip: false, headers: { "content-security-policy": "default-src 'self'" } },
    ],
    ["under a sub-path, zipping again", { base: "/a/b%20c/", gzip: "again" }],
    ["zipping again without saying so", { base: "/data/", gzip: "twice" }],
    ["unzipping for us", { gzip: "labelled" }],
    [
      "redirecting index.html, with the front page for a missing file",
      { redirectIndex: true, frontPageForMissing: true },
    ],
  ])("%s", async ([, behaviours]) => {
    const { url, close } = await host(behaviours);
    await walkAndKeep(url, close);
  });

  test("over plain HTTP it works with no service worker, and says why it cannot be kept", async () => {
    const url = (await host({ base: "/c/" })).url.replace("127.0.0.1", PLAIN_HOST);
    const { page, errors } = await open();
    await walk(page, url);
    await page.goto(`${url}offline/`);
    await page.getByText("This site is served without HTTPS").waitFor();
    expect(errors).toEqual([]);
  });

  test("a lost file is a failure, not an empty result, where the host sends the front page in its place", async () => {
    const front = readFileSync(join(site, "index.html"));
    const { url } = await host({ intercept: (path, response) => /^data\/\w+\//.test(path) && response.end(front) });
    expect(await search((await open()).page, url, "garden")).toMatch(/not on this device/);
  });

  test("404.html finds the site's root from any depth", async () => {
    const { url } = await host({ base: "/a/b/" });
    const { page } = await open({ serviceWorkers: "block" });
    expect((await page.goto(`${url}no/such/page/here.html`)).status()).toBe(404);
    await page.waitForFunction(() => getComputedStyle(document.documentElement).getPropertyValue("--brand"));
    await page.getByRole("link", { name: "Cerca nel catalogo" }).click();
    await page.waitForURL(`${url}it/`);
    await page.goto(`${url}en/help/`, { waitUntil: "commit" });
    await page.waitForURL(`${url}help/`);
    await page.goto(`${url}records/gone1/`, { waitUntil: "commit" });
    await page.waitForURL(`${url}?record=gone1`);
  });

  test("without JavaScript, the front page leads to every record", async () => {
    const { page } = await open({ javaScriptEnabled: false });
    await page.goto((await host({ base: "/c/" })).url);
    await page.getByRole("link", { name: "All titles" }).click();
    await page.getByRole("link", { name: "The silent island of Zone7", exact: true }).click();
    expect(await page.locator("article.record").innerText()).toContain("North Library");
  });

  test("a portable folder works from disk, and loads only the files that it needs", async () => {
    const portable = await made.publish("usb stick #1", { portable: true });
    const root = `${pathToFileURL(portable)}/`;
    const { page, errors, requested } = await open();
    await search(page, `${root}index.html`, "garden");
    const data = listFiles(join(portable, "data")).length;
    expect(requested.filter((url) => url.includes("/data/")).length).toBeLessThan(data / 2);
    await walk(page, `${root}index.html`);
    for (const query of ['"golden river"', "zone1* NOT rossi", "gardn"]) {
      expect(await search(page, `${root}index.html`, query)).toEqual(
        await expectedAnswer(await openCatalogue(portable), query),
      );
    }
    await page.getByText("Showing results with “garden”.").waitFor();
    expect(errors).toEqual([]);
    expect(requested.filter((url) => !url.startsWith(root) && !url.startsWith("blob:"))).toEqual([]);
  });

  needs("behind nginx", [program("nginx", "nginx")], () => {
    test("with the configuration that the manual gives", async () => {
      const root = folder();
      cpSync(site, join(root, "catalogue"), { recursive: true });
      const spare = await serveSite(root);
      await spare.close();
      const manual = readFileSync(join(import.meta.dirname, "../../docs/deploy.md"), "utf8");
      const location = /```nginx\n(.*?)```/s.exec(manual)[1].replace("/srv/www", root);
      const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
        (kind) => `${kind}_temp_path ${root}/tmp;`,
      );
      writeFiles(root, {
        "nginx.conf": `daemon off; master_process off; pid ${root}/pid; events {}
          http { include /etc/nginx/mime.types; access_log off; ${temporary.join(" ")}
            server { listen ${new URL(spare.url).host}; ${location} } }`,
      });
      const nginx = spawn(findProgram("nginx"), ["-p", root, "-c", "nginx.conf", "-e", "stderr"], { stdio: "ignore" });
      const exited = once(nginx, "exit");
      const stop = () => (nginx.kill() ? exited : undefined);
      onTestFinished(stop);
      const url = `${spare.url}catalogue/`;
      await expect.poll(() => fetch(url).then(({ status }) => status), { timeout: 30_000 }).toBe(200);

      expect(await (await fetch(`${url}no/page`)).text()).toContain("Page not found");
      expect((await fetch(`${url.slice(0, -1)}?q=rosa`)).url).toBe(`${url}?q=rosa`);
      await walkAndKeep(url, stop);
    });
  });
});
