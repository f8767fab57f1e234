import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { openCatalogue } from "../../index.ts";
import { publishConsortium, SCRIPT_TITLE, useSite } from "../support/app.ts";
import { folder } from "../support/folder.ts";
import { book } from "../support/marc.ts";
import { chromium, needs } from "../support/needs.ts";

needs("records in the browser", [chromium], () => {
  const root = folder();
  const former = {};

  // An earlier build has a record that is then withdrawn, and one that a correction then merges into another.
  const site = useSite(async () => {
    const earlier = await publishConsortium(root, ({ south, ...others }) => ({
      ...others,
      south: [
        book({ id: "s1", title: "Provisional entry" }),
        ...south.slice(1),
        book({ id: "s9", title: "Discarded" }),
      ],
    }));
    const catalogue = await openCatalogue(earlier);
    const idOf = async (words) => (await catalogue.search(words)).hits[0].id;
    former.merged = [await idOf("provisional"), await idOf("rosa bompiani")];
    former.withdrawn = await idOf("discarded");
    return publishConsortium(root);
  });

  async function openRecord(query, options) {
    const reader = await site.open(`?${new URLSearchParams({ q: query })}`, options);
    await reader.press(reader.page.locator(".hit h2 a").first());
    return reader;
  }

  test("a title that is markup shows as text, and a javascript: address gives no link", async () => {
    const reader = await site.open("?q=onerror");
    const check = async () => {
      expect(await reader.page.locator("main :is(script, img, a[href^=javascript i])").count()).toBe(0);
      expect(await reader.page.evaluate(() => window.ran)).toBeUndefined();
    };
    expect(await reader.titles()).toEqual([SCRIPT_TITLE]);
    await check();
    await reader.press(reader.page.locator(".hit h2 a"));
    expect(await reader.heading()).toBe(SCRIPT_TITLE);
    expect(await reader.role("link", /Click|Open online/).count()).toBe(0);
    for (const display of ["ISBD", "MARC 21", "Full"]) {
      await reader.press(reader.role("link", display));
      await check();
    }
  });

  test("each holder has its shelfmark, its OPAC link and its way to request", async () => {
    const reader = await openRecord("rosa bompiani");
    const link = async (name) => new URL(await reader.role("link", name).getAttribute("href"));
    expect(await reader.page.locator(".shelfmark").allInnerTexts()).toEqual(["S 853 ECO", "N ECO 1"]);
    expect((await link("See in its catalogue (South Library)")).href).toBe("https://south.example.org/book/s1");
    expect((await link("See in its catalogue (North Library)")).host).toBe("north.example.org");

    const mail = await link("Request by e-mail (North Library)");
    expect(mail.pathname).toBe("loans@north.example.org");
    expect(mail.searchParams.get("body")).toMatch(/Eco, Umberto\. Il nome della rosa\..*Shelfmark: N ECO 1/s);
    const resolver = await link("Request (South Library)");
    expect(Object.fromEntries(resolver.searchParams)).toMatchObject({ inst: "s", "rft.isbn": "9788845207051" });
    const coins = new URLSearchParams(await reader.page.locator(".Z3988").getAttribute("title"));
    expect(coins.get("rft.btitle")).toBe("Il nome della rosa");
  });

  test("many holders are folded by region, after those of the region searched", async () => {
    const reader = await site.open("?q=salt&in=region:Veneto");
    await reader.press(reader.role("link", "Atlas of salt"));
    const holdings = reader.role("region", /^Where to find it/);
    expect(await holdings.locator("summary").allInnerTexts()).toEqual(["Sicilia 2 libraries", "Toscana 3 libraries"]);
    expect(await holdings.locator(".holder-name:visible").allInnerTexts()).toEqual(["Branch 4", "Branch 3"]);
    expect(await reader.role("link", "See in the collective catalogue (Branch 4)").getAttribute("href")).toBe(
      "https://polo.example.org/p1",
    );
  });

  test("every heading is a link, as are related and similar records", async () => {
    const reader = await openRecord("rosa bompiani");
    const totals = {};
    for (const heading of ["Eco, Umberto", "Letteraria", "Monasteries", "Fiction", "853.914", "More like this"]) {
      await reader.press(reader.role("link", heading));
      totals[heading] = Number(/(\d+) (result|edition)/.exec(await reader.heading())[1]);
      await reader.back();
    }
    expect(totals).toMatchObject({ "Eco, Umberto": 2, Letteraria: 1, Monasteries: 2, Fiction: 2, 853.914: 2 });
    await reader.press(reader.role("link", "More like this"));
    expect((await reader.titles())[0]).toBe("The name of the rose");
    await reader.back();
    await reader.press(reader.role("region", "Related records").getByRole("link"));
    expect(await reader.heading()).toBe("The name of the rose");
  });

  test("each source's own description can be read, and the MARC views show the record", async () => {
    const reader = await openRecord("rosa bompiani");
    const source = (name) => reader.role("region", "Sources").locator("details", { hasText: name });
    for (const name of ["North Library", "South Library"]) await source(name).locator("summary").press("Enter");
    expect(await source("South Library").innerText()).toContain("Signed by the author");
    expect(await source("North Library").innerText()).not.toContain("Signed by the author");
    await reader.press(reader.role("link", "MARC 21"));
    expect(await reader.role("row", /^245/).innerText()).toContain("$a Il nome della rosa");
    await reader.press(reader.role("link", "UNIMARC"));
    expect(await reader.role("row", /^200/).innerText()).toContain("nome della rosa");
    expect(await reader.focused()).toBe("UNIMARC");
  });

  test("Arabic text runs from the right", async () => {
    const reader = await openRecord("ليلة");
    expect(await reader.page.locator(".record h1").evaluate((title) => getComputedStyle(title).direction)).toBe("rtl");
  });

  test("a retired id leads to its successor, and a withdrawn one says so", async () => {
    const reader = await site.open();
    const reached = [];
    for (const id of former.merged) {
      await reader.go(`?record=${id}`);
      expect(await reader.heading()).toBe("Il nome della rosa");
      reached.push([reader.address().record, await reader.page.getByText("has been merged into this one").count()]);
    }
    expect(reached[0][0]).toBe(reached[1][0]);
    expect(reached.map(([, notes]) => notes).sort()).toEqual([0, 1]);
    await reader.go(`?record=${former.withdrawn}`);
    expect(await reader.heading()).toBe("This record has been withdrawn");
    await reader.go("?record=__proto__");
    expect(await reader.heading()).toBe("There is no such record");
  });

  test("the basket prints as a bibliography and downloads in every format", async () => {
    const reader = await site.open("?q=rosa+OR+lagoon+OR+pinocchio&editions=all");
    await reader.press(reader.role("button", "Add this page to the basket"));
    await reader.press(reader.role("button", "Remove from the basket: The name of the rose"));
    await reader.go("?view=basket");
    await reader.press(reader.role("button", "Remove from the basket: Pinocchio"));
    expect(await reader.focused()).toMatch(/^Remove from the basket/);

    const text = async (name) => (await reader.download(reader.role("button", name))).toString();
    expect((await text("RIS")).match(/^TY {2}- \w+/gm).sort()).toEqual(["TY  - BOOK", "TY  - THES"]);
    expect(await text("BibTeX")).toContain("title = {{Il nome della rosa}}");
    expect(JSON.parse(await text("CSL-JSON")).find(({ type }) => type === "book").URL).toContain(
      `${site.host.url}?record=`,
    );
    expect(
      parse(await text("CSV"), { bom: true, columns: true })
        .map(({ year }) => year)
        .sort(),
    ).toEqual(["1980", "2000"]);
    expect((await text("MARCXML")).match(/<record/g)).toHaveLength(2);
    for (const name of ["MARC 21", "UNIMARC"]) expect((await text(name)).split("\x1d")).toHaveLength(3);

    await reader.press(reader.role("link", "Bibliography"));
    await reader.page.emulateMedia({ media: "print" });
    expect((await reader.page.locator("main").innerText()).split(/\n+/).map((line) => line.trim())).toEqual([
      "Bibliography 2 records",
      "Eco, Umberto. Il nome della rosa. Bompiani, 1980. Letteraria. ISBN 9788845207051.",
      "Tides of the lagoon. 2000.",
    ]);
  });

  test("the basket can be exported, emptied, brought back and imported elsewhere", async () => {
    const reader = await openRecord("pinocchio");
    await reader.press(reader.role("button", "Add to the basket"));
    await reader.press(reader.role("link", /^Basket/));
    const buffer = await reader.download(reader.role("button", "Export"));
    await reader.press(reader.role("button", "Empty the basket"));
    expect(await reader.titles()).toEqual([]);
    await reader.page.keyboard.press("Enter");
    await reader.role("link", "Pinocchio").waitFor();

    const other = await site.open("?view=basket");
    const give = (contents) =>
      other.page.getByLabel("Import").setInputFiles({ name: "a.json", mimeType: "application/json", buffer: contents });
    await give(Buffer.from("not JSON"));
    expect(await other.page.getByRole("alert").innerText()).toMatch(/not exported from this page/);
    await give(buffer);
    await other.role("link", "Pinocchio").waitFor();
  });

  test("from disk, with no storage, searching, Back and the basket still work", async () => {
    const elsewhere = folder();
    await publishConsortium(elsewhere, undefined, { portable: true });
    const before = () =>
      Object.defineProperty(window, "localStorage", {
        get() {
          throw new DOMException("Denied", "SecurityError");
        },
      });
    const reader = await openRecord("pinocchio", {
      root: pathToFileURL(join(elsewhere, "dist/index.html")).href,
      before,
    });
    await reader.press(reader.role("button", "Add to the basket"));
    await reader.back();
    expect(await reader.heading()).toMatch(/^1 result/);
    await reader.press(reader.role("link", /^Basket/));
    expect(await reader.titles()).toEqual(["Pinocchio"]);
    expect(await reader.page.getByText("not letting the site store anything").count()).toBe(1);
    expect((await reader.download(reader.role("button", "MARC 21"))).toString()).toContain("Pinocchio");
  });
});
