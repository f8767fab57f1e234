import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { build, harvest } from "../../index.ts";
import { violations } from "../support/accessibility.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { membersWith, projectOf } from "../support/directory.ts";
import {
  barrier,
  deadPort,
  sruReply,
  stalledServer,
  webServer,
  withCors,
  zebra,
  ztest,
} from "../support/live-targets.ts";
import { book, iso2709 } from "../support/marc.ts";
import { chromium, needs, program } from "../support/needs.ts";
import { serveSite } from "../support/site.ts";

const sru = (address, more) => ({ product: "sru", url: `http://${address}`, cors: true, ...more });

needs(
  "live answers in the browser",
  [chromium, program("zebrasrv", "idzebra-2.0"), program("yaz-ztest", "yaz")],
  () => {
    let host: Awaited<ReturnType<typeof serveSite>>;
    let browser: Browser;
    let page: Page;
    let release: (value?: unknown) => void;
    const elsewhere = [];
    beforeAll(async () => {
      const records = [
        book({ id: "1", title: "Il nome della rosa", author: "Eco" }),
        book({ id: "2", title: "La rosa bianca" }),
      ];
      const books = `${await withCors(await zebra(records))}/books`;
      const released = new Promise((resolve) => {
        release = resolve;
      });
      const slow = await webServer((_, response) =>
        released.then(() => response.writeHead(200, { "access-control-allow-origin": "*" }).end(sruReply(7))),
      );
      const few = membersWith({
        zebra: sru(books),
        empty: sru(books, { indexes: { title: "dc.creator" } }),
        faulty: sru(books, { indexes: { title: "dc.nothing" } }),
        ztest: sru(`${await withCors(await ztest())}/Default`),
        latin: sru(
          await webServer((_, response) => {
            const record = "<s:records><s:recordData><title>La città</title></s:recordData></s:records>";
            const reply = sruReply(1)
              .replace('"1.0"', '"1.0" encoding="ISO-8859-1"')
              .replace("</s:searchR", `${record}$&`);
            response.writeHead(200, { "access-control-allow-origin": "*" }).end(Buffer.from(reply, "latin1"));
          }),
        ),
        dead: sru(await deadPort()),
        stalled: sru(await stalledServer(), { timeout: 300 }),
        slow: sru(slow, { timeout: 600 }),
        closed: sru(slow, { cors: undefined }),
      });
      const allAtOnce = barrier(200);
      const addresses = await Promise.all(Array.from({ length: 200 }, () => webServer(allAtOnce)));
      const many = membersWith(
        Object.fromEntries(addresses.map((address, n) => [`m${n}`, sru(address, { timeout: 60 })])),
      );
      const groups = Object.entries({ few, many }).map(([id, members]) => ({
        id,
        name: id,
        members: members.map((member) => member.id),
      }));
      const members = [{ id: "own", name: "Own", sources: [{ file: "own.mrc" }] }, ...few, ...many];
      const project = await projectOf(
        { site: { languages: ["en"] }, members, groups },
        { "own.mrc": iso2709(records) },
      );
      await harvest(project.file);
      await build(project.file);
      [host, browser] = await Promise.all([serveSite(project.out), launchBrowser()]);
      ({ page } = await openPage(browser, { viewport: { width: 360, height: 800 } }));
      // Time-outs run on the page's clock, which moves only when a test moves it.
      await page.addInitScript(() => {
        const real = setTimeout;
        const held = [];
        window.setTimeout = (work, ms) => (ms > 10_000 ? -held.push({ work, ms }) : real(work, ms));
        window.passSeconds = (seconds) => held.filter(({ ms }) => ms <= seconds * 1000).map(({ work }) => work());
      });
      page.on("request", (request) => request.url().startsWith(host.url) || elsewhere.push(request.url()));
    });
    afterAll(() => Promise.all([browser?.close(), host?.close()]));

    const outcomes = async () =>
      Object.fromEntries(
        await page
          .locator(".opac-list > li")
          .evaluateAll((all) => all.map(({ dataset }) => [dataset.member, dataset.outcome])),
      );

    test("nothing is sent until the reader asks; then each answer shows as it arrives", async () => {
      await page.goto(`${host.url}metasearch/?title=rosa&group=few`);
      const ask = page.getByRole("button", { name: "Ask 8 catalogues now" });
      await ask.waitFor();
      expect(elsewhere).toEqual([]);

      await ask.click();
      await page.getByText("Finished: 6 of 8").waitFor();
      await page.evaluate(() => window.passSeconds(300));
      await page.getByText("Finished: 7 of 8").waitFor();
      expect(await outcomes()).toEqual({
        zebra: "hits",
        empty: "none",
        faulty: "error",
        ztest: expect.stringMatching(/^(hits|none)$/),
        latin: "hits",
        dead: "unreachable",
        stalled: "timed-out",
        slow: "waiting",
        closed: undefined,
      });
      expect(await page.locator("[data-member=zebra]").innerText()).toMatch(
        /2 hits\s+Il nome della rosa\s+La rosa bianca/,
      );
      expect(await page.locator("[data-member=latin]").innerText()).toContain("La città");
      release();
      await page.locator("[data-member=slow]").getByText("7 hits").waitFor();
      expect(await violations(page)).toEqual([]);

      await page.getByLabel("Positive answers only").check();
      expect(Object.keys(await outcomes()).filter((id) => id !== "ztest")).toEqual(["latin", "slow", "zebra"]);
    });

    test("200 catalogues are all asked at once", async () => {
      await page.goto(`${host.url}metasearch/?q=rosa&group=many`);
      await page.getByRole("button", { name: "Ask 200 catalogues now" }).click();
      await page.getByText("Finished: 200 of 200. With results: 200.").waitFor();
      expect(new Set(Object.values(await outcomes()))).toEqual(new Set(["hits"]));
    });
  },
);
