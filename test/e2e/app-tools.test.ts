import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { violations } from "../support/accessibility.ts";
import { useSite } from "../support/app.ts";
import { chromium, needs } from "../support/needs.ts";

const poll = (read) => expect.poll(read, { timeout: 240_000 });

needs("the librarian's tools in the browser", [chromium], () => {
  const site = useSite();
  const entries = async (reader) =>
    (await reader.page.locator(".entries > li").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));

  async function command(reader, text, heading) {
    await reader.type(reader.role("textbox", "Command"), text);
    await poll(() => reader.heading()).toMatch(heading);
    await reader.settled();
  }

  test("the general form shows its command, runs it, and is found again filled in", async () => {
    const reader = await site.open("?view=form");
    const line = (number) => reader.role("group", `Line ${number}`);
    await line(1).getByLabel("Match").selectOption("any");
    await line(1).getByRole("textbox").fill("garden river");
    await line(2).getByLabel("Operator").selectOption("not");
    await line(2).getByRole("textbox").fill("rossi");
    await reader.choose("Language", "eng");
    await reader.role("textbox", "From year").fill("1950");
    await poll(() => reader.page.locator(".equivalent p").innerText()).toMatch(
      /^find .*garden.* or .*river.* not AW rossi.*1950.*LA eng$/,
    );
    const shown = await reader.page.locator(".equivalent p").innerText();
    await reader.press(line(1).getByRole("textbox"));
    expect(reader.address().ccl).toBe(shown);
    expect((await reader.titles()).sort()).toEqual(["The golden garden of Zone33", "The golden river of Zone12"]);

    await reader.press(reader.role("link", "Edit the search"));
    expect(await line(2).getByRole("textbox").inputValue()).toBe("rossi");
    await reader.back();
    await reader.back();
    expect(await reader.page.locator(".equivalent p").innerText()).toBe(shown);
  });

  test("the short forms keep to their material", async () => {
    const reader = await site.open("?view=form");
    const found = {};
    for (const form of ["Books", "Serials", "Theses", "Music"]) {
      await reader.press(reader.role("link", form));
      await reader.type(reader.role("textbox", "Title"), "of the lag*");
      await poll(() => reader.heading()).toMatch(/result/);
      found[form] = (await reader.titles()).length;
      await reader.back();
    }
    expect(found).toEqual({ Books: 0, Serials: 0, Theses: 1, Music: 0 });
    await reader.go("?view=form&form=subjects");
    await reader.type(reader.role("textbox", "Subject heading that starts with"), "Monasteries Italy");
    await poll(() => reader.heading()).toMatch(/result|work/);
    expect(await reader.titles()).toHaveLength(2);
  });

  test("a form does not drop a year that it cannot read", async () => {
    const reader = await site.open("?view=form&term=last+century&index=year");
    await reader.press(reader.role("textbox", "Words to find"));
    expect(reader.address().view).toBe("form");
    expect(await reader.page.evaluate(() => document.activeElement.validationMessage)).toMatch(/Write a year as/);
  });

  test("commands make numbered sets, and an address that uses them works on another device", async () => {
    const reader = await site.open("?view=command");
    await command(reader, "find TW garden or river", /^13 results/);
    await command(reader, "f LA ita", /^21 results/);
    await command(reader, "f s1 and s2", /^4 results/);
    await reader.role("link", "History: s3").waitFor();
    const other = await site.open(new URL(reader.page.url()).search);
    expect(await other.titles()).toEqual(await reader.titles());

    await reader.role("textbox", "Command").fill("");
    await reader.press(reader.role("textbox", "Command"), "ArrowUp");
    expect(await reader.role("textbox", "Command").inputValue()).toBe("f s1 and s2");
    await command(reader, "scan AU eco", /^Browse/);
    expect(await reader.page.locator(".entries [aria-current]").innerText()).toMatch(/^Eco, Umberto\s+2$/);
  });

  test("a mistake in a command is pointed at, and three bring advice", async () => {
    const reader = await site.open("?view=command");
    const input = reader.role("textbox", "Command");
    for (const [text, fault] of [
      ["find TW (cats or dogs", "("],
      ["find s9 and TW cats", "s9"],
      ["find DA soon", "soon"],
    ]) {
      await reader.type(input, text);
      await poll(() => reader.page.locator(".fault").innerText()).toBe(fault);
      expect(
        await input.evaluate(({ value, selectionStart, selectionEnd }) => value.slice(selectionStart, selectionEnd)),
      ).toBe(fault);
    }
    expect(await reader.page.getByRole("alert").innerText()).toMatch(/^At character 9: Write a year/);
    await reader.role("region", /Several searches have failed/).waitFor();
  });

  test("the history combines sets with their filters and word forms, saves and clears", async () => {
    const reader = await site.open("?q=title:gardens&forms=1&not-language=ita&not-language=fre");
    expect(await reader.titles()).toHaveLength(3);
    await reader.go("?q=lemon");
    await reader.go("?view=history");
    for (const set of ["s1", "s2"]) await reader.press(reader.role("checkbox", set), "Space");
    await reader.press(reader.role("button", "Only in the first (NOT)"));
    await poll(() => reader.heading()).toMatch(/^2 results/);

    await reader.back();
    await reader.press(reader.role("button", "Save s1"));
    await reader.press(reader.role("button", "Remove s2"));
    const exported = JSON.parse(await reader.download(reader.role("button", "Export")));
    expect(exported.sets).toMatchObject([
      { number: 1, saved: true },
      { number: 3, typed: "find s1 not s2", total: 2 },
    ]);
    await reader.press(reader.role("button", "Clear the history"));
    await reader.go("?view=history");
    expect(await reader.page.locator(".sets tbody th").allInnerTexts()).toEqual(["s1"]);
  });

  test("lists that version 1 saved still show and run", async () => {
    const saved = readFileSync(new URL("../site-src/app/fixtures/saved-version-1.json", import.meta.url), "utf8");
    const before = `for (const [name, value] of Object.entries(${saved})) localStorage["schedario:/sub/path/:" + name] = JSON.stringify(value)`;
    const reader = await site.open("?view=history", { before });
    await reader.press(reader.role("link", "find s3 or s4"));
    expect(await reader.heading()).toMatch(/^13 results/);
    await reader.press(reader.role("link", /^Basket/));
    expect(await reader.page.locator(".hit").innerText()).toMatch(
      /A book that was kept long ago\s+There is no such record/,
    );
  });

  test("a dictionary opens at the stem, points to another, and its ticked words make a query", async () => {
    const reader = await site.open("?view=dictionary");
    const lookUp = (word) => reader.type(reader.role("textbox", "Look up a word"), word);
    await lookUp("gardens");
    expect(await reader.page.locator(".words li").first().innerText()).toMatch(/^garden\s+7$/);
    await reader.press(reader.role("checkbox", "garden"), "Space");
    await reader.press(reader.role("checkbox", "harbour"), "Space");
    await lookUp("rossi");
    await reader.press(reader.role("link", "It is in “Authors”, with 12 records"));
    await reader.press(reader.role("checkbox", "rossi"), "Space");
    await reader.press(reader.role("link", "Languages"));
    await reader.press(reader.role("checkbox", "English eng"), "Space");
    await reader.press(reader.role("link", "Search for these words"));
    expect((await reader.titles()).map((title) => title.split(" ").at(-1)).sort()).toEqual(["Zone0", "Zone15"]);
  });

  test("a list of headings pages both ways, for all libraries or one", async () => {
    const reader = await site.open("?view=browse&list=title");
    const first = await entries(reader);
    await reader.press(reader.role("link", "Next"));
    expect(await entries(reader)).not.toContain(first.at(-1));
    await reader.press(reader.role("link", "Previous"));
    expect(await entries(reader)).toEqual(first);

    await reader.press(reader.role("link", "Authors"));
    await reader.type(reader.role("textbox", "Open the list at"), "Коллоди");
    expect(await entries(reader)).toContain("Коллоди, Карло see Collodi, Carlo 1");
    await reader.type(reader.role("textbox", "Open the list at"), "");
    await reader.choose("Search in", "library:south");
    expect(await entries(reader)).toEqual(["Eco, Umberto 1", "Greco, Nina 1"]);
    await reader.press(reader.role("link", "Eco, Umberto"));
    expect(await reader.titles()).toEqual(["Il nome della rosa"]);
  });

  test("the Dewey tree and the subjects lead down to records", async () => {
    const reader = await site.open("?view=browse&list=dewey-tree");
    expect(await entries(reader)).toEqual([
      expect.stringMatching(/^500 \w.* 1$/),
      expect.stringMatching(/^800 Literature.* 2$/),
    ]);
    await reader.press(reader.role("link", /^800 /));
    await reader.press(reader.role("link", /^850 /));
    await reader.press(reader.role("link", "Show all its records"));
    expect(await reader.heading()).toMatch(/^1 work \(2 editions\)/);

    await reader.go("?view=browse&list=subject-tree&from=monas");
    for (const part of ["Monasteries", "Italy", "Fiction"]) await reader.press(reader.role("link", part));
    expect(await reader.heading()).toMatch(/^1 work \(2 editions\)/);
  });

  test("axe finds nothing in the states that only using the app reaches", async () => {
    const reader = await site.open("?q=zone*&year=1960-1979&not-type=thesis", {
      viewport: { width: 320, height: 800 },
    });
    const found = {};
    await reader.press(reader.role("button", "Filters"));
    await reader.press(reader.role("button", "Add this page to the basket"));
    await reader.role("combobox", "Search the catalogue").fill("gar");
    await reader.page.getByRole("listbox").waitFor();
    await reader.page.keyboard.press("ArrowDown");
    found.suggestions = await violations(reader.page);
    await reader.go("?view=basket");
    found.basket = await violations(reader.page);
    await reader.page.emulateMedia({ colorScheme: "dark" });
    await reader.go("fr/?view=history");
    await reader.press(reader.role("checkbox", "s1"), "Space");
    found.history = await violations(reader.page);
    await reader.go("?view=dictionary&from=rossi&word=title:garden");
    found.dictionary = await violations(reader.page);
    await reader.go("?q=salt&region=Veneto");
    await reader.press(reader.role("link", "Atlas of salt"));
    found.holders = await violations(reader.page);
    expect(found).toEqual({ suggestions: [], basket: [], history: [], dictionary: [], holders: [] });
  });

  test("a view's tips lead to its help", async () => {
    const reader = await site.open("?view=command");
    await reader.role("link", "More help").press("Enter");
    expect(await reader.page.locator(":target").innerText()).toBe("The command line");
  });
});
