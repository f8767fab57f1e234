import { join } from "node:path";
import { expect, test } from "vitest";
import { build, harvest } from "../../index.ts";
import { violations } from "../support/accessibility.ts";
import { useSite } from "../support/app.ts";
import { folder, writeFiles } from "../support/folder.ts";
import { book, marcxml } from "../support/marc.ts";
import { chromium, needs } from "../support/needs.ts";

const pride = (year, publisher) =>
  book({ id: `p${year}`, title: "Pride and prejudice", author: "Austen, Jane", year, publisher });
const carpani = (title, dates) => book({ id: dates, title, more: [`100 1# $aCarpani, Giuseppe,$d${dates}`] });
const RECORDS = [
  pride(1950, "Dent"),
  pride(2003, "Penguin"),
  book({
    id: "masks",
    title: "Maschere nude",
    author: "Pirandello, Luigi",
    more: ["505 0# $aEnrico IV -- Sei personaggi in cerca d'autore"],
  }),
  carpani("Tragoediae", "1683-1762"),
  carpani("Le Haydine", "1752-1825"),
];

const poll = (read) => expect.poll(read, { timeout: 60_000 });

async function publish() {
  const root = folder();
  const members = [{ id: "a", name: "Library A", sources: [{ file: "a.xml" }] }];
  writeFiles(root, {
    "a.xml": marcxml(RECORDS),
    "schedario.yaml": JSON.stringify({ site: { languages: ["en"] }, members }),
  });
  const config = join(root, "schedario.yaml");
  await harvest({ config });
  await build({ config, workers: 0 });
  return join(root, "dist");
}

needs("the forgiving box", [chromium], () => {
  const site = useSite(publish);
  const phone = { viewport: { width: 390, height: 800 } };

  test("finds a misspelt book, says what it loosened, and leads to the editions and to the exact search", async () => {
    const reader = await site.open("?q=pride+and+prejudise+by+austen", phone);
    const line = reader.page.locator(".loosened");
    expect(await reader.heading()).toMatch(/^1 work \(2 editions\)/);
    expect(await line.innerText()).toBe("Showing results with “prejudice”, without “by”. Exact search");
    expect(await violations(reader.page)).toEqual([]);

    await reader.press(reader.role("link", /^2 editions/));
    await poll(reader.titles).toEqual(["Pride and prejudice", "Pride and prejudice"]);
    await reader.back();
    await reader.press(reader.role("link", "Exact search"));
    await poll(reader.heading).toMatch(/^No results/);
    await reader.press(reader.role("link", "Include near matches"));
    await poll(reader.titles).toEqual(["Pride and prejudice"]);

    // The first search of the history stands in a command for what it found.
    await reader.go("?view=command");
    await reader.type(reader.role("textbox", "Command"), "find s1 and DA <2000");
    await poll(reader.titles).toEqual(["Pride and prejudice"]);
  });

  test("shows the contents note that matched", async () => {
    const reader = await site.open("?q=pirandello+sei+personaggi", phone);
    expect(await reader.page.locator(".why-matched").innerText()).toBe("Contains: Sei personaggi in cerca d'autore");
  });

  test("a name in a record leads to that person's books, and a form's results are headed in the reader's words", async () => {
    const reader = await site.open("?view=form&term=Carp&index=author&match=start");
    await reader.press(reader.role("group", "Line 1").getByRole("textbox"));
    await poll(reader.heading).toMatch(/^2 results\s+for\s+.?Carp.?$/);
    await reader.press(reader.role("link", "Tragoediae"));
    await reader.press(reader.role("link", "Carpani, Giuseppe, 1683-1762").first());
    await poll(reader.titles).toEqual(["Tragoediae"]);
  });
});
