import { expect, test } from "vitest";
import { useSite } from "../support/app.ts";
import { chromium, needs } from "../support/needs.ts";

const poll = (read) => expect.poll(read, { timeout: 240_000 });

needs("searching in the browser", [chromium], () => {
  const site = useSite();
  const boxOf = (reader) => reader.role("combobox", "Search the catalogue");

  test("a search, a record and Back, with the focus following each move", async () => {
    const reader = await site.open();
    await reader.type(boxOf(reader), "rosa eco");
    expect(reader.address()).toEqual({ q: "rosa eco" });
    expect(await reader.focused()).toBe("1 work (2 editions) for rosa eco");
    await reader.press(reader.role("link", /^2 editions/));
    expect(await reader.focused()).toBe("2 results for rosa eco");
    expect(await reader.page.getByRole("status").first().innerText()).toBe("2 results");
    expect(await reader.page.locator(".hit").first().locator("mark").allInnerTexts()).toEqual(["rosa", "Eco"]);

    await reader.press(reader.role("link", "Il nome della rosa"));
    expect(Object.keys(reader.address())).toEqual(["record"]);
    expect(await reader.page.title()).toBe("Il nome della rosa – Test catalogue");
    await reader.press(reader.role("link", "Next result"));
    expect(await reader.focused()).toBe("The name of the rose");

    await reader.back();
    await reader.back();
    expect(await reader.focused()).toBe("Il nome della rosa");
    expect(await boxOf(reader).inputValue()).toBe("rosa eco");
    await reader.back();
    await reader.back();
    expect(await reader.heading()).toBe("Test catalogue");
  });

  test("a first search loads no code for records, MARC or the tools", async () => {
    const loaded = () => site.host.requests.flatMap(({ path }) => /app-(records|tools|marc)-/.exec(path)?.[1] ?? []);
    site.host.requests.length = 0;
    const reader = await site.open("?q=rosa");
    expect(loaded()).toEqual([]);
    await reader.choose("View", "marc");
    expect(loaded()).toEqual(["records", "marc"]);
  });

  test("suggestions follow the typing, and the arrows and Enter take one", async () => {
    const reader = await site.open();
    const options = reader.page.getByRole("listbox").getByRole("option");
    await boxOf(reader).pressSequentially("collo");
    await options.filter({ hasText: "Collodi, Carlo" }).waitFor();
    await boxOf(reader).press("Escape");
    await poll(() => options.count()).toBe(0);
    await boxOf(reader).press("ArrowDown");
    await options.first().waitFor();
    await boxOf(reader).press("ArrowDown");
    expect(await options.first().getAttribute("aria-selected")).toBe("true");
    await reader.press(boxOf(reader));
    expect(await reader.titles()).toEqual(["Pinocchio"]);
  });

  test("each of the nine indexes can be chosen beside the box, and stays chosen", async () => {
    const reader = await site.open();
    const asked = {
      all: "bompiani rosa",
      title: "nome (della rosa",
      author: "greco nina",
      subject: "monasteries italy",
      year: "1880 - 1899",
      publisher: "bompiani",
      isbn: "88 452 0705 6",
      series: "letteraria",
      dewey: "85",
    };
    const totals = {};
    for (const [index, text] of Object.entries(asked)) {
      await reader.choose("Index", index);
      await reader.type(boxOf(reader), text);
      expect(await reader.page.getByLabel("Index").inputValue()).toBe(index);
      totals[index] = (await reader.titles()).length;
    }
    expect(totals).toEqual({
      all: 1,
      title: 1,
      author: 1,
      subject: 1,
      year: 1,
      publisher: 1,
      isbn: 1,
      series: 1,
      dewey: 1,
    });
  });

  test("facets take several values and exclusions, and keep the focus", async () => {
    const reader = await site.open("?q=zone*");
    await reader.press(reader.role("checkbox", "Italian 20"), "Space");
    expect(await reader.heading()).toMatch(/^20 results/);
    expect(await reader.page.evaluate(() => document.activeElement.checked)).toBe(true);
    await reader.press(reader.role("checkbox", "French 20"), "Space");
    expect(await reader.heading()).toMatch(/^40 results/);
    await reader.press(reader.role("link", "Remove all filters"));
    await reader.press(reader.role("button", "Exclude English"));
    expect(reader.address()).toEqual({ q: "zone*", "not-language": "eng" });
    expect(await reader.heading()).toMatch(/^40 results/);

    await reader.press(reader.page.locator("summary", { hasText: "Author" }));
    await reader.press(reader.role("checkbox", "Rossi, Anna 8"), "Space");
    expect(await reader.heading()).toMatch(/^8 results/);
    await reader.press(reader.role("link", "Remove Language: not English"));
    expect(await reader.heading()).toMatch(/^12 results/);
  });

  test("a bar of the year histogram opens into years, and a range can be typed", async () => {
    const reader = await site.open("?q=zone*");
    await reader.press(reader.role("link", "1960–1969: 10 records"));
    await reader.press(reader.role("link", "1964: 1 record"));
    expect(await reader.titles()).toEqual(["The silent theatre of Zone14"]);
    await reader.role("textbox", "From year").fill("");
    await reader.type(reader.role("textbox", "To year"), "1952");
    expect(reader.address().year).toBe("-1952");
    expect(await reader.heading()).toMatch(/^3 results/);
  });

  test("sorting, paging and the view are in the address", async () => {
    const reader = await site.open("?q=zone*");
    await reader.choose("Sort by", "oldest");
    await reader.press(reader.role("link", "Next"));
    expect((await reader.titles())[0]).toMatch(/Zone20$/);
    await reader.choose("View", "isbd");
    expect(reader.address()).toEqual({ q: "zone*", sort: "oldest", page: "2", display: "isbd" });
    expect(await reader.page.locator(".isbd").first().innerText()).toContain("Zone20. — Aldine, 1970.");
    await reader.go("?q=zone*&sort=newest&page=99");
    expect(reader.address().page).toBe("3");
    expect((await reader.titles()).at(-1)).toMatch(/Zone0$/);
  });

  test("another language shows the same place", async () => {
    const reader = await site.open();
    await reader.type(boxOf(reader), "zone*");
    await reader.press(reader.role("checkbox", "Italian 20"), "Space");
    await reader.role("link", /italiano/i).press("Enter");
    await reader.role("heading", /^20 risultati/).waitFor();
    expect(reader.page.url()).toBe(`${site.host.url}it/?q=zone*&language=ita`);
    expect(await reader.role("checkbox", "Italiano 20").isChecked()).toBe(true);
  });

  test("a group's page searches that group, and a region is a scope too", async () => {
    const reader = await site.open("groups/islands/");
    await boxOf(reader).fill("garden");
    await boxOf(reader).press("Enter");
    await reader.role("heading", /^1 result/).waitFor();
    expect(reader.address()).toEqual({ q: "garden", in: "group:islands" });
    await reader.choose("Search in", "region:Veneto");
    await reader.type(boxOf(reader), "");
    expect(await reader.titles()).toEqual(["Atlas of salt"]);
  });

  test("my library comes first, and is remembered", async () => {
    const reader = await site.open("?q=");
    expect((await reader.titles()).slice(0, 2).sort()).not.toEqual(["A lemon garden", "Il nome della rosa"]);
    await reader.press(reader.page.locator("summary", { hasText: "My library" }));
    await reader.choose("Rank first what is held at", "south");
    await reader.go("?q=");
    expect((await reader.titles()).slice(0, 2).sort()).toEqual(["A lemon garden", "Il nome della rosa"]);
    expect(await reader.page.getByText("At your library").count()).toBe(2);
  });

  test("word forms are one key away", async () => {
    const reader = await site.open("?q=title:lagoons&exact=1");
    expect(await reader.heading()).toMatch(/^No results/);
    await reader.press(reader.role("checkbox", "Include word forms"), "Space");
    expect(await reader.titles()).toEqual(["Tides of the lagoon"]);
  });

  test("an empty result offers ways out, and advice the third time", async () => {
    const reader = await site.open("?q=pinochio&exact=1");
    const advice = reader.role("region", /Several searches have failed/);
    expect(await reader.role("link", /^Try this search/).getAttribute("href")).toBe("metasearch/?q=pinochio");
    await reader.press(reader.role("link", "Did you mean “pinocchio”?"));
    expect(await reader.titles()).toEqual(["Pinocchio"]);

    await reader.go("?q=pinocchio&language=ara");
    await reader.role("link", "Without the filter “Language: Arabic”").waitFor();
    await reader.go("?q=title:collodi&exact=1");
    await reader.role("link", "In another index: Author").waitFor();
    expect(await advice.count()).toBe(0);
    await reader.go("?q=pinocchio+submarine&exact=1");
    await reader.role("link", "Without “submarine”").waitFor();
    expect(await advice.count()).toBe(1);
  });

  test("a query past a limit, or data that cannot be had, is never shown as no results", async () => {
    const reader = await site.open();
    await reader.type(boxOf(reader), "word ".repeat(500));
    expect(await reader.page.getByRole("alert").innerText()).toMatch(/longer than 2,000 characters/);
    await reader.page.context().setOffline(true);
    await reader.type(boxOf(reader), "garden");
    expect(await reader.page.getByRole("alert").innerText()).toMatch(/You are offline/);
    expect(await reader.heading()).not.toMatch(/results/);
    reader.errors.length = 0;
    await reader.page.context().setOffline(false);
    await reader.type(boxOf(reader), "garden");
    expect(await reader.heading()).toMatch(/^\d+ results/);
  });

  test("on a phone the filters open on request, and nothing scrolls sideways", async () => {
    const reader = await site.open("fr/?q=zone*", { viewport: { width: 320, height: 640 } });
    expect(await reader.role("checkbox", "Italien 20").count()).toBe(0);
    await reader.press(reader.role("button", "Filtres"));
    await reader.press(reader.role("checkbox", "Italien 20"), "Space");
    expect(await reader.heading()).toMatch(/^20 résultats/);
    expect(await reader.page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
    await reader.press(reader.role("button", "Afficher 20 résultats"));
    await poll(() => reader.focused()).toMatch(/of Zone\d+$/);
    expect(await reader.role("checkbox", "Italien 20").count()).toBe(0);
  });
});
