import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { build, harvest } from "../../index.ts";
import type { Project } from "../../model/project.ts";
import { interfaceKey, writeLinkCheck } from "../../project/directory/link-check.ts";
import { launchBrowser, openPage } from "../support/browser.ts";
import { projectOf } from "../support/directory.ts";
import { book, iso2709 } from "../support/marc.ts";
import { chromium, needs } from "../support/needs.ts";
import { serveSite } from "../support/site.ts";

const SECRET = "key-under-the-mat";
const opac = (product, more) => ({ product, url: `https://${product}.example.org`, privateNotes: SECRET, ...more });

const CONFIG = {
  site: { languages: ["en"] },
  directory: "libraries.csv",
  members: [
    {
      id: "pisa",
      name: "Biblioteca del teatro",
      region: "Toscana",
      province: "Pisa",
      city: "Pisa",
      categories: ["public"],
      opac: opac("koha"),
      sources: [{ file: "pisa.mrc" }],
    },
    {
      id: "padova",
      name: "Università <b>di</b> Padova",
      ...{
        region: "Veneto",
        city: "Padova",
        categories: ["university"],
        collective: true,
        covers: { regions: ["Lazio"] },
      },
      ...{ notes: "Closed in August.", privateNotes: SECRET, updated: "2024-03-25" },
      sections: [
        {
          name: "Books",
          materials: ["monographs"],
          privateNotes: SECRET,
          interfaces: [opac("discoveryng"), opac("aleph", { active: false, priority: 1 })],
        },
        { name: "Journals", materials: ["serials"], complete: false, interfaces: [opac("vufind")] },
      ],
    },
    { id: "nazionale", name: "Catalogo nazionale", coverage: "national", opac: opac("blacklight") },
  ],
  groups: [{ id: "stage", name: "Stage", members: ["pisa", "nazionale"] }],
};
const FILES = {
  "libraries.csv": `isil;name;city;province;region;note private\nIT-BO0001;Biblioteca dell'Archiginnasio;Bologna;Bologna;EMILIA ROMAGNA;${SECRET}\n`,
  "pisa.mrc": iso2709([
    book({ id: "1", title: "Il nome della rosa", author: "Eco, Umberto" }),
    book({ id: "2", title: "La rosa bianca", more: ["852 ## $aIT-BO0001$hA 1"] }),
  ]),
};

needs("the directory and the metasearch", [chromium], () => {
  let project: Project;
  let host: Awaited<ReturnType<typeof serveSite>>;
  let browser: Browser;
  let page: Page;
  let errors: string[];
  const elsewhere = [];
  beforeAll(async () => {
    project = await projectOf(CONFIG, FILES);
    await harvest(project.file);
    const interfaces = [{ key: interfaceKey(project.config.members[0].opac), url: "", outcome: "rotted" }];
    writeLinkCheck(
      project.store,
      new Map([["pisa", { checked: "2025-02-03T00:00:00.000Z", interfaces, records: [] }]]),
    );
    await build(project.file);
    [host, browser] = await Promise.all([serveSite(project.out, { base: "/sub/" }), launchBrowser()]);
    ({ page, errors } = await openPage(browser, { serviceWorkers: "block" }));
    page.on("request", (request) => request.url().startsWith(host.url) || elsewhere.push(request.url()));
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), host?.close()]);
    expect([errors, elsewhere]).toEqual([[], []]);
  });

  const texts = (selector, on = page) => on.locator(selector).allInnerTexts();
  const chosen = (count) => page.getByText(new RegExp(`^${count} catalogues? chosen`)).waitFor();
  const links = () => page.locator(".opac-list a.button").evaluateAll((all) => all.map(({ href }) => href));

  test("no private note is in any file of the site", () => {
    const files = readdirSync(project.out, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    const contents = files
      .map(({ parentPath, name }) => readFileSync(join(parentPath, name)))
      .map((bytes) => (bytes[0] === 0x1f ? gunzipSync(bytes) : bytes));
    expect(contents.some((bytes) => bytes.includes("discoveryng.example.org") && bytes.includes('"catalogues"'))).toBe(
      true,
    );
    expect(contents.filter((bytes) => bytes.includes(SECRET))).toEqual([]);
  });

  test("the lists, the map and the InfoOPAC pages work without JavaScript", async () => {
    const { page: plain } = await openPage(browser, { javaScriptEnabled: false });
    const listed = async (path) => (await plain.goto(host.url + path)) && texts(".library-list a", plain);
    expect(await listed("directory/a-z/")).toEqual([
      "Biblioteca del teatro",
      "Biblioteca dell'Archiginnasio",
      "Catalogo nazionale",
      "Università <b>di</b> Padova",
    ]);
    expect(await listed("directory/collective/")).toEqual(["Catalogo nazionale", "Università <b>di</b> Padova"]);
    expect(await listed("directory/provinces/bologna/")).toEqual(["Biblioteca dell'Archiginnasio"]);
    expect(await listed("directory/categories/public/")).toEqual(["Biblioteca del teatro"]);
    expect(await listed("directory/connected/")).toHaveLength(3);
    expect(await texts(".rotted", plain)).toHaveLength(1);

    await plain.goto(`${host.url}libraries/`);
    await plain.locator('svg a[data-region="Lazio"]').click();
    await plain.getByRole("link", { name: "Padova" }).click();
    const shown = await plain.locator("main").innerText();
    for (const fact of [
      "Closed in August.",
      "Collective",
      "Journals",
      "Serials · Partial",
      "DiscoveryNG",
      "Not active",
      "2024",
    ])
      expect(shown).toContain(fact);
    await plain.goto(`${host.url}libraries/pisa/`);
    expect(await texts(".interfaces .badge", plain)).toEqual([expect.stringMatching(/^Not working on .*2025/)]);

    await plain.goto(`${host.url}directory/statistics/`);
    const row = async (name) => (await plain.getByRole("row", { name }).innerText()).split(/\s+/).slice(-2);
    expect([await row("Public libraries"), await row("Koha"), await row("Dewey")]).toEqual([
      ["1", "25"],
      ["1", "33"],
      ["1", "33"],
    ]);
  });

  test.each([
    ["archiginasio", "Archiginnasio"],
    ["biblioteca bolonga", "Archiginnasio"],
    ["universita pad", "Padova"],
    ["psia", "teatro"],
    ["IT-BO0001", "Archiginnasio"],
  ])("the finder finds %s", async (typed, name) => {
    await page.goto(`${host.url}libraries/`);
    await page.getByLabel("Find a library").fill(typed);
    await page.locator("#finder li").first().waitFor();
    expect(await texts("#finder li a")).toEqual([expect.stringContaining(name)]);
  });

  test("a global search shows the union catalogue's hits, then a link into each OPAC; Back returns to the form", async () => {
    await page.goto(`${host.url}metasearch/`);
    await chosen(4);
    expect([await texts("#support-title"), await texts("#support-dewey")]).toEqual([
      ["3 of 3 catalogues"],
      ["1 of 3 catalogues"],
    ]);
    await page.getByLabel("Title").fill("rosa");
    await page.getByLabel("Date").fill("2000");
    await page.keyboard.press("Enter");
    await page.getByText("2 records from the chosen libraries").waitFor();
    expect(await links()).toEqual([
      "https://koha.example.org/cgi-bin/koha/opac-search.pl?idx=ti&q=rosa&idx=yr&q=2000",
      "https://blacklight.example.org/catalog?q=rosa&search_field=title",
      "https://discoveryng.example.org/opac/search/lst?title=rosa&year=2000",
      "https://vufind.example.org/Search/Results?join=AND&bool0%5B%5D=AND&lookfor0%5B%5D=rosa&type0%5B%5D=Title&lookfor0%5B%5D=2000&type0%5B%5D=year",
    ]);
    expect(await texts("[data-member=nazionale] .changed")).toEqual(["Left out: Date"]);
    await page.goBack();
    await chosen(4);
    await page.goForward();
    await page.getByRole("link", { name: "Sort and narrow" }).click();
    await page.getByRole("link", { name: "La rosa bianca" }).waitFor();
  });

  test("a region is chosen on the map or in its list", async () => {
    await page.goto(`${host.url}metasearch/`);
    await page.getByLabel("By region").check();
    await page.locator('path[data-region="Emilia-Romagna"]').click();
    await chosen(1);
    expect(await page.getByRole("checkbox", { name: "Emilia-Romagna" }).isChecked()).toBe(true);
    await page.getByRole("checkbox", { name: "Lazio" }).press("Space");
    await chosen(2);
    await page.getByLabel("All fields").fill("rosa");
    await page.getByRole("button", { name: "Search 2 catalogues" }).click();
    await page.getByText("1 record from").waitFor();
    expect(await texts(".union-hits a")).toEqual(["La rosa bianca"]);
    expect(await links()).toHaveLength(3);
    expect(await texts(".opac-list > li:last-child")).toEqual([expect.stringContaining("copies of 1 chosen library")]);
  });

  test("a selective search goes by category, material and ticks, which its address keeps", async () => {
    await page.goto(`${host.url}metasearch/?choose=selective`);
    await page.getByLabel("University libraries").check();
    await page.getByLabel("Public libraries").check();
    await page.getByLabel("Material").selectOption("serials");
    await page.getByRole("button", { name: "Tick none" }).click();
    await page.getByLabel("Author").fill("eco");
    await page.keyboard.press("Enter");
    await page.getByRole("alert").getByText("No catalogue is chosen").waitFor();
    await page.getByRole("checkbox", { name: "Padova" }).check();
    await page.getByRole("button", { name: "Search 1 catalogue" }).click();
    await page.reload();
    await page.locator(".opac-list li").waitFor();
    expect(await links()).toEqual(["https://vufind.example.org/Search/Results?lookfor=eco&type=Author"]);
  });

  test("a group is a thematic MetaOPAC", async () => {
    await page.goto(`${host.url}metasearch/`);
    await page.getByRole("link", { name: "Stage" }).click();
    await chosen(2);
    expect(await texts("h1")).toEqual(["Stage: search its catalogues"]);
  });

  test("an empty search in the union catalogue offers the same query to the OPACs", async () => {
    await page.goto(`${host.url}?q=zibaldone`);
    await page.locator('main a[href*="metasearch/?q="]').click();
    await page.getByText("No record from the chosen libraries").waitFor();
    expect(await links()).toContain("https://koha.example.org/cgi-bin/koha/opac-search.pl?idx=kw&q=zibaldone");
  });
});
