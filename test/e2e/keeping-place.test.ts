import { expect, test } from "vitest";
import { useSite } from "../support/app.ts";
import { chromium, needs } from "../support/needs.ts";

const PHONE = { viewport: { width: 390, height: 700 } };

needs("keeping one's place", [chromium], () => {
  const site = useSite();
  const top = (locator) => locator.evaluate((element) => Math.round(element.getBoundingClientRect().top));
  const focusIsInSight = (reader) =>
    reader.page.evaluate(() => {
      const { top, bottom } = document.activeElement.getBoundingClientRect();
      return document.activeElement !== document.body && top >= 0 && bottom <= innerHeight;
    });

  test("a hit is where it was left after Back, the way back and a reload, with the filters as they were", async () => {
    const reader = await site.open("?q=zone*&page=2", PHONE);
    await reader.press(reader.role("button", "Filters"));
    await reader.press(reader.page.locator("summary", { hasText: "Subject" }));
    await reader.press(reader.role("button", "Show all 11"));
    const hit = reader.page.locator('[data-position="30"]');
    await hit.evaluate((link) => link.scrollIntoView({ block: "center" }));
    const left = await top(hit);
    const expectRestored = async (link) => {
      await reader.role("button", "Show fewer").waitFor();
      await reader.settled();
      await expect.poll(async () => Math.abs((await top(link)) - left), { timeout: 240_000 }).toBeLessThan(3);
    };

    await reader.press(hit);
    await reader.back();
    await expectRestored(hit);
    await reader.press(hit);
    await reader.press(reader.role("link", "Next result"));
    await reader.press(reader.role("link", "Back to the results"));
    const next = reader.page.locator('[data-position="31"]');
    await expectRestored(next);
    await reader.page.reload();
    await expectRestored(next);
  });

  test("a record keeps its open regions past a library's page, and its results in another language", async () => {
    const reader = await site.open("?q=salt+OR+lemon&sort=title", PHONE);
    await reader.press(reader.role("link", "Atlas of salt"));
    await reader.press(reader.page.locator("summary", { hasText: "Veneto" }));
    await reader.page.waitForFunction(() => history.state.controls?.regions);
    await reader.press(reader.role("button", "Add to the basket"));
    const library = reader.role("link", "Branch 3");
    await library.focus();
    const left = await top(library);
    await library.press("Enter");
    await reader.role("heading", "Branch 3").waitFor();
    await reader.page.locator('.site-nav [data-count="1"]').waitFor();
    await reader.back();
    expect(Math.abs((await top(library)) - left)).toBeLessThan(3);

    await reader.role("link", /italiano/i).press("Enter");
    await reader.page.getByText(/^[12] di 2$/).waitFor();
    expect(await reader.page.locator("#q").inputValue()).toBe("salt OR lemon");
    expect(reader.page.url()).not.toContain("#");
  });

  test("the focus stays in sight after a year, a year's bar and an exclusion", async () => {
    const reader = await site.open("?q=zone*", { viewport: { width: 390, height: 320 } });
    await reader.press(reader.role("button", "Filters"));
    await reader.type(reader.role("textbox", "From year"), "1955");
    expect(await reader.page.evaluate(() => document.activeElement.value)).toBe("1955");
    expect(await focusIsInSight(reader)).toBe(true);
    for (const control of [reader.role("link", /^1960–1969/), reader.role("button", "Exclude French")]) {
      await reader.press(control);
      expect(await focusIsInSight(reader)).toBe(true);
      expect(await reader.page.evaluate(() => !!document.activeElement.closest(".facet"))).toBe(true);
    }
  });

  test("the experts' controls are one tap away, a new scope keeps filters and sort, and one link removes them all", async () => {
    const reader = await site.open("?q=garden&type=book&sort=oldest", PHONE);
    expect(await top(reader.page.locator(".hit").first())).toBeLessThan(280);
    expect(await reader.role("link", /^History: s/).count()).toBe(0);
    await reader.press(reader.role("button", "Options"));
    expect(await reader.role("link", /^History: s/).count()).toBe(1);
    await reader.choose("Search in", "library:south");
    expect(reader.address()).toEqual({ q: "garden", type: "book", sort: "oldest", in: "library:south" });
    expect(await reader.titles()).toEqual(["A lemon garden"]);
    await reader.press(reader.role("link", "Remove all filters"));
    expect(reader.address()).toEqual({ q: "garden", sort: "oldest" });
  });

  test("clearing the history keeps the saved searches", async () => {
    const reader = await site.open("?q=lemon");
    await reader.go("?q=salt");
    await reader.go("?view=history");
    await reader.press(reader.role("button", "Save s1"));
    await reader.press(reader.role("button", "Clear the history"));
    expect(await reader.page.locator(".sets td a").allInnerTexts()).toEqual(["lemon"]);
  });

  test("the basket opens every copy, and its CSV names the holders", async () => {
    const reader = await site.open("?q=salt");
    await reader.press(reader.role("button", "Add this page to the basket"));
    await reader.press(reader.role("link", /^Basket/));
    await reader.press(reader.page.locator("summary", { hasText: "3 more copies" }));
    expect(await reader.page.locator(".shelfmark:visible").count()).toBe(7);
    expect((await reader.download(reader.role("button", "CSV"))).toString()).toContain("Branch 6: ATL 6");
  });
});
